namespace Calb.Model;

/// <summary>The ways that pins and same_as leave to each task.</summary>
internal sealed class AllowedWays
{
    public AllowedWays(Problem problem)
    {
        IReadOnlyList<AssemblyTask> tasks = problem.Tasks;
        Ways = new IReadOnlyList<Way>[tasks.Count];
        bool linked = false;
        for (int at = 0; at < tasks.Count; at++)
        {
            AssemblyTask task = tasks[at];
            Ways[at] = task.Pin.Count > 0 && task.WayOf(task.Pin) is { } pinned ? [pinned] : task.Ways;
            linked |= task.SameAs.Count > 0;
        }

        Groups = linked ? FindGroups(problem) : [];
        foreach (int[] group in Groups)
        {
            Way[] common = [.. Ways[group[0]].Where(way => group.All(task => Ways[task].Any(other => other.IsDoneBy(way.Resources))))];
            foreach (int task in group)
                Ways[task] = [.. common.Select(way => Ways[task].First(own => own.IsDoneBy(way.Resources)))];
        }
    }

    /// <summary>Each task's ways. The tasks of a group list the same crews in the same order, and none when they have no crew in common.</summary>
    public IReadOnlyList<Way>[] Ways { get; }

    /// <summary>The sets of two or more tasks that same_as ties together, directly or not.</summary>
    public int[][] Groups { get; }

    private static int[][] FindGroups(Problem problem)
    {
        var sets = new TaskSets(problem.Tasks.Count);
        for (int task = 0; task < problem.Tasks.Count; task++)
        {
            foreach (string other in problem.Tasks[task].SameAs)
                sets.Join(task, problem.IndexOfTask(other));
        }

        return sets.Groups();
    }
}
