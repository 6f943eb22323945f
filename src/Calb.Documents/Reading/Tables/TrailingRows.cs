namespace Calb.Documents;

/// <summary>Finds the rows at the end of a table that pass for tasks one by one: a template's unused ids, and scratch work under a gap.</summary>
/// <param name="table">The table, with its columns settled.</param>
/// <param name="dropped">Takes the rows that are left out.</param>
/// <param name="isLinked">Whether a row lists a predecessor or is listed as one, which makes it a task.</param>
internal sealed class TrailingRows(Table table, DroppedRows dropped, Predicate<int> isLinked)
{
    /// <summary>Fewer rows above a gap do not show what a task's row looks like.</summary>
    private const int FewestTasks = 3;

    private readonly Grid grid = table.Grid;
    private readonly Column? id = table.One(Role.Id), name = table.One(Role.Name);

    public void LeaveOut()
    {
        LeaveOutUnusedIds();
        if (table.Log.Options.Rows is null)
            LeaveOutScratch();
    }

    /// <summary>A single last id without a time is more likely a time that was forgotten, unless the other tasks have names.</summary>
    private void LeaveOutUnusedIds()
    {
        List<int> rows = table.Rows;
        int used = rows.FindLastIndex(row => !IsUnusedId(row)) + 1;
        bool othersHaveNames = name is not null && rows[..used].TrueForAll(row => grid[row, name.Index].IsFilled);
        bool hasZeros = rows[used..].Exists(row => grid.FilledCount(row) > 1);
        if (used == 0 || used == rows.Count || (!othersHaveNames && (hasZeros || rows.Count - used < 2)))
            return;
        rows[used..].ForEach(row => dropped.Add(row, isKnown: true));
        rows.RemoveRange(used, rows.Count - used);
    }

    /// <summary>Whether the row has an id and nothing else, but for the zeros and errors of formulas that wait for input.</summary>
    private bool IsUnusedId(int row)
    {
        if (id is null || !grid[row, id.Index].IsFilled || Marks.IsWords(table.TextAt(row, id)))
            return false;
        bool IsIdle(Column column) => column == id || grid[row, column.Index] is { IsEmpty: true } or { Kind: CellKind.Error }
            || table.Amount(row, column) == 0 || column.Role is Role.Rating or Role.Allowance or Role.Frequency;
        return table.Columns.TrueForAll(IsIdle) && !isLinked(row);
    }

    private void LeaveOutScratch()
    {
        List<int> rows = table.Rows;
        int start = Enumerable.Range(1, Math.Max(0, rows.Count - 1)).FirstOrDefault(at => HasGap(rows[at - 1], rows[at]));
        if (start < FewestTasks)
            return;
        List<int> above = rows[..start], below = rows[start..];
        List<Column> usual = table.Columns.FindAll(column => above.TrueForAll(row => grid[row, column.Index].IsFilled));
        int Lacking(int row) => usual.Count(column => grid[row, column.Index].IsEmpty);
        if (below.Exists(row => Lacking(row) == 0 || isLinked(row)))
            return;

        Column? label = usual.Find(column => column == id) ?? usual.Find(column => column == name);
        HashSet<string> labels = [.. above.Select(row => table.TextAt(row, label)), ""];
        string which = below is [var only] ? grid.Address(only, null) : $"{grid.Address(below[0], null)} to {grid.Address(below[^1], null)}";
        if (label is not null && below.TrueForAll(row => labels.Contains(table.TextAt(row, label))))
        {
            rows.RemoveRange(start, below.Count);
            table.Log.Warn($"what stands under a gap in {which} looks like scratch work, and was left out. If those rows are tasks, say so with --rows.");
        }
        else if (below.TrueForAll(row => 2 * Lacking(row) >= usual.Count))
        {
            table.Log.Warn($"what stands under a gap in {which} was read as tasks, though it is unlike the rows above. If it is not, say so with --rows.");
        }
    }

    private bool HasGap(int row, int next) => Enumerable.Range(row + 1, next - row - 1).Any(between => grid.FilledCount(between) == 0);
}
