using System.Text.Json;
using Calb.Tests.Campaigns;

namespace Calb.Tests.Released;

/// <summary>Campaigns that the release left half done. A row that is solved again has another time.</summary>
public sealed class StoredCampaignTests : IDisposable
{
    private readonly Workspace work = new();

    public StoredCampaignTests() => Release.Copy(work.Folder, "inputs", "halves", "slurm");

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("stations")]
    [InlineData("lines")]
    [InlineData("known-lines")]
    public void A_batch_is_resumed_without_solving_its_rows_again(string name)
    {
        string results = $"halves/{name}.jsonl";

        Tool run = Tool.Run(Words(name));

        AssertCompleted(run, results, results);
    }

    [Fact]
    public void A_study_takes_in_its_shard_and_reports_what_a_new_one_does()
    {
        string[] words = Words("study");
        string fresh = work.PathOf("fresh");

        Tool run = Tool.Run(words);
        Tool.Run([.. words.Select(word => word == work.PathOf("halves/study") ? fresh : word)]);

        AssertCompleted(run, "halves/study/shard-1-of-2.jsonl", "halves/study/results.jsonl");
        Assert.Equal(Makespans(fresh), Makespans(work.PathOf("halves/study")));
    }

    [Fact]
    public void A_waiting_slurm_task_runs_its_stored_script_and_the_job_is_merged()
    {
        const string Job = "slurm/results.jsonl.slurm";
        string shell = Places.Program("sh");
        string script = work.PathOf($"{Job}/job.sh");
        File.WriteAllText(script, File.ReadAllText(script)
            .Replace("@FOLDER@", "\"$FOLDER\"").Replace("@CALB@", "\"$CALB\""));

        // With no squeue on the PATH, the job counts as ended, and no cluster is asked.
        (string, string) noSlurm = ("PATH", work.Folder);
        Tool task = Workspace.Finish(work.Start(shell, [script],
            noSlurm, ("FOLDER", work.Folder), ("CALB", Places.Executable), ("SLURM_ARRAY_TASK_ID", "2")));
        Assert.True(task.Code == 0, task.Error);
        Assert.Equal(["cell.csv", "pump.csv"], work.Names(work.PathOf($"{Job}/task-2.jsonl")));
        Tool merge = Workspace.Finish(work.Start(Places.Executable,
            ["batch", "inputs/lamp.csv", "inputs/pump.csv", "inputs/cell.csv", "inputs/manual.csv",
                "--results", "slurm/results.jsonl", "--time-limit", "60", "--slurm", "2"], noSlurm));

        AssertCompleted(merge, $"{Job}/task-1.jsonl", "slurm/results.jsonl");
        Assert.Equal([script], Directory.GetFiles(work.PathOf(Job)));
    }

    private static string[] Makespans(string study)
    {
        string[][] rows = [.. File.ReadLines(Path.Combine(study, "study.csv")).Select(line => line.Split(','))];
        int column = Array.IndexOf(rows[0], "makespan");
        return Array.ConvertAll(rows, row => row[column]);
    }

    private string[] Words(string campaign) =>
        [.. Release.List("campaigns.txt")[campaign].Select(word => word.Contains('/') ? work.PathOf(word) : word)];

    private void AssertCompleted(Tool run, string half, string results)
    {
        string[] paidFor = File.ReadAllLines(Release.PathOf(half));
        JsonElement[] rows = work.Rows(work.PathOf(results));

        Assert.True(run.Code == 0, run.Error);
        Assert.Equal(paidFor, File.ReadLines(work.PathOf(results)).Take(paidFor.Length));
        Assert.Equal(2 * paidFor.Length, rows.Length);
        Assert.Distinct(rows.Select(row => row.GetProperty("batch").ToString()));
        Assert.All(rows, row => Assert.Equal("optimal", row.GetProperty("status").GetString()));
    }
}
