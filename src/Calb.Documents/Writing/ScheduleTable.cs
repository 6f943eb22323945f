namespace Calb.Documents;

/// <summary>Schedules as rows of cells, in the form that <c>calb check</c> reads back.</summary>
internal static class ScheduleTable
{
    /// <summary>The header and a row for each task. With several schedules, a first column tells them apart.</summary>
    /// <param name="keyHeader">The header of that column, such as <c>file</c>; null to leave it out.</param>
    /// <param name="schedules">Each schedule with its key and its problem.</param>
    public static IEnumerable<IEnumerable<object?>> Rows(string? keyHeader,
        IReadOnlyList<(string Key, Problem Problem, IReadOnlyList<ScheduledTask> Schedule)> schedules)
    {
        bool estimates = schedules.Any(item => item.Problem.HasEstimates);
        IEnumerable<object?> Trim(object?[] row) => row[(keyHeader is null ? 1 : 0)..^(estimates ? 0 : 1)];

        yield return Trim([keyHeader, "task", "resources", "start", "end", "name", "estimated"]);
        foreach ((string key, Problem problem, IReadOnlyList<ScheduledTask> schedule) in schedules)
        {
            foreach (ScheduledTask line in schedule)
            {
                string estimated = problem.IsEstimated(line) ? "yes" : "no";
                yield return Trim([key, line.Task, Crew.Label(line.Resources), line.Start, line.End, problem.TaskOf(line).Name, estimated]);
            }
        }
    }
}
