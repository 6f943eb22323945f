namespace Calb.Documents;

/// <summary>Finds columns that together give a time: repeated readings, or one column for each station or category.</summary>
internal sealed class ColumnSeries(Table table)
{
    /// <summary>Readings of one task agree at least so well: the longest over the shortest, in most rows.</summary>
    private const decimal WidestSpread = 2.5m;

    /// <summary>What may stand before a reading's number.</summary>
    private const Meaning InReading = Meaning.Reading | Meaning.Time | Meaning.Unit | Meaning.Neutral | Meaning.Id | Meaning.Operator | Meaning.Cobot;

    /// <summary>What a station's header does not say.</summary>
    private const Meaning Unrelated = Meaning.Other | Meaning.Harmless | Meaning.Machine | Meaning.Wait | Meaning.Overall | Meaning.Cobot | Meaning.Joint;

    public void Find()
    {
        if (table.Columns.Count(IsFree) < 2 && table.One(Role.Reading) is null)
            return;
        FindReadings();
        foreach (IGrouping<string?, Column> readings in table.All(Role.Reading).GroupBy(column => (column with { Role = Role.Time }).RoleWord))
            UseReadings([.. readings], readings.Key);
        if (table.One(Role.Reading) is null && table.Columns.TrueForAll(column => column.Series == Series.None))
            FindStaircase();
    }

    private static bool IsFree(Column column) =>
        column is { Role: Role.Ignored or Role.Time, Certainty: < Certainty.Clean, Header.Length: > 0 };

    private static NumberedColumn? Numbered(Column column)
    {
        List<string> words = Folding.Words(Folding.Narrow(column.Header));
        if (!IsFree(column) || words.FindAll(Marks.HasDigit) is not [var digits] || !int.TryParse(digits, out int number))
            return null;
        return new NumberedColumn(column, string.Join(' ', words.Where(word => word != digits && word is not ("st" or "nd" or "rd" or "th"))), number);
    }

    private void FindReadings()
    {
        List<NumberedColumn> numbered = [.. table.Columns.Select(Numbered).OfType<NumberedColumn>().OrderBy(column => column.Number)];
        foreach (IGrouping<string, NumberedColumn> alike in numbered.GroupBy(column => column.Stem))
        {
            string stem = alike.Key;
            List<Column> run = [.. alike.TakeWhile((column, at) => column.Number == at + 1).Select(column => column.Column)];
            if (!AreReadings(run, stem))
                continue;
            Column owner = HeaderMatcher.Match(0, stem);
            foreach (Column column in run)
            {
                column.Role = Role.Reading;
                column.Crew = owner.Role == Role.Time ? owner.Crew : [];
            }
        }
    }

    /// <summary>"Trial 1" says what it is. "1" or "T1" could also be a station, a product or a task, so the numbers must agree too.</summary>
    private bool AreReadings(List<Column> run, string stem)
    {
        List<Word> words = Vocabulary.Read(stem);
        Meaning meaning = Vocabulary.MeaningOf(words);
        bool isPlain = words.TrueForAll(word => word.Meaning.Has(InReading));
        if (run.Count < 2 || run[0].Crew.Any(member => member.Key.Mark.Length > 0) || !table.IsNumeric(run[0]))
            return false;
        if (isPlain && meaning.Has(Meaning.Reading))
            return true;
        bool isVague = stem.ToUpperInvariant() is "" or "C" or "X" || (isPlain && meaning.Has(Meaning.Time));
        List<List<decimal>> rows = [.. table.Rows.Select(row => Amounts(row, run)).Where(amounts => amounts.Count > 0)];
        bool isMatrix = rows.TrueForAll(amounts => amounts.Max() == 1);
        int agreeing = rows.Count(amounts => amounts.Count > 1 && amounts.Max() <= WidestSpread * amounts.Min());
        return isVague && run.Count > 2 && !isMatrix && 2 * agreeing > rows.Count;
    }

    /// <summary>Readings give the time, unless another column has worked it out already.</summary>
    private void UseReadings(List<Column> readings, string? owner)
    {
        List<Column> others = table.All(Role.Time).FindAll(column => column.RoleWord == owner && table.IsNumeric(column));
        bool isWorkedOut = others.Exists(column => column.Certainty == Certainty.Given || column.Stage > TimeStage.Observed
            || (column.Certainty > Certainty.Loose && !column.Meaning.Has(Meaning.Overall) && readings[0].Certainty < Certainty.Given));
        if (isWorkedOut)
            return;
        others.ForEach(column => column.Role = Role.Ignored);
        Take(readings, Series.Readings);
        if (IsRunningClock(readings))
        {
            table.Fault(readings[0], $"{Table.Titles(readings, most: 4)} only ever rise, so they look like the readings of a watch that kept running. "
                + "Give each task's own time, which is the difference from the reading before.");
        }

        table.Log.Note($"each time is the mean of the readings in {Table.Titles(readings, most: 4)}.");
    }

    private bool IsRunningClock(List<Column> readings)
    {
        List<decimal> all = [.. readings.SelectMany(column => table.Rows.Select(row => table.Amount(row, column))).OfType<decimal>()];
        return all.Count >= 3 * readings.Count && all.Zip(all.Skip(1)).All(pair => pair.First < pair.Second);
    }

    /// <summary>A yamazumi sheet has a column for each station, or for each category, and each task's time under its own.</summary>
    private void FindStaircase()
    {
        List<Column> steps = table.Columns.FindAll(column => IsCategory(column) && table.IsNumeric(column));
        Series series = steps.Count > 1 ? Series.Categories : Series.Stations;
        if (series == Series.Stations)
            steps = table.Columns.FindAll(column => IsStep(column) && !column.Meaning.Has(Unrelated) && table.IsNumeric(column) && !IsFull(column));
        List<int> timed = table.Rows.FindAll(row => Amounts(row, steps).Count > 0);
        bool isStaircase = steps.Count > 1 && (series == Series.Categories || 4 * timed.Count(row => Amounts(row, steps).Count == 1) >= 3 * timed.Count);
        if (!isStaircase || timed.TrueForAll(row => Amounts(row, steps).Max() == 1))
            return;

        // Another column of times may only repeat them.
        List<Column> others = table.All(Role.Time).FindAll(column => !steps.Contains(column) && table.IsNumeric(column));
        if (!others.TrueForAll(column => column is { Crew.Count: 0, Certainty: < Certainty.Given }
            && timed.TrueForAll(row => table.Amount(row, column) == Amounts(row, steps).Sum())))
            return;
        foreach (Column other in others)
        {
            other.Role = Role.Ignored;
            other.IsRedundant = true;
        }

        steps.ForEach(column => column.Crew = []);
        Take(steps, series);
        table.Log.Note(series == Series.Stations
            ? $"each task's time stands under today's station: {Table.Titles(steps, most: 6)}, numbered from 1."
            : $"each task's time is the sum of {Table.Titles(steps, most: 6)}, and the largest of them is its category.");
    }

    /// <summary>"Operator 2" is a resource, and a time that is nobody's in particular is a step only with a word that is not known.</summary>
    private static bool IsStep(Column column) =>
        IsFree(column) && (column.Role == Role.Ignored || column is { Crew.Count: 0, Certainty: Certainty.Loose })
        && Vocabulary.MeaningOf(Vocabulary.Read(column.Header, Meaning.Product)) == 0;

    private static bool IsCategory(Column column) =>
        column is { Certainty: < Certainty.Clean, Crew.Count: 0 } && WorkValues.Of(WorkValues.Bare(column.Header)) is not null;

    private bool IsFull(Column column) => table.Rows.TrueForAll(row => Amounts(row, [column]).Count > 0);

    private static void Take(List<Column> columns, Series series)
    {
        foreach (Column column in columns)
        {
            column.Role = Role.Time;
            column.Series = series;
        }
    }

    private List<decimal> Amounts(int row, List<Column> columns) =>
        [.. columns.Select(column => table.Amount(row, column) ?? TimeText.Rough(table.Grid[row, column.Index])).Where(amount => amount > 0)];

    /// <summary>A column with its header's one number, and the header without it: "Obs 3 (s)" is the third of "Obs s".</summary>
    private sealed record NumberedColumn(Column Column, string Stem, int Number);
}
