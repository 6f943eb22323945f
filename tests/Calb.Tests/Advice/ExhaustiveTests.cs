using Calb.Analysis.Advising;
using Calb.Analysis.Advising.Changes;

namespace Calb.Tests.Advice;

/// <summary>A wrong bound only hides advice. These tests solve every set of changes by itself, and compare.</summary>
public class ExhaustiveTests
{
    private static readonly AdviceOptions Unlimited = new() { Limits = new SolveOptions { TimeLimit = TimeSpan.MaxValue, Threads = 1 } };

    private static readonly AdviceOptions SameResources =
        Unlimited with { Kinds = [.. Enum.GetValues<ChangeKind>().Except([ChangeKind.AddCobot, ChangeKind.AddOperator])] };

    private static readonly AdviceOptions Groupable =
        Unlimited with { Kinds = [ChangeKind.RemovePrecedence, ChangeKind.EnableCobot, ChangeKind.LiftPin, ChangeKind.LiftZone] };

    private static decimal? Solved(Problem problem) => Solver.Solve(problem, Unlimited.Limits).Makespan;

    private static List<(string, decimal)> Ranking(AdviceResult result) => [.. result.Pieces.Select(piece => (piece.Code, piece.Makespan))];

    private static IEnumerable<Change[]> Subsets(Change[] changes, int size) =>
        size == 0 ? [[]] : changes.SelectMany((first, at) => Subsets(changes[(at + 1)..], size - 1).Select(rest => (Change[])[first, .. rest]));

    private static void AssertExhaustive(Problem problem, AdviceOptions options, Func<Problem, decimal?> solve)
    {
        Dictionary<string, decimal> solved = [];
        decimal Makespan(IEnumerable<Change> set) =>
            string.Join(',', set.Select(change => change.Code)) is var key && solved.TryGetValue(key, out decimal known)
            ? known : solved[key] = solve(Change.Apply(problem, set)) ?? decimal.MaxValue;
        bool AllNeeded(Change[] set) => set.All(change => Makespan(set) < Makespan(set.Except([change])));
        bool Useless(Change change) => !AllNeeded([change]);

        AdviceResult result = Advisor.Advise(problem, options);
        Assert.True(result.IsComplete);
        Assert.All(result.Coverage, coverage => Assert.Equal(coverage.Total, coverage.Settled));
        Assert.Equal(result.Pieces.Select(piece => piece.Makespan).Order(), result.Pieces.Select(piece => piece.Makespan));
        foreach (AdvicePiece piece in result.Pieces)
        {
            Problem changed = Change.Apply(problem, ChangeCode.Parse(problem, piece.Code));
            Assert.True(piece.Proven && AllNeeded([.. piece.Changes]), piece.Code);
            Assert.Equal(Makespan(piece.Changes), piece.Makespan);
            Assert.Empty(Checker.Check(changed, piece.Schedule));
            Assert.Equal(piece.Makespan, Measures.Makespan(changed, piece.Schedule));
            Assert.Equal(changed.Graph.Parallelism ?? 0, piece.Parallelism ?? 0, 12);
            Assert.Equal(piece.Changes.Count > 1 && piece.Changes.All(Useless), piece.OnlyTogether);
        }

        Change[] all = [.. result.Candidates];
        Assert.Equal(all.Where(change => !Useless(change)).Select(change => change.Code).Order(), result.Pieces.Where(piece => piece.Changes.Count == 1)
            .Select(piece => piece.Code).Order());
        void AssertBest(int size, Func<IReadOnlyList<Change>, bool> belongs) => Assert.Equal(
            Subsets(all, size).Where(set => belongs(set) && AllNeeded(set)).Select(Makespan).Order().Take(CombinationSearch.Kept),
            result.Pieces.Where(piece => piece.Changes.Count == size && belongs(piece.Changes)).Select(piece => piece.Makespan).Take(CombinationSearch.Kept));
        for (int size = 2; size <= options.MostTogether; size++)
        {
            AssertBest(size, set => !set.Any(change => change is AddResource));
            AssertBest(size, set => !set.Any(change => change is AddResource) && set.All(Useless));
        }

        if (options.MostTogether > 1)
            AssertBest(2, set => set.Any(change => change is AddResource) && set.DistinctBy(change => change.Kind).Count() == 2 && set.All(Useless));
        if (result.Curve is not { } curve)
            return;
        decimal At(int percent) => Makespan([new SpeedUpCobot(percent)]);
        Assert.Superset(Enumerable.Range(0, 11).Select(step => step * 10).ToHashSet(), curve.Points.Select(point => point.Percent).ToHashSet());
        Assert.All(curve.Points, point => Assert.Equal((At(point.Percent), true), (point.Makespan, point.Proven)));
        int flat = curve.StopsPayingAt!.Value;
        Assert.Equal(At(100), At(flat));
        Assert.True(flat == 0 || At(flat - 1) > At(flat));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_advice_equals_brute_force_on_every_set_of_up_to_three_changes(bool rules) =>
        Seeds.Each(60, new RandomStation(1, 4) { Rules = rules }.Make, problem => AssertExhaustive(problem, SameResources, BruteForce.Makespan));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_advice_equals_solving_every_set_on_larger_stations(bool rules) =>
        Seeds.Each(12, new RandomStation(6, 9) { Rules = rules }.Make, problem => AssertExhaustive(problem, SameResources, Solved));

    [Fact]
    public void Advice_without_cuts_in_time_equals_solving_every_set() =>
        Seeds.Each(20, new RandomStation(8, 11).Make, problem => AssertExhaustive(problem, Groupable, Solved));

    [Fact]
    public void Ruling_out_groups_keeps_the_ranking_where_nothing_else_prunes() => Seeds.Each(80, new RandomStation(4, 7) { Rules = true }.Make, problem =>
        Assert.Equal(Ranking(Advisor.Advise(problem, Groupable with { Shortcuts = Shortcuts.All & ~Shortcuts.GroupBound })),
            Ranking(Advisor.Advise(problem, Groupable))));

    [Fact]
    public void A_change_that_leaves_nothing_to_add_does_not_hide_the_triples_without_it()
    {
        // The zone holds 20 + 4 x 3. Lifting it gives 20, which nothing improves. Each lifted pin saves 2, so three give 26.
        Problem problem = Tables.Parse("task,operator,cobot,zone,pin\nlong,,20,jig,\na,3,1,jig,operator\nb,3,1,jig,operator\nc,3,1,jig,operator\nd,3,1,jig,operator");
        Assert.Equal([26, 26, 26], Advisor.Advise(problem, Groupable).Pieces.Where(piece => piece.Changes.Count == 3).Select(piece => piece.Makespan));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Added_resources_and_waits_equal_brute_force(int resources) =>
        Seeds.Each(10, new RandomStation(2, 4) { Resources = resources, Rules = true, Waits = true }.Make, problem =>
            AssertExhaustive(problem, Unlimited with { MostTogether = 2 }, BruteForce.Makespan));

    [Fact]
    public void No_shortcut_changes_the_ranking_alone_or_by_its_absence() => Seeds.Each(15, new RandomStation(4, 6) { Rules = true }.Make, problem =>
    {
        List<(string, decimal)> plain = Ranking(Advisor.Advise(problem, SameResources with { Shortcuts = Shortcuts.None }));
        foreach (Shortcuts shortcut in Enum.GetValues<Shortcuts>().Except([Shortcuts.None, Shortcuts.All]))
        {
            Assert.Equal(plain, Ranking(Advisor.Advise(problem, SameResources with { Shortcuts = shortcut })));
            Assert.Equal(plain, Ranking(Advisor.Advise(problem, SameResources with { Shortcuts = Shortcuts.All & ~shortcut })));
        }
    });

    [Fact]
    public void The_ranking_is_the_same_on_any_number_of_threads() => Seeds.Each(20, new RandomStation(7, 10) { Rules = true }.Make, problem =>
        Assert.Equal(Ranking(Advisor.Advise(problem, SameResources)),
            Ranking(Advisor.Advise(problem, SameResources with { Limits = Unlimited.Limits with { Threads = 5 } }))));
}
