using System.Text;
using System.Xml;

namespace Calb.Documents;

/// <summary>The styles of an OpenDocument workbook. A style takes what it does not say from its parent.</summary>
internal sealed class OpenDocumentStyles
{
    /// <summary>Real chains have two or three links. The limit ends one that is a loop.</summary>
    private const int MostAncestors = 20;

    private const int MostDigits = 20;

    private readonly Dictionary<string, Style> styles = [];
    private readonly Dictionary<string, DataStyle> dataStyles = [];
    private readonly Dictionary<string, CellStyle> resolved = [];

    /// <summary>Adds the list of styles that the reader stands on.</summary>
    public void Read(XmlReader xml)
    {
        foreach (string element in xml.Children())
        {
            string name = xml.Attribute("name") ?? "";
            if (element == "style")
                styles[Key(xml.Attribute("family"), name)] = ReadStyle(xml);
            else if (element is "number-style" or "percentage-style" or "time-style" or "date-style" or "text-style")
                dataStyles[name] = ReadDataStyle(xml);
        }
    }

    public bool HidesSheet(string? name) => Chain("table", name).Exists(style => style.HidesSheet);

    /// <summary>Whether a piece of a cell's text is struck through.</summary>
    public bool StrikesText(string? name) => IsStruck(Chain("text", name));

    public CellStyle OfCell(string? name)
    {
        if (name is null)
            return CellStyle.Plain;
        if (!resolved.TryGetValue(name, out CellStyle? found))
        {
            List<Style> chain = Chain("table-cell", name);
            found = new CellStyle(FormatOf(chain.Find(style => style.Data is not null)?.Data), IsStruck(chain));
            resolved[name] = found;
        }

        return found;
    }

    private static string Key(string? family, string name) => $"{family} {name}";

    private static bool IsStruck(List<Style> chain) => chain.Find(style => style.IsStruck is not null)?.IsStruck == true;

    private static Style ReadStyle(XmlReader xml)
    {
        var style = new Style(xml.Attribute("parent-style-name"), xml.Attribute("data-style-name"));
        foreach (string element in xml.Children())
        {
            if (element == "text-properties")
                style = style with { IsStruck = StrikesThrough(xml) };
            else if (element == "table-properties")
                style = style with { HidesSheet = XmlWalk.Flag(xml.Attribute("display")) == false };
        }

        return style;
    }

    /// <summary>A line has a style and a type, of which LibreOffice may write either alone.</summary>
    private static bool? StrikesThrough(XmlReader properties) =>
        (properties.Attribute("text-line-through-style") ?? properties.Attribute("text-line-through-type")) is { } line
            ? line != "none"
            : null;

    /// <summary>Spells a data style as Excel's format code, so that one parser serves all workbooks.</summary>
    private static DataStyle ReadDataStyle(XmlReader xml)
    {
        bool isPercentage = xml.LocalName == "percentage-style";
        bool isElapsed = XmlWalk.Flag(xml.Attribute("truncate-on-overflow")) == false;
        var code = new StringBuilder();
        string? firstSection = null;
        foreach (string element in xml.Children())
        {
            if (element == "map")
                firstSection ??= xml.Attribute("apply-style-name");
            code.Append(element switch
            {
                "number" => Digits(xml),
                "fraction" or "scientific-number" => "0.0",
                "hours" or "minutes" or "seconds" => isElapsed ? $"[{element[0]}]" : element[..1],
                "day" or "day-of-week" or "month" or "quarter" or "week-of-year" or "year" or "era" => "d",
                "text" => Quoted(xml.InnerText()),
                _ => "",
            });
        }

        return new DataStyle(isPercentage ? "0%" : code.ToString(), firstSection);
    }

    private static string Quoted(string words) => $"\"{words.Replace("\"", "", StringComparison.Ordinal)}\"";

    private static string Digits(XmlReader number)
    {
        double least = XmlWalk.Number(number.Attribute("min-integer-digits")) ?? 1;
        var digits = new StringBuilder().Append('0', least is > 1 and <= MostDigits ? (int)least : 1);
        string fraction = XmlWalk.Number(number.Attribute("decimal-places")) > 0 ? ".0" : "";

        // Text between the digits, as the colon of 00:00, is placed by the count of digits after it.
        foreach (XmlReader text in number.Children("embedded-text"))
        {
            if (XmlWalk.Number(text.Attribute("position")) is 2 or 4 && text.InnerText() == ":")
                fraction += ":00";
        }

        return digits.Append(fraction).ToString();
    }

    private NumberFormat FormatOf(string? name)
    {
        if (name is null || !dataStyles.TryGetValue(name, out DataStyle? style))
            return NumberFormat.General;
        return NumberFormat.Parse((dataStyles.GetValueOrDefault(style.FirstSection ?? name) ?? style).Code);
    }

    /// <summary>The style and its ancestors, the nearest first.</summary>
    private List<Style> Chain(string family, string? name)
    {
        List<Style> chain = [];
        while (name is not null && chain.Count < MostAncestors && styles.TryGetValue(Key(family, name), out Style? style))
        {
            chain.Add(style);
            name = style.Parent;
        }

        return chain;
    }

    private sealed record Style(string? Parent, string? Data, bool? IsStruck = null, bool HidesSheet = false);

    /// <summary>A format of several sections is the style of its last, with links to the others.</summary>
    private sealed record DataStyle(string Code, string? FirstSection);
}
