using Calb.Balancing;
using Calb.Balancing.Search;
using Calb.Engines;

namespace Calb.Tests.Lines;

/// <summary>Holds the line engines to an optimum that is known.</summary>
internal static class LineProofs
{
    public static readonly SolveOptions Patient =
        new() { TimeLimit = TimeSpan.FromHours(1), Threads = 1, Engine = Engine.Search };

    public static void AssertProves(decimal? best, LineResult result)
    {
        Assert.Equal((result.Line.Figures, best is null ? SolveStatus.Infeasible : SolveStatus.Optimal, best, best),
            (result.Line.Figures, result.Status, result.Objective, result.LowerBound));
        Assert.Equal(best is null, result.Reason is not null);
        Assert.Empty(result.Notes);
    }

    /// <summary>
    /// A first plan or a lucky beam can hide a rule that cuts off the optimum. So each heading must find it with prices
    /// and unaided, and refute the value below it.
    /// </summary>
    public static void AssertEveryPassAgrees(LineProblem problem, decimal? best, LineTechniques techniques) =>
        AssertEveryPassAgrees(new LineInstance(problem), best, techniques);

    /// <inheritdoc cref="AssertEveryPassAgrees(LineProblem, decimal?, LineTechniques)"/>
    public static void AssertEveryPassAgrees(LineInstance line, decimal? best, LineTechniques techniques)
    {
        if (best is null || new Obstacles(line).Plain() is not null)
            return;
        long optimum = line.ToValue(best.Value);
        foreach ((long value, Heading heading, PassResult outcome) in Passes(line, optimum, techniques))
        {
            PassResult expected = value == optimum ? PassResult.Found : PassResult.Refuted;
            Assert.Equal((line.Problem.Figures, heading, techniques, value, expected),
                (line.Problem.Figures, heading, techniques, value, outcome));
        }
    }

    /// <summary>
    /// What a pass that keeps every state makes of the optimum and of the value below it, from each heading.
    /// </summary>
    public static IEnumerable<(long Value, Heading Heading, PassResult PassResult)> Passes(LineInstance line, long optimum,
        LineTechniques techniques)
    {
        var budget = new Budget(Patient, default);
        (LineEnd Front, LineEnd Back) ends = LineEnd.Both(line);
        var memory = new FitMemory(new StationFit(line, ends.Front, budget,
            techniques.HasFlag(LineTechniques.FitPruning)), 1 << 20);
        for (long value = Math.Max(line.Goal == LineGoal.Stations ? 1 : 0, optimum - 1); value <= optimum; value++)
        {
            var question = new Question(line, ends, line.TargetFor(value), null, techniques);
            if (!question.IsRefuted && techniques.HasFlag(LineTechniques.Prices))
            {
                var prices = new PriceSearch(question.Weights);
                prices.Advance(1_000_000_000);
                question = new Question(line, ends, question.Target, prices.Prices,
                    techniques | LineTechniques.Weights);
            }

            foreach (Heading heading in Enum.GetValues<Heading>())
            {
                var plan =
                    new PassPlan(1 << 24, 1L << 40, null) { LeavesWaysOpen = (line.Count + (int)heading) % 3 == 0 };
                yield return (value, heading, question.IsRefuted ? PassResult.Refuted
                    : new Pass(question, new LoadSearch(line, budget), heading, plan).Advance(1L << 50, memory));
            }
        }
    }
}
