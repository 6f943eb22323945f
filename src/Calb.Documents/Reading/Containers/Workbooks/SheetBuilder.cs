namespace Calb.Documents;

/// <summary>
/// Gathers one sheet's cells, in any order and from any format, into a grid. Rows and columns count from 0.
/// </summary>
internal sealed class SheetBuilder(WorkbookSize size)
{
    private readonly List<List<Cell>?> rows = [];
    private readonly List<int> hidden = [];
    private readonly List<Spot> struck = [];
    private readonly List<MergedRange> merged = [];

    /// <summary>The rows up to the last that holds something.</summary>
    public int RowCount => rows.Count;

    public Cell this[int row, int column] =>
        (uint)row < rows.Count && rows[row] is { } cells && (uint)column < cells.Count ? cells[column] : Cell.Empty;

    /// <summary>An empty cell takes no room, wherever it lies.</summary>
    /// <exception cref="InputException">The cell lies past the limits.</exception>
    public void Put(int row, int column, Cell cell, bool isStruck = false)
    {
        if (cell.IsEmpty)
            return;
        if (row >= ReadLimits.Rows || column >= ReadLimits.Columns)
            throw Container.TooManyCells(size.File);
        size.AddText(cell.Text);
        size.AddCells(Math.Max(0, row - rows.Count));
        while (rows.Count <= row)
            rows.Add(null);
        rows[row] ??= [];
        List<Cell> cells = rows[row]!;
        size.AddCells(Math.Max(1, column + 1 - cells.Count));
        while (cells.Count <= column)
            cells.Add(Cell.Empty);
        cells[column] = cell;
        if (isStruck)
            struck.Add(new Spot(row, column));
    }

    /// <summary>Marks a row as hidden, once its cells are put. An empty one does not matter.</summary>
    public void Hide(int row)
    {
        if (row < rows.Count && rows[row] is not null)
            hidden.Add(row);
    }

    public void Merge(Spot first, Spot last)
    {
        size.AddCells(1);
        merged.Add(new MergedRange(first, last));
    }

    public Grid ToGrid(string name, bool isHidden)
    {
        List<Spot> covered = [];
        foreach ((Spot first, Spot last) in merged)
        {
            RepeatDown(first, last.Row);
            if (last.Column > first.Column)
                covered.Add(first with { Column = first.Column + 1 });
        }

        return new Grid(size.File, name, rows.ConvertAll(cells => cells?.ToArray() ?? []))
        {
            IsHidden = isHidden,
            HiddenRows = hidden,
            Struck = struck,
            Covered = covered,
        };
    }

    private void RepeatDown(Spot first, int lastRow)
    {
        if (this[first.Row, first.Column] is not { IsEmpty: false } top)
            return;
        Cell repeated = top with { IsMerged = true };
        for (int row = first.Row + 1; row <= lastRow && row < rows.Count; row++)
            Put(row, first.Column, repeated);
    }

    private sealed record MergedRange(Spot First, Spot Last);
}
