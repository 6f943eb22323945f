using Calb.Analysis.Advising.Changes;
using Calb.Engines;

namespace Calb.Analysis.Advising;

/// <summary>
/// The makespan as the cobot's times fall in steps of 10%, down to none. It never rises on the way, so each point starts from the
/// schedule before it and is bounded by those after it. Halving then finds the whole percentage at which it stops falling.
/// </summary>
internal sealed class CurveSearch(TrialCache trials)
{
    private const int Step = 10;

    private readonly int[][] sets = [[], .. Changes.Select(change => new[] { Array.IndexOf(trials.Changes, change) })];
    private int? stopsPayingAt;

    /// <summary>The changes that the trials must know.</summary>
    public static IEnumerable<Change> Changes => Enumerable.Range(1, 100).Select(percent => new SpeedUpCobot(percent));

    public bool IsComplete => stopsPayingAt is not null && Steps.All(IsProven);

    /// <summary>Whether a schedule with a slower cobot is below the bound for a faster one.</summary>
    public bool IsContradicted =>
        Enumerable.Range(0, sets.Length).Any(percent => Bound(percent) > Best(percent).Makespan);

    public SpeedCurve Curve => new(
        [.. Steps.Append(stopsPayingAt ?? 0).Distinct().Order()
            .Where(percent => IsProven(percent) || trials.Best(sets[percent]).Makespan == trials[sets[percent]].Makespan)
            .Select(percent => new SpeedPoint(percent, Best(percent).Makespan, IsProven(percent)))],
        stopsPayingAt);

    private static IEnumerable<int> Steps => Enumerable.Range(0, (100 / Step) + 1).Select(step => step * Step);

    public void Run(Budget stage)
    {
        int[] order = [100, .. Steps.Where(percent => percent is > 0 and < 100)];
        for (int at = 0; at < order.Length; at++)
            Solve(order[at], stage, order.Length - at + 1);
        if (!IsProven(100))
            return;

        decimal floor = Best(100).Makespan;
        int flat = Enumerable.Range(0, 101).First(percent => Best(percent).Makespan == floor);
        while (flat > 0 && Bound(flat - 1) <= floor)
        {
            int falling = Enumerable.Range(0, flat).LastOrDefault(percent => Bound(percent) > floor, -1), middle = (falling + flat + 1) / 2;
            middle -= middle == flat ? 1 : 0;
            if (middle > 0)
                Solve(middle, stage, 2);
            if (Best(middle).Makespan == floor)
                flat = middle;
            else if (Bound(middle) <= floor)
                return;
        }

        stopsPayingAt = flat;
    }

    private TrialResult Best(int percent) => sets.Take(percent + 1).Select(set => trials[set]).MinBy(outcome => outcome.Makespan)!;

    private decimal Bound(int percent) => sets.Skip(percent).Max(set => trials[set].Bound);

    private bool IsProven(int percent) => Bound(percent) >= Best(percent).Makespan;

    private void Solve(int percent, Budget stage, int solvesLeft)
    {
        if (IsProven(percent) || stage.IsSpent)
            return;
        if (Bound(percent) > 0)
            trials.RaiseBound(sets[percent], Bound(percent));
        trials.Solve(sets[percent], new TrialLimits(stage, stage.Remaining / solvesLeft, stage.Threads), seed: Best(percent));
    }
}
