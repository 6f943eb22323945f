namespace Calb.Documents;

/// <summary>Tells from a header alone what its column probably holds. The cells have their say in <see cref="ColumnChoice"/>.</summary>
internal static class HeaderMatcher
{
    private const int LongestHeader = 150;

    /// <summary>Meanings that say nothing of a column's role. A word that has no other is as good as unknown.</summary>
    private const Meaning Hints = Meaning.Piece | Meaning.Harmless | Meaning.Machine | Meaning.Share | Meaning.Reading | Meaning.Every;
    private const Meaning AnyResource = Meaning.Operator | Meaning.Cobot | Meaning.Joint;

    /// <param name="index">The column's position.</param>
    /// <param name="header">Its header.</param>
    /// <param name="initials">Whether H and R stand for human and robot in this table, as they do in papers.</param>
    public static Column Match(int index, string header, bool initials = false)
    {
        var column = new Column(index, header);
        if (header.StartsWith(Column.TextMark, StringComparison.Ordinal))
            return column with { Role = Role.Text, Certainty = Certainty.Clean };
        if (header.Length is 0 or > LongestHeader || NumberText.Length(header) == header.Length)
            return column;
        if (column.As(header, Certainty.Clean) is { } clean)
            return clean;

        List<Word> words = Vocabulary.Read(header.Replace("'s ", " ", StringComparison.OrdinalIgnoreCase));
        if (initials)
            words = words.ConvertAll(word => word.Text.ToUpperInvariant() switch
            {
                "H" => new Word("H", Meaning.Operator),
                "R" =>
                new Word("R", Meaning.Cobot),
                "HR" => new Word("HR", Meaning.Joint),
                _ => word
            });

        // In "Min time" the first word is not a unit.
        if (words is [{ Unit: "min", Text.Length: 3 }, { Meaning: Meaning.Time }, ..])
            words[0] = new Word(words[0].Text, 0);
        List<Member> crew = TakeCrew(words, header);
        Meaning meaning = Vocabulary.MeaningOf(words);
        bool loose = words.Exists(word => (word.Meaning & ~Hints) == 0);
        column = column with
        {
            Meaning = meaning,
            Certainty = loose ? Certainty.Loose : Certainty.Known,
            Unit = words.FindLast(word => word.Unit is not null)?.Unit ?? (words.Exists(IsStandardMinutes) ? "min" : null),
        };
        if (StudyHeaders.RoleOf(words) is { } study)
            return column with { Role = study, Certainty = Certainty.Known };
        if (!meaning.Has(Meaning.Time) && IsRate(header))
            return column with { IsRate = true, Unit = null, Meaning = meaning | Meaning.Other };
        column.IsNegated = !loose && meaning.Has(Meaning.Not) && (crew.Count == 1 || meaning.Has(Meaning.Capability))
            && words.TrueForAll(word => word.Meaning.Has(Meaning.Not) || !word.Meaning.Has(Meaning.Other | Meaning.Time | Meaning.Joint));
        column.Role = column.IsNegated ? Role.Capability : RoleOf(meaning, loose);
        if (column.Role == Role.Time && crew.Count < 2 && meaning.Has(Meaning.Joint))
            crew = [Member.Operator, Member.Cobot];
        if (column.Role == Role.Capability && crew.Count != 1)
            crew = [Member.Cobot];
        column.Crew = column.Role is Role.Time or Role.Capability ? crew : [];
        return column;
    }

    /// <summary>The standard allowed minutes and the standard minute value of the garment trade.</summary>
    private static bool IsStandardMinutes(Word word) => Folding.Key(word.Text) is "sam" or "smv";

    /// <summary>"pcs/h" is a rate. "s/pc" and "time/s" are times.</summary>
    private static bool IsRate(string header) =>
        header.Replace(" per ", "/", StringComparison.OrdinalIgnoreCase).Split('/') is [.., var above, var below]
        && Folding.Words(above) is [.., var counted] && Folding.Words(below) is [var per, ..]
        && Vocabulary.Is(counted, Meaning.Piece) && Vocabulary.UnitOf(per) is not null;

    /// <summary>The resources that the words name, each with the number or letter after it, which is taken out of the words.</summary>
    private static List<Member> TakeCrew(List<Word> words, string text)
    {
        List<Member> crew = [];
        for (int at = 0; at < words.Count; at++)
        {
            if (!words[at].Meaning.Has(Meaning.Operator | Meaning.Cobot))
                continue;
            var key = new ResourceKey(words[at].Meaning.Has(Meaning.Operator) ? ResourceKind.Operator : ResourceKind.Cobot);
            string name = words[at].Text;
            if (at + 1 < words.Count && words[at + 1].Text is var next && (next.All(char.IsAsciiDigit) || next is [(>= 'A' and <= 'F') or (>= 'a' and <= 'c')]))
            {
                key = key with { Mark = next.ToUpperInvariant() };
                name += text.Contains(name + next, StringComparison.Ordinal) ? next : $" {next}";
                words.RemoveAt(at + 1);
            }

            // "Human operator 2" is one resource.
            if (crew.Count > 0 && crew[^1].Key == key with { Mark = "" } && !text.Contains('+', StringComparison.Ordinal))
                crew.RemoveAt(crew.Count - 1);
            crew.Add(new Member(key, name.Length > 2 || !char.IsAscii(name[0]) ? name : key.Role));
        }

        return crew;
    }

    /// <summary>"Standard time incl. allowance" is a task's time. "Allowance time" and "Time deviation" are not.</summary>
    private static bool IsWholeTime(Meaning meaning) =>
        meaning.Has(Meaning.Time) && meaning.Has(Meaning.Standard | Meaning.Rated) && !meaning.Has(Meaning.Deviation | Meaning.Walk);

    private static Role RoleOf(Meaning meaning, bool loose)
    {
        bool time = meaning.Has(Meaning.Time) || (meaning.Has(Meaning.Unit) && !loose
            && (meaning.Has(AnyResource) || !meaning.Has(Meaning.Id | Meaning.Task | Meaning.Name | Meaning.Zone | Meaning.Station | Meaning.Performer)));
        bool station = meaning.Has(Meaning.Station) && !loose && !time && !meaning.Has(AnyResource);
        bool before = meaning.Has(Meaning.Predecessor), after = meaning.Has(Meaning.Successor);
        return meaning switch
        {
            _ when meaning.Has(before || after ? Meaning.Other : Meaning.Other | Meaning.Start | Meaning.End) => Role.Ignored,
            _ when before || after => before == after || meaning.Has(Meaning.Time | Meaning.Station) ? Role.Ignored
                : before ? Role.Predecessors : Role.Successors,
            _ when meaning.Has(Meaning.SameAs) => Role.SameAs,
            _ when meaning.Has(Meaning.Rating | Meaning.Allowance | Meaning.Deviation | Meaning.Walk) && !IsWholeTime(meaning) => Role.Ignored,
            _ when station && meaning.Has(Meaning.Pin | Meaning.Capability) => Role.Stations,
            _ when meaning.Has(Meaning.Wait) => loose || meaning.Has(AnyResource) || meaning.Has(Meaning.Before) ? Role.Ignored : Role.Wait,
            _ when meaning.Has(Meaning.Strain) => loose || meaning.Has(Meaning.Cobot) ? Role.Ignored : Role.Strain,
            _ when meaning.Has(Meaning.Capability) && !time =>
                meaning.Has(Meaning.Joint | Meaning.Station) || (loose && !meaning.Has(AnyResource)) ? Role.Ignored : Role.Capability,
            _ when meaning.Has(Meaning.Station) => station ? Role.Station : Role.Ignored,
            _ when meaning.Has(Meaning.UnitColumn) && !meaning.Has(Meaning.Unit | AnyResource) && !loose => time ? Role.Time : Role.Unit,
            _ when meaning.Has(AnyResource) => time || !meaning.Has(Meaning.Id | Meaning.Name) ? Role.Time : Role.Ignored,
            _ when time => Role.Time,
            _ when meaning.Has(Meaning.Mean) && !loose && !meaning.Has(Meaning.Id | Meaning.Name | Meaning.Harmless) => Role.Time,
            _ when meaning.Has(Meaning.Zone) => loose ? Role.Ignored : Role.Zone,
            _ when meaning.Has(Meaning.Pin) => loose ? Role.Ignored : Role.Pin,
            _ when meaning.Has(Meaning.Performer) => loose ? Role.Ignored : Role.Performer,
            _ when meaning.Has(Meaning.Name) => Role.Name,
            _ when meaning.Has(Meaning.Id | Meaning.Task | Meaning.Sequence) => Role.Id,
            _ => Role.Ignored,
        };
    }
}
