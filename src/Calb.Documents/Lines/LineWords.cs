using System.Globalization;
using static Calb.Model.Text;

namespace Calb.Documents;

/// <summary>A line's result in sentences, the same in the terminal, the report and the page.</summary>
internal static class LineWords
{
    public static string Goal(LineGoal goal) => goal switch { LineGoal.CycleTime => "cycle time", LineGoal.Stations => "stations", _ => "cobots" };

    /// <summary>The answer, such as "cycle time 42 s with 3 stations and 1 cobot, proven optimal".</summary>
    public static string Verdict(LineResult result)
    {
        string bound = result.Line.Goal == LineGoal.CycleTime ? Time(result.LowerBound ?? 0, result.Problem.Unit) : Number(result.LowerBound ?? 0);
        if (result.CycleTime is not { } time)
            return result.Status == SolveStatus.Infeasible ? "no line exists" : $"no line found in time (bound on the {Goal(result.Line.Goal)}: {bound})";
        (string cycle, string stations, string cobots) =
            (Time(time, result.Problem.Unit), Count(result.Stations.Count, "station"), Count(result.CobotCount ?? 0, "cobot"));
        string answer = result.Line.Goal switch
        {
            LineGoal.CycleTime => $"cycle time {cycle} with {stations} and {cobots}",
            LineGoal.Stations => $"{stations} for a cycle time of {cycle} with {cobots}",
            _ => $"{cobots} for a cycle time of {cycle} with {stations}",
        };
        string proof = result.Status == SolveStatus.Optimal ? "proven optimal" : $"not proven (bound {bound}, gap {Percent(result.Gap ?? 0)})";
        return $"{answer}, {proof}{(result.Problem.HasEstimates ? ", on estimated times" : "")}";
    }

    /// <summary>What a reader should know next: why there is no line, how it compares with today's, and what it leaves unused.</summary>
    public static IEnumerable<string> Remarks(LineResult result)
    {
        if (result.Reason is { } reason)
            yield return reason;
        if (result.Status is SolveStatus.Feasible or SolveStatus.Unknown)
        {
            yield return result.Interrupted ? $"Stopped early.{(result.HasPlan ? " This is the best line found so far." : "")}"
                : result.HasPlan ? "The plan is valid. A longer --time-limit may improve it or prove it."
                    : "A longer --time-limit may find a line, or prove that there is none.";
        }

        if (result is { HasPlan: true, Line.MaxStrain: { } limit })
        {
            IEnumerable<string> strains = result.Stations.Select(station => Number(station.Strain(result.Problem)));
            yield return $"No operator's strain is above {Number(limit)}. Along the line, they have {List(strains)}.";
        }

        if (result.Today is { } today)
        {
            yield return Comparison(result, today);
            if (today.Violations is [var broken, ..])
                yield return $"Today's line breaks {Count(today.Violations.Count, "rule")} of the table. "
                    + $"{(today.Violations.Count > 1 ? "The first: " : "")}{broken.Message}";
        }

        string[] empty = [.. Enumerable.Range(1, result.Stations.Count)
            .Where(station => result.Stations[station - 1].Schedule.Count == 0).Select(station => Number(station))];
        if (empty.Length > 0)
            yield return empty.Length == 1 ? $"Station {empty[0]} has no task." : $"Stations {List(empty, most: 6)} have no task.";
        if (result.CobotCount < result.Line.Figures.Cobots && result.Line.CanUseCobots)
        {
            yield return $"This plan uses {(result.CobotCount == 0 ? "none" : Number(result.CobotCount.Value))} of the "
                + $"{Count(result.Line.Figures.Cobots.Value, "cobot")} on offer."
                + (result.CobotCount == 0 ? "" : " Fewer may do: give the stations and this cycle time to find the fewest.");
        }
    }

    /// <summary>The measures of a line, each with its name.</summary>
    public static IEnumerable<(string Name, string Value)> Figures(LineMeasures measures, string? unit)
    {
        string stations = List(measures.Bottlenecks.Select(station => Number(station)), most: 8);
        yield return ("bottleneck", $"station{(measures.Bottlenecks.Count == 1 ? "" : "s")} {stations} ({Time(measures.BottleneckTime, unit)})");
        if (measures.OutputPerHour is { } output)
            yield return ("output", $"{Rate(output)} an hour{(unit is null ? ", if the times are seconds" : "")}");
        if (measures.Efficiency is { } efficiency)
            yield return ("line efficiency", $"{Percent(efficiency)} of the operators' time is work");
        if (measures.CobotUse is { } use)
            yield return ("cobot use", $"{Percent(use)} of the cobots' time is work");
        yield return ("smoothness", $"{Rate(measures.Smoothness)}{(unit is null ? "" : $" {unit}")} (0 is a perfect balance)");
    }

    /// <summary>A measured number with one decimal, or three when it is small.</summary>
    public static string Rate(double value) => value.ToString(value < 10 ? "0.###" : "0.0", CultureInfo.InvariantCulture);

    public static string Today(TodayLine today, string? unit) =>
        $"Today: cycle time {Time(today.CycleTime, unit)} with {Count(today.Stations.Count, "station")} and {Count(today.CobotCount, "cobot")}.";

    private static string Comparison(LineResult result, TodayLine today)
    {
        string? unit = result.Problem.Unit;
        string before = Today(today, unit);
        if (result.CycleTime is not { } cycle)
            return before;
        int moved = result.Stations.Select((station, at) =>
            station.Schedule.Count(task => result.Line.Rules[result.Problem.IndexOfTask(task.Task)].Today != at + 1)).Sum();
        string change = cycle == today.CycleTime ? "has the same cycle time"
            : cycle > today.CycleTime ? $"takes {Time(cycle - today.CycleTime, unit)} longer a cycle"
            : $"saves {Time(today.CycleTime - cycle, unit)} a cycle{(cycle > 0 ? $" ({Percent((double)(today.CycleTime / cycle) - 1)} more output)" : "")}";
        return $"{before} This line {change}, and moves {Count(moved, "task")} to another station.";
    }
}
