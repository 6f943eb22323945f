using System.Text.Json;
using Calb.Analysis.Comparing;

namespace Calb.Documents;

/// <summary>A comparison as JSON. A method without a schedule keeps its place in the list, with a null makespan and a note that says why.</summary>
internal static class ComparisonJson
{
    public const string Format = "calb.comparison/1";

    /// <param name="comparison">The comparison.</param>
    /// <param name="file">The input's name.</param>
    /// <param name="readingNotes">What the reader had to say about the input.</param>
    public static string Line(Comparison comparison, string file, IEnumerable<string> readingNotes) => JsonOutput.Line(json =>
    {
        json.WriteString("format", Format);
        json.WriteString("file", file);
        json.WriteString("unit", comparison.Problem.Unit);
        json.WriteRounded("solveSeconds", comparison.SolveTime.TotalSeconds, 7);
        json.WriteObjects("plans", comparison.Plans, plan => WritePlan(json, comparison, plan));
        json.WriteNotes(readingNotes);
    });

    private static void WritePlan(Utf8JsonWriter json, Comparison comparison, ComparedPlan plan)
    {
        SolveResult result = plan.Result;
        json.WriteString("method", plan.Method.Word());
        json.WriteStatus(result.Status);
        json.WriteExact("makespan", result.Makespan);
        json.WriteExact("lowerBound", result.LowerBound);
        json.WriteExact("collaborationTime", result.CollaborationTime);
        if (plan.Method == PlanMethod.Traditional)
        {
            json.WriteExact("cycleTime", plan.Line?.CycleTime);
            json.WriteExact("cycleTimeLowerBound", plan.Line?.CycleTimeBound);
            json.WriteObjects("stations", plan.Line?.Stations ?? [], station =>
            {
                json.WriteString("resource", station.Resource);
                json.WriteExact("load", station.Load);
            });
        }

        json.WriteStartObject("calbChange");
        json.WriteRounded("makespan", comparison.MakespanChange(plan));
        json.WriteRounded("collaborationTime", comparison.SharedTimeChange(plan));
        json.WriteEndObject();
        json.WriteIndices(comparison.IndicesOf(plan));
        json.WriteSchedule(result.Problem, result.Schedule);
        json.WriteStrings("notes", result.Notes);
    }
}
