using System.Text.Json;

namespace Calb.Documents;

/// <summary>A problem as JSON, on one line. Whatever a task does not have is left out.</summary>
internal static class ProblemJson
{
    public static string Line(ProblemFile file) => JsonOutput.Line(json =>
    {
        Problem problem = file.Problem;
        json.WriteString("format", FormatNames.Problem);
        json.WriteString("unit", problem.Unit);
        WriteLine(json, file);
        json.WriteObjects("resources", problem.Resources, resource =>
        {
            json.WriteString("name", resource.Name);
            json.WriteString("kind", resource.Kind == ResourceKind.Operator ? "operator" : "cobot");
        });
        List<string> details = problem.DetailHeaders;
        json.WriteObjects("tasks", problem.Tasks.Index(), task =>
        {
            WriteTask(json, task.Item);
            WriteDetails(json, task.Item, details);
            if (file.Placements.Count > 0)
                WritePlacement(json, file.Placements[task.Index]);
        });
    });

    /// <summary>The figures of a line, if the file has any.</summary>
    public static void WriteLine(Utf8JsonWriter json, ProblemFile file)
    {
        if ((file.Stations ?? file.Cobots ?? file.CycleTime) is not null)
            json.WriteFigures("line", new LineFigures(file.Stations, file.Cobots, file.CycleTime));
    }

    private static void WriteTask(Utf8JsonWriter json, AssemblyTask task)
    {
        foreach (TaskColumn column in TaskColumns.All)
        {
            if (column is { Role: Role.Time, Field: { } field })
                WriteWays(json, field, task.Ways);
            else
                WriteField(json, column, column.OfTask?.Invoke(task));
        }
    }

    private static void WriteWays(Utf8JsonWriter json, string field, IReadOnlyList<Way> ways) =>
        json.WriteObjects(field, ways, way =>
        {
            json.WriteStrings("resources", way.Resources);
            json.WriteExact("time", way.Time);
            if (way.IsEstimate)
                json.WriteBoolean("estimated", true);
        });

    private static void WriteDetails(Utf8JsonWriter json, AssemblyTask task, List<string> headers)
    {
        if (task.Details.Count == 0)
            return;
        json.WriteStartObject("details");
        foreach (string header in headers.Where(task.Details.ContainsKey))
            json.WriteString(header, task.Details[header]);
        json.WriteEndObject();
    }

    private static void WritePlacement(Utf8JsonWriter json, TaskPlacement placement)
    {
        foreach (TaskColumn column in TaskColumns.All)
            WriteField(json, column, column.OfPlace?.Invoke(placement));
    }

    private static void WriteField(Utf8JsonWriter json, TaskColumn column, object? value)
    {
        if (value is null || column.Field is not { } field)
            return;
        switch (column.Kind)
        {
            case ColumnKind.Text or ColumnKind.Words:
                json.WriteString(field, (string)value);
                break;
            case ColumnKind.Number:
                json.WriteExact(field, (decimal)value);
                break;
            case ColumnKind.Numbers:
                json.WriteNumbers(field, (IReadOnlyList<int>)value);
                break;
            default:
                json.WriteStrings(field, (IReadOnlyList<string>)value);
                break;
        }
    }
}
