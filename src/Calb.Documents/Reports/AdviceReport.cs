using Calb.Analysis.Advising;
using Calb.Documents.Charts;
using Calb.Documents.Plots;

namespace Calb.Documents.Reports;

/// <summary>The report of <c>calb advise</c>: the changes that pay, what the best one does, and then the station as it is.</summary>
internal static class AdviceReport
{
    private const int MostSteps = 6;

    public static Report Of(AdviceResult advice, string subject, ProblemFile file, int? top = null)
    {
        Report plan = StationReport.Of(advice.Baseline, subject, file);
        string? unit = advice.Baseline.Problem.Unit;
        List<Section> sections =
            [.. advice.Sections(top).Select(group => new Section("advice", group.Heading, _ => group.Pieces.Select(piece => SuggestionOf(piece, unit))))];
        if ((advice.Pieces.FirstOrDefault(piece => piece.Changes.Count == 1) ?? advice.Pieces.ElementAtOrDefault(0)) is { } best)
            sections.Add(new Section("advice", "Before and after", width => BeforeAndAfter(best, width)));
        if (advice.Curve is { } curve)
            sections.Add(new Section("advice", "The cobot's speed", width => Speed(curve, unit, width)));
        sections.Add(new Section("advice", "Assumed and examined", _ =>
            advice.AssumptionSentences.Concat(advice.Account).Select(sentence => new Prose(sentence, Faint: true))));
        return plan with
        {
            Kind = "Advice",
            Answer = plan.Answer with { Remarks = [advice.Verdict, .. Parts.Estimates(advice.Baseline.Problem)] },
            Sections = [.. sections,
                .. plan.Sections.Select(section => section.Key == "plan" ? section with { Title = "The schedule without any change" } : section)],
            Notes = [.. plan.Notes.Union(advice.Notes)],
            Sheets = () => [Listing.Of("Advice", AdviceTable.Rows(advice)), .. advice.Curve is null ? [] : new[] { SpeedTable(advice.Curve) },
                .. plan.Sheets()],
        };
    }

    private static Suggestion SuggestionOf(AdvicePiece piece, string? unit)
    {
        string share = piece.SavingShare is { } saved ? $", {Text.Percent(saved)} less" : "";
        string proof = piece.Proven ? "proven" : $"not proven (bound {Text.Time(piece.LowerBound, unit)})";
        string frees = piece.ParallelismChange is { } change ? $" It takes {change}." : "";
        List<string> steps = [.. piece.Steps().Select(Text.Capital)];
        return new Suggestion(piece.Description, piece.Saving is { } saving ? $"−{Text.Time(saving, unit)}" : "Possible",
            $"Makespan {Text.Time(piece.Makespan, unit)}{share}, {proof}.{frees}",
            steps.Count > MostSteps ? [.. steps[..(MostSteps - 1)], $"and {Text.Count(steps.Count - MostSteps + 1, "more edit")}"] : steps, piece.Code);
    }

    private static IEnumerable<Block> BeforeAndAfter(AdvicePiece piece, double width)
    {
        decimal span = piece.Baseline.Makespan ?? 0;
        if (piece.Baseline.Makespan is not null)
            yield return new Drawing(StationReport.Gantt(piece.Baseline, width, span).Rows(), "As it is");
        yield return new Drawing(StationReport.Gantt(piece.ToResult(), width, span).Draw(), piece.Description);
    }

    private static IEnumerable<Block> Speed(SpeedCurve curve, string? unit, double width)
    {
        yield return new Prose(curve.Verdict(unit));
        if (curve.StopsPayingAt == 0 || curve.Points.Count < 2)
            yield break;
        static IEnumerable<(double, double)> Places(IEnumerable<SpeedPoint> points) => points.Select(point => ((double)point.Percent, (double)point.Makespan));
        Plot plot = new Plot(new PlotAxis("The cobot's times cut by (%)"), new PlotAxis("Makespan".In(unit), 0)).Line(0, null, Places(curve.Points));
        foreach (IGrouping<bool, SpeedPoint> points in curve.Points.GroupBy(point => point.Proven))
            plot.Points(points.Key ? 0 : 1, curve.Points.All(point => point.Proven) ? null : points.Key ? "proven" : "not proven", Places(points));
        yield return new Drawing([plot.ToChart("The makespan against the cobot's speed", width, 250)]);
    }

    private static Listing SpeedTable(SpeedCurve curve) => new("Cobot speed", ["times cut by", "speed", "makespan", "proven"],
        [.. curve.Points.Select(point => new object?[] { point.Percent / 100.0, point.Speed, point.Makespan, point.Proven ? "yes" : "no" })]);
}
