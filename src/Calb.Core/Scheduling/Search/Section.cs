namespace Calb.Scheduling.Search;

/// <summary>Tasks for two resources. The search works on these.</summary>
/// <param name="Times">At task × <see cref="WayCount"/> + way.</param>
/// <param name="Graph">The precedence arcs.</param>
/// <param name="Zones">Each task's zones, or no entries at all when no task has one.</param>
/// <param name="Groups">The sets of tasks that same_as ties to one way.</param>
internal sealed record Section(long[] Times, Graph Graph, int[][] Zones, int[][] Groups)
{
    /// <summary>The ways are 0 and 1, for one resource alone, and <see cref="Joint"/>.</summary>
    public const int WayCount = 3;
    public const int Joint = 2;
    public const long Impossible = -1;

    public int Count => Graph.Count;

    public bool HasZones => Zones.Length > 0;

    /// <summary>Some of a station's tasks, with the arcs among them.</summary>
    /// <param name="instance">A station with one or two resources and no waits.</param>
    /// <param name="tasks">A stretch of its tasks, in an order that keeps precedence, that cuts no group.</param>
    /// <param name="position">Where each task of the instance stands in that order.</param>
    public static Section Of(Instance instance, int[] tasks, int[] position)
    {
        var times = new long[tasks.Length * WayCount];
        Array.Fill(times, Impossible);
        var predecessors = new int[tasks.Length][];
        int first = position[tasks[0]];
        for (int task = 0; task < tasks.Length; task++)
        {
            foreach (TickWay way in instance.Ways[tasks[task]])
                times[(task * WayCount) + WayOf(way)] = way.Time;
            predecessors[task] = Renumber(instance.Graph.Predecessors[tasks[task]], position, first, tasks.Length);
        }

        return new Section(times, new Graph(predecessors),
            instance.ZoneCount == 0 ? [] : Array.ConvertAll(tasks, task => instance.Zones[task]),
            instance.Groups.Length == 0 ? []
                : [.. instance.Groups.Select(group => Renumber(group, position, first, tasks.Length)).Where(group => group.Length > 0)]);
    }

    public static int WayOf(TickWay way) => way.Resources.Length > 1 ? Joint : way.Resources[0];

    /// <summary>The new numbers of those tasks whose positions lie in the stretch of <paramref name="count"/> from <paramref name="first"/>.</summary>
    public static int[] Renumber(int[] tasks, int[] position, int first, int count)
    {
        int[] inside = tasks.Length == 0 ? [] : new int[tasks.Length];
        int found = 0;
        foreach (int task in tasks)
        {
            if ((uint)(position[task] - first) < (uint)count)
                inside[found++] = position[task] - first;
        }

        return found == inside.Length ? inside : inside[..found];
    }

    public long Time(int task, int way) => Times[(task * WayCount) + way];

    /// <summary>Read as unsigned, an impossible way is the longest.</summary>
    public long ShortestTime(int task) => (long)Math.Min(Math.Min((ulong)Time(task, 0), (ulong)Time(task, 1)), (ulong)Time(task, Joint));
}
