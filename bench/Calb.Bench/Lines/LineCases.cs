using System.Globalization;
using Calb.Campaigns.Scoring;

namespace Calb.Bench.Lines;

/// <summary>One benchmark line, and the range in which its optimum is known to lie.</summary>
internal sealed record LineCase(string Set, string Name, string Path, LineFigures Figures, KnownRange? Known);

/// <summary>Lists the public sets of lines in a data folder.</summary>
internal static class LineCases
{
    /// <summary>The sets, those that take least time first.</summary>
    public static readonly string[] Sets =
    [
        "cobots-20", "scholl-stations", "cobots-50", "scholl-cycle", "otto-1000", "cobots-100", "few-stations",
        "manual-20", "manual-50", "otto-20", "otto-50", "manual-100", "otto-100",
    ];

    public static IEnumerable<LineCase> Of(string data, string set) => set.Split('-') switch
    {
        ["scholl", "stations"] => Scholl(data, set, "known-stations.csv"),
        ["scholl", "cycle"] => Scholl(data, set, "known-cycle-times.csv"),

        // Single stations' tables on five stations with three cobots: many tasks to a station, and most of them open to the cobot.
        ["few", "stations"] => Directory.EnumerateFiles(Path.Combine(data, "stations", "classic")).Order(StringComparer.Ordinal).Select(path =>
            new LineCase(set, Path.GetFileNameWithoutExtension(path), path, new LineFigures(5, 3), null)),
        ["otto", var size] => Folder(set, Path.Combine(data, "salbp-otto"), size, "known-stations.csv"),
        [var kind, var size] => Folder(set, Path.Combine(data, "cobot-lines"), size, "known.csv").Where(line =>
            line.Name.Contains("_R0_", StringComparison.Ordinal) == (kind == "manual")),
        _ => throw new ArgumentException($"{set} is not a set.", nameof(set)),
    };

    /// <summary>The rows of a plain CSV file, without its header.</summary>
    public static IEnumerable<string[]> Rows(string path) => File.ReadLines(path).Skip(1).Select(row => row.Split(','));

    public static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<LineCase> Scholl(string data, string set, string list)
    {
        var known = KnownBounds.Read(Path.Combine(data, "salbp-scholl", list));
        return Directory.EnumerateFiles(Path.Combine(data, "salbp-scholl"), "*.IN2").Order(StringComparer.Ordinal)
            .SelectMany(path => known.Of(path).Select(row =>
            new LineCase(set, $"{Path.GetFileName(path)}_{row.Figures.CycleTime ?? row.Figures.Stations}", path, row.Figures, row.Range)));
    }

    private static IEnumerable<LineCase> Folder(string set, string folder, string size, string list)
    {
        var known = KnownBounds.Read(Path.Combine(folder, list));
        return Directory.EnumerateFiles(Path.Combine(folder, $"n{size}")).Order(StringComparer.Ordinal).Select(path =>
            new LineCase(set, Path.GetFileNameWithoutExtension(path), path, new LineFigures(), known.Find(path)));
    }
}
