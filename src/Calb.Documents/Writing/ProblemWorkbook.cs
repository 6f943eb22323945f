using ClosedXML.Excel;

namespace Calb.Documents;

/// <summary>A task table as a workbook, with a second sheet that explains the columns.</summary>
internal static class ProblemWorkbook
{
    private const int LongestCell = 32_767;

    /// <param name="stream">Where to write.</param>
    /// <param name="rows">The header and the tasks, as <see cref="ProblemTable.Rows"/> gives them.</param>
    public static void Write(Stream stream, List<object?[]> rows)
    {
        using var workbook = new XLWorkbook();
        IXLWorksheet tasks = Fill(workbook.AddWorksheet(FormatNames.TaskSheet), rows);
        foreach ((int at, object? header) in rows[0].Index())
        {
            // Formatted as text, a list such as 9,10 or 2-3 stays what was typed, also in the rows that people add.
            if (header is string text && TaskColumns.Find(text) is { NeedsTextFormat: true })
                tasks.Column(at + 1).Style.NumberFormat.Format = "@";
        }

        IXLWorksheet guide = Fill(workbook.AddWorksheet(FormatNames.GuideSheet),
        [
            ["column", "what to write"],
            .. ColumnGuide.Columns.Select(column => new object?[] { column.Header, column.Advice }),
        ]);
        guide.Column(2).Width = 110;
        workbook.SaveAs(stream);
    }

    private static IXLWorksheet Fill(IXLWorksheet sheet, List<object?[]> rows)
    {
        for (int column = 0; column < rows[0].Length; column++)
        {
            int widest = 0;
            for (int row = 0; row < rows.Count; row++)
            {
                if (rows[row][column] is string { Length: > LongestCell - 1 } tooLong)
                    throw new InputException(null, $"{Text.Quote(tooLong)} is longer than a workbook's cell can be. Write .csv or .json instead.");

                // The library takes a leading apostrophe for the mark of text, and drops it.
                if (rows[row][column] is { } value)
                    sheet.Cell(row + 1, column + 1).Value = value is decimal number ? number : value is string text && text.StartsWith('\'') ? $"'{text}"
                        : (string)value;
                widest = Math.Max(widest, (rows[row][column] as string)?.Length ?? 0);
            }

            sheet.Column(column + 1).Width = Math.Clamp(widest + 3, 9, 50);
        }

        IXLStyle header = sheet.Range(1, 1, 1, rows[0].Length).Style;
        (header.Font.Bold, header.Fill.BackgroundColor) = (true, XLColor.FromHtml("#DDE6F0"));
        sheet.SheetView.FreezeRows(1);
        return sheet;
    }
}
