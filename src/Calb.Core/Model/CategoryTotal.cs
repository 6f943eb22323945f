namespace Calb.Model;

/// <summary>How much of the work is of one category. Categories that differ only in letter case are one.</summary>
/// <param name="Category">As the first such task spells it, or null for the tasks without one.</param>
/// <param name="Tasks">Their number.</param>
/// <param name="Time">The sum of their times. Joint work counts once.</param>
/// <param name="Share">That sum over the sum of all, or null if that is zero.</param>
internal sealed record CategoryTotal(string? Category, int Tasks, decimal Time, double? Share)
{
    public string Label => Category ?? "no category";

    /// <summary>By the times in a schedule. Empty if no task has a category.</summary>
    public static List<CategoryTotal> Of(Problem problem, IReadOnlyList<ScheduledTask> schedule)
    {
        if (schedule.Count == 0 || !HasAny(problem))
            return [];
        Dictionary<string, decimal> times = schedule.ToDictionary(line => line.Task, line => line.End - line.Start);
        return Of(problem, task => times.GetValueOrDefault(task.Id));
    }

    /// <summary>By the operator's times, and the first way's where an operator alone cannot do a task.</summary>
    public static List<CategoryTotal> Of(Problem problem) => !HasAny(problem) ? []
        : Of(problem, task => (task.Ways.FirstOrDefault(way => way.Resources.Count == 1 && problem.HasOperator(way.Resources)) ?? task.Ways[0]).Time);

    private static bool HasAny(Problem problem) => problem.Tasks.Any(task => task.Category is not null);

    private static List<CategoryTotal> Of(Problem problem, Func<AssemblyTask, decimal> timeOf)
    {
        decimal all = problem.Tasks.Sum(timeOf);
        return
        [
            .. problem.Tasks.GroupBy(task => task.Category, StringComparer.OrdinalIgnoreCase).OrderBy(tasks => tasks.Key is null)
                .Select(tasks => new CategoryTotal(tasks.Key, tasks.Count(), tasks.Sum(timeOf), Measures.Ratio(tasks.Sum(timeOf), all))),
        ];
    }
}
