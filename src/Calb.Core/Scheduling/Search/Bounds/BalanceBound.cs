using Calb.Engines;

namespace Calb.Scheduling.Search.Bounds;

/// <summary>
/// The partition bound for every state. The load bound assumes that the two loads can be levelled for free, but whole jobs must
/// change ways to level them. This lists every set of such changes whose waste is below a cap. A schedule either makes one of
/// the listed sets among the jobs that remain, and is no shorter than the larger load that results, or wastes at least the cap.
/// </summary>
internal sealed class BalanceBound
{
    private readonly LoadBound load;
    private readonly long cap;

    /// <summary>By how much more they add to resource 0 than to resource 1.</summary>
    private readonly Change[] changes;
    private readonly long[] tilts;

    /// <param name="load">The section's jobs.</param>
    /// <param name="upper">Only schedules shorter than this matter.</param>
    /// <param name="size">The most sets to list.</param>
    public BalanceBound(LoadBound load, long upper, int size)
    {
        this.load = load;
        JobBits = new ulong[load.JobOf.Length];
        cap = Math.Max(1, ((upper - 1) * LoadBound.One) - load.Work + 1);
        List<Change> list = [default];
        ulong bit = 1;
        foreach ((int job, long waste) in Flexibility.JobsByWaste(load))
        {
            if (bit == 0 || waste >= cap)
            {
                cap = Math.Min(cap, waste);
                break;
            }

            JobBits[job] = bit;
            cap = Extend(list, job, bit, size);
            bit <<= 1;
        }

        changes = [.. list];
        tilts = Array.ConvertAll(changes, change => change.Extra0 - change.Extra1);
        Array.Sort(tilts, changes);
    }

    private BalanceBound(BalanceBound other, Change[] changes)
    {
        (load, cap, JobBits, this.changes) = (other.load, other.cap, other.JobBits, changes);
        tilts = Array.ConvertAll(changes, change => change.Extra0 - change.Extra1);
    }

    /// <summary>Whether the list is long enough to be worth shortening.</summary>
    public bool IsLong => changes.Length > 64;

    /// <summary>For each job, its bit in the set of flexible jobs, or 0.</summary>
    public ulong[] JobBits { get; }

    /// <summary>The same bound for states in which at least these jobs are decided.</summary>
    public BalanceBound Without(ulong decided) => new(this, Array.FindAll(changes, change => (change.Jobs & decided) == 0));

    /// <summary>A bound on the makespan, in ticks.</summary>
    /// <param name="load0">When resource 0 would end if the remaining jobs took their usual ways and it never idled.</param>
    /// <param name="load1">The same for resource 1.</param>
    /// <param name="decided">The flexible jobs that already have their way.</param>
    public long Of(long load0, long load1, ulong decided)
    {
        long weighted = load.Weigh(load0, load1), tilt = load0 - load1;
        long best = Math.Min(Math.Max(load0, load1), LoadBound.Ceiling(weighted + cap));
        int level = Array.BinarySearch(tilts, -tilt);
        level = level < 0 ? ~level : level;

        // Outward from the sets that level the loads: the tilt that is left costs the other resource's weight.
        for (int at = level; at < changes.Length && weighted + ((LoadBound.One - load.Weight) * (tilt + tilts[at])) <= (best - 1) * LoadBound.One; at++)
        {
            if ((changes[at].Jobs & decided) == 0)
                best = Math.Min(best, load0 + changes[at].Extra0);
        }

        for (int at = level - 1; at >= 0 && weighted - (load.Weight * (tilt + tilts[at])) <= (best - 1) * LoadBound.One; at--)
        {
            if ((changes[at].Jobs & decided) == 0)
                best = Math.Min(best, load1 + changes[at].Extra1);
        }

        return best;
    }

    /// <summary>Adds the job's other ways to every listed set, keeps the cheapest, and returns the cap below which the list is complete.</summary>
    private long Extend(List<Change> list, int job, ulong bit, int size)
    {
        int count = list.Count;
        for (int way = 0; way < Section.WayCount; way++)
        {
            if (way == load.UsualWays[job] || !load.IsPossible(job, way))
                continue;
            (long extra0, long extra1, long waste) = (load.ExtraLoad(job, way, 0), load.ExtraLoad(job, way, 1), load.Waste(job, way));
            for (int at = 0; at < count; at++)
            {
                if (list[at].Waste + waste < cap)
                    list.Add(new Change(list[at].Jobs | bit, list[at].Extra0 + extra0, list[at].Extra1 + extra1, list[at].Waste + waste));
            }
        }

        if (list.Count <= size)
            return cap;
        long[] wastes = [.. list.Select(change => change.Waste)];
        long lowered = Selection.NthSmallest(wastes, size);
        list.RemoveAll(change => change.Waste >= lowered);
        return lowered;
    }

    private readonly record struct Change(ulong Jobs, long Extra0, long Extra1, long Waste);
}
