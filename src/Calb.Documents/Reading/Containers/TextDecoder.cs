using System.Text;
using System.Text.Unicode;

namespace Calb.Documents;

/// <summary>Turns bytes into text, in the encoding that the file marks, that its bytes prove, or that makes its headers known words.</summary>
internal static class TextDecoder
{
    private const int Sample = 4096;

    /// <summary>Windows in western Europe, Turkey, central Europe and Russia; DOS; the old Macintosh; Japan, China and Korea.</summary>
    private static ReadOnlySpan<int> CodePages => [1252, 1254, 1250, 1251, 850, 10000, 932, 936, 949];

    public static string Decode(byte[] bytes, string? named, out string encodingName, out bool guessed)
    {
        (Encoding? encoding, int mark) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Utf8.IsValid(bytes) ? Encoding.UTF8 : null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: true), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (null, 0),
        };
        encoding ??= named is not null ? Named(named) : Wide(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : null);
        guessed = encoding is null;
        encoding ??= IsMostlyUtf8(bytes) ? Encoding.UTF8 : Guess(bytes.AsSpan(mark, Math.Min(bytes.Length - mark, Sample)));
        encodingName = encoding.WebName;

        // DOS programs end a file with Ctrl-Z, and some copies are padded with zeros.
        return encoding.GetString(bytes, mark, bytes.Length - mark).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
    }

    private static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(null, $"--encoding {Text.Quote(name)} is not a known encoding. Use a name such as utf-8, windows-1252 or shift_jis.");
        }
    }

    /// <summary>UTF-16 without a mark shows in its digits and separators, whose every second byte is zero.</summary>
    private static Encoding? Wide(byte[] bytes)
    {
        int length = Math.Min(bytes.Length, Sample), even = 0, odd = 0;
        if (Array.IndexOf(bytes, (byte)0, 0, length) < 0)
            return null;
        for (int at = 0; at + 1 < length; at += 2)
        {
            even += bytes[at] == 0 ? 1 : 0;
            odd += bytes[at + 1] == 0 ? 1 : 0;
        }

        return odd > length / 8 && odd > 8 * even ? Encoding.Unicode : even > length / 8 && even > 8 * odd ? Encoding.BigEndianUnicode : null;
    }

    /// <summary>A few stray bytes do not make another encoding of a file whose other accents are UTF-8.</summary>
    private static bool IsMostlyUtf8(byte[] bytes)
    {
        string text = Encoding.UTF8.GetString(bytes);
        int stray = text.AsSpan().Count('\uFFFD');
        return text.Count(letter => !char.IsAscii(letter)) - stray >= 3 * stray;
    }

    private static Encoding Guess(ReadOnlySpan<byte> sample)
    {
        (Encoding? best, int most) = (null, -1);
        foreach (int page in CodePages)
        {
            Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(page)!;
            string text = encoding.GetString(sample);
            int known = Folding.Words(WithoutStrayCapitals(text)).Distinct().Where(word => word.Length > 1 && !Ascii.IsValid(word))
                .Sum(word => Vocabulary.Read(word).TrueForAll(part => part.Meaning != 0) ? 2 : 0);

            // Turkish differs from western European only in the places of some Icelandic letters.
            if (page == 1254 && text.HasAny("ğĞışŞİ"))
                known++;

            // Western words have an accent here and there. Whole words of such bytes that read as capitalised Russian are Russian.
            if (page == 1251 && Folding.Words(text).FindAll(word => !Ascii.IsValid(word)) is { Count: > 0 } words && words.Exists(word => word.Length > 3)
                && words.TrueForAll(word => word[0] is >= 'Ё' and <= 'ё' && word.Skip(1).All(letter => letter is >= 'а' and <= 'ё')))
                known += 2;
            if (known > most)
                (best, most) = (encoding, known);
        }

        return best!;
    }

    /// <summary>A wrong code page makes capitals of small letters, and a scrap such as the "Ás" of "MiÁs" could pass for a known word.</summary>
    private static string WithoutStrayCapitals(string text) =>
        string.Concat(text.Select((letter, at) => at > 0 && char.IsLower(text[at - 1]) && char.IsUpper(letter) && !char.IsAscii(letter) ? '?' : letter));
}
