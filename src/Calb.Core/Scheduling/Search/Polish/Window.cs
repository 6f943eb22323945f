namespace Calb.Scheduling.Search.Polish;

/// <summary>
/// The tasks that a plan does between two moments, as a small section of their own. Four long pinned tasks stand for what comes
/// before and after, one on each resource at each end: they are so long that they can only come first and last, and they differ
/// by the part of a task that reaches into the window. Any schedule of the section fits back into the plan.
/// </summary>
internal sealed class Window
{
    /// <summary>The numbers of the four stand-ins: before on resource 0 and 1, then after on resource 0 and 1.</summary>
    private const int Before = 0, After = 2, StandIns = 4;

    private readonly Section whole;
    private readonly SectionPlan plan;
    private readonly long from, to;
    private readonly List<int> inside = [];

    /// <summary>The task that runs across each end of the window, or -1.</summary>
    private readonly int reachesIn = -1, reachesOut = -1;

    /// <param name="whole">The section.</param>
    /// <param name="plan">A schedule for it.</param>
    /// <param name="from">The start of a task.</param>
    /// <param name="to">The end of a task that starts no earlier.</param>
    public Window(Section whole, SectionPlan plan, long from, long to)
    {
        (this.whole, this.plan, this.from, this.to) = (whole, plan, from, to);
        for (int task = 0; task < whole.Count; task++)
        {
            (long start, long end) = (plan.Starts[task], End(task));
            if (start >= from && end <= to)
                inside.Add(task);
            if (start < from && end > from)
                reachesIn = task;
            if (start < to && end > to)
                reachesOut = task;
        }
    }

    /// <summary>The makespan of the window's section as the plan has it now.</summary>
    public long Makespan => 3 * Length;

    private long Length => to - from;

    /// <summary>The window's section, or null when one task runs across all of it.</summary>
    public Section? ToSection()
    {
        if (Length == 0 || (reachesIn >= 0 && reachesIn == reachesOut))
            return null;
        int count = StandIns + inside.Count;
        var times = new long[count * Section.WayCount];
        Array.Fill(times, Section.Impossible);
        int late = reachesIn < 0 ? 0 : plan.Ways[reachesIn], early = reachesOut < 0 ? 0 : plan.Ways[reachesOut];
        for (int resource = 0; resource < 2; resource++)
        {
            times[((Before + resource) * Section.WayCount) + resource] = Length + (reachesIn >= 0 && resource == late ? End(reachesIn) - from : 0);
            times[((After + resource) * Section.WayCount) + resource] = Length + (reachesOut >= 0 && resource == early ? to - plan.Starts[reachesOut] : 0);
        }

        var position = new int[whole.Count];
        for (int at = 0; at < inside.Count; at++)
            position[inside[at]] = StandIns + at;
        HashSet<int> tied = [.. whole.Groups.SelectMany(group => group)];
        var predecessors = new int[count][];
        (predecessors[Before], predecessors[Before + 1]) = ([], []);
        List<int> beforeEarly = Holds(reachesIn, reachesOut) ? [Before + 1 - late, Before + late] : [Before + 1 - late];
        foreach (int task in inside)
        {
            for (int way = 0; way < Section.WayCount; way++)
                times[(position[task] * Section.WayCount) + way] = way == plan.Ways[task] || !tied.Contains(task) ? whole.Time(task, way) : Section.Impossible;
            predecessors[position[task]] = [.. whole.Graph.Predecessors[task].Select(before => position[before]).Where(at => at >= StandIns),
                Before + (Holds(reachesIn, task) ? late : 1 - late)];
            if (Holds(task, reachesOut))
                beforeEarly.Add(position[task]);
        }

        predecessors[After + early] = [.. beforeEarly];
        predecessors[After + 1 - early] = [Before, Before + 1, .. Enumerable.Range(StandIns, inside.Count)];
        return new Section(times, new Graph(predecessors), whole.HasZones ? [[], [], [], [], .. inside.Select(task => whole.Zones[task])] : [], []);
    }

    /// <summary>The plan with the window done as in a schedule of its section that is no longer than <see cref="Makespan"/>.</summary>
    public SectionPlan Splice(SectionPlan better)
    {
        long saved = Makespan - better.Makespan;
        int[] ways = [.. plan.Ways];
        long[] starts = [.. plan.Starts];
        for (int task = 0; task < starts.Length; task++)
            starts[task] -= starts[task] >= from ? saved : 0;
        for (int at = 0; at < inside.Count; at++)
            (ways[inside[at]], starts[inside[at]]) = (better.Ways[StandIns + at], from + better.Starts[StandIns + at] - Length);
        return new SectionPlan(ways, starts, plan.Makespan - saved);
    }

    /// <summary>Whether the stand-ins came first and last. Only a window of next to no work lets one of them move at no cost.</summary>
    public static bool Fits(Section section, SectionPlan better) => Enumerable.Range(0, 2).All(resource =>
        Enumerable.Range(0, section.Count).Where(task => better.Ways[task] != 1 - resource).All(task =>
            (task == Before + resource || better.Starts[task] >= better.Starts[Before + resource] + section.Time(Before + resource, resource))
            && (task == After + resource || better.Starts[task] + section.Time(task, better.Ways[task]) <= better.Starts[After + resource])));

    private long End(int task) => plan.Starts[task] + whole.Time(task, plan.Ways[task]);

    /// <summary>Whether the second task cannot start until the first has ended.</summary>
    private bool Holds(int first, int second) => first >= 0 && second >= 0
        && (whole.Graph.Predecessors[second].Contains(first) || (whole.HasZones && whole.Zones[first].Intersect(whole.Zones[second]).Any()));
}
