using System.Runtime.CompilerServices;
using Calb.Engines;

namespace Calb.Balancing.Search;

/// <summary>
/// Decides whether a set of tasks fits one station, by listing them in order of start. It honours zones, waits and same_as, and
/// reuses its arrays. Once a task is listed, no other starts before it, so both resources count as busy until then.
/// </summary>
internal sealed class StationFit(LineInstance line, LineEnd front, Budget budget, bool prunes)
{
    /// <summary>A key begins with a code for each task of the load, which is 0 once the task is placed.</summary>
    private const int CodeBits = 5, CodesInWord = 64 / CodeBits;
    private readonly int[] tasks = new int[line.Count], ranks = new int[line.Count], rankOf = RanksOf(front.Order);
    private readonly bool[] inside = new bool[line.Count], placed = new bool[line.Count];

    /// <summary>When each task and its wait end: exactly once it is placed, and at the earliest before that.</summary>
    private readonly long[] releases = new long[line.Count];
    private readonly long[] tails = new long[line.Count], zoneEnds = new long[line.ZoneCount];
    private readonly int[] groupWays = new int[line.Count];
    private readonly Move[] sequence = new Move[line.Count];
    private readonly DeadEnds deadEnds = new();
    private readonly Stack<long> savedZoneEnds = new();
    private Option[] options = new Option[64];

    /// <summary>The keys of the partial schedules on the way to this one, end to end.</summary>
    private ulong[] keys = new ulong[64];
    private int count, wayCount, codeWords;
    private long cycle, stop, nextPoll;

    /// <summary>The tasks of the whole line.</summary>
    public int TaskCount => line.Count;

    /// <summary>The work so far, in steps of the search.</summary>
    public long Effort { get; private set; }

    /// <summary>The makespan of the schedule that was last found.</summary>
    public long Makespan { get; private set; }

    public ReadOnlySpan<Move> Sequence => sequence.AsSpan(0, count);

    /// <summary>Whether the tasks fit, or null when the effort did not suffice to tell.</summary>
    public bool? Test(ReadOnlySpan<int> load, bool cobot, long cycleTime, long effort)
    {
        count = load.Length;
        wayCount = cobot ? Ways.Count : 1;
        codeWords = (count + CodesInWord - 1) / CodesInWord;
        cycle = cycleTime;
        long effortOfOneSchedule = 2L * count * count;
        stop = Effort + effort + effortOfOneSchedule;
        for (int at = 0; at < count; at++)
            ranks[at] = rankOf[load[at]];
        ranks.AsSpan(0, count).Sort();
        for (int at = count - 1; at >= 0; at--)
        {
            int task = tasks[at] = front.Order[ranks[at]];
            long tail = 0;
            foreach (int next in front.After[task])
            {
                if (inside[next])
                    tail = Math.Max(tail, tails[next] + line.Shortest[next]);
            }

            (inside[task], placed[task], tails[task]) = (true, false, tail + line.Waits[task]);
            if (line.CrewGroup[task] >= 0)
                groupWays[line.CrewGroup[task]] = -1;
        }

        deadEnds.Begin();
        bool fits = Extend(depth: 0, firstOption: 0, keyStart: 0, operatorFree: 0, cobotFree: 0, makespan: 0);
        foreach (int task in load)
            inside[task] = false;
        return fits ? true : Effort > stop ? null : false;
    }

    /// <summary>A good schedule for a load that is known to fit.</summary>
    /// <param name="load">The tasks, each after its predecessors.</param>
    /// <param name="cobot">Whether the station has a cobot.</param>
    /// <param name="cycleTime">The time in which it fits.</param>
    /// <param name="known">A schedule that fits. A large load needs one, unless adding up its times shows that it fits.</param>
    public StationPlan Plan(int[] load, bool cobot, long cycleTime, Move[]? known)
    {
        if (!cobot && !line.HasWaits)
            return new StationPlan(line, Array.ConvertAll(load, task => new Move(task, Ways.Operator)));
        if (known is null && Test(load, cobot, cycleTime, long.MaxValue / 2) != true)
            throw new InvalidOperationException("A load that fitted its station no longer does.");
        var plan = new StationPlan(line, known ?? Sequence.ToArray());
        for (int round = 0; round < 20 && plan.Makespan > 0 && Test(load, cobot, plan.Makespan - 1, 1000) == true; round++)
            plan = new StationPlan(line, Sequence.ToArray());
        return plan;
    }

    private static int[] RanksOf(int[] order)
    {
        var ranks = new int[order.Length];
        for (int at = 0; at < order.Length; at++)
            ranks[order[at]] = at;
        return ranks;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Extend(int depth, int firstOption, int keyStart, long operatorFree, long cobotFree, long makespan)
    {
        if (depth == count)
        {
            Makespan = makespan;
            return true;
        }

        if ((Effort += 1 + ((count - depth) >> 1)) > nextPoll)
            (nextPoll, stop) = (Effort + 50_000, count > line.Thresholds.SmallLoad && budget.IsSpent ? 0 : stop);
        if (Effort > stop)
            return false;
        if (!ListOptions(firstOption, keyStart, operatorFree, cobotFree, out int end, out int keyEnd, out long soonest))
            return false;
        if (prunes && deadEnds.Covers(keys.AsSpan(keyStart..keyEnd), operatorFree, cobotFree))
            return false;
        end = KeepActive(firstOption, end, prunes ? soonest : long.MaxValue);
        for (int at = firstOption; at < end; at++)
        {
            (_, long start, int task, int way) = options[at];
            long finish = start + line.Time(task, way);
            int group = line.CrewGroup[task], groupWay = group < 0 ? -1 : groupWays[group];
            (placed[task], releases[task], sequence[depth]) = (true, finish + line.Waits[task], new Move(task, way));
            if (group >= 0)
                groupWays[group] = way;
            int[] zones = line.Zones[task];
            foreach (int zone in zones)
            {
                savedZoneEnds.Push(zoneEnds[zone]);
                zoneEnds[zone] = finish;
            }

            (long operatorEnd, long cobotEnd) =
                (way == Ways.Cobot ? Math.Max(operatorFree, start) : finish, way == Ways.Operator ? Math.Max(cobotFree, start) : finish);
            bool fits = Extend(depth + 1, end, keyEnd, operatorEnd, cobotEnd, Math.Max(makespan, releases[task]));
            for (int zone = zones.Length - 1; zone >= 0; zone--)
                zoneEnds[zones[zone]] = savedZoneEnds.Pop();
            if (group >= 0)
                groupWays[group] = groupWay;
            placed[task] = false;
            if (fits || Effort > stop)
                return fits;
        }

        deadEnds.Add(keys.AsSpan(keyStart..keyEnd), operatorFree, cobotFree);
        return false;
    }

    /// <summary>
    /// Lists what may start next, and finds the soonest that any of it can end. False when the remaining tasks cannot fit.
    /// The key that it writes holds all that the rest of the search depends on, except when the resources are free.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ListOptions(int first, int keyStart, long operatorFree, long cobotFree, out int end, out int keyEnd,
        out long soonest)
    {
        if (options.Length < first + (Ways.Count * count))
            Array.Resize(ref options, 2 * (first + (Ways.Count * count)));
        long operatorWork = 0, cobotWork = 0, evenWork = 0, mixedWork = 0;
        end = first;
        soonest = long.MaxValue;
        keyEnd = keyStart + codeWords;
        if (keys.Length < keyEnd + count)
            Array.Resize(ref keys, 2 * (keyEnd + count));
        for (int word = keyStart; word < keyEnd; word++)
            keys[word] = 0;
        for (int at = 0; at < count; at++)
        {
            int task = tasks[at];
            if (placed[task])
                continue;
            long ready = 0, head = 0;
            bool free = true;
            foreach (int before in front.Before[task])
            {
                if (inside[before] && placed[before])
                    ready = Math.Max(ready, releases[before]);
                else if (inside[before])
                    (free, head) = (false, Math.Max(head, releases[before]));
            }

            foreach (int zone in line.Zones[task])
                ready = Math.Max(ready, zoneEnds[zone]);
            int group = line.CrewGroup[task], fixedWay = group < 0 ? -1 : groupWays[group], own = end;
            long leastOperator = Ways.Never, leastCobot = Ways.Never, leastEven = Ways.Never, leastMixed = Ways.Never, earliest = Ways.Never;
            for (int way = 0; way < wayCount; way++)
            {
                long time = line.Time(task, way);
                if (time > cycle || (fixedWay >= 0 && way != fixedWay))
                    continue;
                long start = Math.Max(ready, way == Ways.Operator ? operatorFree : way == Ways.Cobot ? cobotFree : Math.Max(operatorFree, cobotFree));
                long finish = Math.Max(start, head) + time, byOperator = way == Ways.Cobot ? 0 : time, byCobot = way == Ways.Operator ? 0 : time;
                if (finish + tails[task] > cycle)
                    continue;
                (leastOperator, leastCobot) = (Math.Min(leastOperator, byOperator), Math.Min(leastCobot, byCobot));
                (leastEven, leastMixed) = (Math.Min(leastEven, byOperator + byCobot), Math.Min(leastMixed, (2 * byOperator) + byCobot));
                earliest = Math.Min(earliest, finish);
                if (free && (group < 0 || fixedWay >= 0))
                    soonest = Math.Min(soonest, start + time);
                if (free)
                    options[end++] = new Option((4 * start) + (2 * ((2 * byOperator) + byCobot)) - tails[task] - (time >> 2), start, task, way);
            }

            if (earliest == Ways.Never)
                return false;
            for (; own < end; own++)
                options[own].Key -= 2 * leastMixed;
            releases[task] = earliest + line.Waits[task];
            (operatorWork, cobotWork, evenWork, mixedWork) = (operatorWork + leastOperator, cobotWork + leastCobot,
                evenWork + leastEven, mixedWork + leastMixed);
            long sooner = wayCount > 1 && line.Time(task, Ways.Cobot) != Ways.Never ? Math.Min(operatorFree, cobotFree)
                : line.Time(task, Ways.Operator) != Ways.Never ? operatorFree : cobotFree;

            // What holds the task back: only its resources, the operator's last task, the cobot's, or a wait, whose end then counts.
            int heldBy = ready <= sooner ? 0 : ready == operatorFree ? 1 : ready == cobotFree ? 2 : 3;
            ulong code = (ulong)(1 + (4 * (fixedWay + 1)) + heldBy);
            keys[keyStart + (at / CodesInWord)] |= code << (CodeBits * (at % CodesInWord));
            if (heldBy == 3)
            {
                keys[keyEnd] = (ulong)ready;
                keyEnd++;
            }
        }

        // Whatever the ways, the remaining work must fit in the remaining time, under any weighting of the two resources.
        long operatorRoom = cycle - operatorFree, cobotRoom = cycle - cobotFree;
        return !prunes || (operatorWork <= operatorRoom && cobotWork <= cobotRoom
            && evenWork <= operatorRoom + cobotRoom && mixedWork <= (2 * operatorRoom) + cobotRoom);
    }

    /// <summary>Sorts the options, without those that start when another task could already have been done (Giffler and Thompson's rule).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int KeepActive(int first, int end, long soonest)
    {
        int kept = first;
        for (int at = first; at < end; at++)
        {
            Option option = options[at];
            if (option.Start >= soonest && option.Start + line.Time(option.Task, option.Way) != soonest)
                continue;
            int place = kept++;
            for (; place > first && options[place - 1].Key > option.Key; place--)
                options[place] = options[place - 1];
            options[place] = option;
        }

        return kept;
    }

    private record struct Option(long Key, long Start, int Task, int Way);
}
