using Calb.Balancing.Search;
using Calb.Solving;
using static Calb.Tests.Lines.LineProofs;

namespace Calb.Tests.Lines;

/// <summary>Beyond brute force, a line must at least have the same optimum however it is written down.</summary>
public class LineTwinTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Twins_have_the_same_optimum(bool rules) =>
        Seeds.Each(20, RandomLine.Problems(new RandomStation(10, 15) { Rules = rules }), problem =>
            Assert.All(RandomLine.Questions(problem), line => AssertTwins(problem, line.Figures)));

    [Theory]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(128)]
    [InlineData(129)]
    [InlineData(200)]
    public void So_do_twins_with_more_tasks_than_a_word_or_a_signature_has_bits(int count) =>
        Seeds.Each(1, seed => Twins.Band(count, seed), problem =>
        {
            int stations = 1 + (problem.Tasks.Count / 3);
            decimal cycle = AssertTwins(problem, new LineFigures(stations, 3)).Value;
            AssertTwins(problem, new LineFigures(null, 2, cycle + 5));
            AssertTwins(problem, new LineFigures(stations, null, cycle));
        });

    private static decimal? AssertTwins(Problem problem, LineFigures figures)
    {
        LineResult result = LineSolver.Solve(new LineProblem(problem, figures), Patient);
        decimal? best = result.Objective;
        AssertProves(best, result);
        AssertProves(best, LineSolver.Solve(new LineProblem(problem.Reversed(), figures), Patient));
        var shuffled = new LineProblem(problem.Shuffled(), figures);
        AssertProves(best, LineSolver.Solve(shuffled, Patient));
        AssertEveryPassAgrees(shuffled, best, LineTechniques.All & ~LineTechniques.Prices);
        var all = new LineProblem(problem.Reversed().Shuffled().Rescaled(),
            figures with { CycleTime = figures.CycleTime * Twins.Factor });
        AssertProves(all.Goal == LineGoal.CycleTime ? best * Twins.Factor : best, LineSolver.Solve(all, Patient));
        return best;
    }
}
