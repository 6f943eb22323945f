using System.Text;

namespace Calb.Documents;

/// <summary>
/// Finds the Chinese, Japanese or Korean code page of a text. Most bytes are valid in several of them, but only the
/// right one gives common characters: a wrong one draws them evenly from all the thousands that it has.
/// </summary>
internal static class EastAsianText
{
    /// <summary>What one byte of a character adds to a page's score, by how usual that character is.</summary>
    private const int Common = 5, Ordinary = 2, Rare = -3, Invalid = -15;

    /// <summary>
    /// The score of a common and an ordinary character. One alone is often two western accents by chance.
    /// </summary>
    private const int LeastScore = 2 * (Common + Ordinary);

    /// <summary>
    /// The least mean score for a byte. Ordinary characters alone, as a wrong page gives, stay below it.
    /// </summary>
    private const double LeastMean = Ordinary + 0.4;

    private static readonly Dictionary<string, HashSet<char>> CommonCharacters = Load();

    /// <summary>Each standard puts the characters in everyday use into one block of codes.</summary>
    private static readonly Page[] Pages =
    [
        new(936, "Chinese", code => code is >= 0xB0A1 and <= 0xD7F9 && (code & 0xFF) >= 0xA1),
        new(54936, "Chinese", code => code is >= 0xB0A1 and <= 0xD7F9 && (code & 0xFF) >= 0xA1),
        new(950, "Chinese", code => code is >= 0xA440 and <= 0xC67E),
        new(932, "Japanese", code => code is >= 0x889F and <= 0x9872),
        new(51932, "Japanese", code => code is >= 0xB0A1 and <= 0xCFD3),
        new(949, "Korean", code => code is >= 0xB0A1 and <= 0xC8FE && (code & 0xFF) >= 0xA1),
    ];

    /// <summary>The page that reads the sample best, or null if none makes East Asian words of it.</summary>
    public static Encoding? Detect(ReadOnlySpan<byte> sample)
    {
        Encoding? best = null;
        int most = LeastScore - 1;
        foreach (Page page in Pages)
        {
            Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(
                page.Number, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!;

            // The sample may end in the middle of a character.
            int score = Score(encoding.GetString(sample).TrimEnd('\uFFFD'), page, encoding);
            if (score > most)
            {
                best = encoding;
                most = score;
            }
        }

        return best;
    }

    /// <returns>0 when the text as a whole is unlikely.</returns>
    private static int Score(string text, Page page, Encoding encoding)
    {
        int score = 0;
        int bytes = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (char.IsAscii(text[at]))
                continue;
            int length = IsHalfWidthKana(text[at]) ? 1 : 2;
            score += length * Weight(text, at, page, encoding);
            bytes += length;
        }

        return score >= LeastMean * bytes ? score : 0;
    }

    private static int Weight(string text, int at, Page page, Encoding encoding)
    {
        char letter = text[at];
        char before = at > 0 ? text[at - 1] : ' ';
        char after = at + 1 < text.Length ? text[at + 1] : ' ';
        if (letter == '\uFFFD')
            return Invalid;

        // An accent and the letter after it make one character, which then stands alone in a western word.
        if (char.IsAscii(before) && char.IsAscii(after) && (char.IsAsciiLetterLower(before) || char.IsAsciiLetterLower(after)))
            return 0;
        if (IsHalfWidthKana(letter))
            return page.Number == 932 ? HalfWidthWeight(before, letter) : Rare;
        if (letter is >= '\u3041' and <= '\u30FC')
            return page.Script == "Japanese" ? Common : 0;
        if (letter is '\u3000' or '、' or '。' or '，' or '（' or '）' or '：' or '；' or (>= '０' and <= '９'))
            return Common;
        if (CommonCharacters[page.Script].Contains(letter))
            return Common;
        if (letter is (>= '\u3003' and <= '\u301F') or (>= '！' and <= '～') or (>= '①' and <= '⑳') or '×' or '℃' or 'φ' or 'Φ')
            return Ordinary;
        return encoding.GetBytes([letter]) is [var lead, var trail] && page.IsEveryday((lead << 8) | trail) ? Ordinary : Rare;
    }

    private static bool IsHalfWidthKana(char letter) => letter is >= '｡' and <= 'ﾟ';

    /// <summary>
    /// These take one byte each, so Russian capitals and the other pages' characters all pass for them. But in Japanese
    /// a voicing mark or a small kana follows only certain letters, and both are frequent.
    /// </summary>
    private static int HalfWidthWeight(char before, char letter) => letter switch
    {
        'ﾞ' => before is (>= 'ｶ' and <= 'ﾄ') or (>= 'ﾊ' and <= 'ﾎ') or 'ｳ' ? 2 * Common : Invalid,
        'ﾟ' => before is >= 'ﾊ' and <= 'ﾎ' ? Common : Invalid,
        'ｬ' or 'ｭ' or 'ｮ' => "ｷｼﾁﾆﾋﾐﾘﾌﾃﾞﾟ".Contains(before, StringComparison.Ordinal) ? 2 * Common : Invalid,
        'ｯ' or 'ｰ' => IsHalfWidthKana(before) ? Common : Invalid,
        <= 'ｦ' => Rare,
        _ => Ordinary,
    };

    private static Dictionary<string, HashSet<char>> Load()
    {
        Dictionary<string, HashSet<char>> scripts = [];
        HashSet<char> section = [];
        using var reader = new StreamReader(typeof(EastAsianText).Assembly.GetManifestResourceStream("common-characters.txt")!);
        while (reader.ReadLine() is { } line)
        {
            if (line is ['[', .. var name, ']'])
            {
                section = [];
                scripts[name] = section;
            }
            else if (!line.StartsWith('#'))
            {
                section.UnionWith(line);
            }
        }

        return scripts;
    }

    private sealed record Page(int Number, string Script, Func<int, bool> IsEveryday);
}
