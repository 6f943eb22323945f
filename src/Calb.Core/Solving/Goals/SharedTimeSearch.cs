using Calb.Engines;
using Calb.Scheduling;
using Calb.Scheduling.Cells;

namespace Calb.Solving.Goals;

/// <summary>
/// An exact search for the least or most shared time of a small station, whose effort does not depend on the size of a
/// tick. Shared time is linear in the starts until two tasks' starts or ends pass each other. So a group of tasks can
/// slide, one way or the other, without loss until it touches something. Some best plan therefore has every task tied,
/// through a chain of such contacts, to the start or the end of the whole. The search places one tied task after
/// another.
/// </summary>
internal sealed class SharedTimeSearch
{
    private const long StepsBetweenPolls = 1024;
    private readonly Cell cell;
    private readonly Instance instance;
    private readonly int sign;
    private readonly long makespan;
    private readonly Action<Plan> found;
    private readonly int[][][] holders;
    private readonly int[][] partners;
    private readonly int[] ways;
    private readonly long[] starts;
    private readonly List<int> placed = [];
    private readonly bool[] isPlaced;
    private Budget budget = null!;
    private long best, stepsLeft;
    private bool isStopped;

    /// <param name="cell">The station.</param>
    /// <param name="sign">
    /// 1 for the least shared time, and -1 for the most. A plan's value is the sign times its shared time.
    /// </param>
    /// <param name="makespan">No plan may be longer.</param>
    /// <param name="found">Receives each better plan.</param>
    public SharedTimeSearch(Cell cell, int sign, long makespan, Action<Plan> found)
    {
        this.cell = cell;
        this.sign = sign;
        this.makespan = makespan;
        this.found = found;
        instance = cell.Instance;
        holders =
            [.. instance.Ways.Select((own, task) => own.Select((_, way) => instance.Holders(task, way)).ToArray())];
        partners =
            [.. instance.Ways.Select((_, task) => Array.Find(instance.Groups, group => group.Contains(task)) ?? [])];
        ways = new int[instance.TaskCount];
        starts = new long[instance.TaskCount];
        isPlaced = new bool[instance.TaskCount];
    }

    /// <summary>The least value of any plan, given one that is reached. Null when the search was cut short.</summary>
    public long? Minimise(long reached, long mostSteps, Budget within)
    {
        best = reached;
        stepsLeft = mostSteps;
        budget = within;
        isStopped = false;
        Extend(new int[instance.TaskCount], shared: 0);
        return isStopped ? null : best;
    }

    /// <summary>
    /// Places one more task in every way. Of those that are tied, the first by number goes next, so no plan comes
    /// twice.
    /// </summary>
    /// <param name="passedOver">
    /// For each task, the anchors that it is known not to touch. The first anchor is the whole, and then come the
    /// placed tasks.
    /// </param>
    /// <param name="shared">The shared time of the placed tasks.</param>
    private void Extend(int[] passedOver, long shared)
    {
        stepsLeft--;
        isStopped |= stepsLeft < 0 || (stepsLeft % StepsBetweenPolls == 0 && budget.IsSpent);
        if (isStopped || !MayImprove(shared) || StartLimits() is not var (earliest, latestEnd))
            return;
        if (placed.Count == instance.TaskCount)
        {
            best = sign * shared;
            found(new Plan(instance, [.. ways], [.. starts]));
            return;
        }

        passedOver = [.. passedOver];
        for (int task = 0; task < instance.TaskCount; task++)
        {
            if (isPlaced[task])
                continue;
            for (int way = 0; way < instance.Ways[task].Length; way++)
            {
                ways[task] = way;
                foreach (long start in KeepsTies(task) ? TiedStarts(task, passedOver[task]) : [])
                {
                    starts[task] = start;
                    if (start >= earliest[task] && End(task) <= latestEnd[task] && !Collides(task, way, start))
                        Place(task, passedOver, shared);
                }
            }

            passedOver[task] = 1 + placed.Count;
        }
    }

    private void Place(int task, int[] passedOver, long shared)
    {
        long added = AddedTime(task);
        placed.Add(task);
        isPlaced[task] = true;
        Extend(passedOver, shared + added);
        isPlaced[task] = false;
        placed.RemoveAt(placed.Count - 1);
    }

    /// <summary>A further task never lowers the shared time, and raises it by no more than its own time.</summary>
    private bool MayImprove(long shared)
    {
        long mostShared = shared, leastStrain = 0;
        for (int task = 0; task < instance.TaskCount; task++)
        {
            if (!isPlaced[task])
                mostShared += instance.Ways[task].Max(way => way.Time);
            if (cell.Strain?.Amounts[task] is { } amounts)
                leastStrain += isPlaced[task] ? amounts[ways[task]] : amounts.Min();
        }

        long leastValue = sign > 0 ? shared : -Math.Min(mostShared, makespan);
        return leastValue < best && leastStrain <= (cell.Strain?.Cap ?? 0);
    }

    /// <summary>
    /// Each task's earliest start and latest end, given the placed ones. Null when a task has no room left.
    /// </summary>
    private (long[] Earliest, long[] LatestEnd)? StartLimits()
    {
        long[] earliest = [.. cell.Windows.Heads], latestEnd = [.. cell.Windows.Tails.Select(tail => makespan - tail)];
        int[] order = instance.Graph.Order;
        for (int at = order.Length - 1; at >= 0; at--)
        {
            int task = order[at];
            long latest = isPlaced[task] ? starts[task] : latestEnd[task] - instance.ShortestTime(task);
            foreach (int before in instance.Graph.Predecessors[task])
                latestEnd[before] = Math.Min(latestEnd[before], latest - instance.Waits[before]);
        }

        foreach (int task in order)
        {
            long end = isPlaced[task] ? End(task) : SoonestEnd(task, earliest[task]);
            if (end > latestEnd[task])
                return null;
            foreach (int next in instance.Graph.Successors[task])
                earliest[next] = Math.Max(earliest[next], end + instance.Waits[task]);
        }

        return (earliest, latestEnd);
    }

    /// <summary>When a task can end in the first gap that the placed ones leave it.</summary>
    private long SoonestEnd(int task, long earliest)
    {
        long soonest = long.MaxValue;
        for (int way = 0; way < instance.Ways[task].Length; way++)
        {
            long start = earliest;
            while (Blocker(task, way, start) is { } other)
                start = End(other);
            soonest = Math.Min(soonest, start + instance.Ways[task][way].Time);
        }

        return soonest;
    }

    /// <summary>The starts at which the task touches an anchor, but none of those that were passed over.</summary>
    private List<long> TiedStarts(int task, int passedOver)
    {
        long time = instance.Ways[task][ways[task]].Time, length = time + instance.Waits[task];
        List<long> tied = [];
        void Add(params ReadOnlySpan<long> candidates)
        {
            foreach (long start in candidates)
            {
                if (!tied.Contains(start))
                    tied.Add(start);
            }
        }

        Add(0, makespan - length);
        int excluded = passedOver > 0 ? tied.Count : 0;
        for (int at = 0; at < placed.Count; at++)
        {
            int other = placed[at];
            Add(starts[other], End(other), starts[other] - time, End(other) - time);
            if (instance.Graph.Predecessors[task].Contains(other))
                Add(End(other) + instance.Waits[other]);
            if (instance.Graph.Successors[task].Contains(other))
                Add(starts[other] - length);
            if (at + 1 < passedOver)
                excluded = tied.Count;
        }

        tied.RemoveRange(0, excluded);
        return tied;
    }

    private bool KeepsTies(int task) =>
        Array.TrueForAll(partners[task], other => !isPlaced[other] || ways[other] == ways[task]);

    private bool Collides(int task, int way, long start) => Blocker(task, way, start) is not null;

    /// <summary>A placed task that holds a resource or zone when this one would need it.</summary>
    private int? Blocker(int task, int way, long start)
    {
        long end = start + instance.Ways[task][way].Time;
        foreach (int other in placed)
        {
            if (start < End(other) && starts[other] < end
                && holders[task][way].AsSpan().ContainsAny(holders[other][ways[other]]))
                return other;
        }

        return null;
    }

    /// <summary>The time that the task turns from not shared to shared.</summary>
    private long AddedTime(int task)
    {
        long added = 0;
        for (long now = starts[task]; now < End(task);)
        {
            long next = End(task);
            int busy = 0;
            foreach (int other in placed)
            {
                if (End(other) <= now)
                    continue;
                bool isRunning = starts[other] <= now;
                next = Math.Min(next, isRunning ? End(other) : starts[other]);
                busy += isRunning ? CrewSize(other) : 0;
            }

            if (busy <= 1 && busy + CrewSize(task) > 1)
                added += next - now;
            now = next;
        }

        return added;
    }

    private int CrewSize(int task) => instance.Ways[task][ways[task]].Resources.Length;

    private long End(int task) => starts[task] + instance.Ways[task][ways[task]].Time;
}
