namespace Calb.Documents;

/// <summary>Finds columns that together give a time: repeated readings, or else a <see cref="Staircase"/>.</summary>
internal sealed class ColumnSeries(Table table)
{
    /// <summary>Readings of one task agree at least so well: the longest over the shortest, in most rows.</summary>
    private const decimal WidestSpread = 2.5m;

    /// <summary>What may stand before a reading's number.</summary>
    private const Meaning InReading = Meaning.Reading | Meaning.Time | Meaning.Unit | Meaning.Neutral | Meaning.Id | Meaning.Operator | Meaning.Cobot;

    public void Find()
    {
        if (table.Columns.Count(column => column.Certainty < Certainty.Clean) < 2 && table.One(Role.Reading) is null)
            return;
        FindReadings();
        foreach (IGrouping<string?, Column> readings in table.All(Role.Reading).GroupBy(column => (column with { Role = Role.Time }).RoleWord))
            UseReadings([.. readings], readings.Key);
        if (table.One(Role.Reading) is null && table.Columns.TrueForAll(column => column.Series == Series.None))
            new Staircase(table).Take();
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
        List<List<decimal>> rows = [.. table.Rows.Select(row => table.Times(row, run)).Where(amounts => amounts.Count > 0)];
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
        foreach (Column sum in table.Columns.FindAll(column => column.Role == Role.Ignored && RowLabels.IsTotal(column.Header)))
            sum.IsRedundant = true;
        if (isWorkedOut)
            return;
        others.ForEach(column => column.Role = Role.Ignored);
        readings.ForEach(column => column.JoinSeries(Series.Readings));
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

    /// <summary>A column with its header's one number, and the header without it: "Obs 3 (s)" is the third of "Obs s".</summary>
    private sealed record NumberedColumn(Column Column, string Stem, int Number);
}
