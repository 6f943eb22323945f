using MathNet.Numerics.Statistics;

namespace Calb.Documents;

/// <summary>Reads what a time study says of each task: its time from a series of columns, its deviation and its factors.</summary>
internal sealed class StudyColumns(Table table, TimeColumns times)
{
    private readonly List<ShareColumn> allowances = table.All(Role.Allowance).ConvertAll(column => new ShareColumn(table, column));
    private readonly ShareColumn? rating = Shares(table, table.One(Role.Rating));
    private readonly ShareColumn? frequency = Shares(table, table.One(Role.Frequency) ?? table.One(Role.Every));
    private readonly Column? walk = table.One(Role.Walk), deviation = table.One(Role.Deviation);

    /// <summary>The operator's readings, whether they give the time or only stand beside it.</summary>
    private readonly List<Column> readings = table.Columns.FindAll(column =>
        (column.Role == Role.Reading || column is { Role: Role.Time, Series: Series.Readings }) && column.Crew is [] or [{ Key.Kind: ResourceKind.Operator }]);

    /// <summary>Whether the table has any column of a study.</summary>
    public static bool AreIn(Table table) => table.Columns.Exists(column => column.Series != Series.None
        || column.Role is Role.Rating or Role.Allowance or Role.Frequency or Role.Every or Role.Walk or Role.Deviation or Role.Reading);

    /// <summary>The factors of the task at this position in the table's rows.</summary>
    public TaskStudy StudyAt(int position)
    {
        int row = table.Rows[position];
        List<decimal> stated = [.. allowances.Select(column => column.At(row)).OfType<decimal>()];
        return new TaskStudy(rating?.At(row), stated.Count == 0 ? null : stated.Sum(), frequency?.At(row), Amount(walk, position));
    }

    /// <summary>The time that a series of columns gives, or null. A zero beside a real time is an empty cell.</summary>
    public TimeValue? TimeAt(List<Column> series, int position)
    {
        List<TimeValue> all = [.. series.Select(column => times[column, position]).OfType<TimeValue>()];
        List<TimeValue> real = all.FindAll(time => time.Amount > 0);
        if (real.Count == 0)
            return all.FirstOrDefault();
        if (series[0].Series == Series.Stations && real.Count > 1)
        {
            table.Fault(table.Rows[position], series.FindAll(column => Amount(column, position) > 0)[1],
                "this task has a time under two stations, and a task is done at one. Split it into two rows, or keep one time.");
        }

        decimal sum = real.Sum(time => time.Amount);
        return real[0] with { Amount = series[0].Series == Series.Readings ? sum / real.Count : sum, IsEstimate = real.Exists(time => time.IsEstimate) };
    }

    /// <summary>The column of a series with the task's time, or the most of it. Null if the table has no such series.</summary>
    public Column? HomeAt(Series series, int position) =>
        table.All(Role.Time).Where(column => column.Series == series && times[column, position] is not null).MaxBy(column => Amount(column, position));

    /// <summary>The stated deviation. Failing that, the readings' in proportion to the operator's time, which may have been worked out from them.</summary>
    public decimal DeviationAt(int position, decimal time)
    {
        if (deviation is not null && times[deviation, position] is { } stated)
            return stated.Amount;
        Cell CellOf(Column column) => table.Grid[table.Rows[position], column.Index];
        List<double> amounts = [.. readings.Select(column => column.Role == Role.Time ? Amount(column, position)
            : table.Amount(table.Rows[position], column) ?? TimeText.Rough(CellOf(column))).Where(amount => amount > 0).Select(amount => (double)amount)];
        return amounts.Count < 2 ? 0 : Math.Abs(time) * (decimal)(amounts.StandardDeviation() / amounts.Mean());
    }

    private static ShareColumn? Shares(Table table, Column? column) => column is null ? null : new ShareColumn(table, column);

    private decimal Amount(Column? column, int position) => column is null ? 0 : times[column, position]?.Amount ?? 0;
}
