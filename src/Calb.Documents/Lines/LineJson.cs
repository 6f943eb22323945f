using System.Text.Json;
using Calb.Analysis;

namespace Calb.Documents;

/// <summary>A line's result as JSON.</summary>
internal static class LineJson
{
    public const string Format = "calb.line/1";
    private const string AssumedOutput = "The times have no unit, so outputPerHour holds only if they are seconds. --unit says what they are.";

    /// <param name="result">The result.</param>
    /// <param name="file">The input's name.</param>
    /// <param name="readingNotes">What the reader and the question had to say about the input.</param>
    /// <param name="investment">The investment table, if it was asked for. The result is then its last step's.</param>
    public static string Line(LineResult result, string file, IEnumerable<string> readingNotes,
        IReadOnlyList<InvestmentStep>? investment = null) => JsonOutput.Line(json =>
    {
        json.WriteString("format", Format);
        json.WriteString("file", file);
        json.WriteStatus(result.Status);
        json.WriteString("minimised", result.Line.Goal switch { LineGoal.CycleTime => "cycleTime", LineGoal.Stations => "stationCount", _ => "cobotCount" });
        json.WriteFigures("given", result.Line.Figures);
        json.WriteExact("cycleTime", result.CycleTime);
        json.WriteExact("stationCount", result.StationCount);
        json.WriteExact("cobotCount", result.CobotCount);
        json.WriteExact("lowerBound", result.LowerBound);
        json.WriteRounded("gap", result.Gap, 8);
        if (result.Line.MaxStrain is not null)
            json.WriteExact("maxStrain", result.Line.MaxStrain);
        json.WriteString("reason", result.Reason);
        json.WriteString("unit", result.Problem.Unit);
        if (result.Problem.Unit is null)
            json.WriteString("assumedUnit", LineMeasures.AssumedUnit);
        json.WriteRounded("solveSeconds", result.SolveTime.TotalSeconds, 7);
        WriteMeasures(json, result.Measures);
        WriteStations(json, result.Problem, result.Stations);
        json.WriteCategories(CategoryTotal.Of(result.Problem, result.Schedule));
        if (result.Today is { } today)
        {
            json.WriteStartObject("today");
            json.WriteExact("cycleTime", today.CycleTime);
            json.WriteNumber("stationCount", today.Stations.Count);
            json.WriteNumber("cobotCount", today.CobotCount);
            json.WriteBoolean("valid", today.Violations.Count == 0);
            WriteMeasures(json, today.Measures);
            WriteStations(json, result.Problem, today.Stations);
            json.WriteEndObject();
        }

        if (investment is not null)
            json.WriteObjects("investment", investment, step => WriteStep(json, step));
        bool isOutputAssumed = result.Problem.Unit is null && result.Measures?.OutputPerHour is not null;
        json.WriteNotes(readingNotes.Concat(result.Notes).Concat(isOutputAssumed ? [AssumedOutput] : []));
    });

    public static void WriteFigures(this Utf8JsonWriter json, string name, LineFigures figures)
    {
        json.WriteStartObject(name);
        json.WriteExact("stations", figures.Stations);
        json.WriteExact("cobots", figures.Cobots);
        json.WriteExact("cycleTime", figures.CycleTime);
        json.WriteEndObject();
    }

    private static void WriteStep(Utf8JsonWriter json, InvestmentStep step)
    {
        json.WriteNumber("cobots", step.Cobots);
        json.WriteStatus(step.Result.Status);
        json.WriteExact("cycleTime", step.Result.CycleTime);
        json.WriteExact("lowerBound", step.Result.LowerBound);
        json.WriteRounded("outputPerHour", step.Result.Measures?.OutputPerHour);
        json.WriteRounded("gain", step.Gain);
        json.WriteNumbers("cobotStations", step.CobotStations);
        WriteStations(json, step.Result.Problem, step.Result.Stations);
    }

    private static void WriteMeasures(Utf8JsonWriter json, LineMeasures? measures)
    {
        json.WriteNumbers("bottlenecks", measures?.Bottlenecks ?? []);
        json.WriteRounded("outputPerHour", measures?.OutputPerHour);
        json.WriteRounded("efficiency", measures?.Efficiency);
        json.WriteRounded("smoothness", measures?.Smoothness);
    }

    private static void WriteStations(Utf8JsonWriter json, Problem problem, IEnumerable<LineStation> stations)
    {
        bool hasStrain = problem.Tasks.Any(task => task.Strain > 0);
        json.WriteObjects("stations", stations, station =>
        {
            json.WriteBoolean("cobot", station.HasCobot);
            json.WriteExact("makespan", station.Makespan(problem));
            json.WriteExact("operatorLoad", station.OperatorLoad);
            json.WriteExact("cobotLoad", station.CobotLoad);
            if (hasStrain)
                json.WriteExact("strain", station.Strain(problem));
            json.WriteSchedule(problem, station.Schedule);
        });
    }
}
