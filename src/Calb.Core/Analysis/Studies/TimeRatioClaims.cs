using MathNet.Numerics.Statistics;
using static Calb.Analysis.Studies.Claim;

namespace Calb.Analysis.Studies;

/// <summary>What the paper says of the sweep of t%.</summary>
internal static class TimeRatioClaims
{
    private const double Knee = 0.6;

    /// <summary>The rows at each fixed p%, lowest first.</summary>
    public static (decimal Level, StudyRow[] Rows)[] Levels(StudyRow[] rows) =>
        [.. rows.GroupBy(row => row.Point.Level).OrderBy(level => level.Key).Select(level => (level.Key, level.ToArray()))];

    public static IEnumerable<Claim> Of(StudyRow[] rows)
    {
        (decimal Level, StudyRow[] Rows)[] levels = Levels(rows);
        Sweep[] Sweeps(Func<StudyRow, double> index) =>
            [.. levels.Select(level => new Sweep(level.Level, new Curve(level.Rows, Curve.T, index, byTimeRatioAlone: true)))
                .Where(sweep => sweep.Curve.Cubic is not null)];
        Sweep[] m = Sweeps(Curve.M);
        return [Falls(m), LevelsOff([.. m.Where(sweep => sweep.From < Knee - 0.1 && sweep.To > Knee + 0.1 && sweep.Fall > 0)]), TasksMatter(levels),
            SharedTimeStays(Sweeps(Curve.C))];
    }

    private static string Each(Sweep[] sweeps, Func<Sweep, string> figure) =>
        Text.List(sweeps.Select(sweep => $"{figure(sweep)} at p% = {Text.Number(sweep.Level)}"));

    private static string Course(Sweep[] sweeps, string index) =>
        $"From t% = {Figure(sweeps[0].From)} to {Figure(sweeps[0].To)}, "
        + $"the fitted {index} goes {Each(sweeps, sweep => $"from {Figure(sweep.At(sweep.From))} to {Figure(sweep.At(sweep.To))}")}.";

    private static Claim Falls(Sweep[] m)
    {
        var claim = new Claim("makespan-falls-with-time-ratio", "m% falls as t% grows.", "It ends lower than it begins at every p%; in part if at some.");
        return m.Length == 0 ? claim : claim.Judged(m.All(sweep => sweep.Fall > 0), m.Any(sweep => sweep.Fall > 0), Course(m, "m%"));
    }

    private static Claim LevelsOff(Sweep[] m)
    {
        var claim = new Claim("makespan-levels-off", "m% levels off above t% = 0.6.",
            "At most a fifth of the fall comes after 0.6 at every p%; in part if at some.");
        static double Late(Sweep sweep) => (sweep.At(Knee) - sweep.At(sweep.To)) / sweep.Fall;
        return m.Length == 0 ? claim : claim.Judged(m.All(sweep => Late(sweep) <= 0.2), m.Any(sweep => Late(sweep) <= 0.2),
            $"The share of the fall that comes after 0.6 is {Each(m, sweep => $"{Figure(100 * Late(sweep), 0)}%")}.");
    }

    private static Claim TasksMatter((decimal Level, StudyRow[] Rows)[] levels)
    {
        var claim = new Claim("tasks-matter-at-low-parallelism", "At low p% more tasks give a lower m%, and J matters less as p% grows.",
            "The gain at the lowest p% is above zero and above that at the highest, each by two standard errors; in part if only the first is so.");
        if (levels is not [var low, .., var high] || Gain(low.Rows) is not { } first || Gain(high.Rows) is not { } last)
            return claim;
        bool real = first.Gain > 2 * first.Error;
        return claim.Judged(real && first.Gain - last.Gain > 2 * double.Hypot(first.Error, last.Error), real,
            $"From J = {Text.Number(low.Rows.Min(row => row.Tasks))} to {Text.Number(low.Rows.Max(row => row.Tasks))}, "
                + $"the mean m% falls by {Figure(first.Gain, 3)} "
            + $"(standard error {Figure(first.Error, 3)}) at p% = {Text.Number(low.Level)}, "
            + $"and by {Figure(last.Gain, 3)} ({Figure(last.Error, 3)}) at p% = {Text.Number(high.Level)}.");
    }

    /// <summary>How much lower m% is for the most tasks than for the fewest, taken at each t% and then averaged.</summary>
    private static (double Gain, double Error)? Gain(StudyRow[] rows)
    {
        double[] gains = [.. new Curve(rows, Curve.T, Curve.M).Cells.GroupBy(cell => cell.Recipe.TimeRatio).Where(cells => cells.Count() > 1)
            .Select(cells => cells.MinBy(cell => cell.Tasks)!.Mean - cells.MaxBy(cell => cell.Tasks)!.Mean)];
        return gains.Length < 3 ? null : (gains.Mean(), gains.StandardDeviation() / Math.Sqrt(gains.Length));
    }

    private static Claim SharedTimeStays(Sweep[] c)
    {
        var claim = new Claim("collaboration-ignores-time-ratio", "t% hardly moves c%.", "The fitted c% stays within 0.1 at every p%; in part if at some.");
        return c.Length == 0 ? claim : claim.Judged(c.All(sweep => sweep.Range <= 0.1), c.Any(sweep => sweep.Range <= 0.1), Course(c, "c%"));
    }

    /// <summary>The cubic through every J at one p%.</summary>
    private sealed record Sweep(decimal Level, Curve Curve)
    {
        public double From => Curve.Cells[0].X;

        public double To => Curve.Cells[^1].X;

        public double Fall => At(From) - At(To);

        public double Range => Curve.Cells.Max(cell => At(cell.X)) - Curve.Cells.Min(cell => At(cell.X));

        public double At(double timeRatio) => Curve.Cubic!.At(timeRatio);
    }
}
