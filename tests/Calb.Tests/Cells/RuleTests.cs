using Calb.Solving;

namespace Calb.Tests.Cells;

/// <summary>Each rule on a station small enough to work out by hand, on every engine. An engine either gives that answer or refuses.</summary>
public class RuleTests
{
    public static TheoryData<Engine> Engines => [.. Enum.GetValues<Engine>()];

    private static void Expect(decimal makespan, Engine engine, string table, decimal? maxStrain = null, params Engine[] mayRefuse)
    {
        SolveResult result = null;
        Exception refusal = Record.Exception(() =>
            result = Solver.Solve(Tables.Parse(table), new SolveOptions { Engine = engine, MaxStrain = maxStrain, Threads = 1 }));
        if (refusal is InputException && mayRefuse.Contains(engine))
        {
            Assert.Contains("auto", refusal.Message);
            return;
        }

        Assert.Null(refusal);
        Assert.Equal((SolveStatus.Optimal, makespan), (result.Status, result.Makespan));
    }

    // Side by side they would take 4. The fixture puts them one after the other: 3 + 4.
    [Theory, MemberData(nameof(Engines))]
    public void Tasks_in_one_zone_never_overlap(Engine engine) => Expect(7, engine, "task,operator,cobot,zone\na,3,9,fixture\nb,9,4,fixture");

    // a 0-2, its wait until 7, b 7-8 and its wait until 11. Task c uses the operator and the zone during the first wait.
    [Theory, MemberData(nameof(Engines))]
    public void A_wait_delays_successors_and_the_end_but_holds_nothing(Engine engine) =>
        Expect(11, engine, "task,operator,predecessors,wait,zone\na,2,,5,z\nb,1,a,3,\nc,5,,,z", null, Engine.Search);

    // Split, they would take 1 + 2. The operator needs 1 + 5 for both, and the cobot 6 + 2.
    [Theory, MemberData(nameof(Engines))]
    public void Who_picks_must_place(Engine engine) => Expect(6, engine, "task,operator,cobot,predecessors,same_as\npick,1,6,,\nplace,5,2,pick,pick");

    // The operator would do both in 1 + 2. The pin gives a to the cobot, for 8.
    [Theory, MemberData(nameof(Engines))]
    public void A_pin_overrides_a_faster_way(Engine engine) => Expect(8, engine, "task,operator,cobot,pin\na,1,8,cobot\nb,2,2,");

    // Together, a takes 3 and keeps the cobot from b: 3 + 4. Alone it takes 9.
    [Theory, MemberData(nameof(Engines))]
    public void Joint_work_takes_all_its_resources(Engine engine) => Expect(7, engine, "task,operator,cobot,operator+cobot\na,9,,3\nb,,4,");

    // The operator does a (strain 5) in 2 beside the cobot's b. Under 5, the operator can only take b, and the cobot needs 7 for a.
    [Theory, MemberData(nameof(Engines))]
    public void A_strain_limit_moves_heavy_work_to_the_cobot(Engine engine)
    {
        const string Table = "task,operator,cobot,strain\na,2,7,5\nb,4,3,1";
        Expect(3, engine, Table, 6);
        Expect(3, engine, Table, 5, Engine.Search);
        Expect(7, engine, Table, 4.99m, Engine.Search);
        Expect(10, engine, Table, 0, Engine.Search);
    }

    // Two operators lift together in 2, and the strain of 5 counts once. The cobots then do b and c side by side.
    [Theory, MemberData(nameof(Engines))]
    public void Any_number_of_operators_and_cobots_can_work(Engine engine) =>
        Expect(5, engine, "task,operator,operator2,cobot,cobot2,operator+operator2,predecessors,strain\na,,,9,,2,,5\nb,1,1,3,3,,a,1\nc,1,1,3,3,,a,1", 5,
            Engine.Search);

    [Fact]
    public void The_search_refuses_a_strain_limit_that_counts() =>
        Assert.Throws<InputException>(() =>
            Solver.Solve(Tables.Parse("task,operator,cobot,strain\na,2,7,5"), new SolveOptions { Engine = Engine.Search, MaxStrain = 4 }));

    [Fact]
    public void The_checker_and_the_last_gate_verify_the_strain_limit()
    {
        Problem problem = Tables.Parse("task,operator,cobot,operator+cobot,strain\na,2,7,,0.1\nb,,,1,0.2\nc,,1,,9");
        ScheduledTask[] schedule = [new("a", ["operator"], 0, 2), new("b", ["operator", "cobot"], 2, 3), new("c", ["cobot"], 0, 1)];
        Assert.Empty(Checker.Check(problem, schedule, 0.3m));
        Violation violation = Assert.Single(Checker.Check(problem, schedule, 0.29m));
        Assert.Equal("strain", violation.Rule);
        Assert.Equal(["a", "b"], violation.Tasks);
        Assert.Throws<InvalidOperationException>(() => Judge.WithSchedule(new SolveResult(problem) { LowerBound = 0, MaxStrain = 0.29m }, schedule));
    }

    [Theory]
    [InlineData("observed-case-assembly")]
    [InlineData("observed-drawers")]
    [InlineData("observed-kitting")]
    [InlineData("observed-tops")]
    public void The_observed_cases_give_their_known_optima(string name)
    {
        string known = File.ReadLines(Places.Shared("data/cases/known.csv")).Single(line => line.StartsWith(name + ",", StringComparison.Ordinal));
        foreach (string engine in (string[])["auto", "search", "cpsat"])
        {
            var json = Tool.Run("solve", Places.Shared($"data/cases/{name}.csv"), "--json", "--engine", engine).Json;
            Assert.Equal(("optimal", known),
                (json.GetProperty("status").GetString(), $"{name},{json.GetProperty("lowerBound")},{json.GetProperty("makespan")}"));
        }
    }
}
