using System.Xml;

namespace Calb.Documents;

/// <summary>Reads an OpenDocument workbook: zipped (.ods), or as one XML file (.fods).</summary>
internal sealed class OpenDocumentWorkbook(WorkbookSize size)
{
    private readonly OpenDocumentStyles styles = new();
    private readonly List<Grid> sheets = [];

    public static List<Grid> Read(WorkbookPackage package, WorkbookSize size)
    {
        if (IsLocked(package))
            throw Workbook.Locked(size.File);
        var workbook = new OpenDocumentWorkbook(size);
        foreach (string part in Array.FindAll(["styles.xml", "content.xml"], package.Has))
        {
            using XmlReader xml = package.Open(part);
            workbook.ReadDocument(xml);
        }

        return workbook.sheets;
    }

    public static List<Grid> ReadFlat(byte[] bytes, WorkbookSize size)
    {
        var workbook = new OpenDocumentWorkbook(size);
        using XmlReader xml = XmlWalk.Open(new MemoryStream(bytes));
        workbook.ReadDocument(xml);
        return workbook.sheets;
    }

    private static bool IsLocked(WorkbookPackage package)
    {
        const string Manifest = "META-INF/manifest.xml";
        if (!package.Has(Manifest))
            return false;
        using XmlReader xml = package.Open(Manifest);
        return xml.Children("file-entry").Any(entry => entry.Children("encryption-data").Any());
    }

    private void ReadDocument(XmlReader xml)
    {
        foreach (string element in xml.Children())
        {
            if (element is "styles" or "automatic-styles")
                styles.Read(xml);
            else if (element == "body")
                ReadBody(xml);
        }
    }

    private void ReadBody(XmlReader xml)
    {
        foreach (string kind in xml.Children())
        {
            if (kind is "text" or "presentation" or "drawing")
                throw new InputException(size.File, $"this is an OpenDocument {kind}, not a workbook. {Workbook.CopyTable}");
            foreach (XmlReader table in xml.Children("table"))
            {
                string name = table.Attribute("name") ?? "";
                bool isHidden = styles.HidesSheet(table.Attribute("style-name"));
                SheetBuilder sheet = size.NewSheet();
                new OpenDocumentSheet(table, styles, sheet).Read();
                sheets.Add(sheet.ToGrid(name, isHidden));
            }
        }
    }
}
