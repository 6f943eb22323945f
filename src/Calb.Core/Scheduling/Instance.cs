using Calb.Engines;

namespace Calb.Scheduling;

/// <summary>A way in the engines' terms.</summary>
/// <param name="Resources">Positions in <see cref="Problem.Resources"/>.</param>
/// <param name="Time">In ticks.</param>
/// <param name="Source">The way of the problem that it stands for.</param>
internal readonly record struct TickWay(int[] Resources, long Time, Way Source);

/// <summary>A problem as the engines see it: tasks, resources and zones by number, times in ticks, pins already applied.</summary>
internal sealed class Instance
{
    public Instance(Problem problem)
    {
        Problem = problem;
        var allowed = new AllowedWays(problem);
        Groups = allowed.Groups;
        Scale = ScaleOf(problem, allowed);
        Ways = new TickWay[TaskCount][];
        Waits = new long[TaskCount];
        Zones = new int[TaskCount][];
        Dictionary<string, int>? zoneIndex = null;
        for (int task = 0; task < TaskCount; task++)
        {
            Ways[task] = new TickWay[allowed.Ways[task].Count];
            for (int at = 0; at < Ways[task].Length; at++)
                Ways[task][at] = Convert(allowed.Ways[task][at]);
            Waits[task] = Scale.ToTicks(problem.Tasks[task].Wait);
            HasWaits |= Waits[task] > 0;
            IReadOnlyList<string> zones = problem.Tasks[task].Zones;
            Zones[task] = zones.Count == 0 ? [] : Number(zones, zoneIndex ??= []);
        }

        ZoneCount = zoneIndex?.Count ?? 0;
    }

    public Problem Problem { get; }

    public TimeScale Scale { get; }

    public Graph Graph => Problem.Graph;

    public int TaskCount => Problem.Tasks.Count;

    public int ResourceCount => Problem.Resources.Count;

    public int ZoneCount { get; }

    /// <summary>Each task's allowed ways. The tasks of a group list the same crews in the same order.</summary>
    public TickWay[][] Ways { get; }

    public long[] Waits { get; }

    public bool HasWaits { get; }

    /// <summary>Each task's distinct zones.</summary>
    public int[][] Zones { get; }

    /// <summary>The sets of tasks that same_as ties to one crew.</summary>
    public int[][] Groups { get; }

    /// <summary>The rules that its tasks have.</summary>
    public RuleSet Rules => (HasWaits ? RuleSet.Waits : RuleSet.None)
        | (ZoneCount > 0 ? RuleSet.Zones : RuleSet.None)
        | (Groups.Length > 0 ? RuleSet.SameAs : RuleSet.None);

    /// <summary>A group whose tasks have no crew in common, so that no schedule exists; or null.</summary>
    public int[]? ImpossibleGroup => Array.Find(Groups, group => Ways[group[0]].Length == 0);

    /// <summary>No schedule without needless idle time is longer than this.</summary>
    public long Horizon => Ways.Sum(ways => ways.Max(way => way.Time)) + Waits.Sum();

    public long ShortestTime(int task)
    {
        long shortest = long.MaxValue;
        foreach (TickWay way in Ways[task])
            shortest = Math.Min(shortest, way.Time);
        return shortest;
    }

    /// <summary>The sets of tasks that choose their way as one: each same_as group, and each other task alone.</summary>
    public int[][] Units()
    {
        var units = new int[]?[TaskCount];
        for (int task = 0; task < units.Length; task++)
            units[task] = [task];
        foreach (int[] group in Groups)
        {
            foreach (int task in group)
                units[task] = task == group[0] ? group : null;
        }

        return [.. units.OfType<int[]>()];
    }

    /// <summary>What a way takes: its resources, and then the task's zones, numbered after the resources.</summary>
    public int[] Holders(int task, int way)
    {
        int[] resources = Ways[task][way].Resources, zones = Zones[task];
        if (zones.Length == 0)
            return resources;
        int[] holders = [.. resources, .. zones];
        for (int at = resources.Length; at < holders.Length; at++)
            holders[at] += ResourceCount;
        return holders;
    }

    /// <summary>A way's time, times the weights of all that it takes.</summary>
    public double WeightedTime(int task, int way, double[] weights)
    {
        TickWay own = Ways[task][way];
        double weight = 0;
        foreach (int resource in own.Resources)
            weight += weights[resource];
        foreach (int zone in Zones[task])
            weight += weights[ResourceCount + zone];
        return weight * own.Time;
    }

    public long WayCount() => Ways.Sum(ways => (long)ways.Length);

    /// <summary>The sentence for <see cref="ImpossibleGroup"/>.</summary>
    public string WhyImpossible(int[] group) => $"Tasks {Text.List(group.Select(task => Text.Quote(Problem.Tasks[task].Id)))} "
        + "must be done by the same resources (same_as), but no way is open to all of them.";

    private static TimeScale ScaleOf(Problem problem, AllowedWays allowed)
    {
        List<decimal> values = new(4 * problem.Tasks.Count);
        for (int task = 0; task < problem.Tasks.Count; task++)
        {
            values.Add(problem.Tasks[task].Wait);
            for (int at = 0; at < allowed.Ways[task].Count; at++)
                values.Add(allowed.Ways[task][at].Time);
        }

        return new TimeScale(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(values));
    }

    private static int[] Number(IReadOnlyList<string> zones, Dictionary<string, int> index)
    {
        foreach (string zone in zones)
            index.TryAdd(zone, index.Count);
        return [.. zones.Select(zone => index[zone]).Distinct()];
    }

    private TickWay Convert(Way way)
    {
        var resources = new int[way.Resources.Count];
        for (int i = 0; i < resources.Length; i++)
            resources[i] = Problem.IndexOfResource(way.Resources[i]);
        return new TickWay(resources, Scale.ToTicks(way.Time), way);
    }
}
