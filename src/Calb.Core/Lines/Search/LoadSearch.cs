using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Calb.Stations;

namespace Calb.Lines.Search;

/// <summary>How hard one state is searched.</summary>
/// <param name="Steps">The effort after which its enumeration is cut short.</param>
/// <param name="Children">Only loads among its best so many are kept.</param>
/// <param name="FitEffort">The most effort for one test of a station.</param>
/// <param name="LeavesWaysOpen">
/// Whether to choose only the tasks of a cobot station and leave their ways to its test. That bounds less, and meets each set once.
/// </param>
internal readonly record struct LoadLimits(long Steps, int Children, long FitEffort, bool LeavesWaysOpen);

/// <summary>Enumerates the loads of the next station, each candidate in each way or not at all, the most promising choice first.</summary>
internal sealed partial class LoadSearch
{
    private const long Hopeless = long.MinValue;
    private readonly LineInstance line;
    private readonly Budget budget;
    private readonly Candidates candidates;
    private readonly Load load;
    private readonly FillTable needed = new(), wanted = new();
    private readonly FillResolution[] resolution = [new(), new()];

    /// <summary>For each task of the load, its end when the tasks are simply appended, and the longest chain up to it.</summary>
    private readonly long[] ends, chains;

    /// <summary>For each size of the load, the capacity that may still be wasted.</summary>
    private readonly Vector512<long>[] slacks;
    private Question question = null!;
    private LineEnd side = null!;
    private long[] times = [];
    private int[] weights = [], ranks = [];
    private long cycle, need, steps, nextCheck;
    private bool cobot, isGuided, isBounded, isStopped;

    public LoadSearch(LineInstance line, Budget budget)
    {
        (this.line, this.budget, candidates) = (line, budget, new Candidates(line));
        load = new Load(line, candidates);
        ends = new long[line.Count];
        chains = new long[line.Count];
        slacks = new Vector512<long>[candidates.Tasks.Length + 1];
        childSet = new ulong[BitMatrix.WordsFor(line.Count)];
    }

    /// <summary>The test of a station. It belongs to the thread that is at work.</summary>
    public FitMemory Memory { get; set; } = null!;

    /// <summary>The work so far, in steps, without that of the station tests.</summary>
    public long Effort { get; private set; }

    /// <summary>How many tasks could go to the next station from one end.</summary>
    public int CountCandidates(Question asked, LineEnd from, ReadOnlySpan<ulong> remaining, int station, int stationsLeft)
    {
        candidates.Survey(asked, from, remaining, station, stationsLeft);
        candidates.List(remaining, asked.Target.Cobots > 0);
        return candidates.Count;
    }

    /// <summary>Offers the frontier every state that follows from one by filling a station.</summary>
    public void Expand(Stage stage, int at, LoadLimits limits, Ranking? ranking)
    {
        (question, side, layer, frontier, parent, loadLimits) = (stage.Question, stage.LineEnd, stage.Layer, stage.Frontier, at, limits);
        (times, cycle, isGuided) = (question.Weights.Times, question.Target.Cycle, ranking is not null);
        ranks = ranking?.From(side) ?? question.Weights.Lanes[0];
        remainingCount = 0;
        foreach (ulong word in layer.Remaining(at))
            remainingCount += BitOperations.PopCount(word);
        candidates.Survey(question, side, layer.Remaining(at), stage.Station, stage.StationsLeft);
        Effort += 10 + (line.Count / 16) + (remainingCount / 4);

        // With a cobot for every station that is left, there is no reason to go without.
        int cobots = layer.States[at].Cobots;
        hasManualTwin = cobots < stage.StationsLeft;
        if (hasManualTwin)
            Enumerate(false, stage.StationsLeft - 1, cobots, ranking);
        if (cobots > 0 && frontier.Complete is null)
            Enumerate(true, stage.StationsLeft - 1, cobots - 1, ranking);
    }

    private void Enumerate(bool withCobot, int stationsAfter, int cobotsAfter, Ranking? ranking)
    {
        (cobot, cobotsLeft) = (withCobot, cobotsAfter);
        Weights bounds = question.Weights;
        Vector512<long> capacity = cobot ? bounds.CobotCapacity : bounds.ManualCapacity;
        needs = question.Uses(LineTechniques.Weights) ? candidates.Weight - bounds.Capacity(stationsAfter, cobotsAfter) : Vector512.Create(-(1L << 50));
        slacks[0] = capacity - needs;
        if (Vector512.LessThanAny(slacks[0], default))
            return;
        bool isListed = candidates.List(layer.Remaining(parent), cobot);
        frontier.HasDropped |= candidates.IsTruncated;
        Effort += candidates.Count;
        if (!isListed)
            return;

        int lane = TightestLane(capacity), shift = resolution[cobot ? 1 : 0].Shift(cycle, candidates.Count);
        (weights, need) = (bounds.Lanes[lane], needs[lane]);
        isBounded = need > 0 && question.Uses(LineTechniques.FillTable);
        double share = 1 - (bounds.ManualCapacity[lane] / Math.Max(1.0, capacity[lane]));
        long building = (isBounded ? needed.Build(candidates, bounds, weights, (int)capacity[lane], cobot ? share : null, shift) : 0)
            + (ranking is null ? 0 : wanted.Build(candidates, bounds, ranks, Pricer.Ceiling, cobot ? ranking.CobotShare : null, shift));
        if (cobot && loadLimits.LeavesWaysOpen)
            line.Took?.Invoke(LinePath.OpenWays);
        Begin();
        Visit(0, cycle, cycle, 0, 0, 0, 0);
        resolution[cobot ? 1 : 0].Record(cycle, building, steps);
        Effort += building + steps;
    }

    /// <summary>The lane that leaves this station the least room, among those with fine weights.</summary>
    private int TightestLane(Vector512<long> capacity)
    {
        (int best, double most) = (0, double.MinValue);
        for (int lane = 0; lane <= Weights.PriceLane; lane++)
        {
            if ((lane < question.Weights.TimeLanes || lane == Weights.PriceLane) && capacity[lane] > 0 && (double)needs[lane] / capacity[lane] > most)
                (best, most) = (lane, (double)needs[lane] / capacity[lane]);
        }

        return best;
    }

    /// <summary>Decides on the candidates from a position on.</summary>
    /// <param name="at">The position.</param>
    /// <param name="operatorRoom">The operator's time that the load leaves.</param>
    /// <param name="cobotRoom">The cobot's.</param>
    /// <param name="weight">The load's weight in the tightest lane.</param>
    /// <param name="rank">The load's rank.</param>
    /// <param name="operatorFree">When the operator is done if the tasks are simply appended; negative once that overruns the cycle.</param>
    /// <param name="cobotFree">When the cobot is.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(int at, long operatorRoom, long cobotRoom, long weight, long rank, long operatorFree, long cobotFree)
    {
        if (++steps >= nextCheck && MustStop())
            return;
        int task, first;
        for (; ; at = candidates.Next[at])
        {
            if (at == candidates.Count)
            {
                if (weight >= need)
                    Finish(operatorRoom, cobotRoom, rank, operatorFree >= 0);
                return;
            }

            task = candidates.Tasks[at];
            first = task * Ways.Count;
            if (candidates.Waiting[task] == 0
                && (times[first] <= operatorRoom
                    || (cobot && (times[first + Ways.Cobot] <= cobotRoom || times[first + Ways.Joint] <= Math.Min(operatorRoom, cobotRoom)))))
            {
                break;
            }

            if (candidates.IsDue(task))
                return;
        }

        (long heavier, long higher) = (weight + weights[task], rank + ranks[task]);
        (long alone, long beside, long joint) = (times[first], times[first + Ways.Cobot], times[first + Ways.Joint]);
        long without = candidates.IsDue(task) || (line.HasPlacementRules && load.HasPartnerOf(task)) ? Hopeless
            : Promise(candidates.Next[at], operatorRoom, cobotRoom, weight, rank);
        long byOperator = Hopeless, byCobot = Hopeless, byBoth = Hopeless;
        bool mayJoin = !(line.HasPlacementRules && !load.Admits(task)) && !HasIdleTwin(task);
        if (mayJoin && cobot && loadLimits.LeavesWaysOpen)
        {
            JoinInAnyWay(at, operatorRoom, cobotRoom, heavier, higher);
        }
        else if (mayJoin)
        {
            byOperator = Promise(at + 1, operatorRoom - alone, cobotRoom, heavier, higher);
            if (cobot)
                (byCobot, byBoth) = (Promise(at + 1, operatorRoom, cobotRoom - beside, heavier, higher),
                    Promise(at + 1, operatorRoom - joint, cobotRoom - joint, heavier, higher));
        }

        while (!isStopped)
        {
            long best = Math.Max(Math.Max(byOperator, without), Math.Max(byCobot, byBoth));
            if (best == Hopeless)
                return;
            if (best <= threshold)
            {
                frontier.HasDropped = true;
                return;
            }

            int way;
            if (best == byCobot)
            {
                (way, byCobot) = (Ways.Cobot, Hopeless);
            }
            else if (best == byOperator)
            {
                (way, byOperator) = (Ways.Operator, Hopeless);
            }
            else if (best == byBoth)
            {
                (way, byBoth) = (Ways.Joint, Hopeless);
            }
            else
            {
                without = Hopeless;
                Visit(candidates.Next[at], operatorRoom, cobotRoom, weight, rank, operatorFree, cobotFree);
                continue;
            }

            (long time, long operatorEnd, long cobotEnd) = (times[first + way], operatorFree, cobotFree);
            load.Push(side, task, way);
            if (!question.Weights.HasRegrets || (!Wastes(first + way) && (!cobot || KeepsOrder(task, way, time, ref operatorEnd, ref cobotEnd))))
            {
                if (line.HasWaits || (cobot && line.HasCrewOrZoneRules))
                    operatorEnd = -1;
                if (operatorEnd >= 0 || Fits())
                    Visit(at + 1, operatorRoom - (way == Ways.Cobot ? 0 : time), cobotRoom - (way == Ways.Operator ? 0 : time),
                        heavier, higher, operatorEnd, cobotEnd);
            }

            load.Pop(side);
        }
    }

    /// <summary>Adds a candidate, and charges each resource only the time that the task needs of it in every way.</summary>
    private void JoinInAnyWay(int at, long operatorRoom, long cobotRoom, long weight, long rank)
    {
        int task = candidates.Tasks[at], first = task * Ways.Count;
        operatorRoom -= question.Weights.OperatorTime(task);
        cobotRoom -= times[first] != Ways.Never ? 0 : Math.Min(times[first + Ways.Cobot], times[first + Ways.Joint]);
        long promise = Promise(at + 1, operatorRoom, cobotRoom, weight, rank);
        frontier.HasDropped |= promise != Hopeless && promise <= threshold;
        if (promise <= threshold)
            return;
        load.Push(side, task, Ways.Operator);
        if (Fits())
            Visit(at + 1, operatorRoom, cobotRoom, weight, rank, -1, -1);
        load.Pop(side);
    }

    /// <summary>The highest rank that a load can reach from here, or <see cref="Hopeless"/> when it cannot become heavy enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Promise(int at, long operatorRoom, long cobotRoom, long weight, long rank)
    {
        if ((operatorRoom | cobotRoom) < 0 || (isBounded && weight + needed.Most(at, operatorRoom, cobotRoom) < need))
            return Hopeless;
        return !isGuided ? long.MaxValue : wanted.Most(at, operatorRoom, cobotRoom) is var most && most >= 0 ? rank + most : Hopeless;
    }

    /// <summary>Whether the ways chosen so far use more capacity beyond their tasks' weights than the rest of the line can spare.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Wastes(int way) => Vector512.LessThanAny(slacks[load.Count] = slacks[load.Count - 1] - question.Weights.Regrets[way], default);

    /// <summary>Appends the task to the simple schedule. False when a chain of the load, in the chosen ways, is longer than the cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool KeepsOrder(int task, int way, long time, ref long operatorFree, ref long cobotFree)
    {
        long start = Math.Max(way == Ways.Cobot ? 0 : operatorFree, way == Ways.Operator ? 0 : cobotFree), chain = 0;
        foreach (int before in side.Before[task])
        {
            if (load.Contains(before))
                (start, chain) = (Math.Max(start, ends[before]), Math.Max(chain, chains[before]));
        }

        (ends[task], chains[task]) = (start + time, chain + time);
        operatorFree = operatorFree < 0 || start + time > cycle ? -1 : way == Ways.Cobot ? operatorFree : start + time;
        cobotFree = way == Ways.Operator ? cobotFree : start + time;
        return chain + time <= cycle;
    }

    /// <summary>A part of a load that fits also fits, so a load that does not is never extended.</summary>
    private bool Fits()
    {
        long before = Memory.Fit.Effort;
        bool? fits = Memory.Test(load.Tasks, load.Set, cobot, cycle, loadLimits.FitEffort);
        steps += 2;
        fitting += Memory.Fit.Effort - before;
        frontier.HasDropped |= fits is null;
        return fits == true;
    }

    /// <summary>Whether a task that was left out could take exactly this one's place, whatever else joins the load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasIdleTwin(int task)
    {
        foreach (int twin in side.Twins[task])
        {
            if (candidates.IsFreeBefore(twin, task) && !load.Contains(twin) && question.Uses(LineTechniques.Exchange))
                return true;
        }

        return false;
    }
}
