using Calb.Analysis.Explaining;
using Calb.Analysis.Tradeoffs;
using Calb.Documents.Charts;
using Calb.Documents.Plots;

namespace Calb.Documents.Reports;

/// <summary>The report of <c>calb tradeoff</c>: the front, its schedules, and then the shortest of them in full.</summary>
internal static class FrontReport
{
    private const int MostSchedules = 8;

    public static Report Of(Front front, string subject, ProblemFile file, Findings? none = null)
    {
        const string Kind = "Makespan against strain";
        if (front.Points is not [var fastest, ..])
        {
            none ??= new Findings(new SolveResult(front.Problem) { Status = front.Status, Notes = front.Notes });
            return StationReport.Of(none, subject, file) with { Kind = Kind };
        }

        string? unit = front.Problem.Unit;
        FrontPoint lightest = front.Points[^1];
        Report plan = StationReport.Of(fastest.Result, subject, file);
        return new Report(subject, Kind, new Answer($"{Text.Count(front.Points.Count, "schedule")} to choose from", Parts.StandingOf(front.Status),
            front.Status == SolveStatus.Optimal ? "Proven complete" : "Not proven complete")
        {
            Remarks = [FrontText.Summary(front), .. Parts.Estimates(front.Problem)],
            Stated = [new("Shortest makespan", fastest.Makespan, unit), new("Least strain", lightest.Strain)],
        })
        {
            Notes = [.. file.Notes, .. front.Notes],
            Sections =
            [
                new Section("strain", "What less strain costs", width => [new Drawing([PlotOf(front, width)]), Points(front)]),
                new Section("strain", "The schedules, on one scale", width => Schedules(front, width)),
                .. plan.Sections.Where(section => section.Key != "plan").Select(section => section with { Title = $"{section.Title}, for schedule 1" }),
            ],
            Sheets = () =>
            [
                Points(front),
                .. plan.Sheets(),
                Listing.Of("All schedules",
                    ScheduleTable.Rows("schedule", [.. front.Points.Select((point, at) => (Text.Number(at + 1), front.Problem, point.Result.Schedule))])),
            ],
        };
    }

    private static Listing Points(Front front) =>
        new("Front", ["schedule", "makespan".In(front.Problem.Unit), "strain", "longer by", "less strain by", "what changes", "status"],
        [.. front.Points.Select((point, at) => new object?[]
        {
            at + 1, point.Makespan, point.Strain,
            at == 0 ? null : Measures.Ratio(point.Makespan - front.Points[0].Makespan, front.Points[0].Makespan),
            at == 0 ? null : Measures.Ratio(front.Points[0].Strain - point.Strain, front.Points[0].Strain),
            at == 0 ? null : FrontText.Change(front.Problem, front.Points[at - 1], point),
            point.Proven ? "proven" : "not proven",
        })]);

    private static Chart PlotOf(Front front, double width)
    {
        static IEnumerable<(double, double)> Places(IEnumerable<FrontPoint> points) => points.Select(point => ((double)point.Makespan, (double)point.Strain));
        Plot plot = new Plot(new PlotAxis("Makespan".In(front.Problem.Unit)), new PlotAxis("Strain")).Steps(0, null, Places(front.Points));
        foreach (IGrouping<bool, FrontPoint> points in front.Points.GroupBy(point => point.Proven))
            plot.Points(points.Key ? 0 : 1, front.Points.All(point => point.Proven) ? null : points.Key ? "proven" : "not proven", Places(points), 4.5);
        return plot.ToChart("The least strain for each makespan", width);
    }

    private static IEnumerable<Block> Schedules(Front front, double width)
    {
        int count = front.Points.Count;
        if (count > MostSchedules)
            yield return new Prose($"Here are {Text.Number(MostSchedules)} of the {Text.Number(count)}, evenly spread. "
                + "The workbook has them all.", Faint: true);
        foreach (int at in Enumerable.Range(0, MostSchedules).Select(step => step * (count - 1) / (MostSchedules - 1)).Distinct())
        {
            FrontPoint point = front.Points[at];
            var chart = new GanttChart(front.Problem, point.Result.Schedule) { Width = width, Span = front.Points[^1].Makespan, OneRow = at > 0 };
            yield return new Drawing(at == 0 ? chart.Draw() : chart.Rows(),
                $"Schedule {Text.Number(at + 1)}: makespan {Text.Time(point.Makespan, front.Problem.Unit)}, strain {Text.Number(point.Strain)}");
        }
    }
}
