using Calb.Analysis.Explaining;
using static Calb.Tests.Cells.Exhaustive;

namespace Calb.Tests.Cells;

public class WhyTests
{
    private static Explanation Explain(string table) => Explanation.Of(Solver.Solve(Tables.Parse(table)));

    private static Conflict ConflictOf(Problem problem, decimal? takt = null, decimal? maxStrain = null) =>
        Conflict.Of(Solver.Solve(problem, Unlimited with { MaxStrain = maxStrain }), takt, Unlimited, default);

    [Theory]
    [InlineData("task,operator,cobot,predecessors\na,3,,\nb,,4,a\nc,1,,",
        "Precedence sets the makespan: tasks \"a\" and \"b\" must follow one another, and take all 7.")]
    [InlineData("task,operator,cobot\na,3,\nb,4,\nc,,1", "Load sets the makespan: operator is busy for all 7.")]
    [InlineData("task,operator,cobot,zone\na,3,,jig\nb,,4,jig", "Zone \"jig\" sets the makespan: it is taken for all 7")]
    [InlineData("task,operator,wait\na,3,4", "Task \"a\" alone sets the makespan: it takes all 7, with 4 of waiting.")]
    [InlineData("task,operator,cobot,predecessors\na,3,,\nb,2,,\nc,,2,a b", "or because both need operator.")]
    public void The_summary_names_what_sets_the_makespan(string table, string expected) => Assert.Contains(expected, Explain(table).Summary);

    // The operator does a (0-2), b after the cobot's p (5-6), c after b's wait (9-10) and j with the cobot after its q (14-15).
    [Fact]
    public void Each_idle_gap_has_its_cause()
    {
        Explanation why = Explain("task,operator,cobot,operator+cobot,predecessors,wait\na,2,,,,\np,,5,,,\nb,1,,,a p,3\nc,1,,,b,\nq,,9,,p,\nj,,,1,c,1\nr,,1,,j,");
        Assert.Equal([(2, 5, Cause.Predecessor), (6, 9, Cause.Wait)], why.Gaps.Take(2).Select(gap => (gap.From, gap.To, gap.Cause)));

        Problem problem = Tables.Parse("task,operator,cobot,operator+cobot,zone\na,,2,,z\nb,1,,,z\nc,,3,,\nj,,,1,\nd,1,,,\ne,,4,,");
        ScheduledTask[] schedule =
            [new("a", ["cobot"], 0, 2), new("b", ["operator"], 2, 3), new("c", ["cobot"], 2, 5),
                new("j", ["operator", "cobot"], 5, 6), new("d", ["operator"], 7, 8), new("e", ["cobot"], 6, 10)];
        Assert.Equal(
            ["its next task \"b\" needs zone \"z\", which \"a\" holds", "its next task \"j\" needs cobot, busy with \"c\"",
                "its next task \"d\" is held back by the plan, not by a rule", "it cannot do what remains (\"e\")"],
            new Explanation(problem, schedule).Gaps.Select(gap => gap.Reason));
    }

    [Fact]
    public void The_chain_and_the_gaps_account_for_the_whole_makespan() =>
        Seeds.Each(300, seed => Mixed(1 + (seed % 4), 7).Make(seed), problem =>
        {
            SolveResult result = Solver.Solve(problem, Unlimited);
            if (Explanation.Of(result) is not { } why)
                return;
            decimal time = 0;
            for (int at = 0; at < why.Chain.Count; at++)
            {
                ScheduledTask line = why.Chain[at].Line;
                Assert.Equal(time, line.Start);
                time = line.End + (at + 1 == why.Chain.Count || why.Chain[at + 1].Cause == Cause.Wait ? problem.TaskOf(line).Wait : 0);
            }

            Assert.Equal(result.Makespan, time);
            Assert.NotEmpty(why.Summary);
            Assert.DoesNotContain(why.Gaps, gap => gap.Cause == Cause.Choice);
            Assert.All(problem.Resources, resource => Assert.Equal(
                result.Makespan,
                    Measures.BusyTime(result.Schedule, resource.Name) + why.Gaps.Where(gap => gap.Resource == resource.Name).Sum(gap => gap.To - gap.From)));
        });

    [Fact]
    public void A_conflict_leaves_out_the_rules_that_play_no_part()
    {
        Conflict conflict = ConflictOf(Tables.Parse("task,operator,cobot,same_as,pin\na,1,1,,operator\nb,1,1,a,\nc,,1,b,\nd,1,1,a,\ne,1,1,,cobot"));
        Assert.Equal(["pin a", "same_as b a", "same_as c b"], conflict.Rules.Select(rule => $"{rule.Name} {string.Join(' ', rule.Tasks)}"));
        Assert.Contains("\"c\" by cobot", conflict.Reason);
    }

    [Theory]
    [InlineData("task,operator,cobot,predecessors\na,3,4,\nb,5,4,a", 0, "tasks \"a\" and \"b\" one after another. Even in their fastest ways they take 7")]
    [InlineData("task,operator,cobot\na,3,\nb,4,\nc,1,1", 0, "tasks \"a\" and \"b\" all need operator, for at least 7")]
    [InlineData("task,operator,cobot\na,5,5\nb,5,5\nc,4,4", 0, "however it is shared out, it takes at least 7")]
    [InlineData("task,operator,cobot\na,4,4\nb,4,4\nc,4,4", 0, "at least 8")]
    [InlineData("task,operator,cobot\na,4,4\nb,4,4\nc,3,3", 0, "the solver has proven")]
    [InlineData("task,operator,cobot,zone\na,3,3,jig\nb,4,4,jig\nc,1,1,saw", 1, "all need zone \"jig\", for at least 7")]
    public void A_missed_takt_is_explained_by_the_simplest_bound(string table, int rules, string reason)
    {
        Conflict conflict = ConflictOf(Tables.Parse(table), 6.5m);
        Assert.Equal(rules, conflict.Rules.Count);
        Assert.Contains(reason, conflict.Reason);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Conflicts_are_real_and_minimal_by_brute_force(int resources) =>
        Seeds.Each(150, Mixed(resources, 5).Make, problem =>
        {
            decimal limit = StrainLimit(problem);
            decimal? takt = Makespan(problem, limit) - 0.05m;
            if (takt < 0)
                return;
            bool Possible(IEnumerable<Rule> rules) =>
                Rule.Keep([.. rules], problem, limit) is var kept && Makespan(kept.Problem, kept.MaxStrain) <= (takt ?? decimal.MaxValue);
            Conflict conflict = ConflictOf(problem, takt, limit);
            Assert.True(conflict.IsMinimal);
            Assert.NotEmpty(conflict.Reason);
            Assert.False(Possible(conflict.Rules));
            Assert.All(conflict.Rules, dropped => Assert.True(Possible(conflict.Rules.Where(rule => rule != dropped))));
        });
}
