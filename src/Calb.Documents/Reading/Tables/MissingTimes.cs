namespace Calb.Documents;

/// <summary>What to do with a table in which no header says "time".</summary>
internal sealed class MissingTimes(Table table)
{
    private const int RowsShown = 3;
    private const int CellsShown = 8;

    /// <summary>A column under one of these words holds something else, however well it would read as times.</summary>
    private const Meaning NoTimes = Meaning.Other | Meaning.Harmless | Meaning.Quantity | Meaning.Id | Meaning.Sequence | Meaning.Station
        | Meaning.Start | Meaning.End | Meaning.Predecessor | Meaning.Successor | Meaning.Rating | Meaning.Allowance | Meaning.Share;

    /// <summary>Takes a bare list of numbers for the times. Anything else is refused, with the columns that were found to work.</summary>
    public void FindOrRefuse()
    {
        List<Column> filled = table.Columns.FindAll(column => table.Cells(column).Count > 0);
        if (!table.HasHeader && filled is [{ Certainty: < Certainty.Given } only] && table.Cells(only).TrueForAll(TimeText.Resembles))
        {
            only.Role = Role.Time;
            table.Log.Note("this is a bare list of numbers, and each was read as one task's time.");
            return;
        }

        IEnumerable<Proposal> proposals = filled.Where(MayHoldTimes).OrderByDescending(Likelihood).Select(column => Proposal.ForColumn(column, "operator"));
        string lead = table.HasHeader ? "Call it operator or cobot, or name it with" : "Add one, or name the columns by letter, as with";
        table.Fault(null, $"{Lack()} {table.Log.Propose(lead, proposals, NotUnderstood())}");
        table.Log.StopIfFaulty();
    }

    private string Lack()
    {
        if (!table.HasHeader)
            return "the table has no header, such as task,operator,cobot,predecessors.";
        string why = table.All(Role.Capability) is { Count: > 0 } flags ? $" The cells of {Table.Titles(flags)} say who can do a task, not how long it takes."
            : table.Columns.Find(column => column.IsRate) is { } rate ? $" {rate.Title} is a rate, and calb needs the time for one piece." : "";
        return $"no column of times was found among the headers {Table.Titles(table.Columns.Where(column => column.Header.Length > 0))}.{why}";
    }

    private string NotUnderstood()
    {
        Grid grid = table.Grid;
        string Seen(int row) => $"{grid.Address(row, null)}: "
            + string.Join(" | ", Enumerable.Range(0, Math.Min(grid.Width(row), CellsShown)).Select(column => Text.Quote(grid[row, column].Text)));
        IEnumerable<int> first = Enumerable.Range(0, grid.RowCount).Where(row => row >= table.HeaderRow && grid.FilledCount(row) > 0).Take(RowsShown);
        return $"The layout is not understood, and it is no benchmark format that calb knows. This is what was seen, in {string.Join("; ", first.Select(Seen))}. "
            + "Give the table a column operator with each task's time, or say where the table is with --rows.";
    }

    private bool MayHoldTimes(Column column)
    {
        bool isFree = column.Role == Role.Ignored ? column.Certainty < Certainty.Given : column is { Role: Role.Id, Certainty: < Certainty.Clean };
        if (!isFree || column.IsRate || column.Meaning.Has(NoTimes) || !table.IsNumeric(column))
            return false;
        List<Cell> cells = table.Cells(column);
        bool isFlags = cells.Count > 2 && 4 * cells.Count(cell => Marks.Flag(cell.Text) is not null) > 3 * cells.Count;
        return !isFlags && !ColumnValues.CountsUp(table, column) && !ColumnValues.ListsTasks(table, column);
    }

    /// <summary>Times are there for every task, and differ from each other more than counts and codes do.</summary>
    private int Likelihood(Column column) => table.Cells(column).Count + table.Cells(column).DistinctBy(cell => cell.Text).Count();
}
