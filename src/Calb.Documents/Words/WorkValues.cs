namespace Calb.Documents;

/// <summary>What a piece of work is worth, in the three classes of lean production.</summary>
internal enum WorkValue
{
    ValueAdding,
    Necessary,
    Waste,
}

/// <summary>Tells the class that a category's words stand for.</summary>
internal static class WorkValues
{
    /// <summary>Null for a category that says nothing of value, such as "Wiring".</summary>
    public static WorkValue? Of(string category) =>
        Vocabulary.Is(category, Meaning.ValueAdding) ? WorkValue.ValueAdding
        : Vocabulary.Is(category, Meaning.Necessary) ? WorkValue.Necessary
        : Vocabulary.Is(category, Meaning.Waste) ? WorkValue.Waste
        : null;

    /// <summary>A header without its words for time and unit: "NVA time (s)" is "NVA".</summary>
    public static string Bare(string header) =>
        string.Join(' ', Folding.Words(header).Where(word => !Vocabulary.Is(word, Meaning.Time | Meaning.Unit)));
}
