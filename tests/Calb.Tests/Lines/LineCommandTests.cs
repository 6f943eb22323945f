using System.Text.Json;

namespace Calb.Tests.Lines;

public sealed class LineCommandTests : IDisposable
{
    /// <summary>On two stations: 10 without a cobot, and 6 when the cobot does a or b beside the operator.</summary>
    private const string Table = "task,human,robot,predecessors\na,5,6,\nb,5,6,\nc,5,,a b";
    private static readonly string Example = Places.Example("gearbox-line.csv");
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("--stations 2 --cobots 1", 6, 2, 1, 6)]
    [InlineData("--stations 2", 10, 2, 0, 10)]
    [InlineData("--stations 5 --cobots 5", 5, 5, 0, 5)]
    [InlineData("--cycle-time 7 --cobots 1", 7, 2, 1, 2)]
    [InlineData("--cycle-time 7", 7, 3, 0, 3)]
    [InlineData("--cycle-time 7 --stations 2", 7, 2, 1, 1)]
    [InlineData("--cycle-time 1000 --stations 2", 1000, 2, 0, 0)]
    public void Two_figures_ask_for_the_third(string flags, int cycle, int stations, int cobots, int bound)
    {
        JsonElement json = Tool.Run(["line", scratch.Write("t.csv", Table), "--json", .. flags.Split(' ')]).Json;
        int Whole(string name) => json.GetProperty(name).GetInt32();
        Assert.Equal(("optimal", cycle, stations, cobots, bound),
            (json.GetProperty("status").GetString(), Whole("cycleTime"), Whole("stationCount"), Whole("cobotCount"), Whole("lowerBound")));
        JsonElement[] line = [.. json.GetProperty("stations").EnumerateArray()];
        Assert.Equal((stations, cobots), (line.Length, line.Count(station => station.GetProperty("cobot").GetBoolean())));
        Assert.All(line.SelectMany(station => station.GetProperty("schedule").EnumerateArray()), task =>
            Assert.Matches("^(operator|cobot)$", task.GetProperty("resources")[0].GetString()));
    }

    [Theory]
    [InlineData("", "stationCount", 3)]
    [InlineData("--cycle-time 10", "stationCount", 2)]
    [InlineData("--stations 1", "cycleTime", 15)]
    public void Flags_override_a_benchmark_file(string flags, string minimised, int best)
    {
        string path = scratch.Write("t.alb", "<number of tasks>\n3\n<cycle time>\n7\n<task times>\n1 5\n2 5\n3 5\n<precedence relations>\n1,3\n<end>\n");
        JsonElement json = Tool.Run(["line", path, "--json", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Json;
        Assert.Equal((minimised, best), (json.GetProperty("minimised").GetString(), json.GetProperty(minimised).GetInt32()));
    }

    [Theory]
    [InlineData(Table, "--cobots 1", "a line needs a figure")]
    [InlineData(Table, "--stations 2 --cobots 1 --cycle-time 9", "leave nothing to find")]
    [InlineData(Table, "--stations 0", "--stations \"0\"")]
    [InlineData(Table, "--investment", "needs the number of stations")]
    [InlineData(Table, "--investment --stations 2 --cycle-time 9", "takes no --cycle-time")]
    [InlineData("task,operator,operator2\na,1,2", "--stations 2", "one operator and at most one cobot")]
    public void A_question_that_is_none_is_refused(string table, string flags, string message)
    {
        var run = Tool.Run(["line", scratch.Write("t.csv", table), .. flags.Split(' ')]);
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cycle_time_that_cannot_be_met_exits_with_1_and_names_the_task()
    {
        var run = Tool.Run("line", Example, "--cycle-time", "30", "--cobots", "0", "--json");
        Assert.Equal((1, "infeasible", JsonValueKind.Null),
            (run.Code, run.Json.GetProperty("status").GetString(), run.Json.GetProperty("cycleTime").ValueKind));
        Assert.StartsWith("Task \"5\" takes at least 31", run.Json.GetProperty("reason").GetString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.json")]
    public void What_is_written_passes_the_check_within_its_figures_only(string name)
    {
        Assert.Equal(0, Tool.Run("line", Example, "--stations", "4", "--cobots", "2", "--out", scratch.PathOf(name)).Code);
        Assert.Equal(0, Tool.Run("check", Example, scratch.PathOf(name), "--stations", "4", "--cobots", "2", "--cycle-time", "64").Code);
        Assert.Equal(1, Tool.Run("check", Example, scratch.PathOf(name), "--cycle-time", "63").Code);
    }

    [Fact]
    public void Todays_stations_are_the_default_and_the_comparison()
    {
        string path = scratch.Write("t.csv", "task,operator,station\na,5,1\nb,5,1\nc,2,2");
        string text = Tool.Run("line", path).Out.ReplaceLineEndings(" ");
        Assert.Contains("cycle time 7 with 2 stations and 0 cobots, proven optimal", text, StringComparison.Ordinal);
        Assert.Contains("Today: cycle time 10 with 2 stations and 0 cobots. This line saves 3 a cycle (42.9% more output)", text, StringComparison.Ordinal);
        Assert.Equal(10, Tool.Run("line", path, "--json").Json.GetProperty("today").GetProperty("cycleTime").GetInt32());
    }

    [Fact]
    public void The_investment_table_has_a_row_for_each_number_of_cobots()
    {
        var run = Tool.Run("line", scratch.Write("t.csv", Table), "--stations", "2", "--investment", "--out", scratch.PathOf("table.csv"));
        Assert.Matches(@"1 +6 +600\.0 +\+66\.7% +proven +1\n", run.Out);
        Assert.Equal(
            ["cobots,status,cycle_time,lower_bound,output_per_hour,gain,cobot_stations,assumed_unit",
                "0,optimal,10,10,360,,,s", "1,optimal,6,6,600,0.6667,1,s", "2,optimal,6,6,600,0,1,s"],
            File.ReadAllLines(scratch.PathOf("table.csv")));
    }
}
