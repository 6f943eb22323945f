namespace Calb.Documents;

/// <summary>Finds precedence that is not in a plain column of lists. Arcs that are overlooked give a plan that looks right and cannot be followed.</summary>
internal sealed class PrecedenceColumns(Table table)
{
    private readonly Grid grid = table.Grid;
    private readonly ReadLog log = table.Log;

    /// <summary>The columns of a table of arcs that stands beside the tasks.</summary>
    private (int From, int To)? side;

    /// <summary>The tasks whose ids head the columns of a matrix, if one was read.</summary>
    private ProblemDraft? matrix;

    /// <summary>Whether a column without a role was read as a part of a table or a matrix of arcs.</summary>
    public bool HoldsArcs(Column column) => column.Index == side?.From || column.Index == side?.To || matrix?.IndexOf(column.Header) >= 0;

    /// <summary>Two neighbouring columns "From" and "To" are a table of their own, and so is a pair of arc headers after an empty column.</summary>
    public void SetSideTableApart()
    {
        for (int at = 1; at + 1 < table.Columns.Count && side is null; at++)
        {
            (Column first, Column second) = (table.Columns[at], table.Columns[at + 1]);
            bool apart = table.Columns[at - 1].Header.Length == 0 && table.Columns.Take(at).Any(column => column.Role == Role.Time)
                && table.Columns.Take(at).Any(column => column.Role == Role.Id);
            if (first.Certainty == Certainty.Given || second.Certainty == Certainty.Given || first.Header.Length == 0 || second.Header.Length == 0
                || !(apart || (first.Role, second.Role) is (Role.Ignored, Role.Ignored)) || ArcTable.Ends([first, second]) is null
                || table.Cells(first).Count == 0)
                continue;
            if (apart || (!table.Columns.Exists(column => column.Role is Role.Predecessors or Role.Successors) && ArePairs(first, second)))
                (side, first.Role, second.Role) = (ArcTable.Ends([first, second]), Role.Ignored, Role.Ignored);
        }
    }

    /// <summary>A long list often runs on into the columns to its right, which have no header.</summary>
    public void TakeOverflow()
    {
        int end = table.Columns.FindLastIndex(column => column.Header.Length > 0 || column.Role != Role.Ignored) + 1;
        foreach (Column list in table.Columns.FindAll(column => column.Role is Role.Predecessors or Role.Successors))
        {
            for (int at = list.Index + 1; at < table.Columns.Count
                && table.Columns[at] is { Header: "", Role: Role.Ignored, Certainty: not Certainty.Given } next; at++)
            {
                List<int> rows = table.Rows.FindAll(row => grid[row, at].IsFilled);
                if (rows.Count == 0 || (at >= end && IsShifted(rows[0]))
                    || !rows.TrueForAll(row => grid[row, at - 1].IsFilled && (Marks.HasDigit(grid[row, at].Text) || grid[row, at].Text.Length < 3)))
                    break;
                next.Role = list.Role;
                log.NoteOnce("overflow", $"the lists in {list.Title} run on into the columns without a header to its right, which were read with it.");
            }
        }

        // In text, a cell beyond the header's last means that a separator inside some cell has pushed the rest of the row along.
        foreach (int row in grid.Separator is null || table.HeaderRow < 0 || grid.IsTurned ? [] : table.Rows)
        {
            for (int at = grid.Width(table.HeaderRow); at < grid.Width(row); at++)
            {
                if (grid[row, at].IsEmpty || table.Columns[at].Role != Role.Ignored || table.Columns[at].Certainty == Certainty.Given)
                    continue;
                table.Fault(row, table.Columns[at], $"{Text.Quote(grid[row, at].Text)} stands beyond the header's last column, "
                    + $"so a {Text.Quote($"{grid.Separator}")} has split a name, a list or a number in this row. "
                    + "Put that cell in double quotes. If it is only the last column's list that runs on, give --decimal point.");
                break;
            }
        }

        log.StopIfFaulty();
    }

    /// <summary>Reads arcs beside or under the tasks, or on another sheet. If there are none at all, looks for a column that was not recognised.</summary>
    public void ReadOtherArcs(ProblemDraft draft, int? rowBelow)
    {
        List<Column> lists = table.Columns.FindAll(column => column.Role is Role.Predecessors or Role.Successors);
        bool listed = lists.Exists(column => table.Cells(column).Count > 0);
        draft.HasPrecedence = lists.Count > 0;
        if (lists is [{ Certainty: < Certainty.Clean } only])
            CheckDirection(only, draft);
        if (listed && side is null && rowBelow is null && log.Account.Sheets.Count == 1)
            return;

        var arcs = new ArcTable(draft, log);
        if (side is { } ends)
            arcs.ReadPairs(grid, table.HeaderRow, ends);
        if (rowBelow is { } row)
            arcs.Read(grid, row);
        List<Grid> others = [.. log.Account.Sheets.Where(sheet => sheet != grid && sheet.Sheet != grid.Sheet && !sheet.IsHidden && sheet.RowCount > 0)];
        if (listed || log.Options.ArcsFile is not null)
        {
            foreach (Grid sheet in others.Where(sheet => ArcTable.HeaderOf(sheet) is not null
                && Header.Find(sheet, new ReadOptions()) is not { HasTimes: true }))
                log.Warn($"the arcs on the sheet {Text.Quote(sheet.Sheet!)} were not read, because the tasks have theirs. To add them, "
                    + "give this workbook as --arcs too.");
            return;
        }

        if (side is not null || rowBelow is not null)
            return;
        if (arcs.ReadMatrix(grid, table.HeaderRow, table.One(Role.Id)?.Index))
            matrix = draft;
        else if (!arcs.ReadSheets(others))
            RefuseUnknownLists(draft);
    }

    /// <summary>"From" and "To" may also be readings of a clock, and "Before" and "After" may be each task's own lists.</summary>
    private bool ArePairs(Column first, Column second)
    {
        HashSet<string> ids = [.. table.All(Role.Id).SelectMany(table.Cells).Select(cell => cell.Text)];
        List<int> rows = table.Rows.FindAll(row => grid[row, first.Index].IsFilled || grid[row, second.Index].IsFilled);
        return 4 * rows.Count(row => ids.Contains(table.TextAt(row, first)) && ids.Contains(table.TextAt(row, second))) >= 3 * rows.Count;
    }

    /// <summary>
    /// Headers such as "Must precede" can be meant either way. Tasks are listed roughly in working order, so arcs that all run upwards are suspect.
    /// </summary>
    private void CheckDirection(Column column, ProblemDraft draft)
    {
        var parser = new IdList(new ReadLog("", log.Options), draft.Known());
        int upwards = 0;
        foreach ((int task, int row) in log.Account.TaskRows.Index())
        {
            foreach (string other in parser.Parse(table.TextAt(row, column), []))
            {
                if (draft.IndexOf(other) < task == (column.Role == Role.Predecessors))
                    return;
                upwards++;
            }
        }

        string opposite = column.Role == Role.Predecessors ? "successors" : "predecessors";
        string doubt = $"if {column.Title} holds the {column.RoleWord}, every task comes before those above it. If it holds the {opposite}, "
            + $"give {column.Flag(opposite)}";
        if (upwards > 1 && column.Certainty == Certainty.Loose)
            table.Fault(column, $"{doubt}; otherwise {column.Flag(column.RoleWord!)}.");
        else if (upwards > 1)
            log.Warn($"{doubt}.");
    }

    /// <summary>Whether a row that is longer than the header could also be explained by a decimal comma without quotes.</summary>
    private bool IsShifted(int row) =>
        grid.Separator == ',' && grid.Width(row) > grid.Width(table.HeaderRow) && log.Options.DecimalMark != '.'
        && !table.All(Role.Time).Exists(column => table.Cells(column).Exists(cell => cell.Text.Contains('.', StringComparison.Ordinal)))
        && table.All(Role.Time).Exists(column => TimeText.Resembles(grid[row, column.Index]) && TimeText.Resembles(grid[row, column.Index + 1]));

    /// <summary>A column of ids that all lie above their own row, or all below, is precedence under a header that is not known.</summary>
    private void RefuseUnknownLists(ProblemDraft draft)
    {
        IReadOnlyList<int> rows = log.Account.TaskRows;
        foreach (Column column in draft.HasPrecedence ? []
            : table.Columns.FindAll(column => column is { Role: Role.Ignored, Certainty: < Certainty.Given } && !column.Meaning.Has(Meaning.Other)))
        {
            var parser = new IdList(new ReadLog("", log.Options), draft.Known());
            List<string> unknown = [];
            (int above, int below, int own, int free) = (0, 0, 0, 0);
            for (int task = 0; task < Math.Min(rows.Count, 500) && unknown.Count == 0; task++)
            {
                List<int> others = parser.Parse(table.TextAt(rows[task], column), unknown).ConvertAll(draft.IndexOf);
                (above, below, own, free) = (above + others.Count(other => other < task), below + others.Count(other => other > task),
                    own + others.Count(other => other == task), free + (others.Count == 0 ? 1 : 0));
            }

            if (unknown.Count == 0 && own == 0 && free > 0 && above + below > 1 && 10 * Math.Min(above, below) <= above + below)
            {
                string role = above > below ? "predecessors" : "successors";
                table.Fault(column, $"{column.Title} lists task ids, so it may hold the {role}, but its header does not say so. "
                    + $"Give {column.Flag(role)} or {column.Flag("ignore")}.");
                return;
            }
        }
    }
}
