using System.Globalization;
using Calb.Campaigns.Scoring;

namespace Calb.Cli.Display;

/// <summary>A campaign's figures class by class, and beside what is known.</summary>
internal static class SummaryView
{
    private const int MostContradictions = 20;

    public static void Write(Terminal terminal, Summary summary)
    {
        List<(string Name, Tally Tally)> rows = Rows(summary);
        Figures(rows).Write(terminal, "");
        if (summary.All.Known > 0)
        {
            terminal.Line();
            BesideKnown(rows).Write(terminal, "");
        }

        WriteFailures(terminal, summary.All, summary.Contradictions);
    }

    private static List<(string Name, Tally Tally)> Rows(Summary summary)
    {
        int shared = SharedFolders([.. summary.Classes.Select(pair => pair.Key)]);
        List<(string, Tally)> rows = [.. summary.Classes.Select(pair => (pair.Key[shared..], pair.Value))];
        if (rows.Count != 1)
            rows.Add(("all", summary.All));
        return rows;
    }

    private static TextTable Figures(List<(string Name, Tally Tally)> rows)
    {
        var table = new TextTable("lrrrrrr",
            "class", "instances", "proven", "errors", "mean objective", "mean gap", "mean seconds");
        foreach ((string name, Tally tally) in rows)
        {
            table.Add(name, Text.Number(tally.Instances), Text.Number(tally.Proven), Text.Number(tally.Errors),
                Shown(tally.MeanObjective, "0.00"), Shown(tally.MeanGap, "0.000%"),
                Shown(tally.MeanSeconds, "0.00000"));
        }

        return table;
    }

    private static TextTable BesideKnown(List<(string Name, Tally Tally)> rows)
    {
        var table = new TextTable("lrrrrrr",
            "class", "known", "better", "equal", "worse", "mean excess", "contradictions");
        foreach ((string name, Tally tally) in rows)
        {
            table.Add(name, Text.Number(tally.Known), Text.Number(tally.Better), Text.Number(tally.Equal),
                Text.Number(tally.Worse), Shown(tally.MeanExcess, "+0.000%;-0.000%;0.000%"),
                Text.Number(tally.Contradictions));
        }

        return table;
    }

    private static void WriteFailures(Terminal terminal, Tally all, List<string> contradictions)
    {
        if (all.Infeasible + all.Unknown + contradictions.Count > 0)
            terminal.Line();
        if (all.Infeasible + all.Unknown > 0)
        {
            terminal.Paragraph($"Without a schedule: {Text.Number(all.Infeasible)} proven impossible, "
                + $"{Text.Number(all.Unknown)} out of time.");
        }

        foreach (string contradiction in contradictions.Take(MostContradictions))
            terminal.Line($"Contradiction: {contradiction}", Style.Warning);
        int unlisted = contradictions.Count - MostContradictions;
        if (unlisted > 0)
            terminal.Line($"and {Text.Count(unlisted, "more contradiction")}.", Style.Warning);
    }

    private static string Shown(IFormattable? value, string format) =>
        value?.ToString(format, CultureInfo.InvariantCulture) ?? "";

    /// <summary>The length of the leading folders that all classes have, which a table has no room for.</summary>
    private static int SharedFolders(string[] classes)
    {
        string first = classes.FirstOrDefault("");
        int shared = classes.Select(name => name.AsSpan().CommonPrefixLength(first)).DefaultIfEmpty().Min();
        return first.AsSpan(0, shared).LastIndexOfAny('/', Path.DirectorySeparatorChar) + 1;
    }
}
