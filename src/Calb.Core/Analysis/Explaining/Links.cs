namespace Calb.Analysis.Explaining;

/// <summary>For each task of a valid schedule, everything that ends exactly when it starts and that it could not overlap.</summary>
internal sealed class Links
{
    private readonly Problem problem;
    private readonly List<Link>[] links;

    public Links(Problem problem, IReadOnlyList<ScheduledTask> schedule)
    {
        this.problem = problem;
        var lines = new ScheduledTask[problem.Tasks.Count];
        var rank = new int[lines.Length];
        foreach (ScheduledTask line in schedule)
            lines[IndexOf(line)] = line;
        for (int at = 0; at < rank.Length; at++)
            rank[problem.Graph.Order[at]] = at;
        Sequence = [.. lines];
        Array.Sort(Sequence, (a, b) =>
            a.Start != b.Start ? a.Start.CompareTo(b.Start) : a.End != b.End ? a.End.CompareTo(b.End) : rank[IndexOf(a)] - rank[IndexOf(b)]);

        links = new List<Link>[lines.Length];
        Dictionary<string, ScheduledTask> onResource = [], inZone = [];
        foreach (ScheduledTask line in Sequence)
        {
            List<Link> own = links[IndexOf(line)] = line.Start == 0 ? [new Link(line, Cause.Start)] : [];
            foreach (int before in problem.Graph.Predecessors[IndexOf(line)])
            {
                if (Release(lines[before]) == line.Start)
                    own.Add(new Link(line, lines[before].End < line.Start ? Cause.Wait : Cause.Predecessor, lines[before]));
            }

            Follow(own, line, Cause.Zone, problem.TaskOf(line).Zones, inZone);
            Follow(own, line, Cause.Resource, line.Resources, onResource);
            if (own.Count == 0)
                own.Add(new Link(line, Cause.Choice));
        }
    }

    /// <summary>The tasks by start, each after every task that it is linked to.</summary>
    public ScheduledTask[] Sequence { get; }

    /// <summary>A task's links: at least one, and those of precedence first.</summary>
    public List<Link> Of(ScheduledTask line) => links[IndexOf(line)];

    /// <summary>When a task and its wait are over.</summary>
    public decimal Release(ScheduledTask line) => line.End + problem.TaskOf(line).Wait;

    /// <summary>
    /// The chain of admitted links that ends at the makespan, from 0 if it can and otherwise with the fewest links that are not precedence. Empty
    /// when there is none.
    /// </summary>
    public List<Link> Chain(decimal makespan, Func<Link, bool> admit)
    {
        var best = new Link?[links.Length];
        var costs = new int[links.Length];
        Link? last = null;
        foreach (ScheduledTask line in Sequence)
        {
            int task = IndexOf(line);
            foreach (Link link in links[task])
            {
                if (!admit(link) || (link.After is not null && best[IndexOf(link.After)] is null))
                    continue;
                int cost = (link.After is null ? 0 : costs[IndexOf(link.After)])
                    + link.Cause switch { Cause.Choice => links.Length, Cause.Zone or Cause.Resource => 1, _ => 0 };
                if (best[task] is null || cost < costs[task])
                    (best[task], costs[task]) = (link, cost);
            }

            if (best[task] is not null && Release(line) == makespan && (last is null || costs[task] < costs[IndexOf(last.Line)]))
                last = best[task];
        }

        List<Link> chain = [];
        for (Link? link = last; link is not null; link = link.After is null ? null : best[IndexOf(link.After)])
            chain.Add(link);
        chain.Reverse();
        return chain;
    }

    private int IndexOf(ScheduledTask line) => problem.IndexOfTask(line.Task);

    private static void Follow(List<Link> own, ScheduledTask line, Cause cause, IReadOnlyList<string> holders, Dictionary<string, ScheduledTask> latest)
    {
        foreach (string holder in holders)
        {
            if (latest.TryGetValue(holder, out ScheduledTask? before) && before != line && before.End == line.Start)
                own.Add(new Link(line, cause, before, holder));
            latest[holder] = line;
        }
    }
}
