using System.Xml;

namespace Calb.Documents;

/// <summary>
/// Reads one sheet of an .xlsx workbook. A row or a cell without an address follows the one before it.
/// </summary>
internal sealed class OpenXmlSheet(XmlReader xml, OpenXmlWorkbook workbook, SheetBuilder sheet)
{
    private readonly List<Spot> zeroFormulas = [];
    private bool hasCalculatedFormula;
    private int row = -1;
    private int column;

    public void Read()
    {
        foreach (string element in xml.Children())
        {
            if (element == "sheetData")
                ReadRows();
            else if (element == "mergeCells")
                ReadMerges();
        }

        // A program that cannot calculate may store 0 for every formula, and ask the spreadsheet to do the rest.
        if (workbook.AsksForCalculation && !hasCalculatedFormula)
            zeroFormulas.ForEach(spot => sheet.Put(spot.Row, spot.Column, WorkbookCells.Uncalculated));
    }

    private static Spot SpotOf(string address)
    {
        string bare = address.Replace("$", "", StringComparison.Ordinal).Trim();
        int digits = bare.AsSpan().IndexOfAnyInRange('0', '9');
        return digits > 0 && Grid.ColumnOf(bare[..digits]) is { } across && XmlWalk.Whole(bare[digits..]) is > 0 and var down
            ? new Spot(down - 1, across)
            : throw new InvalidDataException($"{address} is not an address.");
    }

    private void ReadRows()
    {
        foreach (XmlReader line in xml.Children("row"))
        {
            int? number = XmlWalk.Whole(line.GetAttribute("r"));
            row = Math.Min(number > 0 ? number.Value - 1 : row + 1, ReadLimits.Rows);
            column = -1;
            bool isHidden = XmlWalk.Flag(line.GetAttribute("hidden")) == true || XmlWalk.Number(line.GetAttribute("ht")) == 0;
            foreach (XmlReader cell in line.Children("c"))
            {
                MoveTo(cell.GetAttribute("r"));
                if (!cell.IsEmptyElement)
                    ReadCell();
            }

            if (isHidden)
                sheet.Hide(row);
        }
    }

    private void MoveTo(string? address)
    {
        if (string.IsNullOrEmpty(address))
            column++;
        else
            (row, column) = SpotOf(address);
    }

    private void ReadCell()
    {
        string? type = xml.GetAttribute("t");
        double number = XmlWalk.Number(xml.GetAttribute("s")) ?? 0;
        CellStyle style = number >= 0 && number < workbook.Styles.Count ? workbook.Styles[(int)number] : CellStyle.Plain;
        bool isFormula = false;
        string? value = null;
        StyledCell? text = null;
        foreach (string element in xml.Children())
        {
            if (element == "f")
                isFormula = true;
            else if (element == "v")
                value = xml.InnerText();
            else if (element == "is")
                text = OpenXmlText.Read(xml);
        }

        if (type == "s" && XmlWalk.Whole(value) is { } shared)
            text = workbook.Strings.ElementAtOrDefault(shared) ?? throw new InvalidDataException("A text is missing.");
        Cell cell = text?.Cell ?? CellOf(type, value, isFormula, style.Format);
        sheet.Put(row, column, cell, isStruck: style.IsStruck || text is { IsStruck: true });
        if (isFormula && value == "0")
            zeroFormulas.Add(new Spot(row, column));
        else if (isFormula && !string.IsNullOrEmpty(value))
            hasCalculatedFormula = true;
    }

    private Cell CellOf(string? type, string? value, bool isFormula, NumberFormat format)
    {
        if (type == "e")
            return WorkbookCells.Error(value?.Trim() ?? "");

        // A formula whose result is text may well give the empty text.
        if (value is not null && type is "str" or "inlineStr")
            return WorkbookCells.OfText(OpenXmlText.Unescape(value));
        if (string.IsNullOrWhiteSpace(value))
            return isFormula ? WorkbookCells.Uncalculated : Cell.Empty;
        return type switch
        {
            "b" when XmlWalk.Flag(value) is { } flag => WorkbookCells.OfFlag(flag),
            _ when XmlWalk.Number(value) is { } number => WorkbookCells.OfNumber(number, format, workbook.From1904),
            "d" => WorkbookCells.OfIso(value, format),
            _ => WorkbookCells.OfText(value),
        };
    }

    private void ReadMerges()
    {
        foreach (XmlReader merge in xml.Children("mergeCell"))
        {
            // A range of whole rows or columns, such as A:C, merges no table's cells.
            string[]? corners = merge.GetAttribute("ref")?.Split(':');
            if (corners is [var first, var last] && first.Any(char.IsLetter) && first.Any(char.IsDigit))
                sheet.Merge(SpotOf(first), SpotOf(last));
        }
    }
}
