namespace Calb.Documents;

/// <summary>The apostrophe that keeps a spreadsheet from running the text of a CSV file as a formula.</summary>
internal static class FormulaGuard
{
    private const string FormulaStarts = "=+-@\t\r";

    public static string Add(string text) => LooksLikeFormula(text) ? $"'{text}" : text;

    /// <summary>Undoes <see cref="Add"/>, so that what was written reads back unchanged.</summary>
    public static string Remove(string text) => text.StartsWith('\'') && LooksLikeFormula(text) ? text[1..] : text;

    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart("' ") is [var first, ..] && FormulaStarts.Contains(first, StringComparison.Ordinal);
}
