using System.Text.Json;
using Calb.Analysis.Explaining;

namespace Calb.Documents;

/// <summary>A station's result as JSON.</summary>
internal static class ResultJson
{
    public const string Format = "calb.result/1";

    /// <param name="findings">The result.</param>
    /// <param name="file">The input's name.</param>
    /// <param name="readingNotes">What the reader had to say about the input.</param>
    public static string Line(Findings findings, string file, IEnumerable<string> readingNotes) => JsonOutput.Line(json =>
    {
        SolveResult result = findings.Result;
        json.WriteString("format", Format);
        json.WriteString("file", file);
        json.WriteStatus(result.Status);
        json.WriteExact("makespan", result.Makespan);
        json.WriteExact("lowerBound", result.LowerBound);
        json.WriteRounded("gap", result.Gap, 8);
        json.WriteExact("collaborationTime", result.CollaborationTime);
        json.WriteString("unit", result.Problem.Unit);
        json.WriteRounded("solveSeconds", result.SolveTime.TotalSeconds, 7);
        WriteGoals(json, findings);
        json.WriteIndices(result.Indices);
        json.WriteSchedule(result.Problem, result.Schedule);
        json.WriteCategories(CategoryTotal.Of(result.Problem, result.Schedule));
        if (findings.Conflict is { } conflict)
            WriteConflict(json, conflict);
        if (findings.InFull && Explanation.Of(result) is { } explanation)
            WriteWhy(json, explanation);
        json.WriteNotes(readingNotes.Concat(result.Notes));
    });

    public static void WriteConflict(Utf8JsonWriter json, Conflict conflict)
    {
        json.WriteStartObject("conflict");
        json.WriteObjects("rules", conflict.Rules, rule =>
        {
            json.WriteString("rule", rule.Name);
            json.WriteStrings("tasks", rule.Tasks);
            json.WriteString("message", rule.Message);
        });
        json.WriteBoolean("minimal", conflict.IsMinimal);
        json.WriteString("reason", conflict.Reason);
        json.WriteEndObject();
    }

    private static void WriteGoals(Utf8JsonWriter json, Findings findings)
    {
        SolveResult result = findings.Result;
        if (result.MaxStrain is not null || ResultText.HasStrain(result))
            json.WriteExact("strain", result.Strain);
        if (result.MaxStrain is not null)
            json.WriteExact("maxStrain", result.MaxStrain);
        if (result.Prefer != Preference.None)
        {
            json.WriteStartObject("prefer");
            json.WriteString("goal", ResultText.Word(result.Prefer));
            json.WriteExact("value", ResultText.PreferredValue(result));
            json.WriteBoolean("proven", result.PreferenceProven == true);
            json.WriteEndObject();
        }

        if (findings.Takt is null)
            return;
        json.WriteExact("takt", findings.Takt);
        if (findings.IsTaktMet is { } met)
            json.WriteBoolean("taktMet", met);
        else
            json.WriteNull("taktMet");
    }

    private static void WriteWhy(Utf8JsonWriter json, Explanation explanation)
    {
        void WriteCause(Cause cause, Link? link)
        {
            json.WriteString("cause", cause.ToString().ToLowerInvariant());
            json.WriteString("after", link?.After?.Task);
        }

        json.WriteStartObject("why");
        json.WriteString("bottleneck", explanation.Bottleneck.ToString().ToLowerInvariant());
        json.WriteString("summary", explanation.Summary);
        json.WriteObjects("chain", explanation.Chain, link =>
        {
            json.WriteString("task", link.Line.Task);
            WriteCause(link.Cause, link);
        });
        json.WriteObjects("idle", explanation.Gaps, gap =>
        {
            json.WriteString("resource", gap.Resource);
            json.WriteExact("start", gap.From);
            json.WriteExact("end", gap.To);
            json.WriteString("next", gap.Next?.Line.Task);
            WriteCause(gap.Cause, gap.Next);
            json.WriteString("reason", gap.Reason);
        });
        json.WriteEndObject();
    }
}
