using Calb.Balancing;
using Calb.Balancing.Local;
using Calb.Engines;
using Calb.Solving;
using static Calb.Tests.Lines.LineProofs;

namespace Calb.Tests.Lines;

/// <summary>The engine for rules that the tuned search does not honour, with a limit on strain as such a rule.</summary>
public class GeneralEngineTests
{
    private const string Heavy = "task,operator,cobot,predecessors,strain\nA,4,9,,5\nB,4,,A,5\nC,8,,B,1\n";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Under_a_strain_limit_the_general_engine_and_CpSat_agree_with_brute_force(bool rules)
    {
        HashSet<LinePath> paths = [];
        Seeds.Each(40, Strained(new RandomStation(2, 6) { Rules = rules, Waits = rules }), problem =>
        {
            foreach (LineProblem line in RandomLine.Questions(problem, rules).Select(Limited))
            {
                decimal? best = new BruteForceLine(line).Best();
                var solver = new LineSolver(Patient with { Engine = Engine.Auto }) { Took = path => paths.Add(path) };
                AssertProves(best, solver.Run(line));
                AssertProves(best, LineSolver.Solve(line, Patient with { Engine = Engine.CpSat }));
            }
        });
        Assert.Contains(LinePath.RelaxedBound, paths);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_local_search_alone_finds_the_optimum_of_a_small_line_and_nothing_below(bool rules) =>
        Seeds.Each(60, Strained(new RandomStation(1, 6) { Rules = rules, Waits = rules }), problem =>
        {
            foreach (LineProblem line in RandomLine.Questions(problem, rules).SelectMany(line => new[] { line, Limited(line) }))
            {
                decimal? best = new BruteForceLine(line).Best();
                LineResult found = new LineSolver(Patient) { Forced = new Glances(best) }.Run(line);
                Assert.Equal((line.Figures, line.MaxStrain, best), (line.Figures, line.MaxStrain, found.Objective));
            }
        });

    [Fact]
    public void Tasks_between_two_that_share_a_station_are_in_their_bundle()
    {
        Problem problem = Tables.Parse("task,operator,predecessors\nA,1,\nB,1,A\nC,1,B\nD,1,C");
        StationRules[] rules = [new() { With = [2] }, new(), new(), new()];
        var bundles = new Bundles(new LineInstance(new LineProblem(problem, new LineFigures(2, 0), rules)));
        Assert.Equal([[0, 1, 2], [3]], bundles.Tasks);
    }

    // A and B together take 8, as C does, but have a strain of 10. So either the cobot does A, in 9 + 4, or B joins C.
    [Theory]
    [InlineData("--stations 2", 8)]
    [InlineData("--stations 2 --max-strain 6", 12)]
    [InlineData("--stations 2 --max-strain 5 --cobots 1", 13)]
    [InlineData("--stations 3 --max-strain 5", 8)]
    public void A_strain_limit_holds_for_each_operator(string options, int cycleTime)
    {
        Tool run = Run($"line - --json {options}");
        Assert.Equal(("optimal", cycleTime), (run.Json.GetProperty("status").GetString(), run.Json.GetProperty("cycleTime").GetInt32()));
    }

    [Theory]
    [InlineData("--stations 3 --max-strain 4 --cobots 1", "Task \"B\" needs the operator, and its strain of 5 is above the limit of 4.")]
    [InlineData("--stations 2 --max-strain 5", "a strain of at least 11 between them, so the limit of 5 for each takes at least 3 stations.")]
    [InlineData("--stations 1 --max-strain 6 --cycle-time 20", "21")]
    public void A_line_that_the_limit_rules_out_says_why(string options, string reason)
    {
        Tool run = Run($"line - --json {options}");
        Assert.Equal(1, run.Code);
        Assert.Contains(reason, run.Json.GetProperty("reason").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void An_engine_refuses_a_rule_that_it_does_not_list()
    {
        Tool run = Run("line - --stations 2 --max-strain 6 --engine search");
        Assert.Equal(2, run.Code);
        Assert.Contains("cannot honour a strain limit", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_checker_holds_each_station_to_the_limit()
    {
        using var scratch = new Scratch();
        string plan = scratch.Write("plan.json", Run("line - --json --stations 2").Out), table = scratch.Write("table.csv", Heavy);
        Assert.Equal(0, Tool.Run("check", table, plan, "--max-strain", "10").Code);
        Tool run = Tool.Run("check", table, plan, "--max-strain", "9", "--json");
        Assert.Equal("Station 1: The strain adds up to 10, above the limit of 9.",
            Assert.Single(run.Json.GetProperty("violations").EnumerateArray()).GetProperty("message").GetString());
    }

    private static Tool Run(string command) => Tool.Run(System.Text.Encoding.UTF8.GetBytes(Heavy), default, command.Split(' '));

    private static Func<int, Problem> Strained(RandomStation kind) => seed =>
    {
        Problem problem = RandomLine.Problems(kind)(seed);
        var random = new Random(seed);
        return problem.With(problem.Tasks.Select(task => task with { Strain = random.Next(8) / 2m }));
    };

    /// <summary>A limit between the heaviest task and a little more, so that it binds on most lines and rules out some.</summary>
    private static LineProblem Limited(LineProblem line) =>
        line with { MaxStrain = Math.Max(0, line.Problem.Tasks.Max(task => task.Strain) + (line.Problem.Graph.ArcCount % 4) - 0.3m) };

    /// <summary>The local search for a fixed number of steps, or until it has the value that is known to be best.</summary>
    private sealed class Glances(decimal? best) : ILineEngine
    {
        private readonly LocalSearch search = new();

        public RuleSet Honours => search.Honours;

        public void Run(LineInstance line, LineIncumbent incumbent, Budget budget)
        {
            // One more glance after the optimum gives a false plan its chance to appear.
            for (int round = 0; round < 200 && best is not null && incumbent.Upper > line.ToValue(best.Value); round++)
                search.Glance(line, incumbent, budget);
            search.Glance(line, incumbent, budget);
        }
    }
}
