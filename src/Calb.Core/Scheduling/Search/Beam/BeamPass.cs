using System.Runtime.CompilerServices;
using Calb.Engines;
using Calb.Scheduling.Search.Bounds;

namespace Calb.Scheduling.Search.Beam;

/// <summary>
/// One pass over a section, layer by layer, each layer starting one more task. A pass that drops no state has seen every schedule
/// that could be shorter, and is a proof. Otherwise the least bound among the dropped states is a bound for the section.
/// </summary>
internal sealed class BeamPass(Direction direction, PassOrder order, bool learn)
{
    /// <summary>The clock is read once in this many states.</summary>
    private const int PollMask = 127;

    private readonly LoadBound load = direction.Load;
    private long effortLimit = long.MaxValue;

    public Direction Direction => direction;

    /// <summary>The shortest schedule that the pass found, if it beats <see cref="PassOrder.Upper"/>.</summary>
    public SectionPlan? Plan { get; private set; }

    /// <summary>No schedule is shorter than this. It stays 0 if the pass is stopped.</summary>
    public long Bound { get; private set; }

    /// <summary>What the pass learnt for the opposite direction, if it was asked to and ran to its end.</summary>
    public WasteAhead? Learnt { get; private set; }

    /// <summary>The number of states expanded: a clock that runs the same on every machine.</summary>
    public long Effort { get; private set; }

    /// <summary>The memory that a pass needs for each unit of width: two layers, the pool, and a step in every layer's trail.</summary>
    public static long BytesPerState(Direction direction) =>
        (2 * (Unsafe.SizeOf<State>() + (2 * sizeof(ulong) * direction.Words)))
        + (2 * (Unsafe.SizeOf<Candidate>() + sizeof(long) + (4 * sizeof(int))))
        + ((long)direction.Count * Unsafe.SizeOf<Step>());

    /// <summary>Makes the pass give up once its effort exceeds this. Any thread may call it.</summary>
    public void StopAfter(long effort) => Volatile.Write(ref effortLimit, effort);

    public BeamPass Run(Budget budget)
    {
        Layer layer = Root(), next = new(order.Width, direction.Words);
        var pool = new CandidatePool(direction, order.Width, order.Techniques.HasFlag(Techniques.Dominance));
        BalanceLookup? balance = order.Balance is null ? null : new BalanceLookup(order.Balance, order.Width);
        var expander = new Expander(direction, order, new Appraiser(direction, order, balance, pool));
        WasteAhead? learning = learn ? new WasteAhead(load.Work, Math.Min(order.Width, 8) * direction.Count) : null;
        var trail = new Step[direction.Count][];
        for (int depth = 0; depth < trail.Length && layer.Count > 0; depth++, (layer, next) = (next, layer))
        {
            pool.Begin(layer);
            balance?.Begin(layer);
            for (int state = 0; state < layer.Count; state++)
            {
                if ((++Effort & PollMask) == 0 && (budget.IsSpent || Effort > Volatile.Read(ref effortLimit)))
                    return this;
                expander.Expand(layer, state);
            }

            ReadOnlySpan<Candidate> survivors = pool.Finish();
            Step[] steps = trail[depth] = new Step[next.Count = survivors.Length];
            for (int state = 0; state < survivors.Length; state++)
            {
                if ((state & PollMask) == PollMask && budget.IsSpent)
                    return this;
                steps[state] = survivors[state].Step;
                Build(survivors[state], layer, next, state);
                learning?.Record(load, next.States[state]);
            }
        }

        Conclude(layer, trail, pool);
        learning?.Close(pool.DroppedWeighted - load.Work, direction.Learnt);
        Learnt = learning;
        return this;
    }

    private Layer Root()
    {
        var layer = new Layer(order.Width, direction.Words) { Count = 1 };
        layer.States[0] = new State
        {
            SideLoads = load.SideWork,
            Load0 = load.UsualLoad0,
            Load1 = load.UsualLoad1,
            Balance = order.Balance?.Of(load.UsualLoad0, load.UsualLoad1, 0) ?? 0,
            Running = -1,
        };
        layer.BothSets(0).Clear();
        for (int task = 0; task < direction.Count; task++)
        {
            if (direction.Graph.Predecessors[task].Length == 0)
                Bits.Flip(layer.Available(0), task);
        }

        return layer;
    }

    /// <summary>Turns a surviving candidate into a state of the next layer.</summary>
    private void Build(in Candidate candidate, Layer layer, Layer next, int index)
    {
        Step step = candidate.Step;
        layer.BothSets(step.Parent).CopyTo(next.BothSets(index));
        Span<ulong> started = next.Started(index), available = next.Available(index);
        ref State state = ref next.States[index];
        state = layer.States[step.Parent];
        if (step.Waits)
            state.WaitForBoth(load);
        WayCost move = direction.MoveFrom(started, step.Task, step.Way);
        state.SideLoads += move.SideWaste;
        (state.Load0, state.Load1) = (state.Load0 + move.Extra0, state.Load1 + move.Extra1);
        (state.Free0, state.Free1, state.Running) = (candidate.Free0, candidate.Free1, candidate.Running);
        (state.Hash, state.Bound, state.Balance) = (candidate.Hash, candidate.Bound, candidate.Balance);
        state.Urgency += order.Urgency[step.Task];
        state.Decided |= order.Balance?.JobBits[move.Job] ?? 0;

        if (direction.Ties?.MarkChangedBy(started, step.Task, step.Way) is >= 0 and var mark)
            Bits.Flip(started, mark);
        Bits.Flip(started, step.Task);
        Bits.Flip(available, step.Task);
        foreach (int successor in direction.Graph.Successors[step.Task])
        {
            if (Bits.HasAll(started, direction.Graph.Predecessors[successor]))
                Bits.Flip(available, successor);
        }
    }

    private void Conclude(Layer last, Step[][] trail, CandidatePool pool)
    {
        int best = -1;
        long shortest = order.Upper;
        for (int state = 0; state < last.Count; state++)
        {
            if (Math.Max(last.States[state].Free0, last.States[state].Free1) is var makespan && makespan < shortest)
                (best, shortest) = (state, makespan);
        }

        Plan = best < 0 ? null : SectionPlan.From(direction, trail, best);
        Bound = Math.Min(shortest, pool.DroppedBound);
    }
}
