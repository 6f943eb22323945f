using Calb.Analysis.Comparing;
using Calb.Analysis.Generating;

namespace Calb.Tests.Method;

public class TraditionalTests
{
    private static readonly SolveOptions Unlimited = new() { Threads = 1, TimeLimit = TimeSpan.MaxValue };

    private static IEnumerable<T[]> Product<T>(IEnumerable<IEnumerable<T>> choices) =>
        choices.Aggregate((IEnumerable<T[]>)[[]], (heads, options) => heads.SelectMany(head => options.Select(option => (T[])[.. head, option])));

    private static bool FlowsForward(Problem problem, Func<string, string> resourceOf, string[] order) =>
        problem.Tasks.All(task => task.Predecessors.All(before => Array.IndexOf(order, resourceOf(before)) <= Array.IndexOf(order, resourceOf(task.Id))));

    /// <summary>Tries every allocation in every order of the stations, and every schedule of those with the least cycle time.</summary>
    private static (decimal? CycleTime, decimal? Makespan) Naive(Problem problem)
    {
        string[][] orders = [.. Product(problem.Resources.Select(_ => problem.Resources.Select(resource => resource.Name)))
            .Where(order => order.Distinct().Count() == order.Length)];
        var allowed = Product(problem.Tasks.Select(task =>
            task.Ways.Where(way => way.Resources.Count == 1 && (task.Pin.Count == 0 || task.Pin.SequenceEqual(way.Resources)))))
            .Where(ways =>
            {
                string Of(string id) => ways[problem.IndexOfTask(id)].Resources[0];
                return problem.Tasks.All(task => task.SameAs.All(other => Of(other) == Of(task.Id))) && orders.Any(order => FlowsForward(problem, Of, order));
            })
            .GroupBy(ways => ways.GroupBy(way => way.Resources[0]).Max(own => own.Sum(way => way.Time))).MinBy(tied => tied.Key);
        return (allowed?.Key,
            allowed?.Min(ways => BruteForce.Makespan(problem.With(problem.Tasks.Select((task, at) => task with { Pin = ways[at].Resources })))));
    }

    private static void IsALine(Problem problem, ComparedPlan plan)
    {
        Assert.Empty(Checker.Check(problem, plan.Result.Schedule));
        Dictionary<string, string> resources = plan.Result.Schedule.ToDictionary(line => line.Task, line => Assert.Single(line.Resources));
        Assert.True(FlowsForward(problem, id => resources[id], [.. plan.Line.Stations.Select(station => station.Resource)]));
        Assert.All(plan.Line.Stations, station => Assert.Equal(Measures.BusyTime(plan.Result.Schedule, station.Resource), station.Load));
    }

    [Theory]
    [InlineData(1, true, TraditionalBalance.UsualSteps, 30)]
    [InlineData(2, false, TraditionalBalance.UsualSteps, 500)]
    [InlineData(2, true, TraditionalBalance.UsualSteps, 400)]
    [InlineData(3, true, TraditionalBalance.UsualSteps, 150)]
    [InlineData(2, true, 0, 150)]
    [InlineData(3, true, 0, 100)]
    [InlineData(2, true, 12, 100)]
    public void It_equals_a_brute_force(int resources, bool rules, long steps, int count) =>
        Seeds.Each(count, new RandomStation(1, resources == 3 ? 6 : 7) { Resources = resources, Rules = rules, Waits = rules }.Make, problem =>
        {
            ComparedPlan plan = TraditionalBalance.Plan(problem, Unlimited, CancellationToken.None, steps);
            Assert.Equal(Naive(problem), (plan.Line?.CycleTime, plan.Result.Makespan));
            Assert.Equal(plan.Line is null ? SolveStatus.Infeasible : SolveStatus.Optimal, plan.Result.Status);
            if (plan.Line is not null)
                IsALine(problem, plan);
        });

    [Fact]
    public void The_search_and_CP_SAT_agree_at_the_sizes_of_the_study() =>
        Seeds.Each(30, seed => Generator.Generate(new Recipe(10 + (seed % 11), seed % 2 == 0 ? 0.27m : 0.67m, seed % 3 == 0 ? 0.4m : 0.8m, seed)), problem =>
        {
            ComparedPlan listed = TraditionalBalance.Plan(problem, Unlimited, CancellationToken.None),
                modelled = TraditionalBalance.Plan(problem, Unlimited, CancellationToken.None, 0);
            Assert.Equal((listed.Line.CycleTime, listed.Result.Makespan, SolveStatus.Optimal),
                (modelled.Line.CycleTime, modelled.Result.Makespan, modelled.Result.Status));
        });

    [Fact]
    public void Among_equal_cycle_times_it_takes_the_shortest_makespan()
    {
        // Two chains of two. Splitting across the chains or between them both load each station with 2; only the second runs side by side throughout.
        ComparedPlan plan = TraditionalBalance.Plan(Tables.Parse("task,operator,cobot,predecessors\na,1,1,\nc,1,1,\nb,1,1,a\nd,1,1,c\n"), Unlimited,
            CancellationToken.None);
        Assert.Equal((2, 2), (plan.Line.CycleTime, plan.Result.Makespan));
    }

    [Fact]
    public void With_more_orders_than_are_tried_the_last_one_is_still_found()
    {
        Resource[] resources = [.. Enumerable.Range(0, 7).Select(at => new Resource($"r{at}", ResourceKind.Cobot))];
        AssemblyTask Step(int at, int resource) => new($"t{at}") { Ways = [new Way(1, $"r{resource}")], Predecessors = at == 0 ? [] : [$"t{at - 1}"] };
        var backwards = new Problem(resources, Enumerable.Range(0, 7).Select(at => Step(at, 6 - at)));
        ComparedPlan plan = TraditionalBalance.Plan(backwards, Unlimited, CancellationToken.None);
        Assert.Equal((SolveStatus.Optimal, "r6"), (plan.Result.Status, plan.Line.Stations[0].Resource));
        Assert.Equal(SolveStatus.Infeasible,
            TraditionalBalance.Plan(backwards.With([.. backwards.Tasks, Step(7, 6)]), Unlimited, CancellationToken.None).Result.Status);
    }

    [Fact]
    public void A_large_table_gets_a_balanced_line_without_any_time()
    {
        Problem problem = Generator.Generate(new Recipe(1000, 0.6m, 1, 1));
        ComparedPlan plan = TraditionalBalance.Plan(problem, Unlimited with { TimeLimit = TimeSpan.Zero }, CancellationToken.None);
        IsALine(problem, plan);
        Assert.InRange(plan.Line.CycleTime, plan.Line.CycleTimeBound, 0.52m * ManualWork.OperatorTime(problem).Value);
        Assert.Equal(SolveStatus.Feasible, plan.Result.Status);
    }
}
