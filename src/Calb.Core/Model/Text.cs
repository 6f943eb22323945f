using System.Globalization;

namespace Calb.Model;

/// <summary>Numbers and users' words as they appear in messages, the same in every locale.</summary>
internal static class Text
{
    private const int LongestQuote = 60;

    /// <summary>The exact value, without trailing zeros or an exponent.</summary>
    public static string Number(decimal value) => Trim(value).ToString(CultureInfo.InvariantCulture);

    /// <summary>The same value at its smallest scale: 1.50 becomes 1.5.</summary>
    public static decimal Trim(decimal value) => value.Scale == 0 ? value : value / 1.0000000000000000000000000000m;

    /// <summary>A time with its unit, when there is one.</summary>
    public static string Time(decimal value, string? unit) => unit is null ? Number(value) : $"{Number(value)} {unit}";

    /// <summary>A share as a percentage with one decimal. A share above zero never reads as 0.0%.</summary>
    public static string Percent(double share) =>
        share is > 0 and < 0.0005 ? "under 0.1%" : string.Create(CultureInfo.InvariantCulture, $"{share * 100:0.0}%");

    /// <summary>"1 task", "1,200 tasks".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>"1,100 of 1,200 tasks".</summary>
    public static string Part(long part, long count, string noun) => string.Create(CultureInfo.InvariantCulture, $"{part:N0} of {Count(count, noun)}");

    /// <summary>Users' text in quotes, cut when it is long.</summary>
    public static string Quote(string text) =>
        text.Length <= LongestQuote ? $"\"{text}\"" : $"\"{text[..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)]}...\"";

    /// <summary>A fault of ours, in one line.</summary>
    public static string Fault(Exception fault) =>
        $"a fault in calb itself, please report it: {fault.GetBaseException().GetType().Name}: {fault.GetBaseException().Message}";

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"a", "a and b", "a, b and c". A list longer than <paramref name="most"/> ends with a count of the rest.</summary>
    public static string List(IEnumerable<string> items, string last = "and", int most = 12)
    {
        List<string> all = [.. items];
        if (all.Count > most)
            all = [.. all.Take(most - 1), $"{Number(all.Count - most + 1)} more"];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {last} {all[^1]}";
    }
}
