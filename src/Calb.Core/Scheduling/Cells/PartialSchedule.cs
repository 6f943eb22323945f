using System.Runtime.CompilerServices;

namespace Calb.Scheduling.Cells;

/// <summary>
/// A schedule that is being rebuilt from one end. Before the seam lie the tasks placed anew, each as early as it fits. Behind it lie
/// the others, as the last pass left them when it came from the other end. So the longest path through any placement is known at once:
/// the task's new end plus the old tail of what must follow it. Paths only guide the choices; every finished pass is a valid plan.
/// </summary>
internal sealed class PartialSchedule
{
    private const int LookBack = 12, IndexBits = 15;
    private readonly Choices choices;
    private readonly Instance instance;
    private readonly Occupancy[] taken;
    private readonly long[] none, keys, shift;
    private readonly int[] pending, sequence, order, oldWays, cursor;
    private readonly List<int>[] queues;
    private readonly bool[] begun;
    private long[] ends, oldEnds, ready, tails;
    private bool forward;
    private int placed, next;

    public PartialSchedule(Choices choices)
    {
        (this.choices, instance) = (choices, choices.Cell.Instance);
        int count = instance.TaskCount, holders = instance.ResourceCount + instance.ZoneCount;
        bool hasInstants = Occupancy.HasInstants(instance);
        taken = [.. Enumerable.Range(0, holders).Select(_ => new Occupancy(hasInstants, LookBack))];
        queues = Array.ConvertAll(taken, _ => new List<int>());
        (shift, cursor, begun) = (new long[holders], new int[holders], new bool[count]);
        (none, keys, ends, oldEnds, ready, tails) = (new long[count], new long[count], new long[count], new long[count], new long[count], new long[count]);
        (pending, sequence, order, oldWays, Ways) = (new int[count], new int[count], new int[count], new int[count], new int[count]);
    }

    public int[] Ways { get; }

    public bool IsFirstPass { get; private set; }

    /// <summary>Of the tasks placed in this pass.</summary>
    public long Makespan { get; private set; }

    /// <summary>How much more strain the limit allows.</summary>
    public long StrainLeft { get; private set; }

    /// <summary>Makes a plan the last pass.</summary>
    public void Load(Plan plan)
    {
        Reset(plan.Ways, plan.Sequence(), wasForward: true);
        for (int task = 0; task < ends.Length; task++)
        {
            (ends[task], ready[task]) = (plan.End(task), 0);
            foreach (int before in instance.Graph.Predecessors[task])
                ready[task] = Math.Max(ready[task], plan.End(before) + instance.Waits[before]);
        }

        Makespan = plan.Makespan;
    }

    /// <summary>Begins a first pass, in which only the tasks' tails lie behind the seam.</summary>
    public void BeginFirst(int[] ways)
    {
        Reset(ways, instance.Graph.Reversed().Order, wasForward: false);
        for (int task = 0; task < ends.Length; task++)
            (ready[task], ends[task]) = (choices.Cell.Windows.Tails[task], choices.Cell.Windows.Tails[task] + instance.ShortestTime(task));
        Begin();
        Array.ForEach(queues, queue => queue.Clear());
        IsFirstPass = true;
    }

    /// <summary>Turns round. Tasks come up in falling order of their old ends, which puts each after its predecessors in the new direction.</summary>
    public void Begin()
    {
        (forward, ends, oldEnds, ready, tails) = (!forward, oldEnds, ends, tails, ready);
        (placed, next, Makespan, IsFirstPass) = (0, 0, 0, false);
        for (int holder = 0; holder < taken.Length; holder++)
        {
            taken[holder].Clear();
            queues[holder].Clear();
            (cursor[holder], shift[holder]) = (0, 0);
        }

        for (int at = 0; at < keys.Length; at++)
            keys[at] = (oldEnds[sequence[at]] << IndexBits) + at;
        Array.Sort(keys);
        int[][] predecessors = forward ? instance.Graph.Predecessors : instance.Graph.Successors;
        long[] before = forward ? none : instance.Waits;
        for (int at = 0; at < keys.Length; at++)
        {
            int task = order[at] = sequence[keys[^(at + 1)] & ((1 << IndexBits) - 1)];
            (pending[task], ready[task], oldWays[task], begun[task]) = (predecessors[task].Length, before[task], Ways[task], false);
            foreach (int holder in choices.Of[task][Ways[task]].Holders)
                queues[holder].Add(task);
        }
    }

    /// <summary>Lifts out the first task behind the seam, which must then be placed. -1 when the pass is finished.</summary>
    public int Lift()
    {
        while (next < order.Length && pending[order[next]] < 0)
            next++;
        if (next == order.Length)
            return -1;
        Lift(order[next]);
        return order[next];
    }

    /// <summary>Lifts out a task that is ready.</summary>
    public void Lift(int task)
    {
        pending[task] = -1;
        foreach (int holder in choices.Of[task][oldWays[task]].Holders)
        {
            List<int> queue = queues[holder];
            while (cursor[holder] < queue.Count && pending[queue[cursor[holder]]] < 0)
                cursor[holder]++;
        }

        if (Ways[task] != oldWays[task])
            Shift(task, -1);
    }

    /// <summary>The first task behind the seam on a holder, if its predecessors are placed and it is still there; otherwise -1.</summary>
    public int ReadyOn(int holder) =>
        cursor[holder] < queues[holder].Count && queues[holder][cursor[holder]] is var task && pending[task] == 0 && Ways[task] == oldWays[task] ? task : -1;

    /// <summary>Whether the task may still change its way: no task of its same_as group has been placed in this pass.</summary>
    public bool IsFree(int task) => !begun[choices.Unit[task][0]];

    /// <summary>The earliest start of a ready task.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Start(int task, in Choice choice)
    {
        long start = ready[task], tried;
        do
        {
            tried = start;
            foreach (int holder in choice.Holders)
                start = taken[holder].FirstGap(start, choice.Time);
        }
        while (start != tried && choice.Holders.Length > 1);
        return start;
    }

    /// <summary>The time that must follow a task placed now.</summary>
    /// <param name="task">The task.</param>
    /// <param name="choice">Its way.</param>
    /// <param name="without">A task that is thought of as lifted too, or -1.</param>
    /// <param name="extra">Work that same_as would add on its resources.</param>
    public long Tail(int task, in Choice choice, int without = -1, long extra = 0)
    {
        long longer = Math.Max(0, choice.Rest - choices.Of[task][Ways[task]].Rest), tail = tails[task] + longer;
        for (int index = 0; index < choice.Holders.Length; index++)
        {
            int holder = choice.Holders[index], at = cursor[holder];
            List<int> queue = queues[holder];
            while (at < queue.Count && (queue[at] == without || pending[queue[at]] < 0))
                at++;
            tail = Math.Max(tail, (at < queue.Count ? oldEnds[queue[at]] : 0) + shift[holder] + (index < choice.Crew ? extra : longer));
        }

        return tail;
    }

    /// <summary>The least that the path through a ready task comes to if it stays where it is.</summary>
    public long PathInPlace(int task) => Start(task, choices.Of[task][Ways[task]]) + oldEnds[task];

    /// <summary>Places a lifted task, and with it decides the way of its group.</summary>
    public void Place(int task, int way)
    {
        ref readonly Choice choice = ref choices.Of[task][way];
        int[] unit = choices.Unit[task];
        begun[unit[0]] = true;
        if (way != Ways[task])
        {
            StrainLeft -= choice.Strain - choices.Of[task][Ways[task]].Strain;
            foreach (int member in unit)
            {
                Ways[member] = way;
                if (member != task)
                    Shift(member, 1);
            }
        }

        long start = Start(task, choice), end = ends[task] = start + choice.Time;
        foreach (int holder in choice.Holders)
            taken[holder].Take(start, end);
        sequence[placed++] = task;
        long released = forward ? end + instance.Waits[task] : end;
        Makespan = Math.Max(Makespan, released);
        foreach (int after in forward ? instance.Graph.Successors[task] : instance.Graph.Predecessors[task])
        {
            pending[after]--;
            ready[after] = Math.Max(ready[after], forward ? released : released + instance.Waits[after]);
        }
    }

    /// <summary>The plan of the finished pass. After a backward pass, tasks lie as late as they can.</summary>
    public Plan ToPlan()
    {
        var starts = new long[ends.Length];
        for (int task = 0; task < starts.Length; task++)
            starts[task] = forward ? ends[task] - choices.Of[task][Ways[task]].Time : Makespan - ends[task];
        return new Plan(instance, [.. Ways], starts);
    }

    private void Reset(int[] ways, int[] placing, bool wasForward)
    {
        ways.CopyTo(Ways, 0);
        placing.CopyTo(sequence, 0);
        forward = wasForward;
        StrainLeft = choices.Cell.Strain is { } limit ? limit.Cap - limit.Total(ways) : 0;
    }

    /// <summary>The old tails still count a task on its old resources when its group has moved. This corrects them until it comes up.</summary>
    private void Shift(int task, int sign)
    {
        (Choice from, Choice to) = (choices.Of[task][oldWays[task]], choices.Of[task][Ways[task]]);
        foreach (int resource in from.Holders.AsSpan(0, from.Crew))
            shift[resource] -= sign * from.Time;
        foreach (int resource in to.Holders.AsSpan(0, to.Crew))
            shift[resource] += sign * to.Time;
    }
}
