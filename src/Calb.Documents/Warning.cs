namespace Calb.Documents;

/// <summary>A note that says that the answer may be wrong because of how the input was read. Nothing hides one.</summary>
internal static class Warning
{
    private const string Prefix = "warning: ";

    public static string Of(string text) => Prefix + text;

    public static bool Is(string note) => note.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>The warnings among some notes, without the word that marks them.</summary>
    public static List<string> Among(IEnumerable<string> notes)
    {
        List<string> warnings = [];
        foreach (string note in notes)
        {
            if (Is(note))
                warnings.Add(note[Prefix.Length..]);
        }

        return warnings;
    }
}
