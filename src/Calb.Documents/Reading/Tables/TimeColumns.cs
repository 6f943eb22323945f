namespace Calb.Documents;

/// <summary>Reads the times and waits of a table, and brings them to one unit.</summary>
internal sealed class TimeColumns
{
    private readonly Table table;
    private readonly ReadLog log;
    private readonly List<Column> columns;
    private readonly NumberReader numbers;
    private readonly TimeText parser;

    /// <summary>By column and then by position in the table's rows. Null is "cannot", or no wait.</summary>
    private readonly TimeValue?[][] values;

    /// <param name="table">The table, with its rows and columns settled.</param>
    /// <param name="statedUnit">The unit in the table's settings, which is only a label.</param>
    public TimeColumns(Table table, string? statedUnit)
    {
        (this.table, log) = (table, table.Log);
        columns = table.Columns.FindAll(column => column.Role is Role.Time or Role.Wait or Role.Walk or Role.Deviation);
        numbers = new NumberReader(log, table.Grid, table.Rows,
            table.Columns.FindAll(column => columns.Contains(column) || column.Role == Role.Strain).ConvertAll(column => column.Index));
        parser = new TimeText(numbers, log);
        values = [.. columns.Select(ReadColumn)];
        Unit = Unify(statedUnit ?? log.Options.Unit);
        for (int at = 0; at < columns.Count; at++)
        {
            Round(at);
            if (columns[at] is { Role: Role.Time, Series: Series.None } && !table.IsExact)
                CheckZeros(at);
        }

        RefuseWideCells();
        WarnOfPlaceholders();
        WarnOfLongMinutes();
    }

    public string? Unit { get; }

    public TimeValue? this[Column column, int position]
    {
        get
        {
            int at = 0;
            while (columns[at].Index != column.Index)
                at++;
            return values[at][position];
        }
    }

    /// <summary>A plain number such as a strain. Nothing is zero.</summary>
    public decimal Number(int row, Column? column)
    {
        if (column is null || table.Grid[row, column.Index] is var cell && Marks.IsNone(cell.Text))
            return 0;
        cell = table.Grid[row, column.Index];
        if (numbers.Read(cell.Text, cell.Kind, out string? broken) is { } number)
            return numbers.Rounded(number, cell.Kind, table.Grid, row, column.Index);
        table.Fault(row, column, $"the {column.RoleWord} {Text.Quote(cell.Text)} {broken}");
        return 0;
    }

    private static bool IsPlaceholder(decimal amount) =>
        amount >= 99 && Text.Number(amount) is var digits && (!digits.AsSpan().ContainsAnyExcept('9', '.') || (amount >= 1000 && digits.TrimEnd('0') == "1"));

    private void RefuseWideCells()
    {
        foreach ((int row, int right) in table.Grid.Covered)
        {
            if (columns.Find(column => column.Index == right) is { Role: Role.Time } covered
                && columns.Find(column => column.Index == right - 1) is { Role: Role.Time } left
                && table.Rows.BinarySearch(row) >= 0 && TimeText.Resembles(table.Grid[row, left.Index]))
            {
                table.Fault(row, left,
                    $"the time {Text.Quote(table.TextAt(row, left))} is merged over {left.Title} and {covered.Title}, so it may be for either "
                    + "or for both together. Write it under each, or in a column operator+cobot.");
            }
        }
    }

    private TimeValue?[] ReadColumn(Column column)
    {
        (Column? units, bool isDotted) = (table.One(Role.Unit), column.IsDottedClock);
        var read = new TimeValue?[table.Rows.Count];
        for (int at = 0; at < read.Length; at++)
        {
            int row = table.Rows[at];
            Cell cell = table.Grid[row, column.Index];
            if (cell.IsEmpty || (cell.Kind == CellKind.Text && !Marks.HasDigit(cell.Text)
                && (column.Role == Role.Time ? Marks.IsCannot(cell.Text) : Marks.IsNone(cell.Text))))
            {
                if (column is { Role: Role.Time, Series: Series.None } && !Marks.IsBlank(cell.Text))
                    log.NoteOnce("cannot", $"{Text.Quote(cell.Text)} and its like, first at {table.Grid.Address(row, column.Index)}, were read as \"cannot\".");
                continue;
            }

            string? unit = cell.Unit ?? column.Unit ?? (table.TextAt(row, units) is { Length: > 0 } word ? Vocabulary.UnitOf(word) : null), broken = null;
            TimeValue? time = cell.Kind == CellKind.Error || cell.IsMerged ? null
                : parser.Read(cell, unit ?? log.Options.Unit, out broken);
            if (time is not null && column.Role == Role.Time
                && time.Amount == (log.Options.Cannot ?? (column.Certainty < Certainty.Clean && column.Crew.Count > 0 ? -1 : null)))
            {
                if (log.Options.Cannot is null)
                    log.NoteOnce("minus", "a time of -1 was read as \"cannot\".");
                continue;
            }

            if (time is not null && isDotted)
                time = parser.AsDottedClock(time, out broken);
            if (time is { Amount: < 0 } && (column.Role == Role.Walk || column.Series != Series.None))
                (time, broken) = (null, "is negative. Write zero or more, or leave the cell empty.");
            if (time is null)
            {
                table.Fault(row, column, cell.Kind == CellKind.Error
                    ? $"the cell holds {cell.Text}. Calculate the workbook in a spreadsheet program and save it, or type the time."
                    : cell.IsMerged ? $"the time {Text.Quote(cell.Text)} is merged over several tasks, so it may be for each or for all together. "
                    + "Give each task its own time."
                    : $"{Text.Quote(cell.Text)} under {column.Title} {broken}");
            }

            // A cell at fault counts as a time, so that its task is not also reported as one that nobody can do.
            read[at] = time is null ? new TimeValue(0) : time.Unit is null && unit is not null ? time with { Unit = unit } : time;
        }

        return read;
    }

    /// <summary>Converts to the unit asked for if that is exact, and otherwise to one in which nothing has to be rounded.</summary>
    private string? Unify(string? asked)
    {
        HashSet<string> stated = [];
        (int Column, int Position)? bare = null;
        for (int at = 0; at < columns.Count; at++)
        {
            for (int position = 0; position < values[at].Length; position++)
            {
                if (values[at][position] is { Unit: { } unit })
                    stated.Add(unit);
                else if (values[at][position] is { Amount: not 0 })
                    bare ??= (at, position);
            }
        }

        if (stated.Count == 0)
            return asked ?? (table.IsExact ? null : UnitInTitle());
        string? assumed = TimeText.Seconds(asked) is not null ? asked : UnitInTitle()
            ?? (stated.Count == 1 && IsSafeToAssume(stated.First(), bare?.Column) ? stated.First() : null);
        if (bare is var (column, first) && (assumed is null || (asked is not null && asked != assumed)))
        {
            table.Fault(table.Rows[first], columns[column],
                $"{Text.Quote(table.TextAt(table.Rows[first], columns[column]))} has no unit, while other times are in {Text.List(stated)}. "
                + "Write its unit in the cell or the header, or give --unit s or --unit min for all the times that state none.");
            return null;
        }

        if (bare is not null)
            stated.Add(assumed!);
        IEnumerable<TimeValue> all = values.SelectMany(times => times).OfType<TimeValue>();
        decimal In(string unit, TimeValue time) => (time.Unit ?? assumed ?? unit) is var own && own == unit ? time.Amount
            : Text.Trim(time.Amount * TimeText.Seconds(own)!.Value / TimeText.Seconds(unit)!.Value);
        string target = TimeText.Seconds(asked) is not null && all.All(time => In(asked!, time).Scale <= 6) ? asked!
            : stated.Count == 1 ? stated.First() : stated.IsSubsetOf(["min", "h", "d"]) ? stated.MinBy(TimeText.Seconds)! : "s";
        if (stated.Count > 1 || !stated.Contains(target))
            log.Note($"times in {Text.List(stated.Where(unit => unit != target))} were converted to {target}.");
        else if (asked is not null && asked != target)
            log.Note($"--unit {asked} was not used: the file gives every time in {target}.");
        foreach (TimeValue?[] times in values)
        {
            for (int position = 0; position < times.Length; position++)
                times[position] = times[position] is { } time ? time with { Amount = In(target, time), Unit = target } : null;
        }

        return target;
    }

    /// <summary>
    /// People mark the exception: "2 min" among bare numbers means that those are not minutes. A header's unit, or seconds, can stand for all.
    /// </summary>
    private bool IsSafeToAssume(string unit, int? bareColumn)
    {
        bool safe = bareColumn is null || columns.Exists(column => column.Role == Role.Time && column.Unit == unit)
            || (unit == "s" && !values.Where((_, at) => columns[at].Role == Role.Wait).Any(waits => Array.Exists(waits, wait => wait?.Unit is not null))
            && !HasClock());
        if (safe && bareColumn is { } at)
            log.Note($"the times in {columns[at].Title} that state no unit were taken to be in {unit}, like the others.");
        return safe;
    }

    /// <summary>A bare number among a workbook's time cells may be one that lost its format, and is then a fraction of a day.</summary>
    private bool HasClock() => columns.Exists(column => table.Cells(column) is var cells && cells.Exists(cell => cell.Kind == CellKind.Clock)
        && cells.Exists(cell => cell.Kind == CellKind.Number
        && (cell.Text.StartsWith("0.0", StringComparison.Ordinal) || cell.Text.Contains('E', StringComparison.Ordinal))));

    /// <summary>Finds a line such as "Times are in seconds" above the table, or at the top of another sheet.</summary>
    private string? UnitInTitle()
    {
        foreach (Grid grid in log.Account.Sheets.Where(sheet => !sheet.IsHidden && (sheet.Sheet == table.Grid.Sheet || sheet.ColumnCount == 1)))
        {
            for (int row = 0; row < Math.Min(grid.Sheet == table.Grid.Sheet && !table.Grid.IsTurned ? table.HeaderRow : grid.RowCount, 20); row++)
            {
                string line = string.Join(' ', Enumerable.Range(0, grid.Width(row)).Select(column => grid[row, column].Text)).Trim();
                List<Word> words = line.Length < 100 && !Marks.HasDigit(line) ? Vocabulary.Read(line) : [];
                if (words.FindAll(word => word.Unit is not null) is [{ Unit: not "d" } unit] && (unit.Text.Length > 2 || unit == words[^1])
                    && Vocabulary.MeaningOf(words) is var meaning && meaning.Has(Meaning.Time | Meaning.UnitColumn)
                    && !meaning.Has(Meaning.Other | Meaning.Overall))
                {
                    log.Note($"the unit is {unit.Unit}, from {Text.Quote(line)}.");
                    return unit.Unit;
                }
            }
        }

        return null;
    }

    private void Round(int column)
    {
        for (int at = 0; at < table.Rows.Count; at++)
        {
            if (values[column][at] is { } time && columns[column].Role != Role.Deviation && (time.Amount.Scale > (log.Options.Round ?? ProblemLimits.DecimalPlaces)))
                values[column][at] = time with
                {
                    Amount = numbers.Rounded(time.Amount, table.Grid[table.Rows[at], columns[column].Index].Kind, table.Grid,
                    table.Rows[at], columns[column].Index)
                };
        }
    }

    /// <summary>A zero beside a real time would win every time, and many people write it for "cannot".</summary>
    private void CheckZeros(int at)
    {
        Column column = columns[at];
        if (column.Certainty == Certainty.Given || !Array.Exists(values[at], time => time is { Amount: 0 }) || log.Faults.Count > 0)
            return;
        List<int> zeros = [.. Enumerable.Range(0, table.Rows.Count).Where(position => values[at][position] is { Amount: 0 }
            && Enumerable.Range(0, columns.Count).Any(other => columns[other].Role == Role.Time && values[other][position] is { Amount: > 0 }))
            .Select(position => table.Rows[position])];
        if (table.All(Role.Capability).Find(can => column.Crew is [var member] && can.Crew[0].Key == member.Key) is { } flags)
            zeros.RemoveAll(row => flags.Allows(table.TextAt(row, flags)) == false);
        if (zeros.Count == 0)
            return;
        string found = $"{column.Title} has 0 for {Text.Count(zeros.Count, "task")} that another way needs time for";
        if ((column.Certainty == Certainty.Clean && !column.Header.Any(char.IsUpper)) || values[at].Contains(null))
            log.Warn($"{found}, first in {table.Grid.Address(zeros[0], null)}. That was read as no time at all. If it means \"cannot\", give --cannot 0.");
        else
            table.Fault(zeros[0], column, $"{found}. That may mean \"cannot\" or no time at all. Give --cannot 0 for the first, "
                + $"or {column.Flag(column.RoleWord!)} for the second.");
    }

    /// <summary>SAM and SMV are minutes by their names, but people also keep seconds under them.</summary>
    private void WarnOfLongMinutes()
    {
        const decimal LongestUsualMinutes = 10;
        foreach (Column column in columns.FindAll(column => column is { Role: Role.Time, Unit: "min" } && !column.Meaning.Has(Meaning.Unit)))
        {
            if (2 * table.Rows.Count(row => table.Amount(row, column) > LongestUsualMinutes) > table.Rows.Count && table.Cells(column)[0].Unit is null)
                log.Warn($"{column.Title} was read as minutes, which makes most tasks very long. If it holds seconds, write (s) after its header.");
        }
    }

    private void WarnOfPlaceholders()
    {
        decimal longest = 0;
        List<(decimal Amount, int Row, Column Column)>? suspects = null;
        for (int at = 0; at < columns.Count; at++)
        {
            for (int position = 0; position < table.Rows.Count && columns[at].Role == Role.Time; position++)
            {
                decimal amount = values[at][position]?.Amount ?? 0;
                if (IsPlaceholder(amount))
                    (suspects ??= []).Add((amount, table.Rows[position], columns[at]));
                else
                    longest = Math.Max(longest, amount);
            }
        }

        if (suspects is null || longest == 0)
            return;
        foreach (var same in suspects.Where(cell => cell.Amount > (cell.Amount >= 9999 ? 2 : 4) * longest).GroupBy(cell => cell.Amount).Take(3))
        {
            log.Warn($"{Text.Number(same.Key)} in {Text.Count(same.Count(), "cell")}, "
                + $"first at {table.Grid.Address(same.First().Row, same.First().Column.Index)}, "
                + $"looks like a placeholder, but was read as a time. If it means \"cannot\", give --cannot {Text.Number(same.Key)} or empty those cells.");
        }
    }
}
