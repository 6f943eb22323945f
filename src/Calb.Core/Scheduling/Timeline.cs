namespace Calb.Scheduling;

/// <summary>A schedule under construction. Tasks are placed after their predecessors, and may fill earlier gaps.</summary>
internal sealed class Timeline
{
    private readonly Instance instance;
    private readonly Graph graph;
    private readonly int[] ways;
    private readonly long[] starts;

    /// <summary>When each resource and then each zone is taken.</summary>
    private readonly Occupancy[] taken;

    public Timeline(Instance instance, Graph graph)
    {
        (this.instance, this.graph) = (instance, graph);
        ways = new int[instance.TaskCount];
        starts = new long[instance.TaskCount];
        taken = new Occupancy[instance.ResourceCount + instance.ZoneCount];
        bool hasInstants = Occupancy.HasInstants(instance);
        for (int holder = 0; holder < taken.Length; holder++)
            taken[holder] = new Occupancy(hasInstants);
    }

    /// <summary>The earliest start of a task whose predecessors are all placed.</summary>
    public long EarliestStart(int task, int way)
    {
        long start = 0;
        foreach (int before in graph.Predecessors[task])
            start = Math.Max(start, starts[before] + instance.Ways[before][ways[before]].Time + instance.Waits[before]);

        TickWay chosen = instance.Ways[task][way];
        int[] zones = instance.Zones[task];
        long tried;
        do
        {
            tried = start;
            foreach (int resource in chosen.Resources)
                start = taken[resource].FirstGap(start, chosen.Time);
            foreach (int zone in zones)
                start = taken[instance.ResourceCount + zone].FirstGap(start, chosen.Time);
        }
        while (start != tried && chosen.Resources.Length + zones.Length > 1);
        return start;
    }

    public void Place(int task, int way, long start)
    {
        (ways[task], starts[task]) = (way, start);
        TickWay chosen = instance.Ways[task][way];
        foreach (int resource in chosen.Resources)
            taken[resource].Take(start, start + chosen.Time);
        foreach (int zone in instance.Zones[task])
            taken[instance.ResourceCount + zone].Take(start, start + chosen.Time);
    }

    /// <summary>The finished plan. The timeline must not be used afterwards.</summary>
    public Plan ToPlan() => new(instance, ways, starts);
}
