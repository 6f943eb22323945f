using System.Text;
using System.Xml;

namespace Calb.Documents;

/// <summary>One cell of an OpenDocument workbook: a value in its attributes, and paragraphs that show it.</summary>
internal sealed class OpenDocumentCell
{
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string LibreOffice = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    /// <summary>A run of spaces is stored as a count, which could fill the memory.</summary>
    private const int MostSpaces = 40;

    private readonly OpenDocumentStyles styles;
    private readonly string? type;
    private readonly string? value;
    private readonly bool isFormula;
    private readonly bool isMarkedAsError;

    /// <summary>Null when it has no paragraph.</summary>
    private readonly string? shown;

    /// <summary>Reads the cell that the reader stands on. Its comments and drawings are passed over.</summary>
    public OpenDocumentCell(XmlReader xml, OpenDocumentStyles styles)
    {
        this.styles = styles;
        type = xml.GetAttribute("value-type", Office);
        value = xml.GetAttribute(type is "date" or "time" or "boolean" or "string" ? $"{type}-value" : "value", Office);
        isFormula = xml.Attribute("formula") is not null;
        isMarkedAsError = type == "error" || xml.GetAttribute("value-type", LibreOffice) == "error";
        StringBuilder? text = null;
        foreach (string element in xml.Children())
        {
            if (element is not ("p" or "h"))
                continue;
            text = text?.Append('\n') ?? new StringBuilder();
            AppendText(xml, text, isStruck: false);
        }

        shown = text?.ToString().Trim();
    }

    /// <summary>Whether a piece of its text is struck through.</summary>
    public bool IsStruck { get; private set; }

    public bool IsEmpty => ToCell(NumberFormat.General).IsEmpty;

    public Cell ToCell(NumberFormat format)
    {
        // Without the mark, a failed formula has the value 0, and only what it shows tells.
        if (isMarkedAsError || (isFormula && LooksLikeError(shown)))
            return WorkbookCells.Error(shown ?? "");
        if (isFormula && string.IsNullOrEmpty(value) && shown is null && type != "string")
            return WorkbookCells.Uncalculated;
        if (string.IsNullOrEmpty(value))
            return WorkbookCells.OfText(shown ?? "");
        return type switch
        {
            "date" or "time" => WorkbookCells.OfIso(value, format),
            "boolean" when XmlWalk.Flag(value) is { } flag => WorkbookCells.OfFlag(flag),
            "float" when value is "0" or "1" && shown is "TRUE" or "FALSE" => WorkbookCells.OfFlag(value == "1"),
            "string" => WorkbookCells.OfText(value),
            _ when XmlWalk.Number(value) is { } number =>
                WorkbookCells.OfNumber(number, type == "percentage" ? NumberFormat.General with { IsPercent = true } : format),
            _ => WorkbookCells.OfText(value),
        };
    }

    private static bool LooksLikeError(string? text) =>
        text is "#N/A" or "#NV" or "#N/D" or ['#', not '#', .., '!' or '?'] or ['E', 'r', 'r', ':', >= '0' and <= '9', _, _];

    private void AppendText(XmlReader xml, StringBuilder text, bool isStruck)
    {
        if (xml.IsEmptyElement)
            return;
        int depth = xml.Depth;
        while (xml.StepWithin(depth))
        {
            if (xml.Depth > depth + 1)
                continue;
            if (xml.IsOnText())
            {
                text.Append(xml.Value);
                IsStruck |= isStruck && !string.IsNullOrWhiteSpace(xml.Value);
            }
            else if (xml.NodeType == XmlNodeType.Element)
            {
                AppendElement(xml, text, isStruck);
            }
        }
    }

    private void AppendElement(XmlReader xml, StringBuilder text, bool isStruck)
    {
        switch (xml.LocalName)
        {
            case "s":
                text.Append(' ', Math.Min(XmlWalk.Whole(xml.Attribute("c")) ?? 1, MostSpaces));
                break;
            case "tab":
                text.Append('\t');
                break;
            case "line-break":
                text.Append('\n');
                break;
            case "annotation" or "note" or "ruby-text" or "frame":
                break;
            default:
                AppendText(xml, text, isStruck || styles.StrikesText(xml.Attribute("style-name")));
                break;
        }
    }
}
