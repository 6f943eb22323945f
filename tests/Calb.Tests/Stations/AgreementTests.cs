using Calb.Scheduling.Search;
using Calb.Solving;

namespace Calb.Tests.Stations;

/// <summary>A wrong pruning rule still gives valid schedules. Only these comparisons catch it.</summary>
public class AgreementTests
{
    private static readonly SolveOptions OneThread = new() { Threads = 1, TimeLimit = TimeSpan.MaxValue };

    /// <summary>Every technique from the first round, so that stations small enough for brute force meet them all.</summary>
    private static readonly Thresholds Eager = new() { PartitionWidth = 1, Phases = 0, Polish = 0, SideBySide = 40 };

    private static decimal? Proven(SolveResult result)
    {
        Assert.Contains(result.Status, new[] { SolveStatus.Optimal, SolveStatus.Infeasible });
        return result.Makespan;
    }

    private static decimal? Search(Problem problem, Techniques techniques = Techniques.All, Thresholds thresholds = null) =>
        Proven(Solver.Solve(problem, new SearchEngine(techniques) { Thresholds = thresholds ?? Thresholds.Usual }, OneThread, CancellationToken.None));

    private static decimal? CpSat(Problem problem) => Proven(Solver.Solve(problem, OneThread with { Engine = Engine.CpSat }));

    [Theory]
    [InlineData(1, false, 200)]
    [InlineData(2, false, 2000)]
    [InlineData(2, true, 1000)]
    public void The_search_CP_SAT_and_brute_force_agree(int resources, bool rules, int count) =>
        Seeds.Each(count, new RandomStation(1, 7) { Resources = resources, Rules = rules }.Make, problem =>
        {
            decimal? shortest = BruteForce.Makespan(problem);
            Assert.Equal(shortest, Search(problem));
            Assert.Equal(shortest, Search(problem, thresholds: Eager));
            Assert.Equal(shortest, CpSat(problem));
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_search_and_CP_SAT_agree_beyond_brute_force(bool rules) =>
        Seeds.Each(100, new RandomStation(9, 14) { Rules = rules }.Make, problem =>
        {
            decimal? shortest = Search(problem);
            Assert.Equal(shortest, Search(problem, thresholds: Eager));

            // CP-SAT proves nearly all of these at once, but needs minutes for a few.
            SolveResult theirs = Solver.Solve(problem, OneThread with { Engine = Engine.CpSat, TimeLimit = TimeSpan.FromSeconds(0.5) });
            Assert.Equal(shortest is null, theirs.Status == SolveStatus.Infeasible);
            Assert.InRange(shortest ?? 0, theirs.LowerBound ?? 0, theirs.Makespan ?? 0);
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_pruning_rule_changes_the_answer_alone_or_by_its_absence(bool rules) =>
        Seeds.Each(200, new RandomStation(3, 6) { Rules = rules }.Make, problem =>
        {
            decimal? shortest = BruteForce.Makespan(problem);
            foreach (Techniques technique in Enum.GetValues<Techniques>())
            {
                Assert.Equal(shortest, Search(problem, technique, Eager));
                Assert.Equal(shortest, Search(problem, Techniques.All & ~technique, Eager));
            }
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_search_with_CP_SAT_beside_it_agrees_with_the_search_alone(bool rules) =>
        Seeds.Each(60, new RandomStation(10, 18) { Rules = rules }.Make, problem =>
        {
            var engine = new SearchEngine { SecondOpinion = new CpSatOpinion(), Thresholds = new Thresholds { SecondOpinion = 50 } };
            SolveResult one = Solver.Solve(problem, engine, OneThread, CancellationToken.None),
                two = Solver.Solve(problem, engine, OneThread with { Threads = 2 }, CancellationToken.None);
            Assert.Equal(Search(problem), Proven(one));
            Assert.Equal(string.Join('\n', one.Schedule), string.Join('\n', two.Schedule));
        });
}
