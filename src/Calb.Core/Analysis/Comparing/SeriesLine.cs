using Calb.Scheduling;

namespace Calb.Analysis.Comparing;

/// <summary>The resources as stations in one order, and the allocations in which no task sits at a later station than a successor.</summary>
internal sealed class SeriesLine
{
    private readonly Instance instance;
    private readonly int count;

    /// <summary>For each task and station, the way in which that station's resource does the task alone, or -1.</summary>
    private readonly int[][] wayAt;

    /// <summary>The first task in precedence order of each task's same_as group, or the task itself. It carries the load of them all.</summary>
    private readonly int[] lead;
    private readonly long[][] loadAt;
    private readonly int[] earliest, latest;

    /// <param name="instance">The station.</param>
    /// <param name="resources">The resource of each station, in line order.</param>
    public SeriesLine(Instance instance, int[] resources)
    {
        (this.instance, count, Resources) = (instance, resources.Length, resources);
        wayAt = [.. instance.Ways.Select(ways =>
            resources.Select(resource => Array.FindIndex(ways, way => way.Resources is [var only] && only == resource)).ToArray())];
        lead = [.. Enumerable.Range(0, instance.TaskCount)];
        int[] rank = [.. lead];
        Array.Sort([.. instance.Graph.Order], rank);
        foreach (int[] group in instance.Groups)
        {
            int first = group.MinBy(task => rank[task]);
            Array.ForEach(group, task => lead[task] = first);
        }

        loadAt = [.. lead.Select(_ => new long[count])];
        for (int task = 0; task < lead.Length; task++)
        {
            for (int station = 0; station < count; station++)
                loadAt[lead[task]][station] += wayAt[task][station] is >= 0 and var way ? instance.Ways[task][way].Time : 0;
        }

        earliest = Extreme(instance.Graph, 0, 1);
        latest = Extreme(instance.Graph.Reversed(), count - 1, -1);
    }

    public int[] Resources { get; }

    /// <summary>Whether any allocation exists. If one does, so does the one with every task at its earliest station.</summary>
    public bool IsPossible => earliest.Length > 0;

    /// <summary>An allocation, as the way of each task.</summary>
    public int[] AnyAllocation() => Ways(earliest);

    /// <summary>Visits the allocations in which no load is above a limit, depth first.</summary>
    /// <param name="limit">The greatest load, in ticks.</param>
    /// <param name="steps">How much searching is allowed.</param>
    /// <param name="visit">Receives the way of each task, and says whether to go on.</param>
    /// <returns>Whether all of them were visited.</returns>
    public bool Visit(long limit, long steps, Func<int[], bool> visit)
    {
        // Tasks with one possible station are charged at once. The others need at least their least load, and all must fit in the line.
        int[] order = instance.Graph.Order;
        var loads = new long[count];
        var needed = new long[order.Length + 1];
        for (int at = order.Length - 1; at >= 0; at--)
        {
            int task = order[at];
            long least = long.MaxValue;
            for (int station = earliest[task]; station <= latest[task]; station++)
                least = wayAt[task][station] < 0 ? least : Math.Min(least, Charge(task, station));
            needed[at] = needed[at + 1] + least;
            loads[earliest[task]] += loadAt[task][earliest[task]] - Charge(task, earliest[task]);
        }

        long room = (count * limit) - loads.Sum();
        int[] stations = [.. order.Select(_ => -1)];
        for (int at = loads.Max() > limit ? -1 : 0; at >= 0; steps--)
        {
            if (steps < 0 || (at == order.Length && !visit(Ways(stations))))
                return false;
            at += at < order.Length && Advance(order[at], needed[at + 1]) ? 1 : -1;
        }

        return true;

        // Moves the task to its next station that fits, or takes it off the line when there is none.
        bool Advance(int task, long rest)
        {
            int station = stations[task] + 1;
            if (station > 0)
                Load(task, station - 1, -1);
            foreach (int before in instance.Graph.Predecessors[task])
                station = Math.Max(station, stations[before]);
            for (station = Math.Max(station, earliest[task]); station <= latest[task]; station++)
            {
                long charge = Charge(task, station);
                if (wayAt[task][station] < 0 || (lead[task] != task && stations[lead[task]] != station)
                    || loads[station] + charge > limit || charge + rest > room)
                    continue;
                Load(task, stations[task] = station, 1);
                return true;
            }

            stations[task] = -1;
            return false;
        }

        void Load(int task, int station, int sign) =>
            (loads[station], room) = (loads[station] + (sign * Charge(task, station)), room - (sign * Charge(task, station)));
    }

    private long Charge(int task, int station) => earliest[task] == latest[task] ? 0 : loadAt[task][station];

    private int[] Ways(int[] stations) => [.. stations.Select((station, task) => wayAt[task][station])];

    /// <summary>Starts every task at one end of the line and moves it on only when a rule forces that. Empty when one is pushed off the far end.</summary>
    private int[] Extreme(Graph graph, int end, int step)
    {
        var moves = new int[graph.Count];
        for (bool moved = true; moved;)
        {
            moved = false;
            foreach (int task in graph.Order)
            {
                int move = Math.Max(moves[task], moves[lead[task]]);
                foreach (int before in graph.Predecessors[task])
                    move = Math.Max(move, moves[before]);
                while (move < count && wayAt[task][end + (step * move)] < 0)
                    move++;
                if (move == count)
                    return [];
                moved |= move > Math.Min(moves[task], moves[lead[task]]);
                moves[task] = moves[lead[task]] = move;
            }
        }

        return [.. moves.Select(move => end + (step * move))];
    }
}
