namespace Calb.Model;

/// <summary>Precedence arcs between tasks that are numbered from 0. Nothing here recurses, so chains of any length are safe.</summary>
internal sealed class Graph
{
    /// <summary>Up to this many tasks, sorting by insertion is as quick as the runtime's sort, which has to be compiled first.</summary>
    private const int MostForInsertion = 32;

    private long orderedPairs = -1;

    /// <param name="predecessors">The distinct direct predecessors of each task.</param>
    public Graph(int[][] predecessors)
    {
        Predecessors = predecessors;
        int count = predecessors.Length;
        var pending = new int[count];
        foreach (int[] before in predecessors)
        {
            ArcCount += before.Length;
            foreach (int task in before)
                pending[task]++;
        }

        Successors = new int[count][];
        for (int task = 0; task < count; task++)
            Successors[task] = pending[task] == 0 ? [] : new int[pending[task]];
        for (int task = count - 1; task >= 0; task--)
        {
            foreach (int before in predecessors[task])
                Successors[before][--pending[before]] = task;
        }

        Order = Sort(pending);
    }

    private Graph(int[][] predecessors, int[][] successors, int[] order, int arcCount) =>
        (Predecessors, Successors, Order, ArcCount) = (predecessors, successors, order, arcCount);

    public int Count => Predecessors.Length;

    public int ArcCount { get; }

    public int[][] Predecessors { get; }

    public int[][] Successors { get; }

    /// <summary>The tasks, each after its predecessors. Tasks on or behind a loop are missing from it.</summary>
    public int[] Order { get; }

    /// <summary>The share of task pairs that no path orders, or null for one task.</summary>
    public double? Parallelism
    {
        get
        {
            if (orderedPairs < 0)
                orderedPairs = Descendants().Count();
            long pairs = (long)Count * (Count - 1) / 2;
            return pairs == 0 ? null : (double)(pairs - orderedPairs) / pairs;
        }
    }

    /// <summary>The graph with every arc turned round.</summary>
    public Graph Reversed()
    {
        int[] order = [.. Order];
        Array.Reverse(order);
        return new Graph(Successors, Predecessors, order, ArcCount);
    }

    /// <summary>Row i holds every task that must follow task i, directly or not.</summary>
    public BitMatrix Descendants()
    {
        var closure = new BitMatrix(Count, Count);
        for (int at = Order.Length - 1; at >= 0; at--)
        {
            int task = Order[at];
            foreach (int next in Successors[task])
            {
                if (closure[task, next])
                    continue;
                closure.Set(task, next);
                closure.Merge(task, next);
            }
        }

        return closure;
    }

    /// <summary>The tasks by a key for each, and as in <see cref="Order"/> where the keys are equal.</summary>
    /// <param name="keys">Each, times <see cref="ProblemLimits.Tasks"/>, must fit in 63 bits. The limits ensure that for up to twice a sum of times.</param>
    public int[] OrderBy(long[] keys)
    {
        int[] sorted = [.. Order];
        if (Count > MostForInsertion)
        {
            var distinct = new long[Count];
            for (int at = 0; at < Count; at++)
                distinct[at] = (keys[Order[at]] * ProblemLimits.Tasks) + at;
            Array.Sort(distinct, sorted);
            return sorted;
        }

        for (int at = 1; at < Count; at++)
        {
            for (int to = at; to > 0 && keys[sorted[to - 1]] > keys[sorted[to]]; to--)
                (sorted[to - 1], sorted[to]) = (sorted[to], sorted[to - 1]);
        }

        return sorted;
    }

    /// <summary>Each task's predecessors, without those that it also follows by way of another.</summary>
    /// <param name="descendants">What <see cref="Descendants"/> gives, if the caller has it already.</param>
    public int[][] NeededPredecessors(BitMatrix? descendants = null)
    {
        descendants ??= Descendants();
        return Array.ConvertAll(Predecessors, direct => Array.FindAll(direct, before => !Array.Exists(direct, other => descendants[before, other])));
    }

    /// <summary>Loops that share no task, each in the order of its arcs from its lowest task. Empty when the graph has none.</summary>
    public List<int[]> Loops()
    {
        List<int[]> loops = [];
        if (Order.Length == Count)
            return loops;

        // A depth-first walk along the arcs; an arc back into the path closes a loop, which then leaves the graph.
        var depth = new int[Count];
        var nextArc = new int[Count];
        const int Done = -1;
        List<int> path = [];
        for (int root = 0; root < Count; root++)
        {
            if (depth[root] != 0)
                continue;
            path.Add(root);
            depth[root] = 1;
            while (path.Count > 0)
            {
                int task = path[^1];
                int keep = path.Count - 1;
                if (nextArc[task] < Successors[task].Length)
                {
                    int next = Successors[task][nextArc[task]++];
                    if (depth[next] == 0)
                    {
                        path.Add(next);
                        depth[next] = path.Count;
                        continue;
                    }

                    if (depth[next] == Done)
                        continue;
                    keep = depth[next] - 1;
                    List<int> loop = path[keep..];
                    int lowest = loop.IndexOf(loop.Min());
                    loops.Add([.. loop[lowest..], .. loop[..lowest]]);
                }

                for (int at = keep; at < path.Count; at++)
                    depth[path[at]] = Done;
                path.RemoveRange(keep, path.Count - keep);
            }
        }

        return loops;
    }

    private int[] Sort(int[] pending)
    {
        var order = new int[Count];
        int sorted = 0;
        for (int task = 0; task < Count; task++)
        {
            pending[task] = Predecessors[task].Length;
            if (pending[task] == 0)
                order[sorted++] = task;
        }

        for (int at = 0; at < sorted; at++)
        {
            foreach (int next in Successors[order[at]])
            {
                if (--pending[next] == 0)
                    order[sorted++] = next;
            }
        }

        return sorted == Count ? order : order[..sorted];
    }
}
