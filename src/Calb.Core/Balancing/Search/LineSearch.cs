using System.Runtime.ExceptionServices;
using Calb.Engines;

namespace Calb.Balancing.Search;

/// <summary>
/// The exact search for lines. Strategies that look for better lines and strategies that raise the bound share the effort, which is counted
/// in steps and not in time, so one thread always takes the same path. Other threads join only if the line is not settled at once.
/// </summary>
internal sealed class LineSearch
{
    private const long FirstSlice = 5_000, LongestSlice = 200_000;
    private readonly Lock gate = new();
    private readonly SharedSearch shared;
    private readonly List<Turn> turns = [];
    private FitMemory? ownMemory;
    private long effort;
    private double clock;
    private ExceptionDispatchInfo? failure;

    public LineSearch(LineInstance line, LineIncumbent incumbent, Budget budget, LineTechniques techniques = LineTechniques.All)
    {
        shared = new SharedSearch(line, incumbent, budget, techniques);

        // The collector needs room too, so the shares add up to well below the limit.
        long memory = budget.MemoryBytes, alone = line.Thresholds.EffortAlone;
        int beams = Math.Max(3, budget.Threads - 2);
        for (int at = 0; at < beams; at++)
        {
            var beam = new BeamStrategy(shared, (Heading)((at + 2) % 3), at, memory / 6 / beams);
            turns.Add(new Turn(beam) { Due = at < 3 ? 0 : alone });
        }

        for (int at = 0; at < beams / 2; at++)
            turns.Add(new Turn(new TaskStrategy(shared, at, memory / 6 / beams)) { Due = at == 0 ? 0 : alone });
        List<ProofStrategy> proofs = [];
        for (Heading heading = Heading.Front; heading <= Heading.Both; heading++)
            proofs.Add(new ProofStrategy(shared, heading, proofs, memory / 3));
        double wait = (double)line.Thresholds.ProofDelay * line.Count;
        turns.AddRange(proofs.Select(proof => new Turn(proof) { Due = wait }));
        turns.Add(new Turn(new BoundStrategy(shared, memory / 16)) { Due = wait });
        if (techniques.HasFlag(LineTechniques.Prices) && line.Count <= line.Thresholds.MostTasksForPairs)
            turns.Add(new Turn(new PriceStrategy(shared)) { Due = 3 * wait });
    }

    /// <summary>Searches until the line is settled or the budget is spent. It can be called again to go on.</summary>
    /// <param name="budget">The whole search's budget, or a part of it.</param>
    public void Run(Budget budget)
    {
        if (IsOver(budget))
            return;
        shared.RaiseBound();
        FitMemory memory = ownMemory ??= NewMemory();
        Work(budget, memory, budget.Threads > 1 ? shared.Line.Thresholds.EffortAlone : long.MaxValue);
        if (IsOver(budget))
            return;
        Thread[] helpers = [.. Enumerable.Range(1, budget.Threads - 1).Select(_ => new Thread(() => Help(budget, NewMemory())) { IsBackground = true })];
        Array.ForEach(helpers, helper => helper.Start());
        Help(budget, memory);
        Array.ForEach(helpers, helper => helper.Join());
        failure?.Throw();
    }

    private bool IsOver(Budget budget) => shared.Incumbent.IsSettled || budget.IsSpent || failure is not null;

    private FitMemory NewMemory() => new(
        new StationFit(shared.Line, shared.Ends.Front, shared.Budget, shared.Techniques.HasFlag(LineTechniques.FitPruning)),
        shared.Budget.MemoryBytes / 12 / shared.Budget.Threads);

    private void Help(Budget budget, FitMemory memory)
    {
        try
        {
            Work(budget, memory, long.MaxValue);
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }
    }

    private void Work(Budget budget, FitMemory memory, long until)
    {
        while (effort < until && !IsOver(budget))
        {
            Turn? turn = null;
            lock (gate)
            {
                foreach (Turn other in turns)
                {
                    // A strategy saves up no claim while it has nothing to do.
                    if (!other.IsTaken && other.Strategy.IsIdle)
                        other.Due = Math.Max(other.Due, clock);
                    else if (!other.IsTaken && !(turn?.Due <= other.Due))
                        turn = other;
                }

                if (turn is not null)
                    (turn.IsTaken, clock) = (true, turn.Due);
            }

            if (turn is null)
            {
                Thread.Sleep(1);
                continue;
            }

            if (memory != ownMemory)
                shared.Line.Took?.Invoke(LinePath.SecondThread);
            long used = turn.Strategy.Advance(Math.Clamp(effort / 50, FirstSlice, LongestSlice), memory);
            lock (gate)
                (turn.IsTaken, turn.Due, effort) = (false, turn.Due + (used / turn.Strategy.Share), effort + used);
        }
    }

    private sealed class Turn(Strategy strategy)
    {
        public Strategy Strategy => strategy;

        /// <summary>The strategy with the lowest value goes next.</summary>
        public double Due { get; set; }

        public bool IsTaken { get; set; }
    }
}
