using Calb.Analysis.Explaining;
using Calb.Analysis.Tradeoffs;

namespace Calb.Documents;

/// <summary>The Pareto front as JSON.</summary>
internal static class FrontJson
{
    public const string Format = "calb.tradeoff/1";

    public static string Line(Front front, string file, IEnumerable<string> readingNotes, Conflict? conflict = null) => JsonOutput.Line(json =>
    {
        json.WriteString("format", Format);
        json.WriteString("file", file);
        json.WriteStatus(front.Status);
        json.WriteString("unit", front.Problem.Unit);
        json.WriteRounded("solveSeconds", front.SolveTime.TotalSeconds, 7);
        json.WriteObjects("points", front.Points, point =>
        {
            json.WriteExact("makespan", point.Makespan);
            json.WriteExact("strain", point.Strain);
            json.WriteBoolean("proven", point.Proven);
            json.WriteExact("lowerBound", point.Result.LowerBound);
            json.WriteSchedule(front.Problem, point.Result.Schedule);
        });
        if (conflict is not null)
            ResultJson.WriteConflict(json, conflict);
        json.WriteNotes(readingNotes.Concat(front.Notes));
    });
}
