namespace Calb.Documents;

/// <summary>Finds the one sheet with the task table, and the table in it.</summary>
internal static class SheetChoice
{
    private const int MostRowsToTurn = 40;
    private const int MostRowsAbove = 2_000;

    /// <summary>A single row of fewer numbers could be one task's id, times and predecessor.</summary>
    private const int ShortestBareRow = 5;

    public static Header Find(List<Grid> sheets, ReadLog log)
    {
        List<Grid> allowed = Allowed(sheets, log.Options.Sheet, log);
        List<Header> headers = [.. allowed.Select(grid => HeaderInRows(grid, log.Options)).OfType<Header>()];
        if (headers.Count == 0 && log.Options.Rows is { } rows)
            throw log.Stop($"--rows {rows}: those rows are empty. Give the rows as a spreadsheet numbers them, from 1.");
        if (headers.Count == 0)
            throw log.Stop($"there is no table: every {(sheets[0].Sheet is null ? "cell" : "sheet that was looked at")} is empty. "
                + $"calb new writes a table to start from.{HiddenHint(sheets)}");
        if (headers is [var only] && sheets.Count == 1)
            return only;

        // A summary or a schedule has times as well, but not tasks, or not only their times.
        List<Header> tables = headers.FindAll(header => header.HasTimes);
        Prefer(tables, header => header.Columns.Exists(column => column.Role is Role.Id or Role.Name or Role.Predecessors or Role.Successors));
        Prefer(tables, header => !header.Columns.Exists(column => column.Meaning.Has(Meaning.Start))
            || header.Columns.Exists(column => column.Role == Role.Predecessors));
        Prefer(tables, header => header.Grid.Sheet == FormatNames.TaskSheet
            && sheets.Exists(sheet => sheet.Sheet is FormatNames.GuideSheet or ScheduleReader.Sheet));
        if (tables.Count > 1)
        {
            throw log.Stop($"the sheets {Text.List(tables.Select(table => Text.Quote(table.Grid.Sheet!)))} each hold a task table. "
                + log.Propose("Choose one, as with", tables.Select(table => Proposal.ForSheet(table.Grid.Sheet!)), "Choose one with --sheet."));
        }

        if (tables.Count == 0 && HiddenHint(sheets) is { Length: > 0 } hint && log.Options.Sheet is null)
            log.Fault(null, $"no visible sheet holds a task table.{hint}");
        return tables.Count == 1 ? tables[0] : headers.MaxBy(header => header.Score)!;
    }

    /// <summary>The sheet that is asked for by name or position, or else all the visible ones.</summary>
    public static List<Grid> Allowed(List<Grid> sheets, string? wanted, ReadLog log)
    {
        if (wanted is null || sheets[0].Sheet is null)
            return sheets.FindAll(sheet => !sheet.IsHidden);
        Grid? found = sheets.Find(sheet => sheet.Sheet == wanted)
            ?? sheets.Find(sheet => string.Equals(sheet.Sheet!.Trim(), wanted.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? sheets.Where((_, at) => Text.Number(at + 1) == wanted).FirstOrDefault();
        return found is not null ? [found]
            : throw log.Stop($"--sheet {Text.Quote(wanted)}: there is no such sheet. "
                + $"Choose {Text.List(sheets.Select(sheet => Text.Quote(sheet.Sheet!)), "or")}.");
    }

    /// <summary>The table in the rows that the options name. Its header is the first of them, or the nearest above.</summary>
    private static Header? HeaderInRows(Grid grid, ReadOptions options)
    {
        if (options.Rows is null)
            return HeaderOf(grid, options);
        RowRange range = RowRange.Parse(options.Rows)!;
        Header? within = HeaderOf(grid.Only(range.Has), options);
        if (within is null || within.Columns.Exists(column => column.Header.Length > 0))
            return within;
        int? nearest = Enumerable.Range(0, range.First).Reverse().Take(MostRowsAbove).Cast<int?>()
            .FirstOrDefault(row => Header.MayBeAt(grid, row!.Value, options));

        // The row above that may be the header's first of two.
        return nearest is null ? within : Header.Find(grid.Only(row => range.Has(row) || row == nearest || row == nearest - 1), options);
    }

    /// <summary>Textbooks print the tasks across the page, with the headers down the left.</summary>
    private static Header? HeaderOf(Grid grid, ReadOptions options)
    {
        Header? header = Header.Find(grid, options);
        if (header is { Row: -1, HasTimes: false } && grid is { RowCount: 1, ColumnCount: >= ShortestBareRow })
            return Header.Find(grid.Turned(), options);
        if (header is null || grid.RowCount > MostRowsToTurn || (header.HasTimes && header.Columns.Count(column => column.Role != Role.Ignored) > 1))
            return header;
        if (Header.Find(grid.Turned(), options) is not { HasTimes: true, Score: >= 7 } turned
            || turned.Score <= header.Score || turned.Grid.RowCount <= turned.Row + 3)
            return header;

        // Turned, a row of totals under the stations would pass for a column of times.
        bool hasOnlyTotals = turned.Columns.TrueForAll(column => column.Role != Role.Time || RowLabels.IsTotal(column.Header));
        return hasOnlyTotals || new Staircase(new Table(header, new ReadLog("", options))).IsThere ? header : turned;
    }

    private static void Prefer(List<Header> tables, Predicate<Header> better)
    {
        if (tables.Exists(better))
            tables.RemoveAll(table => !better(table));
    }

    private static string HiddenHint(List<Grid> sheets) =>
        sheets.Find(sheet => sheet.IsHidden && sheet.RowCount > 0) is { } hidden
            ? $" A hidden sheet is read only on request, as with --sheet {Text.Quote(hidden.Sheet!)}." : "";
}
