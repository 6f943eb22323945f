using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Calb.Balancing.Search;

/// <summary>
/// The tasks that could go to the next station, as a forest in preorder: each hangs under the last of its predecessors,
/// so leaving a task out means jumping over its subtree.
/// </summary>
internal sealed class Candidates(LineInstance line)
{
    /// <summary>For each task that was seen, its predecessors that are not listed yet; or, once it is listed, the complement of its position.</summary>
    private readonly int[] unlisted = new int[line.Count];
    private readonly int[] seen = new int[line.Count], roots = new int[line.Count], rootStamps = new int[line.Count];
    private readonly long[] heads = new long[line.Count];
    private readonly bool[] due = new bool[line.Count];
    private Question question = null!;
    private LineEnd side = null!;
    private int stamp, station, rootCount, dueCount, dueListed;
    private bool cobot;

    public int Count { get; private set; }

    public int[] Tasks { get; } = new int[Math.Min(line.Count, line.Thresholds.MostCandidates)];

    /// <summary>For each position, the first one after its subtree.</summary>
    public int[] Next { get; } = new int[Math.Min(line.Count, line.Thresholds.MostCandidates)];

    /// <summary>For each candidate task, its direct predecessors that are neither placed nor in the load.</summary>
    public int[] Waiting { get; } = new int[line.Count];

    public bool IsTruncated { get; private set; }

    /// <summary>The weight of all the remaining tasks.</summary>
    public Vector512<long> Weight { get; private set; }

    /// <summary>Whether this is the last station that the task can have.</summary>
    public bool IsDue(int task) => due[task];

    public bool Contains(int task) => seen[task] == stamp && unlisted[task] < 0;

    /// <summary>Whether a task has no predecessor left, and is listed before a candidate.</summary>
    public bool IsFreeBefore(int task, int candidate) => Contains(task) && rootStamps[task] == stamp && unlisted[task] > unlisted[candidate];

    /// <summary>Looks at a state.</summary>
    /// <param name="asked">The question.</param>
    /// <param name="from">The end from which the next station is filled.</param>
    /// <param name="remaining">The tasks without a station.</param>
    /// <param name="next">That station, counted from 0 at that end.</param>
    /// <param name="stationsLeft">The stations still to fill, with it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Survey(Question asked, LineEnd from, ReadOnlySpan<ulong> remaining, int next, int stationsLeft)
    {
        (question, side, station, rootCount, dueCount) = (asked, from, next, 0, 0);
        Vector512<long> weight = default;
        Vector512<long>[] weights = asked.Weights.Of;
        StationWindows windows = asked.Windows;
        foreach (int task in from.LongestFirst)
        {
            if (!Bits.Has(remaining, task))
                continue;
            weight += weights[task];
            dueCount += (due[task] = stationsLeft == 1 || windows.Last(from, task) <= next) ? 1 : 0;
            int waiting = 0;
            foreach (int before in from.Before[task])
                waiting += (int)(remaining[before >> 6] >> before) & 1;
            Waiting[task] = waiting;
            if (waiting == 0)
                roots[rootCount++] = task;
        }

        Weight = weight;
    }

    /// <summary>Lists the candidates of the surveyed state for one kind of station. False when a task that is due is not among them.</summary>
    public bool List(ReadOnlySpan<ulong> remaining, bool withCobot)
    {
        (cobot, Count, dueListed, IsTruncated) = (withCobot, 0, 0, false);
        stamp++;
        for (int at = 0; at < rootCount; at++)
        {
            (seen[roots[at]], rootStamps[roots[at]], unlisted[roots[at]], heads[roots[at]]) = (stamp, stamp, 0, 0);
            Add(roots[at], remaining);
        }

        return dueListed == dueCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int task, ReadOnlySpan<ulong> remaining)
    {
        long end = heads[task] + (cobot ? line.Shortest[task] : line.Time(task, Ways.Operator)) + line.Waits[task];
        if (end > question.Target.Cycle || question.Windows.First(side, task) > station
            || !line.Allows(task, side.IsFront ? station : question.Target.Stations - 1 - station))
            return;
        if (Count == Tasks.Length)
        {
            line.Took?.Invoke(LinePath.CandidateCap);
            IsTruncated = true;
            return;
        }

        int at = Count++;
        (Tasks[at], unlisted[task]) = (task, ~at);
        dueListed += due[task] ? 1 : 0;
        foreach (int next in side.After[task])
        {
            if (!Bits.Has(remaining, next))
                continue;
            if (seen[next] != stamp)
                (seen[next], unlisted[next], heads[next]) = (stamp, Waiting[next], 0);
            heads[next] = Math.Max(heads[next], end);
            if (--unlisted[next] == 0)
                Add(next, remaining);
        }

        Next[at] = Count;
    }
}
