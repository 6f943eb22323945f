namespace Calb.Balancing;

/// <summary>
/// What the line engines do only beyond one of the <see cref="LineThresholds"/>. Tests watch for each.
/// </summary>
internal enum LinePath
{
    /// <summary>A further thread has taken a turn.</summary>
    SecondThread,

    /// <summary>A pass has refuted a target that the bounds had left open.</summary>
    Refutation,

    /// <summary>A station had more candidates than are listed.</summary>
    CandidateCap,

    /// <summary>The rules that look at all pairs of tasks were left out.</summary>
    NoPairs,

    ScaledWeights,

    /// <summary>Prices have become a bound, with capacities from a knapsack in coarser units.</summary>
    ScaledPrices,

    /// <summary>A state has kept the schedule of its load.</summary>
    KeptSchedule,

    /// <summary>A proof has chosen only the tasks of its cobot stations.</summary>
    OpenWays,

    /// <summary>The task beam has found a line.</summary>
    TaskBeam,

    /// <summary>The station solver has raised the bound.</summary>
    OneStationBound,

    /// <summary>CP-SAT was asked for a first line.</summary>
    CpSatHelp,

    /// <summary>The local search was asked for a first line.</summary>
    LocalSearchHelp,

    /// <summary>The search of the line without some of its rules has raised the bound.</summary>
    RelaxedBound,
}
