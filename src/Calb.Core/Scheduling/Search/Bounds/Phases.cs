namespace Calb.Scheduling.Search.Bounds;

/// <summary>
/// A load bound whose weight changes over time. The starts and ends of a chain of milestone tasks cut every schedule into the same
/// phases, and precedence confines each task to a range of them. Each phase is no shorter than any weighted mean of the two loads
/// within it, so the makespan is at least the sum, over the tasks, of the cheapest way at the kindest weight of the task's range.
/// This sees what one weight cannot: that a resource is scarce in one part of the product and idle in another.
/// </summary>
internal sealed class Phases
{
    /// <summary>Choosing the milestones takes quadratic time.</summary>
    public const int MostTasks = 2_000;

    private const int MostMilestones = 16, Iterations = 600;
    private readonly Section section;

    public Phases(Section section, long weight)
    {
        this.section = section;
        BitMatrix descendants = section.Graph.Descendants();
        Milestones = ChooseMilestones(descendants);
        Ranges = new (int, int)[section.Count];
        for (int task = 0; task < section.Count; task++)
        {
            int own = Array.IndexOf(Milestones, task);
            Ranges[task] = own >= 0 ? ((2 * own) + 1, (2 * own) + 1)
                : (2 * Milestones.Count(milestone => descendants[milestone, task]), 2 * Milestones.Count(milestone => !descendants[task, milestone]));
        }

        Weights = new long[(2 * Milestones.Length) + 1];
        Array.Fill(Weights, weight);
        Optimise();
    }

    /// <summary>Tasks that follow each other. Milestone i is phase 2i + 1, and the even phases lie between.</summary>
    public int[] Milestones { get; }

    public (int First, int Last)[] Ranges { get; }

    /// <summary>The weight of resource 0 in each phase.</summary>
    public long[] Weights { get; }

    /// <summary>The bound for the whole section, weighted.</summary>
    public long Work { get; private set; }

    /// <summary>The cost of a tick of each way at the kindest weight among some phases.</summary>
    public long Rate(int way, int first, int last)
    {
        long rate = LoadBound.One;
        for (int phase = first; way != Section.Joint && phase <= last; phase++)
            rate = Math.Min(rate, way == 0 ? Weights[phase] : LoadBound.One - Weights[phase]);
        return rate;
    }

    /// <summary>The chain whose tasks are ordered against most others, since those confine the most.</summary>
    private int[] ChooseMilestones(BitMatrix descendants)
    {
        var ordered = new long[section.Count];
        for (int task = 0; task < section.Count; task++)
        {
            for (int other = 0; other < section.Count; other++)
                ordered[task] += descendants[task, other] || descendants[other, task] ? 1 : 0;
        }

        var score = new long[section.Count];
        var previous = new int[section.Count];
        foreach (int task in section.Graph.Order)
        {
            previous[task] = section.Graph.Predecessors[task].DefaultIfEmpty(-1).MaxBy(before => before < 0 ? 0 : score[before]);
            score[task] = (ordered[task] * ordered[task] * ordered[task]) + (previous[task] < 0 ? 0 : score[previous[task]]);
        }

        List<int> chain = [];
        for (int task = Array.IndexOf(score, score.Max()); task >= 0; task = previous[task])
            chain.Insert(0, task);
        int run = (chain.Count + MostMilestones - 1) / MostMilestones;
        return [.. chain.Chunk(run).Select(tasks => tasks.MaxBy(task => ordered[task]))];
    }

    /// <summary>Subgradient ascent: a phase's weight moves toward the resource that has more to do in it. Any weights are valid.</summary>
    private void Optimise()
    {
        int count = Weights.Length;
        double[] position = [.. Weights.Select(weight => (double)weight)];
        long[] trial = [.. Weights];
        var slope = new double[count];
        var extremes = new (int Lowest, int Highest)[count * count];
        double step = LoadBound.One / 20.0;
        for (int iteration = 0; iteration < Iterations; iteration++, step *= 0.992)
        {
            for (int first = 0; first < count; first++)
            {
                (int lowest, int highest) = (first, first);
                for (int last = first; last < count; last++)
                    extremes[(first * count) + last] = (lowest, highest) = (position[last] < position[lowest] ? last : lowest,
                        position[last] > position[highest] ? last : highest);
            }

            if (Evaluate(trial, extremes, slope) is var work && work > Work)
            {
                Work = work;
                trial.CopyTo(Weights, 0);
            }

            double length = Math.Sqrt(slope.Sum(value => value * value));
            for (int phase = 0; length > 0 && phase < count; phase++)
                trial[phase] = (long)Math.Round(position[phase] = Math.Clamp(position[phase] + (step * slope[phase] / length), 0, LoadBound.One));
        }
    }

    private long Evaluate(long[] weights, (int Lowest, int Highest)[] extremes, double[] slope)
    {
        Array.Clear(slope);
        long work = 0;
        for (int task = 0; task < section.Count; task++)
        {
            (int lowest, int highest) = extremes[(Ranges[task].First * weights.Length) + Ranges[task].Last];
            long Cost(int way, long rate) => section.Time(task, way) is >= 0 and var time ? time * rate : long.MaxValue;
            long cost0 = Cost(0, weights[lowest]), cost1 = Cost(1, LoadBound.One - weights[highest]);
            long cost = Math.Min(Math.Min(cost0, cost1), Cost(Section.Joint, LoadBound.One));
            work += cost;
            if (cost == cost0)
                slope[lowest] += section.Time(task, 0);
            else if (cost == cost1)
                slope[highest] -= section.Time(task, 1);
        }

        for (int phase = 0; phase < slope.Length; phase++)
            slope[phase] = weights[phase] == (slope[phase] > 0 ? LoadBound.One : 0) ? 0 : slope[phase];
        return work;
    }
}
