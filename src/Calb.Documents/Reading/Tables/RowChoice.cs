namespace Calb.Documents;

/// <summary>
/// Tells the tasks' rows from headings, totals and whatever stands under a table, and notes each row that it leaves out.
/// A row that lists a predecessor, or that another refers to, is always a task.
/// </summary>
internal sealed class RowChoice
{
    private readonly Table table;
    private readonly Grid grid;
    private readonly Column? id, name;
    private readonly List<Column> times, links, used;
    private readonly List<int> tasks = [];
    private readonly DroppedRows dropped;

    /// <summary>The sums of each time column over all the tasks so far, and over those since the last heading or total.</summary>
    private readonly decimal[] sums, groupSums;

    /// <summary>For each time column, whether those sums may be off: a cell has a unit, or a mark that may be for thousands.</summary>
    private readonly bool[] hasOddTimes;

    /// <summary>The letters with which most ids start, which is none for numbers and short codes; null when the ids are words.</summary>
    private readonly string? usualStem;
    private readonly int lastUsual;
    private readonly bool allNamed;
    private HashSet<string>? references;
    private bool afterTotal, inOtherTable;

    public RowChoice(Table table)
    {
        (this.table, grid, id, name) = (table, table.Grid, table.One(Role.Id), table.One(Role.Name));
        (times, used) = (table.All(Role.Time), table.Columns.FindAll(IsUsed));
        links = table.Columns.FindAll(column => column.Role is Role.Predecessors or Role.Successors);
        (sums, groupSums, hasOddTimes) = (new decimal[times.Count], new decimal[times.Count], new bool[times.Count]);
        dropped = new DroppedRows(table);
        List<int> timed = table.Rows.FindAll(HasTime);
        List<int> keyed = id is null ? timed : timed.FindAll(row => table.TextAt(row, id).Length > 0);
        Dictionary<string, int> stems = [];
        foreach (int row in keyed)
        {
            string stem = Stem(table.TextAt(row, id));
            if (2 * (stems[stem] = stems.TryGetValue(stem, out int count) ? count + 1 : 1) > keyed.Count)
                usualStem = stem;
        }

        lastUsual = timed.FindLast(row => !IsUnusual(table.TextAt(row, id)) && table.TextAt(row, id ?? name).Length > 0);
        allNamed = name is not null && timed.TrueForAll(row => table.TextAt(row, name).Length > 0 || row > lastUsual);
    }

    /// <summary>The rows that only continue the lists of the task above, by that task's row.</summary>
    public Dictionary<int, List<int>> Continuations { get; } = [];

    /// <summary>The header of a table of arcs under the tasks, if there is one.</summary>
    public int? ArcsRow { get; private set; }

    public void Choose()
    {
        int previous = table.HeaderRow;
        foreach (int row in table.Rows)
        {
            bool afterGap = row > previous + 1 && tasks.Count > 0;
            previous = row;
            if (IsEmptyIn(used, row))
            {
                dropped.AddEmpty(row);
                continue;
            }

            if (!table.IsExact && IsRuleOrHeader(row))
                continue;
            if (!table.IsExact && !HasTime(row) && tasks.Count > 0 && ArcTable.StartsAt(grid, row))
            {
                ArcsRow = row;
                break;
            }

            if (table.IsExact || IsTask(row, afterGap))
                Accept(row);
            if (tasks.Count > ProblemLimits.Tasks * (table.One(Role.Performer) is null ? 1 : 3))
                throw table.Log.TooManyTasks();
        }

        table.Rows = tasks;
    }

    /// <summary>The second step, when the columns are settled: leaves out the rows that are left over, and says what was left out.</summary>
    public void Conclude()
    {
        if (!table.IsExact)
        {
            List<Column> settled = table.Columns.FindAll(IsUsed);
            if (settled.Count < used.Count)
            {
                tasks.FindAll(row => IsEmptyIn(settled, row)).ForEach(dropped.AddEmpty);
                tasks.RemoveAll(row => IsEmptyIn(settled, row));
            }

            new TrailingRows(table, dropped, row => HasLinks(row) || IsReferred(table.TextAt(row, id))).LeaveOut();
        }

        dropped.Report();
        if (grid.HiddenRows.Count > 0 && grid.HiddenRows.Intersect(tasks).ToList() is { Count: > 0 } hidden)
            table.Log.Warn($"hidden rows were read like the others: {Text.List(hidden.Select(row => grid.Address(row, null)), most: 6)}. "
                + "Delete any that do not belong.");
        string[] struck = [.. grid.Struck.Where(cell => tasks.BinarySearch(cell.Row) >= 0 && used.Exists(column => column.Index == cell.Column))
            .DistinctBy(cell => cell.Row).Select(cell => grid.Address(cell.Row, null))];
        if (struck.Length > 0)
            table.Log.Warn($"cells that are struck through were read like the others, in {Text.List(struck, most: 6)}. Delete what does not belong.");
    }

    private static bool IsUsed(Column column) => column.Role is not (Role.Ignored or Role.Text);

    private static string Stem(string text)
    {
        int length = 0;
        while (length < text.Length && char.IsLetter(text[length]))
            length++;
        return length > 2 || (length > 0 && text[0] >= '\u0370' && !Marks.HasDigit(text) && (length > 1 || text[0] == 'Σ'))
            ? text[..length].ToUpperInvariant() : "";
    }

    private static decimal? Amount(Cell cell) =>
        cell.Text.Length < 20 && decimal.TryParse(cell.Text.Replace(',', '.'), System.Globalization.NumberStyles.AllowDecimalPoint,
            System.Globalization.CultureInfo.InvariantCulture, out decimal value) ? value : null;

    private bool IsEmptyIn(List<Column> columns, int row) => columns.TrueForAll(column => !grid[row, column.Index].IsFilled);

    private bool IsUnusual(string text) => id is not null && usualStem is not null && Stem(text) is { Length: > 0 } stem && stem != usualStem;

    private bool HasTime(int row) => times.Exists(column => grid[row, column.Index] is { IsFilled: true } cell && TimeText.Resembles(cell));

    private bool HasLinks(int row) => links.Exists(column =>
        grid[row, column.Index] is { IsFilled: true, Text: not "0" } cell && (Marks.HasDigit(cell.Text) || !Marks.IsNone(cell.Text)));

    private bool IsReferred(string text)
    {
        references ??= [.. links.SelectMany(table.Cells).SelectMany(cell =>
            cell.Text.Split([',', ';'], StringSplitOptions.TrimEntries).Concat(cell.Text.Split(' ')))];
        return references.Contains(text);
    }

    /// <summary>A row of strokes, as under a Markdown header, or the header again at the top of a printed page.</summary>
    private bool IsRuleOrHeader(int row)
    {
        bool again = !HasTime(row) && times.TrueForAll(column => grid[row, column.Index].Text == grid[table.HeaderRow, column.Index].Text)
            && times.Exists(column => grid[row, column.Index].IsFilled);
        inOtherTable &= !again;
        return again || used.TrueForAll(column => grid[row, column.Index].Text.HasOnly(Marks.Dashes + "=:"));
    }

    private void Accept(int row)
    {
        tasks.Add(row);
        afterTotal = false;
        for (int at = 0; at < times.Count; at++)
        {
            Cell cell = grid[row, times[at].Index];
            decimal amount = Amount(cell) ?? 0;
            hasOddTimes[at] |= amount.Scale == 3 || (amount == 0 && cell.Text.HasAny("123456789"));
            (sums[at], groupSums[at]) = (sums[at] + amount, groupSums[at] + amount);
        }
    }

    private bool IsTask(int row, bool afterGap)
    {
        string key = id is not null && grid[row, id.Index].IsFilled ? table.TextAt(row, id) : "";
        bool timed = HasTime(row), unusual = IsUnusual(key);
        if (id is not null && key.Length == 0 && tasks.Count > 0 && !afterGap)
        {
            if (timed && table.One(Role.Performer) is { } who && grid[row, who.Index].IsFilled)
                return true;
            if (!timed && HasLinks(row) && (name is null || !grid[row, name.Index].IsFilled || grid[row, id.Index].IsMerged))
            {
                Continuations.TryAdd(tasks[^1], []);
                Continuations[tasks[^1]].Add(row);
                table.Log.NoteOnce("continued", $"rows without an id, such as {grid.Address(row, null)}, continue the list of the task above.");
                return false;
            }
        }

        if (timed && IsSummary(row, key))
        {
            dropped.Add(row, isKnown: true);
            return false;
        }

        // The common case, which needs no vocabulary: an id like the others, and a time.
        if (!inOtherTable && timed && key.Length > 0 && Stem(key) == usualStem && (usualStem == "" || Marks.HasDigit(key)) && key[0] != '#'
            && !(row >= lastUsual && name is not null && AddsUp(row)))
            return true;
        if (!inOtherTable && (IsReferred(key) || (HasLinks(row) && (timed || !unusual) && !(key.Length == 0 && IsTotal(row, key, timed)))))
            return true;
        if (!IsOther(row, key, timed, afterGap))
            return true;
        bool isFigure = RowLabels.IsFigure(grid.Label(row)) && !RowLabels.IsFactor(grid.Label(row));
        dropped.Add(row, isKnown: inOtherTable || isFigure || IsTotal(row, key, timed) || IsFooter(row) || HeadsGroup(row, key));
        if (inOtherTable && HasTime(row))
            table.Log.WarnOnce("other table", $"{grid.Address(row, null)} and those like it were taken for another table under the tasks. "
                + "If they are tasks, remove the header above them.");
        Array.Clear(groupSums);
        return false;
    }

    private bool IsOther(int row, string key, bool timed, bool afterGap)
    {
        bool unusual = IsUnusual(key), odd = unusual || key.Length == 0, below = row > lastUsual && tasks.Count > 0;
        string label = grid.Label(row);
        if (inOtherTable || (label[0] == '#' && !timed))
            return true;
        if (IsTotal(row, key, timed))
        {
            // A second total right after the first is of some part, such as the value-adding work.
            if (!afterTotal)
                NoteWrongTotals(row);
            return afterTotal = true;
        }

        if (tasks.Count > 1 && (id is null || usualStem is null || odd) && RowLabels.IsFigure(label))
            return afterTotal = true;
        bool footer = IsFooter(row);
        bool wordsAsIds = id is null || usualStem is null;
        if (wordsAsIds ? footer && (afterGap || afterTotal || (!timed && label.Contains(':', StringComparison.Ordinal)))
            : odd && ((footer && (below || !timed)) || (below && afterTotal)))
            return afterTotal = true;
        if (timed)
        {
            bool aside = unusual && below && afterGap && grid.FilledCount(row) <= 2 && grid.FilledCount(tasks[^1]) > 2;
            return aside && (afterTotal = true);
        }

        // From here on the row has no time, so it is a heading, or else a task that nobody can do.
        if (times.Exists(column => grid[row, column.Index].IsFilled))
        {
            bool words = !times.TrueForAll(column => Marks.IsCannot(grid[row, column.Index].Text));
            return inOtherTable = words && afterGap && unusual && grid.FilledCount(row) > 1 && tasks.Count > 1 && IsAllText(row);
        }

        bool lone = used.Count(column => grid[row, column.Index].IsFilled) == 1;
        return key.Length == 0 || (unusual && (lone || (below && afterGap)))
            || (lone && ((allNamed && (usualStem is null || below || key.Contains(' ', StringComparison.Ordinal)))
            || (usualStem is null && id!.Certainty < Certainty.Clean)))
            || HeadsGroup(row, key);
    }

    private bool IsFooter(int row) =>
        grid.Label(row) is { Length: < 200 } label && (label.EndsWith(':') || Vocabulary.Read(label, Meaning.Footer) is [{ Meaning: not 0 }, ..]);

    /// <summary>In a work breakdown, 2 heads 2.1.</summary>
    private bool HeadsGroup(int row, string key) => key.Length > 0 && table.TextAt(row + 1, id).StartsWith(key + ".", StringComparison.Ordinal);

    /// <summary>In a work breakdown, 2 sums up 2.1 and 2.2, and counting it would count their time twice.</summary>
    private bool IsSummary(int row, string key)
    {
        if (!HeadsGroup(row, key) || HasLinks(row) || IsReferred(key))
            return false;
        List<int> parts = [.. Enumerable.Range(row + 1, 1000).TakeWhile(below => table.TextAt(below, id).StartsWith(key + ".", StringComparison.Ordinal))
            .Where(below => table.TextAt(below, id).LastIndexOf('.') == key.Length)];
        return (parts.Count > 1 || id!.Certainty < Certainty.Clean)
            && times.Exists(column => Amount(grid[row, column.Index]) is > 0 and var amount && amount == parts.Sum(part => Amount(grid[part, column.Index])));
    }

    /// <summary>Whether the row has no digit at all, like the header of another table.</summary>
    private bool IsAllText(int row) => !Enumerable.Range(0, grid.Width(row)).Any(column => Marks.HasDigit(grid[row, column].Text));

    private bool IsTotal(int row, string key, bool timed)
    {
        bool sum = timed && AddsUp(row);
        foreach (string label in new[] { key, table.TextAt(row, name), grid.Label(row) }.Where(label => label.Length is > 0 and < 100))
        {
            List<Word> words = Vocabulary.Read(label, Meaning.InHeader | Meaning.Total);
            if (!Vocabulary.MeaningOf(words).Has(Meaning.Total) && !Vocabulary.Is(label, Meaning.Total))
                continue;
            bool pure = words.TrueForAll(word => word.Meaning != 0), last = row >= table.Rows[^1] - 6;
            if (sum || (id is not null && key.Length == 0) || (IsUnusual(key) && (pure || row > lastUsual))
                || (pure && last && (label == key || id is null) && tasks.Count > 1))
                return true;
        }

        return sum && key.Length == 0 && tasks.Count > 1 && table.TextAt(row, name).Length == 0 && (id is not null || allNamed);
    }

    /// <summary>A total that differs from the sum shows a row that is missing, here or in the sheet's formula.</summary>
    private void NoteWrongTotals(int row)
    {
        for (int at = 0; at < times.Count; at++)
        {
            Column column = times[at];
            if (Amount(grid[row, column.Index]) is { Scale: not 3 } total && total > 0 && !AddsUp(row, at) && !hasOddTimes[at])
            {
                table.Log.NoteOnce("total", $"the total in {grid.Address(row, column.Index)} is {Text.Number(total)}, "
                    + $"but the times above it add up to {Text.Number(sums[at])}.");
            }
        }
    }

    private bool AddsUp(int row)
    {
        for (int at = 0; at < times.Count; at++)
        {
            if (AddsUp(row, at))
                return true;
        }

        return false;
    }

    /// <summary>Whether a time in the row is the sum of those above it, to within the rounding of what a sheet shows.</summary>
    private bool AddsUp(int row, int time) => Amount(grid[row, times[time].Index]) is > 0 and var amount
        && Math.Min(Math.Abs(amount - sums[time]), Math.Abs(amount - groupSums[time])) <= amount / 200;
}
