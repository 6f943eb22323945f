using System.Globalization;

namespace Calb.Documents;

/// <summary>A task table while it is being understood. Each step narrows its rows or settles the roles of its columns.</summary>
internal sealed class Table
{
    public Table(Header header, ReadLog log)
    {
        (Grid, HeaderRow, Columns, Log) = (header.Grid, header.Row, header.Columns, log);
        for (int row = HeaderRow + 1; row < Grid.RowCount; row++)
        {
            if (Grid.FilledCount(row) > 0)
                Rows.Add(row);
        }
    }

    public Grid Grid { get; }

    public int HeaderRow { get; }

    public List<Column> Columns { get; }

    public ReadLog Log { get; }

    /// <summary>At first all the rows under the header that are not empty; later those of the tasks.</summary>
    public List<int> Rows { get; set; } = [];

    /// <summary>Whether calb wrote it, so that no row is a total and no number a flag.</summary>
    public bool IsExact { get; set; }

    /// <summary>Whether any column has a header.</summary>
    public bool HasHeader => Columns.Exists(column => column.Header.Length > 0);

    public List<Column> All(Role role) => Columns.FindAll(column => column.Role == role);

    public Column? One(Role role)
    {
        foreach (Column column in Columns)
        {
            if (column.Role == role)
                return column;
        }

        return null;
    }

    public string TextAt(int row, Column? column) => column is null ? "" : Grid[row, column.Index].Text;

    /// <summary>The column's cells that are not empty.</summary>
    public List<Cell> Cells(Column column)
    {
        List<Cell> cells = new(Rows.Count);
        foreach (int row in Rows)
        {
            if (Grid[row, column.Index] is { IsEmpty: false } cell)
                cells.Add(cell);
        }

        return cells;
    }

    /// <summary>Whether half or more of what the column says is numbers.</summary>
    public bool IsNumeric(Column column)
    {
        List<Cell> cells = Cells(column);
        int numbers = cells.FindAll(TimeText.Resembles).Count;
        return numbers > 0 && (2 * numbers >= cells.Count || 2 * numbers >= cells.Count(cell => !Marks.IsCannot(cell.Text)));
    }

    /// <summary>Whether most of the column is words, and not numbers or codes.</summary>
    public bool IsWordy(Column column)
    {
        List<Cell> cells = Cells(column);
        return 2 * cells.FindAll(cell => Marks.IsWords(cell.Text)).Count > cells.Count;
    }

    /// <summary>Whether no two of the column's cells are the same.</summary>
    public bool IsDistinct(Column column) => Cells(column) is var cells && cells.DistinctBy(cell => cell.Text).Count() == cells.Count;

    /// <summary>The column's plain number in a row, where its exact value is not at stake; otherwise null.</summary>
    public decimal? Amount(int row, Column column) =>
        TextAt(row, column) is { Length: < 20 } text
        && decimal.TryParse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal value) ? value : null;

    /// <summary>About how long the times are that a row has in these columns. Zeros are left out.</summary>
    public List<decimal> Times(int row, IEnumerable<Column> columns) =>
        [.. columns.Select(column => Amount(row, column) ?? TimeText.Rough(Grid[row, column.Index])).Where(amount => amount > 0)];

    public static string Titles(IEnumerable<Column> columns, int most = 20) => Text.List(columns.Select(column => column.Title), most: most);

    public void Fault(int? row, Column? column, string message) => Log.Fault(Grid, row, column?.Index, message);

    /// <summary>A fault of the header.</summary>
    public void Fault(Column? column, string message) => Fault(HasHeader ? HeaderRow : null, column, message);
}
