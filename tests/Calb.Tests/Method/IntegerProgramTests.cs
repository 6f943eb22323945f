using Calb.Analysis.Generating;
using Calb.Engines;
using Calb.Scheduling;
using Calb.Scheduling.Ilp;

namespace Calb.Tests.Method;

public class IntegerProgramTests
{
    private const string TwoFreeTasks = "task,operator,cobot\na,3,4\nb,3,4\n";
    private static readonly SolveOptions Unlimited = new() { Threads = 1, TimeLimit = TimeSpan.MaxValue };

    /// <summary>A random station with every time cut to a few whole steps, which keeps the program small.</summary>
    internal static Problem Small(RandomStation kind, int seed)
    {
        static decimal Cut(decimal time) => time == 0 ? 0 : (1 + (decimal.Ceiling(time * 20) % 7 % 4)) / 2;
        Problem problem = kind.Make(seed);
        return problem.With(problem.Tasks.Select(task =>
            task with { Ways = [.. task.Ways.Select(way => new Way(Cut(way.Time), way.Resources))], Wait = Cut(task.Wait) }));
    }

    /// <summary>The program's own optimum: no first plan, no hint, and a horizon that allows serial work.</summary>
    private static Plan Optimum(Problem problem, Corrections corrections = Corrections.All)
    {
        var instance = new Instance(problem);
        var found = new StationIncumbent();
        ScipRun.Minimise(() => new IntegerProgram(instance, new StartWindows(instance, instance.Horizon), corrections),
            found, new Budget(Unlimited, CancellationToken.None));
        Assert.Equal(found.Best.Makespan, found.Bound);
        return found.Best;
    }

    private static decimal Makespan(Plan plan) => plan.Instance.Scale.ToTime(plan.Makespan);

    [Theory]
    [InlineData(1, true, 20)]
    [InlineData(2, true, 50)]
    [InlineData(3, true, 40)]
    public void The_program_alone_equals_brute_force_under_every_rule(int resources, bool rules, int count) =>
        Seeds.Each(count, seed => Small(new RandomStation(1, 5) { Resources = resources, Rules = rules, Waits = rules }, seed), problem =>
        {
            if (BruteForce.Makespan(problem) is not { } shortest)
                return;
            Plan plan = Optimum(problem);
            Assert.Empty(Checker.Check(problem, plan.ToSchedule()));
            Assert.Equal(shortest, Makespan(plan));
        });

    [Fact]
    public void The_program_the_search_and_CP_SAT_agree() =>
        Seeds.Each(100, seed => Small(new RandomStation(4, 8) { Rules = seed % 2 == 0 }, seed), Agree);

    [Fact]
    public void They_agree_on_generated_products() =>
        Seeds.Each(8, seed => Generator.Generate(new Recipe(7, 0.2m + (seed % 4 * 0.1m), 0.8m, seed)), Agree);

    private static void Agree(Problem problem)
    {
        SolveResult ilp = Solver.Solve(problem, Unlimited with { Engine = Engine.Ilp });
        Assert.Contains(ilp.Status, new[] { SolveStatus.Optimal, SolveStatus.Infeasible });
        Assert.Equal(Solver.Solve(problem, Unlimited with { Engine = Engine.Search }).Makespan, ilp.Makespan);
        Assert.Equal(Solver.Solve(problem, Unlimited with { Engine = Engine.CpSat }).Makespan, ilp.Makespan);
    }

    [Fact]
    public void The_engine_keeps_a_strain_limit() =>
        Seeds.Each(40, seed => Small(new RandomStation(3, 6) { Resources = 2 + (seed % 2), Rules = true, Waits = true }, seed), problem =>
        {
            SolveOptions limited = Unlimited with { MaxStrain = problem.Tasks.Sum(task => task.Strain) / 2 };
            SolveResult ilp = Solver.Solve(problem, limited with { Engine = Engine.Ilp }),
                cpSat = Solver.Solve(problem, limited with { Engine = Engine.CpSat });
            Assert.Equal((cpSat.Status, cpSat.Makespan), (ilp.Status, ilp.Makespan));
        });

    [Fact]
    public void Equations_5_and_6_as_printed_force_serial_work()
    {
        // Side by side the two tasks take 4. Ordered one after the other they take 3 + 3.
        Assert.Equal(6, Makespan(Optimum(Tables.Parse(TwoFreeTasks), Corrections.None)));
        Assert.Equal(4, Makespan(Optimum(Tables.Parse(TwoFreeTasks))));
        Seeds.Each(10, seed => Generator.Generate(new Recipe(4, 0.7m, 0.8m, seed) { MinTime = 1, MaxTime = 4 }), problem =>
        {
            Plan printed = Optimum(problem, Corrections.None);
            Assert.Equal(Measures.SerialTime(problem), Makespan(printed));
            Assert.Equal(0, Measures.CollaborationTime(printed.ToSchedule()));
        });
    }

    [Fact]
    public void Widening_equation_4_changes_no_optimum() =>
        Seeds.Each(25, seed => Small(new RandomStation(2, 4) { Waits = true }, seed), problem =>
            Assert.Equal(BruteForce.Makespan(problem), Makespan(Optimum(problem, Corrections.OrderOnlyWhenShared))));

    [Fact]
    public void A_task_of_zero_time_does_not_interrupt_another()
    {
        // The operator's instant b lies between the cobot's a and c. Inside "long" it would allow 4; before or after it, the least is 6.
        Problem problem = Tables.Parse("task,operator,cobot,predecessors\na,,2,\nb,0,,a\nc,,2,b\nlong,4,,\n");
        Assert.Equal(6, Makespan(Optimum(problem)));
    }

    [Fact]
    public void An_absurd_horizon_is_refused_with_its_cause()
    {
        Problem problem = Tables.Parse("task,operator,cobot\na,1000.001,2000\nb,1000,2000\nc,500,900\n");
        string message = Assert.Throws<InputException>(() => Solver.Solve(problem, Unlimited with { Engine = Engine.Ilp })).Message;
        Assert.Contains("too large", message, StringComparison.Ordinal);
        Assert.Contains("steps of 0.001", message, StringComparison.Ordinal);
        Assert.Contains("engine auto", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Long_times_on_a_coarse_step_are_not_refused() =>
        Assert.Equal(4_000_000,
            Solver.Solve(Tables.Parse("task,operator,cobot\na,3000000,4000000\nb,3000000,4000000\n"), Unlimited with { Engine = Engine.Ilp }).Makespan);

    [Fact]
    public void Cancellation_ends_a_program_that_would_run_for_hours()
    {
        Problem problem = Generator.Generate(new Recipe(60, 0.3m, 0.9m, 1));
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(400));
        SolveResult result = Solver.Solve(problem, Unlimited with { Engine = Engine.Ilp }, stop.Token);
        Assert.Equal(SolveStatus.Feasible, result.Status);
        Assert.True(result.Interrupted);
    }
}
