using Calb.Solving;

namespace Calb.Tests.Lines;

/// <summary>Every engine against brute force, with 0 to 9 decimals and times up to the limit.</summary>
public class FineLineTests
{
    internal static Func<int, Problem> Problems { get; } = FineTimes.Of(Tasks);

    [Fact]
    public void Every_engine_agrees_with_brute_force() =>
        Seeds.Each(100, Problems, problem => AssertAgreement(problem, LineProofs.Patient));

    internal static void AssertAgreement(Problem problem, SolveOptions options)
    {
        foreach (LineProblem line in RandomLine.Questions(problem, placements: problem.Graph.ArcCount % 4 == 1))
        {
            decimal? best = new BruteForceLine(line).Best();
            Assert.All((Engine[])[Engine.Auto, Engine.Search, Engine.CpSat], engine =>
                LineProofs.AssertProves(best, LineSolver.Solve(line, options with { Engine = engine })));
        }
    }

    private static Problem Tasks(int seed) =>
        RandomLine.Problems(new RandomStation(3, 6) { Rules = seed % 7 < 2, Waits = seed % 11 < 3 })(seed);
}
