using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>When each resource is done if a load's tasks are simply appended in the order in which they joined.</summary>
internal readonly record struct AppendedEnds(long Operator, long Cobot)
{
    /// <summary>For a load that does not fit so, or whose rules appending does not cover. Only a station test can tell.</summary>
    public static AppendedEnds Unknown => new(-1, -1);

    public bool Fits => Operator >= 0;
}

/// <summary>The cheapest schedule of a growing load. Where it fits the cycle, the load needs no station test.</summary>
internal sealed class AppendedSchedule(LineInstance line, Filling filling, Load load)
{
    /// <summary>For each task of the load, its end, and the longest chain of the load's tasks up to that end.</summary>
    private readonly long[] ends = new long[line.Count], chains = new long[line.Count];

    /// <summary>Appends a task. False when a chain of the load is longer than the cycle, so that no order can fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Append(Move move, long time, ref AppendedEnds free)
    {
        bool takesOperator = move.Way != Ways.Cobot, takesCobot = move.Way != Ways.Operator;
        long start = Math.Max(takesOperator ? free.Operator : 0, takesCobot ? free.Cobot : 0);
        long chain = 0;
        foreach (int before in filling.End.Before[move.Task])
        {
            if (load.Contains(before))
            {
                start = Math.Max(start, ends[before]);
                chain = Math.Max(chain, chains[before]);
            }
        }

        long end = start + time;
        ends[move.Task] = end;
        chains[move.Task] = chain + time;
        free = !free.Fits || end > filling.Cycle ? AppendedEnds.Unknown
            : new AppendedEnds(takesOperator ? end : free.Operator, takesCobot ? end : free.Cobot);
        return chains[move.Task] <= filling.Cycle;
    }
}
