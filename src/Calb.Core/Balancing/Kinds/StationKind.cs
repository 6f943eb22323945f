namespace Calb.Balancing.Kinds;

/// <summary>How a load does at a station.</summary>
/// <param name="Makespan">When its last task and wait end.</param>
/// <param name="Excess">Zero if the station can take it at some cycle time. Otherwise as in <see cref="ILoadRule"/>.</param>
internal readonly record struct LoadTiming(long Makespan, double Excess);

/// <summary>
/// A kind of station: an operator alone, or one with a cobot. It knows which ways it offers, and schedules a load.
/// It keeps its working arrays between calls, so each thread needs its own.
/// </summary>
internal sealed class StationKind
{
    private readonly LineInstance line;
    private readonly int[][] ways;

    /// <summary>When each task's wait ends, and when each zone is free. Both are all zero between calls.</summary>
    private readonly long[] releases, zoneEnds;

    public StationKind(LineInstance line, bool hasCobot)
    {
        this.line = line;
        HasCobot = hasCobot;
        int[] offered = hasCobot ? [Ways.Operator, Ways.Cobot, Ways.Joint] : [Ways.Operator];
        ways = new int[line.Count][];
        for (int task = 0; task < line.Count; task++)
            ways[task] = Array.FindAll(offered, way => line.Time(task, way) != Ways.Never);
        releases = new long[line.Count];
        zoneEnds = new long[line.ZoneCount];
    }

    public bool HasCobot { get; }

    /// <summary>Whether a load takes as long in any order that keeps the precedence.</summary>
    public bool IsOrderFree => !HasCobot && !line.HasWaits;

    /// <summary>The ways in which it can do a task. There may be none.</summary>
    public int[] WaysOf(int task) => ways[task];

    /// <summary>Starts each task of a load as soon as those before it allow.</summary>
    /// <param name="load">In an order that keeps the precedence. A task without a way here counts as an excess.</param>
    public LoadTiming Time(ReadOnlySpan<Move> load)
    {
        double excess = 0;
        foreach (Move move in load)
            excess += ways[move.Task].Length == 0 ? 1 : 0;
        foreach (ILoadRule rule in line.LoadRules)
            excess += rule.Excess(load);
        return new LoadTiming(IsOrderFree ? Sum(load) : Schedule(load), excess);
    }

    private long TimeOf(Move move) =>
        ways[move.Task].Length == 0 ? line.Shortest[move.Task] : line.Time(move.Task, move.Way);

    private long Sum(ReadOnlySpan<Move> load)
    {
        long sum = 0;
        foreach (Move move in load)
            sum += TimeOf(move);
        return sum;
    }

    private long Schedule(ReadOnlySpan<Move> load)
    {
        long operatorFree = 0, cobotFree = 0, makespan = 0;
        int[][] predecessors = line.Graph.Predecessors;
        foreach (Move move in load)
        {
            bool takesOperator = move.Way != Ways.Cobot, takesCobot = move.Way != Ways.Operator;
            long start = Math.Max(takesOperator ? operatorFree : 0, takesCobot ? cobotFree : 0);
            foreach (int before in predecessors[move.Task])
                start = Math.Max(start, releases[before]);
            foreach (int zone in line.Zones[move.Task])
                start = Math.Max(start, zoneEnds[zone]);

            long end = start + TimeOf(move);
            operatorFree = takesOperator ? end : operatorFree;
            cobotFree = takesCobot ? end : cobotFree;
            foreach (int zone in line.Zones[move.Task])
                zoneEnds[zone] = end;
            releases[move.Task] = end + line.Waits[move.Task];
            makespan = Math.Max(makespan, releases[move.Task]);
        }

        foreach (Move move in load)
        {
            releases[move.Task] = 0;
            foreach (int zone in line.Zones[move.Task])
                zoneEnds[zone] = 0;
        }

        return makespan;
    }
}
