using System.Text;

namespace Calb.Documents;

/// <summary>
/// Guesses the code page of text that is not Unicode: the one under which its letters are those of one language.
/// </summary>
internal static class CodePageGuess
{
    /// <summary>
    /// What counts against a page: a letter of another of its languages, and a sign that no word has.
    /// </summary>
    private const int Foreign = 1, Stray = 3;

    /// <summary>What counts for a page: a word with an accent that the vocabulary knows.</summary>
    private const int Known = 2;

    /// <summary>Signs that tables have beside their words.</summary>
    private const string Signs = "°ºªµ€£§±×²½¼¾Ø«»“”„‘’–—…•·№¿¡\u00A0®©";

    /// <summary>Icelandic is left out, since its ð, ý and þ have the places of the Turkish ğ, ı and ş.</summary>
    private static readonly string[] Western =
        ["äöüßé", "àâæçéèêëîïôœùûü", "áéíóúñü", "áàâãçéêíóôõú", "àèéìòù", "åäöé", "åæøé", "àçéèíïóòúü"];

    /// <summary>
    /// Windows in western Europe, Turkey, central Europe and Russia; DOS; the old Macintosh. The earlier wins a tie.
    /// </summary>
    private static readonly Page[] Pages =
    [
        new(1252, Western),
        new(1254, ["âçğıİîöşûü"]),
        new(1250, ["ąćęłńóśźż", "áčďéěíľňóôřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"]),
        new(1251, ["абвгдеёжзийклмнопрстуфхцчшщъыьэюя", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"]),
        new(850, Western),
        new(10000, Western),
    ];

    /// <param name="sample">Some lines that are not plain ASCII.</param>
    public static Encoding Of(ReadOnlySpan<byte> sample)
    {
        if (!IsRussianCapitals(sample) && EastAsianText.Detect(sample) is { } eastAsian)
            return eastAsian;
        Encoding? best = null;
        int most = int.MinValue;
        foreach (Page page in Pages)
        {
            Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(page.Number)!;
            string text = WithoutStrayCapitals(encoding.GetString(sample));
            int score = (Known * KnownWords(text)) - page.Alphabets.Min(alphabet => Misfits(text, alphabet, page));
            if (score > most)
            {
                best = encoding;
                most = score;
            }
        }

        return best!;
    }

    /// <summary>
    /// Their pairs are common Chinese characters too, but Chinese does not keep to these 32 bytes for long.
    /// </summary>
    private static bool IsRussianCapitals(ReadOnlySpan<byte> sample)
    {
        byte[] letters = Array.FindAll(sample.ToArray(), letter => letter >= 0x80);
        return letters.Length > 6 && Array.TrueForAll(letters, letter => letter is >= 0xC0 and <= 0xDF);
    }

    private static int KnownWords(string text) => Folding.Words(text).Distinct()
        .Count(word => word.Length > 2 && !Ascii.IsValid(word) && Vocabulary.Read(word).TrueForAll(part => part.Meaning != 0));

    private static int Misfits(string text, string alphabet, Page page)
    {
        int misfits = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (char.IsAscii(text[at]))
                continue;
            char letter = text[at] == 'İ' ? 'İ' : char.ToLowerInvariant(text[at]);
            char before = at > 0 ? text[at - 1] : ' ';
            char after = at + 1 < text.Length ? text[at + 1] : ' ';
            if (alphabet.Contains(letter, StringComparison.Ordinal))
                misfits += SuitsNeighbours(before, letter, after) ? 0 : Foreign;
            else if (Signs.Contains(text[at], StringComparison.Ordinal))
                misfits += SplitsWord(before, letter, after) ? Stray : 0;
            else
                misfits += page.Has(letter) ? Foreign : Stray;
        }

        return misfits;
    }

    /// <summary>A Latin word has an accent here and there. A Cyrillic word has no Latin letter at all.</summary>
    private static bool SuitsNeighbours(char before, char letter, char after) => letter is >= 'а' and <= 'ґ'
        ? !char.IsAsciiLetter(before) && !char.IsAsciiLetter(after)
        : char.IsAscii(before) || char.IsAscii(after);

    /// <summary>
    /// Only an apostrophe, a dash and a space stand between letters. A Spanish question opens before its words.
    /// </summary>
    private static bool SplitsWord(char before, char sign, char after) =>
        char.IsLetter(before) && (sign is '¿' or '¡' or '£' || (char.IsLetter(after) && sign is not ('’' or '–' or '\u00A0')));

    /// <summary>
    /// A wrong page makes capitals of small letters, as in "MiÁs". They become a sign that no page has.
    /// </summary>
    private static string WithoutStrayCapitals(string text) => string.Concat(text.Select((letter, at) =>
        at > 0 && char.IsLower(text[at - 1]) && char.IsUpper(letter) && !char.IsAscii(letter) ? '\uFFFD' : letter));

    /// <param name="Number">The code page.</param>
    /// <param name="Alphabets">For each of its languages, the small letters beyond ASCII.</param>
    private sealed record Page(int Number, string[] Alphabets)
    {
        public bool Has(char letter) => Array.Exists(Alphabets, other => other.Contains(letter, StringComparison.Ordinal));
    }
}
