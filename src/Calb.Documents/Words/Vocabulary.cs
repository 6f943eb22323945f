namespace Calb.Documents;

/// <summary>A word or phrase of a header, as written, with what it can mean. An unknown word means nothing.</summary>
internal sealed record Word(string Text, Meaning Meaning, string? Unit = null);

/// <summary>The words of Data/vocabulary.txt. They are loaded on first use, which a clean table never comes to.</summary>
internal static class Vocabulary
{
    private const int LongestPhrase = 4;
    private const int LongestWord = 40;
    private const int LongestUnspaced = 6;
    private const Meaning Correctable = Meaning.Predecessor | Meaning.Successor | Meaning.Operator | Meaning.Cobot | Meaning.Time;
    private static readonly Lazy<Dictionary<string, Word>> Entries = new(Load);
    private static readonly Lazy<string[]> LongWords = new(() =>
        [.. Entries.Value.Keys.Where(key => key.Length >= 8 && Entries.Value[key].Meaning.Has(Correctable))]);

    /// <summary>Whether the whole text is a word with one of these meanings.</summary>
    public static bool Is(string text, Meaning meaning) => Find(text) is { } word && word.Meaning.Has(meaning);

    public static string? UnitOf(string text) => Find(text)?.Unit;

    /// <summary>The text cut into the longest phrases that have one of the wanted meanings, and the unknown words between them.</summary>
    public static List<Word> Read(string text, Meaning wanted = Meaning.InHeader)
    {
        List<string> parts = Folding.Words(text);
        List<string> keys = parts.ConvertAll(part => Folding.Key(part));
        List<Word> words = [];
        for (int at = 0, length; at < parts.Count; at += Math.Max(length, 1))
        {
            Word? known = null;
            for (length = Math.Min(LongestPhrase, parts.Count - at); length > 0; length--)
            {
                // "Operator (s)" has a unit, and is not "operators".
                if ((length == 1 || keys[at + length - 1] != "s") && (known = Entry(string.Concat(keys.GetRange(at, length)), wanted)) is not null)
                    break;
            }

            if (known is not null)
                words.Add(known with { Text = string.Join(' ', parts.GetRange(at, length)) });
            else
                words.AddRange(Parts(parts[at], keys[at], wanted));
        }

        return words;
    }

    public static Meaning MeaningOf(IEnumerable<Word> words) => words.Aggregate((Meaning)0, (all, word) => all | word.Meaning);

    private static Word? Find(string text) =>
        text.Length > LongestWord ? null : Entries.Value.GetValueOrDefault(Folding.Key(text) is { Length: > 0 } key ? key : text);

    private static Word? Entry(string key, Meaning wanted) => Entries.Value.TryGetValue(key, out Word? word) && word.Meaning.Has(wanted) ? word : null;

    /// <summary>What can be made of a word that is not known as a whole.</summary>
    private static List<Word> Parts(string text, string key, Meaning wanted)
    {
        if (text.Any(Folding.IsIdeograph))
            return Unspaced(text, wanted);
        if (Compound(text, wanted, 4) is { } compound)
            return compound;
        Meaning misspelt = Misspelt(key) & wanted;
        return misspelt == 0 && Inside(key, wanted) is { } inside ? [new Word(text, 0), inside] : [new Word(text, misspelt)];
    }

    /// <summary>Chinese and Japanese have no spaces, so the longest known word is sought at each character.</summary>
    private static List<Word> Unspaced(string text, Meaning wanted)
    {
        List<Word> words = [];
        for (int at = 0; at < text.Length; at += words[^1].Text.Length)
        {
            Word? known = null;
            for (int length = Math.Min(LongestUnspaced, text.Length - at); length > 0 && known is null; length--)
            {
                string part = text.Substring(at, length);
                known = Entry(Folding.Key(part), wanted) is { } entry ? entry with { Text = part } : null;
            }

            // The characters for minutes and days are parts of many words, so they are units only at the end.
            bool isStrayUnit = known is { Unit: not null, Text.Length: 1 } && at + 1 < text.Length;
            words.Add(known is null || isStrayUnit ? new Word(text.Substring(at, 1), 0) : known);
        }

        return words;
    }

    /// <summary>A long word for precedence or time anywhere inside a longer one, as in "allpredecessorsids".</summary>
    private static Word? Inside(string key, Meaning wanted)
    {
        string? longest = LongWords.Value.Where(word => key.Contains(word, StringComparison.Ordinal)).MaxBy(word => word.Length);
        Word? known = longest is null ? null : Entry(longest, wanted & (Meaning.Predecessor | Meaning.Successor | Meaning.Time));
        return known is null ? null : known with { Text = longest! };
    }

    /// <summary>Takes apart a word that is made of known ones, or ends in a long word for time or precedence.</summary>
    private static List<Word>? Compound(string text, Meaning wanted, int mostParts)
    {
        if (text.Length > LongestWord || mostParts == 0)
            return null;
        for (int cut = text.Length; cut > 0; cut--)
        {
            // Short words occur by chance inside long ones, so only a few may be parts. In Korean every syllable is a word.
            string key = Folding.Key(text.AsSpan(0, cut));
            if ((key.Length < 3 && key is not ("id" or "no" or "nr" or "op" or "is" or [>= '\u2E80', ..])) || Entry(key, wanted) is not { } first)
                continue;
            if ((cut == text.Length ? [] : Compound(text[cut..], wanted, mostParts - 1)) is { } rest)
                return [first with { Text = text[..cut] }, .. rest];
        }

        for (int cut = 3; mostParts == 4 && cut <= text.Length - 4; cut++)
        {
            if (Entry(Folding.Key(text.AsSpan(cut)), wanted & (Meaning.Time | Meaning.Predecessor)) is { } last)
                return [new Word(text[..cut], 0), last with { Text = text[cut..] }];
        }

        return null;
    }

    /// <summary>A column that is lost to a typing slip would change the answer, so the long words that matter most may be off by one letter.</summary>
    private static Meaning Misspelt(string key) =>
        key.Length is >= 7 and < LongestWord && Spelling.Nearest(key, LongWords.Value) is { } near
            ? Entries.Value[near].Meaning
            : 0;

    private static Dictionary<string, Word> Load()
    {
        Dictionary<string, Word> entries = new(4096);
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream("vocabulary.txt")!);
        var section = new Word("", 0);
        void Add(string text)
        {
            string key = Folding.Key(text) is { Length: > 0 } folded ? folded : text;
            entries[key] = entries.TryGetValue(key, out Word? known) ? new Word("", known.Meaning | section.Meaning, known.Unit ?? section.Unit) : section;
        }

        while (reader.ReadLine() is { } line)
        {
            if (line is ['[', .. var name, ']'])
                section = name.StartsWith("unit ", StringComparison.Ordinal) ? new Word("", Meaning.Unit, name[5..]) : new Word("", Enum.Parse<Meaning>(name));
            if (line is [] or ['#' or '[', ..])
                continue;
            foreach (string word in line[(line.IndexOf(':', StringComparison.Ordinal) + 1)..].Split(',', StringSplitOptions.TrimEntries))
            {
                Add(word);
                if (line.StartsWith("de:", StringComparison.Ordinal) && word.AsSpan().ContainsAny('ä', 'ö', 'ü'))
                    Add(word.Replace("ä", "ae", StringComparison.Ordinal).Replace("ö", "oe", StringComparison.Ordinal)
                        .Replace("ü", "ue", StringComparison.Ordinal));
            }
        }

        return entries;
    }
}
