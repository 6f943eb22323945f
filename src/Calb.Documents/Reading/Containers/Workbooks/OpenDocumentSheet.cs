using System.Xml;

namespace Calb.Documents;

/// <summary>
/// Reads one sheet of an OpenDocument workbook. It has no addresses: equal rows and cells come as one with a count,
/// and empty ones often run to the sheet's edge. So positions stop at the limits, where only a value is refused.
/// </summary>
internal sealed class OpenDocumentSheet(XmlReader xml, OpenDocumentStyles styles, SheetBuilder sheet)
{
    private readonly List<string?> columnStyles = [];
    private int row;

    /// <summary>Reads the sheet, or the group of rows or columns, that the reader stands on.</summary>
    public void Read()
    {
        foreach (string element in xml.Children())
        {
            switch (element)
            {
                case "table-row":
                    ReadRow();
                    break;
                case "table-column":
                    int count = Count("number-columns-repeated", ReadLimits.Columns - columnStyles.Count);
                    columnStyles.AddRange(Enumerable.Repeat(xml.Attribute("default-cell-style-name"), count));
                    break;
                case "table-rows" or "table-header-rows" or "table-row-group":
                case "table-columns" or "table-header-columns" or "table-column-group":
                    Read();
                    break;
            }
        }
    }

    private int Count(string attribute, int most) => Math.Min(Math.Max(1, XmlWalk.Whole(xml.Attribute(attribute)) ?? 1), most);

    private void ReadRow()
    {
        int rows = Count("number-rows-repeated", ReadLimits.Rows + 1);
        bool isHidden = xml.Attribute("visibility") is "collapse" or "filter";
        string? rowStyle = xml.Attribute("default-cell-style-name");
        int column = 0;
        foreach (string element in xml.Children())
        {
            if (element is not ("table-cell" or "covered-table-cell"))
                continue;
            int columns = Count("number-columns-repeated", ReadLimits.Columns + 1);
            ReadCells(column, rows, columns, rowStyle);
            column = Math.Min(column + columns, ReadLimits.Columns);
        }

        for (int down = row; isHidden && down < Math.Min(row + rows, sheet.RowCount); down++)
            sheet.Hide(down);
        row = Math.Min(row + rows, ReadLimits.Rows);
    }

    /// <summary>Reads one cell's element, which stands for a block of equal cells.</summary>
    private void ReadCells(int column, int rows, int columns, string? rowStyle)
    {
        string? styleName = xml.Attribute("style-name") ?? rowStyle;
        int height = Count("number-rows-spanned", ReadLimits.Rows);
        int width = Count("number-columns-spanned", ReadLimits.Columns);
        bool isMerged = height > 1 || width > 1;
        var content = new OpenDocumentCell(xml, styles);
        if (content.IsEmpty)
        {
            if (isMerged)
                sheet.Merge(new Spot(row, column), new Spot(row + height - 1, column + width - 1));
            return;
        }

        for (int across = column; across < column + columns; across++)
        {
            CellStyle style = styles.OfCell(styleName ?? columnStyles.ElementAtOrDefault(across));
            Cell cell = content.ToCell(style.Format);
            for (int down = row; down < row + rows; down++)
            {
                sheet.Put(down, across, cell, isStruck: style.IsStruck || content.IsStruck);
                if (isMerged)
                    sheet.Merge(new Spot(down, across), new Spot(down + height - 1, across + width - 1));
            }
        }
    }
}
