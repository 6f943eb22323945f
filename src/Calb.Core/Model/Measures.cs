namespace Calb.Model;

/// <summary>A stretch of a schedule's time.</summary>
internal sealed record Stretch(decimal From, decimal To);

/// <summary>The sum of the times of all ways that take the same resources.</summary>
internal sealed class WayTotal(IReadOnlyList<string> resources)
{
    public IReadOnlyList<string> Resources => resources;

    public string Header => Crew.Label(resources);

    public decimal Total { get; set; }

    public void Deconstruct(out string header, out decimal total) => (header, total) = (Header, Total);
}

/// <summary>Totals and times that describe a problem or a valid schedule.</summary>
internal static class Measures
{
    private static readonly Comparer<ScheduledTask> ByStart = Comparer<ScheduledTask>.Create((a, b) => a.Start.CompareTo(b.Start));

    public static double? Ratio(decimal? part, decimal? whole) =>
        part is null || whole is null or 0 ? null : (double)(part / whole);

    public static double? TaskTimeRatio(Problem problem)
    {
        if (problem.Resources.Count < 2)
            return null;
        var totals = new decimal[problem.Resources.Count];
        foreach (AssemblyTask task in problem.Tasks)
        {
            Way[] alone = [.. task.Ways.Where(way => way.Resources.Count == 1)];
            if (alone.Length < totals.Length)
                continue;
            foreach (Way way in alone)
                totals[problem.IndexOfResource(way.Resources[0])] += way.Time;
        }

        (decimal least, decimal most) = (totals[0], totals[0]);
        foreach (decimal total in totals)
            (least, most) = (Math.Min(least, total), Math.Max(most, total));
        return Ratio(least, most);
    }

    /// <summary>The strain of the tasks that an operator does, alone or jointly, each counted once.</summary>
    public static decimal Strain(Problem problem, IEnumerable<ScheduledTask> schedule) => Text.Trim(Straining(problem, schedule).Sum(task => task.Strain));

    /// <summary>When the last task and its wait end.</summary>
    public static decimal Makespan(Problem problem, IEnumerable<ScheduledTask> schedule)
    {
        decimal makespan = 0;
        foreach (ScheduledTask line in schedule)
            makespan = Math.Max(makespan, line.End + (problem.IndexOfTask(line.Task) is >= 0 and var task ? problem.Tasks[task].Wait : 0));
        return Text.Trim(makespan);
    }

    /// <summary>The tasks whose strain counts.</summary>
    public static IEnumerable<AssemblyTask> Straining(Problem problem, IEnumerable<ScheduledTask> schedule) => schedule
        .Where(line => problem.IndexOfTask(line.Task) >= 0 && problem.HasOperator(line.Resources))
        .Select(problem.TaskOf).Where(task => task.Strain > 0).DistinctBy(task => task.Id);

    /// <summary>The time for all tasks and waits one after another, each in the fastest way that pins and same_as allow.</summary>
    public static decimal? SerialTime(Problem problem)
    {
        IReadOnlyList<Way>[] allowed = new AllowedWays(problem).Ways;
        decimal? total = 0;
        for (int task = 0; task < allowed.Length; task++)
            total += allowed[task].Aggregate((Way?)null, (fastest, way) => fastest?.Time <= way.Time ? fastest : way)?.Time + problem.Tasks[task].Wait;
        return total;
    }

    /// <summary>The sum of the times under each column header, resources first and joint ways after them.</summary>
    public static List<WayTotal> Totals(Problem problem)
    {
        List<WayTotal> totals = [.. problem.Resources.Select(resource => new WayTotal([resource.Name]))];
        foreach (Way way in problem.Tasks.SelectMany(task => task.Ways))
        {
            if (totals.Find(total => way.IsDoneBy(total.Resources)) is not { } total)
                totals.Add(total = new WayTotal(way.Resources));
            total.Total = Text.Trim(total.Total + way.Time);
        }

        return totals;
    }

    public static decimal BusyTime(IEnumerable<ScheduledTask> schedule, string resource)
    {
        decimal busy = 0;
        foreach (ScheduledTask line in schedule)
            busy += line.Resources.Contains(resource) ? line.End - line.Start : 0;
        return Text.Trim(busy);
    }

    /// <summary>The time during which two or more resources are busy.</summary>
    public static decimal CollaborationTime(IReadOnlyList<ScheduledTask> schedule)
    {
        decimal total = 0;
        foreach ((decimal from, decimal to) in SharedSpans(schedule))
            total += to - from;
        return Text.Trim(total);
    }

    /// <summary>The stretches during which two or more resources are busy, in order and as long as possible.</summary>
    public static List<Stretch> SharedSpans(IReadOnlyList<ScheduledTask> schedule)
    {
        // Taken in order of start, a task shares the time until the latest end before it; a joint task shares all its time.
        List<Stretch> spans = [];
        decimal latestEnd = 0;
        foreach (ScheduledTask line in schedule.Order(ByStart))
        {
            decimal to = line.Resources.Count > 1 ? line.End : Math.Min(line.End, latestEnd);
            latestEnd = Math.Max(latestEnd, line.End);
            if (to <= line.Start)
                continue;
            if (spans.Count > 0 && spans[^1].To >= line.Start)
                spans[^1] = spans[^1] with { To = Math.Max(spans[^1].To, to) };
            else
                spans.Add(new Stretch(line.Start, to));
        }

        return spans;
    }
}
