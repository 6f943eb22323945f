namespace Calb.Scheduling.Search.Bounds;

/// <summary>
/// Neither resource ends after the makespan, so for any weight w no weighted mean of their ends does:
/// makespan ≥ w·t₀ + (1−w)·t₁ + Σ min(w·time₀, (1−w)·time₁, joint time) over the tasks that remain.
/// At the best weight that sum is the <em>work</em>, and whatever a schedule adds to it, by idling or by a dearer way, is its <em>waste</em>.
/// A same_as group chooses one way for all its tasks, so it counts as one <em>job</em>; any other task is a job alone.
/// Weights and all that is weighted are whole numbers, in units of 1/<see cref="One"/>.
/// </summary>
internal sealed class LoadBound
{
    public const int Shift = 12;
    public const long One = 1 << Shift;

    public LoadBound(Section section)
    {
        JobOf = new int[section.Count];
        for (int task = 0; task < JobOf.Length; task++)
            JobOf[task] = task;
        Times = section.Groups.Length == 0 ? section.Times : MergeGroups(section);
        Weight = BestWeight();
        SideWeights = new SideLoads(0, Weight * 3 / 4, Weight + ((One - Weight) / 4), One);
        UsualWays = new int[section.Count];
        for (int job = 0; job < JobOf.Length; job++)
        {
            int way = UsualWays[job] = CheapestWay(job, Weight);
            UsualLoad0 += Load(job, way, 0);
            UsualLoad1 += Load(job, way, 1);
            SideWork += LeastSideCost(job);
        }
    }

    /// <summary>The weight of resource 0 that gives the highest bound.</summary>
    public long Weight { get; }

    /// <summary>Four more weights, which bound a state better once it has used up one resource's cheap tasks.</summary>
    public SideLoads SideWeights { get; }

    /// <summary>The job of each task, named by its first task. The other tasks of a group remain as jobs of no time.</summary>
    public int[] JobOf { get; }

    /// <summary>Each job's cheapest way at the best weight.</summary>
    public int[] UsualWays { get; }

    /// <summary>The load of resource 0 when every job is done in its usual way.</summary>
    public long UsualLoad0 { get; }

    public long UsualLoad1 { get; }

    public long Work => Weigh(UsualLoad0, UsualLoad1);

    public SideLoads SideWork { get; }

    private long[] Times { get; }

    public static long Ceiling(long weighted) => (weighted + One - 1) >> Shift;

    public long Weigh(long time0, long time1) => (Weight * time0) + ((One - Weight) * time1);

    public bool IsPossible(int job, int way) => Times[(job * Section.WayCount) + way] >= 0;

    /// <summary>What doing a job this way, not its usual way, adds to the load of a resource.</summary>
    public long ExtraLoad(int job, int way, int resource) => Load(job, way, resource) - Load(job, UsualWays[job], resource);

    public long Cost(int job) => Cost(job, UsualWays[job], Weight);

    public long Waste(int job, int way) => Cost(job, way, Weight) - Cost(job);

    public SideLoads SideWaste(int job, int way) => SideCost(job, way) - LeastSideCost(job);

    private long Load(int job, int way, int resource) => way == 1 - resource ? 0 : Times[(job * Section.WayCount) + way];

    private long Cost(int job, int way, long weight) =>
        Times[(job * Section.WayCount) + way] * (way == 0 ? weight : way == 1 ? One - weight : One);

    private SideLoads SideCost(int job, int way) => SideWeights.Weigh(Load(job, way, 0), Load(job, way, 1));

    private SideLoads LeastSideCost(int job)
    {
        SideLoads least = SideCost(job, UsualWays[job]);
        for (int way = 0; way < Section.WayCount; way++)
        {
            if (IsPossible(job, way))
                least = SideLoads.Least(least, SideCost(job, way));
        }

        return least;
    }

    private int CheapestWay(int job, long weight)
    {
        int cheapest = 0;
        long least = long.MaxValue;
        for (int way = 0; way < Section.WayCount; way++)
        {
            if (IsPossible(job, way) && Cost(job, way, weight) is var cost && cost < least)
                (cheapest, least) = (way, cost);
        }

        return cheapest;
    }

    /// <summary>The bound is concave in the weight, so the best weight is where it stops rising.</summary>
    private long BestWeight()
    {
        long low = 0, high = One;
        while (low < high)
        {
            long middle = (low + high) / 2;
            (low, high) = WorkAt(middle + 1) > WorkAt(middle) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private long WorkAt(long weight)
    {
        long[] times = Times;
        long work = 0;
        for (int at = 0; at < times.Length; at += Section.WayCount)
        {
            work += Math.Min(times[at] < 0 ? long.MaxValue : times[at] * weight,
                Math.Min(times[at + 1] < 0 ? long.MaxValue : times[at + 1] * (One - weight), times[at + 2] < 0 ? long.MaxValue : times[at + 2] * One));
        }

        return work;
    }

    private long[] MergeGroups(Section section)
    {
        long[] times = [.. section.Times];
        foreach (int[] group in section.Groups)
        {
            foreach (int task in group.AsSpan(1))
            {
                JobOf[task] = group[0];
                for (int way = 0; way < Section.WayCount; way++)
                {
                    times[(group[0] * Section.WayCount) + way] += Math.Max(0, section.Time(task, way));
                    times[(task * Section.WayCount) + way] = way == 0 ? 0 : Section.Impossible;
                }
            }
        }

        return times;
    }
}
