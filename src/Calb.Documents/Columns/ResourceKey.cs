namespace Calb.Documents;

/// <summary>A resource whatever word a header uses for it: <c>robot2</c> and <c>Cobot 2</c> are the same one.</summary>
/// <param name="Kind">Operator or cobot.</param>
/// <param name="Mark">The number or letter that tells it from others of its kind. May be empty.</param>
internal sealed record ResourceKey(ResourceKind Kind, string Mark = "")
{
    /// <summary>Its header in the clean table.</summary>
    public string Role => (Kind == ResourceKind.Operator ? "operator" : "cobot") + Mark;

    // The record's own equality would need a comparer for the kind, compiled at every start.
    public bool Equals(ResourceKey? other) => other is not null && Kind == other.Kind && Mark == other.Mark;

    public override int GetHashCode() => Mark.GetHashCode(StringComparison.Ordinal) + (int)Kind;

    /// <summary>The resource that a clean header or one of its fixed synonyms names, in any letter case; otherwise null.</summary>
    public static ResourceKey? OfClean(string header)
    {
        string word = header.TrimEnd(['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']);
        return word.ToLowerInvariant() switch
        {
            "operator" or "human" or "worker" or "manual" => new ResourceKey(ResourceKind.Operator, header[word.Length..]),
            "cobot" or "robot" => new ResourceKey(ResourceKind.Cobot, header[word.Length..]),
            _ => null,
        };
    }

    /// <summary>Its position among the keys, or -1. <c>cobot</c> and <c>cobot1</c> stand for each other when only one of them is there.</summary>
    public int IndexIn(List<ResourceKey> keys) =>
        keys.IndexOf(this) is >= 0 and var at ? at : Mark is "" or "1" ? keys.IndexOf(this with { Mark = Mark == "" ? "1" : "" }) : -1;
}
