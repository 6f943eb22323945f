namespace Calb.Documents;

/// <summary>The steps from a header to a draft of the problem: columns, rows, times, tasks and arcs.</summary>
internal static class TableReader
{
    public static ProblemDraft Read(Header header, ReadLog log)
    {
        var table = new Table(header, log);
        (log.Account.Table, log.Account.HeaderRow) = (table.Grid, table.HeaderRow < 0 ? null : table.HeaderRow);
        var resources = new ResourceList(TableSettings.Read(table));
        try
        {
            return Read(table, resources);
        }
        finally
        {
            log.Account.Columns = [.. table.Columns.Where(column => IsThere(table, column))
                .Select(column => new ColumnAccount(column.Index, column.Header, column.RoleWord) { Way = resources.LabelOf(column) })];
        }
    }

    private static bool IsThere(Table table, Column column) => column.Header.Length > 0 || column.Role != Role.Ignored || table.Cells(column).Count > 0;

    private static ProblemDraft Read(Table table, ResourceList resources)
    {
        ReadLog log = table.Log;
        if (table.Rows.Count == 0 && table.One(Role.Time) is not null)
            throw log.Stop(table.Grid, null, null, "there are no tasks under the header. Add a row for each task, with a time.");
        var precedence = new PrecedenceColumns(table);
        precedence.SetSideTableApart();
        var columns = new ColumnChoice(table);
        columns.ByContent();
        new IdChoice(table).Choose();
        var rows = new RowChoice(table);
        rows.Choose();
        columns.Settle();
        log.StopIfFaulty();
        rows.Conclude();
        precedence.TakeOverflow();

        var draft = new ProblemDraft(log);
        new TaskReader(table, resources, rows.Continuations, draft).Read();
        precedence.ReadOtherArcs(draft, rows.ArcsRow);
        List<Column> ignored = table.Columns.FindAll(column => column.Role == Role.Ignored && !precedence.HoldsArcs(column) && IsThere(table, column));
        if (ignored.Count > 0 || table.One(Role.Text) is not null)
        {
            var unused = new UnusedColumns(table, ignored);
            unused.Keep(draft);
            if (log.Faults.Count == 0)
                draft.Leftovers.AddRange(unused.Notes());
        }

        if (table.Grid.IsTurned)
            log.Note("the tasks run across the sheet, with the headers down the left.");
        return draft;
    }
}
