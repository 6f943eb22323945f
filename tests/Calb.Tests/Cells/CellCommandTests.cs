using System.Text.Json;
using Calb.Engines;
using Calb.Scheduling;
using Calb.Scheduling.CpSat;

namespace Calb.Tests.Cells;

public sealed class CellCommandTests : IDisposable
{
    private const string Table = "task,operator,cobot,operator+cobot,strain\na=1,2,7,5,5\nb,4,3,,1\n";
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private Tool Run(string command, params string[] options) => Tool.Run([command, scratch.Write("cell.csv", Table), .. options]);

    [Theory]
    [InlineData("a=1=cobot", 7)]
    [InlineData("a=1=Robot", 7)]
    [InlineData("a=1=cobot + human", 8)]
    [InlineData("b=operator", 6)]
    public void A_pin_on_the_command_line_holds(string pin, int makespan) =>
        Assert.Equal(makespan, Run("solve", "--pin", pin, "--json").Json.GetProperty("makespan").GetInt32());

    [Fact]
    public void A_pin_before_the_file_does_not_swallow_it() => Assert.Equal(0, Tool.Run("solve", "--pin", "b=cobot", scratch.Write("cell.csv", Table)).Code);

    [Theory]
    [InlineData("b", "a task, an equals sign and a way")]
    [InlineData("B=cobot", "Did you mean \"b\"?")]
    [InlineData("b=operator+cobot", "Choose operator or cobot.")]
    [InlineData("b=", "Choose operator or cobot.")]
    [InlineData("b=cobot2", "Choose operator or cobot.")]
    [InlineData("b=operator", "also pinned to cobot")]
    public void A_bad_pin_is_refused_with_its_fix(string pin, string message)
    {
        Tool tool = Run("solve", "--pin", "b=cobot", "--pin", pin);
        Assert.Equal((2, ""), (tool.Code, tool.Out));
        Assert.Contains(message, tool.Error);
    }

    [Fact]
    public void The_strain_and_the_second_goal_are_reported_with_their_own_proof()
    {
        JsonElement json = Run("solve", "--max-strain", "4", "--prefer", "least-operator-work", "--json").Json;
        Assert.Equal((7, 1, 4), (json.GetProperty("makespan").GetInt32(), json.GetProperty("strain").GetInt32(), json.GetProperty("maxStrain").GetInt32()));
        Assert.Equal("""{"goal":"least-operator-work","value":4,"proven":true}""", json.GetProperty("prefer").GetRawText());
        Assert.Contains("proven optimal within a strain of 4", Run("solve", "--max-strain", "4").Out);
    }

    [Fact]
    public void No_schedule_exits_with_1_and_names_the_rules()
    {
        foreach (string command in (string[])["solve", "tradeoff"])
        {
            Tool tool = Run(command, "--max-strain", "4", "--pin", "a=1=operator", "--pin", "b=cobot", "--json");
            Assert.Equal((1, "infeasible"), (tool.Code, tool.Json.GetProperty("status").GetString()));
            Assert.Equal(["strain", "pin"],
                tool.Json.GetProperty("conflict").GetProperty("rules").EnumerateArray().Select(rule => rule.GetProperty("rule").GetString()));
        }
    }

    [Theory]
    [InlineData("3", 0, "is met exactly")]
    [InlineData("3.5", 0, "with 0.5 to spare")]
    [InlineData("2.9", 1, "cannot be met")]
    public void A_takt_sets_the_exit_code_and_the_schedule_is_still_given(string takt, int code, string verdict)
    {
        Tool tool = Run("solve", "--takt", takt, "--json", "--why");
        Assert.Equal((code, code == 0, 2), (tool.Code, tool.Json.GetProperty("taktMet").GetBoolean(), tool.Json.GetProperty("schedule").GetArrayLength()));
        Assert.Equal("finished", tool.Json.GetProperty("why").GetProperty("idle")[0].GetProperty("cause").GetString());
        Assert.Contains(verdict, Run("solve", "--takt", takt).Out);
    }

    [Fact]
    public void The_front_is_printed_plotted_and_written()
    {
        Tool tool = Run("tradeoff", "--out", scratch.PathOf("front.csv"));
        Assert.Contains("3 points, proven to be the whole front", tool.Out);
        Assert.Equal(3, tool.Out.Count(character => character == '*'));
        Assert.Equal("makespan,strain,proven,lower_bound\n3,5,yes,3\n7,1,yes,7\n10,0,yes,10\n", File.ReadAllText(scratch.PathOf("front.csv")));
    }

    [Theory]
    [InlineData("solve", "--prefer", "most-shared-time")]
    [InlineData("solve", "--max-strain", "30")]
    [InlineData("solve", "--engine", "cpsat")]
    [InlineData("tradeoff", "--threads", "1")]
    public void A_cell_gets_an_answer_with_no_time_and_after_Ctrl_C(string command, string option, string value)
    {
        string[] args = [command, Places.Example("cabinet-cell.csv"), option, value, "--json"];
        foreach ((Tool tool, int code) in new[] { (Tool.Run([.. args, "--time-limit", "0"]), 0), (Tool.Run([], new CancellationToken(true), args), 130) })
        {
            Assert.Equal(code, tool.Code);
            Assert.Contains("\"task\":\"16\"", tool.Out);
        }
    }

    [Fact]
    public void A_model_above_the_memory_limit_is_not_built()
    {
        Problem problem = new RandomStation(300, 300) { Resources = 5, Waits = true }.Make(1);
        Assert.False(StationModel.Fits(new Instance(problem), new Budget(new SolveOptions { MemoryLimitMegabytes = 1 }, default)));
        SolveResult result = Solver.Solve(problem, new SolveOptions { Engine = Engine.CpSat, MemoryLimitMegabytes = 1 });
        Assert.Equal(SolveStatus.Feasible, result.Status);
        Assert.Contains("memory limit", Assert.Single(result.Notes));
    }
}
