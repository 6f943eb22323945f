using Calb.Analysis;
using Calb.Analysis.Explaining;
using Calb.Documents.Charts;

namespace Calb.Documents.Reports;

/// <summary>What each further cobot buys on a line, and then the line with the most cobots in full.</summary>
internal static class InvestmentReport
{
    public static Report Of(IReadOnlyList<InvestmentStep> steps, string subject, ProblemFile file)
    {
        Report plan = LineReport.Of(steps[^1].Result, subject, file);
        string? unit = file.Problem.Unit;
        InvestmentStep? enough = steps.Where(step => step.Result.HasPlan).MinBy(step => step.Result.CycleTime);
        string Remark(InvestmentStep step) => step.Result.CycleTime is { } cycle
            ? Text.Time(cycle, unit) + (step.Gain > 0 ? $", {Text.Percent(step.Gain.Value)} more output" : "") : Status(step.Result);
        string output = unit is null ? "output an hour, if times are seconds" : "output an hour";
        Listing table = new("Cobots", ["cobots", "cycle time".In(unit), output, "gain", "at stations", "status"],
            [.. steps.Select(step => new object?[]
        {
            step.Cobots, step.Result.CycleTime, LineReport.Rounded(step.Result.Measures?.OutputPerHour), step.Gain,
            string.Join(", ", step.CobotStations.Select(station => Text.Number(station))), Status(step.Result),
        })]);
        Chart Bars(double width) => BarChart.Draw("The cycle time for each number of cobots",
            [.. steps.Select(step => new Bar(Text.Count(step.Cobots, "cobot"), step.Result.CycleTime, Remark(step), step == enough))], width);
        return plan with
        {
            Kind = "What cobots buy",
            Sections = [new Section("cobots", "The cycle time for each number of cobots", width => [new Drawing([Bars(width)]), table]), .. plan.Sections],
            Sheets = () => plan.Sheets().Prepend(table),
        };
    }

    private static string Status(LineResult result) => ResultText.Proof(result.Status, result.LowerBound);
}
