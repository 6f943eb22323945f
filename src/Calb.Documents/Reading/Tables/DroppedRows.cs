namespace Calb.Documents;

/// <summary>The rows that were left out. One that has a name may be a task, so it gets a warning unless it is known for something else.</summary>
internal sealed class DroppedRows(Table table)
{
    private const int MostListed = 8;

    /// <summary>A longer text is a remark, not a task's name.</summary>
    private const int LongestName = 100;

    private readonly Grid grid = table.Grid;
    private readonly SortedDictionary<int, bool> isKnownByRow = [];

    /// <summary>Adds a row. It is known if it is plainly a total, a footer or a heading.</summary>
    public void Add(int row, bool isKnown) => isKnownByRow[row] = isKnown;

    /// <summary>Adds a row that is empty in every column that is used. Those with nothing but the starter's notes need no mention.</summary>
    public void AddEmpty(int row)
    {
        if (grid.FilledCount(row) > 1 || !ColumnGuide.IsNote(grid.Label(row)))
            Add(row, isKnown: Vocabulary.Read(grid.Label(row), Meaning.Total | Meaning.Footer) is [{ Meaning: not 0 }, ..]);
    }

    public void Report()
    {
        if (isKnownByRow.Count == 0)
            return;
        Column? names = NameColumn();
        ILookup<bool, int> byDoubt = isKnownByRow.ToLookup(row => !row.Value && HasName(row.Key, names), row => row.Key);
        if (byDoubt.Contains(false))
            table.Log.Note($"left out, as not being tasks: {List(byDoubt[false], null)}.");
        if (byDoubt.Contains(true))
        {
            table.Log.Warn($"left out, though they have a name: {List(byDoubt[true], names)}. If one is a task, give it a time and an id like the others. "
                + "Otherwise say with --rows which rows are the table.");
        }
    }

    private Column? NameColumn() => table.One(Role.Name)
        ?? table.Columns.Find(column => column.Role is Role.Id or Role.Ignored && table.Cells(column).Count == table.Rows.Count && table.IsWordy(column));

    private bool HasName(int row, Column? names)
    {
        string name = table.TextAt(row, names);
        return name.Length <= LongestName && name.Any(char.IsLetter) && name[0] != '#' && !IsHeading(row, names!, name);
    }

    /// <summary>A heading stands alone. It is merged across the table, or starts with a word such as "Station", or alone is in capitals.</summary>
    private bool IsHeading(int row, Column names, string name) =>
        grid.FilledCount(row) == 1
        && (grid.Covered.Contains(new Spot(row, names.Index + 1)) || Vocabulary.Read(name, Meaning.Heading) is [{ Meaning: not 0 }, ..] and { Count: < 3 }
            || (IsCapitals(name) && !table.Cells(names).Exists(cell => IsCapitals(cell.Text))));

    private static bool IsCapitals(string text) => text.Any(char.IsUpper) && !text.Any(char.IsLower);

    private string List(IEnumerable<int> rows, Column? names) => Text.List(
        rows.Select(row => $"{grid.Address(row, null)} ({Text.Quote(names is null ? grid.Label(row) : table.TextAt(row, names))})"), most: MostListed);
}
