using System.Globalization;
using System.Text;
using System.Xml;

namespace Calb.Documents;

/// <summary>
/// Walks a workbook's XML in one pass. Elements go by their local names, whatever their prefix or namespace.
/// </summary>
internal static class XmlWalk
{
    private const int MostDepth = 100;

    /// <summary>A reader that stands on the root element, and closes the stream with itself.</summary>
    public static XmlReader Open(Stream stream)
    {
        var settings = new XmlReaderSettings
        {
            CloseInput = true,
            CheckCharacters = false,
            DtdProcessing = DtdProcessing.Ignore,
        };
        var xml = XmlReader.Create(stream, settings);
        xml.MoveToContent();
        return xml;
    }

    /// <summary>
    /// Stops on each child of the current element, and gives its name. The caller may walk into the child or leave it.
    /// Where a program offers an extension of its own and a fallback, the fallback's children stand in for both.
    /// </summary>
    public static IEnumerable<string> Children(this XmlReader xml)
    {
        if (xml.IsEmptyElement)
            yield break;
        int parent = xml.Depth;
        while (xml.StepWithin(parent))
        {
            if (xml.NodeType != XmlNodeType.Element || xml.Depth != parent + 1)
                continue;
            if (xml.LocalName != "AlternateContent")
            {
                yield return xml.LocalName;
                continue;
            }

            foreach (string child in xml.Children("Fallback").SelectMany(fallback => fallback.Children()))
                yield return child;
        }
    }

    /// <summary>Stops on each child of that name.</summary>
    public static IEnumerable<XmlReader> Children(this XmlReader xml, string name)
    {
        foreach (string child in xml.Children())
        {
            if (child == name)
                yield return xml;
        }
    }

    /// <summary>Moves to the next node. False at the end of the element that has this depth.</summary>
    public static bool StepWithin(this XmlReader xml, int depth)
    {
        if (xml.Depth > MostDepth)
            throw new InvalidDataException("No workbook nests so deeply.");
        return xml.Read() && xml.Depth > depth;
    }

    public static bool IsOnText(this XmlReader xml) =>
        xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace;

    /// <summary>All the text within the current element.</summary>
    public static string InnerText(this XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return "";
        string? first = null;
        StringBuilder? several = null;
        int depth = xml.Depth;
        while (xml.StepWithin(depth))
        {
            if (!xml.IsOnText())
                continue;
            if (first is null)
            {
                first = xml.Value;
                continue;
            }

            several ??= new StringBuilder(first);
            several.Append(xml.Value);
        }

        return several?.ToString() ?? first ?? "";
    }

    /// <summary>The attribute of that name under any prefix, or null.</summary>
    public static string? Attribute(this XmlReader xml, string name)
    {
        string? value = null;
        while (value is null && xml.MoveToNextAttribute())
            value = xml.LocalName == name && xml.Prefix != "xmlns" ? xml.Value : null;
        xml.MoveToElement();
        return value;
    }

    /// <summary>A yes or no in any of its spellings, or null.</summary>
    public static bool? Flag(string? text) => text?.Trim().ToLowerInvariant() switch
    {
        "1" or "true" or "on" => true,
        "0" or "false" or "off" => false,
        _ => null,
    };

    /// <summary>A whole number from 0, or null for no text.</summary>
    /// <exception cref="InvalidDataException">It is something else.</exception>
    public static int? Whole(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return null;
        return int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) && number >= 0
            ? number
            : throw new InvalidDataException($"{text} is not a count.");
    }

    public static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;
}
