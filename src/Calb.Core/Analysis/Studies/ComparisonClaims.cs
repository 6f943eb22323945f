using Calb.Analysis.Comparing;
using MathNet.Numerics.Statistics;
using static Calb.Analysis.Studies.Claim;

namespace Calb.Analysis.Studies;

/// <summary>What the paper says of C-ALB against traditional balancing.</summary>
internal static class ComparisonClaims
{
    /// <summary>The paper's one example: 53 s against 77 s.</summary>
    public const double ExampleChange = (53.0 / 77) - 1;
    private const string ExampleTest = "That product is unpublished, so we ask if it is typical: in the middle half of ours; in part if within their range.";

    public static bool IsLikeExample(StudyRow row) => row.Point.Recipe is { Tasks: 15, Parallelism: 0.27m, TimeRatio: 0.4m, Resources: 2 };

    public static IEnumerable<Claim> Of(StudyRow[] all)
    {
        StudyRow[] rows = [.. all.Where(row => row.MakespanChange is not null)];
        StudyRow[] like = [.. rows.Where(IsLikeExample)];
        return [Shorter(rows), MoreShared(rows), BelowOne(rows), ExampleMakespan(like), ExampleSharedTime(like)];
    }

    private static Claim Shorter(StudyRow[] rows)
    {
        var claim = new Claim("shorter-than-traditional", "C-ALB has a shorter makespan than traditional balancing.",
            "Strictly shorter on most products; in part if on some.");
        if (rows.Length == 0)
            return claim;
        int shorter = rows.Count(row => row.MakespanChange < 0), faster = rows.Count(row => row.CycleTime < row.Calb.Makespan);
        return claim.Judged(2 * shorter > rows.Length, shorter > 0,
            $"Shorter on {Text.Part(shorter, rows.Length, "product")}; "
            + $"the mean change is {ComparisonText.Change(rows.Average(row => row.MakespanChange))}. "
            + $"With a product at each station, though, the traditional line out-produces the shared station on {Text.Number(faster)} of them.");
    }

    private static Claim MoreShared(StudyRow[] rows)
    {
        var claim = new Claim("more-shared-time", "C-ALB has more shared time than traditional balancing.",
            "Strictly more on most products; in part if more on average.");
        if (rows.Length == 0)
            return claim;
        int more = rows.Count(row => row.Calb.SharedTime > row.Traditional!.SharedTime);
        double calb = rows.Average(row => (double)row.Calb.SharedTime!), traditional = rows.Average(row => (double)row.Traditional!.SharedTime!);
        return claim.Judged(2 * more > rows.Length, calb > traditional,
            $"More on {Text.Part(more, rows.Length, "product")}; the mean is {Figure(calb, 1)} s against {Figure(traditional, 1)} s.");
    }

    private static Claim BelowOne(StudyRow[] rows)
    {
        var claim = new Claim("makespan-index-below-one", "C-ALB's m% is always below 1, and the traditional m% is not.",
            "As stated; in part if C-ALB's is never above 1.");
        if (rows.Length == 0)
            return claim;
        int below = rows.Count(row => row.Calb.MakespanIndex < 1), above = rows.Count(row => row.Traditional!.MakespanIndex >= 1);
        return claim.Judged(below == rows.Length && above > 0, rows.All(row => row.Calb.MakespanIndex <= 1),
            $"C-ALB's is below 1 on {Text.Part(below, rows.Length, "product")}. The traditional one is 1 or more on {Text.Number(above)}.");
    }

    private static Claim ExampleMakespan(StudyRow[] rows) => Typical(
        new Claim("example-makespan", "At J = 15, p% = 0.27 and t% = 0.4, one example takes 53 s against 77 s: a change of -31.2%.", ExampleTest),
        [.. rows.Select(row => row.MakespanChange!.Value)], ExampleChange, "change", change => ComparisonText.Change(change));

    private static Claim ExampleSharedTime(StudyRow[] rows) => Typical(
        new Claim("example-shared-time", "In that example the traditional plan has 5 s of shared time against 31 s: 16.1% of C-ALB's.", ExampleTest),
        [.. rows.Select(row => Measures.Ratio(row.Traditional!.SharedTime, row.Calb.SharedTime)).OfType<double>()], 5.0 / 31, "share", Text.Percent);

    private static Claim Typical(Claim claim, double[] ours, double example, string what, Func<double, string> write) => ours.Length < 4 ? claim : claim.Judged(
        ours.LowerQuartile() <= example && example <= ours.UpperQuartile(), ours.Min() <= example && example <= ours.Max(),
        $"Over {Text.Count(ours.Length, "such product")} the median {what} is {write(ours.Median())}, "
            + $"and the range {write(ours.Min())} to {write(ours.Max())}.");
}
