using Calb.Analysis.Comparing;

namespace Calb.Analysis.Studies;

/// <summary>The figures of one plan. Its indices are zero when it has no schedule.</summary>
internal sealed record PlanFigures(SolveStatus Status, decimal? Makespan, decimal? LowerBound, decimal? SharedTime, double MakespanIndex, double CollaborationIndex)
{
    public bool IsProven => Status is SolveStatus.Optimal or SolveStatus.Infeasible;

    public static PlanFigures Of(SolveResult result) =>
        new(result.Status, result.Makespan, result.LowerBound, result.CollaborationTime, result.Indices.Makespan ?? 0, result.Indices.Collaboration ?? 0);
}

/// <summary>What was measured at one point, with the p% and t% that its product really has.</summary>
internal sealed record StudyRow(StudyPoint Point, int Tasks, double Parallelism, double TimeRatio, decimal ManualTime, PlanFigures Calb)
{
    /// <summary>Set in the comparison and the case study, as are <see cref="Traditional"/> and, when it has a schedule, <see cref="CycleTime"/>.</summary>
    public PlanFigures? Fastest { get; init; }

    public PlanFigures? Traditional { get; init; }

    public decimal? CycleTime { get; init; }

    public bool IsProven => Calb.IsProven && Fastest?.IsProven != false && Traditional?.IsProven != false;

    /// <summary>C-ALB's makespan against the traditional one: -0.31 when it is 31% shorter.</summary>
    public double? MakespanChange => Comparison.Change(Traditional?.Makespan, Calb.Makespan);

    /// <summary>Solves a point on one thread, so that a proven row is the same however many are solved at once.</summary>
    public static StudyRow Measure(StudyPoint point, SolveOptions options, CancellationToken cancellation)
    {
        Problem problem = point.Make(cancellation);
        options = options with { Threads = 1 };
        Comparison? comparison = point.Part is StudyPart.Comparison or StudyPart.CaseStudy ? Comparer.Compare(problem, options, null, cancellation) : null;
        SolveResult calb = comparison?.Calb ?? Solver.Solve(problem, options, cancellation);
        PlanFigures? Baseline(PlanMethod method) => comparison?[method] is { } plan ? PlanFigures.Of(plan.Result) : null;
        return new StudyRow(point, problem.Tasks.Count, calb.Indices.Parallelism ?? 0, calb.Indices.TaskTime ?? 0, ManualWork.OperatorTime(problem) ?? 0,
            PlanFigures.Of(calb))
        {
            Fastest = Baseline(PlanMethod.Fastest),
            Traditional = Baseline(PlanMethod.Traditional),
            CycleTime = comparison?[PlanMethod.Traditional]?.Line?.CycleTime,
        };
    }
}
