namespace Calb.Documents;

/// <summary>What a list of tasks says beside each, the same in the terminal and on the work sheets.</summary>
internal static class TaskRemarks
{
    /// <param name="problem">The tasks.</param>
    /// <param name="line">A line of a checked schedule.</param>
    /// <param name="resource">The resource whose list it is, or null for a list of all.</param>
    public static List<string> Of(Problem problem, ScheduledTask line, string? resource = null)
    {
        AssemblyTask task = problem.TaskOf(line);
        List<string> remarks = [];
        if (line.Resources.Count > 1 && resource is not null)
            remarks.Add($"together with {Text.List(line.Resources.Where(name => name != resource))}");
        if (problem.IsEstimated(line))
            remarks.Add("estimated time");
        if (task.Pin.Count > 0)
            remarks.Add("pinned");
        if (task.SameAs.Count > 0)
            remarks.Add($"same as {Text.List(task.SameAs, most: 4)}");
        if (task.Zones.Count > 0)
            remarks.Add($"holds {Text.List(task.Zones, most: 4)}");
        if (task.Wait > 0)
            remarks.Add($"then a wait of {Text.Time(task.Wait, problem.Unit)}");
        return remarks;
    }

    /// <summary>The task's name with the remarks in brackets.</summary>
    public static string Beside(AssemblyTask task, List<string> remarks) =>
        remarks.Count == 0 ? task.Name ?? "" : $"{task.Name} ({string.Join(", ", remarks)})".TrimStart();
}
