using System.Xml;

namespace Calb.Documents;

/// <summary>Reads the cell styles of an .xlsx workbook.</summary>
internal static class OpenXmlStyles
{
    /// <summary>The styles by number. A workbook need not have any.</summary>
    public static List<CellStyle> Read(WorkbookPackage package, string part)
    {
        if (!package.Has(part))
            return [];
        Dictionary<int, NumberFormat> formats = [];
        List<bool> struckFonts = [];
        List<Choice> choices = [];
        using XmlReader xml = package.Open(part);
        foreach (string list in xml.Children())
        {
            if (list == "numFmts")
                ReadFormats(xml, formats);
            else if (list == "fonts")
                struckFonts.AddRange(xml.Children("font").Select(IsStruck));
            else if (list == "cellXfs")
                choices.AddRange(xml.Children("xf").Select(style => new Choice(Id(style, "numFmtId"), Id(style, "fontId"))));
        }

        return choices.ConvertAll(choice => new CellStyle(
            formats.GetValueOrDefault(choice.Format) ?? NumberFormat.BuiltIn(choice.Format),
            IsStruck: (uint)choice.Font < struckFonts.Count && struckFonts[choice.Font]));
    }

    /// <summary>Whether the font that the reader stands on is struck through.</summary>
    public static bool IsStruck(XmlReader font)
    {
        bool isStruck = false;
        foreach (XmlReader strike in font.Children("strike"))
            isStruck = XmlWalk.Flag(strike.Attribute("val")) ?? true;
        return isStruck;
    }

    /// <summary>Some programs write -1 for "none", which Excel bears.</summary>
    private static int Id(XmlReader xml, string attribute) => (int)(XmlWalk.Number(xml.Attribute(attribute)) ?? 0);

    private static void ReadFormats(XmlReader list, Dictionary<int, NumberFormat> formats)
    {
        foreach (XmlReader format in list.Children("numFmt"))
            formats[Id(format, "numFmtId")] = NumberFormat.Parse(format.Attribute("formatCode") ?? "");
    }

    private sealed record Choice(int Format, int Font);
}
