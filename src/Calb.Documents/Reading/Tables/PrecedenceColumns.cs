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

        if (side is null && table.Columns.Find(IsJoinedPairs) is { } pairs)
        {
            pairs.Role = Role.Ignored;
            side = (pairs.Index, pairs.Index);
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
                if (rows.Count == 0 || (at >= end && IsShifted(rows[0])) || (at < end && !table.HasHeader) || !rows.TrueForAll(row => RunsOn(row, at)))
                    break;
                next.Role = list.Role;
                log.NoteOnce("overflow", $"the lists in {list.Title} run on into the columns without a header to its right, which were read with it.");
            }
        }

        // In text, a cell beyond the header's last means that a separator inside some cell has pushed the rest of the row along.
        foreach (int row in grid.Separator is null || !table.HasHeader || grid.IsTurned ? [] : table.Rows)
        {
            for (int at = grid.Width(table.HeaderRow); at < grid.Width(row); at++)
            {
                if (grid[row, at].IsEmpty || table.Columns[at].Role != Role.Ignored || table.Columns[at].Certainty == Certainty.Given)
                    continue;
                string? asList = log.Options.DecimalMark is null && log.Faults.Count == 0 ? log.IfSound(Proposal.DecimalPoint) : null;
                table.Fault(row, table.Columns[at], $"{Text.Quote(grid[row, at].Text)} stands beyond the header's last column, "
                    + $"so a {Text.Quote($"{grid.Separator}")} has split a name, a list or a number in this row. "
                    + $"Put that cell in double quotes.{(asList is null ? "" : $" If it is only the last column's list that runs on, give {asList}.")}");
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
        draft.ExpectsArcs = !listed;
        if (lists is [{ Certainty: < Certainty.Clean } only])
            CheckDirection(only, draft);
        if (listed && side is null && rowBelow is null && log.Account.Sheets.Count == 1)
            return;

        var arcs = new ArcTable(draft, log);
        if (side is { } joined && joined.From == joined.To)
            arcs.ReadJoinedPairs(grid, table.HeaderRow, joined.From);
        else if (side is { } ends)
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
        else if (!arcs.ReadSheets(others) && lists.Count == 0)
            RefuseUnknownLists(draft);
    }

    /// <summary>Whether a cell could be one more id after the list to its left, which is not "none".</summary>
    private bool RunsOn(int row, int column)
    {
        string before = grid[row, column - 1].Text, text = grid[row, column].Text;
        bool hasZero = table.All(Role.Id).Exists(id => table.Cells(id).Exists(cell => cell.Text == "0"));
        return grid[row, column - 1].IsFilled && (before != "0" || text == "0" || hasZero) && !Marks.IsBlank(before)
            && (Marks.HasDigit(text) || text.Length < 3);
    }

    /// <summary>Whether every cell is a whole arc. A task's own list never has its own id, nor an arrow.</summary>
    private bool IsJoinedPairs(Column column)
    {
        if (column.Certainty == Certainty.Given || !(column.Role == Role.Predecessors || column.Meaning.Has(Meaning.Arcs))
            || table.One(Role.Id) is not { } id || table.Cells(column) is not [var first, _, ..] || first.Text.Length < 3)
            return false;
        var known = new KnownIds([.. table.Cells(id).Select(cell => cell.Text)], []);
        List<int> rows = table.Rows.FindAll(row => !Marks.IsBlank(table.TextAt(row, column)));
        List<string>? Pair(int row) => JoinedPairs.Read(grid[row, column.Index], known);
        bool IsNoOwnList(int row) => JoinedPairs.HasArrow(grid[row, column.Index]) || Pair(row)!.Contains(table.TextAt(row, id));
        return rows.Count > 1 && rows.TrueForAll(row => Pair(row) is not null) && (column.Role != Role.Predecessors || (Pair(table.Rows[0]) is not null && rows.Exists(IsNoOwnList)));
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
        string doubt = $"if {column.Title} holds the {column.RoleWord}, every task comes before those above it.";
        if (upwards > 1 && column.Certainty == Certainty.Loose)
            table.Fault(column, $"{doubt} {Choice(column, opposite, column.RoleWord!)}");
        else if (upwards > 1)
            log.Warn(log.IfSound(Proposal.ForColumn(column, opposite)) is { } option ? $"{doubt} If it holds the {opposite}, give {option}." : doubt);
    }

    /// <summary>Whether a row that is longer than the header could also be explained by a decimal comma without quotes.</summary>
    private bool IsShifted(int row) =>
        grid.Separator == ',' && grid.Width(row) > grid.Width(table.HeaderRow) && log.Options.DecimalMark != '.'
        && !table.All(Role.Time).Exists(column => table.Cells(column).Exists(cell => cell.Text.Contains('.', StringComparison.Ordinal)))
        && table.All(Role.Time).Exists(column => TimeText.Resembles(grid[row, column.Index]) && TimeText.Resembles(grid[row, column.Index + 1]));

    /// <summary>A column of ids that all lie above their own row, or all below, is precedence under a header that is not known.</summary>
    private void RefuseUnknownLists(ProblemDraft draft)
    {
        KnownIds? known = null;
        foreach (Column column in table.All(Role.Ignored).FindAll(column => column.Certainty < Certainty.Given && !column.Meaning.Has(Meaning.Other)))
        {
            known ??= draft.Known();
            if (ColumnValues.ListRole(table, column, log.Account.TaskRows, known) is { } role)
            {
                string word = (column with { Role = role }).RoleWord!;
                table.Fault(column, $"{column.Title} lists task ids, so it may hold the {word}, but no header says so. {Choice(column, word, "ignore")}");
                return;
            }
        }
    }

    private string Choice(Column column, params string[] roles) =>
        log.Propose("Choose with", roles.Select(role => Proposal.ForColumn(column, role)), "Name its role with --column.");
}
