using Calb.Analysis.Tradeoffs;
using Calb.Engines;
using Calb.Engines.OrTools;
using Calb.Scheduling;
using Calb.Scheduling.Cells;
using Calb.Scheduling.CpSat;
using static Calb.Tests.Cells.Exhaustive;

namespace Calb.Tests.Cells;

/// <summary>Random mixes of all rules against brute force.</summary>
public class CellAgreementTests
{
    [Theory]
    [InlineData(1, 5)]
    [InlineData(2, 6)]
    [InlineData(3, 5)]
    [InlineData(5, 4)]
    public void The_shortest_makespan_is_found_with_and_without_a_strain_limit(int resources, int mostTasks) =>
        Seeds.Each(150, Mixed(resources, mostTasks).Make, problem =>
        {
            foreach (decimal? limit in (decimal?[])[null, StrainLimit(problem)])
            {
                decimal? shortest = Makespan(problem, limit);
                foreach (Engine engine in (Engine[])[Engine.Auto, Engine.CpSat])
                {
                    SolveResult result = Solver.Solve(problem, Unlimited with { Engine = engine, MaxStrain = limit });
                    Assert.Equal((shortest is null ? SolveStatus.Infeasible : SolveStatus.Optimal, shortest), (result.Status, result.Makespan));
                }
            }
        });

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_schedule_lies_within_the_windows_and_above_the_bounds(int resources) =>
        Seeds.Each(400, Mixed(resources, 5).Make, problem =>
        {
            var instance = new Instance(problem);
            if (instance.ImpossibleGroup is not null)
                return;
            var cell = new Cell(instance, null);
            BruteForce.Visit(problem, (schedule, makespan) => Assert.All(schedule, line =>
            {
                int task = problem.IndexOfTask(line.Task);
                Assert.True(instance.Scale.ToTime(cell.Windows.Heads[task]) <= line.Start
                    && line.End + instance.Scale.ToTime(cell.Windows.Tails[task]) <= makespan);
                Assert.True(instance.Scale.ToTime(cell.Bound) <= makespan);
            }), _ => false);
        });

    [Fact]
    public void The_allocation_bound_is_never_above_the_shortest_makespan() =>
        Seeds.Each(200, Mixed(3, 5).Make, problem =>
        {
            decimal limit = StrainLimit(problem);
            if (Makespan(problem, limit) is not { } shortest)
                return;
            var instance = new Instance(problem);
            var incumbent = new StationIncumbent { Strain = new StrainLimit(instance, limit) };
            Cell cell = FirstPlan.Seed(instance, incumbent, new Budget(new SolveOptions { TimeLimit = TimeSpan.Zero }, default)).Cell;
            Allocation.Improve(cell, incumbent, new Budget(Unlimited, default));
            Assert.InRange(shortest, instance.Scale.ToTime(incumbent.Bound), instance.Scale.ToTime(incumbent.Best.Makespan));
        });

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void Beyond_brute_force_the_answer_is_that_of_CP_SAT_without_our_bounds(int resources) =>
        Seeds.Each(60, (Mixed(resources, 14) with { FewestTasks = 9 }).Make, problem =>
            Assert.Equal(Solver.Solve(problem, new PlainModel(), Unlimited, default).Makespan, Solver.Solve(problem, Unlimited).Makespan));

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void Every_pass_of_the_local_search_is_a_valid_plan_within_the_strain_limit(int resources) =>
        Seeds.Each(60, seed => WithoutPins((Mixed(resources, 60) with { FewestTasks = 10 }).Make(seed)), problem =>
        {
            var instance = new Instance(problem);
            if (instance.ImpossibleGroup is not null)
                return;
            var all = new StrainLimit(instance, null);
            var cell = new Cell(instance, all with { Cap = (all.Least + all.Most) / 2 });
            var choices = new Choices(cell, cell.Price);
            var sweep = new Sweep(choices, 1);
            sweep.Build(choices.Cheapest(), 1);
            for (int pass = 0; pass < 12; pass++)
            {
                Assert.Empty(Checker.Check(problem, sweep.PartialSchedule.ToPlan().ToSchedule(), all.ToStrain((all.Least + all.Most) / 2)));
                sweep.Pass(new Heat(cell.TypicalTime, 0, 1));
            }
        });

    [Theory]
    [InlineData(2, 6)]
    [InlineData(3, 5)]
    public void The_least_strain_and_operator_work_are_found_among_the_shortest(int resources, int mostTasks) =>
        Seeds.Each(120, Mixed(resources, mostTasks).Make, problem =>
        {
            decimal? limit = problem.Tasks.Count % 2 == 0 ? null : StrainLimit(problem);
            var outcomes = Outcomes(problem).Where(outcome => !(outcome.Strain > limit)).ToList();
            if (outcomes.Count == 0)
                return;
            SolveResult light = Solver.Solve(problem, Unlimited with { Prefer = Preference.LeastStrain, MaxStrain = limit });
            SolveResult idle = Solver.Solve(problem, Unlimited with { Prefer = Preference.LeastOperatorWork, MaxStrain = limit });
            Assert.Equal(outcomes.Min(outcome => (outcome.Makespan, outcome.Strain)), (light.Makespan.Value, light.Strain.Value));
            Assert.Equal(outcomes.Min(outcome => (outcome.Makespan, outcome.Work)), (idle.Makespan.Value, idle.OperatorWork.Value));
            Assert.True(light.PreferenceProven & idle.PreferenceProven);
        });

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    [InlineData(2, true)]
    [InlineData(3, true)]
    [InlineData(4, false)]
    public void The_most_and_least_shared_time_are_found_over_all_starts(int resources, bool waits) =>
        Seeds.Each(60, seed => WithShortTimes((Mixed(resources, 5) with { FewestTasks = 3, Waits = waits }).Make(seed)), problem =>
        {
            if (BruteForce.Makespan(problem) is not { } shortest)
                return;
            HashSet<decimal> times = SharedTimes(problem, shortest);
            foreach ((Preference preference, decimal expected) in new[] { (Preference.MostSharedTime, times.Max()), (Preference.LeastSharedTime, times.Min()) })
            {
                SolveResult result = Solver.Solve(problem, Unlimited with { Prefer = preference });
                Assert.Equal((shortest, expected, true), (result.Makespan, result.CollaborationTime, result.PreferenceProven));
            }
        });

    [Theory]
    [InlineData(2, 6)]
    [InlineData(3, 5)]
    public void The_front_is_that_of_all_schedules(int resources, int mostTasks) =>
        Seeds.Each(150, seed => (Mixed(resources, mostTasks) with { Rules = seed % 2 == 0, Waits = seed % 3 == 0 }).Make(seed), problem =>
        {
            decimal? limit = problem.Tasks.Count % 3 == 0 ? StrainLimit(problem) : null;
            var all = Outcomes(problem).Where(outcome => !(outcome.Strain > limit)).Select(outcome => (outcome.Makespan, outcome.Strain)).Distinct().ToList();
            Front front = Tradeoff.Solve(problem, Unlimited with { MaxStrain = limit }, default);
            Assert.Equal(all.Where(point => !all.Exists(other => other != point && other.Makespan <= point.Makespan && other.Strain <= point.Strain)).Order(),
                front.Points.Select(point => (point.Makespan, point.Strain)));
            Assert.Equal(all.Count == 0 ? SolveStatus.Infeasible : SolveStatus.Optimal, front.Status);
            Assert.All(front.Points, point => Assert.True(point.Proven));
        });

    private static Problem WithoutPins(Problem problem) => problem.With(problem.Tasks.Select(task => task with { Pin = [] }));

    private static Problem WithShortTimes(Problem problem) => problem.With(problem.Tasks.Select(task =>
        task with { Ways = [.. task.Ways.Select(way => new Way(Math.Ceiling(way.Time) % 4, way.Resources))], Wait = Math.Ceiling(task.Wait) % 4 }));

    /// <summary>CP-SAT with the windows, the load bounds and the local search all switched off.</summary>
    private sealed class PlainModel : IStationEngine
    {
        public RuleSet Honours => RuleSet.Waits | RuleSet.Zones | RuleSet.SameAs;

        public void Run(Instance instance, StationIncumbent incumbent, Budget budget)
        {
            var station = new StationModel(instance, 0, instance.Horizon);
            station.Model.Minimize(station.Makespan);
            CpSatRun.Minimise(station.Model, budget, value => incumbent.Offer(station.Read(value)), incumbent);
        }
    }
}
