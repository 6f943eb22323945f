using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Calb.Lines.Search;

/// <summary>What becomes of a finished load.</summary>
internal sealed partial class LoadSearch
{
    private const int Patience = 20;
    private readonly PriorityQueue<int, long> bestChildren = new();

    /// <summary>The tasks that remain after the finished load.</summary>
    private readonly ulong[] childSet;
    private Layer layer = null!;
    private Frontier frontier = null!;
    private Pool pool = null!;
    private LoadLimits loadLimits;
    private Vector512<long> needs;
    private int parent, cobotsLeft, remainingCount;
    private bool hasManualTwin, hasChild;

    /// <summary>A load needs a higher rank than this to be kept.</summary>
    private long threshold;
    private long fitting;

    private void Begin()
    {
        pool = frontier.PoolFor(cobotsLeft);
        bestChildren.Clear();
        (steps, fitting, nextCheck, isStopped, hasChild, threshold) = (0, 0, 0, false, false, long.MinValue);
        RaiseThreshold();
    }

    private void RaiseThreshold()
    {
        if (pool.Cutoff != long.MinValue)
            threshold = Math.Max(threshold, pool.Cutoff - layer.States[parent].Rank);
        if (bestChildren.Count >= loadLimits.Children && bestChildren.TryPeek(out _, out long lowest))
            threshold = Math.Max(threshold, lowest);
    }

    /// <summary>A beam that has nothing yet tries harder, so that it does not die for want of a few steps.</summary>
    private bool MustStop()
    {
        nextCheck = steps + 32;
        isStopped = steps + fitting > (isGuided && pool.Count == 0 && !hasChild ? Patience * loadLimits.Steps : loadLimits.Steps)
            || ((steps & 0xFE0) == 0xFE0 && budget.IsSpent);
        frontier.HasDropped |= isStopped;
        return isStopped;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(long operatorRoom, long cobotRoom, long rank, bool isAppended)
    {
        if (isGuided && rank <= threshold && load.Count < remainingCount)
        {
            frontier.HasDropped = true;
            return;
        }

        Vector512<long> weight = default;
        foreach (int task in load.Tasks)
            weight += question.Weights.Of[task];
        if (Vector512.LessThanAny(weight, needs) || (line.HasPlacementRules && load.SplitsPartners()) || (cobot && hasManualTwin && load.FitsManually(cycle)))
            return;
        steps += 2;
        if (!cobot && IsDominated(operatorRoom, cobotRoom))
            return;
        ref readonly State from = ref layer.States[parent];
        Signature placed = from.Placed ^ load.Set;
        steps += 4;
        layer.Remaining(parent).CopyTo(childSet);
        foreach (int task in load.Tasks)
            Bits.Flip(childSet, task);
        if (pool.Contains(placed, childSet) || frontier.Visited.Covers(placed, childSet, cobotsLeft))
        {
            hasChild = true;
            return;
        }

        if (cobot && IsDominated(operatorRoom, cobotRoom))
            return;
        Move[]? sequence = null;
        if (load.Count > line.Thresholds.SmallLoad && (cobot || line.HasWaits))
        {
            sequence = isAppended ? load.Sequence(side) : Reschedule();
            if (sequence is null)
                return;
            line.Took?.Invoke(LinePath.KeptSchedule);
        }

        var state = new State(placed, from.Rank + rank, parent, cobotsLeft, cobot, sequence);
        if (load.Count == remainingCount)
        {
            (frontier.Complete, isStopped) = (state, true);
            return;
        }

        hasChild = true;
        steps += 6;
        pool.Add(state, childSet);
        if (bestChildren.Count >= loadLimits.Children)
            bestChildren.EnqueueDequeue(0, rank);
        else if (loadLimits.Children < int.MaxValue)
            bestChildren.Enqueue(0, rank);
        RaiseThreshold();
    }

    /// <summary>A beam that has found no load yet takes a dominated one, since it may never reach the one that dominates it.</summary>
    private bool IsDominated(long operatorRoom, long cobotRoom)
    {
        if (isGuided && !hasChild && (frontier.HasDropped || steps > 200))
            return false;
        long before = Memory.Fit.Effort;
        bool grows = question.Uses(LineTechniques.MaximalLoads)
            && load.CanGrow(question, cobot || line.HasWaits ? Memory : null, cobot, (operatorRoom, cobotRoom), loadLimits.FitEffort);
        fitting += Memory.Fit.Effort - before;
        return grows || (!cobot && question.Uses(LineTechniques.Exchange) && load.CanExchange(side, operatorRoom));
    }

    private Move[]? Reschedule()
    {
        long before = Memory.Fit.Effort;
        bool? fits = Memory.Fit.Test(load.Tasks, cobot, cycle, 4 * loadLimits.FitEffort);
        fitting += Memory.Fit.Effort - before;
        frontier.HasDropped |= fits != true;
        return fits == true ? Memory.Fit.Sequence.ToArray() : null;
    }
}
