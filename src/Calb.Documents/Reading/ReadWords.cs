using System.Globalization;

namespace Calb.Documents;

/// <summary>The reading options as people write them, on the command line and to the API.</summary>
internal static class ReadWords
{
    /// <summary>Turns choices such as <c>operator=Standard time</c> into <see cref="ReadOptions.Columns"/>.</summary>
    public static Dictionary<string, string> Columns(IEnumerable<string> choices)
    {
        Dictionary<string, string> roles = [];
        foreach (string choice in choices)
        {
            if (choice.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } role, { Length: > 0 } column])
            {
                throw new InputException(null, $"--column {Text.Quote(choice)}: it must be a role, = and the column's header or letter, "
                    + "as in --column operator=\"Standard time\".");
            }

            if (!roles.TryAdd(column, role) && roles[column] != role)
                throw new InputException(null, $"--column gives {Text.Quote(column)} two roles, {roles[column]} and {role}. Keep one, or copy the column.");
        }

        return roles;
    }

    /// <summary>15%, 15 and 0.15 are all 15%, since no allowance is as long as the task. The reader's note shows how it was taken.</summary>
    public static decimal? Allowance(string? text)
    {
        if (text is null)
            return null;
        string digits = text.TrimEnd('%').Trim().Replace(',', '.');
        if (!decimal.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal number) || number > 100)
            throw new InputException(null, $"--allowance {Text.Quote(text)}: it must be {Shares.Allowance.Range}.");
        if (!text.EndsWith('%') && number is > 1 and < 2)
            throw new InputException(null, $"--allowance {text} may be a factor or a percentage. Write {Text.Number(100 * (number - 1))}% or {digits}%.");
        return text.EndsWith('%') || number >= 1 ? number / 100 : number;
    }

    public static char? DecimalMark(string? word) => word switch
    {
        null => null,
        "point" or "." => '.',
        "comma" or "," => ',',
        _ => throw new InputException(null, $"--decimal {Text.Quote(word)}: it must be point or comma."),
    };
}
