namespace Calb.Documents;

/// <summary>Chooses the column of ids. It is the one that the predecessors refer to, whatever its header; failing that, the best by its header.</summary>
internal sealed class IdChoice
{
    private const int MostReferences = 500;
    private const int MostCandidates = 40;

    /// <summary>The rank of a header that says "id" and no more. Two columns of this rank or above can be rivals.</summary>
    private const int PlainIdRank = 3;

    private readonly Table table;

    /// <summary>The columns whose headers suggest ids.</summary>
    private readonly List<Column> named;

    /// <summary>Those of them that are sure enough, the best first.</summary>
    private readonly List<Column> ranked;

    public IdChoice(Table table)
    {
        this.table = table;
        named = table.All(Role.Id);
        ranked = named.FindAll(column => column.Certainty >= Certainty.Clean || (column.Certainty == Certainty.Known && table.Cells(column).Count > 0));
        if (ranked.Count > 1)
            ranked = [.. ranked.OrderByDescending(Rank)];
    }

    public void Choose()
    {
        Column? id = ranked.FirstOrDefault();
        if (id is not { Certainty: Certainty.Given } && !(id is { Certainty: Certainty.Clean } && named.Count == 1 && IsPlainlyIds(id)))
            id = Referred();
        foreach (Column column in named)
        {
            bool isName = column != id && table.One(Role.Name) is null && column.Certainty > Certainty.Loose && table.IsWordy(column);
            column.Role = isName ? Role.Name : Role.Ignored;
        }

        List<Column> equals = named.FindAll(column => column.Certainty >= Certainty.Clean && column.Certainty == id?.Certainty);
        if (equals.Count > 1)
            table.Fault(id, $"two columns could be the task's id. {Choice(equals.Select(column => column with { Header = "" }))}");
        id?.Role = Role.Id;

        // People often leave the corner above the descriptions empty.
        if (table.One(Role.Name) is null && (id is null || !table.IsWordy(id)) && table.Columns.Find(IsUnheadedName) is { } name)
            name.Role = Role.Name;
    }

    private bool IsPlainlyIds(Column column) =>
        table.IsExact || (!table.IsWordy(column) && !table.Columns.Exists(other => other.Role is Role.Ignored or Role.Station or Role.Name && IsCode(other)));

    /// <summary>Whether it is codes that could be ids too.</summary>
    private bool IsCode(Column column) => table.Cells(column).Count == table.Rows.Count && !table.IsWordy(column) && table.IsDistinct(column);

    private bool IsUnheadedName(Column column) =>
        column is { Role: Role.Ignored, Header: "", Certainty: < Certainty.Given, Index: < 3 }
        && 2 * table.Cells(column).Count > table.Rows.Count && table.IsWordy(column);

    private int Rank(Column column)
    {
        bool isClean = column.Certainty == Certainty.Clean;
        bool saysTask = isClean || column.Meaning.Has(Meaning.Task);
        bool saysId = column.Meaning.Has(Meaning.Id) && !column.Meaning.Has(Meaning.Sequence);
        if (column.Certainty == Certainty.Given)
            return 9;
        if (!isClean && MostlyRepeats(column))
            return 0;
        if (table.IsWordy(column))
            return 1;
        if (saysTask)
            return saysId || isClean ? 5 : 4;
        return saysId ? PlainIdRank : 2;
    }

    private bool MostlyRepeats(Column column) => table.Cells(column) is var cells && 2 * cells.DistinctBy(cell => cell.Text).Count() <= cells.Count;

    /// <summary>The best column by its header, unless it explains under half of the references and another explains more.</summary>
    private Column? Referred()
    {
        List<string> lists = References();
        Column? best = ranked.FirstOrDefault();
        if (lists.Count == 0)
            return WithoutReferences();
        int most = best is null ? 0 : Explained(lists, best);
        if (2 * most >= lists.Count)
        {
            RefuseRival(best!, lists, most);
            return best;
        }

        // Times, and numbers under a header that says what they are, could match by chance.
        IEnumerable<Column> others = table.Columns.Where(column => column.Role is Role.Ignored or Role.Station or Role.Name or Role.Category
            && column.Certainty < Certainty.Given && !column.Meaning.Has(Meaning.Time | Meaning.Other) && !MostlyRepeats(column));
        foreach (Column other in ranked.Skip(1).Concat(named.Except(ranked)).Concat(others).Take(MostCandidates))
        {
            if (Explained(lists, other) is var count && count > most && 2 * count >= lists.Count)
                (best, most) = (other, count);
        }

        bool byRow = most == 0 && (best is null || table.IsWordy(best))
            && 2 * Explained(lists, Enumerable.Range(1, table.Rows.Count).Select(number => Text.Number(number))) >= lists.Count;
        return byRow ? null : best;
    }

    /// <summary>Descriptions and rates may repeat, and then they are not ids.</summary>
    private Column? WithoutReferences()
    {
        bool IsUnfit(Column column) => column.Certainty < Certainty.Clean && !table.IsDistinct(column)
            && (table.IsWordy(column) || (table.One(Role.Performer) is null && MostlyRepeats(column)) || IsFractions(column));
        if (ranked.Find(column => !IsUnfit(column)) is { } best && (best == ranked[0] || !table.IsWordy(ranked[0])))
            return best;
        Column? first = table.Columns.Find(column => table.Cells(column).Count > 0);
        bool isUnnamed = first is { Certainty: < Certainty.Clean } and ({ Role: Role.Id } or { Role: Role.Ignored, Header: "" });
        return isUnnamed && table.IsDistinct(first!) && 2 * table.Cells(first!).Count > table.Rows.Count ? first : null;
    }

    private bool IsFractions(Column column) => table.Rows.Exists(row => table.Amount(row, column) is > 0 and < 1);

    /// <summary>The cells that refer to tasks, here or on a sheet of arcs.</summary>
    private List<string> References()
    {
        IEnumerable<Cell> elsewhere = table.Log.Account.Sheets.Where(sheet => sheet.Sheet != table.Grid.Sheet && !sheet.IsHidden)
            .SelectMany(ArcTable.References);
        List<Column> links = table.Columns.FindAll(column => column.Role is Role.Predecessors or Role.Successors);
        return [.. (links.Count > 0 ? links.SelectMany(table.Cells) : elsewhere)
            .Select(cell => cell.Text).Where(text => text.Length < 1000 && text != "0" && !Marks.IsNone(text)).Take(MostReferences)];
    }

    private int Explained(List<string> lists, Column column) => Explained(lists, table.Cells(column).Select(cell => cell.Text));

    private int Explained(List<string> lists, IEnumerable<string> ids)
    {
        var parser = new IdList(new ReadLog("", table.Log.Options), new KnownIds([.. ids.Take(2 * ProblemLimits.Tasks)], []));
        return lists.Count(text => new List<string>() is var unknown && parser.Parse(text, unknown).Count > 0 && unknown.Count == 0);
    }

    /// <summary>Two columns that explain the references equally well, and differently, leave them in doubt.</summary>
    private void RefuseRival(Column best, List<string> lists, int explained)
    {
        bool Differs(int row, Column other) => table.TextAt(row, other) is { Length: > 0 } text && text != table.TextAt(row, best)
            && lists.Exists(list => Folding.Words(list).Contains(text));
        Column? rival = ranked.Find(other => other != best && Rank(other) >= PlainIdRank && Explained(lists, other) >= explained
            && table.Rows.Exists(row => Differs(row, other)));
        if (rival is not null)
            table.Fault(rival, $"the predecessors could refer to {best.Title} or to {rival.Title}. {Choice([best, rival])}");
    }

    private string Choice(IEnumerable<Column> columns) =>
        table.Log.Propose("Choose with", columns.Select(column => Proposal.ForColumn(column, "task")), "Choose with --column task=HEADER.");
}
