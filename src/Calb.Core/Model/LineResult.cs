namespace Calb.Model;

/// <summary>One station of a line.</summary>
/// <param name="HasCobot">Whether it has a cobot beside its operator.</param>
/// <param name="Schedule">Its tasks in order of start, with times from the start of the cycle.</param>
internal sealed record LineStation(bool HasCobot, IReadOnlyList<ScheduledTask> Schedule)
{
    /// <summary>The time for which its operator works.</summary>
    public decimal OperatorLoad => Measures.BusyTime(Schedule, Resource.Operator.Name);

    public decimal CobotLoad => Measures.BusyTime(Schedule, Resource.Cobot.Name);

    /// <summary>The strain on its operator.</summary>
    public decimal Strain(Problem problem) => Measures.Strain(problem, Schedule);

    /// <summary>When its last task and wait end.</summary>
    public decimal Makespan(Problem problem) => Measures.Makespan(problem, Schedule);
}

/// <summary>The answer for a line. Its stations have passed the checker.</summary>
internal sealed record LineResult(LineProblem Line)
{
    public Problem Problem => Line.Problem;

    public SolveStatus Status { get; init; }

    /// <summary>The stations in line order, as many as were given if that was. Empty without a plan.</summary>
    public IReadOnlyList<LineStation> Stations { get; init; } = [];

    /// <summary>Every station's tasks, one station after another.</summary>
    public IReadOnlyList<ScheduledTask> Schedule => [.. Stations.SelectMany(station => station.Schedule)];

    public bool HasPlan => Stations.Count > 0;

    /// <summary>The cycle time that was given, or else the one that was reached. Null without a plan.</summary>
    public decimal? CycleTime => HasPlan ? Line.Figures.CycleTime ?? Stations.Max(station => station.Makespan(Problem)) : null;

    public int? StationCount => HasPlan ? Stations.Count : null;

    /// <summary>The cobots that the plan uses.</summary>
    public int? CobotCount => HasPlan ? Stations.Count(station => station.HasCobot) : null;

    /// <summary>The value of what was minimised.</summary>
    public decimal? Objective => Line.Goal switch { LineGoal.CycleTime => CycleTime, LineGoal.Stations => StationCount, _ => CobotCount };

    /// <summary>No line has a lower <see cref="Objective"/>. Null when none exists.</summary>
    public decimal? LowerBound { get; init; }

    public double? Gap => SolveProgress.GapOf(Objective, LowerBound);

    /// <summary>Bottleneck, efficiency and smoothness, worked out on each use. Null without a plan.</summary>
    public LineMeasures? Measures => CycleTime is { } cycle ? new LineMeasures(Problem, Stations, cycle) : null;

    /// <summary>Today's line, if the table gives every task's station.</summary>
    public TodayLine? Today { get; init; }

    /// <summary>Why no line exists, in a sentence for people, when that is proven.</summary>
    public string? Reason { get; init; }

    public TimeSpan SolveTime { get; init; }

    /// <summary>Whether cancellation ended the solve before a proof.</summary>
    public bool Interrupted { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];
}
