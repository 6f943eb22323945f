using System.Text.Json;
using Calb.Campaigns.Scoring;

namespace Calb.Tests.Campaigns;

public sealed class SummaryTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    private KnownBounds Known(string table) => KnownBounds.Read(work.Add("known.csv", table));

    [Fact]
    public void The_sums_are_those_worked_out_by_hand()
    {
        var summary = new Summary();
        summary.Add("n100", "a", Score.Of(10, 10, 1), new KnownRange(8, 20));
        summary.Add("n100", "b", Score.Of(20, 15, 3), new KnownRange(null, 16));
        summary.Add("n100", "c", Score.Of(null, 5, 5), new KnownRange(5, 5));
        summary.Add("n20", "d", new Score(null, null, null, 0), new KnownRange(1, 1));

        // Gaps 0 and 25%; excesses -50% and +25%.
        Assert.Equal(["n20", "n100"], summary.Classes.Select(pair => pair.Key));
        Assert.Equal([4, 1, 0, 1, 1, 15, 0.125m, 0.25m, 3, 3, 1, 0, 2, -0.125m, 0], summary.All.Figures().Select(figure => figure.Value));
    }

    [Theory]
    [InlineData("4,4", 0, "")]
    [InlineData(",9", 0, "")]
    [InlineData("5,6", 1, "the result 4 is below the known lower bound 5")]
    [InlineData("1,3", 1, "the bound 4 is above the known result 3")]
    public void A_contradiction_is_flagged_and_sets_the_exit_code(string bounds, int code, string message)
    {
        work.Add("a.csv");
        string known = work.Add("bounds.csv", $"instance,lower,upper\na,{bounds}\n");

        Tool run = work.Batch("--known", known), json = work.Batch("--known", known, "--json");

        Assert.Equal((code, code), (run.Code, json.Code));
        Assert.Contains(message, run.Out);
        Assert.Contains(message, json.Error);
        Assert.Single(json.JsonLines);
    }

    [Fact]
    public void Impossible_contradicts_a_known_result() =>
        Assert.Contains("impossible", new KnownRange(null, 7).Contradiction(new Score(SolveStatus.Infeasible, null, null, 0)));

    [Fact]
    public void Classes_come_from_folders_or_from_names()
    {
        work.Add("x/=n5_a.csv");
        work.Add("x/=n10_b.csv", "task,operator\na,7\n");
        work.Add("y/=n5_c.csv", "task,operator\na,9\n");

        Assert.Matches(@"\nx +2 +2 +0 +5\.50 .*\ny +1 +1 +0 +9\.00 .*\nall +3 +3 +0 +6\.67 ", work.Batch().Out);
        work.Batch("--group", @"(=n\d+)_", "--out", work.PathOf("summary.csv"));
        Assert.Equal(["class,instances,proven,infeasible,unknown,errors,mean_objective", "'=n5,2,2,0,0,0,6.5", "'=n10,1,1,0,0,0,7", ",3,3,0,0,0,6.66666667"],
            File.ReadAllLines(work.PathOf("summary.csv")).Select(line => string.Join(',', line.Split(',')[..7])));
    }

    [Fact]
    public void A_table_with_figures_makes_an_instance_of_each_row()
    {
        work.Add("a.csv");
        string known = work.Add("known-cycle-times.csv", "file,stations,lower,upper\na.csv,1,9,9\na.csv,2,5,5\n");

        Assert.Matches(@"\ndata +2 +0 +2 +0 ", work.Batch("--line", "--known", known).Out);
        Tool again = work.Batch("--line", "--known", known, "--json");

        Assert.Equal([("--stations 1", 9), ("--stations 2", 5)],
            again.JsonLines.Select(row => (row.GetProperty("batch").GetProperty("figures").GetString(), row.GetProperty("cycleTime").GetInt32())));
        Assert.Equal(2, work.Rows().Length);
    }

    [Fact]
    public void A_row_holds_for_its_own_question_and_the_longest_name_counts()
    {
        KnownBounds known = Known("file,cycle_time,optimum\nv1.2,,1\nb/v1.2.csv,,2\nc.IN2,10,3\n");

        Assert.Equal((1, 2), (known.Find("x/a/v1.2.csv").Upper, known.Find("x/b/v1.2.csv").Upper));
        Assert.Equal(3, known.Find("c.IN2", new LineFigures(CycleTime: 10.0m)).Lower);
        Assert.All([null, new LineFigures(CycleTime: 11), new LineFigures(Stations: 2, CycleTime: 10)], given => Assert.Null(known.Find("c.IN2", given)));
    }

    [Fact]
    public void A_table_from_a_spreadsheet_is_read() =>
        Assert.Equal(new KnownRange(36.5m, null), Known("\uFEFFBest known\r\n\r\nUB;Instance;Lower bound\r\n-;a;36,5\r\n;;\r\n").Find("a.csv"));

    [Theory]
    [InlineData("name,value\na,1\n", "needs the column instance")]
    [InlineData("instance,lower,upper\na,x,2\n", "row 2, column B: lower \"x\"")]
    [InlineData("instance,lower,upper\na,3,2\n", "lower 3 is above upper 2")]
    [InlineData("instance,lower,upper\na,1,2\na,2,2\n", "other bounds in an earlier row")]
    [InlineData("instance;lower;upper\na;1.234;2000\n", "decimals or for thousands")]
    [InlineData("instance,stations,upper\na,1.5,2\n", "whole number")]
    public void A_bad_table_is_refused(string table, string message) => Assert.Contains(message, Assert.Throws<InputException>(() => Known(table)).Message);

    [Fact]
    public void The_small_public_stations_meet_their_known_optima()
    {
        Tool run = Tool.Run("batch", Places.Shared("data/stations/small"), "--known", Places.Shared("data/stations/known.csv"), "--results", work.Results,
            "--out", work.PathOf("summary.json"));

        JsonElement all = JsonElement.Parse(File.ReadAllText(work.PathOf("summary.json"))).GetProperty("all");
        Assert.Equal((0, 50, 50), (run.Code, all.GetProperty("proven").GetInt32(), all.GetProperty("equal").GetInt32()));
    }
}
