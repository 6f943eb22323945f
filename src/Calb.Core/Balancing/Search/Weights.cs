using System.Runtime.Intrinsics;

namespace Calb.Balancing.Search;

/// <summary>
/// The bounds of the line search. Each gives every task a weight, and knows the most weight that a manual station and a cobot station
/// can hold. Tasks that weigh more than the remaining stations hold cannot be placed. Eight such bounds run side by side, one in each lane of a vector.
/// </summary>
internal sealed class Weights
{
    public const int PriceLane = LaneCount - 1;

    /// <summary>The operator's and the cobot's share of a time lane add up to this.</summary>
    public const int Whole = 840;
    private const int LaneCount = 8, MostTimeLanes = 5;
    private readonly LineInstance line;
    private readonly int count, shift;
    private readonly long[] manual = new long[LaneCount], helped = new long[LaneCount];
    private readonly List<int> shares = [];

    /// <param name="line">The line.</param>
    /// <param name="target">The limits to keep.</param>
    /// <param name="prices">Any weights at all, or null. Their capacities are worked out here.</param>
    public Weights(LineInstance line, Target target, int[]? prices)
    {
        this.line = line;
        Target = target;
        count = line.Count;
        shift = Knapsack.ShiftFor(target.Cycle, line.Thresholds.WeightUnits);
        if (shift > 0)
            line.Took?.Invoke(LinePath.ScaledWeights);
        Times = new long[count * Ways.Count];
        for (int task = 0; task < count; task++)
        {
            for (int way = 0; way < Ways.Count; way++)
            {
                bool open = line.Time(task, way) + line.Waits[task] <= target.Cycle && (way == Ways.Operator || target.Cobots > 0);
                Times[(task * Ways.Count) + way] = open ? line.Time(task, way) : Ways.Never;
            }

            HasImpossibleTask |= OperatorTime(task) == Ways.Never;
        }

        for (int lane = 0; lane < LaneCount; lane++)
            Lanes[lane] = new int[count];
        if (!HasImpossibleTask)
            FillLanes(prices);
        (ManualCapacity, CobotCapacity) = (Vector512.Create(manual), Vector512.Create(helped));
        Of = new Vector512<long>[count];
        Regrets = new Vector512<long>[target.Cobots > 0 ? Times.Length : 0];
        Span<long> cells = stackalloc long[LaneCount];
        for (int task = 0; task < count; task++)
        {
            for (int lane = 0; lane < LaneCount; lane++)
                cells[lane] = Lanes[lane][task];
            Total += Of[task] = Vector512.Create<long>(cells);
            for (int way = 0; target.Cobots > 0 && way < Ways.Count; way++)
            {
                for (int lane = 0; lane < LaneCount; lane++)
                    cells[lane] = lane < shares.Count ? Usage(task, way, shares[lane]) - Lanes[lane][task] : 0;
                Regrets[(task * Ways.Count) + way] = Vector512.Create<long>(cells);
            }
        }
    }

    public Target Target { get; }

    /// <summary>Each task's time in each way, without the ways that the target rules out.</summary>
    public long[] Times { get; }

    public bool HasImpossibleTask { get; }

    /// <summary>The weights, lane by lane. Lane 0 is the best of the time lanes.</summary>
    public int[][] Lanes { get; } = new int[LaneCount][];

    /// <summary>The weights, task by task.</summary>
    public Vector512<long>[] Of { get; }

    /// <summary>For each way of each task, the capacity that it uses beyond the task's weight. Only time lanes have any.</summary>
    public Vector512<long>[] Regrets { get; }

    public Vector512<long> Total { get; }

    public Vector512<long> ManualCapacity { get; }

    public Vector512<long> CobotCapacity { get; }

    public int TimeLanes => shares.Count;

    /// <summary>The cobot's share in lane 0.</summary>
    public int BestShare => shares[0];

    public bool HasRegrets => Regrets.Length > 0;

    public bool HasPrices => helped[PriceLane] > 0;

    /// <summary>Whether the weights alone show that the target cannot be met.</summary>
    public bool Refutes => HasImpossibleTask || Vector512.GreaterThanAny(Total, Capacity(Target.Stations, Target.Cobots));

    public Vector512<long> Capacity(int stations, int cobots) => (ManualCapacity * stations) + ((CobotCapacity - ManualCapacity) * Math.Min(stations, cobots));

    /// <summary>The least time for which the task needs an operator.</summary>
    public long OperatorTime(int task) => Times[(task * Ways.Count) + Ways.Cobot] != Ways.Never ? 0
        : Math.Min(Times[(task * Ways.Count) + Ways.Operator], Times[(task * Ways.Count) + Ways.Joint]);

    /// <summary>A task's weight when a tick of the cobot counts <paramref name="share"/> and a tick of the operator the rest of <see cref="Whole"/>.</summary>
    public long TimeWeight(int task, int share) =>
        Math.Min(Usage(task, Ways.Operator, share), Math.Min(Usage(task, Ways.Cobot, share), Usage(task, Ways.Joint, share)));

    public long TimeCapacity(int share) => (Target.Cycle >> shift) * (Whole - share);

    public Pricer NewPricer() => new(Times, Target.Cycle, line.Thresholds.PriceCells);

    private long Usage(int task, int way, int share) => Times[(task * Ways.Count) + way] is var time && time == Ways.Never ? Ways.Never
        : (time >> shift) * (way == Ways.Operator ? Whole - share : way == Ways.Cobot ? share : Whole);

    private void FillLanes(int[]? prices)
    {
        shares.Add(Target.Cobots == 0 ? 0 : ShareFor(Target.Cobots));
        if (Target.Cobots > 0)
        {
            // Deeper in the search the cobots that remain are scarcer or more plentiful than at the start.
            foreach (int share in (ReadOnlySpan<int>)[0, ShareFor(0.5 * Target.Cobots), ShareFor(1.5 * Target.Cobots),
                ShareFor(0.1), shares[0] * 9 / 10, Whole])
            {
                if (shares.Count < MostTimeLanes && !shares.Contains(share))
                    shares.Add(share);
            }
        }

        int lane = 0;
        for (; lane < shares.Count; lane++)
        {
            (manual[lane], helped[lane]) = (TimeCapacity(shares[lane]), TimeCapacity(0));
            for (int task = 0; task < count; task++)
                Lanes[lane][task] = (int)TimeWeight(task, shares[lane]);
        }

        for (int parts = 2; lane < PriceLane && Target.Cycle > 0; lane++, parts++)
            FillByParts(lane, parts);
        if (prices is not null)
            FillByPrices(prices);
    }

    private void FillByPrices(int[] prices)
    {
        Pricer pricer = NewPricer();
        (long alone, long both) = pricer.Price(prices);

        // A knapsack that has reached its ceiling may hold more than it says.
        if (both >= Pricer.Ceiling)
            return;
        Lanes[PriceLane] = prices;
        manual[PriceLane] = alone;
        helped[PriceLane] = both;
        if (pricer.IsScaled)
            line.Took?.Invoke(LinePath.ScaledPrices);
    }

    /// <summary>
    /// Fekete and Schepers' dual feasible function on operator times: no two tasks over a half share an operator, no three over a third, and so on.
    /// </summary>
    private void FillByParts(int lane, int parts)
    {
        manual[lane] = helped[lane] = parts * (parts - 1);
        for (int task = 0; task < count; task++)
        {
            (long whole, long rest) = Math.DivRem(OperatorTime(task) * parts, Target.Cycle);
            Lanes[lane][task] = (int)whole * (rest == 0 ? parts - 1 : parts);
        }
    }

    /// <summary>The share that asks for the most stations. That number is concave in the ratio of the shares, so bisection finds its peak.</summary>
    private int ShareFor(double cobots)
    {
        double Need(int share)
        {
            long total = 0;
            for (int task = 0; task < count; task++)
                total += TimeWeight(task, share);
            return (total - (cobots * share * (Target.Cycle >> shift))) / (Whole - share);
        }

        int low = 0, high = Whole - 20;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = Need(middle + 1) > Need(middle) + 1e-7 ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
