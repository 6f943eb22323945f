using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>Makes a state of each finished load, and offers it to the frontier unless it is known or dominated.</summary>
internal sealed class ChildStates(LineInstance line, Filling filling, Load load, LoadEffort effort)
{
    /// <summary>After so many steps without a load, a beam takes a dominated one.</summary>
    private const int StepsBeforeAnyLoad = 200;

    // What each part of the work counts for, in steps.
    private const int DominanceSteps = 2, LookUpSteps = 4, AddSteps = 6;

    /// <summary>The ranks of the best children so far, the lowest first.</summary>
    private readonly PriorityQueue<int, long> bestRanks = new();

    /// <summary>The tasks that remain after the finished load.</summary>
    private readonly ulong[] remaining = new ulong[BitMatrix.WordsFor(line.Count)];
    private Pool pool = null!;
    private bool hasChild;

    /// <summary>A load needs a higher rank than this to be kept.</summary>
    public long Threshold { get; private set; }

    /// <summary>Whether neither this state nor any other of its layer has a child yet.</summary>
    public bool HasNothing => pool.Count == 0 && !hasChild;

    public void Begin()
    {
        pool = filling.Frontier.PoolFor(filling.CobotsLeft);
        bestRanks.Clear();
        hasChild = false;
        Threshold = long.MinValue;
        RaiseThreshold();
    }

    /// <summary>Whether a beam has better loads already. The load that completes the line is always kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsOutranked(long rank) => filling.IsBeam && rank <= Threshold && load.Count < filling.RemainingCount;

    /// <param name="totals">What the finished load comes to.</param>
    /// <param name="isAppended">Whether it fits in the order in which its tasks joined.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(in PartialLoad totals, bool isAppended)
    {
        bool hasCobot = filling.HasCobot;
        if (line.HasPlacementRules && load.SplitsPartners())
            return;
        if (hasCobot && filling.HasManualTwin && load.FitsManually(filling.Cycle))
            return;

        // Dominance is cheaper than the look-up for a manual station, and dearer for one with a cobot.
        effort.Steps += DominanceSteps;
        if (!hasCobot && IsDominated(totals.Room))
            return;
        ref readonly State parent = ref filling.Layer.States[filling.Parent];
        Signature placed = parent.Placed ^ load.Set;
        if (IsKnown(placed))
        {
            hasChild = true;
            return;
        }

        if ((hasCobot && IsDominated(totals.Room)) || !TrySchedule(isAppended, out Move[]? sequence))
            return;
        Add(new State(placed, parent.Rank + totals.Rank, filling.Parent, filling.CobotsLeft, hasCobot, sequence), totals.Rank);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsKnown(Signature placed)
    {
        effort.Steps += LookUpSteps;
        filling.Remaining.CopyTo(remaining);
        foreach (int task in load.Tasks)
            Bits.Flip(remaining, task);
        return pool.Contains(placed, remaining) || filling.Frontier.Visited.Covers(placed, remaining, filling.CobotsLeft);
    }

    /// <summary>A beam that has found no load yet takes a dominated one, since it may never reach the one that dominates it.</summary>
    private bool IsDominated(Room room)
    {
        if (filling.IsBeam && !hasChild && (filling.Frontier.HasDropped || effort.Steps > StepsBeforeAnyLoad))
            return false;
        if (filling.Question.Uses(LineTechniques.MaximalLoads) && effort.CanGrow(load, room))
            return true;
        return !filling.HasCobot && filling.Question.Uses(LineTechniques.Exchange) && load.CanExchange(filling.End, room.Operator);
    }

    /// <summary>A large load keeps its schedule, which could take long to find again. False if none was found.</summary>
    private bool TrySchedule(bool isAppended, out Move[]? sequence)
    {
        sequence = null;
        if (load.Count <= line.Thresholds.SmallLoad || !(filling.HasCobot || line.HasWaits))
            return true;
        sequence = isAppended ? load.Sequence(filling.End) : effort.Schedule(load);
        if (sequence is not null)
            line.Took?.Invoke(LinePath.KeptSchedule);
        return sequence is not null;
    }

    private void Add(State state, long rank)
    {
        if (load.Count == filling.RemainingCount)
        {
            filling.Frontier.Complete = state;
            effort.IsStopped = true;
            return;
        }

        hasChild = true;
        effort.Steps += AddSteps;
        pool.Add(state, remaining);
        if (bestRanks.Count >= filling.Limits.Children)
            bestRanks.EnqueueDequeue(0, rank);
        else if (filling.Limits.Children < int.MaxValue)
            bestRanks.Enqueue(0, rank);
        RaiseThreshold();
    }

    private void RaiseThreshold()
    {
        if (pool.Cutoff != long.MinValue)
            Threshold = Math.Max(Threshold, pool.Cutoff - filling.Layer.States[filling.Parent].Rank);
        if (bestRanks.Count >= filling.Limits.Children && bestRanks.TryPeek(out _, out long lowest))
            Threshold = Math.Max(Threshold, lowest);
    }
}
