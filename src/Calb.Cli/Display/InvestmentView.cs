using Calb.Analysis;
using Calb.Documents;

namespace Calb.Cli.Display;

/// <summary>What each further cobot buys, and where the cobots go.</summary>
internal static class InvestmentView
{
    public static void Write(Terminal terminal, IReadOnlyList<InvestmentStep> steps, string title)
    {
        LineResult last = steps[^1].Result;
        string? unit = last.Problem.Unit;
        bool proven = steps.All(step => step.Result.Status is SolveStatus.Optimal or SolveStatus.Infeasible);
        terminal.Line($"{title}: what cobots buy on {Text.Count(last.Line.Figures.Stations ?? 0, "station")}, "
            + $"{(proven ? "every row proven" : "not every row proven")}"
            + (last.Problem.HasEstimates ? ", on estimated times" : ""), proven ? Style.Good : Style.Warning);
        terminal.Line();
        var table = new TextTable("rrrrll", "cobots", "cycle time", "an hour", "gain", "", "cobots at stations");
        foreach (InvestmentStep step in steps)
        {
            LineResult result = step.Result;
            table.Add(Text.Number(step.Cobots), result.CycleTime is { } cycle ? Text.Time(cycle, unit) : "-",
                result.Measures?.OutputPerHour is { } output ? LineWords.Rate(output) : "-",
                step.Gain switch { null => "", 0 => "none", { } gain => $"{(gain < 0.0005 ? "" : "+")}{Text.Percent(gain)}" },
                result.Status switch
                {
                    SolveStatus.Optimal => "proven",
                    SolveStatus.Infeasible => "no line exists",
                    _ => $"bound {Text.Number(result.LowerBound ?? 0)}",
                },
                string.Join(' ', step.CobotStations.Select(station => Text.Number(station))));
        }

        table.Write(terminal);
        terminal.Line();
        if (steps.LastOrDefault(step => step.Result.Reason is not null) is { } impossible)
            terminal.Paragraph($"With {Text.Count(impossible.Cobots, "cobot")}: {impossible.Result.Reason}");
        if (last.Today is { } today)
            terminal.Paragraph(LineWords.Today(today, unit));
        terminal.Paragraph($"The gain is in output, against the row above.{(unit is null ? " The output an hour takes the times for seconds." : "")} "
            + "For one row's whole plan, give its --cobots without --investment.", Style.Faint);
    }
}
