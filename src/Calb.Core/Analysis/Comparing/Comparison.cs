namespace Calb.Analysis.Comparing;

/// <summary>The ways of sharing out the work that are compared.</summary>
internal enum PlanMethod
{
    /// <summary>The operators do everything.</summary>
    Manual,

    /// <summary>Each task is done in its fastest way.</summary>
    Fastest,

    /// <summary>The resources are stations in series with the shortest cycle time, after Patterson and Albracht.</summary>
    Traditional,

    /// <summary>Each task is done as it is today.</summary>
    Current,

    /// <summary>The shortest schedule of all.</summary>
    Calb,
}

/// <summary>One station of a traditional line: its resource, and the time for its tasks.</summary>
internal readonly record struct StationLoad(string Resource, decimal Load);

/// <summary>What traditional balancing makes of the resources.</summary>
/// <param name="Stations">In line order.</param>
/// <param name="CycleTimeBound">No such line has a shorter cycle time.</param>
internal sealed record TraditionalLine(IReadOnlyList<StationLoad> Stations, decimal CycleTimeBound)
{
    public decimal CycleTime => Stations.Max(station => station.Load);

    public bool IsProven => CycleTimeBound == CycleTime;
}

/// <summary>The shortest schedule that one method's allocation allows.</summary>
/// <param name="Method">How the work was shared out.</param>
/// <param name="Result">
/// Its status and bound concern that method alone: optimal means that no schedule by this method is shorter. Its problem is the compared
/// one, less the pins that the method sets aside. Its notes say why there is no schedule, or what was assumed.
/// </param>
internal sealed record ComparedPlan(PlanMethod Method, SolveResult Result)
{
    /// <summary>Set for traditional balancing, when it has a schedule.</summary>
    public TraditionalLine? Line { get; init; }
}

/// <summary>One product planned by each method.</summary>
/// <param name="Problem">The product.</param>
/// <param name="Plans">In the order of <see cref="PlanMethod"/>. Today's allocation is there only when some task has one.</param>
/// <param name="SolveTime">The wall time for all of them.</param>
internal sealed record Comparison(Problem Problem, IReadOnlyList<ComparedPlan> Plans, TimeSpan SolveTime)
{
    public SolveResult Calb => Plans[^1].Result;

    public ComparedPlan? this[PlanMethod method] => Plans.FirstOrDefault(plan => plan.Method == method);

    /// <summary>A plan's indices. All plans have the same p% and t%, and the same time under m%.</summary>
    public Indices IndicesOf(ComparedPlan plan) => new(Problem, plan.Result.Makespan, plan.Result.CollaborationTime);

    /// <summary>C-ALB's makespan against the plan's: -0.31 when it is 31% shorter. Null when either is missing, or the plan's is zero.</summary>
    public double? MakespanChange(ComparedPlan plan) => Change(plan.Result.Makespan, Calb.Makespan);

    /// <summary>The same for the shared time.</summary>
    public double? SharedTimeChange(ComparedPlan plan) => Change(plan.Result.CollaborationTime, Calb.CollaborationTime);

    public static double? Change(decimal? from, decimal? to) => Measures.Ratio(to - from, from);
}
