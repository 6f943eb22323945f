namespace Calb;

/// <summary>The four honest outcomes of a solve.</summary>
public enum SolveStatus
{
    /// <summary>No schedule was found within the limits, and none was ruled out.</summary>
    Unknown,

    /// <summary>A valid schedule was found. A shorter one may exist, down to the bound.</summary>
    Feasible,

    /// <summary>The schedule meets the bound, which proves that none is shorter.</summary>
    Optimal,

    /// <summary>It is proven that no schedule keeps all the rules.</summary>
    Infeasible,
}

/// <summary>The answer for one station. Its schedule has passed the checker.</summary>
public sealed record SolveResult
{
    internal SolveResult(Problem problem) => Problem = problem;

    /// <summary>The problem that was solved.</summary>
    public Problem Problem { get; }

    /// <summary>Whether there is a schedule, and whether it is proven shortest.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>When the last task and its wait end. Null without a schedule.</summary>
    public decimal? Makespan { get; internal init; }

    /// <summary>No schedule is shorter than this. Null when none exists.</summary>
    public decimal? LowerBound { get; internal init; }

    /// <summary>The share of the makespan that the bound leaves open: 0 when proven. Null without a schedule.</summary>
    public double? Gap => SolveProgress.GapOf(Makespan, LowerBound);

    /// <summary>Every task in order of its start, none later than it could be unless that serves a goal on shared time. Empty without a schedule.</summary>
    public IReadOnlyList<ScheduledTask> Schedule { get; internal init; } = [];

    /// <summary>The time during which two or more resources are busy. Null without a schedule.</summary>
    public decimal? CollaborationTime { get; internal init; }

    /// <summary>The strain of the tasks that an operator does, alone or jointly, each counted once. Null without a schedule.</summary>
    public decimal? Strain => Makespan is null ? null : Measures.Strain(Problem, Schedule);

    /// <summary>The busy time of all operators together. Null without a schedule.</summary>
    public decimal? OperatorWork => Makespan is null ? null
        : Text.Trim(Problem.Resources.Where(resource => resource.Kind == ResourceKind.Operator).Sum(resource => Measures.BusyTime(Schedule, resource.Name)));

    /// <summary>
    /// Whether it is proven that no schedule as short as this one is better in <see cref="SolveOptions.Prefer"/>. Null without a second goal
    /// or a schedule. <see cref="Status"/> speaks of the makespan alone.
    /// </summary>
    public bool? PreferenceProven { get; internal init; }

    /// <summary>The four C-ALB indices. They are worked out on first use.</summary>
    public Indices Indices => new(Problem, Makespan, CollaborationTime);

    /// <summary>The wall time from the problem to the checked result.</summary>
    public TimeSpan SolveTime { get; internal init; }

    /// <summary>Whether cancellation ended the solve before a proof.</summary>
    public bool Interrupted { get; internal init; }

    /// <summary>Remarks for people, such as why no schedule exists. Their wording may change between releases.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The bound without the claims of outside solvers. Null when <see cref="LowerBound"/> has none.</summary>
    internal decimal? OwnBound { get; init; }

    /// <summary>The second goal that was asked for.</summary>
    internal Preference Prefer { get; init; }

    /// <summary>The strain limit that the schedule, the bound and the status are subject to.</summary>
    internal decimal? MaxStrain { get; init; }
}
