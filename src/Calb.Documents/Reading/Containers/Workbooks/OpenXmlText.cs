using System.Globalization;
using System.Text;
using System.Xml;

namespace Calb.Documents;

/// <summary>Reads the texts of an .xlsx workbook, which may come in runs of several fonts.</summary>
internal static class OpenXmlText
{
    public static List<StyledCell> ReadShared(WorkbookPackage package, string part)
    {
        if (!package.Has(part))
            return [];
        using XmlReader xml = package.Open(part);
        List<StyledCell> texts = [];
        foreach (XmlReader item in xml.Children("si"))
        {
            if (texts.Count > ReadLimits.Cells)
                throw Container.TooManyCells(null);
            texts.Add(Read(item));
        }

        return texts;
    }

    /// <summary>
    /// The text that the reader stands on, without the guide to pronunciation that a Japanese Excel adds.
    /// </summary>
    public static StyledCell Read(XmlReader xml)
    {
        var text = new StringBuilder();
        bool isStruck = false;
        foreach (string element in xml.Children())
        {
            if (element == "t")
                text.Append(xml.InnerText());
            else if (element == "r")
                isStruck |= AppendRun(xml, text);
        }

        return new StyledCell(WorkbookCells.OfText(Unescape(text.ToString())), isStruck);
    }

    /// <summary>A character that XML cannot hold is written by its code, as in _x000D_.</summary>
    public static string Unescape(string text)
    {
        if (!text.Contains("_x", StringComparison.Ordinal))
            return text;
        var plain = new StringBuilder(text.Length);
        for (ReadOnlySpan<char> rest = text; !rest.IsEmpty;)
        {
            if (rest is ['_', 'x', _, _, _, _, '_', ..]
                && ushort.TryParse(rest[2..6], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ushort code))
            {
                plain.Append((char)code);
                rest = rest[7..];
            }
            else
            {
                plain.Append(rest[0]);
                rest = rest[1..];
            }
        }

        // Half a surrogate pair is no text, and the way through UTF-8 replaces it.
        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(plain.ToString()));
    }

    /// <returns>Whether the run shows something that is struck through.</returns>
    private static bool AppendRun(XmlReader run, StringBuilder text)
    {
        bool isStruck = false;
        string piece = "";
        foreach (string element in run.Children())
        {
            if (element == "rPr")
                isStruck = OpenXmlStyles.IsStruck(run);
            else if (element == "t")
                piece = run.InnerText();
        }

        text.Append(piece);
        return isStruck && !string.IsNullOrWhiteSpace(piece);
    }
}
