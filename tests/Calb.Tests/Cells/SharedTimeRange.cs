namespace Calb.Tests.Cells;

/// <summary>
/// The least and most shared time among the shortest schedules, for times of any size. It shares nothing with the
/// engines. Shared time is linear in the starts until two events pass each other. So both extremes occur in schedules
/// where each task is tied, through events that coincide, to the start or the end of the whole. It tries all of those.
/// </summary>
internal sealed class SharedTimeRange
{
    private readonly Problem problem;
    private readonly decimal makespan;
    private readonly HashSet<string> seen = [];
    private readonly decimal?[] starts;
    private Way[] ways;

    public SharedTimeRange(Problem problem, decimal makespan, decimal? maxStrain)
    {
        this.problem = problem;
        this.makespan = makespan;
        starts = new decimal?[problem.Tasks.Count];
        HashSet<string> allocations = [];
        BruteForce.Visit(problem, (schedule, _) =>
        {
            ways =
                [.. problem.Tasks.Select(task => task.WayOf(schedule.Single(item => item.Task == task.Id).Resources))];
            if (Measures.Strain(problem, schedule) > maxStrain || !allocations.Add(string.Join<Way>(';', ways)))
                return;
            seen.Clear();
            Extend();
        }, length => length > makespan);
    }

    public decimal Least { get; private set; } = decimal.MaxValue;

    public decimal Most { get; private set; } = decimal.MinValue;

    private IEnumerable<int> Placed => Enumerable.Range(0, starts.Length).Where(task => starts[task] is not null);

    private void Extend()
    {
        if (!seen.Add(string.Join(';', starts)))
            return;
        int[] placed = [.. Placed];
        if (placed.Length == starts.Length)
        {
            decimal shared = SharedTime();
            Least = Math.Min(Least, shared);
            Most = Math.Max(Most, shared);
        }

        decimal[] events = [0, makespan,
            .. placed.SelectMany(task => Offsets(task).Select(offset => starts[task].Value + offset))];
        foreach (int task in Enumerable.Range(0, starts.Length).Except(placed))
        {
            foreach (decimal start in events.SelectMany(_ => Offsets(task), (time, offset) => time - offset).Distinct())
            {
                starts[task] = start;
                if (start >= 0 && Release(task) <= makespan && Array.TrueForAll(placed, other => Agree(task, other)))
                    Extend();
            }

            starts[task] = null;
        }
    }

    private decimal[] Offsets(int task) => [0, ways[task].Time, ways[task].Time + problem.Tasks[task].Wait];

    private decimal End(int task) => starts[task].Value + ways[task].Time;

    private decimal Release(int task) => End(task) + problem.Tasks[task].Wait;

    private bool Agree(int task, int other)
    {
        bool IsEarly(int first, int second) =>
            problem.Tasks[second].Predecessors.Contains(problem.Tasks[first].Id) && starts[second] < Release(first);
        if (IsEarly(task, other) || IsEarly(other, task))
            return false;
        return End(task) <= starts[other] || End(other) <= starts[task]
            || !(ways[task].Resources.Any(ways[other].Resources.Contains)
                || problem.Tasks[task].Zones.Any(problem.Tasks[other].Zones.Contains));
    }

    private decimal SharedTime()
    {
        decimal[] times = [.. Placed.SelectMany(task => new[] { starts[task].Value, End(task) }).Order()];
        int Busy(decimal time) =>
            Placed.Where(task => starts[task] <= time && time < End(task)).Sum(task => ways[task].Resources.Count);
        return times.Zip(times.Skip(1)).Where(span => Busy(span.First) > 1).Sum(span => span.Second - span.First);
    }
}
