using Calb.Engines;
using Calb.Scheduling;
using Calb.Scheduling.Cells;
using Calb.Solving.Goals;
using Calb.Tests.Cells;
using static Calb.Tests.Cells.Exhaustive;

namespace Calb.Tests.Stations;

/// <summary>
/// Every engine and every second goal against brute force, with 0 to 9 decimals and times up to the limit.
/// </summary>
public class FineStationTests
{
    /// <summary>The integer program takes seconds for each solve above this many steps.</summary>
    private const long MostStepsForProgram = 30;

    internal static Func<int, Problem> Problems { get; } = FineTimes.Of(Station);

    [Fact]
    public void Every_engine_and_preference_agrees_with_brute_force()
    {
        HashSet<Engine> answered = [];
        Seeds.Each(100, Problems, problem => answered.UnionWith(AssertAgreement(problem, Unlimited)));
        Assert.Equal(Enum.GetValues<Engine>(), answered.Order());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_search_for_shared_time_needs_no_good_plan_to_start_from(int sign) =>
        Seeds.Each(150, Problems, problem =>
        {
            decimal? limit = problem.Graph.ArcCount % 2 == 1 ? StrainLimit(problem) : null;
            if (Makespan(problem, limit) is not { } shortest)
                return;
            var instance = new Instance(problem);
            var cell = new Cell(instance, new StrainLimit(instance, limit));
            var search = new SharedTimeSearch(cell, sign, instance.Scale.ToTicks(shortest),
                plan => Assert.Empty(Checker.Check(problem, plan.ToSchedule(), limit)));
            long? least = search.Minimise(long.MaxValue, long.MaxValue, new Budget(Unlimited, default));
            var range = new SharedTimeRange(problem, shortest, limit);
            Assert.Equal(sign > 0 ? range.Least : range.Most, instance.Scale.ToTime(sign * least.Value));
        });

    [Fact]
    public void The_brute_force_for_any_times_equals_that_over_all_whole_starts() =>
        Seeds.Each(60, seed => Station(seed).WithTimes(time => Math.Ceiling(time) % 4), problem =>
        {
            if (BruteForce.Makespan(problem) is not { } shortest)
                return;
            HashSet<decimal> times = SharedTimes(problem, shortest);
            var range = new SharedTimeRange(problem, shortest, null);
            Assert.Equal((times.Min(), times.Max()), (range.Least, range.Most));
        });

    /// <returns>The engines that gave a schedule.</returns>
    internal static Engine[] AssertAgreement(Problem problem, SolveOptions options)
    {
        decimal? limit = problem.Graph.ArcCount % 3 == 1 ? StrainLimit(problem) : null;
        options = options with { MaxStrain = limit };
        var outcomes = Outcomes(problem).Where(outcome => !(outcome.Strain > limit)).ToList();
        decimal? shortest = outcomes.Min(outcome => (decimal?)outcome.Makespan);
        Engine[] engines = [.. Enum.GetValues<Engine>().Where(engine => Takes(engine, problem, limit, shortest))];
        if (shortest is null)
        {
            Assert.All(engines, engine =>
                Assert.Equal(SolveStatus.Infeasible, Solver.Solve(problem, options with { Engine = engine }).Status));
            return [];
        }

        outcomes.RemoveAll(outcome => outcome.Makespan > shortest);
        var shared = new SharedTimeRange(problem, shortest.Value, limit);
        void AssertBest(Preference prefer, decimal best, Func<SolveResult, decimal?> value)
        {
            foreach (Engine engine in engines)
            {
                SolveResult result = Solver.Solve(problem, options with { Engine = engine, Prefer = prefer });
                Assert.Equal((engine, prefer, SolveStatus.Optimal, shortest, best, true),
                    (engine, prefer, result.Status, result.Makespan, value(result), result.PreferenceProven ?? true));
                Assert.Empty(result.Notes);
            }
        }

        AssertBest(Preference.None, shortest.Value, result => result.LowerBound);
        AssertBest(Preference.LeastOperatorWork, outcomes.Min(outcome => outcome.Work), result => result.OperatorWork);
        AssertBest(Preference.LeastStrain, outcomes.Min(outcome => outcome.Strain), result => result.Strain);
        AssertBest(Preference.MostSharedTime, shared.Most, result => result.CollaborationTime);
        AssertBest(Preference.LeastSharedTime, shared.Least, result => result.CollaborationTime);
        return engines;
    }

    private static Problem Station(int seed) => new RandomStation(3, 5)
    {
        Resources = (seed % 7) switch { 0 => 3, 1 when seed % 2 == 0 => 1, _ => 2 },
        Rules = seed % 3 == 0,
        Waits = seed % 11 < 4,
    }.Make(seed);

    private static bool Takes(Engine engine, Problem problem, decimal? limit, decimal? shortest) => engine switch
    {
        Engine.Search => limit is null && problem.Resources.Count <= 2 && problem.Tasks.All(task => task.Wait == 0),
        Engine.Ilp => !(shortest > MostStepsForProgram * new Instance(problem).Scale.Tick),
        _ => true,
    };
}
