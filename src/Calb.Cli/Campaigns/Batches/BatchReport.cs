using Calb.Lines;

namespace Calb.Cli.Campaigns;

/// <summary>What a batch has come to, whichever run solved it: its summary and its exit code.</summary>
internal sealed class BatchReport
{
    public BatchReport(Batch batch, CampaignRun run, KnownBounds known, Classifier classifier)
    {
        foreach (int at in run.Wanted)
        {
            if (run.Done[at] is not { Score: var score })
                continue;
            (string path, LineFigures? given, string? listed) = (batch.NameOf(at), batch[at].Figures, batch[at].Listed);
            LineFigures? figures = given is { Stations: null, CycleTime: null } && score.Figures is { } own ? own with { Cobots = given.Cobots } : given;
            Summary.Add(classifier.ClassOf(path), listed is null ? path : $"{path} {listed}", score, known.Find(path, figures));
            Code = Math.Max(Code, score.Status is { } status ? ExitCode.Of(status) : ExitCode.Done);
        }

        if (Summary.Contradictions.Count > 0)
            Code = Math.Max(Code, ExitCode.NoAnswer);
    }

    public Summary Summary { get; } = new();

    public int Code { get; }
}
