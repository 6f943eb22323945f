namespace Calb.Documents;

/// <summary>What a column's cells show it to be, whatever its header says.</summary>
internal static class ColumnValues
{
    private const int RowsSampled = 500;

    /// <summary>Whether it only numbers the rows: 1, 2, 3 or 10, 20, 30.</summary>
    public static bool CountsUp(Table table, Column column)
    {
        List<decimal> numbers = [.. table.Rows.Select(row => table.Amount(row, column)).OfType<decimal>()];
        if (numbers is not [var first, var second, ..] || second - first is not (1 or 10) || first > second - first)
            return false;
        return numbers.Index().All(number => number.Item == first + (number.Index * (second - first)));
    }

    /// <summary>Whether it lists the ids of the table's first column, as predecessors or successors do.</summary>
    public static bool ListsTasks(Table table, Column column)
    {
        Column first = table.Columns.Find(other => table.Cells(other).Count > 0)!;
        var known = new KnownIds([.. table.Rows.Take(2 * ProblemLimits.Tasks).Select(row => table.TextAt(row, first))], []);
        return first != column && ListRole(table, column, table.Rows, known) is not null;
    }

    /// <summary>Predecessors or successors, if it holds ids that nearly all lie on one side of their own row. Otherwise null.</summary>
    /// <param name="table">The table.</param>
    /// <param name="column">The column.</param>
    /// <param name="rows">The row of each of the known ids.</param>
    /// <param name="known">The tasks' ids.</param>
    public static Role? ListRole(Table table, Column column, IReadOnlyList<int> rows, KnownIds known)
    {
        var parser = new IdList(new ReadLog("", table.Log.Options), known);
        List<string> unknown = [];
        int above = 0, below = 0, free = 0;
        for (int task = 0; task < Math.Min(rows.Count, RowsSampled); task++)
        {
            string text = table.TextAt(rows[task], column);
            List<int> others = parser.Parse(text, unknown).ConvertAll(known.IndexOf);

            // A separator that stands alone shows that the columns are not what they seem.
            if (unknown.Count > 0 || others.Contains(task) || text is ";" or "|" or ":")
                return null;
            above += others.Count(other => other < task);
            below += others.Count(other => other > task);
            free += others.Count == 0 ? 1 : 0;
        }

        if (free == 0 || above + below < 2 || 10 * Math.Min(above, below) > above + below)
            return null;
        return above > below ? Role.Predecessors : Role.Successors;
    }
}
