using System.Security.Cryptography;
using System.Text.Json;
using Calb.Campaigns;
using Calb.Campaigns.Results;
using Calb.Campaigns.Running;

namespace Calb.Tests.Campaigns;

/// <summary>What a batch solves, and what its rows say.</summary>
public sealed class BatchTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Each_row_is_what_solve_prints_with_a_stamp_and_json_comes_in_input_order()
    {
        work.AddSmall(30);
        string[] files = [.. Directory.GetFiles(work.Data).OrderDescending(StringComparer.Ordinal)];

        Tool batch = Tool.Run(["batch", .. files, "--results", work.Results, "--json", "--threads", "4"]);

        Assert.Equal(0, batch.Code);
        Assert.Equal(Tool.Run(["solve", .. files, "--json", "--threads", "1"]).JsonLines.Select(Workspace.Timeless),
            batch.JsonLines.Select(Workspace.Timeless));
        Assert.Equal(batch.JsonLines.Select(row => row.GetRawText()).Order(), work.Rows().Select(row => row.GetRawText()).Order());
        string hash = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(files[^1])));
        Assert.Equal($$"""{"format":"calb.batch/1","instance":"data/s000.csv","input":"{{hash}}","options":"--time-limit 30","version":"{{Stamp.ThisVersion}}"}""",
            work.Row("s000.csv").GetProperty("batch").GetRawText());
        Assert.Equal([work.Results], Directory.GetFiles(work.Folder));
    }

    [Fact]
    public void A_line_has_the_object_that_line_prints()
    {
        string file = work.Add("line.csv", File.ReadAllText(Places.Example("lamp.csv")));

        Assert.Equal(0, work.Batch("--line", "--stations", "2", "--cobots", "1").Code);
        Assert.Equal(Workspace.Timeless(Tool.Run("line", file, "--stations", "2", "--cobots", "1", "--json", "--threads", "1").Json),
            Workspace.Timeless(work.Row("line.csv")));
    }

    [Fact]
    public void Reading_and_rule_options_reach_the_solve()
    {
        work.Add("manual.csv", "task,operator\na,4\nb,5\n");

        // The cobot takes 10 for b. Left free, it would take 8 for a.
        Assert.Equal(0, work.Batch("--cobot-factor", "2", "--pin", "b=cobot").Code);
        Assert.Equal(10, work.Row("manual.csv").GetProperty("makespan").GetDecimal());
    }

    [Fact]
    public void A_bad_file_is_one_error_row_and_is_reported_by_every_run()
    {
        work.Add("bad.csv", "task,operator,predecessors\na,1,z\n");
        work.Add("good.csv");

        Tool first = work.Batch(work.PathOf("absent.csv"));
        byte[] before = File.ReadAllBytes(work.Results);
        Tool second = work.Batch(work.PathOf("absent.csv"));

        Assert.Equal((2, 2), (first.Code, second.Code));
        Assert.Equal(before, File.ReadAllBytes(work.Results));
        Assert.Equal(["error", "error", "optimal"], work.Names().Select(name => work.Row(name).GetProperty("status").GetString()));
        Assert.Contains("\"z\"", work.Row("bad.csv").GetProperty("message").GetString());
        Assert.Contains("bad.csv, row 2", second.Error);

        // The mistyped name leaves no trace, and the mended file is solved.
        work.Add("bad.csv");
        Assert.Equal(0, work.Batch().Code);
        Assert.Equal(["bad.csv", "good.csv"], work.Names());
    }

    [Fact]
    public void A_folder_gives_its_instances_at_any_depth_and_says_what_it_skips()
    {
        foreach (string name in (string[])["a.csv", "deep/er/b.CSV", "known-stations.csv", "published.csv", "LICENSE.txt", ".hidden.csv", "~$open.xlsx",
            ".git/c.csv"])
            work.Add(name);
        string results = Path.Combine(work.Data, "results.json"), summary = Path.Combine(work.Data, "summary.csv");

        Tool.Run("batch", work.Data, "--results", results, "--out", summary);
        Tool again = Tool.Run("batch", work.Data, "--results", results, "--out", summary);

        Assert.Equal(0, again.Code);
        Assert.Equal(["a.csv", "b.CSV"], work.Names(results));
        Assert.All(["known-stations.csv", "published.csv", "LICENSE.txt", ".hidden.csv", "~$open.xlsx", ".git"], name => Assert.Contains(name, again.Error));
    }

    [Fact]
    public void A_pipe_in_a_folder_is_an_error_row_and_is_not_waited_for()
    {
        work.Add("a.csv");
        Assert.Equal(0, Workspace.Finish(work.Start(Places.Program("mkfifo"), [Path.Combine(work.Data, "pipe.csv")])).Code);

        Assert.Equal(2, work.Batch().Code);
        Assert.Equal(["optimal", "error"], work.Names().Select(name => work.Row(name).GetProperty("status").GetString()));
    }

    [Fact]
    public void A_file_is_one_instance_whether_it_is_named_before_or_after_its_folder()
    {
        string first = work.Add("a.csv"), deep = work.Add("sub/b.csv"), odd = work.Add("c.dat");

        Assert.Equal(3, Tool.Run("batch", first, work.Data, deep, odd, "--results", work.Results, "--json").JsonLines.Length);
        Assert.Equal(["a.csv", "b.csv", "c.dat"], work.Names());
    }

    [Fact]
    public void Pieces_from_many_threads_are_written_one_at_a_time_in_order_and_without_gaps()
    {
        using var written = new MemoryStream();
        var queue = new WriteQueue((piece, offset) =>
        {
            Assert.Equal(written.Length, offset);
            written.Write(piece);
        });
        var offsets = new long[20_000];

        Parallel.For(0, offsets.Length, new ParallelOptions { MaxDegreeOfParallelism = 8 }, at => offsets[at] = queue.Add(BitConverter.GetBytes(at)));

        byte[] bytes = written.ToArray();
        Assert.Equal(Enumerable.Range(0, offsets.Length), offsets.Select(offset => BitConverter.ToInt32(bytes, (int)offset)));
    }

    [Fact]
    public void One_file_under_several_spellings_is_one_instance()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        string file = work.Add("b.csv");
        work.Add("copy.csv");
        File.CreateSymbolicLink(Path.Combine(work.Data, "a-link.csv"), file);
        Directory.CreateSymbolicLink(Path.Combine(work.Data, "loop"), work.Data);

        Assert.Contains("solved once", work.Batch(file, work.Data + "/").Error);
        Assert.Contains("2 of 2 instances already done", Tool.Run("batch", Path.Combine(work.Data, "loop"), "--results", work.Results).Error);
        Assert.Equal(["b.csv", "copy.csv"], work.Names());
    }

    [Fact]
    public void Shards_are_even_cover_everything_once_and_join_by_concatenation()
    {
        work.AddSmall(11);
        string[] files = [.. Directory.GetFiles(work.Data).Order(StringComparer.Ordinal)],
            shards = [work.PathOf("1.jsonl"), work.PathOf("2.jsonl"), work.PathOf("3.jsonl")];
        for (int at = 0; at < 3; at++)
            Assert.Equal(0, Tool.Run(["batch", .. files[at..], .. files[..at], "--results", shards[at], "--shard", $"{at + 1}/3"]).Code);
        File.WriteAllText(work.Results, string.Concat(shards.Select(File.ReadAllText)));

        Assert.Equal([3, 4, 4], shards.Select(shard => work.Rows(shard).Length).Order());
        Assert.Equal(files.Select(Path.GetFileName), work.Names());
        Assert.Contains("11 of 11 instances already done", work.Batch().Error);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(10)]
    public void A_class_that_repeats_with_the_number_of_shards_is_spread_over_them(int shards)
    {
        int[] counts = [.. Enumerable.Range(0, 100).CountBy(round => Shard.Of(round * shards, shards)).Select(pair => pair.Value)];

        Assert.Equal(shards, counts.Length);
        Assert.InRange(counts.Max(), 0, 180 / shards);
    }

    [Fact]
    public void An_instance_without_a_schedule_gives_exit_code_1_and_counts_as_proven()
    {
        work.Add("heavy.csv", "task,operator,strain\na,4,9\n");

        Tool run = work.Batch("--max-strain", "1", "--out", work.PathOf("summary.json"));

        Assert.Equal(1, run.Code);
        Assert.Contains("1 proven impossible", run.Out);
        JsonElement all = JsonElement.Parse(File.ReadAllText(work.PathOf("summary.json"))).GetProperty("all");
        Assert.Equal((1, JsonValueKind.Null), (all.GetProperty("proven").GetInt32(), all.GetProperty("meanObjective").ValueKind));
    }

    [Theory]
    [InlineData("--shard 0/2", "I from 1 to N")]
    [InlineData("--shard 3/2", "I from 1 to N")]
    [InlineData("--shard 1/2 --slurm 2", "takes no --shard")]
    [InlineData("--detach", "Add --slurm N")]
    [InlineData("--sbatch --time=5", "Add --slurm N")]
    [InlineData("--stations 3", "Add --line")]
    [InlineData("--line --prefer least-strain", "--prefer is for single stations")]
    [InlineData("--line --stations 1 --cobots 1 --cycle-time 1", "nothing to find")]
    [InlineData("--group (", "regular expression")]
    [InlineData("--out summary.pdf", ".csv or .json")]
    [InlineData("-", "named files")]
    public void Bad_usage_is_refused_before_anything_is_written(string options, string message)
    {
        work.Add("a.csv");

        Tool run = work.Batch(options.Split(' '));

        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
        Assert.False(File.Exists(work.Results));
    }

    [Fact]
    public void No_input_is_ever_overwritten()
    {
        string file = work.Add("a.csv");
        work.Add("b.csv");

        Assert.Contains("never overwritten", work.Batch("--out", file).Error);
        Assert.Contains("not a results file", Tool.Run("batch", work.Data, "--results", file).Error);
        Assert.Equal(Workspace.Pair, File.ReadAllText(file));
    }

    [Fact]
    public void A_fault_of_ours_is_a_row_that_the_next_run_tries_again()
    {
        var campaign = new Failing();
        var settings = new Settings([], TimeSpan.FromSeconds(1));
        using var results = new ResultsFile(work.Results);
        var done = new Finished?[2];

        new Workforce(campaign, results, settings, done).Run([0, 1], new SolveOptions { Threads = 1 }, null, CancellationToken.None);

        Assert.Equal([true, false], done.Select(finished => finished.Value.IsFault));
        Assert.Contains("a fault in calb itself", work.Row("0").GetProperty("message").GetString());
        Assert.Equal([false, true], new Resumption(results, campaign, settings, redo: false).Done.Select(finished => finished is not null));
    }

    private sealed class Failing : Campaign
    {
        public override int Count => 2;

        public override InstanceKey KeyOf(int at) => new(NameOf(at));

        public override string NameOf(int at) => Text.Number(at);

        public override (string Json, string Input) Solve(int at, SolveOptions options, CancellationToken cancellation) =>
            at == 0 ? throw new InvalidOperationException("broken") : ("""{"file":"1","status":"infeasible"}""", null);
    }
}
