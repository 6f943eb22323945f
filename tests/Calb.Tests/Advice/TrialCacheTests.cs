using Calb.Analysis.Advising;
using Calb.Analysis.Advising.Changes;
using Calb.Engines;
using Calb.Scheduling;
using Calb.Solving;

namespace Calb.Tests.Advice;

/// <summary>A station that was left unproven must not make useless changes look good.</summary>
public class TrialCacheTests
{
    private static readonly TrialLimits Unlimited = new(new Budget(TimeSpan.FromDays(1), 1, 1 << 30, CancellationToken.None), TimeSpan.FromDays(1));

    [Fact]
    public void A_better_schedule_and_bound_from_a_changed_table_go_back_to_the_station()
    {
        // One after another the tasks take 12, but the cobot's 10 alone sets the makespan, with or without the arc.
        Problem problem = Tables.Parse("task,operator,cobot,predecessors\n1,1,,\n2,1,,1\n3,,10,");
        SolveResult poor = Judge.WithSchedule(new SolveResult(problem) { LowerBound = 6 },
            [new ScheduledTask("1", ["operator"], 0, 1), new ScheduledTask("2", ["operator"], 1, 2), new ScheduledTask("3", ["cobot"], 2, 12)]);
        var trials = new TrialCache(poor, [new RemovePrecedence("1", "2")], Shortcuts.All);
        trials.Solve([0], Unlimited);
        Assert.Equal((10, 10, false), (trials[[]].Makespan, trials[[]].Bound, trials.Pays([0])));
        Assert.Empty(Checker.Check(problem, trials[[]].Schedule));
    }

    [Fact]
    public void A_schedule_is_retimed_for_the_table_with_its_arcs_back() => Seeds.Each(200, new RandomStation(2, 9).Make, problem =>
    {
        SolveResult freed = Solver.Solve(Change.Apply(problem, RemovePrecedence.All(problem)), new SolveOptions { Threads = 1, TimeLimit = TimeSpan.MaxValue });
        Assert.Empty(Checker.Check(problem, Trial.Retime(new Instance(problem), freed.Schedule)!.ToSchedule()));
    });
}
