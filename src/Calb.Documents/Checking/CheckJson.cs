namespace Calb.Documents;

/// <summary>The checker's verdict on a schedule, as JSON.</summary>
internal static class CheckJson
{
    public const string Format = "calb.check/1";

    public static string Line(PlanCheck check, string file, IEnumerable<string> readingNotes) => JsonOutput.Line(json =>
    {
        json.WriteString("format", Format);
        json.WriteString("file", file);
        json.WriteBoolean("valid", check.Violations.Count == 0);
        json.WriteExact(check.Plan.Stations is null ? "makespan" : "cycleTime", check.Length);
        json.WriteString("unit", check.Problem.Unit);
        json.WriteObjects("violations", check.Violations, violation =>
        {
            json.WriteString("rule", violation.Rule);
            json.WriteStrings("tasks", violation.Tasks);
            json.WriteString("message", violation.Message);
        });
        json.WriteNotes(readingNotes.Concat(check.Notes));
    });
}
