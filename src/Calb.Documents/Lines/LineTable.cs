using Calb.Analysis;

namespace Calb.Documents;

/// <summary>Lines as rows of cells. With several files, a first column tells them apart.</summary>
internal static class LineTable
{
    /// <summary>The header and a row for each task, in the form that <c>calb check</c> reads back.</summary>
    public static IEnumerable<IEnumerable<object?>> Rows(IReadOnlyList<(string File, LineResult Result)> lines, bool withFile)
    {
        bool estimates = lines.Any(item => item.Result.Problem.HasEstimates);
        IEnumerable<object?> Trim(object?[] row) => row[(withFile ? 0 : 1)..^(estimates ? 0 : 1)];

        yield return Trim(["file", "station", "task", "resources", "start", "end", "name", "estimated"]);
        foreach ((string file, LineResult result) in lines)
        {
            for (int station = 1; station <= result.Stations.Count; station++)
            {
                foreach (ScheduledTask item in result.Stations[station - 1].Schedule)
                {
                    (string? name, string estimated) = (result.Problem.TaskOf(item).Name, result.Problem.IsEstimated(item) ? "yes" : "no");
                    yield return Trim([file, station, item.Task, Crew.Label(item.Resources), item.Start, item.End, name, estimated]);
                }
            }
        }
    }

    /// <summary>The header and a row for each number of cobots.</summary>
    public static IEnumerable<IEnumerable<object?>> InvestmentRows(IReadOnlyList<(string File, IReadOnlyList<InvestmentStep> Steps)> tables, bool withFile)
    {
        static decimal? Rounded(double? value) => value is { } number ? Math.Round((decimal)number, 4) : null;
        bool assumes = tables.Any(table => table.Steps.Any(step => step.Result.Problem.Unit is null));
        IEnumerable<object?> Trim(object?[] row) => row[(withFile ? 0 : 1)..^(assumes ? 0 : 1)];

        yield return Trim(["file", "cobots", "status", "cycle_time", "lower_bound", "output_per_hour", "gain", "cobot_stations", "assumed_unit"]);
        foreach ((string file, IReadOnlyList<InvestmentStep> steps) in tables)
        {
            foreach ((int cobots, LineResult result, double? gain) in steps)
            {
                yield return Trim([file, cobots, JsonOutput.Word(result.Status), result.CycleTime,
                    result.LowerBound, Rounded(result.Measures?.OutputPerHour), Rounded(gain),
                    string.Join(' ', steps[cobots].CobotStations.Select(station => Text.Number(station))),
                    result.Problem.Unit is null ? LineMeasures.AssumedUnit : null]);
            }
        }
    }
}
