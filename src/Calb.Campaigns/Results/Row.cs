using System.Text.Json;
using Calb.Campaigns.Scoring;
using Calb.Documents;

namespace Calb.Campaigns.Results;

/// <summary>What resuming and summing need of one line of a results file.</summary>
/// <param name="File">Its <c>file</c> field.</param>
/// <param name="Stamp">Null when the line is a JSON object that no campaign of this format wrote.</param>
/// <param name="Score">Its result.</param>
/// <param name="HasWarnings">Whether its <c>warnings</c> field lists any.</param>
internal sealed record Row(string? File, Stamp? Stamp, Score Score, bool HasWarnings)
{
    public static readonly IReadOnlyDictionary<string, SolveStatus> Statuses = Enum.GetValues<SolveStatus>().ToDictionary(JsonOutput.Word);

    /// <summary>Null when the line is damaged: not one whole JSON object, or one with a field of the wrong kind.</summary>
    public static Row? Parse(ReadOnlySpan<byte> line)
    {
        try
        {
            var json = new Utf8JsonReader(line);
            Row? row = json.Read() && json.TokenType == JsonTokenType.StartObject ? Read(ref json) : null;
            return json.Read() ? null : row;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException or OverflowException)
        {
            return null;
        }
    }

    private static Row? Read(ref Utf8JsonReader json)
    {
        string? file = null, status = null, minimised = null;
        decimal? makespan = null, cycleTime = null, stations = null, cobots = null, bound = null, seconds = null;
        Stamp? stamp = null;
        bool hasWarnings = false;
        while (NextField(ref json) is { } name)
        {
            switch (name)
            {
                case "file": file = json.GetString(); break;
                case "status": status = json.GetString(); break;
                case "minimised": minimised = json.GetString(); break;
                case "makespan": makespan = Number(ref json); break;
                case "cycleTime": cycleTime = Number(ref json); break;
                case "stationCount": stations = Number(ref json); break;
                case "cobotCount": cobots = Number(ref json); break;
                case "lowerBound": bound = Number(ref json); break;
                case "solveSeconds": seconds = Number(ref json); break;
                case "warnings": hasWarnings = SkipHavingItems(ref json); break;
                case "batch" when json.TokenType == JsonTokenType.StartObject: stamp = ReadStamp(ref json); break;
                default: json.Skip(); break;
            }
        }

        (decimal? objective, LineFigures? figures) = minimised switch
        {
            null => (makespan, null),
            "cycleTime" => (cycleTime, new LineFigures(Stations: (int?)stations)),
            "stationCount" => (stations, new LineFigures(CycleTime: cycleTime)),
            _ => (cobots, new LineFigures((int?)stations, null, cycleTime)),
        };
        SolveStatus? outcome = Statuses.TryGetValue(status ?? "", out SolveStatus found) ? found : null;
        return stamp is not null && outcome is null && status != "error" ? null
            : new Row(file, stamp, new Score(outcome, objective, bound, (double)(seconds ?? 0)) { Figures = figures }, hasWarnings);
    }

    private static Stamp? ReadStamp(ref Utf8JsonReader json)
    {
        string? format = null, instance = null, figures = null, input = null, options = null, version = null, keptFrom = null;
        bool fault = false;
        while (NextField(ref json) is { } name)
        {
            switch (name)
            {
                case "format": format = json.GetString(); break;
                case "instance": instance = json.GetString(); break;
                case "figures": figures = json.GetString(); break;
                case "input": input = json.GetString(); break;
                case "options": options = json.GetString(); break;
                case "version": version = json.GetString(); break;
                case "keptFrom": keptFrom = json.GetString(); break;
                case "fault": fault = json.GetBoolean(); break;
                default: json.Skip(); break;
            }
        }

        return format != Stamp.Format || instance is null || options is null ? null
            : new Stamp(new InstanceKey(instance, figures), input, options) { Version = version, KeptFrom = keptFrom, IsFault = fault };
    }

    /// <summary>The next field's name, with the reader on its value; null at the object's end.</summary>
    private static string? NextField(ref Utf8JsonReader json)
    {
        string? name = json.Read() && json.TokenType == JsonTokenType.PropertyName ? json.GetString() : null;
        return name is not null && json.Read() ? name : null;
    }

    /// <summary>Passes over a value, and tells whether it is a list with something in it.</summary>
    private static bool SkipHavingItems(ref Utf8JsonReader json)
    {
        Utf8JsonReader ahead = json;
        json.Skip();
        return ahead.TokenType == JsonTokenType.StartArray && ahead.Read() && ahead.TokenType != JsonTokenType.EndArray;
    }

    private static decimal? Number(ref Utf8JsonReader json) => json.TokenType == JsonTokenType.Null ? null : json.GetDecimal();
}
