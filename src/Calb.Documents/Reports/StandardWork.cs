using Calb.Analysis.Explaining;

namespace Calb.Documents.Reports;

/// <summary>The standard work sheets: for each operator and cobot, its steps in order, with the idle time between them.</summary>
/// <param name="problem">The tasks.</param>
/// <param name="shown">The headers of the tasks' details that get a column.</param>
internal sealed class StandardWork(Problem problem, IReadOnlyList<string> shown)
{
    private readonly bool hasCategories = problem.Tasks.Any(task => task.Category is not null);

    private IEnumerable<string> FurtherHeaders => hasCategories ? shown.Prepend("category") : shown;

    /// <summary>One resource's sheet.</summary>
    /// <param name="title">Its heading.</param>
    /// <param name="schedule">The schedule of the resource's station.</param>
    /// <param name="resource">The resource's name in that schedule.</param>
    /// <param name="span">The makespan or the cycle time.</param>
    /// <param name="gaps">The reasons for idle time, where they are known.</param>
    public WorkSheet Of(string title, IReadOnlyList<ScheduledTask> schedule, string resource, decimal span, IEnumerable<IdleGap> gaps)
    {
        Dictionary<decimal, string> reasons = gaps.Where(gap => gap.Resource == resource).ToDictionary(gap => gap.From, gap => gap.Reason);
        Dictionary<string, ScheduledTask> here = schedule.ToDictionary(line => line.Task);
        ScheduledTask[] own = [.. schedule.Where(line => line.Resources.Contains(resource)).OrderBy(line => line.Start).ThenBy(line => line.End)];
        List<object?[]> rows = [];
        decimal free = 0;
        void IdleUntil(decimal time)
        {
            if (time > free)
                rows.Add([null, free, time, time - free, "idle", null, .. FurtherHeaders.Select(_ => (object?)null), Text.Capital(reasons.GetValueOrDefault(free, ""))]);
        }

        foreach ((int at, ScheduledTask line) in own.Index())
        {
            IdleUntil(line.Start);
            AssemblyTask task = problem.TaskOf(line);
            rows.Add([at + 1, line.Start, line.End, line.End - line.Start, task.Id, task.Name, .. FurtherCells(task), Remarks(line, resource, here)]);
            free = line.End;
        }

        if (own.Length > 0)
            IdleUntil(span);
        decimal busy = Measures.BusyTime(own, resource);
        string share = Measures.Ratio(busy, span) is { } ratio ? $" ({Text.Percent(ratio)})" : "";
        string summary = own.Length == 0 ? "no tasks" : $"{Text.Count(own.Length, "task")}, busy {Text.Number(busy)} of {Text.Time(span, problem.Unit)}{share}";
        return new WorkSheet(title, summary,
            new Listing(title, ["step", "start", "end", "time", "task", "name", .. FurtherHeaders, "remarks"], rows) { IsFaint = row => row[0] is null });
    }

    /// <summary>All sheets as one table for the workbook.</summary>
    public Listing Together(IEnumerable<WorkSheet> sheets) =>
        new("Standard work", ["who", "step", "from", "to", "lasts", "id", "name", .. FurtherHeaders, "remarks"],
            [.. sheets.SelectMany(sheet => sheet.Steps.Rows.Select(row => (object?[])[sheet.Title, .. row]))]);

    private IEnumerable<string?> FurtherCells(AssemblyTask task)
    {
        IEnumerable<string?> details = shown.Select(header => task.Details.GetValueOrDefault(header));
        return hasCategories ? details.Prepend(task.Category) : details;
    }

    private string Remarks(ScheduledTask line, string resource, Dictionary<string, ScheduledTask> here)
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
