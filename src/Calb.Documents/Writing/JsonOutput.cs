using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Calb.Documents;

/// <summary>The pieces that all JSON output shares.</summary>
internal static class JsonOutput
{
    /// <summary>One object on one line. Control characters are escaped; letters of any script are not.</summary>
    public static string Line(Action<Utf8JsonWriter> fields)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            fields(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    /// <summary>An exact number without trailing zeros, or null.</summary>
    public static void WriteExact(this Utf8JsonWriter json, string name, decimal? value)
    {
        if (value is { } number)
            json.WriteNumber(name, Text.Trim(number));
        else
            json.WriteNull(name);
    }

    /// <summary>A number rounded to some decimal places, or null.</summary>
    public static void WriteRounded(this Utf8JsonWriter json, string name, double? value, int places = 4) =>
        json.WriteExact(name, value is { } number ? Math.Round((decimal)number, places, MidpointRounding.AwayFromZero) : null);

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (string value in values)
            json.WriteStringValue(value);
        json.WriteEndArray();
    }

    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<int> numbers)
    {
        json.WriteStartArray(name);
        foreach (int number in numbers)
            json.WriteNumberValue(number);
        json.WriteEndArray();
    }

    /// <summary>All the notes, and the warnings among them once more, so that a program need not search the text.</summary>
    public static void WriteNotes(this Utf8JsonWriter json, IEnumerable<string> notes)
    {
        json.WriteStrings("notes", notes);
        json.WriteStrings("warnings", Warning.Among(notes));
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> fields)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            fields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteStatus(this Utf8JsonWriter json, SolveStatus status) => json.WriteString("status", Word(status));

    public static string Word(SolveStatus status) => status switch
    {
        SolveStatus.Optimal => "optimal",
        SolveStatus.Feasible => "feasible",
        SolveStatus.Infeasible => "infeasible",
        _ => "unknown",
    };

    /// <summary>The work by category, if any task has one.</summary>
    public static void WriteCategories(this Utf8JsonWriter json, List<CategoryTotal> totals)
    {
        if (totals.Count == 0)
            return;
        json.WriteObjects("categories", totals, total =>
        {
            json.WriteString("category", total.Category);
            json.WriteNumber("tasks", total.Tasks);
            json.WriteExact("time", total.Time);
            json.WriteRounded("share", total.Share);
        });
    }

    public static void WriteIndices(this Utf8JsonWriter json, Indices indices)
    {
        json.WriteStartObject("indices");
        json.WriteRounded("parallelism", indices.Parallelism);
        json.WriteRounded("taskTime", indices.TaskTime);
        json.WriteRounded("makespan", indices.Makespan);
        json.WriteRounded("collaboration", indices.Collaboration);
        json.WriteEndObject();
    }

    public static void WriteSchedule(this Utf8JsonWriter json, Problem problem, IEnumerable<ScheduledTask> schedule) =>
        json.WriteObjects("schedule", schedule, line =>
        {
            json.WriteString("task", line.Task);
            json.WriteStrings("resources", line.Resources);
            json.WriteExact("start", line.Start);
            json.WriteExact("end", line.End);
            if (problem.IsEstimated(line))
                json.WriteBoolean("estimated", true);
        });

    /// <summary>The line for a file that could not be used, so that there is still one line for each input.</summary>
    public static string Error(string file, string message) => Line(json =>
    {
        json.WriteString("file", file);
        json.WriteString("status", "error");
        json.WriteString("message", message);
    });
}
