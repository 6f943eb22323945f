namespace Calb.Scheduling.Search.Beam;

/// <summary>
/// Keeps same_as. While a group is partly started, a state's set also holds a mark for the way that the group took, so states
/// that differ in it are never compared. The mark goes when the group's last task starts.
/// </summary>
internal sealed class Ties
{
    public const int Free = -1;
    private readonly int[][] groups;
    private readonly int[] groupOf;
    private readonly int firstMark;

    public Ties(int taskCount, int[][] groups)
    {
        this.groups = groups;
        firstMark = taskCount;
        groupOf = new int[taskCount];
        Array.Fill(groupOf, -1);
        for (int group = 0; group < groups.Length; group++)
        {
            foreach (int task in groups[group])
                groupOf[task] = group;
        }
    }

    public int MarkCount => groups.Length * Section.WayCount;

    public bool IsTied(int task) => groupOf[task] >= 0;

    /// <summary>The way that the task's group has taken, or <see cref="Free"/>.</summary>
    public int WayOf(ReadOnlySpan<ulong> started, int task)
    {
        for (int way = 0; IsTied(task) && way < Section.WayCount; way++)
        {
            if (Bits.Has(started, Mark(task, way)))
                return way;
        }

        return Free;
    }

    /// <summary>The mark that starting the task sets or clears, or -1 when it leaves the marks alone.</summary>
    public int MarkChangedBy(ReadOnlySpan<ulong> started, int task, int way)
    {
        if (!IsTied(task))
            return -1;
        if (!Bits.Has(started, Mark(task, way)))
            return Mark(task, way);
        foreach (int other in groups[groupOf[task]])
        {
            if (other != task && !Bits.Has(started, other))
                return -1;
        }

        return Mark(task, way);
    }

    private int Mark(int task, int way) => firstMark + (groupOf[task] * Section.WayCount) + way;
}
