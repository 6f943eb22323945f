using Calb.Engines;

namespace Calb.Scheduling.Cells;

/// <summary>
/// The weighted load bound. Each resource and zone h has makespan ≥ load(h) + margin(h), where the margin is the time before the first
/// and after the last task that could use it. So for weights that add up to 1, the makespan is at least the weighted margins plus each
/// task's cheapest weighted time. A strain limit joins with a price λ ≥ 0, since λ·(strain − limit) is never above 0.
/// Any weights give a valid bound; the best, which multiplicative gradient steps on a smoothed allocation approach, give that of the linear program.
/// </summary>
internal sealed class LoadWeights
{
    private const double FirstBlur = 0.5, LastBlur = 0.002, Smallest = 1e-9;
    private readonly Instance instance;
    private readonly StrainLimit? strain;
    private readonly int[][] units;
    private readonly double[] costs;

    public LoadWeights(Instance instance, StrainLimit? strain, Windows windows, Budget? budget = null)
    {
        (this.instance, this.strain, units) = (instance, strain, instance.Units());
        long[] margins = windows.Margins();
        double[] weights = [.. margins.Select((_, holder) => holder < instance.ResourceCount ? 1 : 1.0 / instance.ZoneCount)],
            loads = new double[margins.Length];
        double price = strain is null ? 0 : 0.2 * instance.Horizon / instance.ResourceCount / Math.Max(1, strain.Most), best = -1;
        Weights = weights;
        costs = new double[instance.Ways.Max(ways => ways.Length)];
        var paces = new Pace[weights.Length + 1];
        int rounds = (int)Math.Clamp(1_500_000 / instance.WayCount(), 25, 400);
        for (int round = 0; round < rounds && (round == 0 || budget?.IsSpent != true); round++)
        {
            double blur = FirstBlur * Math.Pow(LastBlur / FirstBlur, (double)round / rounds), sum = weights.Sum(), value = 0, mean = 0;
            for (int holder = 0; holder < weights.Length; holder++)
            {
                (weights[holder], loads[holder]) = (weights[holder] / sum, margins[holder]);
                value += weights[holder] * margins[holder];
            }

            (double cost, double total) = Allocate(weights, price, blur, loads);
            double credit = price * (strain?.Cap ?? 0);
            if (value + cost - credit > best)
            {
                (best, Weights, StrainPrice) = (value + cost - credit, [.. weights], price);
                Bound = Math.Max(0, RoundUp(best, value + cost + credit));
            }

            for (int holder = 0; holder < weights.Length; holder++)
                mean += weights[holder] * loads[holder];
            for (int holder = 0; holder < weights.Length; holder++)
                weights[holder] = Math.Max(Smallest, weights[holder] * paces[holder].Factor(blur, (loads[holder] - mean) / Math.Max(mean, 1)));
            if (strain is not null)
                price *= paces[^1].Factor(blur, (total - strain.Cap) / (1.0 + strain.Most - strain.Least));
        }
    }

    /// <summary>For each resource and then each zone. They add up to 1.</summary>
    public double[] Weights { get; }

    /// <summary>The ticks of makespan that a step of strain is worth.</summary>
    public double StrainPrice { get; }

    public long Bound { get; }

    /// <summary>The next whole number, after taking off more than rounding can have added to a sum of terms of this size.</summary>
    public static long RoundUp(double value, double size) => (long)Math.Ceiling(value - (1e-10 * size));

    /// <summary>
    /// Returns the sum of each unit's least cost. To show which way the weights should move, it also shares each unit among the ways
    /// within a fraction <paramref name="blur"/> of that cost, adds up their loads and returns their strain. Without the blur, all work
    /// would jump from one of several like resources to the next.
    /// </summary>
    private (double Cost, double Strain) Allocate(double[] weights, double price, double blur, double[] loads)
    {
        double cost = 0, total = 0;
        foreach (int[] unit in units)
        {
            int ways = instance.Ways[unit[0]].Length;
            double least = double.MaxValue, shares = 0;
            for (int way = 0; way < ways; way++)
                least = Math.Min(least, costs[way] = Cost(unit, way, weights, price));
            cost += least;
            double limit = (least * (1 + blur)) + 1e-100;
            for (int way = 0; way < ways; way++)
                shares += Math.Max(0, limit - costs[way]);
            for (int way = 0; way < ways; way++)
            {
                if (costs[way] >= limit)
                    continue;
                double share = (limit - costs[way]) / shares;
                foreach (int task in unit)
                {
                    TickWay own = instance.Ways[task][way];
                    foreach (int resource in own.Resources)
                        loads[resource] += share * own.Time;
                    foreach (int zone in instance.Zones[task])
                        loads[instance.ResourceCount + zone] += share * own.Time;
                    total += share * (strain?.Amounts[task][way] ?? 0);
                }
            }
        }

        return (cost, total);
    }

    private double Cost(int[] unit, int way, double[] weights, double price)
    {
        double cost = 0;
        foreach (int task in unit)
            cost += instance.WeightedTime(task, way, weights) + (strain is null ? 0 : price * strain.Amounts[task][way]);
        return cost;
    }

    /// <summary>A step size that grows while the gradient keeps its sign, and halves when it turns.</summary>
    private struct Pace
    {
        private double gain, last;

        public double Factor(double blur, double gradient)
        {
            (gain, last) = (last == 0 ? 1 : Math.Clamp(gain * (last * gradient > 0 ? 1.2 : 0.5), 0.25, 1000), gradient);
            return Math.Exp(blur * Math.Clamp(gain * gradient, -1, 1));
        }
    }
}
