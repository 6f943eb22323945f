namespace Calb.Balancing.Search;

/// <summary>The line as seen from one of its ends. From the far end every arc is turned round.</summary>
internal sealed class LineEnd
{
    private readonly BitMatrix? replaces;

    private LineEnd(LineInstance line, Graph graph, bool isFront, BitMatrix? later, BitMatrix? earlier)
    {
        (IsFront, Order, Earlier) = (isFront, graph.Order, earlier);
        int count = line.Count;
        var followers = new int[count];
        WorkBehind = new double[count];
        for (int task = 0; later is not null && task < count; task++)
        {
            for (int other = 0; other < count; other++)
            {
                if (later[task, other])
                    (followers[task], WorkBehind[task]) = (followers[task] + 1, WorkBehind[task] + line.Shortest[other]);
            }
        }

        double most = 1;
        foreach (double work in WorkBehind)
            most = Math.Max(most, work);
        for (int task = 0; task < count; task++)
            WorkBehind[task] /= most;

        int Compare(int a, int b) =>
            line.Time(a, Ways.Operator) != line.Time(b, Ways.Operator) ? line.Time(b, Ways.Operator).CompareTo(line.Time(a, Ways.Operator))
            : followers[a] != followers[b] ? followers[b] - followers[a] : a - b;
        LongestFirst = [.. Order];
        Array.Sort(LongestFirst, Compare);
        Before = graph.Predecessors;
        After = Array.ConvertAll(graph.Successors, next => (int[])next.Clone());
        Twins = new int[count][];
        replaces = later is null || line.HasWaits ? null : new BitMatrix(count, count);
        List<int> twins = [];
        for (int at = 0; at < count; at++)
        {
            int task = LongestFirst[at];
            Array.Sort(After[task], Compare);
            twins.Clear();
            for (int before = 0; replaces is not null && before < at; before++)
            {
                int other = LongestFirst[before];
                if (!line.IsPlain[task] || !line.IsPlain[other] || !FitsInPlaceOf(line, task, other) || later![other, task] || !later.IsSubset(task, other))
                    continue;
                replaces.Set(other, task);
                if (FitsInPlaceOf(line, other, task))
                    twins.Add(other);
            }

            Twins[task] = [.. twins];
        }
    }

    public bool IsFront { get; }

    /// <summary>The tasks, each after those before it.</summary>
    public int[] Order { get; }

    public int[] LongestFirst { get; }

    public int[][] Before { get; }

    /// <summary>Each task's direct followers, longest first.</summary>
    public int[][] After { get; }

    /// <summary>Row i holds all tasks that come before task i. Null for a very large line.</summary>
    public BitMatrix? Earlier { get; }

    /// <summary>The time of all the tasks that come after each task, as a share of the most that any has.</summary>
    public double[] WorkBehind { get; }

    /// <summary>For each task, those that can replace it and have exactly its times.</summary>
    public int[][] Twins { get; }

    public static (LineEnd Front, LineEnd Back) Both(LineInstance line)
    {
        Graph graph = line.Graph;
        if (line.Count > line.Thresholds.MostTasksForPairs)
        {
            line.Took?.Invoke(LinePath.NoPairs);
            return (new LineEnd(line, graph, true, null, null), new LineEnd(line, graph.Reversed(), false, null, null));
        }

        BitMatrix later = graph.Descendants(), earlier = graph.Reversed().Descendants();
        graph = new Graph(graph.NeededPredecessors(later));
        return (new LineEnd(line, graph, true, later, earlier), new LineEnd(line, graph.Reversed(), false, earlier, later));
    }

    /// <summary>
    /// Jackson's rule, for tasks with several ways. If <paramref name="task"/> is at this station and <paramref name="other"/> at a later one,
    /// the task can take the other's place there: it is no longer in any way, and all that follows it also follows the other.
    /// The relation follows <see cref="LongestFirst"/>, so exchanges cannot go round in a circle.
    /// </summary>
    public bool Replaces(int other, int task) => replaces is not null && replaces[other, task];

    private static bool FitsInPlaceOf(LineInstance line, int task, int other) =>
        line.Time(task, Ways.Operator) <= line.Time(other, Ways.Operator) && line.Time(task, Ways.Cobot) <= line.Time(other, Ways.Cobot)
        && line.Time(task, Ways.Joint) <= line.Time(other, Ways.Joint);
}
