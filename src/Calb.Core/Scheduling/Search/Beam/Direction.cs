using Calb.Scheduling.Search.Bounds;

namespace Calb.Scheduling.Search.Beam;

/// <summary>What starting a task in one way adds to a state.</summary>
internal struct WayCost
{
    public SideLoads SideWaste;
    public long Time;
    public long Waste;
    public long Extra0;
    public long Extra1;
    public int Job;
}

/// <summary>
/// A section read forward, or backward with every arc turned round; a schedule read backward is as long. Tasks are renumbered by
/// falling level (shortest time plus tail), so the first available task of a state is its most urgent.
/// </summary>
internal sealed class Direction
{
    public Direction(Section section, LoadBound load, bool backward, Techniques techniques)
    {
        (Section, Load, IsBackward) = (section, load, backward);
        Graph graph = backward ? section.Graph.Reversed() : section.Graph;
        long[] tails = TailBound.Tails(section, graph, load.Weight);
        Tasks = ByFallingLevel(graph, tails);
        var position = new int[Count];
        for (int task = 0; task < Count; task++)
            position[Tasks[task]] = task;

        var predecessors = new int[Count][];
        Shortest = new long[Count];
        Tails = new long[Count];
        Moves = new WayCost[Count * Section.WayCount];
        for (int task = 0; task < Count; task++)
        {
            int own = Tasks[task];
            predecessors[task] = Section.Renumber(graph.Predecessors[own], position, 0, Count);
            Shortest[task] = section.ShortestTime(own);
            Tails[task] = techniques.HasFlag(Techniques.TailBound) ? tails[own] : 0;
            for (int way = 0; way < Section.WayCount; way++)
                Moves[(task * Section.WayCount) + way] = MoveOf(own, way);
        }

        Graph = new Graph(predecessors);
        Blocks = Graph.Descendants();
        if (section.HasZones)
            BlockZones();
        Ties = section.Groups.Length == 0 ? null : new Ties(Count, Array.ConvertAll(section.Groups, group => Section.Renumber(group, position, 0, Count)));
    }

    public Section Section { get; }

    public LoadBound Load { get; }

    public bool IsBackward { get; }

    public int Count => Section.Count;

    /// <summary>The section's number for each task.</summary>
    public int[] Tasks { get; }

    public Graph Graph { get; }

    /// <summary>Row i holds the tasks that cannot start while task i runs: its descendants and the tasks of its zones.</summary>
    public BitMatrix Blocks { get; }

    public long[] Shortest { get; }

    public long[] Tails { get; }

    /// <summary>At task × <see cref="Section.WayCount"/> + way. The first task of a group to start pays for all of it.</summary>
    public WayCost[] Moves { get; }

    public Ties? Ties { get; }

    /// <summary>The length of a state's set.</summary>
    public int Words => BitMatrix.WordsFor(Count + (Ties?.MarkCount ?? 0));

    /// <summary>Set once it has shown itself stronger than the load bound.</summary>
    public PhaseBound? PhaseBound { get; set; }

    /// <summary>What the last whole pass in this direction learnt.</summary>
    public WasteAhead? Learnt { get; set; }

    /// <summary>A bonus for each task, rising with its level. Among states with much the same bound, the beam prefers those that have collected more.</summary>
    public long[] Urgency(double strength, Func<double>? noise = null)
    {
        var urgency = new long[Count];
        for (int task = 0; task < Count; task++)
            urgency[task] = (long)(strength * LoadBound.One * (Tails[task] + Shortest[task]) / Count * (noise?.Invoke() ?? 1));
        return urgency;
    }

    /// <summary>The move from a state with these tasks started. It costs only time when the task's group has already paid.</summary>
    public WayCost MoveFrom(ReadOnlySpan<ulong> started, int task, int way)
    {
        ref WayCost move = ref Moves[(task * Section.WayCount) + way];
        return Ties?.WayOf(started, task) >= 0 ? new WayCost { Time = move.Time, Job = move.Job } : move;
    }

    public IEnumerable<int[]> TasksByZone() =>
        Enumerable.Range(0, Count).SelectMany(task => Section.Zones[Tasks[task]], (task, zone) => (task, zone))
            .GroupBy(pair => pair.zone, pair => pair.task).Select(zone => zone.ToArray());

    private int[] ByFallingLevel(Graph graph, long[] tails)
    {
        var keys = new long[Count];
        for (int task = 0; task < Count; task++)
            keys[task] = -(Section.ShortestTime(task) + tails[task]);
        return graph.OrderBy(keys);
    }

    private WayCost MoveOf(int task, int way)
    {
        int job = Load.JobOf[task];
        return Section.Time(task, way) is >= 0 and var time
            ? new WayCost
            {
                Time = time,
                Job = job,
                Waste = Load.Waste(job, way),
                SideWaste = Load.SideWaste(job, way),
                Extra0 = Load.ExtraLoad(job, way, 0),
                Extra1 = Load.ExtraLoad(job, way, 1),
            }
            : new WayCost { Time = Section.Impossible };
    }

    private void BlockZones()
    {
        var members = new ulong[Blocks.Words];
        foreach (int[] zone in TasksByZone())
        {
            Array.Clear(members);
            foreach (int task in zone)
                Bits.Flip(members, task);
            foreach (int task in zone)
            {
                Span<ulong> row = Blocks.Row(task);
                for (int word = 0; word < row.Length; word++)
                    row[word] |= members[word];
            }
        }
    }
}
