using Calb.Analysis.Explaining;
using Calb.Documents;

namespace Calb.Cli.Display;

/// <summary>A station's result for a person: the answer first, then the chart, the task lists, the reasons and the indices.</summary>
internal static class ResultView
{
    /// <summary>A longer list would push the answer off the screen.</summary>
    private const int MostRows = 60;

    /// <param name="terminal">Where to write.</param>
    /// <param name="findings">The result.</param>
    /// <param name="title">What stands before the answer, such as the file's name.</param>
    /// <param name="brief">Whether to give the answer alone.</param>
    public static void Write(Terminal terminal, Findings findings, string title, bool brief)
    {
        SolveResult result = findings.Result;
        terminal.Line($"{title}: {ResultText.Verdict(result)}", result.Status == SolveStatus.Optimal ? Style.Good : Style.Warning);
        if (brief)
        {
            WhyView.WriteConflict(terminal, findings);
            return;
        }

        if (result.Status == SolveStatus.Feasible)
            terminal.Paragraph(result.Interrupted ? "Stopped early. This is the best schedule found so far."
                : "The plan is valid. A longer --time-limit may shorten it or prove it.");
        foreach (string sentence in ResultText.Goals(result))
            terminal.Paragraph(sentence);
        if (ResultText.Saving(result) is { } saving)
            terminal.Paragraph(saving);
        WhyView.WriteConflict(terminal, findings);
        if (result.Makespan is not { } makespan)
            return;

        Problem problem = result.Problem;
        terminal.Line();
        GanttView.Write(terminal, problem, result.Schedule, makespan);
        foreach (Resource resource in problem.Resources)
            WriteTasks(terminal, problem, resource, result.Schedule, makespan);
        CategoryView.Write(terminal, CategoryTotal.Of(problem, result.Schedule));
        terminal.Line();
        WhyView.Write(terminal, new Explanation(problem, result.Schedule), findings.InFull);
        terminal.Line();
        IndicesView.Write(terminal, result.Indices, withSchedule: true);
    }

    private static void WriteTasks(Terminal terminal, Problem problem, Resource resource, IReadOnlyList<ScheduledTask> schedule, decimal span)
    {
        ScheduledTask[] own = [.. schedule.Where(line => line.Resources.Contains(resource.Name))];
        decimal busy = Measures.BusyTime(own, resource.Name);
        terminal.Line();
        terminal.Line(own.Length == 0 ? $"{resource.Name}: no tasks"
            : $"{resource.Name}: {Text.Count(own.Length, "task")}, busy {Text.Time(busy, problem.Unit)} ({IndicesView.Value(Measures.Ratio(busy, span))})",
                Style.Strong);
        if (own.Length == 0)
            return;

        var table = new TextTable("rrll", "start", "end", "task", "");
        foreach (ScheduledTask line in own.Take(MostRows))
            table.Add(Text.Number(line.Start), Text.Number(line.End), line.Task,
                TaskRemarks.Beside(problem.TaskOf(line), TaskRemarks.Of(problem, line, resource.Name)));
        table.Write(terminal);
        if (own.Length > MostRows)
            terminal.Line($"  and {Text.Count(own.Length - MostRows, "more task")}: --out plan.csv lists them all", Style.Faint);
    }
}
