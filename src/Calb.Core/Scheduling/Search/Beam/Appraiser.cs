using System.Numerics;
using System.Runtime.CompilerServices;
using Calb.Scheduling.Search.Bounds;

namespace Calb.Scheduling.Search.Beam;

/// <summary>Bounds and ranks each move from one state at a time, cheap bounds first, and offers the survivors to the pool.</summary>
internal sealed class Appraiser(Direction direction, PassOrder order, BalanceLookup? balance, CandidatePool pool)
{
    private const long Unknown = -1;

    private readonly LoadBound load = direction.Load;
    private readonly long[] tails = direction.Tails, urgency = order.Urgency;
    private readonly long upper = order.Upper;
    private readonly WasteAhead? ahead = order.Ahead;
    private readonly PhaseBound? phases = direction.PhaseBound;
    private readonly ZoneBound? zones = direction.Section.HasZones && order.Techniques.HasFlag(Techniques.ZoneBound) ? new ZoneBound(direction) : null;
    private readonly bool useTails = order.Techniques.HasFlag(Techniques.TailBound), useLoads = order.Techniques.HasFlag(Techniques.LoadBound);
    private readonly long mostWeighted = order.Techniques.HasFlag(Techniques.LoadBound) ? (order.Upper - 1) * LoadBound.One : long.MaxValue;

    // The state being expanded.
    private State state;
    private int index;
    private bool waited;
    private long weighted;
    private (int Row, long Remaining) phase;

    // Its two most urgent available tasks: one of them is still to start after any move.
    private int firstTask;
    private long firstLevel, secondLevel;

    /// <summary>Turns to another state. False when what is now known of its phase rules it out.</summary>
    public bool Enter(in State parent, int parentIndex, ReadOnlySpan<ulong> started, ReadOnlySpan<ulong> available)
    {
        (state, index, waited) = (parent, parentIndex, false);
        weighted = load.Weigh(state.Load0, state.Load1);
        if (phases is not null)
        {
            phase = phases.Enter(started, state.Running);
            if (LoadBound.Ceiling(phases.Of(phase, state.Free0, state.Free1, state.Running)) >= upper)
                return false;
        }

        zones?.Enter(started);
        if (useTails)
            FindLevels(available);
        return true;
    }

    /// <summary>Lets the free resource idle until the other is free. False when that alone wastes too much.</summary>
    public bool WaitForBoth()
    {
        state.WaitForBoth(load);
        (state.Balance, waited, weighted) = (Unknown, true, load.Weigh(state.Load0, state.Load1));
        return weighted <= mostWeighted;
    }

    /// <summary>Counts the moves that will not be tried as dropped.</summary>
    public void DropTheRest() => pool.Drop(state.Bound, weighted);

    /// <summary>Considers one move. False when a bound rules it out.</summary>
    /// <param name="task">The task to start.</param>
    /// <param name="way">Its way.</param>
    /// <param name="move">What that adds to the state.</param>
    /// <param name="key">What that changes in the hash of the set.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Offer(int task, int way, in WayCost move, ulong key)
    {
        long after = weighted + move.Waste;
        if (after > mostWeighted)
            return false;

        // Most moves of a full layer end here: even their least possible rank is too high, and dropping them loses nothing new.
        return (Rank(after, after, task) >= pool.Cutoff && !pool.WouldLower(state.Bound, after)) || Appraise(task, way, move, key);
    }

    /// <summary>The bound decides. Among near equals, less waste and more urgent tasks started come first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Rank(long bound, long expected, int task) => bound + (expected >> 3) - state.Urgency - urgency[task];

    private bool Appraise(int task, int way, in WayCost move, ulong key)
    {
        long end = Math.Min(state.Free0, state.Free1) + move.Time;
        long free0 = way == 1 ? state.Free0 : end, free1 = way == 0 ? state.Free1 : end;
        long now = Math.Min(free0, free1), after = weighted + move.Waste;
        int running = free0 == free1 ? -1 : end > now ? task : state.Running;

        long ticks = Math.Max(end + tails[task], now + (task == firstTask ? secondLevel : firstLevel));
        if (zones is not null)
            ticks = Math.Max(ticks, zones.After(task, end, now));
        long expected = ahead is null ? after : after + ahead[after - (Math.Max(free0, free1) * LoadBound.One)];
        long fine = Math.Max(Math.Max(expected, ticks * LoadBound.One), (state.SideLoads + move.SideWaste).Largest);
        if (phases is not null)
            fine = Math.Max(fine, phases.Of(phases.Without(phase, task), free0, free1, running));
        long bound = Math.Max(state.Bound, useLoads ? LoadBound.Ceiling(fine) : ticks);
        if (bound >= upper)
            return false;

        long balanced = state.Balance;
        if (balance is not null && (Rank(fine, expected, task) < pool.Cutoff || pool.WouldLower(bound, after)))
        {
            ulong bit = balance.JobBits[move.Job];
            if (balanced == Unknown || bit != 0 || (move.Extra0 | move.Extra1) != 0)
                balanced = balance.Of(state.Load0 + move.Extra0, state.Load1 + move.Extra1, state.Decided | bit);
            if (balanced >= upper)
                return false;
            (bound, fine) = (Math.Max(bound, balanced), Math.Max(fine, balanced * LoadBound.One));
        }

        var candidate = new Candidate
        {
            Hash = state.Hash ^ key,
            Free0 = free0,
            Free1 = free1,
            Bound = bound,
            Balance = balanced,
            Weighted = after,
            Rank = Rank(fine, expected, task),
            Step = new Step(index, task, way, waited),
            Running = running,
        };
        if (candidate.Rank < pool.Cutoff)
            pool.Add(ref candidate);
        else
            pool.Drop(bound, after);
        return true;
    }

    private void FindLevels(ReadOnlySpan<ulong> available)
    {
        (firstTask, secondLevel) = (-1, 0);
        for (int word = 0; word < available.Length; word++)
        {
            for (ulong bits = available[word]; bits != 0; bits &= bits - 1)
            {
                int task = (word << 6) + BitOperations.TrailingZeroCount(bits);
                secondLevel = direction.Shortest[task] + tails[task];
                if (firstTask >= 0)
                    return;
                (firstTask, firstLevel, secondLevel) = (task, secondLevel, 0);
            }
        }
    }
}
