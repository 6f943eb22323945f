namespace Calb.Documents;

/// <summary>Finds the number in a text, whatever its marks turn out to mean.</summary>
internal static class NumberText
{
    /// <summary>What may stand between groups of three digits, besides a point or a comma.</summary>
    public const string Spaces = " \u00A0\u202F\u2009'’";

    /// <summary>The length of the number with which the text starts; 0 if it starts with none.</summary>
    public static int Length(ReadOnlySpan<char> text)
    {
        int at = text is ['+' or '-' or '−', ..] ? 1 : 0, end = 0;
        for (; at < text.Length; at++)
        {
            if (char.IsDigit(text[at]))
                end = at + 1;
            else if (text[at] is not ('.' or ',')
                && !(end == at && end > 0 && Spaces.Contains(text[at], StringComparison.Ordinal) && StartsWithGroup(text[(at + 1)..])))
                break;
        }

        if (end > 0 && text[end..] is ['e' or 'E', .. var rest] && (rest is ['+' or '-', ..] ? 1 : 0) is var sign && Digits(rest[sign..]) is > 0 and var digits)
            return end + 1 + sign + digits;
        return end > 0 && text[end..] is ['.'] ? end + 1 : end;
    }

    public static int Digits(ReadOnlySpan<char> text) => text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    public static bool StartsWithGroup(ReadOnlySpan<char> text) => Digits(text) == 3;
}
