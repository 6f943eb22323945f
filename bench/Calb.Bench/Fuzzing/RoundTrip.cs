using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Calb.Documents;

namespace Calb.Bench.Fuzzing;

/// <summary>Whatever was read must come back the same from calb's own table and JSON.</summary>
internal static partial class RoundTrip
{
    /// <exception cref="InputException">The table's writer declines the problem, which it may.</exception>
    public static Finding? Check(ProblemFile file)
    {
        if (Compare(file, Encoding.UTF8.GetBytes(ProblemJson.Line(file)), "JSON") is { } finding)
            return finding;
        using var table = new MemoryStream();
        CsvOutput.Write(table, ProblemTable.RowsToKeep(file));
        return Compare(file, table.ToArray(), "table");
    }

    private static Finding? Compare(ProblemFile file, byte[] written, string form)
    {
        ReadAttempt again = ProblemReader.Attempt(written, "written");
        string text = Encoding.UTF8.GetString(written);
        if (again.File is null)
        {
            string message = again.Faults[0].Message;
            string rule = string.Join(' ', Values().Replace(message, "_").Split(' ').Take(6));
            return new Finding($"its {form} is refused: {rule}", $"{message}\n{text}");
        }

        HashSet<Fact> differences = [.. Facts(file)];
        differences.SymmetricExceptWith(Facts(again.File));
        return differences.Count == 0 ? null
            : new Finding($"its {form} changes {differences.First().Field}", $"{string.Join('\n', differences)}\n{text}");
    }

    /// <summary>Each field of the problem and of each task.</summary>
    private static IEnumerable<Fact> Facts(ProblemFile file)
    {
        JsonObject problem = JsonNode.Parse(ProblemJson.Line(file))!.AsObject();
        IEnumerable<Fact> ofTasks = problem["tasks"]!.AsArray().SelectMany((task, at) =>
            task!.AsObject().Select(field => new Fact(at + 1, field.Key, Unordered(field.Value))));
        return problem.Where(field => field.Key != "tasks")
            .Select(field => new Fact(null, field.Key, Unordered(field.Value))).Concat(ofTasks);
    }

    /// <summary>The order of a task's ways, crews and lists means nothing.</summary>
    private static string Unordered(JsonNode? node) => node switch
    {
        JsonArray items => $"[{string.Join(',', items.Select(Unordered).Distinct().Order(StringComparer.Ordinal))}]",
        JsonObject fields => $"{{{string.Join(',', fields.Select(field => $"{field.Key}:{Unordered(field.Value)}"))}}}",
        _ => node?.ToJsonString() ?? "null",
    };

    [GeneratedRegex("""(?s)".*"|[0-9]+""")]
    private static partial Regex Values();

    private sealed record Fact(int? Task, string Field, string Value);
}
