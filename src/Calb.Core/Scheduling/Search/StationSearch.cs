using Calb.Engines;

namespace Calb.Scheduling.Search;

/// <summary>The searches of a station's sections, whose plans and bounds add up to the station's.</summary>
internal sealed class StationSearch
{
    private readonly Instance instance;
    private readonly StationIncumbent incumbent;
    private readonly List<(int[] Tasks, SectionSearch Search)> sections;

    public StationSearch(Instance instance, StationIncumbent incumbent, Techniques techniques, Thresholds thresholds)
    {
        (this.instance, this.incumbent) = (instance, incumbent);
        sections = SeriesSplit.Sections(instance, techniques.HasFlag(Techniques.SeriesSplit))
            .ConvertAll(part => (part.Tasks, new SectionSearch(part.Section, techniques, thresholds)));
        if (incumbent.Best is { } plan)
            Adopt(plan);
        Publish(withPlan: sections.TrueForAll(section => section.Search.IsSettled));
    }

    public long NextSize
    {
        get
        {
            long size = 0;
            foreach ((_, SectionSearch search) in sections)
                size += search.NextSize;
            return size;
        }
    }

    public bool HasFinishedRound { get; private set; }

    public void RunRound(Budget budget)
    {
        foreach ((_, SectionSearch search) in sections)
            search.Widen(budget);
        Publish();
        HasFinishedRound |= !budget.IsSpent;
        if (incumbent.IsSettled)
            return;
        foreach ((_, SectionSearch search) in sections)
            search.Polish(budget);
        Publish();
    }

    /// <summary>Gives each section its part of a plan from elsewhere.</summary>
    public void Adopt(Plan plan)
    {
        foreach ((int[] tasks, SectionSearch search) in sections)
        {
            long first = tasks.Min(task => plan.Starts[task]);
            search.Offer(new SectionPlan(
                Array.ConvertAll(tasks, task => Section.WayOf(plan.Way(task))), Array.ConvertAll(tasks, task => plan.Starts[task] - first),
                    tasks.Max(plan.End) - first));
        }
    }

    private void Publish(bool withPlan = true)
    {
        long bound = 0, makespan = 0;
        foreach ((_, SectionSearch search) in sections)
            (bound, makespan) = (bound + search.Bound, makespan + search.Best.Makespan);
        incumbent.RaiseBound(bound);
        if (!withPlan || incumbent.Best?.Makespan <= makespan)
            return;

        var ways = new int[instance.TaskCount];
        var starts = new long[instance.TaskCount];
        long offset = 0;
        foreach ((int[] tasks, SectionSearch search) in sections)
        {
            for (int at = 0; at < tasks.Length; at++)
            {
                int task = tasks[at];
                while (Section.WayOf(instance.Ways[task][ways[task]]) != search.Best.Ways[at])
                    ways[task]++;
                starts[task] = offset + search.Best.Starts[at];
            }

            offset += search.Best.Makespan;
        }

        incumbent.Offer(new Plan(instance, ways, starts));
    }
}
