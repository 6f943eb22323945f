using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>The tasks of the station that is being filled, and the rules that say when a finished load is not worth keeping.</summary>
internal sealed class Load(LineInstance line, Candidates candidates)
{
    private readonly int[] tasks = new int[line.Count + 1], ways = new int[line.Count];
    private readonly bool[] inside = new bool[line.Count];

    public int Count { get; private set; }

    public Signature Set { get; private set; }

    public ReadOnlySpan<int> Tasks => tasks.AsSpan(0, Count);

    public bool Contains(int task) => inside[task];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(LineEnd side, int task, int way)
    {
        tasks[Count] = task;
        ways[Count] = way;
        inside[task] = true;
        Set ^= Signature.Of(task);
        Count++;
        foreach (int next in side.After[task])
            candidates.Waiting[next]--;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pop(LineEnd side)
    {
        Count--;
        int task = tasks[Count];
        inside[task] = false;
        Set ^= Signature.Of(task);
        foreach (int next in side.After[task])
            candidates.Waiting[next]++;
    }

    /// <summary>The tasks and their ways in the order in which they came, as seen from the front of the line.</summary>
    public Move[] Sequence(LineEnd side)
    {
        var moves = new Move[Count];
        for (int at = 0; at < Count; at++)
            moves[side.IsFront ? at : Count - 1 - at] = new Move(tasks[at], ways[at]);
        return moves;
    }

    /// <summary>Whether not_with and with let the task join.</summary>
    public bool Admits(int task)
    {
        foreach (int other in line.Apart[task])
        {
            if (inside[other])
                return false;
        }

        foreach (int other in line.Together[task])
        {
            if (!candidates.Contains(other))
                return false;
        }

        return true;
    }

    /// <summary>Whether a task that must share a station with this one is in the load.</summary>
    public bool HasPartnerOf(int task)
    {
        foreach (int other in line.Together[task])
        {
            if (inside[other])
                return true;
        }

        return false;
    }

    public bool SplitsPartners()
    {
        foreach (int task in Tasks)
        {
            foreach (int other in line.Together[task])
            {
                if (!inside[other])
                    return true;
            }
        }

        return false;
    }

    /// <summary>Whether one operator does it all in the cycle, so that a cobot would be wasted on it.</summary>
    public bool FitsManually(long cycle)
    {
        foreach (int task in Tasks)
        {
            cycle -= line.Time(task, Ways.Operator);
            if (cycle < 0)
                return false;
        }

        return !line.HasWaits;
    }

    /// <summary>
    /// Whether another task could join. Taking it from its later station breaks no rule there, so some best line has only loads to which none can.
    /// The test may miss such a task, which costs time and nothing else.
    /// </summary>
    /// <param name="question">The question.</param>
    /// <param name="memory">The test of a station, or null when adding up the times decides.</param>
    /// <param name="cobot">Whether the station has a cobot.</param>
    /// <param name="room">The idle time of the operator and of the cobot.</param>
    /// <param name="effort">The most effort for one test.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool CanGrow(Question question, FitMemory? memory, bool cobot, Room room, long effort)
    {
        long[] times = question.Weights.Times;
        for (int at = 0; at < candidates.Count; at++)
        {
            int task = candidates.Tasks[at];
            if (inside[task])
                continue;
            at = candidates.Next[at] - 1;
            if (!room.Takes(times, task, cobot) || candidates.Waiting[task] > 0 || line.Together[task].Length > 0 || !Admits(task))
                continue;
            tasks[Count] = task;
            if (memory is null || memory.Test(tasks.AsSpan(0, Count + 1), Set ^ Signature.Of(task), cobot, question.Target.Cycle, effort) == true)
                return true;
        }

        return false;
    }

    /// <summary>Whether a task of a manual station can give its place to one that <see cref="LineEnd.Replaces"/> it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool CanExchange(LineEnd side, long idle)
    {
        for (int at = 0; at < candidates.Count; at++)
        {
            int other = candidates.Tasks[at];
            if (inside[other])
                continue;
            at = candidates.Next[at] - 1;
            if (candidates.Waiting[other] > 0)
                continue;
            long shortest = line.Time(other, Ways.Operator) - idle;
            foreach (int task in Tasks)
            {
                if (line.Time(task, Ways.Operator) >= shortest && side.Replaces(other, task))
                    return true;
            }
        }

        return false;
    }
}
