using Calb.Documents;
using Calb.Scheduling.Search;

namespace Calb.Tests.Stations;

public class SolverTests
{
    public static TheoryData<Engine> Engines => [Engine.Auto, Engine.Search, Engine.CpSat];

    /// <summary>Splitting 150 numbers of twelve digits exactly in half, which no engine does in any time that a test takes.</summary>
    internal static Problem Hard()
    {
        var random = new Random(7);
        return new Problem([Resource.Operator, Resource.Cobot],
            Enumerable.Range(0, 150).Select(task => (task, time: random.NextInt64(100_000_000_000, 600_000_000_000) / 1000m))
            .Select(item => new AssemblyTask($"t{item.task}") { Ways = [new Way(item.time, "operator"), new Way(item.time, "cobot")] }));
    }

    [Theory]
    [InlineData("serial-slow", 44, 6)]
    [InlineData("serial-fast", 43, 6)]
    [InlineData("parallel-slow", 38, 22)]
    [InlineData("parallel-fast", 36, 22)]
    public void The_case_study_gives_its_optima(string variant, int makespan, int unorderedPairs)
    {
        Problem problem = ProblemReader.Read(Places.Example($"case-study-{variant}.csv")).Problem;
        foreach (Engine engine in (Engine[])[Engine.Auto, Engine.Search, Engine.CpSat])
        {
            SolveResult result = Solver.Solve(problem, new SolveOptions { Engine = engine });
            Assert.Equal((SolveStatus.Optimal, makespan, makespan), (result.Status, result.Makespan, result.LowerBound));
            Assert.Equal(unorderedPairs / 45.0, result.Indices.Parallelism.Value, 12);
        }
    }

    [Theory]
    [InlineData("structure-ur5e", 4254)]
    [InlineData("structure-ur20", 3683)]
    public void The_structural_assembly_gives_its_published_makespans(string name, int makespan)
    {
        Problem problem = ProblemReader.Read(Places.Shared($"data/cases/{name}.csv")).Problem;
        SolveResult result = Solver.Solve(problem, new SolveOptions { Engine = Engine.Search, TimeLimit = TimeSpan.MaxValue });
        Assert.Equal((SolveStatus.Optimal, makespan), (result.Status, result.Makespan));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void Decimals_are_exact(Engine engine)
    {
        Problem problem = Tables.Parse("task,operator,predecessors\na,0.1,\nb,0.2,a\nc,0.000000001,b");
        Assert.Equal(0.300000001m, Solver.Solve(problem, new SolveOptions { Engine = engine }).Makespan);
    }

    // b needs the operator for an instant between a and c, and may not interrupt d. So d ends by then (10 + 5) or starts then (5 + 10).
    [Theory]
    [MemberData(nameof(Engines))]
    public void A_task_of_zero_time_interrupts_nothing(Engine engine)
    {
        Problem problem = Tables.Parse("task,operator,cobot,predecessors\na,,5,\nb,0,,a\nc,,5,b\nd,10,,");
        Assert.Equal(15, Solver.Solve(problem, new SolveOptions { Engine = engine }).Makespan);
    }

    [Fact]
    public void No_task_starts_later_than_it_could() =>
        Seeds.Each(300, new RandomStation(2, 9) { Rules = true, Waits = true }.Make, problem =>
        {
            IReadOnlyList<ScheduledTask> schedule = Solver.Solve(problem, new SolveOptions { Threads = 1 }).Schedule;
            decimal[] moments = [0, .. schedule.SelectMany(line => new[] { line.End, line.End + problem.TaskOf(line).Wait })];
            foreach (ScheduledTask line in schedule)
            {
                foreach (decimal start in moments.Where(moment => moment < line.Start))
                    Assert.NotEmpty(Checker.Check(problem,
                        schedule.Select(other => other == line ? new ScheduledTask(line.Task, line.Resources, start, start + line.End - line.Start) : other)));
            }
        });

    [Fact]
    public void A_proven_schedule_is_the_same_on_any_number_of_threads() =>
        Seeds.Each(150, new RandomStation(15, 24).Make, problem =>
        {
            var engine = new SearchEngine { Thresholds = new Thresholds { SideBySide = 0, Polish = 300 } };
            string Solve(int threads) => string.Join('\n',
                Solver.Solve(problem, engine, new SolveOptions { Threads = threads, TimeLimit = TimeSpan.MaxValue }, CancellationToken.None).Schedule);
            Assert.Equal(Solve(1), Solve(2));
        });

    [Theory]
    [MemberData(nameof(Engines))]
    public void With_no_time_at_all_there_is_still_a_schedule_and_a_bound(Engine engine)
    {
        SolveResult result = Solver.Solve(Hard(), new SolveOptions { Engine = engine, TimeLimit = TimeSpan.Zero });
        Assert.Equal((SolveStatus.Feasible, 150, false), (result.Status, result.Schedule.Count, result.Interrupted));
        Assert.InRange(result.Gap.Value, 1e-15, 0.5);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void Cancelling_returns_the_best_schedule_so_far(Engine engine)
    {
        using var stop = new CancellationTokenSource();
        List<SolveProgress> reports = [];
        var progress = new Listener(report =>
        {
            reports.Add(report);
            if (report.Makespan is not null)
                stop.CancelAfter(100);
        });
        SolveResult result = Solver.Solve(Hard(), new SolveOptions { Engine = engine, TimeLimit = TimeSpan.MaxValue, Progress = progress }, stop.Token);

        Assert.Equal((SolveStatus.Feasible, true), (result.Status, result.Interrupted));
        Assert.True(result.Makespan <= reports[^1].Makespan);
        Assert.Equal(reports.Select(report => report.LowerBound).Order(), reports.Select(report => report.LowerBound));
        Assert.Equal(reports.Select(report => report.Makespan ?? decimal.MaxValue).OrderDescending(),
            reports.Select(report => report.Makespan ?? decimal.MaxValue));
    }

    [Fact]
    public void A_tiny_memory_limit_narrows_the_search_and_claims_nothing_false()
    {
        SolveResult narrow = Solver.Solve(Hard(), new SolveOptions { Engine = Engine.Search, MemoryLimitMegabytes = 1, TimeLimit = TimeSpan.FromSeconds(0.5) });
        SolveResult wide = Solver.Solve(Hard(), new SolveOptions { Engine = Engine.Search, TimeLimit = TimeSpan.FromSeconds(0.5) });
        Assert.Equal(SolveStatus.Feasible, narrow.Status);
        Assert.True(narrow.LowerBound <= wide.Makespan && wide.LowerBound <= narrow.Makespan);
    }

    [Theory]
    [InlineData(true, 10_000)]
    [InlineData(false, 5_000)]
    public void Ten_thousand_tasks_in_a_chain_or_with_no_arcs_are_proven(bool chain, int makespan)
    {
        var problem = new Problem([Resource.Operator, Resource.Cobot], Enumerable.Range(0, 10_000).Select(task =>
            new AssemblyTask($"t{task}") { Ways = [new Way(1, "operator"), new Way(1, "cobot")], Predecessors = chain && task > 0 ? [$"t{task - 1}"] : [] }));
        SolveResult result = Solver.Solve(problem, new SolveOptions { TimeLimit = TimeSpan.MaxValue });
        Assert.Equal((SolveStatus.Optimal, makespan), (result.Status, result.Makespan));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void The_largest_allowed_times_do_not_overflow(Engine engine)
    {
        Problem lamp = ProblemReader.Read(Places.Example("lamp.csv")).Problem;
        Problem scaled = lamp.With(lamp.Tasks.Select(task =>
            task with { Ways = [.. task.Ways.Select(way => new Way((way.Time * 70_000_000) + 0.0001m, way.Resources))] }));
        SolveResult large = Solver.Solve(scaled, new SolveOptions { Engine = engine });
        Assert.Equal(SolveStatus.Optimal, large.Status);
        Assert.InRange(large.Makespan.Value, 45.5m * 70_000_000, (45.5m * 70_000_000) + 0.0009m);
    }

    [Theory]
    [InlineData("task,operator,cobot,cobot2\na,1,1,1", "one or two resources")]
    [InlineData("task,operator,cobot,wait\na,1,1,3", "waits")]
    public void A_forced_search_refuses_what_it_cannot_honour(string table, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Solver.Solve(Tables.Parse(table), new SolveOptions { Engine = Engine.Search })).Message);

    private sealed class Listener(Action<SolveProgress> report) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => report(value);
    }
}
