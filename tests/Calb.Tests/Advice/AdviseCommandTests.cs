using System.Text.Json;

namespace Calb.Tests.Advice;

public sealed class AdviseCommandTests : IDisposable
{
    // 1 then 2, both for the operator alone: 10 + 10. Freed, 2 still needs the operator; given to the cobot, it still follows 1.
    // With both, the cobot does one of them in 1 x 10 beside the operator.
    private const string PaysInPairs = "task,operator,cobot,predecessors\n1,10,,\n2,10,,1\n3,0,0,";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private static JsonElement[] Pieces(Tool run) => [.. run.Json.GetProperty("advice").EnumerateArray()];

    private static string Words(Tool run) => string.Join(' ', run.Out.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    private Tool Advise(string table, params string[] args) => Tool.Run(["advise", scratch.Write("table.csv", table), "--time-limit", "100000", .. args]);

    [Fact]
    public void The_fixed_fields_hold_what_is_worked_out_by_hand()
    {
        // Today the operator does 1 and 3 round the cobot's 2: 4 + 6 + 5. Freed from 1, task 2 runs beside it: 6 + 5. Freed from 2, task 3
        // still follows 1: 4 + 6. On the cobot at half the time, 3 saves 2 (2.5 rounds up to 3) and 1 saves 2.
        Tool run = Advise("task,operator,cobot,predecessors\n1,4,,\n2,,6,1\n3,5,,2", "--json", "--kinds", "remove-precedence,enable-cobot", "--together", "1",
            "--assume-factor", "0.5");
        Assert.Equal((0, 15), (run.Code, run.Json.GetProperty("makespan").GetDecimal()));
        string[] fields = ["kind", "from", "to", "task", "time", "makespan", "proven", "parallelism"];
        Assert.Equal(["remove-precedence 2 3 10 True 0.3333", "remove-precedence 1 2 11 True 0.3333",
            "enable-cobot 1 2 13 True 0", "enable-cobot 3 3 13 True 0"],
            Pieces(run).Select(piece =>
                string.Join(' ', fields.Where(name => piece.TryGetProperty(name, out _)).Select(name => piece.GetProperty(name).ToString()))));
    }

    [Fact]
    public void Changes_that_pay_only_together_are_found()
    {
        Tool run = Advise(PaysInPairs, "--kinds", "remove-precedence", "--kinds", "enable-cobot", "--assume-factor", "1", "--json");
        Assert.Equal(["enable-cobot:1:cobot:10,remove-precedence:1:2", "enable-cobot:2:cobot:10,remove-precedence:1:2"], Pieces(run)
            .Select(piece => piece.GetProperty("code").GetString()));
        Assert.All(Pieces(run),
            piece => Assert.Equal((10, true), (piece.GetProperty("makespan").GetDecimal(), piece.GetProperty("onlyTogether").GetBoolean())));
        Assert.StartsWith("No single change helps. Together, this saves 10 (50.0%)", run.Json.GetProperty("summary").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void An_added_operator_that_pays_only_with_a_freed_task_is_found() =>
        Assert.Equal("remove-precedence:1:2,add-operator:operator",
            Assert.Single(Pieces(Advise(PaysInPairs, "--kinds", "remove-precedence,add-operator", "--json"))).GetProperty("code").GetString());

    [Fact]
    public void A_whole_same_as_group_moves_to_the_cobot()
    {
        // The operator has 4 x 2 + 8. The cobot can take the group, in 4 x 2, only when it can do all four.
        Tool run = Advise("task,operator,cobot,same_as,pin\n1,2,,,\n2,2,,1,\n3,2,,1,\n4,2,,1,\n5,8,8,,operator", "--kinds", "enable-cobot", "--json");
        JsonElement piece = Assert.Single(Pieces(run));
        Assert.Equal((4, 8), (piece.GetProperty("changes").GetArrayLength(), piece.GetProperty("makespan").GetDecimal()));
    }

    [Fact]
    public void It_says_when_nothing_helps()
    {
        Tool run = Advise(PaysInPairs, "--kinds", "remove-precedence,add-cobot");
        Assert.Equal(0, run.Code);
        Assert.Contains("Nothing helps: it is proven", Words(run), StringComparison.Ordinal);
        Assert.Contains("Alone, it saves nothing to free a task from a predecessor or add a cobot.", Words(run), StringComparison.Ordinal);
    }

    [Fact]
    public void The_curve_stops_paying_where_the_operator_sets_the_makespan()
    {
        // The cobot's 20 falls to the operator's 13 at 35%.
        Tool run = Advise("task,operator,cobot\n1,13,\n2,,20", "--kinds", "speed-up-cobot");
        Assert.Contains("stops paying once its times are 35% shorter, at a makespan of 13.", Words(run), StringComparison.Ordinal);
    }

    [Fact]
    public void A_station_without_a_schedule_gets_its_cure()
    {
        Tool run = Advise("task,operator,cobot,same_as,pin\n1,2,3,,operator\n2,,4,1,", "--json", "--kinds", "lift-pin,shorten-task", "--together", "1");
        Assert.Equal((1, "infeasible", JsonValueKind.Null), (run.Code, run.Json.GetProperty("status").GetString(), run.Json.GetProperty("makespan").ValueKind));
        Assert.Equal("No schedule keeps all the rules. This cures it, with a makespan of 7: lift the pin of task 1 to operator.",
            run.Json.GetProperty("summary").GetString());
        Assert.Equal(JsonValueKind.Null, Assert.Single(Pieces(run)).GetProperty("saving").ValueKind);
    }

    [Fact]
    public void A_pin_on_the_command_line_counts() =>
        Assert.Equal("lift-pin:1", Assert.Single(Pieces(Advise("task,operator,cobot\n1,2,9\n2,3,4", "--pin", "1=cobot", "--kinds", "lift-pin", "--json")))
            .GetProperty("code").GetString());

    [Fact]
    public void A_cure_may_take_more_than_three_changes()
    {
        string conflicts = string.Concat(Enumerable.Range(1, 4).Select(at => $"\na{at},2,3,,operator\nb{at},,4,a{at},"));
        JsonElement cure = Assert.Single(Pieces(Advise("task,operator,cobot,same_as,pin" + conflicts, "--json", "--kinds", "lift-pin,lift-same-as")));
        Assert.Equal(("lift-pin:a1,lift-pin:a2,lift-pin:a3,lift-pin:a4", 28),
            (cure.GetProperty("code").GetString(), cure.GetProperty("makespan").GetDecimal()));
    }

    [Fact]
    public void Applying_each_piece_gives_a_table_with_the_promised_makespan()
    {
        string lamp = Places.Example("lamp.csv"), changed = scratch.PathOf("changed.csv");
        JsonElement[] pieces = Pieces(Tool.Run("advise", lamp, "--json", "--time-limit", "100000", "--out", scratch.PathOf("advice.csv")));
        Assert.Equal(pieces.Length + 1, File.ReadAllLines(scratch.PathOf("advice.csv")).Length);
        Assert.NotEmpty(pieces);
        foreach (JsonElement piece in pieces)
        {
            Assert.Equal(0, Tool.Run("advise", lamp, "--apply", piece.GetProperty("code").GetString()!, "--out", changed).Code);
            Assert.Equal(piece.GetProperty("makespan").GetDecimal(), Tool.Run("solve", changed, "--json").Json.GetProperty("makespan").GetDecimal());
        }
    }

    [Fact]
    public void Apply_prints_the_table_without_out() =>
        Assert.Equal("task,operator,cobot,predecessors\n1,5,,\n2,10,7,\n",
            Advise("task,operator,cobot,predecessors\n1,10,,\n2,10,7,1", "--apply", "remove-precedence:1:2", "--apply", "shorten-task:1:50").Out);

    [Theory]
    [InlineData("--kinds lift-pins", "Did you mean \"lift-pin\"?")]
    [InlineData("--together 4", "from 1 to 3")]
    [InlineData("--shorten-by 0", "from 0.1 to 100")]
    [InlineData("--apply lift-pin:1", "has no pin")]
    [InlineData("--apply shorten-task:1:20 --shorten-by 30", "does not go with --apply")]
    [InlineData("--apply shorten-task:1:20 --top 2", "does not go with --apply")]
    [InlineData("--apply shorten-task:1:20 --out changed.html", "writes .csv")]
    public void Bad_usage_is_refused(string args, string message)
    {
        Tool run = Advise(PaysInPairs, args.Split(' '));
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_time_it_lists_what_was_not_examined()
    {
        Tool run = Tool.Run("advise", Places.Example("lamp.csv"), "--json", "--time-limit", "0");
        JsonElement singles = run.Json.GetProperty("coverage")[0];
        Assert.Equal((0, false), (run.Code, run.Json.GetProperty("complete").GetBoolean()));
        Assert.Equal((23, 23), (singles.GetProperty("notExamined").GetInt32(), run.Json.GetProperty("notExamined").GetArrayLength()));
        Assert.StartsWith("Nothing that helps was found in time.", run.Json.GetProperty("summary").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void An_interrupt_still_prints_the_advice_so_far()
    {
        Tool run = Tool.Run([], new CancellationToken(true), "advise", Places.Example("lamp.csv"));
        Assert.Equal(130, run.Code);
        Assert.Contains("Stopped early.", Words(run), StringComparison.Ordinal);
    }

    [Fact]
    public void A_change_beyond_the_limits_is_reported_and_stops_nothing()
    {
        Tool run = Advise("task,operator\n1,90000.000000001\n2,1", "--json", "--kinds", "add-cobot,shorten-task");
        Assert.Equal("add-cobot:2", Assert.Single(run.Json.GetProperty("notExamined").EnumerateArray()).GetString());
        Assert.Contains("beyond its limits", run.Error, StringComparison.Ordinal);
        Assert.NotEmpty(Pieces(run));
    }
}
