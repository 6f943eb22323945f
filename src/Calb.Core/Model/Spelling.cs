namespace Calb.Model;

/// <summary>Finds what a mistyped id or name was probably meant to be.</summary>
internal static class Spelling
{
    /// <summary>The first candidate that differs only in letter case, or else by one character; null when there is none.</summary>
    public static string? Nearest(string text, IEnumerable<string> candidates)
    {
        string? nearest = null;
        foreach (string candidate in candidates)
        {
            if (string.Equals(text, candidate, StringComparison.OrdinalIgnoreCase))
                return candidate;

            // Every one-character id is one edit from every other, which says nothing.
            if (nearest is null && Math.Max(text.Length, candidate.Length) > 1 && OneEditApart(text, candidate))
                nearest = candidate;
        }

        return nearest;
    }

    /// <summary>A "Did you mean" question, or the fallback advice when nothing is near.</summary>
    public static string Suggest(string text, IEnumerable<string> candidates, string fallback) =>
        Nearest(text, candidates) is { } nearest ? $"Did you mean {Text.Quote(nearest)}?" : fallback;

    private static bool OneEditApart(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        int common = a.CommonPrefixLength(b);
        a = a[common..];
        b = b[common..];
        while (a.Length > 0 && b.Length > 0 && a[^1] == b[^1])
        {
            a = a[..^1];
            b = b[..^1];
        }

        bool swapped = a.Length == 2 && b.Length == 2 && a[0] == b[1] && a[1] == b[0];
        return swapped || (a.Length <= 1 && b.Length <= 1);
    }
}
