using System.Text.Json;

namespace Calb.Documents;

/// <summary>A problem as JSON, on one line. Whatever a task does not have is left out.</summary>
internal static class ProblemJson
{
    public const string Format = "calb.problem/1";

    public static string Line(ProblemFile file) => JsonOutput.Line(json =>
    {
        Problem problem = file.Problem;
        json.WriteString("format", Format);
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
        json.WriteString("id", task.Id);
        if (task.Name is not null)
            json.WriteString("name", task.Name);
        json.WriteObjects("ways", task.Ways, way =>
        {
            json.WriteStrings("resources", way.Resources);
            json.WriteExact("time", way.Time);
            if (way.IsEstimate)
                json.WriteBoolean("estimated", true);
        });
        WriteAny(json, "predecessors", task.Predecessors);
        WriteAny(json, "zones", task.Zones);
        if (task.Wait != 0)
            json.WriteExact("wait", task.Wait);
        WriteAny(json, "sameAs", task.SameAs);
        WriteAny(json, "pin", task.Pin);
        WriteAny(json, "current", task.Current);
        if (task.Strain != 0)
            json.WriteExact("strain", task.Strain);
        if (task.Deviation != 0)
            json.WriteExact("sd", task.Deviation);
        if (task.Category is not null)
            json.WriteString("category", task.Category);
    }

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
        if (placement.Station is { } station)
            json.WriteNumber("station", station);
        if (placement.Stations.Count > 0)
            json.WriteNumbers("stations", placement.Stations);

        WriteAny(json, "with", placement.With);
        WriteAny(json, "notWith", placement.NotWith);
    }

    private static void WriteAny(Utf8JsonWriter json, string name, IReadOnlyList<string> values)
    {
        if (values.Count > 0)
            json.WriteStrings(name, values);
    }
}
