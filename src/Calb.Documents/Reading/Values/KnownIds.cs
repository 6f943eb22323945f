using System.Globalization;

namespace Calb.Documents;

/// <summary>The ids of a table, and the other ways in which its lists may refer to them.</summary>
internal sealed class KnownIds
{
    private readonly Dictionary<string, int> positions = [];
    private readonly IReadOnlyList<string?> names;

    /// <summary>The lengths of the ids that hold a separator, longest first.</summary>
    private readonly List<int> spanning = [];
    private Dictionary<string, string?>? spellings;
    private Dictionary<string, string?>? byName;
    private List<(long Number, string Id)>? numbered;

    public KnownIds(IReadOnlyList<string> ids, IReadOnlyList<string?> names)
    {
        (Ids, this.names) = (ids, names);
        for (int at = 0; at < ids.Count; at++)
        {
            if (positions.TryAdd(ids[at], at) && ids[at].Any(IdList.IsSeparator) && !spanning.Contains(ids[at].Length))
                spanning.Add(ids[at].Length);
        }

        spanning.Sort((a, b) => b - a);
    }

    public IReadOnlyList<string> Ids { get; }

    public bool Has(string id) => positions.ContainsKey(id);

    public int IndexOf(string id) => positions.GetValueOrDefault(id, -1);

    public bool Precedes(string id, string? other) => other is null || IndexOf(id) < IndexOf(other);

    public string? Find(string text) => Has(text) ? text : Respelt(text);

    /// <summary>The length of the longest id that stands here and ends at a separator; 0 if there is none.</summary>
    public int MatchAt(string text, int at)
    {
        foreach (int length in spanning)
        {
            if (at + length <= text.Length && (at + length == text.Length || IdList.IsSeparator(text[at + length]))
                && positions.GetAlternateLookup<ReadOnlySpan<char>>().ContainsKey(text.AsSpan(at, length)))
                return length;
        }

        int end = at;
        while (end < text.Length && !IdList.IsSeparator(text[end]))
            end++;
        return end > at && Has(text[at..end]) ? end - at : 0;
    }

    /// <summary>The one id that differs only in letter case, in width, in leading zeros, by .0, or by the FS with which project planners mark a plain arc.</summary>
    public string? Respelt(string text)
    {
        spellings ??= Unique(Ids.Select(Normal));
        return spellings.GetValueOrDefault(Normal(text)) ?? (text is [.. var id, 'F', 'S'] && Has(id) ? id : null);
    }

    /// <summary>The ids of a list that calls tasks by their names, or null when it is not one.</summary>
    public List<string>? ByNames(string text)
    {
        byName ??= Unique(names.Select(name => Folding.Key(name)));
        string? Named(string name) => Find(name) ?? byName.GetValueOrDefault(Folding.Key(name));
        if (Named(text) is { } whole)
            return [whole];
        string?[] ids = [.. text.Split([',', ';', '|', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(Named)];
        return ids.Contains(null) ? null : [.. ids.OfType<string>()];
    }

    /// <summary>Whether two ids can be the ends of a range.</summary>
    public bool Rises(string first, string last) => Whole(first) is { } low && Whole(last) is { } high ? low < high : Precedes(first, last);

    /// <summary>The ids from one to another: by number where both are numbers, else by row. Null when the first is not the earlier.</summary>
    public List<string>? Between(string first, string last)
    {
        if (Whole(first) is not { } low || Whole(last) is not { } high)
            return IndexOf(first) < IndexOf(last) ? [.. Ids.Skip(IndexOf(first)).Take(IndexOf(last) - IndexOf(first) + 1)] : null;
        numbered ??= [.. positions.Keys.Where(id => Whole(id) is not null).Select(id => (Whole(id)!.Value, id)).OrderBy(item => item.Item1)];
        var byNumber = Comparer<(long Number, string Id)>.Create((a, b) => a.Number.CompareTo(b.Number));
        return low < high ? numbered[numbered.BinarySearch((low, first), byNumber)..(numbered.BinarySearch((high, last), byNumber) + 1)].ConvertAll(item =>
            item.Id) : null;
    }

    private static long? Whole(string id) => long.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : null;

    private static string Normal(string id)
    {
        id = Folding.Narrow(id);
        ReadOnlySpan<char> text = id.AsSpan().TrimEnd('.');
        if (text.IndexOf('.') is > 0 and var point && !text[(point + 1)..].ContainsAnyExcept('0'))
            text = text[..point];
        return text.IsEmpty || text.ContainsAnyExceptInRange('0', '9') ? id.ToUpperInvariant() : text.TrimStart('0').ToString().PadLeft(1, '0');
    }

    /// <summary>Each task's key with its id. A key that several tasks share gives null.</summary>
    private Dictionary<string, string?> Unique(IEnumerable<string> keys)
    {
        Dictionary<string, string?> found = [];
        foreach ((string key, string id) in keys.Zip(Ids).Where(pair => pair.First.Length > 0))
            found[key] = found.TryGetValue(key, out string? other) && other != id ? null : id;
        return found;
    }
}
