using System.Text;

namespace Calb.Documents;

/// <summary>Reduces text to what matters when words are compared. It uses no locale, so a Turkish İ is an i everywhere.</summary>
internal static class Folding
{
    private const string Accented = "àáâãäåāăąªçćčďđèéêëēėęěğìíîïīıİłľñńňòóôõöøōőº°řśşšșţťțùúûüūůűýÿźżž";
    private const string Plain = "aaaaaaaaaacccddeeeeeeeegiiiiiiillnnnoooooooooorsssstttuuuuuuuyyzzz";

    /// <summary>The letters and digits alone, in lower case and without accents.</summary>
    public static string Key(ReadOnlySpan<char> text)
    {
        var key = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            char lower = char.ToLowerInvariant(Narrow(letter));
            if (char.IsAsciiLetterOrDigit(lower) || lower is '#' or '%')
                key.Append(lower);
            else if (lower is 'ß' or '№')
                key.Append(lower == 'ß' ? "ss" : "no");
            else if (Accented.IndexOf(lower, StringComparison.Ordinal) is >= 0 and var at)
                key.Append(Plain[at]);
            else if (char.IsLetter(lower))
                key.Append(lower);
        }

        return key.ToString();
    }

    /// <summary>The words as written: split at spaces and punctuation, between letters and digits, and inside camelCase.</summary>
    public static List<string> Words(string text)
    {
        List<string> words = [];
        int start = 0;
        for (int at = 0; at <= text.Length; at++)
        {
            bool inWord = at < text.Length && IsWordPart(text[at]);
            if (inWord && (at == start || !Breaks(text[at - 1], text[at])))
                continue;
            if (at > start)
                words.Add(text[start..at]);
            start = inWord ? at : at + 1;
        }

        return words;
    }

    /// <summary>The text with full-width digits and letters, as East Asian keyboards type them, in their ASCII forms.</summary>
    public static string Narrow(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(Narrow));

    /// <summary>Whether it is a Chinese character or Japanese kana.</summary>
    public static bool IsIdeograph(char letter) => letter is >= '\u2E80' and <= '\u9FFF';

    private static char Narrow(char letter) => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter;

    private static bool IsWordPart(char letter) =>
        char.IsLetterOrDigit(letter) || letter is '#' or '%' or '％' or '°' or '№' or (>= '\u0300' and <= '\u036F');

    private static bool Breaks(char before, char letter) =>
        char.IsDigit(before) != char.IsDigit(letter) || (char.IsLower(before) && before != 'ß' && char.IsUpper(letter)) || before is '#' or '%'
            || letter is '#' or '%' or '％' || IsIdeograph(before) != IsIdeograph(letter);
}
