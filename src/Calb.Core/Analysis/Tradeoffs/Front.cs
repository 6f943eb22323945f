namespace Calb.Analysis.Tradeoffs;

/// <summary>One schedule of the front.</summary>
/// <param name="Makespan">Its makespan.</param>
/// <param name="Strain">Its total strain.</param>
/// <param name="Proven">Whether no schedule is better in one of the two and as good in the other.</param>
/// <param name="Result">The checked schedule. Its bound and status are those of a solve with this strain as the limit.</param>
internal sealed record FrontPoint(decimal Makespan, decimal Strain, bool Proven, SolveResult Result);

/// <summary>The Pareto front of makespan against strain.</summary>
/// <param name="Problem">The station.</param>
/// <param name="Status">Optimal when every point is proven and none is missing; Feasible when that is open; Infeasible without a schedule.</param>
/// <param name="Points">From the shortest schedule to the one with the least strain. Makespan rises and strain falls strictly.</param>
internal sealed record Front(Problem Problem, SolveStatus Status, IReadOnlyList<FrontPoint> Points)
{
    public TimeSpan SolveTime { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];
}
