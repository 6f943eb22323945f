using System.Text;
using System.Text.Unicode;

namespace Calb.Documents;

/// <summary>Turns bytes into text, in the encoding that the file marks, that its bytes prove, or that makes likely words of them.</summary>
internal static class TextDecoder
{
    private const int Sample = 4096;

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
        encoding ??= IsMostlyUtf8(bytes) ? Encoding.UTF8 : CodePageGuess.Of(TellingLines(bytes.AsSpan(mark)));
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

    /// <summary>The first lines that are not plain ASCII, since only they tell code pages apart.</summary>
    private static byte[] TellingLines(ReadOnlySpan<byte> bytes)
    {
        List<byte> sample = [];
        while (sample.Count < Sample && bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var first)
        {
            int start = Math.Max(bytes[..first].LastIndexOfAny("\r\n"u8) + 1, first - (Sample / 2));
            int end = bytes[first..].IndexOfAny("\r\n"u8) is >= 0 and var rest ? first + rest + 1 : bytes.Length;
            sample.AddRange(bytes[start..Math.Min(end, start + Sample)]);
            bytes = bytes[end..];
        }

        return [.. sample];
    }
}
