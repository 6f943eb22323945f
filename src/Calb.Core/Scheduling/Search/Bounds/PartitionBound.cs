namespace Calb.Scheduling.Search.Bounds;

/// <summary>
/// The best split of the jobs between the two resources when precedence is ignored. Every schedule is such a split, and no
/// shorter than its larger load. Dynamic programming keeps the pairs of loads that no other pair beats on both resources.
/// </summary>
internal static class PartitionBound
{
    /// <summary>The bound, or <paramref name="upper"/> if no split is below that; null when it would take more than <paramref name="effort"/> steps.</summary>
    public static long? Solve(LoadBound load, long upper, long effort)
    {
        // Waste only grows as jobs leave their usual ways, so a pair whose weighted load has passed this leads nowhere.
        long most = (upper - 1) * LoadBound.One;
        long floor = LoadBound.Ceiling(load.Work);
        List<Loads> front = [new(load.UsualLoad0, load.UsualLoad1)], before = [], merged = [];
        long best = Math.Min(upper, Math.Max(load.UsualLoad0, load.UsualLoad1));
        foreach ((int job, long waste) in Flexibility.JobsByWaste(load))
        {
            if (best <= floor || load.Work + waste > most)
                break;
            before.Clear();
            before.AddRange(front);
            for (int way = 0; way < Section.WayCount; way++)
            {
                if (way == load.UsualWays[job] || !load.IsPossible(job, way))
                    continue;
                if ((effort -= front.Count + before.Count) < 0)
                    return null;
                (long extra0, long extra1) = (load.ExtraLoad(job, way, 0), load.ExtraLoad(job, way, 1));
                merged.Clear();
                for (int kept = 0, moved = 0; kept < front.Count || moved < before.Count;)
                {
                    Loads shifted = moved < before.Count ? new(before[moved].Load0 + extra0, before[moved].Load1 + extra1) : new(long.MaxValue, 0);
                    bool takeKept = kept < front.Count && front[kept].Precedes(shifted);
                    (long load0, long load1) = takeKept ? front[kept++] : shifted;
                    moved += takeKept ? 0 : 1;
                    if (load.Weigh(load0, load1) > most || (merged.Count > 0 && merged[^1].Load1 <= load1))
                        continue;
                    merged.Add(new Loads(load0, load1));
                    best = Math.Min(best, Math.Max(load0, load1));
                }

                (front, merged) = (merged, front);
            }

            most = (best - 1) * LoadBound.One;
        }

        return best;
    }

    private readonly record struct Loads(long Load0, long Load1)
    {
        public bool Precedes(Loads other) => Load0 < other.Load0 || (Load0 == other.Load0 && Load1 <= other.Load1);
    }
}
