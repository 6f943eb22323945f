using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Calb.Balancing.Search;

/// <summary>
/// What a load must still come to, and what it can. The stations after this one hold only so much weight,
/// so this one must take the rest. A partial load that cannot become that heavy is hopeless.
/// </summary>
internal sealed class LoadOutlook(Filling filling, Candidates candidates)
{
    public const long Hopeless = long.MinValue;

    /// <summary>A need that every load meets, and from which capacities can still be taken without overflow.</summary>
    private const long NoNeed = -(1L << 50);

    private readonly FillTable heaviest = new(), highest = new();
    private readonly FillResolution manualResolution = new(), cobotResolution = new();

    /// <summary>For each size of the load, the capacity that may still be wasted.</summary>
    private readonly Vector512<long>[] slacks = new Vector512<long>[candidates.Tasks.Length + 1];
    private Vector512<long> capacity, needs;
    private Vector512<long>[] regrets = [];
    private int[] weights = [], ranks = [];
    private long need;
    private bool isBounded, isRanked;

    private FillResolution Resolution => filling.HasCobot ? cobotResolution : manualResolution;

    /// <summary>Works out the weight that the station must take. False when it cannot hold that much.</summary>
    public bool SetNeeds(int stationsAfter)
    {
        Weights bounds = filling.Question.Weights;
        capacity = filling.HasCobot ? bounds.CobotCapacity : bounds.ManualCapacity;
        needs = filling.Question.Uses(LineTechniques.Weights)
            ? candidates.Weight - bounds.Capacity(stationsAfter, filling.CobotsLeft)
            : Vector512.Create(NoNeed);
        slacks[0] = capacity - needs;
        return !Vector512.LessThanAny(slacks[0], default);
    }

    /// <summary>Builds the fill tables over the listed candidates, and returns the effort.</summary>
    public long BuildTables()
    {
        Weights bounds = filling.Question.Weights;
        int lane = TightestLane(bounds);
        int shift = Resolution.Shift(filling.Cycle, candidates.Count);
        regrets = bounds.Regrets;
        weights = bounds.Lanes[lane];
        ranks = filling.Ranking?.From(filling.End) ?? bounds.Lanes[0];
        need = needs[lane];
        isBounded = need > 0 && filling.Question.Uses(LineTechniques.FillTable);
        isRanked = filling.IsBeam;

        long effort = 0;
        if (isBounded)
        {
            double? cobotShare = filling.HasCobot ? 1 - (bounds.ManualCapacity[lane] / Math.Max(1.0, capacity[lane])) : null;
            effort += heaviest.Build(candidates, bounds, weights, (int)capacity[lane], cobotShare, shift);
        }

        if (filling.Ranking is { } ranking)
            effort += highest.Build(candidates, bounds, ranks, Pricer.Ceiling, filling.HasCobot ? ranking.CobotShare : null, shift);
        return effort;
    }

    /// <summary>Learns how the tables' cost compared with the enumeration that they shortened.</summary>
    public void Record(long buildEffort, long steps) => Resolution.Record(filling.Cycle, buildEffort, steps);

    /// <summary>The load with a task's weight and rank, but not yet its time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PartialLoad With(in PartialLoad load, int task) => new(load.Room, load.Weight + weights[task], load.Rank + ranks[task]);

    public bool IsHeavyEnough(in PartialLoad load) => load.Weight >= need;

    /// <summary>The same in every lane, not only the tightest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsHeavyEnough(ReadOnlySpan<int> tasks)
    {
        Vector512<long>[] weightOf = filling.Question.Weights.Of;
        Vector512<long> weight = default;
        foreach (int task in tasks)
            weight += weightOf[task];
        return !Vector512.LessThanAny(weight, needs);
    }

    /// <summary>The highest rank that a load can reach with the candidates from a position on, or <see cref="Hopeless"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Promise(int position, Room room, in PartialLoad load)
    {
        if (room.IsOverdrawn || (isBounded && load.Weight + heaviest.Most(position, room.Operator, room.Cobot) < need))
            return Hopeless;
        if (!isRanked)
            return long.MaxValue;
        long most = highest.Most(position, room.Operator, room.Cobot);
        return most >= 0 ? load.Rank + most : Hopeless;
    }

    /// <summary>
    /// Charges the load's newest task for the capacity that its way uses beyond its weight.
    /// True when the ways chosen so far waste more than the rest of the line can spare.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Wastes(Move move, int loadSize)
    {
        slacks[loadSize] = slacks[loadSize - 1] - regrets[(move.Task * Ways.Count) + move.Way];
        return Vector512.LessThanAny(slacks[loadSize], default);
    }

    /// <summary>The lane that leaves this station the least room, among those with fine weights.</summary>
    private int TightestLane(Weights bounds)
    {
        int tightest = 0;
        double fullest = double.MinValue;
        for (int lane = 0; lane <= Weights.PriceLane; lane++)
        {
            bool isFine = lane < bounds.TimeLanes || lane == Weights.PriceLane;
            if (isFine && capacity[lane] > 0 && (double)needs[lane] / capacity[lane] > fullest)
            {
                tightest = lane;
                fullest = (double)needs[lane] / capacity[lane];
            }
        }

        return tightest;
    }
}
