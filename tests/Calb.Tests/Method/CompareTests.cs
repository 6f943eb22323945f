using System.Text.Json;
using Calb.Analysis.Comparing;
using Calb.Analysis.Generating;

namespace Calb.Tests.Method;

public class CompareTests
{
    private static readonly SolveOptions Unlimited = new() { Threads = 1, TimeLimit = TimeSpan.MaxValue };

    private static SolveResult Plan(string table, PlanMethod method) => Comparer.Compare(Tables.Parse(table), Unlimited)[method].Result;

    private static string Shown(string table)
    {
        using var scratch = new Scratch();
        return Tool.Run("compare", scratch.Write("t.csv", table)).Out.Replace('\n', ' ');
    }

    [Theory]
    [InlineData(1, 30)]
    [InlineData(2, 150)]
    [InlineData(4, 50)]
    public void Every_plan_keeps_its_rules_and_none_that_keeps_the_pins_beats_C_ALB(int resources, int count) =>
        Seeds.Each(count, new RandomStation(1, 6) { Resources = resources, Rules = true, Waits = true }.Make, drawn =>
        {
            Problem problem = drawn.With(drawn.Tasks.Select(task => task with { Current = task.Ways[^1].Resources }));
            Comparison comparison = Comparer.Compare(problem, Unlimited);
            Assert.Equal(Enum.GetValues<PlanMethod>(), comparison.Plans.Select(plan => plan.Method));
            Assert.Equal(BruteForce.Makespan(problem), comparison.Calb.Makespan);
            Assert.Equal(BruteForce.Makespan(problem.With(problem.Tasks.Select(task => task with { Pin = task.Current }))),
                comparison[PlanMethod.Current].Result.Makespan);
            foreach ((PlanMethod method, SolveResult result) in comparison.Plans)
            {
                Assert.Equal(result.Makespan is null ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
                string[] broken = [.. Checker.Check(problem, result.Schedule).Select(violation => violation.Rule).Distinct()];
                if (result.Makespan is not null && broken.Length == 0)
                    Assert.True(comparison.Calb.Makespan <= result.Makespan);
                else
                    Assert.NotEmpty(result.Notes);
                if (result.Makespan is not null && broken.Length > 0)
                    Assert.True(broken is ["pin"] && method is PlanMethod.Manual or PlanMethod.Current);
            }
        });

    [Fact]
    public void Without_time_C_ALB_is_still_no_worse_than_any_baseline() =>
        Seeds.Each(40, seed => Generator.Generate(new Recipe(30, seed % 10 / 10m, 0.7m, seed)), problem =>
        {
            Comparison comparison = Comparer.Compare(problem, Unlimited with { TimeLimit = TimeSpan.Zero });
            Assert.All(comparison.Plans, plan => Assert.True(comparison.Calb.Makespan <= plan.Result.Makespan));
        });

    [Fact]
    public void A_lone_operator_fills_a_wait() =>
        Assert.Equal(7, Plan("task,operator,cobot,predecessors,wait\nglue,1,1,,5\nclose,1,1,glue,\npack,4,4,,\n", PlanMethod.Manual).Makespan);

    [Fact]
    public void Manual_work_sets_a_pin_to_the_cobot_aside_and_the_fastest_resource_keeps_it()
    {
        const string Table = "task,operator,cobot,predecessors,pin\na,1,9,,cobot\nb,2,3,a,\n";
        Assert.Equal(3, Plan(Table, PlanMethod.Manual).Makespan);
        Assert.Contains("pin of task \"a\"", Assert.Single(Plan(Table, PlanMethod.Manual).Notes), StringComparison.Ordinal);
        Assert.Equal(11, Plan(Table, PlanMethod.Fastest).Makespan);
    }

    [Fact]
    public void A_pin_on_the_command_line_counts_like_one_in_the_table()
    {
        using var scratch = new Scratch();
        Tool run = Tool.Run("compare", scratch.Write("t.csv", "task,operator,cobot\na,2,9\n"), "--pin", "a=cobot", "--json");
        Assert.Equal([2, 9, 9, 9], run.Json.GetProperty("plans").EnumerateArray().Select(plan => plan.GetProperty("makespan").GetInt32()));
    }

    [Fact]
    public void Tied_tasks_go_to_the_crew_with_the_least_total() =>
        Assert.Equal(5, Plan("task,operator,cobot,same_as\npick,1,2,\nplace,9,3,pick\n", PlanMethod.Fastest).Makespan);

    [Fact]
    public void Equally_fast_resources_share_the_work() => Assert.Equal(2, Plan("task,operator,cobot\na,2,2\nb,2,2\n", PlanMethod.Fastest).Makespan);

    [Fact]
    public void A_gap_in_todays_allocation_is_filled_in_its_favour_and_said()
    {
        SolveResult today = Plan("task,operator,cobot,current\na,4,9,operator\nb,2,3,\n", PlanMethod.Current);
        Assert.Equal(4, today.Makespan);
        Assert.Contains("who does task \"b\" today", Assert.Single(today.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("task,operator,cobot,predecessors\na,1,,\nb,,1,a\nc,1,,b\n", "going back to an earlier station")]
    [InlineData("task,operator,cobot,predecessors\na,1,,\nb,,1,a\nc,1,,b\n", "A cobot is needed for task \"b\"")]
    [InlineData("task,operator,cobot,operator+cobot\na,,,3\nb,1,1,\n", "cannot work jointly, which task \"a\" needs")]
    [InlineData("task,operator,cobot,predecessors\na,5,5,\nb,5,5,a\n",
        "two stations would out-produce the shared one by 100.0%: a product every 5 instead of every 10")]
    [InlineData("task,operator,cobot\na,5,5\nb,5,5\n", "two stations would not out-produce")]
    [InlineData("task,operator,cobot,current\na,5,5,operator\nb,5,5,operator\n", "50.0% less than today")]
    [InlineData("task,operator,cobot\na,0,0\n", "C-ALB takes 0")]
    public void The_terminal_says_it_in_words(string table, string words) => Assert.Contains(words, Shown(table), StringComparison.Ordinal);

    [Fact]
    public void The_JSON_has_a_plan_for_each_method()
    {
        using var scratch = new Scratch();
        Tool run = Tool.Run("compare", Places.Example("case-study-parallel-fast.csv"), "--json", "--out", scratch.PathOf("plans.csv"));
        JsonElement[] plans = [.. run.Json.GetProperty("plans").EnumerateArray()];
        Assert.Equal(0, run.Code);
        Assert.Equal([("manual", 51), ("fastest", 51), ("traditional", 38), ("calb", 36)],
            plans.Select(plan => (plan.GetProperty("method").GetString(), plan.GetProperty("makespan").GetInt32())));
        Assert.Equal(33, plans[2].GetProperty("cycleTime").GetInt32());
        Assert.Equal(-0.2941m, plans[0].GetProperty("calbChange").GetProperty("makespan").GetDecimal());
        Assert.Equal(1, plans[0].GetProperty("indices").GetProperty("makespan").GetDecimal());
        Assert.All(plans, plan => Assert.Equal(10, plan.GetProperty("schedule").GetArrayLength()));
        Assert.Equal(41, File.ReadAllLines(scratch.PathOf("plans.csv")).Length);
    }

    [Fact]
    public void When_no_schedule_exists_every_plan_says_so_and_the_exit_code_is_1()
    {
        using var scratch = new Scratch();
        Tool run = Tool.Run("compare", scratch.Write("t.csv", "task,operator,cobot,same_as\na,1,,b\nb,,1,\n"), "--json");
        Assert.Equal(1, run.Code);
        Assert.All(run.Json.GetProperty("plans").EnumerateArray(), plan =>
            Assert.Equal(("infeasible", JsonValueKind.Null), (plan.GetProperty("status").GetString(), plan.GetProperty("makespan").ValueKind)));
    }

    [Fact]
    public void An_interrupted_comparison_still_has_every_plan()
    {
        Tool run = Tool.Run([], new CancellationToken(canceled: true), "compare", Places.Example("lamp.csv"), "--json");
        Assert.Equal(130, run.Code);
        Assert.All(run.Json.GetProperty("plans").EnumerateArray(), plan => Assert.Equal(9, plan.GetProperty("schedule").GetArrayLength()));
    }
}
