using System.Text.Json;

namespace Calb.Cli.Campaigns;

/// <summary>What a batch has come to, whichever run solved it: its summary, its warnings and its exit code.</summary>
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
            Code = Math.Max(Code, score.Status is { } status ? ExitCode.Of(status) : ExitCode.Done);
            if (row.HasWarnings && ++warned <= MostWarned)
                Warnings.Add($"{path}: {JsonElement.Parse(run.Results.Text(row.Extent)).GetProperty("warnings")[0]}");
        }

        if (warned > MostWarned)
            Warnings.Add($"and so for {Text.Count(warned - MostWarned, "more instance")}. Their rows in {run.Results.Name} have the field \"warnings\".");
        if (Summary.Contradictions.Count > 0)
            Code = Math.Max(Code, ExitCode.NoAnswer);
    }

    public Summary Summary { get; } = new();

    /// <summary>The first warning of each of the first instances that have one.</summary>
    public List<string> Warnings { get; } = [];

    public int Code { get; }
}
