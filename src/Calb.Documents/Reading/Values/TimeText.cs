namespace Calb.Documents;

/// <summary>A time as one cell gives it. Its unit is null when the cell states none.</summary>
internal sealed record TimeValue(decimal Amount, string? Unit = null, bool IsEstimate = false);

/// <summary>Reads one time: 5.5, 5,5 s, 1 min 30 s, 1'30", 1:30, 0:01:30.5, or ~6 for an estimate.</summary>
internal sealed class TimeText(NumberReader numbers, ReadLog log)
{
    public const string NotATime = "is not a time. Write a number, as in 6 or 5.5, or leave the cell empty if the task cannot be done that way.";

    /// <summary>The length of a unit in seconds, or null for one that is only a label.</summary>
    public static decimal? Seconds(string? unit) => unit switch
    {
        "ms" => 0.001m,
        "TMU" => 0.036m,
        "cmin" => 0.6m,
        "s" => 1,
        "min" => 60,
        "h" => 3600,
        "d" => 86_400,
        _ => null,
    };

    /// <summary>Whether a cell is meant as a time, though it may not be a valid one.</summary>
    public static bool Resembles(Cell cell) =>
        cell.Kind != CellKind.Date && (cell.Kind != CellKind.Text || NumberText.Length(cell.Text.AsSpan().TrimStart("~≈ ")) > 0);

    /// <summary>About how long it is, or 0 for anything but a time. It serves to compare cells, and says nothing of faults.</summary>
    public static decimal Rough(Cell cell)
    {
        if (!Resembles(cell) || cell.Kind == CellKind.Error)
            return 0;
        var quiet = new ReadLog("", new ReadOptions());
        return new TimeText(new NumberReader(quiet), quiet).Read(cell, "s", out _)?.Amount ?? 0;
    }

    /// <param name="cell">A cell that is not empty.</param>
    /// <param name="unit">The unit that its row, its header or the options state.</param>
    /// <param name="broken">The rule that it breaks and the fix, when the result is null.</param>
    public TimeValue? Read(Cell cell, string? unit, out string? broken)
    {
        string text = Folding.Narrow(cell.Text);
        broken = cell.Kind switch
        {
            CellKind.Date => "is a date: a spreadsheet makes one of an entry such as 5.5 or 1/2. Format the column as numbers, and type the time again.",
            CellKind.ShortClock when unit is null => "is stored as hours and minutes, but may mean minutes and seconds. "
                + "Give --unit s for minutes and seconds, or --unit min for hours and minutes.",
            _ => text.Length > 500 ? NotATime : null,
        };
        if (broken is not null)
            return null;
        if (NumberText.Length(text) == text.Length)
            return numbers.Read(text, cell.Kind, out broken) is { } number ? new TimeValue(number) : null;

        int start = text.AsSpan().IndexOfAnyInRange('0', '9');
        bool estimate = start > 0 && Vocabulary.Is(text[..start].Trim(), Meaning.About);
        text = estimate ? text[start..] : text;
        TimeValue? time = text.Contains(':', StringComparison.Ordinal) ? Clock(text, cell.Kind, unit) : WithUnits(text, ref broken);
        broken = time is null ? broken ?? NotATime : null;
        return time is null ? null : time with { IsEstimate = estimate };
    }

    /// <summary>Under mm.ss, 1.30 is 1:30, and so is the 1.3 that a spreadsheet makes of it. A time that states its seconds stays as it is.</summary>
    public TimeValue? AsDottedClock(TimeValue time, out string? broken)
    {
        decimal minutes = Math.Truncate(time.Amount), seconds = 100 * (time.Amount - minutes);
        broken = time.Unit is null && seconds >= 60
            ? "is not minutes and seconds, as the header says. Correct it, or write min in the header for decimal minutes."
            : time.Unit == "min" && seconds > 0 ? "may be decimal minutes, or minutes and seconds as the header says. Write it as 1:30 or 90 s." : null;
        if (broken is not null || time.Unit is not null)
            return broken is null ? time : null;
        log.NoteOnce("dotted", "times under mm.ss were read as minutes and seconds: 1.30 is 90 s.");
        return time with { Amount = Text.Trim((60 * minutes) + seconds), Unit = "s" };
    }

    private TimeValue? Clock(string text, CellKind kind, string? unit)
    {
        int end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        if (end < text.Length && (unit = Vocabulary.UnitOf(text[end..])) is null)
            return null;
        string[] parts = text[..end].Split(':');
        if (parts.Length > 3)
            return null;
        decimal total = 0;
        for (int at = 0; at < parts.Length; at++)
        {
            bool digits = parts[at].Length is > 0 and < 16 && parts[at].HasOnly(at == parts.Length - 1 ? "0123456789.," : "0123456789");
            if (!digits || numbers.Read(parts[at].Replace(',', '.'), CellKind.Number, out _) is not { } part || (at > 0 && part >= 60))
                return null;
            total = (total * 60) + part;
        }

        bool hours = parts.Length == 2 && (kind == CellKind.ShortClock ? unit != "s" : unit == "h");
        log.NoteOnce("clock", "clock times were read as "
            + $"{(parts.Length == 3 ? "hours, minutes and seconds" : hours ? "hours and minutes" : "minutes and seconds")}: "
            + $"{text} is {Text.Time(total, hours ? "min" : "s")}.");
        return new TimeValue(Text.Trim(total), hours ? "min" : "s");
    }

    private TimeValue? WithUnits(ReadOnlySpan<char> text, ref string? broken)
    {
        TimeValue? time = null;
        while (!text.IsEmpty)
        {
            int length = NumberText.Length(text);
            if (length == 0 || numbers.Read(text[..length], CellKind.Text, out broken) is not { } amount)
                return null;
            text = text[length..];
            int next = text.IndexOfAnyInRange('0', '9') is >= 0 and var digit ? digit : text.Length;
            string word = text[..next].Trim().ToString();
            text = text[next..];
            string? unit = word switch
            {
                "\"" or "''" or "″" or "”" => "s",
                "'" or "′" or "’" or "m" => "min",
                "d" => "d",
                _ => word.TrimEnd('.').HasAny("-/.,;()<>?") ? null : Vocabulary.UnitOf(word),
            };
            if (time is null && word.Length == 0 && text.IsEmpty)
                return new TimeValue(amount);
            if (unit is null || (time is not null && (Seconds(unit) >= Seconds(time.Unit) || time.Amount < 0)))
                return null;
            time = new TimeValue(Text.Trim(amount + (time is null ? 0 : time.Amount * Seconds(time.Unit)!.Value / Seconds(unit)!.Value)), unit);
        }

        return time;
    }
}
