using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Calb.Documents;

/// <summary>A cell whose formula gave no value, and what it holds instead.</summary>
internal sealed record FailedCell(int Row, int Column, string What);

/// <summary>Reads the sheets of an .xlsx or .xls workbook. Formulas give their stored values.</summary>
internal sealed class Workbook(string name)
{
    /// <summary>Formatting can stretch a sheet over a billion empty cells. No more than this many are looked at.</summary>
    private const long MostVisits = 40_000_000;

    private long cells;
    private long visits;

    public static List<Grid> Read(byte[] bytes, string name)
    {
        try
        {
            WorkbookPackage? package = bytes[0] == 'P' ? new WorkbookPackage(bytes, name) : null;
            ILookup<int, FailedCell>? legacy = package is null ? LegacyErrors.Find(bytes) : null;
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var workbook = new Workbook(name);
            List<Grid> sheets = [];
            do
                sheets.Add(workbook.Sheet(reader, package?.Failed[reader.Name] ?? legacy![sheets.Count], [.. package?.Struck[reader.Name] ?? []]));
            while (reader.NextResult());
            return sheets;
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(name, "the workbook is protected by a password. Save a copy without one.");
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library reports damage through exceptions of every type.
            throw new InputException(name,
                "the file is damaged, or is not an Excel workbook. Open it in a spreadsheet program, and save it again as .xlsx or CSV.");
        }
    }

    private Grid Sheet(IExcelDataReader reader, IEnumerable<FailedCell> failed, Spot[] struck)
    {
        List<Cell[]> rows = [];
        List<int> hidden = [];
        List<Cell> row = [];
        for (int at = 0; reader.Read(); at++)
        {
            row.Clear();
            for (int column = 0, count = reader.FieldCount; column < count; column++)
            {
                if (CellAt(reader, column) is not { IsEmpty: false } cell)
                    continue;
                while (row.Count < column)
                    row.Add(Cell.Empty);
                row.Add(cell);
            }

            if ((visits += reader.FieldCount) > MostVisits && at > rows.Count + 1000)
                break;
            if (row.Count == 0)
                continue;
            Widen(rows, at, row.Count - 1);
            row.CopyTo(rows[at]);
            if (reader.RowHeight == 0)
                hidden.Add(at);
        }

        foreach ((int down, int across, string what) in failed)
        {
            Widen(rows, down, across);
            if (rows[down][across].IsEmpty || rows[down][across].Text[0] == '#')
                rows[down][across] = new Cell(what, CellKind.Error);
        }

        CellRange[] merged = reader.MergeCells ?? [];
        foreach (CellRange range in merged)
            RepeatDown(rows, range);
        return new Grid(name, reader.Name ?? "", rows)
        {
            IsHidden = reader.VisibleState is "hidden" or "veryhidden",
            HiddenRows = hidden,
            Struck = struck,
            Covered = [.. merged.Where(range => range.ToColumn > range.FromColumn).Select(range => new Spot(range.FromRow, range.FromColumn + 1))],
        };
    }

    private void RepeatDown(List<Cell[]> rows, CellRange range)
    {
        if ((uint)range.FromRow >= rows.Count || (uint)range.FromColumn >= rows[range.FromRow].Length
            || rows[range.FromRow][range.FromColumn] is not { IsEmpty: false } top)
            return;
        for (int at = range.FromRow + 1; at <= range.ToRow && at < rows.Count; at++)
        {
            Widen(rows, at, range.FromColumn);
            rows[at][range.FromColumn] = top with { IsMerged = true };
        }
    }

    /// <summary>Makes room for a cell, within the limits.</summary>
    private void Widen(List<Cell[]> rows, int row, int column)
    {
        int had = row < rows.Count ? rows[row].Length : 0;
        if (row >= ReadLimits.Rows || column >= ReadLimits.Columns || (cells += Math.Max(1, column + 1 - had)) > ReadLimits.Cells || visits > 2 * MostVisits)
            throw Container.TooManyCells(name);
        while (rows.Count <= row)
            rows.Add([]);
        if (column < had)
            return;
        var wider = new Cell[column + 1];
        Array.Fill(wider, Cell.Empty);
        rows[row].CopyTo(wider, 0);
        rows[row] = wider;
    }

    private static Cell CellAt(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => Cell.Empty,
        string text => new Cell(Cell.Tidy(text).ToString()),
        bool flag => new Cell(flag ? "TRUE" : "FALSE"),
        TimeSpan span => Clock(span, reader.GetNumberFormatString(column)),
        DateTime moment => Moment(moment, reader.GetNumberFormatString(column)),
        var number => Number(Convert.ToDouble(number, CultureInfo.InvariantCulture), reader.GetNumberFormatString(column)),
    };

    /// <summary>A spreadsheet shows 15 digits, and what lies beyond them is the noise of binary fractions.</summary>
    private static Cell Number(double value, string? format)
    {
        string text = value.ToString("G15", CultureInfo.InvariantCulture);

        // Under the format 000 a 7 is the id 007.
        bool padded = format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept('0') && !text.AsSpan().ContainsAnyExceptInRange('0', '9');
        return new Cell(padded ? text.PadLeft(Math.Min(format!.Length, 20), '0') : text, CellKind.Number)
        {
            Unit = UnitIn(format),
            IsPercent = format is not null && format.Split(';')[0].Contains('%', StringComparison.Ordinal),
        };
    }

    /// <summary>The format 0.0" min" shows 1.5 as 1.5 min. Letters stand in quotes or each after a backslash.</summary>
    private static string? UnitIn(string? format) => format is null || !format.HasAny("\"\\") ? null
        : Vocabulary.UnitOf(format.Split(';')[0].Replace("General", "", StringComparison.Ordinal).AsSpan().TrimStart("0#?,. ").ToString());

    /// <summary>A time of less than a day is stored as a moment on the calendar's first day, which depends on the workbook's date system.</summary>
    private static Cell Moment(DateTime moment, string? format) =>
        (moment.Year is 1899 || moment.Date == new DateTime(1904, 1, 1)) && format.AsSpan().ContainsAny("hHsS")
            ? Clock(moment.TimeOfDay, format)
            : new Cell(moment.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date);

    private static Cell Clock(TimeSpan span, string? format)
    {
        long milliseconds = (long)Math.Round(Math.Abs(span.TotalMilliseconds));
        string minutes = string.Create(CultureInfo.InvariantCulture,
            $"{(span.Ticks < 0 ? "-" : "")}{milliseconds / 3_600_000}:{milliseconds / 60_000 % 60:00}");
        return milliseconds % 60_000 == 0 && milliseconds > 0 && format is not null && !format.AsSpan().ContainsAny('s', 'S')
            ? new Cell(minutes, CellKind.ShortClock)
            : new Cell(string.Create(CultureInfo.InvariantCulture, $"{minutes}:{milliseconds % 60_000 / 1000m:00.###}"), CellKind.Clock);
    }
}
