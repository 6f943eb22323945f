using System.IO.Compression;
using System.Text;
using Calb.Documents;

namespace Calb.Tests.Reading;

/// <summary>Workbooks from XML, to test the ways of writing one that no library here has.</summary>
internal static class WorkbookXml
{
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>The parts of an .xlsx workbook with one sheet, called A.</summary>
    public static Dictionary<string, string> Parts(string sheet, string styles = "", string settings = "", string strings = "") => new()
    {
        ["_rels/.rels"] = $"<Relationships>{Link("a", "officeDocument", "xl/workbook.xml")}</Relationships>",
        ["xl/_rels/workbook.xml.rels"] = $"<Relationships>{Link("a", "worksheet", "worksheets/sheet1.xml")}"
            + $"{Link("b", "styles", "styles.xml")}{Link("c", "sharedStrings", "sharedStrings.xml")}</Relationships>",
        ["xl/workbook.xml"] = $"<workbook xmlns:r='{Relationships}'><sheets><sheet name='A' r:id='a'/></sheets>{settings}</workbook>",
        ["xl/styles.xml"] = $"<styleSheet>{styles}</styleSheet>",
        ["xl/sharedStrings.xml"] = $"<sst>{strings}</sst>",
        ["xl/worksheets/sheet1.xml"] = $"<worksheet>{sheet}</worksheet>",
    };

    public static string Rows(params string[] rows) => $"<sheetData>{string.Concat(rows.Select(row => $"<row>{row}</row>"))}</sheetData>";

    /// <summary>A flat OpenDocument workbook with one sheet.</summary>
    public static byte[] Flat(string rows, string styles = "") => Encoding.UTF8.GetBytes($"""
        <?xml version="1.0"?>
        <o:document xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
            xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
            xmlns="urn:oasis:names:tc:opendocument:xmlns:text:1.0" o:mimetype="application/vnd.oasis.opendocument.spreadsheet">
          <o:styles>{styles}</o:styles>
          <o:body><o:spreadsheet><t:table t:name="A">{rows}</t:table></o:spreadsheet></o:body>
        </o:document>
        """);

    public static byte[] Zip(IEnumerable<KeyValuePair<string, string>> parts)
    {
        using var stream = new MemoryStream();
        using (var package = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach ((string name, string content) in parts)
            {
                using Stream part = package.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(content));
            }
        }

        return stream.ToArray();
    }

    public static Grid Sheet(byte[] workbook) => Assert.Single(Workbook.Read(workbook, "book"));

    /// <summary>
    /// The cells with | between them and / between rows. ^ marks a cell that is merged with the one above.
    /// </summary>
    public static string Sketch(Grid grid) => string.Join(" / ", Enumerable.Range(0, grid.RowCount).Select(row =>
        string.Join('|', Enumerable.Range(0, grid.Width(row)).Select(column => Sketch(grid[row, column])))));

    /// <summary>The text, with its kind unless that is text, and its unit or a percent sign.</summary>
    public static string Sketch(Cell cell)
    {
        string[] words = [cell.Text, cell.Kind == CellKind.Text ? "" : $"{cell.Kind}", cell.Unit, cell.IsPercent ? "%" : "", cell.IsMerged ? "^" : ""];
        return string.Join(' ', words.Where(word => !string.IsNullOrEmpty(word)));
    }

    private static string Link(string id, string kind, string target) =>
        $"<Relationship Id='{id}' Type='{Relationships}/{kind}' Target='{target}'/>";
}
