using System.Diagnostics;
using System.Text.RegularExpressions;
using Calb.Cli.Options;

namespace Calb.Tests.Campaigns;

/// <summary>Campaigns on a real Slurm, in folders whose names a shell or sbatch would act on.</summary>
public sealed class SlurmTests : IDisposable
{
    private readonly Workspace work = new("it's \"my\" $(touch oops) `data`; *\n#SBATCH --bad", "100%a of 'it'.jsonl");

    public void Dispose() => work.Dispose();

    [Fact]
    public void A_cancelled_array_task_is_made_up_for_by_the_next_run()
    {
        using var cluster = new Cluster();
        work.AddSmall(20);
        work.AddHard("s010-hard.csv");
        string[] local = ["batch", work.Data, "--results", work.Results, "--time-limit", "600", "--memory-limit", "200"],
            command = [.. local, "--slurm", "2", "--sbatch", "--comment=\"my own\" --time=20"];
        Process Start(params string[] args) => work.Start(Places.Executable, args, cluster.Environment);
        string Queue(string format) => cluster.Run("squeue", "--noheader", "--array", "--states=all", "--sort=i", $"--format={format}").Out;

        // One task ends. The other is held up by the hard station, with some of its rows written.
        Tool detached = Workspace.Finish(Start([.. command, "--detach"]));
        Assert.True(detached.Code == 0, detached.Error);
        Assert.Contains("21 instances in 2 array tasks", detached.Error);
        Workspace.Until(() => Queue("%T").Contains("COMPLETED", StringComparison.Ordinal)
            && Directory.GetFiles(work.Results + ".slurm", "*.jsonl").Count(shard => work.Rows(shard).Length >= 5) == 2, cluster.Logs);
        Assert.Equal("my own 20:00\nmy own 20:00\n", Queue("%k %l"));
        Assert.Contains("goes on", Workspace.Finish(Start([.. command, "--detach"])).Error);
        Assert.Contains("is still working on it", Workspace.Finish(Start(local)).Error);
        Assert.Equal(2, Queue("%i").Count('\n'));

        cluster.Run("scancel", Regex.Match(Queue("%i %T"), @"(\S+) RUNNING").Groups[1].Value);
        Workspace.Until(() => Queue("%T").Contains("CANCELLED", StringComparison.Ordinal), cluster.Logs);
        string[] paidFor = [.. Directory.GetFiles(work.Results + ".slurm", "*.jsonl").SelectMany(File.ReadAllLines)];
        work.Add("s010-hard.csv");
        Tool again = Workspace.Finish(Start(command));

        Assert.True(again.Code == 0, again.Error + cluster.Logs());
        Assert.InRange(paidFor.Length, 15, 16);
        Assert.Contains($": {21 - paidFor.Length} instances in 2 array tasks", again.Error);
        Assert.Equal(Directory.GetFiles(work.Data).Select(Path.GetFileName).Order(StringComparer.Ordinal), work.Names());
        Assert.Subset(File.ReadAllLines(work.Results).ToHashSet(), paidFor.ToHashSet());
        Assert.Equal(["one", "two"], Queue("%N").Split('\n', StringSplitOptions.RemoveEmptyEntries).Distinct().Order());
        Assert.Contains("still to solve", File.ReadAllText(Assert.Single(Directory.GetFiles(work.Results + ".slurm", "*.log"))));
        Assert.False(File.Exists(work.PathOf("oops")));

        Assert.DoesNotContain("Submitted", Workspace.Finish(Start(command)).Error);
        Assert.Contains("invalid partition",
            Workspace.Finish(Start("batch", work.Data, "--results", "other.jsonl", "--slurm", "2", "--sbatch", "--partition=none")).Error);
    }

    [Fact]
    public void A_study_on_slurm_is_the_study_in_one_piece()
    {
        using var cluster = new Cluster();
        string whole = work.PathOf("whole"), parts = work.PathOf("back\\slash %j");

        Tool run = Workspace.Finish(work.Start(Places.Executable, [.. StudyPartsTests.Small, "--out", parts, "--slurm", "2"], cluster.Environment));
        Tool.Run([.. StudyPartsTests.Small, "--out", whole]);

        Assert.True(run.Code == 0, run.Error + cluster.Logs());
        Assert.Contains("in 2 array tasks", run.Error);
        Assert.Equal(File.ReadAllText(Path.Combine(whole, "study.csv")), File.ReadAllText(Path.Combine(parts, "study.csv")));
    }

    [Fact]
    public void Without_slurm_it_names_the_local_command()
    {
        work.Add("a.csv");

        Tool run = Workspace.Finish(work.Start(Places.Executable,
            ["batch", ".", "--results", "my results.jsonl", "--slurm", "4", "--detach", "--time-limit", "5"], ("PATH", work.Folder)));

        Assert.Equal(2, run.Code);
        Assert.Contains("not on the PATH. To use the cores of this machine, run: calb batch . --results 'my results.jsonl' --time-limit 5\n", run.Error);
    }

    [Fact]
    public void Options_that_only_resemble_barred_ones_pass() => Assert.Equal(
        ["--qos", "high", "-JQuay", "-pWest", "-H", "--wait-all-nodes=1", "--verbose"],
        CampaignOptions.SbatchWords("--qos high -JQuay -pWest -H --wait-all-nodes=1 --verbose"));

    [Fact]
    public void An_sbatch_that_prints_no_id_is_not_said_to_have_submitted_nothing()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("The stand-in for sbatch is a shell script.");
            return;
        }

        work.Add("a.csv");
        string sbatch = work.PathOf("sbatch");
        File.WriteAllText(sbatch, "#!/bin/sh\necho \"wait=$SBATCH_WAIT\"\n");
        File.SetUnixFileMode(sbatch, UnixFileMode.UserRead | UnixFileMode.UserExecute);

        Tool run = Workspace.Finish(work.Start(Places.Executable,
            ["batch", ".", "--results", "r.jsonl", "--slurm", "1"], ("PATH", work.Folder), ("SBATCH_WAIT", "1")));

        Assert.Equal(2, run.Code);
        Assert.Contains("printed no job id, so calb cannot follow the job. It said: wait=. Look for the job", run.Error);
    }

    [Theory]
    [InlineData("--array=1-9", "--array=1-9 cannot be passed on")]
    [InlineData("-p short --wrap true", "--wrap cannot be passed on")]
    [InlineData("--quiet", "by the id that sbatch prints, so --quiet cannot")]
    [InlineData("--time=5 --qui", "--qui cannot be passed on")]
    [InlineData("-vQ", "-vQ cannot be passed on")]
    [InlineData("-HW", "-HW cannot be passed on")]
    [InlineData("--arr=1-2", "--arr=1-2 cannot be passed on")]
    [InlineData("--test-only", "would submit no job")]
    [InlineData("-V", "would submit no job")]
    [InlineData("--comment=my own", "would take \"own\" for the end of the options")]
    [InlineData("short", "must start with an option")]
    public void Options_that_would_break_the_job_are_refused(string options, string message) =>
        Assert.Contains(message, Workspace.Finish(work.Start(Places.Executable, ["batch", ".", "--results", "r.jsonl", "--slurm", "2", "--sbatch", options],
            ("PATH", work.Folder))).Error);
}
