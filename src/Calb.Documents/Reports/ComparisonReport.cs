using Calb.Analysis.Comparing;
using Calb.Documents.Charts;

namespace Calb.Documents.Reports;

/// <summary>The report of <c>calb compare</c>: the methods side by side, and then the C-ALB plan in full.</summary>
internal static class ComparisonReport
{
    public static Report Of(Comparison comparison, string subject, ProblemFile file)
    {
        Report plan = StationReport.Of(comparison.Calb, subject, file);
        ComparedPlan[] found = [.. comparison.Plans.Where(each => each.Result.Makespan is not null)];
        return plan with
        {
            Kind = "Comparison of methods",
            Answer = found.Length == 0 ? plan.Answer
                : plan.Answer with { Remarks = [$"{Text.Capital(ComparisonText.Headline(comparison))}.", .. Parts.Estimates(comparison.Problem)] },
            Sections = found.Length == 0 ? [] :
            [
                new Section("methods", "The methods", width => Overview(comparison, width)),
                new Section("methods", "Each method's schedule, on one scale", width => Schedules(found, width)),
                .. plan.Sections.Select(section => section.Key == "plan" ? section with { Title = "The C-ALB schedule" } : section),
            ],
            Sheets = () =>
            [
                Figures(comparison),
                .. plan.Sheets(),
                Listing.Of("All methods",
                    ScheduleTable.Rows("method", [.. found.Select(each => (each.Method.Word(), each.Result.Problem, each.Result.Schedule))])),
            ],
        };
    }

    private static IEnumerable<Block> Overview(Comparison comparison, double width)
    {
        string? unit = comparison.Problem.Unit;
        yield return new Drawing([BarChart.Draw("The makespan of each method", [.. comparison.Plans.Select(plan => new Bar(
            plan.Method.Title(), plan.Result.Makespan, plan.Result.Makespan is { } time ? Text.Time(time, unit) : ComparisonText.Proof(plan),
                plan.Method == PlanMethod.Calb))], width)]);
        yield return Figures(comparison);
        yield return new Prose("\"Proven\" means that the method has no shorter schedule.", Faint: true);
        if (ComparisonText.Throughput(comparison) is { } throughput)
            yield return new Prose(throughput);
        foreach (ComparedPlan plan in comparison.Plans.Where(plan => plan.Result.Notes.Count > 0))
            yield return new Prose($"{plan.Method.Title()}: {string.Join(' ', plan.Result.Notes)}", Faint: true);
    }

    private static Listing Figures(Comparison comparison) => new("Comparison",
        ["method", "makespan".In(comparison.Problem.Unit), "C-ALB saves", "shared time".In(comparison.Problem.Unit),
            "m%", "c%", "cycle time".In(comparison.Problem.Unit), "status"],
        [.. comparison.Plans.Select(plan => new object?[]
        {
            plan.Method.Title(), plan.Result.Makespan, plan.Method == PlanMethod.Calb ? null : 0 - comparison.MakespanChange(plan),
            plan.Result.CollaborationTime,
            comparison.IndicesOf(plan).Makespan, comparison.IndicesOf(plan).Collaboration, plan.Line?.CycleTime, ComparisonText.Proof(plan),
        })]);

    private static IEnumerable<Block> Schedules(ComparedPlan[] plans, double width)
    {
        decimal span = plans.Max(plan => plan.Result.Makespan) ?? 0;
        foreach (ComparedPlan plan in plans)
        {
            var chart = new GanttChart(plan.Result.Problem, plan.Result.Schedule) { Width = width, Span = span, OneRow = true };
            yield return new Drawing(plan == plans[^1] ? chart.Draw() : chart.Rows(), $"{plan.Method.Title()}: {plan.Method.Description()}");
        }
    }
}
