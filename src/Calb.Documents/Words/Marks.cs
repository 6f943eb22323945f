namespace Calb.Documents;

/// <summary>What people write in a cell instead of a value.</summary>
internal static class Marks
{
    public const string WideDigits = "０１２３４５６７８９";
    public const string Dashes = "-‐‑‒–—―−－";

    /// <summary>Whether the text is empty, or only a stroke that says so.</summary>
    public static bool IsBlank(string text) => text.HasOnly(Dashes + "_/\\.·•…∅øØ[](){} ");

    public static bool IsNone(string text) => IsBlank(text) || IsWord(text, Meaning.None);

    /// <summary>A zone may be called anything, also "Start" or "X", so only the plainest marks mean none.</summary>
    public static bool IsNoZone(string text) => IsBlank(text) || text.ToLowerInvariant() is "none" or "n/a";

    public static bool IsCannot(string text) => IsBlank(text) || IsWord(text, Meaning.Cannot);

    /// <summary>A yes or a no, or null when it is neither. Nothing means no.</summary>
    public static bool? Flag(string text) => text switch
    {
        "1" or "1.0" or "1,0" or "1.00" or "1,00" => true,
        "0" or "0.0" or "0,0" or "0.00" or "0,00" => false,
        _ => IsWord(text, Meaning.Yes) ? true : IsCannot(text) || IsWord(text, Meaning.No) ? false : null,
    };

    public static bool HasDigit(string text) => text.HasAny("0123456789" + WideDigits);

    public static bool IsWords(string text) =>
        (text.Length > 3 || (text.Length > 1 && Folding.IsIdeograph(text[0]))) && (!HasDigit(text) || text.AsSpan().Count(' ') > 1);

    private static bool IsWord(string text, Meaning meaning) => !HasDigit(text) && Vocabulary.Is(text, meaning);
}
