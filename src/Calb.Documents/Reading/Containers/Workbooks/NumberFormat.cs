using System.Text;

namespace Calb.Documents;

/// <summary>
/// What a cell's number format says of its number: that it is a date, a time or a percentage, or has a unit.
/// </summary>
internal sealed record NumberFormat
{
    private const int LongestCode = 255;
    private const int MostPadding = 20;

    /// <summary>The letters for day, month, year, hour, minute and second in a Thai Excel, and their equals.</summary>
    private const string ThaiLetters = "วดปชนท", ThaiMeanings = "dmyhms";

    public static NumberFormat General { get; } = new();

    /// <summary>Whether it shows a day, a month or a year.</summary>
    public bool HasDate { get; private init; }

    /// <summary>Whether it shows hours, minutes or seconds.</summary>
    public bool HasClock { get; private init; }

    /// <summary>Whether its clock counts on past a day, as <c>[h]:mm</c> does.</summary>
    public bool IsElapsed { get; private init; }

    /// <summary>Whether its clock shows hours and minutes, and no seconds.</summary>
    public bool IsShortClock { get; private init; }

    /// <summary>Whether it shows a hundred times the number, with a percent sign.</summary>
    public bool IsPercent { get; init; }

    /// <summary>Whether it shows the number itself with a percent sign, as <c>0"%"</c> does.</summary>
    public bool HasPercentLabel { get; private init; }

    /// <summary>
    /// The colons that it puts between pairs of digits. Under <c>00\:00</c> people type 130 for 1:30.
    /// </summary>
    public int Colons { get; private init; }

    /// <summary>The digits to which it fills a whole number. Under <c>000</c> a 7 is the id 007.</summary>
    public int Padding { get; private init; }

    /// <summary>The unit among its words: <c>0.0" min"</c> shows 1.5 as 1.5 min.</summary>
    public string? Unit { get; private init; }

    /// <summary>The format that a workbook names by a number, without spelling it out.</summary>
    public static NumberFormat BuiltIn(int id) => id switch
    {
        9 or 10 or 67 or 68 => Parse("0%"),
        (>= 14 and <= 17) or (>= 27 and <= 31) or 36 or 50 or 51 or 54 or 57 or 58 => Parse("yyyy-mm-dd"),
        (>= 71 and <= 74) or 81 => Parse("yyyy-mm-dd"),
        18 or 20 or 32 or 75 => Parse("h:mm"),
        19 or 21 or 33 or 76 => Parse("h:mm:ss"),
        45 or 47 or 78 or 80 => Parse("mm:ss"),
        46 or 79 => Parse("[h]:mm:ss"),
        22 or 77 => Parse("yyyy-mm-dd h:mm"),

        // These are clocks in Chinese, and dates in Japanese and Korean. A value of less than a day tells which.
        34 or 52 or 55 => Parse("yyyy-mm-dd h:mm"),
        35 or 53 or 56 => Parse("yyyy-mm-dd h:mm:ss"),
        _ => General,
    };

    /// <summary>
    /// Reads a format code as Excel stores it. Only its first section counts, which is for positive numbers.
    /// </summary>
    public static NumberFormat Parse(string code)
    {
        FormatParts parts = FormatParts.Of(code.Length > LongestCode ? code[..LongestCode] : code);
        string signs = parts.Signs.ToLowerInvariant().Replace("general", "#", StringComparison.Ordinal);
        int digit = signs.AsSpan().IndexOfAny("0#?@");

        // The 0 in ss.0 belongs to the clock, but the s in "0.0 s" is a word that lacks its quotes.
        string letters = DateLetters(digit < 0 ? signs : signs[..digit]);
        if (letters.Length > 0)
            return OfDate(letters, parts.IsElapsed);

        string shown = parts.Shown.Replace("General", "#", StringComparison.OrdinalIgnoreCase).Trim();
        string words = shown.Trim("0#?,. ".ToCharArray());
        bool isPercent = signs.Contains('%', StringComparison.Ordinal);
        return new NumberFormat
        {
            IsPercent = isPercent,
            HasPercentLabel = !isPercent && words == "%",
            Colons = shown.Replace('#', '0').TrimStart('0') switch { ":00" => 1, ":00:00" => 2, _ => 0 },
            Padding = shown.Length > 1 && shown.HasOnly("0") ? Math.Min(shown.Length, MostPadding) : 0,
            Unit = words.Any(char.IsLetter) ? Vocabulary.UnitOf(words) : null,
        };
    }

    private static string DateLetters(string signs)
    {
        var letters = new StringBuilder();
        string withoutHalfDay = signs.Replace("am/pm", "", StringComparison.Ordinal);
        foreach (char sign in withoutHalfDay.Replace("standard", "", StringComparison.Ordinal))
        {
            int thai = ThaiLetters.IndexOf(sign, StringComparison.Ordinal);
            if (thai >= 0)
                letters.Append(ThaiMeanings[thai]);
            else if (sign is 'y' or 'm' or 'd' or 'h' or 's')
                letters.Append(sign);
        }

        return letters.ToString();
    }

    /// <summary>An m is the minute in a clock, and otherwise the month.</summary>
    private static NumberFormat OfDate(string letters, bool isElapsed)
    {
        bool hasClock = isElapsed || letters.HasAny("hs");
        return new NumberFormat
        {
            HasDate = !hasClock || letters.HasAny("yd"),
            HasClock = hasClock,
            IsElapsed = isElapsed,
            IsShortClock = letters.Contains("hm", StringComparison.Ordinal) && !letters.HasAny("s"),
        };
    }
}
