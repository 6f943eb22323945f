using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>
/// The most weight that the candidates from each position on can add to a load, for each amount of time left: a knapsack over
/// their forest. At a cobot station each resource has a table of its own, in which the other one works for free; a joint task's
/// weight is split between the two. Every real load is a solution of both, so their sum is an upper bound.
/// </summary>
internal sealed class FillTable
{
    private const int Unreachable = -(1 << 30);
    private int[] byOperator = [], byCobot = [];
    private long[] totals = [];
    private int cells, shift;
    private bool cobot;

    /// <summary>Builds the table, and returns the effort in steps of the search.</summary>
    /// <param name="candidates">The forest.</param>
    /// <param name="limits">The times and the cycle time.</param>
    /// <param name="weights">Each task's weight.</param>
    /// <param name="ceiling">No load weighs more.</param>
    /// <param name="cobotShare">The cobot's part of a joint task's weight, or null for a manual station.</param>
    /// <param name="resolution">A cell stands for 2 to this power ticks.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Build(Candidates candidates, Weights limits, int[] weights, int ceiling, double? cobotShare, int resolution)
    {
        (shift, cells, cobot) = (resolution, (int)(limits.Target.Cycle >> resolution) + 1, cobotShare is not null);
        int count = candidates.Count, size = (count + 1) * cells;
        if (byOperator.Length < size)
            byOperator = new int[size * 3 / 2];
        if (cobot && byCobot.Length < size)
            byCobot = new int[size * 3 / 2];
        if (totals.Length <= count)
            totals = new long[(2 * count) + 1];
        totals[count] = 0;
        Row(byOperator, count).Clear();
        if (cobot)
            Row(byCobot, count).Clear();
        for (int at = count - 1; at >= 0; at--)
        {
            int task = candidates.Tasks[at], weight = weights[task], part = (int)(weight * cobotShare.GetValueOrDefault());
            ReadOnlySpan<long> times = limits.Times.AsSpan(task * Ways.Count, Ways.Count);
            totals[at] = totals[at + 1] + weight;
            Start(byOperator, candidates, at);
            Offer(byOperator, at, times[Ways.Operator], weight, ceiling);
            if (!cobot)
                continue;
            Offer(byOperator, at, times[Ways.Joint], weight - part, ceiling);
            Offer(byOperator, at, times[Ways.Cobot] == Ways.Never ? Ways.Never : 0, 0, ceiling);
            Start(byCobot, candidates, at);
            Offer(byCobot, at, times[Ways.Cobot], weight, ceiling);
            Offer(byCobot, at, times[Ways.Joint], part, ceiling);
            Offer(byCobot, at, times[Ways.Operator] == Ways.Never ? Ways.Never : 0, 0, ceiling);
        }

        return (cobot ? 3L : 1L) * count * (cells + 40) / 128;
    }

    /// <summary>The bound. It is negative when the tasks that are due cannot all be added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Most(int at, long operatorRoom, long cobotRoom)
    {
        long most = byOperator[(at * cells) + (int)(operatorRoom >> shift)];
        return cobot ? Math.Min(totals[at], most + byCobot[(at * cells) + (int)(cobotRoom >> shift)]) : most;
    }

    private Span<int> Row(int[] table, int at) => table.AsSpan(at * cells, cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Start(int[] table, Candidates candidates, int at)
    {
        if (candidates.IsDue(candidates.Tasks[at]))
            Row(table, at).Fill(Unreachable);
        else
            Row(table, candidates.Next[at]).CopyTo(Row(table, at));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int[] table, int at, long time, int weight, int ceiling)
    {
        if (time != Ways.Never)
            Knapsack.Improve(Row(table, at), Row(table, at + 1), (int)(time >> shift), weight, ceiling);
    }
}
