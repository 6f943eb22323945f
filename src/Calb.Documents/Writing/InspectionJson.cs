namespace Calb.Documents;

/// <summary>What was read from a file, as JSON.</summary>
internal static class InspectionJson
{
    public const string Format = "calb.inspection/1";

    public static string Line(ProblemFile file, string name) => JsonOutput.Line(json =>
    {
        Problem problem = file.Problem;
        json.WriteString("format", Format);
        json.WriteString("file", name);
        json.WriteString("sheet", file.Account.Table?.Sheet);
        json.WriteNumber("tasks", problem.Tasks.Count);
        json.WriteNumber("arcs", problem.Graph.ArcCount);
        json.WriteStrings("resources", problem.Resources.Select(resource => resource.Name));
        json.WriteStartObject("totals");
        foreach ((string header, decimal total) in ReadSummary.Totals(file))
            json.WriteExact(header, total);
        json.WriteEndObject();
        json.WriteString("unit", problem.Unit);
        json.WriteBoolean("estimated", problem.HasEstimates);
        ProblemJson.WriteLine(json, file);
        json.WriteCategories(CategoryTotal.Of(problem));
        json.WriteIndices(Indices.Of(problem));
        json.WriteObjects("columns", file.Account.Columns, column =>
        {
            json.WriteString("header", column.Header);
            json.WriteString("role", column.Role);
        });
        json.WriteNotes(file.Notes);
    });
}
