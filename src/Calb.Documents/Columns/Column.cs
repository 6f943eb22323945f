namespace Calb.Documents;

/// <summary>A resource that a header names, with the header's word for it.</summary>
internal sealed record Member(ResourceKey Key, string Name)
{
    public static Member Operator { get; } = new(new ResourceKey(ResourceKind.Operator), Resource.Operator.Name);

    public static Member Cobot { get; } = new(new ResourceKey(ResourceKind.Cobot), Resource.Cobot.Name);
}

/// <summary>A column, and what it is taken for.</summary>
internal sealed record Column(int Index, string Header)
{
    /// <summary>Before a header, this says that the column is text, whatever its words and cells look like.</summary>
    public const string TextMark = "text:";

    public Role Role { get; set; }

    public Certainty Certainty { get; init; }

    public Meaning Meaning { get; init; }

    public string? Unit { get; init; }

    /// <summary>For a time: the other columns with which it gives one way's time, if any.</summary>
    public Series Series { get; set; }

    /// <summary>For a time: what it includes already, by its header.</summary>
    public TimeStage Stage =>
        Meaning.Has(Meaning.Standard) ? TimeStage.Standard : Meaning.Has(Meaning.Rated) ? TimeStage.Rated : TimeStage.Observed;

    /// <summary>For an ignored column: whether it is known to follow from the columns that are used.</summary>
    public bool IsRedundant { get; set; }

    /// <summary>Whether its header says "mean" or "average" and little else, so that it is a time only if no other is.</summary>
    public bool IsBareMean => Meaning.Has(Meaning.Mean) && !Meaning.Has(Meaning.Time) && Crew.Count == 0;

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
        Role.Reading => "reading",
        Role.Text => "text",
        _ => TaskColumns.Of(Role).Header,
    };

    public static IEnumerable<string> RoleWords =>
    [
        .. TaskColumns.All.Where(clean => clean.Role == Role.Time).Select(clean => clean.Header),
        "cobot_can", "cobot_cannot", "reading", "text", "ignore",
        .. TaskColumns.All.Where(clean => clean.Role != Role.Time).Select(clean => clean.Header),
    ];

    /// <summary>For a capability, what a yes or a no in a cell says about its resource. Null when the text is neither.</summary>
    public bool? Allows(string text) => Marks.Flag(text) ^ IsNegated;

    /// <summary>Takes a column of yes and no under one resource's name for what that resource can do, unless the header is about something else.</summary>
    public void TakeAsCapability()
    {
        Role = Crew.Count == 1 && Certainty > Certainty.Loose ? Role.Capability : Role.Ignored;
        if (Role == Role.Capability && Meaning.Has(Meaning.Only))
            (Crew, IsNegated) = ([Crew[0].Key.Kind == ResourceKind.Operator ? Member.Cobot : Member.Operator], true);
    }

    public void JoinSeries(Series series)
    {
        Role = Role.Time;
        Series = series;
    }

    /// <summary>How an option names it: by its header, or by its letter where a shell could misread the header.</summary>
    public string Key => Header.Length is 0 or > 40 || Header.HasAny("\"'$`\\!\r\n") ? Grid.Letter(Index) : Header;

    /// <summary>The option that would give this column a role.</summary>
    public string Flag(string role) => Key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_') ? $"--column {role}={Key}" : $"--column {role}=\"{Key}\"";

    /// <summary>This column in the role that an option gives it. Null if the word is no role.</summary>
    public Column? Given(string role)
    {
        Role? plain = role switch
        {
            "ignore" => Role.Ignored,
            "resource" => Role.Performer,
            "reading" => Role.Reading,
            "text" => Role.Text,
            _ => null,
        };
        return plain is null ? As(role, Certainty.Given) : this with { Role = plain.Value, Certainty = Certainty.Given, Crew = [] };
    }

    /// <summary>This column in the role that a header of the clean table names, in any letter case; null for any other word.</summary>
    public Column? As(string word, Certainty certainty)
    {
        string lower = word.ToLowerInvariant().Replace(' ', '_').Replace('-', '_');
        if (TaskColumns.Find(lower) is { Role: not Role.Time } clean)
            return this with { Role = clean.Role, Certainty = certainty, Crew = [] };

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
}
