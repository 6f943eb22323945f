using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>The idle time that a load leaves each resource in a cycle. Negative means that the load is too much.</summary>
internal readonly record struct Room(long Operator, long Cobot)
{
    public bool IsOverdrawn => (Operator | Cobot) < 0;

    /// <summary>Whether a task fits in some way.</summary>
    /// <param name="times">By task and then way.</param>
    /// <param name="task">The task.</param>
    /// <param name="hasCobot">Whether the station has a cobot.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Takes(long[] times, int task, bool hasCobot)
    {
        int first = task * Ways.Count;
        return times[first + Ways.Operator] <= Operator
            || (hasCobot && (times[first + Ways.Cobot] <= Cobot || times[first + Ways.Joint] <= Math.Min(Operator, Cobot)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Room Less(int way, long time) =>
        new(way == Ways.Cobot ? Operator : Operator - time, way == Ways.Operator ? Cobot : Cobot - time);
}

/// <summary>What a load comes to so far.</summary>
/// <param name="Room">The time that it leaves.</param>
/// <param name="Weight">Its weight in the tightest lane.</param>
/// <param name="Rank">How much a beam likes it.</param>
internal readonly record struct PartialLoad(Room Room, long Weight, long Rank)
{
    public static PartialLoad Empty(long cycle) => new(new Room(cycle, cycle), 0, 0);
}
