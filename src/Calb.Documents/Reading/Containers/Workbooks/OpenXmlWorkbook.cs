using System.Xml;

namespace Calb.Documents;

/// <summary>
/// Reads an .xlsx workbook, Transitional or Strict. The two differ in their namespaces, and in how dates are stored.
/// </summary>
internal sealed class OpenXmlWorkbook
{
    private readonly List<Tab> tabs = [];

    private OpenXmlWorkbook(WorkbookPackage package, string main, List<Link> links)
    {
        string PartOf(string kind) =>
            links.Find(link => link.Kind == kind && package.Has(link.Part))?.Part
            ?? WorkbookPackage.Resolve(main, $"{kind}.xml");
        Styles = OpenXmlStyles.Read(package, PartOf("styles"));
        Strings = OpenXmlText.ReadShared(package, PartOf("sharedStrings"));
        using XmlReader xml = package.Open(main);
        foreach (string element in xml.Children())
        {
            if (element == "workbookPr")
                From1904 = XmlWalk.Flag(xml.Attribute("date1904")) == true;
            else if (element == "calcPr")
                AsksForCalculation = XmlWalk.Flag(xml.Attribute("fullCalcOnLoad")) == true;
            else if (element == "sheets")
                tabs.AddRange(xml.Children("sheet").Select(TabOf));
        }
    }

    /// <summary>The cells' styles, by number.</summary>
    public List<CellStyle> Styles { get; }

    /// <summary>The texts that cells share, by number.</summary>
    public List<StyledCell> Strings { get; }

    public bool From1904 { get; }

    /// <summary>Whether its formulas are to be calculated when it is opened.</summary>
    public bool AsksForCalculation { get; }

    /// <summary>The part that lists the sheets, or null if the package has none.</summary>
    public static string? MainPart(WorkbookPackage package) =>
        Links(package, "").Where(link => link.Kind == "officeDocument").Select(link => link.Part)
            .Concat(["xl/workbook.xml", "xl/workbook.bin"]).FirstOrDefault(package.Has);

    public static List<Grid> Read(WorkbookPackage package, string main, WorkbookSize size)
    {
        List<Link> links = Links(package, main);
        var workbook = new OpenXmlWorkbook(package, main, links);
        ILookup<string, Link> linksById = links.ToLookup(link => link.Id);
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        List<Grid> sheets = [];
        foreach (Tab tab in workbook.tabs)
        {
            // A chart or a module of macros stays as an empty sheet, so that positions are those of the tabs.
            SheetBuilder sheet = size.NewSheet();
            Link? link = linksById[tab.LinkId].FirstOrDefault();
            if (link is null && tab.LinkId.Length > 0)
                throw new InvalidDataException("A sheet has no part.");
            if (link is { Kind: not ("chartsheet" or "dialogsheet") })
            {
                if (!seen.Add(link.Part))
                    throw new InvalidDataException("Two sheets share one part.");
                using XmlReader xml = package.Open(link.Part);
                new OpenXmlSheet(xml, workbook, sheet).Read();
            }

            sheets.Add(sheet.ToGrid(tab.Name, tab.IsHidden));
        }

        return sheets;
    }

    private static Tab TabOf(XmlReader sheet) => new(
        OpenXmlText.Unescape(sheet.Attribute("name") ?? ""),
        sheet.Attribute("id") ?? "",
        IsHidden: sheet.Attribute("state")?.EndsWith("hidden", StringComparison.OrdinalIgnoreCase) == true);

    private static List<Link> Links(WorkbookPackage package, string source)
    {
        string folder = WorkbookPackage.FolderOf(source);
        string part = $"{folder}_rels/{source[folder.Length..]}.rels";
        List<Link> links = [];
        if (!package.Has(part))
            return links;
        using XmlReader xml = package.Open(part);
        foreach (XmlReader link in xml.Children("Relationship"))
        {
            string type = link.Attribute("Type") ?? "";
            string target = link.Attribute("Target") ?? "";
            string relative = WorkbookPackage.Resolve(source, target);

            // Some programs give the path from the top without its slash.
            string found = package.Has(relative) ? relative : WorkbookPackage.Resolve("", target);
            links.Add(new Link(link.Attribute("Id") ?? "", type[(type.LastIndexOf('/') + 1)..], found));
        }

        return links;
    }

    /// <summary>
    /// A link from one part to another. Its kind is the last word of its type, which both standards share.
    /// </summary>
    private sealed record Link(string Id, string Kind, string Part);

    private sealed record Tab(string Name, string LinkId, bool IsHidden);
}
