namespace Calb.Documents;

/// <summary>
/// Asks which characters a short text has. The vectorised searches have to be compiled at start-up, which costs more than they save on cells.
/// </summary>
internal static class Letters
{
    public static bool HasAny(this string text, string letters)
    {
        foreach (char letter in text)
        {
            if (letters.Contains(letter, StringComparison.Ordinal))
                return true;
        }

        return false;
    }

    public static bool HasOnly(this string text, string letters)
    {
        foreach (char letter in text)
        {
            if (!letters.Contains(letter, StringComparison.Ordinal))
                return false;
        }

        return true;
    }
}
