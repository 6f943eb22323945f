using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>Enumerates the loads of a station: each candidate in each way or not at all, the most promising choice first.</summary>
internal sealed class LoadEnumerator
{
    private const long Hopeless = LoadOutlook.Hopeless;

    private readonly LineInstance line;
    private readonly Filling filling;
    private readonly Candidates candidates;
    private readonly LoadOutlook outlook;
    private readonly LoadEffort effort;
    private readonly Load load;
    private readonly AppendedSchedule appended;
    private readonly ChildStates children;

    /// <summary>By task and then way.</summary>
    private long[] times = [];

    // What the inner loop asks of the filling, kept at hand.
    private LineEnd end = null!;
    private bool hasCobot, hasRegrets, leavesWaysOpen;

    /// <summary>Whether the station has rules that appending does not cover, so that every load needs a station test.</summary>
    private bool needsTest;

    public LoadEnumerator(LineInstance line, Filling filling, Candidates candidates, LoadOutlook outlook, LoadEffort effort)
    {
        this.line = line;
        this.filling = filling;
        this.candidates = candidates;
        this.outlook = outlook;
        this.effort = effort;
        load = new Load(line, candidates);
        appended = new AppendedSchedule(line, filling, load);
        children = new ChildStates(line, filling, load, effort);
    }

    public void Run()
    {
        times = filling.Question.Weights.Times;
        end = filling.End;
        hasCobot = filling.HasCobot;
        hasRegrets = filling.Question.Weights.HasRegrets;
        leavesWaysOpen = hasCobot && filling.Limits.LeavesWaysOpen;
        needsTest = line.HasWaits || (hasCobot && line.HasCrewOrZoneRules);
        if (leavesWaysOpen)
            line.Took?.Invoke(LinePath.OpenWays);
        effort.Begin();
        children.Begin();
        Visit(position: 0, PartialLoad.Empty(filling.Cycle), new AppendedEnds(0, 0));
        Debug.Assert(load.Count == 0, "Every task that joined the load has left it again.");
    }

    /// <summary>Decides on the candidates from a position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(int position, in PartialLoad sofar, AppendedEnds free)
    {
        if (effort.Step() && effort.MustStop(children.HasNothing))
            return;
        for (; position < candidates.Count && !CanJoin(candidates.Tasks[position], sofar.Room); position = candidates.Next[position])
        {
            if (candidates.IsDue(candidates.Tasks[position]))
                return;
        }

        if (position == candidates.Count)
        {
            if (outlook.IsHeavyEnough(sofar))
                Finish(sofar, free);
            return;
        }

        // The promise of each choice. One that has been tried, or is not open, is hopeless.
        int task = candidates.Tasks[position];
        PartialLoad joined = outlook.With(sofar, task);
        bool mustJoin = candidates.IsDue(task) || (line.HasPlacementRules && load.HasPartnerOf(task));
        bool mayJoin = (!line.HasPlacementRules || load.Admits(task)) && !HasIdleTwin(task);
        long without = mustJoin ? Hopeless : outlook.Promise(candidates.Next[position], sofar.Room, sofar);
        long byOperator = Hopeless, byCobot = Hopeless, byBoth = Hopeless;
        if (mayJoin && leavesWaysOpen)
        {
            JoinInAnyWay(position, joined);
        }
        else if (mayJoin)
        {
            byOperator = Promise(position, task, Ways.Operator, joined);
            byCobot = hasCobot ? Promise(position, task, Ways.Cobot, joined) : Hopeless;
            byBoth = hasCobot ? Promise(position, task, Ways.Joint, joined) : Hopeless;
        }

        while (!effort.IsStopped)
        {
            long best = Math.Max(Math.Max(byOperator, without), Math.Max(byCobot, byBoth));
            if (!IsWorthTrying(best))
                return;
            if (best == byCobot || best == byOperator || best == byBoth)
            {
                int way = best == byCobot ? Ways.Cobot : best == byOperator ? Ways.Operator : Ways.Joint;
                byCobot = way == Ways.Cobot ? Hopeless : byCobot;
                byOperator = way == Ways.Operator ? Hopeless : byOperator;
                byBoth = way == Ways.Joint ? Hopeless : byBoth;
                Join(position, new Move(task, way), joined, free);
            }
            else
            {
                without = Hopeless;
                Visit(candidates.Next[position], sofar, free);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long TimeOf(int task, int way) => times[(task * Ways.Count) + way];

    /// <summary>Whether its predecessors are placed, and there is room for it in some way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanJoin(int task, Room room) => candidates.Waiting[task] == 0 && room.Takes(times, task, hasCobot);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Promise(int position, int task, int way, in PartialLoad joined) =>
        outlook.Promise(position + 1, joined.Room.Less(way, TimeOf(task, way)), joined);

    /// <summary>A choice that is left out only for its rank might have led to a line, so the pass can prove nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWorthTrying(long promise)
    {
        if (promise > children.Threshold)
            return true;
        filling.Frontier.HasDropped |= promise != Hopeless;
        return false;
    }

    /// <summary>A part of a load that fits also fits, so a load that does not is never extended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Join(int position, Move move, in PartialLoad joined, AppendedEnds free)
    {
        long time = TimeOf(move.Task, move.Way);
        load.Push(end, move.Task, move.Way);
        bool isPossible = !hasRegrets
            || (!outlook.Wastes(move, load.Count) && (!hasCobot || appended.Append(move, time, ref free)));
        if (needsTest)
            free = AppendedEnds.Unknown;
        if (isPossible && (free.Fits || effort.Fits(load)))
            Visit(position + 1, joined with { Room = joined.Room.Less(move.Way, time) }, free);
        load.Pop(end);
    }

    /// <summary>Adds a candidate, and charges each resource only the time that the task needs of it in every way.</summary>
    private void JoinInAnyWay(int position, in PartialLoad joined)
    {
        int task = candidates.Tasks[position];
        bool needsCobot = TimeOf(task, Ways.Operator) == Ways.Never;
        long cobotTime = needsCobot ? Math.Min(TimeOf(task, Ways.Cobot), TimeOf(task, Ways.Joint)) : 0;
        var room = new Room(joined.Room.Operator - filling.Question.Weights.OperatorTime(task), joined.Room.Cobot - cobotTime);
        if (!IsWorthTrying(outlook.Promise(position + 1, room, joined)))
            return;
        load.Push(end, task, Ways.Operator);
        if (effort.Fits(load))
            Visit(position + 1, joined with { Room = room }, AppendedEnds.Unknown);
        load.Pop(end);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(in PartialLoad totals, AppendedEnds free)
    {
        if (children.IsOutranked(totals.Rank))
            filling.Frontier.HasDropped = true;
        else if (outlook.IsHeavyEnough(load.Tasks))
            children.Offer(totals, isAppended: free.Fits);
    }

    /// <summary>Whether a task that was left out could take exactly this one's place, whatever else joins the load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasIdleTwin(int task)
    {
        foreach (int twin in end.Twins[task])
        {
            if (candidates.IsFreeBefore(twin, task) && !load.Contains(twin) && filling.Question.Uses(LineTechniques.Exchange))
                return true;
        }

        return false;
    }
}
