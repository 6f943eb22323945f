using Calb.Analysis.Advising;
using Calb.Analysis.Advising.Changes;
using Calb.Balancing;
using Calb.Engines;
using Calb.Engines.OrTools;
using Calb.Scheduling;
using Calb.Scheduling.CpSat;
using Calb.Solving;
using Google.OrTools.Sat;
using static Calb.Tests.Cells.Exhaustive;

namespace Calb.Tests.Stations;

/// <summary>
/// A bound from an outside solver that a plan contradicts is dropped with a note, and leaves no proof behind.
/// </summary>
public class FalseClaimTests
{
    /// <summary>Side by side the two tasks take 4, and one after the other by the operator 6.</summary>
    private static readonly Problem Pair = Tables.Parse("task,operator,cobot\na,3,4\nb,3,4\n");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_claim_falls_whether_it_comes_before_or_after_the_plan(bool isFirst)
    {
        SolveResult result = Solve(Unlimited, (instance, incumbent) =>
        {
            incumbent.RaiseBound(3);
            incumbent.Claim(isFirst ? 6 : 0);
            incumbent.Offer(new Plan(instance, [0, 1], [0, 0]));
            incumbent.Claim(isFirst ? 0 : 6);

            // This one is true, but comes from a solver that has been caught.
            incumbent.Claim(4);
        });
        AssertDropped(result);
    }

    [Fact]
    public void A_claim_that_nothing_contradicts_is_a_proof()
    {
        SolveResult result = Solve(Unlimited, (instance, incumbent) =>
        {
            incumbent.Offer(new Plan(instance, [0, 1], [0, 0]));
            incumbent.Claim(4);
        });
        Assert.Equal((SolveStatus.Optimal, 4, 0), (result.Status, result.LowerBound, result.Notes.Count));
    }

    [Fact]
    public void A_claim_falls_when_the_plan_is_shifted_left() => AssertDropped(Solve(Unlimited, (instance, incumbent) =>
    {
        incumbent.RaiseBound(3);
        incumbent.Offer(new Plan(instance, [0, 1], [0, 2]));
        incumbent.Claim(6);
    }));

    [Fact]
    public void A_claim_falls_when_the_second_goal_finds_a_shorter_plan()
    {
        SolveResult result = Solve(Unlimited with { Prefer = Preference.LeastOperatorWork }, ClaimSerialWork);
        AssertDropped(result);
        Assert.False(result.PreferenceProven);
    }

    [Fact]
    public void A_claim_falls_when_a_schedule_comes_from_elsewhere() =>
        AssertDropped(Judge.WithSchedule(Solve(Unlimited, ClaimSerialWork), Solver.Solve(Pair).Schedule));

    [Fact]
    public void A_false_bound_of_our_own_is_still_a_fault() => Assert.Throws<InvalidOperationException>(() =>
        Solve(Unlimited, (instance, incumbent) =>
        {
            incumbent.Offer(new Plan(instance, [0, 1], [0, 0]));
            incumbent.RaiseBound(5);
        }));

    [Fact]
    public void CP_SAT_calling_a_station_with_a_plan_infeasible_does_not_end_the_run() =>
        AssertDropped(Solve(Unlimited, (instance, incumbent) =>
        {
            incumbent.RaiseBound(3);
            incumbent.Offer(new Plan(instance, [0, 1], [0, 0]));
            var station = new StationModel(instance, 0, 4);
            station.Model.Add(LinearExpr.Sum(station.Starts) >= 3);
            station.Model.Minimize(station.Makespan);
            CpSatRun.Minimise(station.Model, new Budget(Unlimited, default), _ =>
                Assert.Fail("The model has no solution."), incumbent);
        }));

    [Fact]
    public void A_line_that_was_called_impossible_is_given_once_it_is_found()
    {
        var problem = new LineProblem(Pair, new LineFigures(1, 1));
        var line = new LineInstance(problem);
        var incumbent = new LineIncumbent(line);
        incumbent.RaiseBound(3);
        incumbent.Claim(incumbent.Upper);
        Assert.True(incumbent.IsInfeasible);
        incumbent.Offer(new LinePlan(line,
            [new StationPlan(line, [new Move(0, Ways.Operator), new Move(1, Ways.Cobot)])]));
        LineResult result = LineSolver.WithPlan(new LineResult(problem), line, incumbent);
        Assert.Equal((SolveStatus.Feasible, 4, 3), (result.Status, result.Objective, result.LowerBound));
        Assert.Equal([Trust.LostNote], result.Notes);
    }

    [Fact]
    public void A_claim_on_cobots_falls_when_a_needless_one_is_taken_out()
    {
        var problem = new LineProblem(Pair, new LineFigures(1, null, 6));
        var line = new LineInstance(problem);
        var incumbent = new LineIncumbent(line);
        incumbent.Offer(new LinePlan(line,
            [new StationPlan(line, [new Move(0, Ways.Operator), new Move(1, Ways.Cobot)])]));
        incumbent.Claim(1);
        LineResult result = LineSolver.WithPlan(new LineResult(problem), line, incumbent);
        Assert.Equal((0, 0), (result.Objective, result.LowerBound));
        Assert.Equal([Trust.LostNote], result.Notes);
    }

    [Fact]
    public void Advice_that_rested_on_a_false_claim_is_worked_out_again()
    {
        // A third resource would need CP-SAT for its proof, which is no longer believed.
        var options = new AdviceOptions
        {
            Limits = Unlimited with { TimeLimit = TimeSpan.FromDays(1) },
            Kinds = [ChangeKind.SpeedUpCobot, ChangeKind.ShortenTask],
        };
        AdviceResult honest = Advisor.Advise(Pair, options);
        AdviceResult misled = Advisor.Advise(Solve(Unlimited, ClaimSerialWork), options,
            new Budget(options.Limits, default), new Trust());
        Assert.Equal((SolveStatus.Optimal, 4), (misled.Baseline.Status, misled.Baseline.Makespan));
        Assert.Equal(honest.Pieces.Select(piece => piece.Makespan), misled.Pieces.Select(piece => piece.Makespan));
        Assert.Contains(Trust.LostNote, misled.Notes);
    }

    private static void ClaimSerialWork(Instance instance, StationIncumbent incumbent)
    {
        incumbent.RaiseBound(3);
        incumbent.Offer(new Plan(instance, [0, 0], [0, 3]));
        incumbent.Claim(6);
    }

    private static SolveResult Solve(SolveOptions options, Action<Instance, StationIncumbent> run) =>
        Solver.Solve(Pair, new Scripted(run), options, default);

    private static void AssertDropped(SolveResult result)
    {
        Assert.Equal((SolveStatus.Feasible, 4, 3), (result.Status, result.Makespan, result.LowerBound));
        Assert.Equal([Trust.LostNote], result.Notes);
    }

    private sealed class Scripted(Action<Instance, StationIncumbent> run) : IStationEngine
    {
        public RuleSet Honours => RuleSet.Waits | RuleSet.Zones | RuleSet.SameAs;

        public void Run(Instance instance, StationIncumbent incumbent, Budget budget) => run(instance, incumbent);
    }
}
