using System.Numerics;
using Calb.Engines;

namespace Calb.Analysis.Generating;

/// <summary>Grows a precedence graph, arc by arc, until it orders exactly the wanted number of task pairs. Arcs go from lower tasks to higher.</summary>
internal sealed class RandomGraph
{
    /// <summary>A braided graph links a task to one of this many of its nearest free partners.</summary>
    private const int Nearest = 3;

    private readonly int count;
    private readonly SeededRandom random;

    /// <summary>For each task, itself and all that must come before it; and itself and all that must come after it.</summary>
    private readonly BitMatrix before, after;
    private readonly List<int> members = [];

    /// <summary>The pairs that are still to be ordered.</summary>
    private long missing;

    private RandomGraph(int count, long orderedPairs, SeededRandom random)
    {
        (this.count, missing, this.random) = (count, orderedPairs, random);
        (before, after) = (new BitMatrix(count, count), new BitMatrix(count, count));
        for (int task = 0; task < count; task++)
        {
            before.Set(task, task);
            after.Set(task, task);
        }
    }

    /// <summary>The direct predecessors of each task, without any that others imply.</summary>
    public static int[][] Draw(int count, long orderedPairs, SeededRandom random, CancellationToken cancellation)
    {
        var graph = new RandomGraph(count, orderedPairs, random);
        var shape = (GraphShape)random.Below((int)GraphShape.Layers + 1);
        int width = (int)Math.Clamp((long)count * (count - 1) / 2 / Math.Max(1, orderedPairs), 1, count);
        foreach ((int from, int to) in random.Shuffled(Skeleton.Arcs(shape, count, width, random)))
            graph.TryAdd(from, to);
        graph.Fill(nearby: shape is GraphShape.Braided or GraphShape.Layers, cancellation);
        return graph.DirectPredecessors();
    }

    private void Fill(bool nearby, CancellationToken cancellation)
    {
        List<int> open = [.. Enumerable.Range(0, count)];
        var later = new ulong[after.Words];
        while (missing > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            int at = random.Below(open.Count), from = open[at];
            Array.Fill(later, ulong.MaxValue);
            Array.Clear(later, 0, from >> 6);
            later[from >> 6] <<= from;
            later[^1] &= ulong.MaxValue >> -count;
            List<int> free = Members(later, after.Row(from), nearby ? Nearest : count);
            if (free.Count > 0)
                Order(from, free[random.Below(free.Count)]);
            else
                open.RemoveAt(at);
        }
    }

    /// <summary>
    /// Orders two free tasks, or, when that would order too many pairs, a pair further out. Each move keeps the pair free and orders fewer.
    /// When no move is left the arc orders that one pair alone, so every number of pairs can be reached exactly.
    /// </summary>
    private void Order(int from, int to)
    {
        while (!TryAdd(from, to))
        {
            bool earlier = random.Below(2) == 0;
            List<int> further = earlier ? Members(before.Row(from), before.Row(to)) : Members(after.Row(to), after.Row(from));
            int task = further[random.Below(further.Count)];
            (from, to) = earlier ? (task, to) : (from, task);
        }
    }

    private bool TryAdd(int from, int to)
    {
        long gain = 0;
        Span<ulong> following = after.Row(to);
        foreach (int task in Members(before.Row(from), before.Row(to)))
        {
            Span<ulong> known = after.Row(task);
            for (int word = to >> 6; word < known.Length; word++)
                gain += BitOperations.PopCount(following[word] & ~known[word]);
            if (gain > missing)
                return false;
        }

        int[] sources = [.. members];
        foreach (int task in Members(following, after.Row(from)))
            before.Merge(task, from);
        foreach (int task in sources)
            after.Merge(task, to);
        missing -= gain;
        return true;
    }

    private int[][] DirectPredecessors()
    {
        var predecessors = new int[count][];
        for (int task = 0; task < count; task++)
        {
            // Going down from the task, one that is not before a direct predecessor already found is itself direct.
            var implied = new ulong[before.Words];
            List<int> direct = [];
            for (int other = task - 1; other >= 0; other--)
            {
                if (!before[task, other] || (implied[other >> 6] >> other & 1) != 0)
                    continue;
                direct.Add(other);
                Span<ulong> row = before.Row(other);
                for (int word = 0; word <= other >> 6; word++)
                    implied[word] |= row[word];
            }

            direct.Reverse();
            predecessors[task] = [.. direct];
        }

        return predecessors;
    }

    /// <summary>The lowest tasks that are in one set but not in another. The list is reused by the next call.</summary>
    private List<int> Members(ReadOnlySpan<ulong> set, ReadOnlySpan<ulong> without, int most = int.MaxValue)
    {
        members.Clear();
        for (int word = 0; word < set.Length && members.Count < most; word++)
        {
            for (ulong bits = set[word] & ~without[word]; bits != 0 && members.Count < most; bits &= bits - 1)
                members.Add((word << 6) + BitOperations.TrailingZeroCount(bits));
        }

        return members;
    }
}
