using System.Text;

namespace Calb.Documents;

/// <summary>The first section of a number format's code, without its colours, conditions, locale and spacing.</summary>
/// <param name="Signs">What stands for parts of the number, such as <c>0.0</c> or <c>mm:ss</c>.</param>
/// <param name="Shown">The signs with the quoted words between them, less the quotes.</param>
/// <param name="IsElapsed">Whether hours, minutes or seconds stand in brackets.</param>
internal sealed record FormatParts(string Signs, string Shown, bool IsElapsed)
{
    public static FormatParts Of(string code)
    {
        var signs = new StringBuilder();
        var shown = new StringBuilder();
        bool isElapsed = false;
        for (int at = 0; at < code.Length && code[at] != ';';)
        {
            string token = TokenAt(code, at);
            at += token.Length;
            switch (token[0])
            {
                case '"':
                    shown.Append(token.Trim('"'));
                    break;
                case '\\':
                    shown.Append(token.AsSpan(1));
                    break;
                case '[' when token.Length > 2 && token.HasOnly("[]hHmMsSชนท"):
                    isElapsed = true;
                    signs.Append(token);
                    break;

                // The tags by which a format stands for the system's time or long date.
                case '[' when token.ToLowerInvariant() is "[$-f400]" or "[$-x-systime]":
                    return new FormatParts("h:mm:ss", "", IsElapsed: false);
                case '[' when token.ToLowerInvariant() is "[$-f800]" or "[$-x-sysdate]":
                    return new FormatParts("yyyy-mm-dd", "", IsElapsed: false);
                case '[' or '_' or '*':
                    break;
                default:
                    signs.Append(token);
                    shown.Append(token);
                    break;
            }
        }

        return new FormatParts(signs.ToString(), shown.ToString(), isElapsed);
    }

    /// <summary>Text in quotes or brackets, a sign with the character that it applies to, or one character.</summary>
    private static string TokenAt(string code, int at)
    {
        int last = code[at] switch
        {
            '"' => code.IndexOf('"', at + 1),
            '[' => code.IndexOf(']', at + 1),
            '\\' or '_' or '*' => at + 1,
            _ => at,
        };
        return last < 0 || last >= code.Length ? code[at..] : code[at..(last + 1)];
    }
}
