using Calb.Engines;
using Calb.Engines.OrTools;
using Calb.Scheduling.Cells;

namespace Calb.Scheduling.Ilp;

/// <summary>Solves the paper's integer program with SCIP, on one thread. The quick first plan gives the horizon and the starting solution.</summary>
internal sealed class IlpEngine : IStationEngine
{
    public RuleSet Honours => RuleSet.Waits | RuleSet.Zones | RuleSet.SameAs | RuleSet.MaxStrain;

    /// <summary>The size depends on the first plan, so <see cref="Run"/> refuses a program that is too large.</summary>
    public string? Refusal(Instance instance) => OrToolsLibrary.Failure;

    /// <summary>Seeds the incumbent, and takes its makespan for the horizon.</summary>
    /// <exception cref="InputException">The program would be too large, or cannot be built on this machine.</exception>
    public static StartWindows Prepare(Instance instance, StationIncumbent incumbent, CancellationToken cancellation = default)
    {
        FirstPlan.Seed(instance, incumbent, new Budget(TimeSpan.MaxValue, 1, 0, cancellation));
        var windows = new StartWindows(instance, incumbent.Best!.Makespan);
        return windows.Refusal() is { } refusal ? throw new InputException(null, refusal) : windows;
    }

    public void Run(Instance instance, StationIncumbent incumbent, Budget budget)
    {
        // The first plan's bound is left out, so that a proof comes from the program, and can check the other engines.
        var first = new StationIncumbent { Strain = incumbent.Strain };
        StartWindows windows = Prepare(instance, first, budget.Cancellation);
        incumbent.Offer(first.Best!);
        incumbent.RaiseBound(windows.LongestPath);
        if (!incumbent.IsSettled && !budget.IsSpent)
            ScipRun.Minimise(() => Build(first.Best!, windows, incumbent.Strain), incumbent, budget);
    }

    private static IntegerProgram Build(Plan hint, StartWindows windows, StrainLimit? strain)
    {
        var program = new IntegerProgram(hint.Instance, windows);
        if (strain is not null)
            program.Limit(strain);
        program.Hint(hint);
        return program;
    }
}
