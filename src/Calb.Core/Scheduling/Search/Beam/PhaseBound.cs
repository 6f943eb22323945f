using System.Numerics;
using Calb.Scheduling.Search.Bounds;

namespace Calb.Scheduling.Search.Beam;

/// <summary>
/// The bound of <see cref="Phases"/> for the states of one direction. Phases that a state has left behind are closed to the tasks that remain.
/// </summary>
internal sealed class PhaseBound
{
    private readonly int count;
    private readonly int[] milestones;

    /// <summary>At phase × tasks + task: the least cost from that phase on, and the least rate on each resource.</summary>
    private readonly long[] costs;
    private readonly (long On0, long On1)[] rates;

    public PhaseBound(Phases phases, Direction direction)
    {
        count = direction.Count;
        milestones = [.. phases.Milestones.Select(task => Array.IndexOf(direction.Tasks, task))];
        if (direction.IsBackward)
            Array.Reverse(milestones);
        int phaseCount = phases.Weights.Length;
        costs = new long[phaseCount * count];
        rates = new (long, long)[costs.Length];
        for (int at = 0; at < costs.Length; at++)
        {
            (int phase, int task) = (at / count, direction.Tasks[at % count]);
            (int first, int last) = phases.Ranges[task];
            (first, last) = direction.IsBackward ? (first, Math.Min(last, phaseCount - 1 - phase)) : (Math.Max(first, phase), last);
            rates[at] = (phases.Rate(0, first, last), phases.Rate(1, first, last));
            costs[at] = long.MaxValue;
            for (int way = 0; way < Section.WayCount; way++)
            {
                if (direction.Section.Time(task, way) is >= 0 and var time)
                    costs[at] = Math.Min(costs[at], time * (way == 0 ? rates[at].On0 : way == 1 ? rates[at].On1 : LoadBound.One));
            }
        }
    }

    /// <summary>The row of the tables for a state's phase, and the cost of the tasks that it has not started.</summary>
    public (int Row, long Remaining) Enter(ReadOnlySpan<ulong> started, int running)
    {
        int passed = 0;
        while (passed < milestones.Length && Bits.Has(started, milestones[passed]))
            passed++;
        int row = count * ((2 * passed) - (passed > 0 && milestones[passed - 1] == running ? 1 : 0));
        long remaining = 0;
        for (int word = 0; word << 6 < count; word++)
        {
            ulong tasks = count - (word << 6) >= 64 ? ulong.MaxValue : (1UL << count) - 1;
            for (ulong bits = ~started[word] & tasks; bits != 0; bits &= bits - 1)
                remaining += costs[row + (word << 6) + BitOperations.TrailingZeroCount(bits)];
        }

        return (row, remaining);
    }

    /// <summary>The same after starting a task. The parent's phase still holds: it can only allow more than the child's.</summary>
    public (int Row, long Remaining) Without((int Row, long Remaining) entered, int task) => (entered.Row, entered.Remaining - costs[entered.Row + task]);

    /// <summary>The weighted bound, given when each resource is free and what is running.</summary>
    public long Of((int Row, long Remaining) entered, long free0, long free1, int running)
    {
        long bound = (Math.Min(free0, free1) * LoadBound.One) + entered.Remaining;
        return running < 0 ? bound
            : bound + (free0 > free1 ? (free0 - free1) * rates[entered.Row + running].On0 : (free1 - free0) * rates[entered.Row + running].On1);
    }
}
