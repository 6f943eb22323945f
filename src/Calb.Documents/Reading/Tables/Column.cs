namespace Calb.Documents;

internal enum Role
{
    Ignored,
    Id,
    Name,
    Time,
    Capability,
    Predecessors,
    Successors,
    Zone,
    Wait,
    SameAs,
    Pin,
    Current,
    Strain,
    Station,
    Stations,
    With,
    NotWith,
    Estimated,
    Settings,
    Unit,

    /// <summary>Whose time the row's one time is.</summary>
    Performer,
}

/// <summary>How sure a column's role is. A surer column puts a less sure one aside.</summary>
internal enum Certainty
{
    /// <summary>The header also has words that are not known.</summary>
    Loose,
    Known,

    /// <summary>The header is one of the clean table's.</summary>
    Clean,

    /// <summary>The options say so.</summary>
    Given,
}

/// <summary>A resource that a header names, with the header's word for it.</summary>
internal sealed record Member(ResourceKey Key, string Name)
{
    public static Member Operator { get; } = new(new ResourceKey(ResourceKind.Operator), Resource.Operator.Name);

    public static Member Cobot { get; } = new(new ResourceKey(ResourceKind.Cobot), Resource.Cobot.Name);
}

/// <summary>A column, and what it is taken for.</summary>
internal sealed record Column(int Index, string Header)
{
    private static readonly CleanHeader[] CleanHeaders =
    [
        new("task", Role.Id), new("name", Role.Name), new("predecessors", Role.Predecessors), new("successors", Role.Successors), new("zone", Role.Zone),
        new("wait", Role.Wait), new("same_as", Role.SameAs), new("pin", Role.Pin), new("current", Role.Current), new("strain", Role.Strain),
        new("station", Role.Station), new("stations", Role.Stations), new("with", Role.With), new("not_with", Role.NotWith), new("estimated", Role.Estimated),
        new("settings", Role.Settings), new("unit", Role.Unit),
    ];

    public Role Role { get; set; }

    public Certainty Certainty { get; init; }

    public Meaning Meaning { get; init; }

    public string? Unit { get; init; }

    /// <summary>For a capability: whether a yes means that the resource cannot do the task.</summary>
    public bool IsNegated { get; set; }

    /// <summary>Whether its header gives pieces in some time, such as pcs/h.</summary>
    public bool IsRate { get; init; }

    /// <summary>Whether its header says mm.ss, so that 1.30 is a minute and a half.</summary>
    public bool IsDottedClock => Header.Contains("m.ss", StringComparison.OrdinalIgnoreCase) || Header.Contains("m,ss", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whose time or capability it holds. Empty for a time that is nobody's in particular.</summary>
    public IReadOnlyList<Member> Crew { get; set; } = [];

    public string Title => Header.Length > 0 ? Text.Quote(Header) : $"column {Grid.Letter(Index)}";

    /// <summary>Its role as <c>--column</c> spells it, or null when it is ignored.</summary>
    public string? RoleWord => Role switch
    {
        Role.Ignored => null,
        Role.Time => Crew.Count == 0 ? "operator" : string.Join('+', Crew.Select(member => member.Key.Role).OrderDescending(StringComparer.Ordinal)),
        Role.Capability => Crew[0].Key.Role + (IsNegated ? "_cannot" : "_can"),
        Role.Performer => "resource",
        _ => Array.Find(CleanHeaders, clean => clean.Role == Role)!.Word,
    };

    public static IEnumerable<string> RoleWords =>
        ["operator", "cobot", "operator+cobot", "cobot_can", "cobot_cannot", "ignore", .. CleanHeaders.Select(clean => clean.Word)];

    /// <summary>For a capability, what a yes or a no in a cell says about its resource. Null when the text is neither.</summary>
    public bool? Allows(string text) => Marks.Flag(text) ^ IsNegated;

    /// <summary>Takes a column of yes and no under one resource's name for what that resource can do, unless the header is about something else.</summary>
    public void TakeAsCapability()
    {
        Role = Crew.Count == 1 && Certainty > Certainty.Loose ? Role.Capability : Role.Ignored;
        if (Role == Role.Capability && Meaning.Has(Meaning.Only))
            (Crew, IsNegated) = ([Crew[0].Key.Kind == ResourceKind.Operator ? Member.Cobot : Member.Operator], true);
    }

    /// <summary>The option that would give this column a role.</summary>
    public string Flag(string role) =>
        Header.Length is 0 or > 40 || Header.HasAny("\"'$`\\!\r\n") ? $"--column {role}={Grid.Letter(Index)}"
        : Header.All(char.IsAsciiLetterOrDigit) ? $"--column {role}={Header}" : $"--column {role}=\"{Header}\"";

    /// <summary>This column in the role that a header of the clean table names, in any letter case; null for any other word.</summary>
    public Column? As(string word, Certainty certainty)
    {
        string lower = word.ToLowerInvariant().Replace(' ', '_').Replace('-', '_');
        foreach ((string clean, Role role) in CleanHeaders)
        {
            if (clean == lower)
                return this with { Role = role, Certainty = certainty, Crew = [] };
        }

        bool negated = lower.EndsWith("_cannot", StringComparison.Ordinal), capability = negated || lower.EndsWith("_can", StringComparison.Ordinal);
        List<Member> crew = [];
        foreach (string name in (capability ? word[..lower.LastIndexOf('_')] : word).Split('+', StringSplitOptions.TrimEntries))
        {
            if (ResourceKey.OfClean(name) is not { } key)
                return null;
            crew.Add(new Member(key, name));
        }

        return this with { Role = capability ? Role.Capability : Role.Time, Certainty = certainty, Crew = crew, IsNegated = negated };
    }

    private sealed record CleanHeader(string Word, Role Role);
}
