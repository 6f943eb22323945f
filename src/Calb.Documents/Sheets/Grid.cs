namespace Calb.Documents;

internal enum CellKind : byte
{
    Text,

    /// <summary>A workbook's number. Its text has a decimal point.</summary>
    Number,

    /// <summary>A workbook's time cell. Its text is h:mm:ss, with any fraction.</summary>
    Clock,

    /// <summary>A time cell that shows only hours and minutes, as one does when somebody types 1:30. Its text is h:mm.</summary>
    ShortClock,
    Date,

    /// <summary>A formula that failed, or has no stored value.</summary>
    Error,
}

/// <summary>One cell, without the space round it.</summary>
/// <param name="Text">What it holds. Never null.</param>
/// <param name="Kind">What a workbook says it is.</param>
/// <param name="IsMerged">Whether it only repeats the cell above, with which it is merged.</param>
internal sealed record Cell(string Text, CellKind Kind = CellKind.Text, bool IsMerged = false)
{
    public static Cell Empty { get; } = new("");

    /// <summary>The unit that a workbook's number format shows beside the number.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether a workbook shows the number as a percentage. The text is the fraction: 0.15 for 15%.</summary>
    public bool IsPercent { get; init; }

    public bool IsEmpty => Text.Length == 0;

    /// <summary>Whether it has a value of its own.</summary>
    public bool IsFilled => Text.Length > 0 && !IsMerged;

    /// <summary>Takes off the space and the invisible marks that come with pasted text.</summary>
    public static ReadOnlySpan<char> Tidy(ReadOnlySpan<char> text) => text.Trim().Trim("\uFEFF\u200B\u200E\u200F").Trim();
}

internal sealed record Spot(int Row, int Column);

/// <summary>The cells of one sheet or one text table. Rows and columns count from 0, and whatever lies outside is empty.</summary>
internal sealed class Grid(string file, string? sheet, List<Cell[]> rows)
{
    /// <summary>The sheet's name, or null for text.</summary>
    public string? Sheet => sheet;

    public bool IsHidden { get; init; }

    public IReadOnlyList<int> HiddenRows { get; init; } = [];

    /// <summary>The cells whose text is struck through.</summary>
    public IReadOnlyList<Spot> Struck { get; init; } = [];

    /// <summary>For each cell that is merged across columns, the cell to its right.</summary>
    public IReadOnlyList<Spot> Covered { get; init; } = [];

    /// <summary>What separates the cells of a text table.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether rows and columns are swapped against the file, for a table whose tasks run across.</summary>
    public bool IsTurned { get; private init; }

    public int RowCount => rows.Count;

    public int ColumnCount { get; } = Widest(rows);

    public Cell this[int row, int column] => (uint)row < (uint)rows.Count && (uint)column < (uint)rows[row].Length ? rows[row][column] : Cell.Empty;

    public int Width(int row) => (uint)row < (uint)rows.Count ? rows[row].Length : 0;

    public int FilledCount(int row)
    {
        int count = 0;
        for (int column = 0; column < Width(row); column++)
            count += rows[row][column].IsFilled ? 1 : 0;
        return count;
    }

    /// <summary>The first value in a row, by which messages call it.</summary>
    public string Label(int row) => Array.Find(rows[row], cell => cell.IsFilled)?.Text ?? "";

    public Grid Turned() =>
        new(file, sheet, [.. Enumerable.Range(0, ColumnCount).Select(column =>
            Enumerable.Range(0, RowCount).Select(row => this[row, column] with { IsMerged = false }).ToArray())])
        {
            IsTurned = true,
            IsHidden = IsHidden,
            Separator = Separator,
        };

    /// <summary>Text as one column, with a cell for each line.</summary>
    public static Grid OfLines(string file, string text) =>
        new(file, null, [.. text.ReplaceLineEndings("\n").Split('\n').Select(line => new[] { new Cell(Cell.Tidy(line).ToString()) })]);

    /// <summary>The same grid with the other rows emptied, so that every cell keeps its address.</summary>
    public Grid Only(Func<int, bool> isKept) => new(file, sheet, [.. rows.Select((cells, row) => isKept(row) ? cells : [])])
    {
        IsHidden = IsHidden,
        HiddenRows = HiddenRows,
        Struck = Struck,
        Covered = Covered,
        Separator = Separator,
    };

    public static string Letter(int column) => column < 26 ? ((char)('A' + column)).ToString() : Letter((column / 26) - 1) + Letter(column % 26);

    /// <summary>The column that up to three letters name, or null.</summary>
    public static int? ColumnOf(string letters) =>
        letters.Length is > 0 and <= 3 && letters.All(char.IsAsciiLetter)
            ? letters.Aggregate(0, (column, letter) => (column * 26) + (char.ToUpperInvariant(letter) - 'A') + 1) - 1 : null;

    /// <summary>The file, the sheet and the cell.</summary>
    public string Place(int? row, int? column) =>
        $"{file}{(sheet is null ? "" : $", sheet {sheet}")}{(row is null && column is null ? "" : $", {Address(row, column)}")}";

    /// <summary>A cell, a row or a column as the person sees it in the file.</summary>
    public string Address(int? row, int? column) => (IsTurned ? (column, row) : (row, column)) switch
    {
        ({ } down, { } across) => sheet is null ? $"row {Text.Number(down + 1)}, column {Letter(across)}" : $"{Letter(across)}{Text.Number(down + 1)}",
        ({ } down, null) => $"row {Text.Number(down + 1)}",
        (null, { } across) => $"column {Letter(across)}",
        _ => "",
    };

    public static int Widest(List<Cell[]> rows)
    {
        int widest = 0;
        foreach (Cell[] row in rows)
            widest = Math.Max(widest, row.Length);
        return widest;
    }
}
