using Calb.Analysis.Comparing;
using Calb.Analysis.Generating;
using Calb.Analysis.Studies;
using Calb.Documents.Plots;
using static Calb.Analysis.Studies.Claim;
using static Calb.Documents.Studies.StudyPage;

namespace Calb.Documents.Studies;

/// <summary>A study's report: each claim beside what was measured, then the figures, which keep the paper's numbers.</summary>
internal sealed class StudyReport
{
    private readonly StudyPage page = new("The C-ALB study, repeated");
    private readonly List<(string Name, Cubic Cubic)> fits = [];
    private readonly StudyDesign design;
    private readonly string spread;

    private StudyReport(Study study)
    {
        design = study.Design;
        spread = $"A mark is the mean of {Text.Count(design.Replicates, "product")}, and its whisker one standard deviation each way. R² is on the means.";
        Introduction(study);
        Section("Against traditional balancing", [.. study[StudyPart.Comparison].Where(row => row.MakespanChange is not null)], AgainstTraditional);
        if (study[StudyPart.Comparison].Count(row => row.MakespanChange is null) is > 0 and var without)
            page.Add("p", $"Traditional balancing has no schedule for {Text.Count(without, "product")}. The comparison leaves those out.");
        Section("The influence of parallelism", study[StudyPart.Parallelism], Parallelism);
        Section("The influence of the task times", study[StudyPart.TimeRatio], TimeRatio);
        Section("Both together", study[StudyPart.Surface], Surface);
        Section("The case study", study[StudyPart.CaseStudy], Cases);
        Fits();
    }

    public static string Html(Study study) => new StudyReport(study).page.ToString();

    private static string Time(decimal? value) => value is { } time ? Text.Number(time) : "n/a";

    private void Section(string title, StudyRow[] rows, Action<StudyRow[]> write)
    {
        if (rows.Length == 0)
            return;
        page.Add("h2", title);
        write(rows);
    }

    private Curve Fitted(string name, Curve curve)
    {
        if (curve.Cubic is { } cubic)
            fits.Add((name, cubic));
        return curve;
    }

    private void Introduction(Study study)
    {
        Recipe common = design.Common;
        page.Add("p", "This repeats the experiments of Boschetti, Faccio, Milanese and Minto (2021, doi:10.21203/rs.3.rs-213225/v1) on generated products. "
            + study.Coverage);
        page.Add("p", $"A product has J tasks for K = {Text.Number(common.Resources)} resources: an operator and {Text.Count(common.Resources - 1, "cobot")}. "
            + $"The operator's times are whole seconds from {Text.Number(common.MinTime)} to {Text.Number(common.MaxTime)}. A cobot's are "
            + $"{(common.CobotTimes == CobotTimes.Scaled ? "in proportion to them" : "drawn independently from the same range")}, and stretched to give t%. "
            + (common.CobotCannot > 0 ? $"No cobot can do {Text.Percent((double)common.CobotCannot)} of the tasks. " : "")
            + "The paper does not say how it drew its graphs or its cobot times, and the results depend on both. To run this study again:");
        page.Add("pre", StudyData.Command(design));
        page.Add("p", "All four indices are fractions. p% is the share of task pairs that precedence leaves unordered, "
            + "and t% the smallest total time of a resource over the largest. "
            + "m% is the makespan over the time for one task after another, each on its fastest resource. "
            + "c% is the share of the makespan with two or more resources at work; "
            + "equally short schedules can differ in it, and it is taken from the one that the solver returned.");
        if (Claim.Of(study) is not [_, ..] claims)
            return;
        page.Add("h2", "The paper's claims");
        page.Table("Under each claim stands the test that we put it to. The thresholds are ours.", 3, ["Claim", "Verdict", "Measured"],
            claims.Select(claim => (string[])
            [$"{Escape(claim.Statement)}<small>{Escape(claim.Test)}</small>", $"<span class=\"{claim.Verdict}\">{claim.VerdictText}</span>",
                Escape(claim.Measured)]));
    }

    private void AgainstTraditional(StudyRow[] rows)
    {
        GridCell[] cells = new Curve(rows, _ => 0, row => row.MakespanChange!.Value).Cells;
        page.Add("p", "Traditional balancing makes the resources stations in series, in their best order, and minimises the cycle time. "
            + "Of the allocations with that cycle time it gets the one with the shortest makespan, scheduled as tightly as possible.");
        page.Figure(GridPlots.Changes(cells), "The change in makespan.",
            "Further left, C-ALB saves more. It cannot lose, because every traditional schedule is open to it.", height: 110 + (36 * cells.Length));
        page.Figure(GridPlots.SharedTimes(rows), "The shared time.", "A mark is one product. Above the dashed line, C-ALB has the higher c%.", 500, 460);
        page.Table("Counterpart of Table 3: the means at each point, in seconds. "
            + "The cycle time is that of the traditional line with a product at each station.", 0,
            ["J", "p%", "t%", "manual", "fastest resource", "traditional", "C-ALB", "change", "cycle time", "shared, traditional", "shared, C-ALB"],
            cells.Select(cell =>
            {
                string Mean(Func<StudyRow, decimal?> value) => Figure((double)(cell.Rows.Average(value) ?? 0), 1);
                return (string[])[Text.Number(cell.Tasks), Text.Number(cell.Recipe.Parallelism), Text.Number(cell.Recipe.TimeRatio),
                    Mean(row => row.ManualTime),
                    Mean(row => row.Fastest!.Makespan), Mean(row => row.Traditional!.Makespan), Mean(row => row.Calb.Makespan),
                    ComparisonText.Change(cell.Mean),
                    Mean(row => row.CycleTime), Mean(row => row.Traditional!.SharedTime), Mean(row => row.Calb.SharedTime)];
            }));
    }

    private void Parallelism(StudyRow[] rows)
    {
        string at = $"at t% = {Text.Number(rows[0].Point.Recipe!.TimeRatio)}";
        page.Figure(SweepPlots.AgainstParallelism(Fitted("m% against p%", new Curve(rows, Curve.P, Curve.M)),
            SweepPlots.M, 1.0 / design.Common.Resources, "1/K",
            LegendPlace.TopRight),
            $"Figure 6. m% against p%, {at}.", $"{spread} No schedule can get below 1/K.");
        page.Figure(SweepPlots.AgainstParallelism(Fitted("c% against p%", new Curve(rows, Curve.P, Curve.C)), SweepPlots.C, 1, "upper limit",
            LegendPlace.BottomRight),
            $"Figure 7. c% against p%, {at}.", spread);
        page.Figure(SweepPlots.AgainstCollaboration(Fitted("m% against c%", new Curve(rows, Curve.C, Curve.M))),
            $"Figure 8. m% against c%, {at}.", "Grey dots are single products, and coloured marks the means at each J and p%. R² is on the means.");
    }

    private void TimeRatio(StudyRow[] rows)
    {
        (decimal Level, StudyRow[] Rows)[] levels = TimeRatioClaims.Levels(rows);
        string marks = $"{spread} Lines are cubics, and marks at one t% are set slightly apart.";
        PlotAxis common = SweepPlots.Axis(SweepPlots.M, SweepPlots.Extent(new Curve(rows, Curve.T, Curve.M)));
        foreach ((int number, (decimal level, StudyRow[] own)) in levels.Index())
        {
            string at = $"at p% ≈ {Text.Number(level)}";
            (string, Curve)[] curves = [.. own.GroupBy(row => row.Tasks).OrderBy(tasks => tasks.Key)
                .Select(tasks =>
                    ($"J = {Text.Number(tasks.Key)}", Fitted($"m% against t%, {at}, J = {Text.Number(tasks.Key)}", new Curve(tasks, Curve.T, Curve.M))))];
            page.Figure(SweepPlots.AgainstTimeRatio(curves, common),
                $"{(design.FixedParallelism is null ? $"Figure {Text.Number(9 + number)}. " : "")}m% against t%, {at}.", marks);
        }

        (string, Curve)[] shared = [.. levels.Select(level => ($"p% ≈ {Text.Number(level.Level)}",
            Fitted($"c% against t%, at p% ≈ {Text.Number(level.Level)}", new Curve(level.Rows, Curve.T, Curve.C, byTimeRatioAlone: true))))];
        page.Figure(SweepPlots.AgainstTimeRatio(shared, SweepPlots.Axis(SweepPlots.C, [0, 1])), "c% against t%.",
            "The paper has no such figure. A mark is the mean over every J, and its whisker one standard deviation each way. Lines are cubics, "
            + "with R² on the means.");
    }

    private void Surface(StudyRow[] rows)
    {
        foreach (IGrouping<int, StudyRow> tasks in rows.GroupBy(row => row.Tasks))
        {
            page.Figure(GridPlots.Surface(new Curve(tasks, Curve.P, Curve.M).Cells), $"Figure 12. m% over p% and t%, for J = {Text.Number(tasks.Key)}.",
                $"A tile is the mean of {Text.Count(design.Replicates, "product")}, with their standard deviation. Darker is better. "
                + "Each has the nearest p% that J allows.", 720, 460);
        }
    }

    private void Cases(StudyRow[] rows)
    {
        page.Add("p", "The times are those of the paper's Table 6, for an operator and one cobot. "
            + "The two graphs are reconstructions: they have the published p%, "
            + "but they are not taken from the paper's drawing.");
        page.Table("Makespans and the traditional cycle time, in seconds.", 1,
            ["graph and cobot", "p%", "t%", "manual", "traditional", "cycle time", "C-ALB", "m%", "c%", "proven"],
            rows.Select(row => (string[])[CaseStudy.Name(row.Point.Replicate), Figure(row.Parallelism, 3), Figure(row.TimeRatio, 3), Time(row.ManualTime),
                Time(row.Traditional?.Makespan), Time(row.CycleTime), Time(row.Calb.Makespan),
                Figure(row.Calb.MakespanIndex), Figure(row.Calb.CollaborationIndex), row.IsProven ? "yes" : "no"]));
    }

    private void Fits()
    {
        if (fits.Count == 0)
            return;
        page.Add("h2", "The cubic fits");
        page.Table("y = a + b x + c x² + d x³, by least squares on the means. The last column holds the same cubic to the single products.", 1,
            ["y against x", "a", "b", "c", "d", "R², means", "R², products"],
            fits.Select(fit =>
                fit.Cubic.Coefficients.Concat([fit.Cubic.OnMeans, fit.Cubic.OnProducts]).Select(value => Figure(value, 3)).Prepend(Escape(fit.Name))));
    }
}
