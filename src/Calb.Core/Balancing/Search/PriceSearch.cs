using System.Runtime.InteropServices;

namespace Calb.Balancing.Search;

/// <summary>
/// Looks for the weights that give the best bound: the dual prices of the linear program that covers the tasks with loads
/// (Gilmore and Gomory's, with two kinds of station). Pricing at a point between the duals and the best weights so far steadies it.
/// </summary>
internal sealed class PriceSearch
{
    private const double Unit = 1 << 20, Dearest = 32, Smoothing = 0.8, CloseEnough = 0.004;
    private readonly Target target;
    private readonly Pricer pricer;
    private readonly Simplex simplex;
    private readonly int[] rowOf, trial;
    private readonly int cobotRow;
    private readonly List<int> manual = [], cobot = [];
    private readonly double start;
    private double[] centre;
    private double smoothing = Smoothing;
    private int rounds;

    public PriceSearch(Weights weights)
    {
        target = weights.Target;
        long[] times = weights.Times;
        pricer = weights.NewPricer();
        rowOf = new int[times.Length / Ways.Count];
        trial = new int[rowOf.Length];
        Dictionary<(long, long, long), int> rows = [];
        List<double> demands = [], costs = [];
        for (int task = 0; task < rowOf.Length; task++)
        {
            int at = task * Ways.Count;
            if (!rows.TryGetValue((times[at], times[at + 1], times[at + 2]), out rowOf[task]))
            {
                rows[(times[at], times[at + 1], times[at + 2])] = rowOf[task] = rows.Count;
                demands.Add(0);
                costs.Add(times[at + Ways.Operator] == Ways.Never ? Dearest : 1);
            }

            demands[rowOf[task]]++;
        }

        cobotRow = rows.Count;
        simplex = new Simplex([.. demands, target.Cobots], [.. costs, 0]);
        centre = Array.ConvertAll(weights.Lanes[0], weight => weight / Math.Max(1.0, weights.ManualCapacity[0]));
        Prices = trial;
        Try(1);
        start = Stations;
    }

    /// <summary>The best weights so far.</summary>
    public int[] Prices { get; private set; }

    /// <summary>The stations that they show to be needed.</summary>
    public double Stations { get; private set; } = double.MinValue;

    /// <summary>Whether they say more than the times alone do.</summary>
    public bool IsUseful => Stations > start + 0.01;

    public long Effort => simplex.Effort + (rounds * (pricer.Cost + trial.Length));

    /// <summary>Works for a while. False when there is no more to gain.</summary>
    public bool Advance(long effort)
    {
        for (long end = Effort + effort; Effort < end;)
        {
            if (Stations > target.Stations + 1e-4 || simplex.Objective - Stations < CloseEnough || ++rounds > 200 + (30 * cobotRow))
                return false;
            bool moved = simplex.TryEnter([cobotRow], 1, 0);
            for (int row = 0; row < cobotRow; row++)
                moved |= simplex.TryEnter([row], -1, 0);
            Try(smoothing);
            foreach (List<int> load in (ReadOnlySpan<List<int>>)[manual, cobot])
            {
                for (int at = 0; at < load.Count; at++)
                    load[at] = rowOf[load[at]];
            }

            cobot.Add(cobotRow);
            moved |= simplex.TryEnter(CollectionsMarshal.AsSpan(manual), 1, 1);
            moved |= target.Cobots > 0 && simplex.TryEnter(CollectionsMarshal.AsSpan(cobot), 1, 1);
            if (!moved && smoothing == 0)
                return false;
            smoothing = moved ? Smoothing : Math.Max(0, smoothing - 0.3);
        }

        return true;
    }

    private void Try(double share)
    {
        long total = 0;
        for (int task = 0; task < trial.Length; task++)
            total += trial[task] = (int)(Unit * Math.Clamp((share * centre[task]) + ((1 - share) * simplex.Duals[rowOf[task]]), 0, Dearest));
        (long alone, long helped) = pricer.Price(trial, manual, cobot);
        double scale = Math.Max(alone, Unit / Dearest), stations = (total - (target.Cobots * Math.Max(0, helped - scale))) / scale;
        if (stations <= Stations)
            return;
        (Stations, Prices) = (stations, [.. trial]);
        centre = Array.ConvertAll(trial, weight => weight / scale);
    }
}
