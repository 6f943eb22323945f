namespace Calb.Documents;

/// <summary>Holds the columns of a time study against their cells, and sets aside those that the times include already.</summary>
internal static class StudyChoice
{
    /// <summary>More than this many are descriptions or codes, not categories.</summary>
    private const int MostCategories = 12;

    /// <summary>The top of a scale of marks, on which people rate things other than pace.</summary>
    private const int HighestMark = 10;

    public static void ByContent(Table table)
    {
        foreach (Column column in table.Columns)
        {
            if (column.Certainty != Certainty.Given && Belies(table, column))
                column.Role = Role.Ignored;
        }

        if (table.One(Role.Category) is null && table.Columns.Find(column => HoldsValues(table, column)) is { } values)
            values.Role = Role.Category;
    }

    /// <summary>Once the times are chosen: a factor is never applied twice.</summary>
    public static void Settle(Table table)
    {
        List<Column> manual = table.All(Role.Time).FindAll(column => column.Crew is [] or [{ Key.Kind: ResourceKind.Operator }]);
        if (manual.Count == 0)
        {
            SetAside(table, isRedundant: false, Role.Rating, Role.Allowance, Role.Walk);
            return;
        }

        Column time = manual.MinBy(column => column.Stage)!;
        List<Column> included = time.Stage switch
        {
            TimeStage.Standard => SetAside(table, isRedundant: true, Role.Rating, Role.Allowance),
            TimeStage.Rated => SetAside(table, isRedundant: true, Role.Rating),
            _ => [],
        };
        if (table.Columns.Find(column => column.IsRedundant && column.Meaning.Has(Meaning.Time | Meaning.Mean)) is { } earlier)
        {
            // Beside the steps of a study, a deviation is that of the first.
            SetAside(table, isRedundant: true, Role.Deviation);
            if (IncludesFrequency(table, earlier, time))
                included.AddRange(SetAside(table, isRedundant: true, Role.Frequency, Role.Every));
        }

        if (table.One(Role.Deviation) is { } deviation)
            table.Log.Note($"the deviations in {deviation.Title} are kept, but a plan takes every time as fixed.");
        if (included.Count > 0)
            table.Log.Note($"{time.Title} includes {Table.Titles(included)} already, so nothing was added to it.");
        bool hasAdditions = table.Columns.Exists(column => column.Role is Role.Frequency or Role.Every or Role.Walk);
        if (hasAdditions && time.Certainty < Certainty.Given && RowLabels.IsTotal(time.Header))
            SetAside(table, isRedundant: false, Role.Frequency, Role.Every, Role.Walk);

        // Allowances by kind add up, unless one is their total.
        if (table.All(Role.Allowance) is { Count: > 1 } allowances && allowances.Find(column => column.Meaning.Has(Meaning.Overall)) is { } total)
            allowances.FindAll(column => column != total).ForEach(column => SetAside(column, isRedundant: true));
        if (table.One(Role.Frequency) is { } frequency && table.One(Role.Every) is { } every)
            table.Fault(every, $"{frequency.Title} and {every.Title} both say how often a task is done. Set one aside with --column ignore=HEADER.");
    }

    private static bool Belies(Table table, Column column) => column.Role switch
    {
        Role.Rating when IsMarks(table, column) => true,
        Role.Rating or Role.Allowance or Role.Frequency or Role.Every or Role.Walk => !table.IsNumeric(column) && !IsBlankOrDates(table, column),
        Role.Deviation => column.Certainty < Certainty.Clean
            && !table.Cells(column).TrueForAll(cell => cell.Kind <= CellKind.Clock && !cell.IsPercent && !cell.Text.EndsWith('%')
                && (TimeText.Resembles(cell) || Marks.IsNone(cell.Text))),
        Role.Category => column.Certainty < Certainty.Clean
            && (table.IsNumeric(column) || table.Cells(column).DistinctBy(cell => cell.Text).Count() > MostCategories),
        _ => false,
    };

    /// <summary>An empty column says nothing, and dates are fractions that a spreadsheet has spoilt, which get their own refusal.</summary>
    private static bool IsBlankOrDates(Table table, Column column) =>
        table.Cells(column).TrueForAll(cell => cell.Kind == CellKind.Date || Marks.IsNone(cell.Text));

    private static bool IsMarks(Table table, Column column)
    {
        List<decimal?> amounts = [.. table.Rows.Where(row => table.Grid[row, column.Index].IsFilled).Select(row => table.Amount(row, column))];
        return amounts.TrueForAll(amount => amount <= HighestMark) && amounts.Exists(amount => amount == 2 || amount > Shares.Rating.Most);
    }

    /// <summary>Whether every cell says what the work is worth, as VA and NVA do, whatever the header.</summary>
    private static bool HoldsValues(Table table, Column column)
    {
        if (column.Role is not (Role.Ignored or Role.Id) || column.Certainty > Certainty.Known || column.Meaning.Has(Meaning.Other))
            return false;
        List<string> kinds = [.. table.Cells(column).Select(cell => cell.Text).Distinct().Take(MostCategories)];
        return kinds.Count > 1 && kinds.TrueForAll(text => WorkValues.Of(text) is not null);
    }

    /// <summary>Whether the later time is nearer to the earlier one times the frequency than to the earlier one alone.</summary>
    private static bool IncludesFrequency(Table table, Column earlier, Column later)
    {
        if ((table.One(Role.Frequency) ?? table.One(Role.Every)) is not { } column)
            return false;
        var frequencies = new ShareColumn(table, column);
        List<(double Ratio, double Frequency)> rows = [];
        foreach (int row in table.Rows)
        {
            if (table.Amount(row, earlier) is > 0 and var before && table.Amount(row, later) is > 0 and var after)
                rows.Add(((double)after / (double)before, (double)(frequencies.At(row) is > 0 and var share ? share : 1)));
        }

        // The other factors, and the units, show in the rows that every cycle needs.
        double usual = rows.Where(row => row.Frequency == 1).Select(row => row.Ratio).DefaultIfEmpty(1).Average();
        return rows.Sum(row => Math.Abs(Math.Log(row.Ratio / usual / row.Frequency)) - Math.Abs(Math.Log(row.Ratio / usual))) < 0;
    }

    private static List<Column> SetAside(Table table, bool isRedundant, params Role[] roles)
    {
        List<Column> columns = table.Columns.FindAll(column => roles.Contains(column.Role) && (isRedundant || column.Certainty < Certainty.Given));
        columns.ForEach(column => SetAside(column, isRedundant));
        return columns;
    }

    private static void SetAside(Column column, bool isRedundant)
    {
        column.Role = Role.Ignored;
        column.IsRedundant = isRedundant;
    }
}
