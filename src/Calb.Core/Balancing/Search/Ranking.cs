namespace Calb.Balancing.Search;

/// <summary>
/// What a beam prefers: weight placed, by time and by price, with a small bonus for long tasks and for those with much work behind them,
/// since short and free tasks fill gaps later. Each pass draws its own mixture. It decides the order of the search and never its answer.
/// </summary>
internal sealed class Ranking
{
    private const double Station = 1 << 22;
    private readonly int[] front, back;

    public Ranking(Question question, Random random)
    {
        Weights weights = question.Weights;
        (_, int stations, int cobots) = question.Target;
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        int count = question.Line.Count, share = (int)(weights.BestShare * Between(0.93, 1));
        double byPrice = weights.HasPrices ? Between(0.5, 0.98) : 0;
        double timeUnit = Math.Max(1, weights.TimeCapacity(share)), priceUnit = Math.Max(1, weights.ManualCapacity[Weights.PriceLane]);
        double cobotWorth = ((1 - byPrice) * share / (Weights.Whole - share))
            + (byPrice * Math.Max(0, (weights.CobotCapacity[Weights.PriceLane] / priceUnit) - 1));
        CobotWorth = (long)(Station * cobotWorth * Between(0.8, 1));

        // Tasks that cannot do without a cobot call for some passes that spend cobots only when they must, and then on as many of those tasks as they can.
        bool NeedsCobot(int task) => weights.Times[(task * Ways.Count) + Ways.Operator] == Ways.Never;
        bool isThrifty = random.Next(3) == 0 && Array.Exists(question.Front.Order, NeedsCobot);
        CobotWorth = isThrifty ? (long)(1000 * Station) : CobotWorth;
        CobotShare = cobotWorth / (1 + cobotWorth);

        // A bonus should outweigh about as much idle time as a station can afford.
        int lane = weights.HasPrices ? Weights.PriceLane : 0;
        double spare = (weights.Capacity(stations, cobots) - weights.Total)[lane] / Math.Max(1.0, weights.ManualCapacity[lane]) / stations;
        double scale = Math.Clamp(spare, 0.3 / Math.Clamp(question.Target.Cycle, 10, 3000), 0.03);
        double forLength = scale * Between(1, 30), forPosition = scale * Between(0.3, 20);
        double noise = scale * Between(0.05, 1);
        (front, back) = (new int[count], new int[count]);
        for (int task = 0; task < count; task++)
        {
            double size = weights.TimeWeight(task, share) / timeUnit;
            double worth = ((1 - byPrice) * size) + (byPrice * weights.Lanes[Weights.PriceLane][task] / priceUnit);
            size = Math.Min(size, 1);
            worth += (forLength * size * size) + (noise * size * random.NextDouble()) + (isThrifty && NeedsCobot(task) ? 1 : 0);
            front[task] = 1 + (int)(Station * Math.Clamp(worth + (forPosition * size * question.Front.WorkBehind[task]), 0, 60));
            back[task] = 1 + (int)(Station * Math.Clamp(worth + (forPosition * size * question.Back.WorkBehind[task]), 0, 60));
        }
    }

    /// <summary>The rank that a cobot in hand is taken to be worth.</summary>
    public long CobotWorth { get; }

    /// <summary>The cobot's part of a full station's rank.</summary>
    public double CobotShare { get; }

    public int[] From(LineEnd side) => side.IsFront ? front : back;
}
