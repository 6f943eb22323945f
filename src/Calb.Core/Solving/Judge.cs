using Calb.Checking;

namespace Calb.Solving;

/// <summary>
/// The one place that sets a status, and so the one gate through which a plan leaves the library. The checker sees the
/// plan, and the status follows from its value and the bound alone. A failure here is a fault of ours.
/// </summary>
internal static class Judge
{
    public static SolveResult WithSchedule(SolveResult result, IReadOnlyList<ScheduledTask> schedule)
    {
        if (Checker.Check(result.Problem, schedule, result.MaxStrain) is [var violation, ..])
            throw new InvalidOperationException($"An engine made a schedule that breaks a rule ({violation})");
        decimal makespan = Measures.Makespan(result.Problem, schedule);
        if (result.LowerBound > makespan && result.OwnBound is not null)
            result = WithoutClaims(result);
        return result with
        {
            Status = StatusOf(makespan, result.LowerBound),
            Makespan = makespan,
            Schedule = schedule,
            CollaborationTime = Measures.CollaborationTime(schedule),
        };
    }

    /// <summary>What is left of a result once a plan has contradicted an outside solver.</summary>
    public static SolveResult WithoutClaims(SolveResult result) => result with
    {
        Status = result is { OwnBound: not null, Status: SolveStatus.Optimal } ? SolveStatus.Feasible : result.Status,
        LowerBound = result.OwnBound ?? result.LowerBound,
        OwnBound = null,
        PreferenceProven = result.PreferenceProven is null ? null : false,
        Notes = [.. result.Notes.Union([Trust.LostNote])],
    };

    public static SolveResult Impossible(SolveResult result, string why) =>
        result with { Status = SolveStatus.Infeasible, Notes = [why] };

    /// <summary>The line with its plan. It is not proven until it has a bound as well.</summary>
    public static LineResult WithStations(LineResult result, IReadOnlyList<LineStation> stations)
    {
        if (LineCheck.Check(result.Line.AsLimits(), stations) is [var violation, ..])
            throw new InvalidOperationException($"An engine made a line that breaks a rule ({violation})");
        return result with { Status = SolveStatus.Feasible, Stations = stations };
    }

    public static LineResult WithBound(LineResult result, decimal bound) => result with
    {
        Status = result.Objective is { } value ? StatusOf(value, bound) : SolveStatus.Unknown,
        LowerBound = bound,
    };

    public static LineResult Impossible(LineResult result, string why) =>
        result with { Status = SolveStatus.Infeasible, Reason = why };

    /// <summary>The status of a front of plans that each passed <see cref="WithSchedule"/>.</summary>
    public static SolveStatus OfFront(bool isPossible, int openQuestions) =>
        !isPossible ? SolveStatus.Infeasible : openQuestions == 0 ? SolveStatus.Optimal : SolveStatus.Feasible;

    private static SolveStatus StatusOf(decimal value, decimal? bound)
    {
        if (bound is null || bound > value)
            throw new InvalidOperationException($"An engine ruled out the value {Text.Number(value)}, which a valid plan has.");
        return bound == value ? SolveStatus.Optimal : SolveStatus.Feasible;
    }
}
