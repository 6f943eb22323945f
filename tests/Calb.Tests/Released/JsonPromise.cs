using System.Text.Json;
using Fields = System.Linq.ILookup<string, System.Text.Json.JsonElement>;

namespace Calb.Tests.Released;

/// <summary>What today's JSON keeps of the release's: each field with its type, and each proven figure.</summary>
internal static class JsonPromise
{
    private static readonly string[] FiguresOfAll = ["format", "status", "unit"];

    /// <summary>By format. A path stands for all that lies below it, and [] for each item of a list.</summary>
    private static readonly Dictionary<string, string[]> Figures = new()
    {
        ["calb.problem/1"] = ["resources", "tasks", "line"],
        ["calb.inspection/1"] = ["sheet", "tasks", "arcs", "resources", "totals", "estimated", "indices", "columns"],
        ["calb.result/1"] =
        [
            "makespan", "lowerBound", "gap", "takt", "taktMet", "maxStrain", "prefer",
            "indices.parallelism", "indices.taskTime", "indices.makespan",
        ],
        ["calb.line/1"] =
        [
            "minimised", "given", "lowerBound", "gap", "today.cycleTime", "today.valid", "stopsPayingAt",
            "investment[].cobots", "investment[].status", "investment[].cycleTime", "investment[].gain",
        ],
        ["calb.check/1"] = ["valid", "makespan", "cycleTime", "violations[].rule"],
        ["calb.advice/1"] = ["makespan", "lowerBound", "complete", "assumptions", "advice[].saving", "advice[].proven"],
        ["calb.tradeoff/1"] = ["points[].makespan", "points[].strain", "points[].proven"],
        ["calb.comparison/1"] = ["plans[].method", "plans[].status", "plans[].makespan", "plans[].cycleTime"],
        ["calb.export/1"] = ["step"],
        ["calb.summary/1"] = ["classes[].class", "all.instances", "all.proven", "all.meanObjective", "all.equal"],
        ["calb.findings/1"] = ["planned", "solved", "proven", "claims[].id"],
        ["calb.study-row/1"] = ["tasks", "parallelism", "timeRatio", "manualMakespan", "calb.makespan"],
    };

    /// <summary>Holds each line of JSON to the released line in its place.</summary>
    public static void Hold(string released, string today)
    {
        string[] then = released.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string[] now = today.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.NotEmpty(then);
        Assert.Equal(then.Length, now.Length);
        string[] breaks = [.. then.Zip(now, Breaks).SelectMany(found => found)];
        Assert.True(breaks.Length == 0, string.Join('\n', breaks));
    }

    public static IEnumerable<string> Breaks(string released, string today)
    {
        Fields then = FieldsOf(JsonElement.Parse(released));
        Fields now = FieldsOf(JsonElement.Parse(today));
        string[] figures = FiguresOf(then);
        foreach (string path in then.Select(field => field.Key))
        {
            // A field that was only ever null has shown no type.
            string type = TypeOf(then[path]);
            if (!now.Contains(path))
                yield return $"{path} is gone.";
            else if (type != "" && type != TypeOf(now[path]))
                yield return $"{path} was of the type [{type}], and is of [{TypeOf(now[path])}].";
            else if (figures.Any(figure => IsWithin(path, figure)) && !AreSame(then[path], now[path]))
                yield return $"{path} was {string.Join(", ", then[path])}, and is {string.Join(", ", now[path])}.";
        }
    }

    /// <summary>Every value at any depth, by its path.</summary>
    public static Fields FieldsOf(JsonElement json) => Walk("", json).ToLookup(pair => pair.Path, pair => pair.Value);

    private static IEnumerable<(string Path, JsonElement Value)> Walk(string path, JsonElement json)
    {
        string prefix = path == "" ? "" : path + ".";
        IEnumerable<(string, JsonElement)> below = json.ValueKind switch
        {
            JsonValueKind.Object => json.EnumerateObject().SelectMany(field => Walk(prefix + field.Name, field.Value)),
            JsonValueKind.Array => json.EnumerateArray().SelectMany(item => Walk(path + "[]", item)),
            _ => [],
        };
        return below.Prepend((path, json));
    }

    /// <summary>An error has no format. A line names the one of its three figures that is proven.</summary>
    private static string[] FiguresOf(Fields released) =>
    [
        .. FiguresOfAll,
        .. released["format"].SelectMany(format => Figures[format.GetString()]),
        .. released["minimised"].Select(name => name.GetString()),
        "batch.format", "batch.input", "batch.options",
    ];

    private static bool IsWithin(string path, string figure) =>
        path.StartsWith(figure, StringComparison.Ordinal) && path[figure.Length..] is "" or ['.' or '[', ..];

    private static string TypeOf(IEnumerable<JsonElement> values) => string.Join(", ", values
        .Where(value => value.ValueKind != JsonValueKind.Null)
        .Select(value => value.ValueKind)
        .Select(kind => kind is JsonValueKind.True or JsonValueKind.False ? "Boolean" : $"{kind}")
        .Distinct().Order());

    /// <summary>Objects and lists are judged by the paths below them, so that an object may gain fields.</summary>
    private static bool AreSame(IEnumerable<JsonElement> then, IEnumerable<JsonElement> now) =>
        then.Count() == now.Count() && then.Zip(now).All(pair => pair.First.ValueKind switch
        {
            JsonValueKind.Object => true,
            JsonValueKind.Array => pair.First.GetArrayLength() == pair.Second.GetArrayLength(),
            _ => JsonElement.DeepEquals(pair.First, pair.Second),
        });
}
