using System.Text.Json;
using Calb.Campaigns.Results;

namespace Calb.Tests.Campaigns;

/// <summary>What a second run makes of a results file. A row that is solved again has another solveSeconds, so equal text shows that it was kept.</summary>
public sealed class ResumeTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    private string Aside => work.Results + ".replaced";

    [Fact]
    public void A_file_that_is_cut_at_any_byte_resumes_to_each_instance_once()
    {
        work.Add("ä.csv");
        work.Add("b.csv");
        work.Batch();
        byte[] whole = File.ReadAllBytes(work.Results);
        string[] lines = File.ReadAllLines(work.Results);
        int first = Array.IndexOf(whole, (byte)'\n'), accent = Array.IndexOf(whole, (byte)0xC3) + 1;

        foreach (int cut in Enumerable.Range(0, whole.Length).Where(at => at % 37 == 1)
            .Concat([0, accent, first - 1, first, first + 1, whole.Length - 2, whole.Length - 1]))
        {
            File.WriteAllBytes(work.Results, whole[..cut]);

            Assert.Equal(0, work.Batch().Code);
            Assert.Equal(["b.csv", "ä.csv"], work.Names());
            Assert.StartsWith(cut >= whole.Length - 1 ? $"{lines[0]}\n{lines[1]}\n" : cut >= first ? lines[0] + "\n" : "", File.ReadAllText(work.Results));
        }
    }

    [Fact]
    public void Damaged_and_repeated_lines_are_set_aside_and_the_rest_survives_an_editor()
    {
        work.AddSmall(3);
        work.Batch("--threads", "1");
        string[] lines = File.ReadAllLines(work.Results);
        File.WriteAllText(work.Results, $"\uFEFF{lines[0]}\r\n\r\n{lines[1][..50]}\r\n{lines[0]}\r\n{lines[2]}\r\n\0\0\0\0");

        Tool run = work.Batch("--json");

        Assert.Equal(["s000.csv", "s001.csv", "s002.csv"], work.Names());
        Assert.Equal([lines[0], lines[2]], File.ReadAllLines(work.Results)[..2]);
        Assert.Equal(lines[2], run.JsonLines[2].GetRawText());
        Assert.Equal([lines[1][..50], lines[0]], File.ReadAllLines(Aside));
        Assert.Contains("1 damaged line", run.Error);
    }

    [Fact]
    public void A_row_longer_than_the_buffer_is_read_whole()
    {
        work.Add("long.csv", "task,operator\n" + string.Concat(Enumerable.Range(0, 400).Select(task => $"{task}{new string('x', 180)},1\n")));
        work.Batch();

        Assert.True(new FileInfo(work.Results).Length > 64 << 10);
        Assert.Contains("1 of 1 instance already done", work.Batch().Error);
    }

    [Fact]
    public void A_changed_input_is_solved_again_and_its_old_row_is_kept_aside()
    {
        string file = work.Add("a.csv");
        work.Add("b.csv");
        work.Batch();
        (string old, string other, DateTime written) = (work.Row("a.csv").GetRawText(), work.Row("b.csv").GetRawText(), File.GetLastWriteTimeUtc(file));
        work.Add("a.csv", Workspace.Pair.Replace("a,4", "a,2", StringComparison.Ordinal));
        File.SetLastWriteTimeUtc(file, written);

        Assert.Contains($"Changed, and so to be solved again: {file}", work.Batch().Error);
        Assert.Equal(3, work.Row("a.csv").GetProperty("makespan").GetDecimal());
        Assert.Equal(other, work.Row("b.csv").GetRawText());
        Assert.Equal([old], File.ReadAllLines(Aside));
    }

    [Fact]
    public void The_file_of_arcs_is_part_of_the_input()
    {
        work.Add("a.csv");
        string arcs = work.Add("arcs.csv", "from,to\na,b\n");
        work.Batch("--arcs", arcs);
        File.WriteAllText(arcs, "from,to\nb,a\n");

        Assert.Equal(0, work.Batch("--arcs", arcs).Code);
        Assert.Equal("b", work.Row("a.csv").GetProperty("schedule")[0].GetProperty("task").GetString());
    }

    [Theory]
    [InlineData("--time-limit 5")]
    [InlineData("--memory-limit 100")]
    [InlineData("--engine search")]
    [InlineData("--pin a=cobot")]
    [InlineData("--max-strain 3")]
    [InlineData("--round 0")]
    [InlineData("--line --stations 2")]
    public void Other_options_are_refused_and_change_nothing(string options)
    {
        work.Add("a.csv");
        work.Batch();
        File.AppendAllText(work.Results, "{\"form");
        string before = File.ReadAllText(work.Results);

        Tool run = work.Batch(options.Split(' '));

        Assert.Equal(2, run.Code);
        Assert.Contains($"[--time-limit 30], and this command has [{options}", run.Error);
        Assert.Equal(before, File.ReadAllText(work.Results));
    }

    [Fact]
    public void The_same_options_in_other_words_resume()
    {
        work.Add("a.csv");
        work.Batch("--pin", "a=cobot", "--pin", "b=cobot", "--max-strain", "2.50");

        Assert.Contains("already done", work.Batch("--max-strain=2.5", "--time-limit", "3e1", "--engine", "AUTO", "--pin", "b=cobot", "--pin", "a=cobot",
            "--threads", "7", "--group", "a").Error);
    }

    [Fact]
    public void Redo_solves_again_under_the_new_options_and_loses_nothing()
    {
        work.Add("a.csv");
        work.Batch();
        string old = File.ReadAllText(work.Results);

        Assert.Equal(0, work.Batch("--pin", "a=cobot", "--redo").Code);
        Assert.Equal(6, work.Row("a.csv").GetProperty("makespan").GetDecimal());
        Assert.Equal(old, File.ReadAllText(Aside));
    }

    [Fact]
    public void Redo_with_a_longer_time_limit_keeps_the_proofs()
    {
        work.Add("easy.csv");
        work.Add("open.csv");
        work.Batch("--time-limit", "500", "--threads", "1");
        string[] lines = File.ReadAllLines(work.Results);
        File.WriteAllLines(work.Results, [lines[0], lines[1].Replace("optimal", "feasible", StringComparison.Ordinal)]);

        Assert.Contains("Kept 1 proof", work.Batch("--time-limit", "600", "--redo").Error);
        Assert.Equal(JsonElement.Parse(lines[0]).GetProperty("solveSeconds").GetDecimal(), work.Row("easy.csv").GetProperty("solveSeconds").GetDecimal());
        Assert.Equal("--time-limit 500", work.Row("easy.csv").GetProperty("batch").GetProperty("keptFrom").GetString());
        Assert.Equal("optimal", work.Row("open.csv").GetProperty("status").GetString());
        Assert.Contains("2 of 2 instances already done", work.Batch("--time-limit", "600").Error);

        // No proof took no time.
        Assert.Contains("Moved 2 rows with other options", work.Batch("--time-limit", "0", "--redo").Error);
    }

    [Fact]
    public void Options_that_cure_errors_need_no_redo()
    {
        work.Add("a.csv");

        Assert.Equal(2, work.Batch("--line").Code);
        Assert.Equal(0, work.Batch("--line", "--stations", "2").Code);
        Assert.Equal(5, work.Row("a.csv").GetProperty("cycleTime").GetDecimal());
    }

    [Fact]
    public void Rows_of_other_instances_stay_and_a_moved_results_file_resumes()
    {
        string file = work.Add("a.csv");
        work.Add("b.csv");
        work.Batch();
        string before = File.ReadAllText(work.Results), moved = Path.Combine(Directory.CreateDirectory(work.PathOf("elsewhere")).FullName, "moved.jsonl");

        Assert.Contains("also holds 1 instance", Tool.Run("batch", file, "--results", work.Results).Error);
        File.Move(work.Results, moved);
        Assert.Contains("2 of 2 instances already done", Tool.Run("batch", work.Data, "--results", moved).Error);
        Assert.Equal(before, File.ReadAllText(moved));
    }

    [Theory]
    [InlineData("my notes")]
    [InlineData("{\n  \"a\": 1\n}")]
    [InlineData("{\"format\":\"calb.result/1\",\"file\":\"a.csv\",\"status\":\"optimal\"}\n")]
    [InlineData("{\"status\":\"optimal\",\"batch\":{\"format\":\"calb.batch/2\",\"instance\":\"a\",\"options\":\"\"}}\n")]
    public void A_file_that_holds_something_else_is_left_alone(string content)
    {
        work.Add("a.csv");
        File.WriteAllText(work.Results, content);

        Assert.Contains("not a results file", work.Batch("--redo").Error);
        Assert.Equal(content, File.ReadAllText(work.Results));
    }

    [Fact]
    public void The_lock_holds_through_a_repair()
    {
        work.Add("a.csv");
        using (var held = new ResultsFile(work.Results))
        {
            held.Rewrite(_ => { });
            Assert.Contains("another run of calb", work.Batch().Error);
        }

        Assert.Equal(0, work.Batch().Code);
    }
}
