using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Calb.Documents;

/// <summary>Reads an .xls workbook through ExcelDataReader, and adds what that passes over.</summary>
internal sealed class LegacyWorkbook(IExcelDataReader reader, WorkbookSize size)
{
    /// <summary>
    /// Formatting can stretch a sheet over millions of empty cells. No more than this many are looked at.
    /// </summary>
    private const long MostVisits = 80_000_000;

    /// <summary>
    /// The format has no more. The library would make room in every row for a column that damage has invented.
    /// </summary>
    private const int MostColumns = 256;

    private readonly Dictionary<int, NumberFormat> formats = [];
    private long visits;

    public static List<Grid> Read(byte[] bytes, WorkbookSize size)
    {
        byte[] records = CompoundFile.WorkbookStream(bytes, size.File);
        var marks = new LegacyMarks(records);
        try
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(records));
            var workbook = new LegacyWorkbook(reader, size);
            List<Grid> sheets = [];
            do
                sheets.Add(workbook.ReadSheet(marks.OfSheet(sheets.Count)));
            while (reader.NextResult());
            return sheets;
        }
        catch (InvalidPasswordException)
        {
            throw Workbook.Locked(size.File);
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library reports damage through exceptions of every type.
            throw Workbook.Damaged(size.File);
        }
    }

    private Grid ReadSheet(SheetMarks marks)
    {
        if (reader.FieldCount > MostColumns)
            throw Workbook.Damaged(size.File);
        SheetBuilder sheet = size.NewSheet();
        for (int row = 0; reader.Read(); row++)
        {
            visits += 1 + reader.FieldCount;
            if (visits > MostVisits)
                throw Container.TooManyCells(size.File);
            for (int column = 0; column < reader.FieldCount; column++)
            {
                if (reader.GetValue(column) is { } value)
                    sheet.Put(row, column, CellOf(value, column), marks.Struck.Contains(new Spot(row, column)));
            }

            if (reader.RowHeight == 0)
                sheet.Hide(row);
        }

        foreach ((Spot spot, string error) in marks.Errors)
            sheet.Put(spot.Row, spot.Column, WorkbookCells.Error(error));
        foreach (CellRange range in reader.MergeCells ?? [])
            sheet.Merge(new Spot(range.FromRow, range.FromColumn), new Spot(range.ToRow, range.ToColumn));
        return sheet.ToGrid(reader.Name ?? "", isHidden: reader.VisibleState is "hidden" or "veryhidden");
    }

    private Cell CellOf(object value, int column) => value switch
    {
        string text => WorkbookCells.OfText(text),
        bool flag => WorkbookCells.OfFlag(flag),
        TimeSpan span => WorkbookCells.OfDuration(span, FormatAt(column)),
        DateTime moment => WorkbookCells.OfMoment(moment, FormatAt(column)),
        _ => WorkbookCells.OfNumber(Convert.ToDouble(value, CultureInfo.InvariantCulture), FormatAt(column)),
    };

    private NumberFormat FormatAt(int column)
    {
        int id = reader.GetNumberFormatIndex(column);
        if (!formats.TryGetValue(id, out NumberFormat? format))
        {
            string? code = reader.GetNumberFormatString(column);
            format = string.IsNullOrEmpty(code) ? NumberFormat.BuiltIn(id) : NumberFormat.Parse(code);
            formats[id] = format;
        }

        return format;
    }
}
