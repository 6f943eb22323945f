using Calb.Analysis.Explaining;
using Calb.Documents.Charts;

namespace Calb.Documents.Reports;

/// <summary>The report of <c>calb solve</c>.</summary>
internal static class StationReport
{
    private const int MostResourceFigures = 4;

    public static Report Of(SolveResult result, string subject, ProblemFile file) => Of(new Findings(result), subject, file);

    public static Report Of(Findings findings, string subject, ProblemFile file)
    {
        SolveResult result = findings.Result;
        Problem problem = result.Problem;
        Listing Tasks() => Parts.Tasks(file.With(problem));
        Answer answer = AnswerOf(result);
        IEnumerable<string> remarks = findings.Conflict is not null && result.Makespan is null ? [] : answer.Remarks;
        var report = new Report(subject, "Station plan", WithTakt(answer, findings) with { Remarks = [.. remarks, .. Obstacles(findings)] })
        {
            Notes = [.. file.Notes, .. result.Makespan is null ? [] : result.Notes],
            Sheets = () => [Tasks()],
        };
        if (Explanation.Of(result) is not { } why)
            return report;
        var work = new StandardWork(problem, file.Shown);
        IEnumerable<WorkSheet> WorkSheets() =>
            problem.Resources.Select(resource => work.Of(resource.Name, result.Schedule, resource.Name, result.Makespan ?? 0, why.Gaps));
        return report with
        {
            Sections =
            [
                new Section("plan", "Schedule", width => [new Drawing(Gantt(result, width, why: why, takt: findings.Takt).Draw()), new Prose(why.Summary)]),
                .. Parts.Categories(problem, result.Schedule).Select(Parts.InPlan),
                Parts.Precedence(problem, result.Schedule, () => Critical(why)),
                new Section("indices", "Indices", _ => [Parts.IndicesTable(result.Indices)]),
                new Section("sheets", "Standard work sheets", _ => WorkSheets()),
            ],
            Sheets = () => [Parts.Schedule(problem, result.Schedule), work.Together(WorkSheets()),
                .. Parts.Categories(problem, result.Schedule), Parts.IndicesTable(result.Indices), Tasks()],
        };
    }

    /// <summary>The chart of a result that has a schedule, with its critical chain.</summary>
    public static GanttChart Gantt(SolveResult result, double width, decimal span = 0, Explanation? why = null, decimal? takt = null) =>
        new(result.Problem, result.Schedule)
        {
            Width = width,
            Span = span,
            Takt = takt,
            Critical = Critical(why ?? new Explanation(result.Problem, result.Schedule)),
        };

    /// <summary>A takt that is not met is the answer's first fact, however well the makespan is proven.</summary>
    private static Answer WithTakt(Answer answer, Findings findings) =>
        findings is not { Takt: { } takt, Result.Makespan: not null } ? answer
        : answer with
        {
            Status = $"Takt {Text.Time(takt, findings.Result.Problem.Unit)} "
                + $"{findings.IsTaktMet switch { true => "met", false => "cannot be met", null => "not met so far" }}. {answer.Status}",
            Standing = findings.IsTaktMet == false ? Standing.None : answer.Standing,
        };

    private static Answer AnswerOf(SolveResult result)
    {
        Problem problem = result.Problem;
        string bound = $"bound {Text.Time(result.LowerBound ?? 0, problem.Unit)}";
        if (result.Makespan is not { } makespan)
        {
            return result.Status == SolveStatus.Infeasible
                ? new Answer("No schedule exists", Standing.None, "Proven impossible") { Remarks = result.Notes }
                : new Answer("No schedule was found in time", Standing.None, Text.Capital(bound)) { Remarks = result.Notes };
        }

        string status = result.Status == SolveStatus.Optimal ? "Proven optimal"
            : $"{(result.Interrupted ? "Stopped, not" : "Not")} proven: {bound}, gap {Text.Percent(result.Gap ?? 0)}";
        return new Answer($"Makespan {Text.Time(makespan, problem.Unit)}", Parts.StandingOf(result.Status), status)
        {
            Remarks = [.. new[] { ResultText.Saving(result) }.OfType<string>(), .. Limit(result), .. ResultText.Goals(result), .. Parts.Estimates(problem)],
            Stated = [new("Makespan", makespan, problem.Unit), new("Bound", result.LowerBound, problem.Unit),
                .. ResultText.HasStrain(result) ? new[] { new Figure("Strain", result.Strain) } : []],
            Figures =
            [
                .. problem.Resources.Take(problem.Resources.Count <= MostResourceFigures ? MostResourceFigures : 0)
                    .Select(resource =>
                    new Figure($"{Text.Capital(resource.Name)} busy", Measures.Ratio(Measures.BusyTime(result.Schedule, resource.Name), makespan))),
                new("Shared time", result.CollaborationTime, problem.Unit),
                new("Tasks", problem.Tasks.Count),
            ],
        };
    }

    /// <summary>Whether the takt is met, and which rules leave no schedule.</summary>
    private static IEnumerable<string> Obstacles(Findings findings)
    {
        if (findings.TaktVerdict is { } verdict)
            yield return verdict;
        if (findings.Conflict is not { } conflict)
            yield break;
        yield return conflict.Rules.Count == 0 ? findings.ConflictHeading!
            : $"{findings.ConflictHeading} {Text.List(conflict.Rules.Select(rule => rule.Message))}.";
        yield return conflict.Reason;
    }

    private static IEnumerable<string> Limit(SolveResult result) => result.MaxStrain is { } limit ? [$"The strain is limited to {Text.Number(limit)}."] : [];

    private static HashSet<string> Critical(Explanation why) => [.. why.Chain.Select(link => link.Line.Task)];
}
