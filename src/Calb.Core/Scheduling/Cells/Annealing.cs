using Calb.Engines;

namespace Calb.Scheduling.Cells;

/// <summary>Runs of sweeps that cool down: the noise falls, and long paths cost ever more. Each run starts from the best plan so far.</summary>
internal sealed class Annealing(Choices choices, StationIncumbent incumbent)
{
    private const int FirstPasses = 32;

    /// <summary>No one cooling suits every cell, so runs take these in turn. Noise is in typical task times.</summary>
    private static readonly Cooling[] Coolings = [new(0.3, 0.03, 0.5, 4), new(0.3, 0.1, 2, 4), new(1, 0.1, 1, 6), new(0.12, 0.02, 0.3, 2), new(0.6, 0.3, 2, 2)];

    private long passes = FirstPasses;
    private int runs;

    /// <summary>Looks for shorter plans in ever longer runs, until about this many passes are done on each thread. A later call carries on.</summary>
    public void Shorten(Budget budget, long mostPasses = long.MaxValue)
    {
        for (long done = 0; done < mostPasses && !incumbent.IsSettled && !budget.IsSpent; done += passes, passes += passes / 3)
        {
            // Short runs are over before another thread has started.
            int first = runs, threads = passes * choices.Of.Length < 20_000 ? 1 : Math.Min(budget.Threads, Environment.ProcessorCount);
            Budget rest = budget.Part(1);
            runs += threads;
            if (threads == 1)
                Run(first, rest);
            else
                Parallel.For(first, runs, run => Run(run, rest));
        }
    }

    /// <summary>Looks for plans of lower price that are no longer than a given one, and shows each to the caller until that returns false.</summary>
    public static void Cheapen(Choices choices, Plan start, Budget budget, long passes, Func<PartialSchedule, bool> visit)
    {
        var sweep = new Sweep(choices, (int)passes);
        var cooling = new Cooling(0.2, 0.01, 0.5, 100);
        sweep.PartialSchedule.Load(start);
        for (long pass = 0; pass < passes && !budget.IsSpent; pass++)
        {
            sweep.Pass(cooling.At(Done(pass, passes, budget), choices.Cell.TypicalTime, start.Makespan));
            if (sweep.PartialSchedule.Makespan <= start.Makespan && !visit(sweep.PartialSchedule))
                return;
        }
    }

    /// <summary>How far a run has come, by its passes or by the clock, so that the last run too ends cold.</summary>
    private static double Done(long pass, long passes, Budget budget) =>
        Math.Max((double)pass / passes, Math.Floor(50 * budget.Elapsed / (budget.Elapsed + budget.Remaining)) / 50);

    private void Run(int run, Budget budget)
    {
        var sweep = new Sweep(choices, run);
        sweep.PartialSchedule.Load(incumbent.Best!);
        double typical = choices.Cell.TypicalTime, level = sweep.PartialSchedule.Makespan;
        for (long pass = 0; pass < passes && !incumbent.IsSettled && !budget.IsSpent; pass++)
        {
            // The knee follows the makespan down at once, but up only slowly.
            level += 0.02 * (sweep.PartialSchedule.Makespan - level);
            sweep.Pass(Coolings[run % Coolings.Length].At(Done(pass, passes, budget), typical, Math.Min(level, sweep.PartialSchedule.Makespan) - (1.5 * typical)));
            if (sweep.PartialSchedule.Makespan < incumbent.Best!.Makespan)
                incumbent.Offer(sweep.PartialSchedule.ToPlan());
        }
    }

    private sealed record Cooling(double FirstNoise, double LastNoise, double FirstSlope, double LastSlope)
    {
        public Heat At(double done, double typical, double knee) =>
            new(typical * FirstNoise * Math.Pow(LastNoise / FirstNoise, done), knee, FirstSlope * Math.Pow(LastSlope / FirstSlope, done));
    }
}
