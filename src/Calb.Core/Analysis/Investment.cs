using Calb.Engines;
using Calb.Solving;

namespace Calb.Analysis;

/// <summary>The best line for one number of cobots.</summary>
/// <param name="Cobots">The cobots that it may use.</param>
/// <param name="Result">The line.</param>
/// <param name="Gain">The share by which its output is above that with one cobot less. Null when either has no plan.</param>
internal sealed record InvestmentStep(int Cobots, LineResult Result, double? Gain)
{
    /// <summary>The stations that have the cobots, counted from 1.</summary>
    public IReadOnlyList<int> CobotStations => [.. Enumerable.Range(1, Result.Stations.Count).Where(station => Result.Stations[station - 1].HasCobot)];
}

/// <summary>What each further cobot buys on a line with a given number of stations.</summary>
internal static class Investment
{
    /// <summary>The shortest cycle time for 0, 1, 2... cobots, up to the line's number or else one for each station. The steps share the time limit.</summary>
    public static IReadOnlyList<InvestmentStep> Solve(LineProblem line, SolveOptions options, CancellationToken cancellation = default)
    {
        var budget = new Budget(options, cancellation);
        int stations = line.Figures.Stations ?? throw new ArgumentException("The table needs a number of stations.", nameof(line));
        int most = line.CanUseCobots ? Math.Min(line.Figures.Cobots ?? stations, Math.Min(stations, line.Problem.Tasks.Count)) : 0;
        List<LineResult> results = [];
        for (int cobots = 0; cobots <= most && (cobots == 0 || !cancellation.IsCancellationRequested); cobots++)
        {
            // Even a solve without time costs some. A plan with fewer cobots still holds, and the last step's bound will hold for it.
            if (budget.IsSpent && cobots < most && results is [.., { CycleTime: > 0 } before])
            {
                results.Add(Judge.WithBound(before with { Line = line with { Figures = new LineFigures(stations, cobots) } }, 0));
                continue;
            }

            // Starting from the step before, a step is never worse than it, and moves nothing unless that pays.
            var solver = new LineSolver(options with { TimeLimit = budget.Remaining / (most - cobots + 1) }) { Start = results.LastOrDefault()?.Stations };
            results.Add(solver.Run(line with { Figures = new LineFigures(stations, cobots) }, cancellation));
        }

        // What is ruled out with more cobots is ruled out with fewer.
        for (int at = results.Count - 2; at >= 0; at--)
        {
            if (results[at + 1].LowerBound is { } bound && bound > results[at].LowerBound)
                results[at] = Judge.WithBound(results[at], bound);
        }

        results[^1] = results[^1] with { SolveTime = budget.Elapsed };
        return [.. results.Select((result, cobots) =>
            new InvestmentStep(cobots, result, cobots == 0 ? null : Measures.Ratio(results[cobots - 1].CycleTime, result.CycleTime) - 1))];
    }
}
