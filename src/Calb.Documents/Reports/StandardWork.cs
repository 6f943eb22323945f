using Calb.Explaining;

namespace Calb.Documents.Reports;

/// <summary>The standard work sheets: for each operator and cobot, its steps in order, with the idle time between them.</summary>
internal static class StandardWork
{
    /// <summary>One resource's sheet.</summary>
    /// <param name="title">Its heading.</param>
    /// <param name="problem">The tasks.</param>
    /// <param name="schedule">The schedule of the resource's station.</param>
    /// <param name="resource">The resource's name in that schedule.</param>
    /// <param name="span">The makespan or the cycle time.</param>
    /// <param name="gaps">The reasons for idle time, where they are known.</param>
    public static WorkSheet Of(string title, Problem problem, IReadOnlyList<ScheduledTask> schedule, string resource, decimal span, IEnumerable<IdleGap> gaps)
    {
        Dictionary<decimal, string> reasons = gaps.Where(gap => gap.Resource == resource).ToDictionary(gap => gap.From, gap => gap.Reason);
        Dictionary<string, ScheduledTask> here = schedule.ToDictionary(line => line.Task);
        ScheduledTask[] own = [.. schedule.Where(line => line.Resources.Contains(resource)).OrderBy(line => line.Start).ThenBy(line => line.End)];
        List<object?[]> rows = [];
        decimal free = 0;
        void IdleUntil(decimal time)
        {
            if (time > free)
                rows.Add([null, free, time, time - free, "idle", null, Text.Capital(reasons.GetValueOrDefault(free, ""))]);
        }

        foreach ((int at, ScheduledTask line) in own.Index())
        {
            IdleUntil(line.Start);
            rows.Add([at + 1, line.Start, line.End, line.End - line.Start, line.Task, problem.TaskOf(line).Name, Remarks(problem, line, resource, here)]);
            free = line.End;
        }

        if (own.Length > 0)
            IdleUntil(span);
        decimal busy = Measures.BusyTime(own, resource);
        string share = Measures.Ratio(busy, span) is { } ratio ? $" ({Text.Percent(ratio)})" : "";
        string summary = own.Length == 0 ? "no tasks" : $"{Text.Count(own.Length, "task")}, busy {Text.Number(busy)} of {Text.Time(span, problem.Unit)}{share}";
        return new WorkSheet(title, summary,
            new Listing(title, ["step", "start", "end", "time", "task", "name", "remarks"], rows) { IsFaint = row => row[0] is null });
    }

    /// <summary>All sheets as one table for the workbook.</summary>
    public static Listing Together(IEnumerable<WorkSheet> sheets) =>
        new("Standard work", ["who", "step", "from", "to", "lasts", "id", "name", "remarks"],
            [.. sheets.SelectMany(sheet => sheet.Steps.Rows.Select(row => (object?[])[sheet.Title, .. row]))]);

    private static string Remarks(Problem problem, ScheduledTask line, string resource, Dictionary<string, ScheduledTask> here)
    {
        AssemblyTask task = problem.TaskOf(line);
        List<string> remarks = [];
        foreach (IGrouping<string, ScheduledTask> others in task.Predecessors.Distinct().Where(here.ContainsKey).Select(id => here[id])
            .Where(before => !before.Resources.Contains(resource)).GroupBy(before => Crew.Label(before.Resources)))
        {
            remarks.Add($"after {others.Key} has done {Text.List(others.Select(before => before.Task), most: 6)}");
        }

        return Text.Capital(string.Join("; ", remarks.Concat(TaskRemarks.Of(problem, line, resource))));
    }
}
