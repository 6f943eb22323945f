using System.Globalization;

namespace Calb.Documents;

/// <summary>
/// Reads a column of ratings, allowances or frequencies as shares of one. A number without a percent sign may still be a percentage.
/// That is decided for the whole column, by which reading makes sense, and a note says so.
/// </summary>
internal sealed class ShareColumn
{
    private readonly Table table;
    private readonly Column column;
    private readonly NumberReader numbers;
    private readonly Shares kind;
    private readonly Scale scale;

    public ShareColumn(Table table, Column column)
    {
        this.table = table;
        this.column = column;
        numbers = new NumberReader(table.Log, table.Grid, table.Rows, [column.Index]);
        kind = column.Role switch { Role.Rating => Shares.Rating, Role.Allowance => Shares.Allowance, _ => Shares.Frequency };
        List<decimal> bare = [.. table.Cells(column).Select(Bare).OfType<decimal>()];
        scale = bare.Count == 0 ? Scale.Share : ScaleOf(bare);
        Explain(bare);
    }

    /// <summary>What a number without a sign stands for.</summary>
    private enum Scale
    {
        Share,
        Percent,

        /// <summary>One plus the share, as in an allowance factor of 1.15.</summary>
        Factor,

        /// <summary>One over the share, as in every 10 cycles.</summary>
        Interval,
    }

    /// <summary>Null for an empty cell, and for one at fault.</summary>
    public decimal? At(int row)
    {
        Cell cell = table.Grid[row, column.Index];
        if (cell.Kind == CellKind.Text && Marks.IsNone(cell.Text))
            return null;
        decimal? share = Bare(cell) is { } number ? Scaled(number) : Marked(cell);
        if (share is { } value && kind.Admits(value))
            return value;
        table.Fault(row, column, cell.Kind switch
        {
            CellKind.Date => $"the {kind.Name} is a date, which a spreadsheet makes of an entry such as 1/10. Write it as in {kind.Example}, in a column of text.",
            _ when scale == Scale.Interval => $"{Text.Quote(cell.Text)} under {column.Title} is not a number of cycles. Write 1 or more.",
            _ => $"{kind.Refusal(cell.Text)} If the column holds something else, give {column.Flag("ignore")}.",
        });
        return null;
    }

    private Scale ScaleOf(List<decimal> bare)
    {
        decimal most = bare.Max();
        bool saysPercent = column.Header.HasAny("%％");
        return column.Role switch
        {
            Role.Every => Scale.Interval,
            Role.Rating => most > Shares.Rating.Most ? Scale.Percent : Scale.Share,
            Role.Allowance when most < 1 => Scale.Share,
            Role.Allowance when !saysPercent && most is > 1 and < 2 && bare.Min() >= 1 => Scale.Factor,
            Role.Allowance => Scale.Percent,
            _ => (saysPercent && most > 1) || most == 100 ? Scale.Percent : Scale.Share,
        };
    }

    private void Explain(List<decimal> bare)
    {
        if (bare.Count == 0 || Scaled(bare.Max()) is not { } share)
            return;
        string example = $"{Text.Number(bare.Max())} under {column.Title} was read as";
        if (column.Role == Role.Frequency && share > 1)
            table.Log.Warn($"{example} that many times in each cycle. If it means once in that many cycles, give {column.Flag("every")}.");
        else if (scale is Scale.Percent or Scale.Factor || (scale == Scale.Share && column.Header.HasAny("%％")))
            table.Log.Note($"{example} {Text.Number(100 * share)}%, and the others alike.");
    }

    private decimal? Scaled(decimal number) => scale switch
    {
        Scale.Percent => number / 100,
        Scale.Factor => number - 1,
        Scale.Interval => number >= 1 ? 1 / number : null,
        _ => number,
    };

    /// <summary>The cell's number, if it has one and no sign of what it is.</summary>
    private decimal? Bare(Cell cell) => cell is { IsPercent: false, Kind: CellKind.Text or CellKind.Number } ? Number(cell.Text, cell.Kind) : null;

    /// <summary>A share with its sign: 25%, 1/4, or "1 in 4".</summary>
    private decimal? Marked(Cell cell)
    {
        if (cell.IsPercent)
            return Number(cell.Text, cell.Kind);
        if (cell.Kind != CellKind.Text)
            return null;
        if (cell.Text is [.. var amount, '%' or '％'])
            return Number(amount.Trim(), CellKind.Text) / 100;
        string[] parts = cell.Text.Split(["/", ":", " in ", " of "], StringSplitOptions.TrimEntries);
        return parts is [var some, var all] && Whole(all) is > 0 and var cycles ? Whole(some) / cycles : null;
    }

    /// <summary>No share has thousands, so its one mark is always the decimal one.</summary>
    private decimal? Number(string text, CellKind cellKind) =>
        numbers.Read(column.Role == Role.Every ? text : text.Replace(',', '.'), column.Role == Role.Every ? cellKind : CellKind.Number, out _);

    private static decimal? Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
