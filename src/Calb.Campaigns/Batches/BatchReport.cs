using System.Text.Json;
using Calb.Campaigns.Running;
using Calb.Campaigns.Scoring;

namespace Calb.Campaigns.Batches;

/// <summary>What a batch has come to, whichever run solved it: its summary and its warnings.</summary>
internal sealed class BatchReport
{
    private const int MostWarned = 5;

    public BatchReport(Batch batch, CampaignRun run, KnownBounds known, Classifier classifier)
    {
        int warned = 0;
        foreach (int at in run.Wanted)
        {
            if (run.Done[at] is not { Score: var score } row)
                continue;
            (string path, LineFigures? given, string? listed) = (batch.NameOf(at), batch[at].Figures, batch[at].Listed);
            LineFigures? figures = given is { Stations: null, CycleTime: null } && score.Figures is { } own ? own with { Cobots = given.Cobots } : given;
            Summary.Add(classifier.ClassOf(path), listed is null ? path : $"{path} {listed}", score, known.Find(path, figures));
            if (row.HasWarnings && ++warned <= MostWarned)
                Warnings.Add($"{path}: {JsonElement.Parse(run.Results.Text(row.Extent)).GetProperty("warnings")[0]}");
        }

        if (warned > MostWarned)
            Warnings.Add($"and so for {Text.Count(warned - MostWarned, "more instance")}. Their rows in {run.Results.Name} have the field \"warnings\".");
    }

    public Summary Summary { get; } = new();

    /// <summary>The first warning of each of the first instances that have one.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>Whether an instance is without a schedule, or a result contradicts what is known.</summary>
    public bool LacksAnswer => Summary.All.Infeasible + Summary.All.Unknown + Summary.Contradictions.Count > 0;
}
