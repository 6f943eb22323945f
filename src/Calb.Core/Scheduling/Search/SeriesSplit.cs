using System.Numerics;

namespace Calb.Scheduling.Search;

/// <summary>
/// Cuts a station wherever every task before the cut must precede every task after it. No work overlaps such a cut, so the
/// shortest makespan is the sum of the sections' own, and each section gets bounds that fit it. A same_as group is never cut.
/// </summary>
internal static class SeriesSplit
{
    public static List<(int[] Tasks, Section Section)> Sections(Instance instance, bool split)
    {
        int[] order = instance.Graph.Order;
        var position = new int[order.Length];
        for (int at = 0; at < order.Length; at++)
            position[order[at]] = at;
        var whole = Section.Of(instance, order, position);
        if (!split)
            return [(order, whole)];

        BitMatrix descendants = whole.Graph.Descendants();
        var groupEnd = new int[order.Length];
        foreach (int[] group in whole.Groups)
            groupEnd[group.Min()] = group.Max();

        List<(int[], Section)> sections = [];
        int first = 0, reach = 0;
        for (int task = 0; task < order.Length; task++)
        {
            reach = Math.Max(reach, Math.Max(groupEnd[task], LastAbsent(descendants.Row(task), order.Length)));
            if (reach > task)
                continue;
            int[] tasks = order[first..(task + 1)];
            sections.Add((tasks, tasks.Length == order.Length ? whole : Section.Of(instance, tasks, position)));
            first = task + 1;
        }

        return sections;
    }

    /// <summary>The highest task that is not in the set. There is one, since no task is its own descendant.</summary>
    private static int LastAbsent(ReadOnlySpan<ulong> set, int count)
    {
        int word = set.Length - 1;
        ulong absent = ~set[word] & (ulong.MaxValue >> -count);
        while (absent == 0)
            absent = ~set[--word];
        return (word << 6) + BitOperations.Log2(absent);
    }
}
