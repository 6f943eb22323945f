namespace Calb.Documents;

/// <summary>The header of a task table: the row, or the two rows, whose words are best understood.</summary>
/// <param name="Grid">The cells.</param>
/// <param name="Row">Its last row; -1 for a table without a header, whose columns the options name.</param>
/// <param name="Columns">Every column of the grid.</param>
internal sealed record Header(Grid Grid, int Row, List<Column> Columns)
{
    private const int CellsTried = 3_000;
    private const int RowsSampled = 40;

    /// <summary>Points for each different thing that the columns hold, and for having times.</summary>
    public int Score => Columns.Where(column => column.Role != Role.Ignored).GroupBy(column => column.RoleWord)
        .Sum(role => role.Max(column => column.Certainty == Certainty.Given ? 5 : column.Certainty == Certainty.Loose || column.Header.Length < 2 ? 1 : 2))
        + (HasTimes ? 3 : 0);

    /// <summary>Whether some time column has a time under it.</summary>
    public bool HasTimes => Columns.Exists(column => column.Role == Role.Time && FirstTime(Grid, column.Index, Row + 1) is not null);

    /// <summary>Whether some header is wholly understood.</summary>
    private bool HasKnownColumn => Columns.Exists(column => column is { Role: not Role.Ignored, Certainty: > Certainty.Loose, Header.Length: > 1 });

    /// <summary>The best header, however poor; null when the grid is empty.</summary>
    public static Header? Find(Grid grid, ReadOptions options)
    {
        (Header? best, int most) = (null, -1);
        int? firstData = null;
        for (int row = 0, tried = 0; row < grid.RowCount && tried < Math.Min(100, 3 + (CellsTried / Math.Max(1, grid.ColumnCount))); row++)
        {
            if (grid.FilledCount(row) == 0)
                continue;

            // A row that starts with a number and has more is data, and so is one under a good header.
            tried++;
            if (best is not null && CountTimes(grid, row) is var times && times > 0 && (most >= 7 || 2 * times > grid.FilledCount(row))
                && !HasHeaderWord(grid, row, most))
                continue;
            Header header = Of(grid, row, options);
            if (header.IsClean() && !header.CountsUp(row + 1) && (CountTimes(grid, row + 1) > 0 || row + 1 == grid.RowCount) && (tried == 1 || grid.FilledCount(row - 1) == 0))
                return header.WithPositions(options);
            if (header.IsData())
            {
                // A lone number above a wider table is the count of its tasks.
                if (firstData is null && (grid.FilledCount(row) > 1 || IsOneColumn(grid)))
                    firstData = row;
                continue;
            }

            header = header.WithSecondRow(options);
            int score = header.Score;
            if (score > most || (score == 0 && most == 0 && best is not null && grid.FilledCount(best.Row) == 1))
                (best, most) = (header, score);
        }

        if (firstData is { } data && best?.Heads(data) != true)
            return Headless(grid, data).WithPositions(options);
        return best is null ? null : (most < 4 ? AboveFirstTime(grid, options) ?? best : best).WithPositions(options);
    }

    /// <summary>Whether the row could head a table: its words are understood, or it has several and no number.</summary>
    public static bool MayBeAt(Grid grid, int row, ReadOptions options) =>
        Of(grid, row, options) is var header && (header.HasTimes || (grid.FilledCount(row) > 1 && CountTimes(grid, row) == 0));

    /// <summary>A header whose roles follow from the file's format, except where the options say otherwise.</summary>
    public static Header Fixed(Grid grid, int row, List<Column> columns, ReadOptions options) =>
        new Header(grid, row, columns.ConvertAll(column => Given(column, options))).WithPositions(options);

    /// <summary>The column that a key of <see cref="ReadOptions.Columns"/> names by its header.</summary>
    public static bool Names(string key, string header) =>
        header.Length > 0 && (key == header || (Folding.Key(key) is { Length: > 0 } folded
            && key.Contains('+', StringComparison.Ordinal) == header.Contains('+', StringComparison.Ordinal) && folded == Folding.Key(header)));

    /// <summary>The column that such a key names by its letter, or as #1, #2 and so on.</summary>
    public static int? PositionOf(string key) =>
        int.TryParse(key.TrimStart('#'), System.Globalization.NumberStyles.None, null, out int number) ? number - 1 : Grid.ColumnOf(key);

    private static Header Of(Grid grid, int row, ReadOptions options)
    {
        bool initials = HasInitials(grid, row);
        List<Column> columns = [];
        for (int column = 0; column < grid.ColumnCount; column++)
            columns.Add(Given(HeaderMatcher.Match(column, OneLine(grid[row, column].Text), initials), options));

        // Beside "Operator max", "Operator min" is not in minutes.
        foreach (Column least in columns.FindAll(column => column is { Unit: "min", Certainty: < Certainty.Given }))
        {
            string twin = least.Header.Replace("min", "max", StringComparison.OrdinalIgnoreCase);
            if (columns.Exists(other => other != least && other.Header.Equals(twin, StringComparison.OrdinalIgnoreCase)))
                columns[least.Index] = least with { Unit = null, Role = least.Meaning == Meaning.Unit ? Role.Ignored : least.Role };
        }

        return new Header(grid, row, columns);
    }

    private static Column Given(Column column, ReadOptions options)
    {
        foreach ((string key, string role) in options.Columns)
        {
            if (Names(key, column.Header))
                return Given(column, role);
        }

        return column;
    }

    private static Column Given(Column column, string role) => column.Given(role) ?? column.Given("ignore")!;

    /// <summary>A table that starts with its first task.</summary>
    private static Header Headless(Grid grid, int firstRow) =>
        new(grid, firstRow - 1, [.. Enumerable.Range(0, grid.ColumnCount).Select(column => new Column(column, ""))]);

    private static bool IsOneColumn(Grid grid) => Enumerable.Range(0, grid.RowCount).All(row => grid.FilledCount(row) <= 1);

    private static bool IsWord(Cell cell) => cell.IsFilled && !Marks.IsBlank(cell.Text);

    private static string OneLine(string text) =>
        text.HasAny("\r\n\t\u00A0") ? string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) : text;

    private static bool HasInitials(Grid grid, int row)
    {
        for (int column = 0; column < grid.Width(row); column++)
        {
            if (grid[row, column].Text is { Length: < 20 } text && ResourceKey.OfClean(text) is null && text.AsSpan().ContainsAny('r', 'R')
                && Folding.Words(text).Exists(word => word is "r" or "R"))
                return true;
        }

        return false;
    }

    private static int CountTimes(Grid grid, int row)
    {
        int count = 0;
        for (int column = 0; column < grid.Width(row); column++)
            count += TimeText.Resembles(grid[row, column]) ? 1 : 0;
        return count;
    }

    /// <summary>A header can have numbers too: those of a time study's observations, or a matrix's ids.</summary>
    private static bool HasHeaderWord(Grid grid, int row, int bestScore) =>
        bestScore < 7 && Enumerable.Range(0, grid.Width(row)).Any(column =>
            !Marks.HasDigit(grid[row, column].Text) && HeaderMatcher.Match(column, grid[row, column].Text).Role == Role.Time);

    private static int? FirstTime(Grid grid, int column, int from)
    {
        for (int row = from, seen = 0; row < grid.RowCount && seen < RowsSampled; row++)
        {
            if (TimeText.Resembles(grid[row, column]))
                return row;
            seen += grid[row, column].IsEmpty ? 0 : 1;
        }

        return null;
    }

    /// <summary>Where no header is understood but the options give a time column by its letter, the table starts at that column's first time.</summary>
    private static Header? AboveFirstTime(Grid grid, ReadOptions options)
    {
        foreach ((string key, string role) in options.Columns)
        {
            if (Given(new Column(0, ""), role).Role == Role.Time && PositionOf(key) is { } column && FirstTime(grid, column, 0) is { } row)
            {
                // The first tasks may lack a time, and a row of numbers is no header.
                while (grid.FilledCount(row - 1) > 1 && Of(grid, row - 1, options).IsData())
                    row--;
                return Of(grid, row - 1, options);
            }
        }

        return null;
    }

    /// <summary>Whether this is a task's row: it has numbers where the next row has, or mostly numbers, and no header's word.</summary>
    private bool IsData()
    {
        int numbers = CountTimes(Grid, Row);
        if (numbers == 0 || HasKnownColumn || HasTimes)
            return false;
        List<int> below = [.. Enumerable.Range(0, Grid.Width(Row + 1)).Where(column => TimeText.Resembles(Grid[Row + 1, column]))];
        bool isLikeNext = below.Count > 0 && below.TrueForAll(column => !IsWord(Grid[Row, column]) || TimeText.Resembles(Grid[Row, column]));
        return isLikeNext || 2 * numbers > Grid.FilledCount(Row);
    }

    /// <summary>Whether this, and not a row of data, is where the table starts. A title is no header.</summary>
    private bool Heads(int dataRow) =>
        HasTimes || (HasKnownColumn && Grid.FilledCount(Row) > 1)
        || (Grid.FilledCount(Row) > 1 ? Row < dataRow || Grid.FilledCount(Row) > Grid.FilledCount(dataRow) : IsOneColumn(Grid));

    /// <summary>Whether the row has nothing but 1, 2, 3 and so on, as under a head such as "Readings".</summary>
    private bool CountsUp(int row)
    {
        List<int> filled = [.. Enumerable.Range(0, Grid.Width(row)).Where(column => Grid[row, column].IsFilled)];
        return filled.Count > 2 && filled[0] > 0 && filled.Index().All(cell =>
            cell.Item == filled[0] + cell.Index && Grid[row, cell.Item].Text == Text.Number(cell.Index + 1));
    }

    private bool IsClean() =>
        Columns.Exists(column => column is { Role: Role.Id, Certainty: Certainty.Clean })
            && Columns.Exists(column => column is { Role: Role.Time, Certainty: Certainty.Clean });

    private Header WithPositions(ReadOptions options)
    {
        foreach ((string key, string role) in options.Columns)
        {
            if (!Columns.Exists(column => Names(key, column.Header)) && PositionOf(key) is { } at && at >= 0 && at < Columns.Count)
                Columns[at] = Given(Columns[at], role);
        }

        return this;
    }

    /// <summary>Joins a row of units or of resources below, or else a row of group heads above, if that is what they are.</summary>
    private Header WithSecondRow(ReadOptions options)
    {
        if (Columns.TrueForAll(column => column.Role == Role.Ignored))
            return this;
        if (CountsUp(Row + 1))
            return Joined(Row, options);
        bool idsBelow = Columns.Exists(column => column.Role is Role.Id or Role.Name && IsWord(Grid[Row + 1, column.Index])
            && HeaderMatcher.Match(0, Grid[Row + 1, column.Index].Text).Role == Role.Ignored);
        bool numbersBelow = Columns.Exists(column => column.Role == Role.Time && TimeText.Resembles(Grid[Row + 1, column.Index]));
        if (!idsBelow && !numbersBelow && IsTier(Row) && IsTier(Row + 1) && Joined(Row, options) is var below && below.Score >= Score)
            return below;
        return IsTier(Row - 1) && CountTimes(Grid, Row - 1) == 0 && Joined(Row - 1, options) is var above && above.Score >= Score ? above : this;
    }

    /// <summary>A title stands alone at the left, and a title block has labels with colons. A row of a header has neither, and mostly known words.</summary>
    private bool IsTier(int row)
    {
        List<Column> cells = [.. Enumerable.Range(0, Grid.Width(row)).Where(column => IsWord(Grid[row, column]) && !TimeText.Resembles(Grid[row, column]))
            .Select(column => HeaderMatcher.Match(column, Grid[row, column].Text, initials: true))];
        int left = Enumerable.Range(0, Grid.ColumnCount).FirstOrDefault(column => !Grid[Row, column].IsEmpty || !Grid[Row + 1, column].IsEmpty);
        return cells.Count > 0 && cells[^1].Index > left && !cells.Exists(cell => cell.Header.EndsWith(':'))
            && 2 * cells.Count(cell => cell.Role != Role.Ignored || cell.Meaning != 0) >= cells.Count;
    }

    private Header Joined(int top, ReadOptions options)
    {
        bool initials = HasInitials(Grid, top + 1) || HasInitials(Grid, top);
        List<Column> columns = [];
        string group = "";
        for (int at = 0; at < Grid.ColumnCount; at++)
        {
            string upper = OneLine(Grid[top, at].Text), lower = IsWord(Grid[top + 1, at]) ? OneLine(Grid[top + 1, at].Text) : "";
            Column alone = HeaderMatcher.Match(at, lower, initials);
            group = lower.Length == 0 ? "" : upper.Length > 0 ? upper : group;

            // A group head spans the columns up to the next, except those whose own header says that they are something else.
            bool ownRole = alone.Role is not (Role.Ignored or Role.Time or Role.Capability or Role.Id or Role.Name)
                || (upper.Length == 0 && alone.Role == Role.Id);
            Column joined = HeaderMatcher.Match(at, $"{(lower.Length == 0 ? upper : group)} {lower}".Trim(), initials);
            bool keepOwn = ownRole || (alone.Role is Role.Id or Role.Name && joined.Role is not (Role.Predecessors or Role.Successors));
            columns.Add(Given(keepOwn ? alone : joined, options));
        }

        return new Header(Grid, top + 1, columns);
    }
}
