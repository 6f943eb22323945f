using System.Numerics;

namespace Calb.Scheduling.Search.Bounds;

/// <summary>
/// A task's tail is time that must pass between its end and the makespan. All its descendants start after it ends, so the tail
/// is at least the longest path through them, and at least their load bound.
/// </summary>
internal static class TailBound
{
    /// <summary>Summing over every task's descendants takes quadratic time, and adds little on sections larger than this.</summary>
    private const int MostTasksForLoads = 2_000;

    public static long[] Tails(Section section, Graph graph, long weight)
    {
        BitMatrix? descendants = section.Count > MostTasksForLoads ? null : graph.Descendants();
        var costs = new (long Weighted, long Only0, long Only1)[section.Count];
        for (int task = 0; task < costs.Length; task++)
            costs[task] = (Cost(section, task, weight), Cost(section, task, LoadBound.One), Cost(section, task, 0));

        var tails = new long[section.Count];
        for (int at = tails.Length - 1; at >= 0; at--)
        {
            int task = graph.Order[at];
            foreach (int next in graph.Successors[task])
                tails[task] = Math.Max(tails[task], section.ShortestTime(next) + tails[next]);
            if (descendants is null)
                continue;

            long weighted = 0, only0 = 0, only1 = 0;
            Span<ulong> row = descendants.Row(task);
            for (int word = 0; word < row.Length; word++)
            {
                for (ulong bits = row[word]; bits != 0; bits &= bits - 1)
                {
                    ref (long Weighted, long Only0, long Only1) cost = ref costs[(word << 6) + BitOperations.TrailingZeroCount(bits)];
                    (weighted, only0, only1) = (weighted + cost.Weighted, only0 + cost.Only0, only1 + cost.Only1);
                }
            }

            tails[task] = Math.Max(tails[task], LoadBound.Ceiling(Math.Max(weighted, Math.Max(only0, only1))));
        }

        return tails;
    }

    private static long Cost(Section section, int task, long weight)
    {
        long least = long.MaxValue;
        for (int way = 0; way < Section.WayCount; way++)
        {
            if (section.Time(task, way) is >= 0 and var time)
                least = Math.Min(least, time * (way == 0 ? weight : way == 1 ? LoadBound.One - weight : LoadBound.One));
        }

        return least;
    }
}
