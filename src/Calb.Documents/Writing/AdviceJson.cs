using System.Text.Json;
using Calb.Analysis.Advising;
using Calb.Analysis.Advising.Changes;

namespace Calb.Documents;

/// <summary>Advice as JSON.</summary>
internal static class AdviceJson
{
    public const string Format = "calb.advice/1";

    /// <param name="result">The advice.</param>
    /// <param name="file">The input's name.</param>
    /// <param name="readingNotes">What the reader had to say about the input.</param>
    /// <param name="top">The pieces that <see cref="AdviceResult.Sections"/> shows for this number carry their schedules.</param>
    public static string Line(AdviceResult result, string file, IEnumerable<string> readingNotes, int? top = null) => JsonOutput.Line(json =>
    {
        SolveResult baseline = result.Baseline;
        HashSet<AdvicePiece> shown = [.. result.Sections(top).SelectMany(section => section.Pieces)];
        json.WriteString("format", Format);
        json.WriteString("file", file);
        json.WriteStatus(baseline.Status);
        json.WriteExact("makespan", baseline.Makespan);
        json.WriteExact("lowerBound", baseline.LowerBound);
        json.WriteRounded("parallelism", baseline.Indices.Parallelism);
        json.WriteString("unit", baseline.Problem.Unit);
        json.WriteString("summary", result.Verdict);
        json.WriteBoolean("complete", result.IsComplete);
        json.WriteRounded("solveSeconds", result.Elapsed.TotalSeconds, 7);
        json.WriteStartObject("assumptions");
        json.WriteExact("factor", result.Assumptions.CobotFactor);
        json.WriteExact("shortenBy", result.Assumptions.ShortenPercent);
        json.WriteExact("speedUpBy", result.Assumptions.SpeedUpPercent);
        json.WriteEndObject();
        json.WriteObjects("advice", result.Pieces, piece => WritePiece(json, piece, shown.Contains(piece)));
        WriteCurve(json, result.Curve);
        json.WriteObjects("coverage", result.Coverage, coverage =>
        {
            json.WriteNumber("changes", coverage.Size);
            json.WriteNumber("total", coverage.Total);
            json.WriteNumber("settled", coverage.Settled);
            json.WriteNumber("unproven", coverage.Unproven);
            json.WriteNumber("notExamined", coverage.NotExamined);
        });
        json.WriteStrings("undecided", result.Undecided.Select(change => change.Code));
        json.WriteStrings("notExamined", result.NotExamined.Select(change => change.Code));
        json.WriteNotes(readingNotes.Concat(result.Notes));
    });

    private static void WritePiece(Utf8JsonWriter json, AdvicePiece piece, bool withSchedule)
    {
        json.WriteString("kind", piece.Kind);
        if (piece.Changes is [var only])
        {
            WriteChange(json, only);
        }
        else
        {
            json.WriteObjects("changes", piece.Changes, change =>
            {
                json.WriteString("kind", Change.Word(change.Kind));
                WriteChange(json, change);
            });
            json.WriteBoolean("onlyTogether", piece.OnlyTogether);
        }

        json.WriteExact("makespan", piece.Makespan);
        json.WriteBoolean("proven", piece.Proven);
        json.WriteExact("lowerBound", piece.LowerBound);
        json.WriteExact("saving", piece.Saving);
        json.WriteExact("sureSaving", piece.SureSaving);
        json.WriteRounded("parallelism", piece.Parallelism);
        json.WriteString("description", piece.Description);
        json.WriteString("code", piece.Code);
        Problem changed = piece.Apply();
        json.WriteObjects("edits", TableEdit.Between(piece.Baseline.Problem, changed), edit =>
        {
            json.WriteString("task", edit.Task);
            json.WriteString("column", edit.Column);
            json.WriteString("old", edit.Old);
            json.WriteString("new", edit.New);
        });
        if (withSchedule)
            json.WriteSchedule(changed, piece.Schedule);
    }

    private static void WriteChange(Utf8JsonWriter json, Change change)
    {
        (string Name, object Value)[] fields = change switch
        {
            RemovePrecedence arc => [("from", arc.From), ("to", arc.To)],
            EnableCobot enable => [("task", enable.Task), ("resource", enable.Resource), ("time", enable.Time)],
            ShortenTask cut => [("task", cut.Task), ("percent", cut.Percent)],
            ShortenWait cut => [("task", cut.Task), ("percent", cut.Percent)],
            SpeedUpCobot cut => [("percent", cut.Percent)],
            LiftPin pin => [("task", pin.Task)],
            LiftSameAs tie => [("task", tie.Task)],
            LiftZone zone => [("zone", zone.Zone)],
            CopyResource copy => [("resource", copy.Added.Name), ("like", copy.Like)],
            AddFirstCobot first => [("resource", first.Added.Name), ("factor", first.Factor)],
            _ => throw new ArgumentOutOfRangeException(nameof(change), change, "Not a change."),
        };
        foreach ((string name, object value) in fields)
        {
            if (value is decimal number)
                json.WriteExact(name, number);
            else
                json.WriteString(name, (string)value);
        }
    }

    private static void WriteCurve(Utf8JsonWriter json, SpeedCurve? curve)
    {
        if (curve is null)
        {
            json.WriteNull("cobotSpeed");
            return;
        }

        json.WriteStartObject("cobotSpeed");
        json.WriteExact("stopsPayingAt", curve.StopsPayingAt);
        json.WriteObjects("points", curve.Points, point =>
        {
            json.WriteNumber("percent", point.Percent);
            json.WriteExact("speed", point.Speed);
            json.WriteExact("makespan", point.Makespan);
            json.WriteBoolean("proven", point.Proven);
        });
        json.WriteEndObject();
    }
}
