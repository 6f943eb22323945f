using System.Globalization;

namespace Calb.Documents;

/// <summary>The rows that <see cref="ReadOptions.Rows"/> names. Here they count from 0, as in a <see cref="Grid"/>.</summary>
internal sealed class RowRange
{
    private readonly List<(int First, int Last)> parts = [];

    private RowRange()
    {
    }

    public int First => parts.Min(part => part.First);

    /// <summary>Null unless the text is one or more rows or rising ranges, with commas between them.</summary>
    public static RowRange? Parse(string text)
    {
        var range = new RowRange();
        foreach (string part in text.Split(',', StringSplitOptions.TrimEntries))
        {
            string[] ends = part.Split(["..", "-", ":", "–"], StringSplitOptions.TrimEntries);
            int? first = RowOf(ends[0]);
            int? last = ends is [_, ""] ? int.MaxValue : RowOf(ends[^1]);
            if (ends.Length > 2 || first is null || last is null || last < first)
                return null;
            range.parts.Add((first.Value, last.Value));
        }

        return range;
    }

    public bool Has(int row) => parts.Exists(part => part.First <= row && row <= part.Last);

    private static int? RowOf(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number > 0 ? number - 1 : null;
}
