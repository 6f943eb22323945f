using Calb.Campaigns.Scoring;
using Calb.Cli;
using Calb.Cli.Display;

namespace Calb.Bench.Lines;

/// <summary>The figures of a run, set by set and class by class.</summary>
internal static class LineSummary
{
    private const int ClassSize = 50;

    /// <summary>False when a line has no plan, or contradicts what is known.</summary>
    public static bool Write(string data, (LineCase Line, Score PassResult)[] rows)
    {
        var summary = new Summary();
        foreach ((LineCase line, Score outcome) in rows)
            summary.Add(line.Set, line.Name, outcome, line.Known);
        SummaryView.Write(new Terminal { Out = Console.Out, Error = Console.Error }, summary);
        return WriteClasses(data, rows) && summary.Contradictions.Count == 0 && summary.All.Unknown == 0;
    }

    /// <summary>The published classes that were solved in full.</summary>
    private static bool WriteClasses(string data, (LineCase Line, Score PassResult)[] rows)
    {
        bool right = true, first = true;
        bool hasCobots = rows.Any(row => row.Line.Set.StartsWith("cobots", StringComparison.Ordinal));
        foreach (string[] published in hasCobots ? LineCases.Rows(Path.Combine(data, "cobot-lines", "published.csv")) : [])
        {
            Score[] own = [.. rows.Where(row => row.Line.Set == $"cobots-{published[0]}"
                && row.Line.Name.EndsWith($"_RF{published[3]}_R{published[2]}_S{published[1]}", StringComparison.Ordinal))
                .Select(row => row.PassResult)];
            if (own.Length < ClassSize)
                continue;
            if (first)
                Console.WriteLine($"{Environment.NewLine}tasks stations cobots flexibility  mean cycle published  mean bound  proven published    mean s");
            (decimal? mean, decimal? bound, decimal best) =
                (own.Average(outcome => outcome.Objective), own.Average(outcome => outcome.Bound), LineCases.Number(published[4]));

            // The published mean is that of real lines, and exact where all of them were proven.
            bool wrong = bound > best || (LineCases.Number(published[5]) == ClassSize && mean < best);
            Console.WriteLine($"{published[0],5} {published[1],8} {published[2],6} {published[3],11} {mean,11:0.00} {best,9:0.00} {bound,11:0.00} "
                + $"{own.Count(outcome => outcome.IsProven),7} {published[5],9} {own.Average(outcome => outcome.Seconds),9:0.000}"
                + $"{(wrong ? "  CONTRADICTION" : mean > best ? "  above" : "")}");
            (right, first) = (right && !wrong, false);
        }

        return right;
    }
}
