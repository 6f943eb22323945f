using System.Globalization;
using System.Text;

namespace Calb.Documents.Charts;

/// <summary>Fits text into boxes without a font at hand. Widths err on the wide side, and no cut splits a letter from its marks.</summary>
internal static class TextFit
{
    public static double Width(string text, double size = 12)
    {
        double ems = 0;
        foreach (Rune rune in text.EnumerateRunes())
            ems += Ems(rune);
        return ems * size;
    }

    /// <summary>The text on one line, ending in an ellipsis when it was cut. Empty when not even one letter fits.</summary>
    public static string Cut(string text, double width, double size = 12)
    {
        text = text.ReplaceLineEndings(" ");
        if (Width(text, size) <= width)
            return text;
        int length = Fitting(text, width - Width("…", size), size);
        return length == 0 ? "" : $"{text[..length].TrimEnd()}…";
    }

    /// <summary>The end of the text, after an ellipsis. Codes such as ASM-4711-120 differ there.</summary>
    public static string CutStart(string text, double width, double size)
    {
        int start = 0;
        for (double rest = Width("…" + text, size); rest > width && start < text.Length;)
        {
            string letter = StringInfo.GetNextTextElement(text, start);
            (start, rest) = (start + letter.Length, rest - Width(letter, size));
        }

        return start == text.Length ? "" : $"…{text[start..]}";
    }

    /// <summary>The text on at most so many lines, broken at spaces where it has them.</summary>
    public static List<string> Wrap(string text, double width, double size, int mostLines)
    {
        List<string> lines = [];
        string rest = text.ReplaceLineEndings(" ").Trim();
        while (lines.Count < mostLines - 1 && Fitting(rest, width, size) is > 0 and var length && length < rest.Length)
        {
            int space = rest.LastIndexOf(' ', length);

            // Scripts without spaces break anywhere. A word of other scripts is cut instead, since its halves would read as two words.
            if (space <= 0 && rest[0] < 0x0E00)
                break;
            lines.Add(rest[..(space > 0 ? space : length)]);
            rest = rest[lines[^1].Length..].TrimStart();
        }

        if (mostLines > 0 && Cut(rest, width, size) is { Length: > 0 } last)
            lines.Add(last);
        return lines;
    }

    private static int Fitting(string text, double width, double size)
    {
        int length = 0;
        while (length < text.Length)
        {
            string letter = StringInfo.GetNextTextElement(text, length);
            if ((width -= Width(letter, size)) < -1e-9)
                break;
            length += letter.Length;
        }

        return length;
    }

    private static double Ems(Rune rune) => rune.Value switch
    {
        ' ' or 'i' or 'j' or 'l' or 'I' or '.' or ',' or ':' or ';' or '\'' or '!' or '|' => 0.3,
        'f' or 'r' or 't' or '(' or ')' or '[' or ']' or '/' => 0.4,
        'm' or 'w' or 'M' or 'W' or '%' or '@' or '…' => 0.95,
        >= 'A' and <= 'Z' => 0.72,
        >= 'a' and <= 'z' => 0.59,
        < 0x80 => 0.65,
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
        < 0x0900 => Rune.IsUpper(rune) ? 0.8 : 0.66,
        < 0x1100 => 0.85,
        >= 0x1F000 and < 0x20000 => 1.3,
        _ => 1.02,
    };
}
