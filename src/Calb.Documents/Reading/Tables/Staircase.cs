namespace Calb.Documents;

/// <summary>A yamazumi sheet has a column for each station, or for each category, and each task's time under its own.</summary>
internal sealed class Staircase
{
    /// <summary>What a station's header does not say.</summary>
    private const Meaning Unrelated =
        Meaning.Other | Meaning.Harmless | Meaning.Machine | Meaning.Wait | Meaning.Overall | Meaning.Cobot | Meaning.Joint;

    private const int RowsSampled = 500;

    private readonly Table table;
    private readonly Series series;
    private readonly List<Column> steps;

    /// <summary>The rows with a time in some step, without the totals.</summary>
    private readonly List<int> timed;

    public Staircase(Table table)
    {
        this.table = table;
        steps = table.Columns.FindAll(column => IsCategory(column) && table.IsNumeric(column));
        series = steps.Count > 1 ? Series.Categories : Series.Stations;
        if (series == Series.Stations)
            steps = table.Columns.FindAll(column => MayBeStation(column) && table.IsNumeric(column));
        timed = steps.Count < 2 ? [] : [.. table.Rows.Take(RowsSampled).Where(row => HasTime(row) && !IsUnderTasks(row))];
        if (series == Series.Stations)
            steps.RemoveAll(column => timed.TrueForAll(row => table.Times(row, [column]).Count > 0));
        timed.RemoveAll(row => !HasTime(row));
    }

    /// <summary>Whether most rows have just one time, or any number of them by category, and these are not mere flags.</summary>
    public bool IsThere => steps.Count > 1 && !timed.TrueForAll(row => table.Times(row, steps).Max() == 1)
        && (series == Series.Categories || 4 * timed.Count(row => table.Times(row, steps).Count == 1) >= 3 * timed.Count);

    /// <summary>Makes the steps the table's times, unless another column has other times.</summary>
    public void Take()
    {
        if (!IsThere)
            return;
        List<Column> others = table.All(Role.Time).FindAll(column => !steps.Contains(column) && table.IsNumeric(column));
        if (!others.TrueForAll(RepeatsSteps))
            return;
        foreach (Column other in others)
        {
            other.Role = Role.Ignored;
            other.IsRedundant = true;
        }

        foreach (Column step in steps)
        {
            step.Crew = [];
            step.JoinSeries(series);
        }

        table.Log.Note(series == Series.Stations
            ? $"each task's time stands under today's station: {Table.Titles(steps, most: 6)}, numbered from 1."
            : $"each task's time is the sum of {Table.Titles(steps, most: 6)}, and the largest of them is its category.");
    }

    private static bool IsCategory(Column column) =>
        column is { Certainty: < Certainty.Clean, Crew.Count: 0 } && WorkValues.Of(WorkValues.Bare(column.Header)) is not null;

    /// <summary>"Op 2" and "Station A" may be stations. "Operator 2" is a resource, and "Model A" a product.</summary>
    private static bool MayBeStation(Column column)
    {
        bool isFree = column.Role switch
        {
            Role.Ignored => true,
            Role.Time or Role.Id => column is { Certainty: Certainty.Loose, Crew.Count: 0 },
            Role.Station => Folding.Words(column.Header).Count > 1 && !column.Meaning.Has(Meaning.Id | Meaning.Name),
            _ => false,
        };
        return isFree && column is { Certainty: < Certainty.Clean, Header.Length: > 0 } && !column.Meaning.Has(Unrelated)
            && Vocabulary.MeaningOf(Vocabulary.Read(column.Header, Meaning.Product)) == 0;
    }

    private bool HasTime(int row) => table.Times(row, steps).Count > 0;

    private bool IsUnderTasks(int row) => RowLabels.IsTotal(table.Grid.Label(row)) || RowLabels.IsFigure(table.Grid.Label(row));

    private bool RepeatsSteps(Column column) => column is { Crew.Count: 0, Certainty: < Certainty.Given }
        && timed.TrueForAll(row => table.Amount(row, column) == table.Times(row, steps).Sum());
}
