namespace Calb.Campaigns.Scoring;

/// <summary>What a summary needs of one result.</summary>
/// <param name="Status">Null for an instance that could not be used.</param>
/// <param name="Objective">The value of what was minimised, or null without a schedule.</param>
/// <param name="Bound">The lower bound on it.</param>
/// <param name="Seconds">The time of the solve.</param>
internal readonly record struct Score(SolveStatus? Status, decimal? Objective, decimal? Bound, double Seconds)
{
    /// <summary>The figures that a line was given, by which its known bounds are found.</summary>
    public LineFigures? Figures { get; init; }

    public bool IsProven => Status is SolveStatus.Optimal or SolveStatus.Infeasible;

    public double? Gap => SolveProgress.GapOf(Objective, Bound);

    /// <summary>The score of a solver that reports only a value and a bound.</summary>
    public static Score Of(decimal? objective, decimal? bound, double seconds) =>
        new(objective is null ? SolveStatus.Unknown : objective == bound ? SolveStatus.Optimal : SolveStatus.Feasible, objective, bound, seconds);
}
