using Calb.Documents.Charts;
using ClosedXML.Excel;

namespace Calb.Documents.Reports;

/// <summary>Reports as an Excel workbook. Numbers are numbers, text is text, and no cell is a formula.</summary>
internal static class ReportWorkbook
{
    private const int LongestText = 32_000;

    public static void Write(Stream stream, IReadOnlyList<Report> reports)
    {
        using var workbook = new XLWorkbook();
        foreach (IGrouping<string, (string File, Listing Table)> sheets in reports
            .SelectMany(report => report.Sheets().Prepend(Summary(report)).Select(table => (File: report.Subject, Table: table)))
            .GroupBy(sheet => sheet.Table.Name))
        {
            Fill(workbook.AddWorksheet(sheets.Key), reports.Count == 1 ? sheets.Single().Table : Merge(sheets.Key, [.. sheets]));
        }

        workbook.SaveAs(stream);
    }

    private static Listing Summary(Report report) => new("Summary", ["item", "value"],
    [
        [report.Kind, report.Subject],
        ["Answer", report.Answer.Headline],
        ["Status", report.Answer.Status],
        .. report.Answer.Stated.Concat(report.Answer.Figures).Select(figure => new[] { figure.Label.In(figure.Unit), figure.Value }),
        .. report.Answer.Remarks.Concat(report.Notes).Select(note => new object?[] { "Note", note }),
    ]);

    /// <summary>The same sheet of several files as one, with a first column that tells them apart.</summary>
    private static Listing Merge(string name, (string File, Listing Table)[] parts)
    {
        List<string> headers = [.. parts.SelectMany(part => part.Table.Headers).Distinct()];
        List<object?[]> rows = [];
        foreach ((string file, Listing table) in parts)
        {
            int[] columns = [.. headers.Select(header => Array.IndexOf([.. table.Headers], header))];
            rows.AddRange(table.Rows.Select(row => (object?[])[file, .. columns.Select(column => column < 0 ? null : row[column])]));
        }

        return new Listing(name, ["file", .. headers], rows);
    }

    private static void Fill(IXLWorksheet sheet, Listing table)
    {
        foreach ((int column, string header) in table.Headers.Index())
        {
            IXLColumn cells = sheet.Column(column + 1);
            double widest = table.Rows.Select(row => Listing.Show(row[column])).Append(header).Max(text => TextFit.Width(text, 1)) * 1.9;
            cells.Width = Math.Clamp(widest + 4, 9, 130);

            // Formatted as text, a column keeps what a person types, such as the id 007 or the list 9,10.
            bool numeric = table.IsNumeric(column);
            if (!numeric)
                cells.Style.NumberFormat.Format = "@";
            cells.Style.Alignment.Horizontal =
                numeric && !table.Rows.Any(row => row[column] is string { Length: > 12 }) ? XLAlignmentHorizontalValues.Right
                    : XLAlignmentHorizontalValues.Left;
            cells.Style.Alignment.Indent = 1;
            Set(sheet.Cell(1, column + 1), header);
            foreach ((int row, object?[] values) in table.Rows.Index())
                Set(sheet.Cell(row + 2, column + 1), values[column]);
        }

        sheet.Range(1, 1, 1, table.Headers.Count).Style.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.BackgroundColor =
            XLColor.FromHtml(Palette.Operator.Fill);
        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.PageSetup.FitToPages(1, 0);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, 1);
    }

    private static void Set(IXLCell cell, object? value)
    {
        switch (value)
        {
            case decimal number:
                cell.Value = number;
                break;
            case int whole:
                cell.Value = whole;
                break;
            case double share:
                cell.SetValue(share).Style.NumberFormat.Format = "0.0%";
                break;
            case string { Length: > 0 } text:
                // ClosedXML takes a leading apostrophe for Excel's mark of text, and drops it.
                text = text.Length > LongestText ? $"{text[..LongestText]}…" : text;
                cell.Value = text[0] == '\'' ? $"'{text}" : text;
                break;
        }
    }
}
