using System.Diagnostics;
using System.Text.Json;
using Calb.Analysis.Studies;
using Calb.Campaigns.Results;
using Calb.Campaigns.Running;
using Calb.Documents;
using Calb.Documents.Studies;

namespace Calb.Campaigns.Studies;

/// <summary>A study's products as a campaign. A row reads back exactly, so a study in parts reports what it would have in one piece.</summary>
internal sealed class StudyCampaign(IReadOnlyList<StudyPoint> points) : Campaign
{
    private const string Format = "calb.study-row/1";

    public override int Count => points.Count;

    public override InstanceKey KeyOf(int at) => new(NameOf(at));

    public override string NameOf(int at) => points[at] is { Recipe: { } recipe } point
        ? string.Join('/', StudyData.Word(point.Part), Text.Number(recipe.Tasks), Text.Number(recipe.Parallelism), Text.Number(recipe.TimeRatio),
            Text.Number(point.Level), Text.Number(point.Replicate))
        : $"{StudyData.Word(points[at].Part)}/{Text.Number(points[at].Replicate)}";

    public override (string? Json, string? Input) Solve(int at, SolveOptions options, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        try
        {
            StudyRow row = StudyRow.Measure(points[at], options, cancellation);
            return (row.IsProven || !cancellation.IsCancellationRequested ? Line(row, Stopwatch.GetElapsedTime(started)) : null, null);
        }
        catch (InputException refusal)
        {
            return (JsonOutput.Error(NameOf(at), $"{NameOf(at)}: {refusal.Message}"), null);
        }
    }

    /// <summary>The rows that a run has, without its errors.</summary>
    /// <exception cref="InputException">One of them is not a study's.</exception>
    public List<StudyRow> Rows(CampaignRun run) => [.. run.Wanted.Where(at => run.Done[at]?.Score.Status is not null).Select(at =>
    {
        try
        {
            return Read(points[at], JsonElement.Parse(run.Results.Text(run.Done[at]!.Value.Extent)));
        }
        catch (Exception error) when (error is KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(run.Results.Name, $"the row of {NameOf(at)} is not in the format {Format}. Delete that line, and run the command again.");
        }
    })];

    private static string Line(StudyRow row, TimeSpan time) => JsonOutput.Line(json =>
    {
        json.WriteString("format", Format);

        // The row counts as proven only if all of its plans are.
        json.WriteStatus(row.Calb.IsProven && !row.IsProven ? SolveStatus.Feasible : row.Calb.Status);
        json.WriteRounded("solveSeconds", time.TotalSeconds, 7);
        json.WriteNumber("tasks", row.Tasks);
        json.WriteNumber("parallelism", row.Parallelism);
        json.WriteNumber("timeRatio", row.TimeRatio);
        json.WriteExact("manualMakespan", row.ManualTime);
        json.WriteExact("traditionalCycleTime", row.CycleTime);
        Write(json, "calb", row.Calb);
        Write(json, "fastest", row.Fastest);
        Write(json, "traditional", row.Traditional);
    });

    private static void Write(Utf8JsonWriter json, string name, PlanFigures? plan)
    {
        if (plan is null)
            return;
        json.WriteStartObject(name);
        json.WriteStatus(plan.Status);
        json.WriteExact("makespan", plan.Makespan);
        json.WriteExact("lowerBound", plan.LowerBound);
        json.WriteExact("collaborationTime", plan.SharedTime);
        json.WriteNumber("makespanIndex", plan.MakespanIndex);
        json.WriteNumber("collaborationIndex", plan.CollaborationIndex);
        json.WriteEndObject();
    }

    private static StudyRow Read(StudyPoint point, JsonElement json) => json.GetProperty("format").GetString() != Format ? throw new FormatException()
        : new(point, json.GetProperty("tasks").GetInt32(), json.GetProperty("parallelism").GetDouble(), json.GetProperty("timeRatio").GetDouble(),
            json.GetProperty("manualMakespan").GetDecimal(), Plan(json.GetProperty("calb")))
        {
            Fastest = json.TryGetProperty("fastest", out JsonElement fastest) ? Plan(fastest) : null,
            Traditional = json.TryGetProperty("traditional", out JsonElement traditional) ? Plan(traditional) : null,
            CycleTime = Number(json, "traditionalCycleTime"),
        };

    private static PlanFigures Plan(JsonElement json) => new(
        Row.Statuses[json.GetProperty("status").GetString() ?? ""], Number(json, "makespan"), Number(json, "lowerBound"), Number(json, "collaborationTime"),
        json.GetProperty("makespanIndex").GetDouble(), json.GetProperty("collaborationIndex").GetDouble());

    private static decimal? Number(JsonElement json, string name) =>
        json.GetProperty(name) is { ValueKind: not JsonValueKind.Null } value ? value.GetDecimal() : null;
}
