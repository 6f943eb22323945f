namespace Calb.Model;

/// <summary>The station without its cobots, against which savings are measured.</summary>
internal static class ManualWork
{
    /// <summary>The problem with only its operators and without pins, or null when some task needs a cobot.</summary>
    public static Problem? Of(Problem problem)
    {
        HashSet<string> operators = [.. problem.Resources.Where(resource => resource.Kind == ResourceKind.Operator).Select(resource => resource.Name)];
        AssemblyTask[] tasks =
            [.. problem.Tasks.Select(task => task with { Ways = [.. task.Ways.Where(way => way.Resources.All(operators.Contains))], Pin = [], Current = [] })];
        return tasks.Any(task => task.Ways.Count == 0) ? null
            : new Problem(problem.Resources.Where(resource => operators.Contains(resource.Name)), tasks) { Unit = problem.Unit };
    }

    /// <summary>The time that the first operator needs for every task alone, waits apart; null when there is a task that they cannot do.</summary>
    public static decimal? OperatorTime(Problem problem)
    {
        if (problem.Resources.FirstOrDefault(resource => resource.Kind == ResourceKind.Operator) is not { } first)
            return null;
        string[] alone = [first.Name];
        decimal? total = 0;
        foreach (AssemblyTask task in problem.Tasks)
            total += task.WayOf(alone)?.Time;
        return total;
    }
}
