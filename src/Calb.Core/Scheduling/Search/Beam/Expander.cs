using System.Numerics;
using System.Runtime.CompilerServices;

namespace Calb.Scheduling.Search.Beam;

/// <summary>
/// Makes the moves from a state. Any schedule is a sequence of two kinds: start an available task on the free resource, or wait
/// until both are free and start one on either or on both.
/// </summary>
internal sealed class Expander(Direction direction, PassOrder order, Appraiser appraiser)
{
    /// <summary>A narrow beam does not try all of hundreds of available tasks, only this many more than its width.</summary>
    private const int ExtraTasks = 16;

    private readonly WayCost[] moves = direction.Moves;
    private readonly Ties? ties = direction.Ties;
    private readonly bool fillGaps = order.Techniques.HasFlag(Techniques.FillGaps);
    private readonly int mostTasks = ExtraTasks + order.Width;

    public void Expand(Layer layer, int index)
    {
        ReadOnlySpan<ulong> started = layer.Started(index), available = layer.Available(index);
        ref readonly State state = ref layer.States[index];
        if (!appraiser.Enter(state, index, started, available))
            return;
        if (state.Running < 0)
        {
            StartAny(started, available, [], passedOver: -1);
            return;
        }

        int free = state.Free0 < state.Free1 ? 0 : 1;
        ReadOnlySpan<ulong> blocked = direction.Blocks.Row(state.Running);
        bool fits = StartBeside(started, available, blocked, free, Math.Abs(state.Free0 - state.Free1));
        if (!(fits && fillGaps) && appraiser.WaitForBoth())
            StartAny(started, available, blocked, passedOver: free);
    }

    /// <summary>
    /// Starts each task that the running one does not block on the free resource, and tells whether one of them fits in the gap.
    /// Waiting is then pointless: any schedule that waits stays valid, and no longer, with that task moved into the gap.
    /// </summary>
    private bool StartBeside(ReadOnlySpan<ulong> started, ReadOnlySpan<ulong> available, ReadOnlySpan<ulong> blocked, int free, long gap)
    {
        bool fits = false;
        int tried = 0;
        for (int word = 0; word < blocked.Length; word++)
        {
            for (ulong bits = available[word] & ~blocked[word]; bits != 0; bits &= bits - 1)
            {
                int task = (word << 6) + BitOperations.TrailingZeroCount(bits);
                long time = moves[(task * Section.WayCount) + free].Time;
                if (time < 0)
                    continue;

                // A tied task may move into the gap only if its group has already taken that way.
                fits |= time <= gap && (ties is null || !ties.IsTied(task) || ties.WayOf(started, task) == free);
                if (Start(started, task, free) && ++tried > mostTasks)
                {
                    appraiser.DropTheRest();
                    return fits;
                }
            }
        }

        return fits;
    }

    /// <summary>Starts each task in each way. A task that could have had the resource that waited is not given it now: it would only start later.</summary>
    private void StartAny(ReadOnlySpan<ulong> started, ReadOnlySpan<ulong> available, ReadOnlySpan<ulong> blocked, int passedOver)
    {
        int tried = 0;
        for (int word = 0; word < available.Length; word++)
        {
            for (ulong bits = available[word]; bits != 0; bits &= bits - 1)
            {
                int task = (word << 6) + BitOperations.TrailingZeroCount(bits);
                for (int way = 0; way < Section.WayCount; way++)
                {
                    if (moves[(task * Section.WayCount) + way].Time < 0 || (way == passedOver && !Bits.Has(blocked, task)))
                        continue;
                    if (Start(started, task, way) && ++tried > 2 * mostTasks)
                    {
                        appraiser.DropTheRest();
                        return;
                    }
                }
            }
        }
    }

    /// <summary>False when a rule or a bound forbids the move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Start(ReadOnlySpan<ulong> started, int task, int way) =>
        ties is not null && ties.IsTied(task) ? StartTied(ties, started, task, way)
            : appraiser.Offer(task, way, moves[(task * Section.WayCount) + way], Bits.Key(task));

    private bool StartTied(Ties ties, ReadOnlySpan<ulong> started, int task, int way)
    {
        if (ties.WayOf(started, task) is var taken && taken != Ties.Free && taken != way)
            return false;
        int mark = ties.MarkChangedBy(started, task, way);
        return appraiser.Offer(task, way, direction.MoveFrom(started, task, way), Bits.Key(task) ^ (mark < 0 ? 0 : Bits.Key(mark)));
    }
}
