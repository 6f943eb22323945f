using System.Text.RegularExpressions;
using Calb.Analysis.Comparing;
using Calb.Analysis.Tradeoffs;
using Calb.Engines;
using Calb.Engines.OrTools;
using Calb.Scheduling;
using Calb.Scheduling.Ilp;
using Calb.Solving;
using Calb.Tests.Lines;
using Calb.Tests.Method;
using Google.OrTools.Sat;
using static Calb.Tests.Cells.Exhaustive;

namespace Calb.Tests.Stations;

/// <summary>What large numbers do to CP-SAT and SCIP, and the guards against it.</summary>
public partial class LargeNumberTests
{
    [Fact]
    public void Only_the_guards_start_an_outside_solver()
    {
        IEnumerable<string> users = ((string[])["src", "tests", "bench"])
            .SelectMany(folder =>
                Directory.EnumerateFiles(Path.Combine(Places.Root, folder), "*.cs", SearchOption.AllDirectories))
            .Where(path => OutsideSolver().IsMatch(File.ReadAllText(path)));
        Assert.Equal(["CpSatGuard.cs", "CpSatRun.cs", "ScipRun.cs"], users.Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void CP_SAT_proves_true_optima_of_lines_with_a_fine_cobot_factor(int threads) =>
        Seeds.Each(20, WithCobotFactor, problem =>
        {
            var line = new LineProblem(problem, new LineFigures(2, 1));
            LineProofs.AssertProves(new BruteForceLine(line).Best(),
                LineSolver.Solve(line, LineProofs.Patient with { Engine = Engine.CpSat, Threads = threads }));
        });

    /// <summary>
    /// On 13, 23, 47 and 98 CP-SAT creeps through the starts for shared time, and on 42 for the makespan. On 197 and
    /// 354 it reports a bound that is a fraction too high. On 2973 and 8874 it never ends its search for symmetries.
    /// </summary>
    [Fact]
    public void Stations_that_defeat_a_plain_use_of_CP_SAT_are_proven() =>
        Assert.All((int[])[13, 23, 42, 47, 98, 197, 354, 2973, 8874],
            seed => Assert.NotEmpty(FineStationTests.AssertAgreement(FineStationTests.Problems(seed), Unlimited)));

    /// <summary>
    /// It creeps on 272, 1954 and 5153. Its own order literals, which would cure that, call the other three impossible.
    /// </summary>
    [Fact]
    public void So_are_such_lines() => Assert.All((int[])[272, 1954, 5153, 325, 779, 967],
        seed => FineLineTests.AssertAgreement(FineLineTests.Problems(seed), LineProofs.Patient));

    [Theory]
    [InlineData(34015122277993.004, 34015122277993)]
    [InlineData(-7.0000001, -7)]
    [InlineData(11.9999999, 12)]
    [InlineData(18014398509481984.0, 18014398509481976)]
    public void A_reported_bound_is_never_rounded_past_the_number_it_stands_for(double reported, long bound) =>
        Assert.Equal(bound, CpSatGuard.WholeBound(reported));

    [Fact]
    public void A_model_whose_sums_could_overflow_gives_a_note_and_no_bound()
    {
        var model = new CpModel();
        IntVar[] parts = [.. Enumerable.Range(0, 3).Select(_ => model.NewIntVar(1, ProblemLimits.TotalTicks, ""))];
        model.Minimize(LinearExpr.WeightedSum(parts, [40_000, 40_001, 40_002]));
        var incumbent = new StationIncumbent();
        CpSatRun.Minimise(model, new Budget(Unlimited, default), _ => Assert.Fail("The model was solved."), incumbent);
        Assert.Equal(0, incumbent.Bound);
        Assert.Equal([Trust.TooLargeNote], incumbent.Trust.Notes);
    }

    [Fact]
    public void The_integer_program_keeps_a_strain_limit_to_its_last_decimal()
    {
        int split = 0;
        Seeds.Each(40, WithFineStrain, problem =>
        {
            // One step below the strain of a shortest schedule, which a tolerance would let through.
            decimal limit = Math.Max(0, Outcomes(problem).Min().Strain - FineTimes.Step(9));
            var strain = new StrainLimit(new Instance(problem), limit);
            split += strain.Cap >= strain.Least && new DigitSum(strain.Amounts, strain.Cap).Places > 2 ? 1 : 0;
            decimal? shortest = Makespan(problem, limit);
            SolveResult result = Solver.Solve(problem, Unlimited with { Engine = Engine.Ilp, MaxStrain = limit });
            Assert.Equal((shortest is null ? SolveStatus.Infeasible : SolveStatus.Optimal, shortest),
                (result.Status, result.Makespan));
        });
        Assert.NotEqual(0, split);
    }

    [Fact]
    public void SCIP_proves_nothing_about_a_program_with_large_numbers()
    {
        // The wait makes the horizon long, and leaves each task only a few starts.
        var instance = new Instance(Tables.Parse("task,operator,wait\na,1,300000\nb,1,300000\n"));
        var incumbent = new StationIncumbent();
        ScipRun.Minimise(() => new IntegerProgram(instance, new StartWindows(instance, 300_002)), incumbent,
            new Budget(Unlimited, default));
        Assert.Equal((300_002, 0), (incumbent.Best.Makespan, incumbent.Bound));
        Assert.Equal([Trust.TooLargeNote], incumbent.Trust.Notes);
    }

    [Fact]
    public void A_way_far_beyond_the_horizon_does_not_cost_SCIP_its_proof()
    {
        Problem problem = Tables.Parse("task,operator,cobot\na,2,900000000\nb,3,\nc,2,2\nd,2,2\ne,,3\nf,2,2\n");
        SolveResult result = Solver.Solve(problem, Unlimited with { Engine = Engine.Ilp });
        Assert.Equal((SolveStatus.Optimal, 7, 0), (result.Status, result.Makespan, result.Notes.Count));
    }

    [Fact]
    public void The_front_is_that_of_all_schedules() => Seeds.Each(40, FineStationTests.Problems, problem =>
    {
        var all = Outcomes(problem).Select(outcome => (outcome.Makespan, outcome.Strain)).Distinct().ToList();
        all = all.FindAll(point =>
            !all.Exists(other => other != point && other.Makespan <= point.Makespan && other.Strain <= point.Strain));
        Front front = Tradeoff.Solve(problem, Unlimited, default);
        Assert.Equal(all.Order(), front.Points.Select(point => (point.Makespan, point.Strain)));
        Assert.All(front.Points, point => Assert.True(point.Proven));
    });

    [Fact]
    public void The_traditional_balance_by_CP_SAT_is_that_of_the_search() =>
        Seeds.Each(60, FineStationTests.Problems, problem =>
        {
            ComparedPlan searched = TraditionalBalance.Plan(problem, Unlimited, default);
            ComparedPlan modelled = TraditionalBalance.Plan(problem, Unlimited, default, steps: 0);
            Assert.Equal((searched.Result.Status, searched.Result.Makespan, searched.Line?.CycleTime),
                (modelled.Result.Status, modelled.Result.Makespan, modelled.Line?.CycleTime));
        });

    [GeneratedRegex(@"\bCp[S]olver\b|\bMP[S]olverParameters\b|[Mm]ip\.Solve\(")]
    private static partial Regex OutsideSolver();

    /// <summary>Times with three decimals, and a cobot that takes 1.33333 times as long.</summary>
    private static Problem WithCobotFactor(int seed)
    {
        var random = new Random(seed);
        Problem problem = new RandomStation(5, 6).Make(seed);
        return problem.With([.. problem.Tasks.Select(task =>
        {
            decimal time = random.Next(5_000, 60_000) / 1000m;
            return task with { Ways = [new Way(time, "operator"), new Way(time * 1.33333m, "cobot")] };
        })]);
    }

    private static Problem WithFineStrain(int seed)
    {
        Problem problem = IntegerProgramTests.Small(new RandomStation(3, 5), seed);
        var random = new Random(seed);
        return problem.With([.. problem.Tasks.Select(task =>
            task with { Strain = random.NextInt64(10_000_000_000_000) * FineTimes.Step(9) })]);
    }
}
