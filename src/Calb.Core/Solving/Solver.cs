using Calb.Engines;
using Calb.Scheduling;
using Calb.Scheduling.CpSat;
using Calb.Scheduling.Ilp;
using Calb.Scheduling.Search;
using Calb.Solving;
using Calb.Solving.Goals;

namespace Calb;

/// <summary>Finds the shortest schedule for one station.</summary>
public static class Solver
{
    /// <summary>With a second goal, the most of the time limit that the makespan may take.</summary>
    private const double MakespanShare = 0.7;

    /// <summary>Solves until the schedule is proven shortest or a limit is reached. Safe to call from several threads at once.</summary>
    /// <param name="problem">The station.</param>
    /// <param name="options">The engine, the limits and where progress goes. Null means the defaults.</param>
    /// <param name="cancellation">Ends the solve early. It does not throw: the result holds the best schedule so far.</param>
    /// <exception cref="InputException">A forced engine cannot honour a rule of the problem or the strain limit, or cannot run on this machine.</exception>
    public static SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SolveOptions();
        return Solve(problem, EngineFor(options.Engine), options, cancellation);
    }

    internal static SolveResult Solve(Problem problem, IStationEngine engine, SolveOptions options, CancellationToken cancellation)
    {
        var budget = new Budget(options, cancellation);
        var instance = new Instance(problem);
        var result = new SolveResult(problem) { Prefer = options.Prefer, MaxStrain = options.MaxStrain };
        if (instance.ImpossibleGroup is { } group)
            return Impossible(result, budget, instance.WhyImpossible(group));
        StrainLimit? strain = options.MaxStrain is null ? null : new StrainLimit(instance, options.MaxStrain);
        if (strain is not null && strain.Cap < strain.Least)
            return Impossible(result, budget,
                $"Every schedule has a strain of at least {Text.Number(strain.ToStrain(strain.Least))}, which is above the limit.");
        engine.Require(instance, instance.Rules | (strain is { Binds: true } ? RuleSet.MaxStrain : RuleSet.None));

        var incumbent = new StationIncumbent(options.Progress is not { } progress ? null : now => progress.Report(new SolveProgress(
            now.Best is null ? null : instance.Scale.ToTime(now.Best.Makespan), instance.Scale.ToTime(now.Bound),
            budget.Elapsed)), options.Trust)
        {
            Strain = strain is { Binds: true } ? strain : null,
            Target = options.Target is { } target ? instance.Scale.WholeTicks(target) : null,
        };
        engine.Run(instance, incumbent, options.Prefer == Preference.None ? budget : budget.Part(MakespanShare));
        Plan? plan = incumbent.Best?.ShiftedLeft();
        if (plan is not null)
            incumbent.Offer(plan);
        if (plan is not null && options.Prefer != Preference.None)
        {
            (plan, bool proven) = SecondGoal.Pursue(options.Prefer, plan, incumbent, budget);
            result = result with { PreferenceProven = proven };
        }

        return Conclude(result, instance, incumbent, plan, budget);
    }

    private static IStationEngine EngineFor(Engine engine) => engine switch
    {
        Engine.Auto => new AutoEngine(),
        Engine.Search => new SearchEngine(),
        Engine.CpSat => new CpSatEngine(),
        Engine.Ilp => new IlpEngine(),
        _ => throw new ArgumentOutOfRangeException(nameof(engine), engine, "Not an engine."),
    };

    private static SolveResult Impossible(SolveResult result, Budget budget, string why) =>
        Judge.Impossible(result, why) with { SolveTime = budget.Elapsed };

    private static SolveResult Conclude(SolveResult result, Instance instance, StationIncumbent incumbent, Plan? plan, Budget budget)
    {
        result = result with
        {
            LowerBound = instance.Scale.ToTime(incumbent.Bound),
            OwnBound = incumbent.OwnBound < incumbent.Bound ? instance.Scale.ToTime(incumbent.OwnBound) : null,
            Notes = [.. incumbent.Notes, .. incumbent.Trust.Notes],
        };
        if (plan is not null)
            result = Judge.WithSchedule(result, plan.ToSchedule());
        return result with
        {
            Interrupted = budget.Cancellation.IsCancellationRequested
                && (result.Status is SolveStatus.Feasible or SolveStatus.Unknown || result.PreferenceProven == false),
            SolveTime = budget.Elapsed,
        };
    }
}
