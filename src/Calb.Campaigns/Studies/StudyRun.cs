using Calb.Analysis.Studies;
using Calb.Campaigns.Running;

namespace Calb.Campaigns.Studies;

/// <summary>A study in parts. Its rows are kept in its folder: in a file for each shard, and then all in one.</summary>
internal static class StudyRun
{
    private const string Results = "results.jsonl";

    /// <summary>Whether the study is asked for in parts, or its folder holds some.</summary>
    public static bool IsWanted(Placement placement, string folder) =>
        placement is not { Shard: null, SlurmTasks: null, Task: null } || File.Exists(Path.Combine(folder, Results)) || Shards(folder).Length > 0;

    /// <summary>The rows to report. A shard, an array task and a job that is left running have none.</summary>
    public static (List<StudyRow> Rows, Ending Ending) Complete(
        List<StudyPoint> points, string folder, RunRequest request, IWatcher watcher)
    {
        var campaign = new StudyCampaign(points);
        Placement placement = request.Placement;
        string name = placement.Shard is { } shard ? $"shard-{Text.Number(shard.Number)}-of-{Text.Number(shard.Count)}.jsonl" : Results;
        bool isWhole = placement is { Shard: null, Task: null };
        using var run = new CampaignRun(campaign, Path.Combine(folder, name), request, watcher);
        run.Complete(isWhole ? Shards(folder) : []);
        if (placement.Shard is not null && run.Missing().Length == 0)
        {
            watcher.Notes([$"{run.Results.Name} has its {Text.Count(run.Wanted.Length, "product")}. "
                + "When all shards are in that folder, run the same command without --shard to merge them and write the report."]);
        }

        return (isWhole && !run.IsLeftRunning ? campaign.Rows(run) : [], run.Conclude());
    }

    private static string[] Shards(string folder) => [.. Directory.GetFiles(folder, "shard-*-of-*.jsonl").Order(StringComparer.Ordinal)];
}
