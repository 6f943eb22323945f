namespace Calb.Documents;

/// <summary>Finds the number in a text, whatever its marks turn out to mean.</summary>
internal static class NumberText
{
    /// <summary>What may stand between groups of three digits, besides a point or a comma.</summary>
    public const string Spaces = " \u00A0\u202F\u2009'’";

    /// <summary>The length of the number with which the text starts; 0 if it starts with none.</summary>
    public static int Length(ReadOnlySpan<char> text)
    {
        int end = 0;
        for (int at = text is ['+' or '-' or '−', ..] ? 1 : 0; at < text.Length; at++)
        {
            bool followsDigit = end == at && end > 0;
            if (char.IsDigit(text[at]))
                end = at + 1;
            else if (text[at] is not ('.' or ',') && !(followsDigit && StartsWithSpacedGroup(text[at..])))
                break;
        }

        if (end == 0)
            return 0;
        return end + (text[end..] is ['.'] ? 1 : ExponentLength(text[end..]));
    }

    /// <summary>The number of digits with which the text starts.</summary>
    public static int Digits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    public static bool StartsWithGroup(ReadOnlySpan<char> text) => Digits(text) == 3;

    private static bool StartsWithSpacedGroup(ReadOnlySpan<char> text) =>
        Spaces.Contains(text[0], StringComparison.Ordinal) && StartsWithGroup(text[1..]);

    private static int ExponentLength(ReadOnlySpan<char> text)
    {
        if (text is not ['e' or 'E', .. var rest])
            return 0;
        int sign = rest is ['+' or '-', ..] ? 1 : 0;
        int digits = Digits(rest[sign..]);
        return digits == 0 ? 0 : 1 + sign + digits;
    }
}
