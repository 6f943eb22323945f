using static Calb.Analysis.Studies.Claim;

namespace Calb.Analysis.Studies;

/// <summary>What the paper reads from the surface of m% over p% and t%.</summary>
internal static class SurfaceClaims
{
    public static IEnumerable<Claim> Of(StudyRow[] rows)
    {
        var gains = new Claim("parallelism-gains-more", "On the surface both p% and t% lower m%, and p% allows the greater gain.",
            "As stated, from end to end; in part if both lower it.");
        var steeper = new Claim("surface-steeper-along-time-ratio", "The surface is steeper along t% than along p%.",
            "The mean slope from end to end is greater along t%.");
        if (Fall(rows, row => row.Point.Recipe!.Parallelism) is not { } p || Fall(rows, row => row.Point.Recipe!.TimeRatio) is not { } t)
            return [gains, steeper];
        bool both = p.Fall > 0 && t.Fall > 0;
        return
        [
            gains.Judged(both && p.Fall > t.Fall, both, $"On average m% falls by {Figure(p.Fall)} along p% and by {Figure(t.Fall)} along t%."),
            steeper.Judged(t.Slope > p.Slope, false,
                $"For each 0.1, m% falls by {Figure(t.Slope / 10, 3)} along t% and by {Figure(p.Slope / 10, 3)} along p%."),
        ];
    }

    private static (double Fall, double Slope)? Fall(StudyRow[] rows, Func<StudyRow, decimal> axis)
    {
        if (rows.GroupBy(axis).OrderBy(edge => edge.Key).ToArray() is not [var first, .., var last])
            return null;
        double fall = first.Average(Curve.M) - last.Average(Curve.M);
        return (fall, fall / (double)(last.Key - first.Key));
    }
}
