namespace Calb.Documents;

/// <summary>Arcs with both ends in one cell: 1;2, (1, 2), 1-2 or 1 -> 2. Arrows may also chain more tasks.</summary>
internal static class JoinedPairs
{
    /// <summary>The pair with which benchmark files end their arcs.</summary>
    private const string ClosingMark = "-1,-1";

    private const int LongestCell = 1000;
    private const int RowsSampled = 50;
    private static readonly string[] Arrows = ["-->", "->", "=>", "→", "⟶", ">"];

    /// <summary>The ids in working order, or null if the cell is something else.</summary>
    public static List<string>? Read(Cell cell, KnownIds known)
    {
        if (cell.Kind != CellKind.Text || cell.Text.Length > LongestCell || known.Has(cell.Text))
            return null;
        string text = cell.Text.TrimEnd(',', ';').Trim('(', ')', '[', ']', '{', '}', '"', ' ');
        List<string?> chain = [.. text.Split(Arrows, StringSplitOptions.TrimEntries).Select(known.Find)];
        if (chain.Count > 1 && !chain.Contains(null))
            return [.. chain.OfType<string>()];
        for (int at = 1; at < text.Length - 1; at++)
        {
            bool separates = IdList.IsSeparator(text[at]) || Marks.Dashes.Contains(text[at], StringComparison.Ordinal);
            if (separates && known.Find(text[..at].Trim()) is { } from && known.Find(text[(at + 1)..].Trim()) is { } to)
                return [from, to];
        }

        return null;
    }

    /// <summary>Whether the text is empty, a comment or the closing mark.</summary>
    public static bool IsNothing(string text) => !text.Any(char.IsLetterOrDigit) || text is ClosingMark or ['#', ' ', ..];

    public static bool HasArrow(Cell cell) => Array.Exists(Arrows, arrow => cell.Text.Contains(arrow, StringComparison.Ordinal));

    /// <summary>The header's row and the column, if the grid has just one column and most of it is pairs.</summary>
    public static (int HeaderRow, int Column)? Find(Grid grid, KnownIds known)
    {
        List<int> rows = [.. Enumerable.Range(0, grid.RowCount).Where(row => grid.FilledCount(row) > 0 && !IsNothing(grid.Label(row))).Take(RowsSampled)];
        if (rows.Count == 0 || rows.Exists(row => grid.FilledCount(row) > 1))
            return null;
        int column = Enumerable.Range(0, grid.ColumnCount).First(at => grid[rows[^1], at].IsFilled);
        List<int> pairs = rows.FindAll(row => Read(grid[row, column], known) is not null);
        if (pairs.Count == 0 || 2 * pairs.Count < rows.Count)
            return null;

        // A header that names the two ends makes a table of it, in which they may stand either way round.
        List<string> above = [.. rows.Where(row => row < pairs[0]).Select(grid.Label)];
        if (above.Exists(header => EndsIn(header) is var (from, to) && (grid.Sheet is null || from > to)))
            return null;
        return (above.Exists(Marks.HasDigit) ? -1 : pairs[0] - 1, column);
    }

    private static (int From, int To)? EndsIn(string header)
    {
        string[] parts = header.Split(header.HasAny(",;|\t") ? [',', ';', '|', '\t'] : [' '], StringSplitOptions.TrimEntries);
        return ArcTable.Ends([.. parts.Select((part, at) => HeaderMatcher.Match(at, part))]);
    }
}
