namespace Calb.Scheduling;

/// <summary>When one resource or zone is taken: stretches in order that do not overlap.</summary>
/// <param name="hasInstants">A task of zero time fits between two tasks that touch, so their stretches then stay apart.</param>
/// <param name="lookBack">How many of the last stretches a task may go in front of.</param>
internal sealed class Occupancy(bool hasInstants, int lookBack = int.MaxValue)
{
    private (long Start, long End)[] stretches = new (long, long)[4];
    private int count;

    /// <summary>When the last stretch ends.</summary>
    public long End { get; private set; }

    public static bool HasInstants(Instance instance)
    {
        foreach (TickWay[] ways in instance.Ways)
        {
            foreach (TickWay way in ways)
            {
                if (way.Time == 0)
                    return true;
            }
        }

        return false;
    }

    public void Clear() => (count, End) = (0, 0);

    /// <summary>The first start from <paramref name="start"/> on that leaves room for this much time.</summary>
    public long FirstGap(long start, long time)
    {
        if (start >= End)
            return start;
        if (count > lookBack)
            start = Math.Max(start, stretches[count - lookBack - 1].End);
        for (int at = FirstEndingAfter(start); at < count && stretches[at].Start < start + time; at++)
            start = stretches[at].End;
        return start;
    }

    public void Take(long start, long end)
    {
        int at = start >= End ? count : FirstEndingAfter(start);
        End = Math.Max(End, end);
        if (!hasInstants && at > 0 && stretches[at - 1].End == start)
        {
            stretches[at - 1].End = end;
            return;
        }

        if (count == stretches.Length)
            Array.Resize(ref stretches, 2 * count);
        if (at < count)
            Array.Copy(stretches, at, stretches, at + 1, count - at);
        stretches[at] = (start, end);
        count++;
    }

    private int FirstEndingAfter(long time)
    {
        int low = Math.Max(0, count - lookBack), high = count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = stretches[middle].End > time ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
