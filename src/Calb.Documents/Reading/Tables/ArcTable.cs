namespace Calb.Documents;

/// <summary>Reads precedence that has a table of its own: pairs, a list for each task, or a matrix.</summary>
internal sealed class ArcTable(ProblemDraft draft, ReadLog log)
{
    private const int RowsTried = 20;
    private const string Forms = "Give it the headers from and to, or task and predecessors, with an arc in each row.";

    private readonly KnownIds known = draft.Known();
    private int count;

    public static void ReadFile(string path, ProblemDraft draft, ReadLog log)
    {
        var container = new Container(InputBytes.Of(path), path, log.Options.Encoding);
        var arcs = new ArcTable(draft, log);
        if (container.Content is { } text && DotGraph.IsOne(text))
        {
            arcs.Read(new DotGraph(text, path), path);
            return;
        }

        // One arc on each line may hold a separator, as 1 -> 2 does, or brackets round it.
        if (container.Content is { } lines && arcs.ReadJoinedPairs(Grid.OfLines(path, lines)))
            return;
        List<Grid> sheets = container.Grids(grid => HeaderOf(grid) is null ? 0 : 1).FindAll(sheet => !sheet.IsHidden && sheet.RowCount > 0);
        if (!(sheets is [var only] ? arcs.ReadAny(only) : arcs.ReadSheets(sheets)))
            throw new InputException(path, $"no arcs were found. {Forms}");
    }

    /// <summary>The columns with the earlier and the later ends of the arcs, if the headers name two such.</summary>
    public static (int From, int To)? Ends(List<Column> columns)
    {
        int? Find(Role role, Meaning meaning = 0) =>
            columns.Find(column => column.Role == role || (column.Meaning.Has(meaning)
                && column is { Role: Role.Ignored or Role.Id, Certainty: Certainty.Known } && !column.Meaning.Has(Meaning.Time)))?.Index;
        (int? from, int? to) = (Find(Role.Predecessors, Meaning.From), Find(Role.Successors, Meaning.To));
        int? task = (columns.Find(column => column.Role == Role.Id && column.Index != from && column.Index != to && column.Certainty > Certainty.Loose
            && (column.Certainty == Certainty.Clean || column.Meaning.Has(Meaning.Task)))
            ?? columns.Find(column => column.Role == Role.Id && column.Index != from && column.Index != to))?.Index;
        bool ownTask = task is not null && columns.Exists(column =>
            column.Index == task && (column.Certainty == Certainty.Clean || column.Meaning.Has(Meaning.Task)));
        return (from, to) switch
        {
            ({ } a, not null) when ownTask && Find(Role.Predecessors) == a => (a, task!.Value),
            ({ } a, { } b) when a != b => (a, b),
            ({ } a, null) when task is { } b && Find(Role.Predecessors) is not null => (a, b),
            (null, { } b) when task is { } a && Find(Role.Successors) is not null => (a, b),
            _ => null,
        };
    }

    public static bool StartsAt(Grid grid, int row) => EndsAt(grid, row) is not null;

    public static int? HeaderOf(Grid grid) => FirstRows(grid).Cast<int?>().FirstOrDefault(row => StartsAt(grid, row!.Value));

    /// <summary>The cells that hold the ends of arcs, if the sheet has a header for them.</summary>
    public static IEnumerable<Cell> References(Grid grid) => HeaderOf(grid) is { } header && EndsAt(grid, header) is var (from, to)
        ? Enumerable.Range(header + 1, grid.RowCount - header - 1).SelectMany(row => new[] { grid[row, from], grid[row, to] })
        : [];

    /// <summary>Reads the one sheet that has arcs. False when none has.</summary>
    public bool ReadSheets(List<Grid> sheets)
    {
        bool Named(Grid sheet) => Vocabulary.MeaningOf(Vocabulary.Read(sheet.Sheet ?? "")).Has(Meaning.Predecessor | Meaning.Successor | Meaning.Arcs);
        List<Grid> found = sheets.FindAll(sheet =>
            (HeaderOf(sheet) is not null || Named(sheet) || JoinedPairs.Find(sheet, known) is not null
                || FirstRows(sheet).Any(row => MatrixColumns(sheet, row) is not null))
            && (Named(sheet) || Header.Find(sheet, new ReadOptions()) is not { HasTimes: true }));
        if (found.Count > 1 && found.FindAll(sheet => HeaderOf(sheet) is not null) is [var pairs])
            found = [pairs];
        if (found.Count > 1)
            throw log.Stop($"the sheets {Text.List(found.Select(sheet => Text.Quote(sheet.Sheet!)))} could each hold the arcs. Hide all but one, "
                + "or save that one as a file and give it as --arcs.");
        if (found is [var sheet] && !ReadAny(sheet))
            throw log.Stop(sheet, null, null, $"by its name this sheet holds the precedence, but no arcs were found on it. {Forms} If it has none, hide it.");
        return found.Count == 1;
    }

    public void Read(Grid grid, int headerRow)
    {
        // A running number beside joined pairs is no task, which shows where a task would precede itself.
        (int from, int to) = EndsAt(grid, headerRow)!.Value;
        List<int> rows = [.. Enumerable.Range(headerRow + 1, grid.RowCount - headerRow - 1).Where(row => grid.FilledCount(row) > 0)];
        if (rows.Count > 0 && JoinedPairs.Read(grid[rows[0], from], known)?.Contains(grid[rows[0], to].Text) == true
            && rows.TrueForAll(row => JoinedPairs.Read(grid[row, from], known) is not null))
            ReadJoinedPairs(grid, headerRow, from);
        else
            ReadPairs(grid, headerRow, (from, to));
    }

    /// <summary>Reads the rows under a header. Either end may be a list.</summary>
    public void ReadPairs(Grid grid, int headerRow, (int From, int To) ends)
    {
        IdList before = new(log, known), after = new(log, known);
        int[] rows = [.. Enumerable.Range(headerRow + 1, grid.RowCount - headerRow - 1)
            .Where(row => !grid[row, ends.From].IsEmpty || !grid[row, ends.To].IsEmpty)];
        before.Survey(rows.Select(row => grid[row, ends.From].Text));
        after.Survey(rows.Select(row => grid[row, ends.To].Text));
        bool lists = headerRow >= 0 && new[] { ends.From, ends.To }.Any(column =>
            HeaderMatcher.Match(column, grid[headerRow, column].Text).Role is Role.Predecessors or Role.Successors);
        foreach (int row in rows)
        {
            if (!lists && (grid[row, ends.From].IsEmpty || grid[row, ends.To].IsEmpty))
                log.Fault(grid, row, grid[row, ends.From].IsEmpty ? ends.From : ends.To, "this arc has only one end. Give both tasks, or remove the row.");
            List<string> predecessors = before.Read(grid, row, ends.From, "the arc's start", null);
            foreach (string successor in after.Read(grid, row, ends.To, "the arc's end", null))
                predecessors.ForEach(predecessor => Add(predecessor, successor));
        }

        string Title(int column) => headerRow < 0 || grid[headerRow, column].IsEmpty ? grid.Address(null, column) : Text.Quote(grid[headerRow, column].Text);
        Done(grid.Place(null, null), $"with {Title(ends.From)} before {Title(ends.To)}");
    }

    /// <summary>Reads a column with both ends of an arc in each cell, as in 1;2 or 1 -> 2.</summary>
    public void ReadJoinedPairs(Grid grid, int headerRow, int column)
    {
        for (int row = headerRow + 1; row < grid.RowCount; row++)
        {
            Cell cell = grid[row, column];
            if (JoinedPairs.IsNothing(cell.Text))
                continue;
            if (JoinedPairs.Read(cell, known) is not { } chain)
            {
                log.Fault(grid, row, column, $"{Text.Quote(cell.Text)} is not an arc between two tasks. Write their ids as text, as in 3;7 or 3 -> 7.");
                continue;
            }

            for (int at = 1; at < chain.Count; at++)
                Add(chain[at - 1], chain[at]);
        }

        Done(grid.Place(null, null), "with the earlier task first in each pair");
    }

    /// <summary>Reads a matrix whose header row has every id. False when the row has not.</summary>
    public bool ReadMatrix(Grid grid, int headerRow, int? idColumn)
    {
        if (MatrixColumns(grid, headerRow) is not { } columns)
            return false;
        int labels = idColumn ?? Enumerable.Range(0, columns[0].Column).FirstOrDefault(column => known.Find(grid[headerRow + 1, column].Text) is not null, -1);
        List<(string Row, string Column)> marks = [];
        for (int row = headerRow + 1; row < grid.RowCount; row++)
        {
            if ((labels < 0 ? known.Ids.ElementAtOrDefault(row - headerRow - 1) : known.Find(grid[row, labels].Text)) is not { } id)
                continue;
            foreach ((int column, string other) in columns.Where(column => column.Id != id))
            {
                if (Marks.Flag(grid[row, column].Text) is not { } mark)
                    return false;
                if (mark)
                    marks.Add((id, other));
            }
        }

        // Both conventions are in use. Tasks are listed roughly in working order, so the side of the diagonal with the marks tells which.
        bool rowFirst = 2 * marks.Count(mark => known.Precedes(mark.Row, mark.Column)) >= marks.Count;
        foreach ((string row, string column) in marks)
            Add(rowFirst ? row : column, rowFirst ? column : row);
        Done(grid.Place(null, null), $"as a matrix in which the {(rowFirst ? "row's task comes before the column's" : "column's task comes before the row's")}");
        return true;
    }

    private static IEnumerable<int> FirstRows(Grid grid) => Enumerable.Range(0, grid.RowCount).Where(row => grid.FilledCount(row) > 0).Take(RowsTried);

    private static (int From, int To)? EndsAt(Grid grid, int row) => grid.FilledCount(row) < 2 ? null
        : Ends([.. Enumerable.Range(0, grid.Width(row)).Select(column => HeaderMatcher.Match(column, grid[row, column].Text))]);

    private bool ReadAny(Grid grid)
    {
        if (HeaderOf(grid) is { } header)
        {
            Read(grid, header);
            return true;
        }

        if (FirstRows(grid).Any(row => ReadMatrix(grid, row, null)) || ReadJoinedPairs(grid))
            return true;

        // Without a header, two columns of single ids are pairs in working order.
        int first = FirstRows(grid).First();
        int[] columns = [.. Enumerable.Range(0, grid.ColumnCount).Where(column => grid[first, column].IsFilled)];
        if (columns is not [var from, var to] || known.Find(grid[first, from].Text) is null || known.Find(grid[first, to].Text) is null
            || Enumerable.Range(0, grid.RowCount).Any(row => grid.FilledCount(row) is not (0 or 2)))
            return false;
        ReadPairs(grid, first - 1, (from, to));
        return true;
    }

    /// <summary>Reads a grid that is nothing but one column of joined pairs, under a header or none. False for any other.</summary>
    private bool ReadJoinedPairs(Grid grid)
    {
        if (JoinedPairs.Find(grid, known) is not var (headerRow, column))
            return false;
        ReadJoinedPairs(grid, headerRow, column);
        return true;
    }

    /// <summary>A node is called by a task's id or name, or else has a label that starts with one.</summary>
    private void Read(DotGraph graph, string path)
    {
        string? Named(string? text) => text is null ? null : known.Find(text) ?? (known.ByNames(text) is [var id] ? id : null);
        string TaskOf(string node, int line) =>
            Named(node) ?? Named(graph.Labels.GetValueOrDefault(node)?.Split('\n')[0].Trim())
            ?? throw new InputException($"{path}, line {Text.Number(line)}",
                $"the node {Text.Quote(node)} is not a task. {Spelling.Suggest(node, known.Ids, "Call it by a task's id, or add that task.")}");

        foreach (DotArc arc in graph.Arcs)
            Add(TaskOf(arc.From, arc.Line), TaskOf(arc.To, arc.Line));
        if (count == 0)
            throw new InputException(path, "the graph has no arcs. Write each as in 1 -> 2.");
        Done(path, "a Graphviz graph");
    }

    private List<(int Column, string Id)>? MatrixColumns(Grid grid, int row)
    {
        List<(int Column, string Id)> columns = [];
        for (int column = 0; column < grid.Width(row); column++)
        {
            if (known.Find(grid[row, column].Text) is { } id)
                columns.Add((column, id));
        }

        return columns.Count > 2 && columns.Count == known.Ids.Count && columns.DistinctBy(column => column.Id).Count() == columns.Count ? columns : null;
    }

    private void Add(string predecessor, string successor)
    {
        draft.AddArc(predecessor, draft.IndexOf(successor));
        count++;
    }

    private void Done(string source, string how)
    {
        log.Note($"{Text.Count(count, "arc")} came from {source}, {how}.");
        count = 0;
    }
}
