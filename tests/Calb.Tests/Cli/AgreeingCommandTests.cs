using System.Text.Json;
using Calb.Cli;
using Calb.Cli.Commands;

namespace Calb.Tests.Cli;

/// <summary>What must be the same in every command.</summary>
public sealed class AgreeingCommandTests : IDisposable
{
    private const string Doubtful = "task,operator,cobot,predecessors,strain\na,4,0,,1\nb,5,3,a,2\n";

    private static readonly string Lamp = Places.Example("lamp.csv");

    private readonly Scratch scratch = new();

    public static TheoryData<string> Readers => ["solve", "inspect", "check", "advise", "tradeoff", "compare", "line", "batch", "export"];

    public static TheoryData<string> Commands => [.. Catalogue.All().Select(command => command.Name)];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Readers))]
    public void The_shared_options_are_taken_and_a_warning_outlasts_quiet(string command)
    {
        string[] unused = command == "line" ? ["--column", "ignore=strain"] : [];
        Tool run = Tool.Run([.. Line(command, scratch.Write("t.csv", Doubtful)), .. unused, "--json", "--quiet", "--time-limit", "20", "--threads", "1"]);

        Assert.Equal(0, run.Code);
        Assert.Contains("--cannot 0", Assert.Single(run.Json.GetProperty("warnings").EnumerateArray()).GetString());
        Assert.StartsWith("warning: ", Assert.Single(run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_mistyped_option_is_one_error_with_its_likely_meaning(string command)
    {
        Tool run = Tool.Run(command, "--hepl", "1");
        Assert.Equal((2, $"error: \"--hepl\" is not an option of this command. Did you mean \"--help\"?\nSee: calb {command} --help\n"), (run.Code, run.Error));
    }

    [Fact]
    public void A_batch_names_five_warned_instances_and_counts_the_rest_also_when_resumed()
    {
        string[] tables = [.. Enumerable.Range(1, 7).Select(number => scratch.Write($"t{number}.csv", Doubtful))];
        for (int run = 0; run < 2; run++)
        {
            string[] lines = Tool.Run(["batch", Lamp, .. tables, "--results", scratch.PathOf("r.jsonl"), "--quiet"]).Error.TrimEnd().Split('\n');
            Assert.Equal(6, lines.Length);
            Assert.All(lines.Zip(tables[..5]), pair => Assert.StartsWith($"warning: {pair.Second}: ", pair.First));
            Assert.Contains("2 more instances", lines[5]);
        }
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("line")]
    public void Brief_prints_the_start_of_the_whole_output(string command)
    {
        string brief = Tool.Run([.. Line(command, Lamp), "--brief"]).Out, whole = Tool.Run(Line(command, Lamp)).Out;
        Assert.Contains("proven optimal", brief);
        Assert.StartsWith(brief, whole);
        Assert.True(whole.Length > 3 * brief.Length);
    }

    [Fact]
    public void A_second_file_is_refused_where_one_is_taken() => Assert.Contains("takes 1 file", Tool.Run("compare", Lamp, Lamp).Error);

    [Theory]
    [InlineData("generate", "--tasks", "5")]
    [InlineData("convert", "LAMP")]
    [InlineData("advise", "LAMP", "--apply", "shorten-task:1:50")]
    public void A_table_is_the_same_in_every_format(params string[] line)
    {
        line = [.. line.Select(word => word == "LAMP" ? Lamp : word)];
        string[] files = [scratch.PathOf("t.csv"), scratch.PathOf("t.xlsx"), scratch.PathOf("t.json")];

        Assert.Equal("", Tool.Run([.. line, .. files.SelectMany(file => new[] { "--out", file })]).Out);
        Assert.All(files, file => Assert.Equal(Tool.Run(line).Out, Tool.Run("convert", file).Out));
        Assert.Equal(File.ReadAllText(files[2]), Tool.Run([.. line, "--json"]).Out);
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("compare")]
    [InlineData("advise")]
    [InlineData("tradeoff")]
    [InlineData("line")]
    [InlineData("batch")]
    [InlineData("export")]
    public void Pins_that_leave_no_schedule_give_exit_code_1(string command)
    {
        string table = scratch.Write("t.csv", "task,operator,cobot,same_as\na,4,6,\nb,5,3,a\n");
        Assert.Equal(1, Tool.Run([.. Line(command, table), "--pin", "a=human", "--pin", "b=Robot"]).Code);
    }

    [Theory]
    [InlineData("--takt")]
    [InlineData("--cycle-time")]
    public void Takt_and_cycle_time_are_one_option(string option)
    {
        string plan = scratch.PathOf("plan.csv"), report = scratch.PathOf("plan.svg");

        // The lamp's shortest schedule takes 45.5.
        Assert.Equal(1, Tool.Run("solve", Lamp, option, "45", "--out", plan, "--out", report).Code);
        Assert.Contains("Takt 45 cannot be met", File.ReadAllText(report));
        Assert.Equal(0, Tool.Run("check", Lamp, plan, option, "45.5").Code);
        JsonElement violation = Assert.Single(Tool.Run("check", Lamp, plan, option, "45", "--json").Json.GetProperty("violations").EnumerateArray());
        Assert.Equal(("cycle-time", "9"), (violation.GetProperty("rule").GetString(), violation.GetProperty("tasks")[0].GetString()));
        Assert.Equal(5, Tool.Run("line", Lamp, option, "5", "--json").Json.GetProperty("given").GetProperty("cycleTime").GetInt32());
    }

    [Fact]
    public void Check_warns_of_a_false_claim_and_refuses_several_schedules()
    {
        string boast = scratch.Write("plan.json", Tool.Run("solve", Lamp, "--json").Out.Replace("\"makespan\":45.5", "\"makespan\":30"));
        Assert.Contains("warning: the plan gives its makespan as 30, but its schedule has 45.5.", Tool.Run("check", Lamp, boast).Error);

        Tool.Run("compare", Lamp, "--out", scratch.PathOf("all.csv"));
        Assert.Contains("one is checked at a time", Tool.Run("check", Lamp, scratch.PathOf("all.csv")).Error);
    }

    [Fact]
    public void Check_warns_of_a_line_beyond_its_files_figures()
    {
        string file = scratch.Write("a.alb", "<cycle time>\n5\n<task times>\n1 4\n2 5\n<precedence relations>\n<end>");
        string plan = scratch.Write("plan.csv", "station,task,resources,start\n1,1,operator,0\n1,2,operator,4\n");

        Assert.Contains("the table is for --cycle-time 5, and this plan has 9", Tool.Run("check", file, plan).Error);
        Assert.DoesNotContain("warning", Tool.Run("check", file, plan, "--cycle-time", "9").Error);
    }

    [Theory]
    [InlineData(".html")]
    [InlineData(".svg")]
    public void A_report_carries_its_warnings(string extension)
    {
        Tool.Run("solve", scratch.Write("t.csv", Doubtful), "--quiet", "--out", scratch.PathOf("plan" + extension));
        Assert.Contains("Warning:", File.ReadAllText(scratch.PathOf("plan" + extension)));
    }

    [Fact]
    public void A_full_disk_under_standard_output_is_no_fault_of_ours()
    {
        using StringWriter error = new();
        Assert.Equal(2, App.Run(["solve", Lamp], new Terminal { Out = new FullDisk(), Error = error }));
        Assert.Contains("the disk is full", error.ToString());
    }

    private string[] Line(string command, string table) => command switch
    {
        "check" => [command, table, scratch.Write("plan.csv", "task,resources,start\na,operator,0\nb,operator,4\n")],
        "line" => [command, table, "--stations", "2", "--cobots", "1"],
        "batch" => [command, table, "--results", scratch.PathOf("results.jsonl")],
        "export" => [command, table, "--out", scratch.PathOf("model.lp")],
        _ => [command, table],
    };

    private sealed class FullDisk : StringWriter
    {
        public override void WriteLine(string value) => throw new IOException("No space left on device", 28);
    }
}
