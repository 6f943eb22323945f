namespace Calb.Model;

/// <summary>Disjoint sets of tasks, which start with one task each.</summary>
internal sealed class TaskSets
{
    private readonly int[] leader;

    public TaskSets(int count) => leader = [.. Enumerable.Range(0, count)];

    public void Join(int a, int b) => leader[Find(a)] = Find(b);

    /// <summary>The sets of two or more tasks, each in rising order, and by their first tasks.</summary>
    public int[][] Groups() => [.. Enumerable.Range(0, leader.Length).GroupBy(Find).Select(group => group.ToArray()).Where(group => group.Length > 1)];

    private int Find(int task)
    {
        while (leader[task] != task)
            task = leader[task] = leader[leader[task]];
        return task;
    }
}
