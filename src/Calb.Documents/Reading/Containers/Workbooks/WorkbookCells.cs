using System.Globalization;
using System.Xml;

namespace Calb.Documents;

/// <summary>Makes cells of stored values, alike for every format of workbook.</summary>
internal static class WorkbookCells
{
    private const double MillisecondsInDay = 86_400_000;

    /// <summary>A little before the year 10000 in either date system. A spreadsheet shows no date beyond it.</summary>
    private const int LastDay = 2_957_000;

    private static readonly Cell True = new("TRUE");
    private static readonly Cell False = new("FALSE");
    private static readonly NumberFormat Duration = NumberFormat.Parse("[h]:mm:ss");

    /// <summary>
    /// A formula as a program that cannot calculate leaves it. As an empty cell it would mean "cannot".
    /// </summary>
    public static Cell Uncalculated { get; } = new("a formula without a stored value", CellKind.Error);

    public static Cell Error(string shown) =>
        new(shown.Length == 0 ? "a formula's error" : $"the error {Text.Quote(shown)}", CellKind.Error);

    /// <summary>Some programs pad a text with zeros, which a spreadsheet does not show and CSV cannot hold.</summary>
    public static Cell OfText(string text) => Cell.Tidy(text.Replace("\0", "", StringComparison.Ordinal)) switch
    {
        [] => Cell.Empty,
        var tidy => new Cell(tidy.Length == text.Length ? text : tidy.ToString()),
    };

    public static Cell OfFlag(bool flag) => flag ? True : False;

    /// <param name="value">A number, which under a date's or a clock's format counts days.</param>
    /// <param name="format">The cell's format.</param>
    /// <param name="from1904">Whether the workbook counts days from 1904, as the old Macintosh did.</param>
    public static Cell OfNumber(double value, NumberFormat format, bool from1904 = false)
    {
        if (!double.IsFinite(value))
            return Error("#NUM!");
        if (!(format.HasDate || format.HasClock) || Math.Abs(value) > LastDay)
            return Plain(value, format);

        // A clock that starts again each day hides the whole days: a 5 typed under mm:ss shows as 00:00.
        if (format.HasClock && (format.IsElapsed || value < 1))
            return Clock(value, format);

        // Excel counts a 29 February 1900, which never was.
        DateTime dayZero = from1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, value < 60 ? 31 : 30);
        return Date(dayZero.AddDays(Math.Max(0, Math.Floor(value))));
    }

    /// <summary>A time of less than a day is stored as a moment on the calendar's first day.</summary>
    public static Cell OfMoment(DateTime moment, NumberFormat format)
    {
        bool isFirstDay = moment is { Year: 1899, Month: 12, Day: >= 30 } or { Year: 1904, Month: 1, Day: 1 };
        return isFirstDay && (format.HasClock || !format.HasDate) ? Clock(moment.TimeOfDay.TotalDays, format) : Date(moment);
    }

    public static Cell OfDuration(TimeSpan span, NumberFormat format) =>
        OfNumber(span.TotalDays, format.HasClock ? format : Duration);

    /// <summary>A date, a time of day or a duration as ISO 8601 writes it. Anything else stays text.</summary>
    public static Cell OfIso(string text, NumberFormat format)
    {
        string iso = text.Trim().TrimEnd('Z');
        if (iso is ['P', ..] or ['-', 'P', ..])
            return IsoDuration(iso) is { } span ? OfDuration(span, format) : OfText(text);
        string dated = iso.TrimStart('T') is [_, _, ':', ..] clock ? $"1899-12-30T{clock}" : iso;
        return DateTimeOffset.TryParse(dated, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment)
            && dated is [_, _, _, _, '-', ..]
            ? OfMoment(moment.DateTime, format)
            : OfText(text);
    }

    private static TimeSpan? IsoDuration(string iso)
    {
        try
        {
            return XmlConvert.ToTimeSpan(iso.Replace(',', '.'));
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return null;
        }
    }

    /// <summary>A spreadsheet shows 15 digits, and what lies beyond them is the noise of binary fractions.</summary>
    private static Cell Plain(double value, NumberFormat format)
    {
        double meant = format.HasPercentLabel ? value / 100 : value;
        string text = meant.ToString("G15", CultureInfo.InvariantCulture);
        if (format.Colons > 0 && value >= 0)
            return new Cell(value.ToString(format.Colons == 1 ? @"0\:00.###" : @"0\:00\:00.###", CultureInfo.InvariantCulture));
        if (format.Padding > 0 && text.HasOnly("0123456789"))
            text = text.PadLeft(format.Padding, '0');
        return new Cell(text, CellKind.Number)
        {
            Unit = format.Unit,
            IsPercent = format.IsPercent || format.HasPercentLabel,
        };
    }

    private static Cell Date(DateTime day) => new(day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date);

    private static Cell Clock(double days, NumberFormat format)
    {
        long milliseconds = (long)Math.Round(Math.Abs(days) * MillisecondsInDay);
        string sign = days < 0 && milliseconds > 0 ? "-" : "";
        long hours = milliseconds / 3_600_000;
        long minutes = milliseconds / 60_000 % 60;
        decimal seconds = milliseconds % 60_000 / 1000m;
        string start = string.Create(CultureInfo.InvariantCulture, $"{sign}{hours}:{minutes:00}");
        return format.IsShortClock && seconds == 0 && milliseconds > 0
            ? new Cell(start, CellKind.ShortClock)
            : new Cell(string.Create(CultureInfo.InvariantCulture, $"{start}:{seconds:00.###}"), CellKind.Clock);
    }
}

/// <summary>What a cell's style means for its value.</summary>
internal sealed record CellStyle(NumberFormat Format, bool IsStruck)
{
    public static CellStyle Plain { get; } = new(NumberFormat.General, IsStruck: false);
}

/// <summary>A cell, and whether any of its text is struck through.</summary>
internal sealed record StyledCell(Cell Cell, bool IsStruck);
