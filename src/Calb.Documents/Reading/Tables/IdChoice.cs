namespace Calb.Documents;

/// <summary>Chooses the column of ids. Among "No.", "Code" and "Operation" it is the one that the predecessors refer to.</summary>
internal static class IdChoice
{
    private const int MostReferences = 500;

    public static void Choose(Table table)
    {
        List<Column> named = table.All(Role.Id);
        List<Column> ranked =
            [.. named.Where(column => column.Certainty > Certainty.Loose && (column.Certainty >= Certainty.Clean || table.Cells(column).Count > 0))
            .OrderByDescending(column => Rank(table, column))];
        Column? id = ranked.FirstOrDefault();
        if (id is not { Certainty: Certainty.Given } && !(id is { Certainty: Certainty.Clean } && named.Count == 1 && (table.IsExact || !IsWordy(table, id))))
            id = Referred(table, ranked, named);
        foreach (Column column in named)
            column.Role = column != id && table.One(Role.Name) is null && column.Certainty > Certainty.Loose && IsWordy(table, column) ? Role.Name
                : Role.Ignored;
        if (named.Count(column => column.Certainty >= Certainty.Clean && column.Certainty == id?.Certainty) > 1)
            table.Fault(id, $"two columns could be the task's id. Choose with {(id! with { Header = "" }).Flag("task")}.");
        id?.Role = Role.Id;
    }

    private static int Rank(Table table, Column column)
    {
        bool task = column.Certainty == Certainty.Clean || column.Meaning.Has(Meaning.Task),
            id = column.Meaning.Has(Meaning.Id) && !column.Meaning.Has(Meaning.Sequence);
        List<Cell> cells = table.Cells(column);
        return column.Certainty == Certainty.Given ? 9
            : column.Certainty < Certainty.Clean && 2 * cells.DistinctBy(cell => cell.Text).Count() <= cells.Count ? 0
            : IsWordy(table, column) ? 1
            : task && (id || column.Certainty == Certainty.Clean) ? 5 : task ? 4 : id ? 3 : 2;
    }

    private static bool IsWordy(Table table, Column column)
    {
        List<Cell> cells = table.Cells(column);
        return 2 * cells.FindAll(cell => cell.Text.Length > 3 && (!Marks.HasDigit(cell.Text) || cell.Text.AsSpan().Count(' ') > 1)).Count > cells.Count;
    }

    /// <summary>The best column by its header, unless it explains under half of the references and another explains more.</summary>
    private static Column? Referred(Table table, List<Column> ranked, List<Column> named)
    {
        IEnumerable<Cell> elsewhere = table.Log.Account.Sheets.Where(sheet => sheet.Sheet != table.Grid.Sheet && !sheet.IsHidden)
            .SelectMany(ArcTable.References);
        List<Column> links = table.Columns.FindAll(column => column.Role is Role.Predecessors or Role.Successors);
        List<string> lists = [.. (links.Count > 0 ? links.SelectMany(table.Cells) : elsewhere)
            .Select(cell => cell.Text).Where(text => text.Length < 1000 && text != "0" && !Marks.IsNone(text)).Take(MostReferences)];
        int Explained(IEnumerable<string> ids)
        {
            var parser = new IdList(new ReadLog("", table.Log.Options), new KnownIds([.. ids.Take(2 * ProblemLimits.Tasks)], []));
            return lists.Count(text => new List<string>() is var unknown && parser.Parse(text, unknown).Count > 0 && unknown.Count == 0);
        }

        int ExplainedBy(Column column) => Explained(table.Cells(column).Select(cell => cell.Text));
        Column? first = table.Columns.Find(column => table.Cells(column).Count > 0);
        Column? unnamed = first is { Role: Role.Ignored or Role.Id, Certainty: < Certainty.Clean } && table.Cells(first) is var cells
            && cells.DistinctBy(cell => cell.Text).Count() == cells.Count && 2 * cells.Count > table.Rows.Count ? first : null;
        Column? best = ranked.FirstOrDefault();
        if (lists.Count == 0)
        {
            // Descriptions may repeat, and then they are not ids.
            bool repeats = best is { Certainty: < Certainty.Clean } && IsWordy(table, best) && table.Cells(best) is var texts
                && texts.DistinctBy(cell => cell.Text).Count() < texts.Count;
            return repeats || best is null ? (unnamed is { Header: "" } or { Role: Role.Id } ? unnamed : null) : best;
        }

        int most = best is null ? 0 : ExplainedBy(best);
        if (2 * most >= lists.Count)
        {
            if (ranked.Find(other => other != best && Rank(table, other) >= 3 && ExplainedBy(other) >= most
                && table.Rows.Exists(row => Differ(row, other))) is { } rival)
                table.Fault(rival,
                    $"the predecessors could refer to {best!.Title} or to {rival.Title}. Choose with {best.Flag("task")} or {rival.Flag("task")}.");
            return best;
        }

        bool Differ(int row, Column other) => table.TextAt(row, other) is var text && text != table.TextAt(row, best) && text.Length > 0
            && lists.Exists(list => Folding.Words(list).Contains(text));
        foreach (Column other in ranked.Skip(1).Concat(named.Except(ranked)).Append(unnamed).Concat(table.All(Role.Name)).OfType<Column>().Take(20))
        {
            if (ExplainedBy(other) is var count && count > most && 2 * count >= lists.Count)
                (best, most) = (other, count);
        }

        bool byRow = most == 0 && (best is null || IsWordy(table, best))
            && 2 * Explained(Enumerable.Range(1, table.Rows.Count).Select(number => Text.Number(number))) >= lists.Count;
        return byRow ? null : best;
    }
}
