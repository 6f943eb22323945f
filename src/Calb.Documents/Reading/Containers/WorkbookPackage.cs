using System.IO.Compression;
using System.Xml;

namespace Calb.Documents;

/// <summary>Looks into an .xlsx package before the workbook library does, for what that would not notice.</summary>
internal sealed class WorkbookPackage
{
    private const int MostParts = 5_000;

    /// <exception cref="InputException">It unpacks past the limit.</exception>
    public WorkbookPackage(byte[] bytes, string name)
    {
        using var package = new ZipArchive(new MemoryStream(bytes));

        // The stream of an entry ends at its declared length, so a false one gains nothing.
        if (package.Entries.Count > MostParts || package.Entries.Sum(entry => (double)entry.Length) > ReadLimits.UnpackedMegabytes << 20)
            throw new InputException(name, $"the workbook unpacks to more than the limit of {Text.Number(ReadLimits.UnpackedMegabytes)} MB. "
                + "Save the sheet with the tasks alone.");
        if (package.GetEntry("content.xml") is not null)
            throw new InputException(name, "this is an OpenDocument file. Save the table as .xlsx or CSV.");

        Dictionary<string, string> parts = [];
        foreach (XmlReader link in Elements(package.GetEntry("xl/_rels/workbook.xml.rels"), "Relationship"))
            parts[link.GetAttribute("Id") ?? ""] = link.GetAttribute("Target") is ['/', .. var full] ? full : $"xl/{link.GetAttribute("Target")}";
        HashSet<string?> struckStyles = StruckStyles(package.GetEntry("xl/styles.xml"));
        List<(string Sheet, FailedCell Cell)> failed = [];
        List<(string Sheet, Spot Cell)> struck = [];
        HashSet<string> seen = [];
        foreach (XmlReader sheet in Elements(package.GetEntry("xl/workbook.xml"), "sheet"))
        {
            string title = sheet.GetAttribute("name") ?? "";
            if (!parts.TryGetValue(sheet.GetAttribute("id", sheet.LookupNamespace("r")) ?? "", out string? part) || package.GetEntry(part) is not { } entry)
                continue;
            if (!seen.Add(part))
                throw new InvalidDataException("Two sheets share one part.");
            Examine(entry, struckStyles, cell => failed.Add((title, cell)), cell => struck.Add((title, cell)));
        }

        (Failed, Struck) = (failed.ToLookup(item => item.Sheet, item => item.Cell), struck.ToLookup(item => item.Sheet, item => item.Cell));
    }

    /// <summary>
    /// By sheet, the cells whose formula failed or has no stored value, as programs that cannot calculate leave it.
    /// The library reads both as empty, which means "cannot".
    /// </summary>
    public ILookup<string, FailedCell> Failed { get; }

    /// <summary>By sheet, the cells that hold something and are struck through.</summary>
    public ILookup<string, Spot> Struck { get; }

    /// <summary>The numbers of the cell styles whose font is struck through.</summary>
    private static HashSet<string?> StruckStyles(ZipArchiveEntry? styles)
    {
        HashSet<string?> fonts = [], struck = [];
        (string list, int position) = ("", -1);
        foreach (XmlReader xml in Elements(styles, null))
        {
            (list, position) = xml.Depth == 1 ? (xml.LocalName, -1) : (list, position + (xml.Depth == 2 ? 1 : 0));
            if ((list, xml.LocalName) is ("fonts", "strike") && xml.GetAttribute("val") is null or "1" or "true")
                fonts.Add(Text.Number(position));
            else if ((list, xml.LocalName) is ("cellXfs", "xf") && fonts.Contains(xml.GetAttribute("fontId")))
                struck.Add(Text.Number(position));
        }

        return struck;
    }

    /// <summary>The elements of a name, or all of them.</summary>
    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry? entry, string? element)
    {
        if (entry is null)
            yield break;
        using Stream stream = entry.Open();
        using var xml = XmlReader.Create(stream);
        while (xml.Read())
        {
            if (xml.Depth > 100)
                throw new InvalidDataException("No workbook nests so deeply.");
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == (element ?? xml.LocalName))
                yield return xml;
        }
    }

    private static void Examine(ZipArchiveEntry sheet, HashSet<string?> struckStyles, Action<FailedCell> failed, Action<Spot> struck)
    {
        int cells = 0;
        foreach (XmlReader xml in Elements(sheet, "c"))
        {
            if (xml.IsEmptyElement)
                continue;
            if (++cells > ReadLimits.Cells)
                throw Container.TooManyCells(null);

            // A formula whose result is text may well give the empty text.
            (string? address, string? type, string? style) = (xml.GetAttribute("r"), xml.GetAttribute("t"), xml.GetAttribute("s"));
            (bool stored, bool formula, string element, string? error) = (type == "str", false, "", null);
            for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
            {
                element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
                formula |= element == "f";
                stored |= element != "f" && xml.NodeType == XmlNodeType.Text;
                error = type == "e" && element == "v" && xml.NodeType == XmlNodeType.Text ? $"the error {Text.Quote(xml.Value)}" : error;
            }

            error ??= formula && !stored ? "a formula without a stored value" : null;
            if (error is not null && SpotOf(address) is var (row, column))
                failed(new FailedCell(row, column, error));
            else if (stored && struckStyles.Contains(style) && SpotOf(address) is { } spot)
                struck(spot);
        }
    }

    private static Spot? SpotOf(string? address) =>
        address.AsSpan().IndexOfAnyInRange('0', '9') is > 0 and var digits && int.TryParse(address.AsSpan(digits), out int row) && row > 0
            && Grid.ColumnOf(address![..digits]) is { } column ? new Spot(row - 1, column) : null;
}
