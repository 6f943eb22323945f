using System.Globalization;

namespace Calb.Documents;

/// <summary>Reads numbers as people write them. What a mark means in 1,234 or 1.234 follows from the other numbers of the file.</summary>
internal sealed class NumberReader
{
    private readonly ReadLog log;

    /// <summary>The marks that are decimal where they could also separate thousands, and those that are not. Any other is in doubt.</summary>
    private readonly string decimalMarks = "", groupMarks = "";

    /// <summary>For a format in which the point is always decimal.</summary>
    public NumberReader(ReadLog log) => (this.log, decimalMarks) = (log, ".");

    /// <summary>For a table.</summary>
    /// <param name="log">The reading.</param>
    /// <param name="grid">The table.</param>
    /// <param name="rows">Its rows with numbers.</param>
    /// <param name="columns">Its columns with numbers.</param>
    public NumberReader(ReadLog log, Grid grid, IEnumerable<int> rows, IReadOnlyList<int> columns)
    {
        this.log = log;
        bool point = log.Options.DecimalMark == '.', comma = log.Options.DecimalMark == ',';
        foreach (int row in point || comma ? [] : rows)
        {
            foreach (int column in columns)
            {
                ReadOnlySpan<char> number = grid[row, column] is { Kind: CellKind.Text } cell ? cell.Text.AsSpan(0, NumberText.Length(cell.Text)) : [];
                if (number.LastIndexOfAny('.', ',') is >= 0 and var mark && !IsDoubtful(number) && number.Count(number[mark]) == 1)
                    (point, comma) = (point || number[mark] == '.', comma || number[mark] == ',');
            }
        }

        // Semicolons separate cells where the comma is decimal, so there a point may well separate thousands.
        if (point != comma)
            (decimalMarks, groupMarks) = point ? (".", ",") : (",", ".");
        else if (!comma && grid.Separator != ';')
            decimalMarks = ".";
    }

    /// <summary>The value of text that is all number, or null with the rule that it breaks and the fix.</summary>
    public decimal? Read(ReadOnlySpan<char> text, CellKind kind, out string? broken)
    {
        broken = null;
        if (text.Length is > 0 and < 10 && !text.ContainsAnyExceptInRange('0', '9'))
            return int.Parse(text, CultureInfo.InvariantCulture);
        if (text.Length is 0 or > 400 || NumberText.Length(text) < text.Length || Plain(text, kind, ref broken) is not { } plain)
        {
            broken ??= "is not a number. Write digits, as in 6 or 5.5.";
            return null;
        }

        int digits = plain.Split('e', 'E')[0].Replace(".", "", StringComparison.Ordinal).Trim('+', '-', '0').Length;
        if (!decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) || Math.Abs(value) > 1000 * ProblemLimits.Value)
            broken = $"is above the limit of {Text.Number(ProblemLimits.Value)}. Use a larger unit.";
        else if (log.Options.Round is null && (digits > 27 || (value == 0 && digits > 0)))
            broken = $"has more than {Text.Count(ProblemLimits.DecimalPlaces, "decimal place")}. Round it, or give --round 3.";
        return broken is null ? WithoutNoise(Text.Trim(value), digits, kind) : null;
    }

    /// <summary>Rounds as the options say. Unasked, only a workbook's endless fraction is rounded, which nobody typed; a note says so.</summary>
    public decimal Rounded(decimal value, CellKind kind, Grid grid, int row, int column)
    {
        if (log.Options.Round is null && (value.Scale <= ProblemLimits.DecimalPlaces || kind != CellKind.Number))
            return value;
        int places = log.Options.Round ?? (Math.Abs(value) >= 1 ? 3 : Math.Abs(value) >= 0.01m ? 5 : ProblemLimits.DecimalPlaces);
        decimal rounded = Text.Trim(Math.Round(value, places, MidpointRounding.AwayFromZero));
        if (rounded != value)
        {
            log.NoteOnce("rounded", $"numbers were rounded, such as {Text.Number(value)} to {Text.Number(rounded)} at {grid.Address(row, column)}"
                + (log.Options.Round is null ? $", because they have more than {Text.Count(ProblemLimits.DecimalPlaces, "decimal place")}. "
                + "--round sets the places." : "."));
        }

        return rounded;
    }

    private static bool IsDoubtful(ReadOnlySpan<char> number) =>
        number.TrimStart("+-") is [not '0', ..] unsigned && NumberText.Digits(unsigned) is >= 1 and <= 3 and var whole
        && unsigned.Length == whole + 4 && unsigned[whole] is '.' or ',' && NumberText.StartsWithGroup(unsigned[(whole + 1)..]);

    /// <summary>The same number in ASCII digits with a decimal point and no groups, or null.</summary>
    private string? Plain(ReadOnlySpan<char> text, CellKind kind, ref string? broken)
    {
        int mark = text.LastIndexOfAny('.', ',');
        if (mark >= 0 && kind == CellKind.Text && IsDoubtful(text) && !decimalMarks.Contains(text[mark], StringComparison.Ordinal))
        {
            if (!groupMarks.Contains(text[mark], StringComparison.Ordinal))
            {
                broken = $"can be {text[..mark]}.{text[(mark + 1)..]} or {text[..mark]}{text[(mark + 1)..]}. Say which mark is decimal, "
                    + "with --decimal point or --decimal comma.";
                return null;
            }

            log.NoteOnce("thousands", $"{Text.Quote(text.ToString())} was read as {text[..mark]}{text[(mark + 1)..]}, "
                + $"because the decimal mark is {Text.Quote(decimalMarks)}.");
            mark = -1;
        }
        else if (mark >= 0 && text.Count(text[mark]) > 1)
        {
            mark = -1;
        }

        Span<char> plain = stackalloc char[text.Length];
        int length = 0;
        for (int at = 0; at < text.Length; at++)
        {
            char letter = text[at];
            if (at == mark || !(letter is '.' or ',' || NumberText.Spaces.Contains(letter, StringComparison.Ordinal)))
                plain[length++] = at == mark ? '.' : letter == '−' ? '-' : char.IsDigit(letter) ? (char)('0' + char.GetNumericValue(letter)) : letter;
            else if (at == 0 || (mark >= 0 && at > mark) || !NumberText.StartsWithGroup(text[(at + 1)..]))
                return null;
        }

        return new string(plain[..length]);
    }

    /// <summary>A program that prints all the digits of a binary fraction writes 0.30000000000000004 for 0.3.</summary>
    private decimal WithoutNoise(decimal value, int digits, CellKind kind)
    {
        if (value.Scale <= ProblemLimits.DecimalPlaces || (kind == CellKind.Text && digits is < 15 or > 17))
            return value;
        decimal meant = Text.Trim(Math.Round(value, 6));
        if (Math.Abs(meant - value) > Math.Abs(value) * 0.000_000_000_001m)
            return value;
        if (kind == CellKind.Text)
            log.NoteOnce("noise", $"numbers with the noise of binary arithmetic were rounded, such as {Text.Number(value)} to {Text.Number(meant)}.");
        return meant;
    }
}
