using System.Globalization;

namespace Calb.Documents;

/// <summary>Reads lists of task ids. Ids are any text, so a known id always wins over a separator, a range or a mark for none.</summary>
internal sealed class IdList
{
    private const string Separators = ",;|/\\&+[](){}<>\"'“”‘’，、；·•";

    private readonly ReadLog log;
    private readonly KnownIds known;
    private int total;

    public IdList(ReadLog log, KnownIds known) => (this.log, this.known) = (log, known);

    /// <summary>Whether a dash separates ids, as it does in a column that has 1-4-7 or 7-3. Otherwise it makes a range.</summary>
    public bool DashSeparates { get; private set; }

    public static bool IsSeparator(char letter) => char.IsWhiteSpace(letter) || Separators.Contains(letter, StringComparison.Ordinal);

    /// <summary>Learns from a whole column what a dash means in it.</summary>
    public void Survey(IEnumerable<string> cells) => DashSeparates = cells.Any(text =>
        text.Length < 1000 && text.HasAny(Marks.Dashes) && !known.Has(text) && Dashed(text) is { } ids && (ids.Count > 2 || !known.Rises(ids[0], ids[1])));

    /// <summary>The known ids in a cell. Whatever else it holds is logged as a fault.</summary>
    /// <param name="grid">The table.</param>
    /// <param name="row">The cell's row.</param>
    /// <param name="column">The cell's column.</param>
    /// <param name="what">What an item is, such as "predecessor".</param>
    /// <param name="owner">The task whose list it is, or null.</param>
    public List<string> Read(Grid grid, int row, int column, string what, string? owner)
    {
        Cell cell = grid[row, column];
        if (cell.IsEmpty)
            return [];
        List<string> unknown = [];
        List<string> ids = Parse(cell.Text, unknown);
        string Subject(string text) => $"{what} {Text.Quote(text)}{(owner is null ? "" : $" of task {Text.Quote(owner)}")}";
        const string Retype = "Format the column as text, and type the list again with spaces between the ids.";
        if (cell.Kind == CellKind.Error)
            log.Fault(grid, row, column, $"the cell holds {cell.Text}. Calculate the workbook and save it, or type the value.");
        else if ((cell.Kind > CellKind.Number && !known.Has(cell.Text)) || (unknown.Count > 0 && LooksLikeDate(cell.Text)))
            log.Fault(grid, row, column, $"{Subject(cell.Text)} is a date or a time, which a spreadsheet makes of a list such as 2-3 or 2,3. {Retype}");
        else if (AsMangledList(cell, grid, unknown.Count > 0, owner) is { } meant)
            log.Fault(grid, row, column, $"{Subject(cell.Text)} looks like the list {meant} that a spreadsheet turned into a number. {Retype}");
        else
            return Checked();
        return [];

        List<string> Checked()
        {
            foreach (string text in unknown.Distinct())
                log.Fault(grid, row, column, $"{Subject(text)} is not a task. "
                    + $"{Spelling.Suggest(text, log.WantsHints ? known.Ids.Where(id => id != owner) : [], Advice(text))}");
            if ((total += ids.Count) > 2 * ReadLimits.Arcs)
                throw log.TooManyArcs();
            return ids.Count > 2 || (ids is [var one, var other] && one == other) ? [.. ids.Distinct()] : ids;
        }
    }

    /// <summary>The ids in the text, without logging anything. What is not understood is added to <paramref name="unknown"/>.</summary>
    public List<string> Parse(string text, List<string> unknown)
    {
        if (QuotedList.Read(text) is { } quoted && quoted.TrueForAll(known.Has))
            return quoted;
        if (known.Has(text))
            return [text];
        List<string> ids = [];
        for (int at = 0; at < text.Length && unknown.Count < ReadLimits.Faults;)
        {
            if (ids.Count > ReadLimits.Arcs)
                throw log.TooManyArcs();
            int length = known.MatchAt(text, at);
            if (length > 0)
                ids.Add(text.Substring(at, length));
            else if (!IsSeparator(text[at]))
                length = ReadOther(text, at, ids, unknown);
            at += Math.Max(length, 1);
        }

        if (unknown.Count == 0)
            return ids;
        List<string>? named = Marks.IsNone(text) || Vocabulary.Is(text, Meaning.Last) ? [] : known.ByNames(text);
        if (named is not null)
            unknown.Clear();
        return named ?? ids;
    }

    /// <summary>Reads what starts with no known id: a range, another spelling of an id, a filler or a fault. Returns its length.</summary>
    private int ReadOther(string text, int at, List<string> ids, List<string> unknown)
    {
        string token = TokenAt(text, at);
        int end = at + token.Length;
        if (token is [.., 'F' or 'S', 'F' or 'S'] && text.AsSpan(end).TrimStart() is ['+', .. var lag] && lag.TrimStart() is [>= '0' and <= '9', ..])
        {
            // A project planner's 1FS+2 days is a delay, not a list.
            end = text.IndexOfAny([',', ';'], end) is >= 0 and var next ? next : text.Length;
            unknown.Add(text[at..end]);
        }
        else if (known.Respelt(token) is { } id)
        {
            ids.Add(id);
        }
        else if (Dashed(token) is { } ends && (DashSeparates || ends.Count == 2))
        {
            AddRange(ends, DashSeparates && !token.Contains("..", StringComparison.Ordinal), token, ids, unknown);
        }
        else if (ids.Count > 0 && IsRangeSign(token) && !MayBeId(token, ids) && NextId(text, ref end) is { } last)
        {
            AddRange([ids[^1], last], DashSeparates && Marks.IsBlank(token), $"{ids[^1]} {token} {last}", ids, unknown);
        }
        else if (MayBeId(token, ids) || !IsFiller(token, ids.Count > 0, Marks.HasDigit(TokenAt(text, Math.Min(end + 1, text.Length)))
            || known.MatchAt(text, end + 1) > 0))
        {
            unknown.Add(token);
        }

        return end - at;
    }

    private static string TokenAt(string text, int at)
    {
        int end = at;
        while (end < text.Length && !IsSeparator(text[end]))
            end++;
        return text[at..end];
    }

    /// <summary>Some languages say "and" or "to" in one letter. Among ids that are letters, it is a mistaken id.</summary>
    private static bool MayBeId(string token, List<string> before) =>
        token is [var letter] && char.IsLetter(letter) && before.Count > 0 && !Marks.HasDigit(before[^1]);

    private static bool IsRangeSign(string token) => token is ".." or "..." or "…" || IsDash(token) || Vocabulary.Is(token, Meaning.Through);

    private static bool IsDash(string token) => token is [var dash] && Marks.Dashes.Contains(dash, StringComparison.Ordinal);

    /// <summary>A zero or a stroke for none, "and" between two ids, or "task" before one.</summary>
    private static bool IsFiller(string token, bool afterId, bool beforeId) =>
        token is "0" or "0.0" or "0.00" or "00" or "-1" || Marks.IsBlank(token)
        || (beforeId && !Marks.HasDigit(token) && Vocabulary.Is(token, afterId ? Meaning.And | Meaning.Task : Meaning.Task));

    private string? NextId(string text, ref int end)
    {
        int at = end;
        while (at < text.Length && text[at] == ' ')
            at++;
        string token = TokenAt(text, at);
        string? id = known.Find(token);
        end = id is null ? end : at + token.Length;
        return id;
    }

    private void AddRange(List<string> ends, bool asList, string written, List<string> ids, List<string> unknown)
    {
        List<string>? range = asList ? ends : known.Between(ends[0], ends[1]);
        if (range is null)
            unknown.Add(written);
        else if (asList)
            log.NoteOnce("dash", $"dashes were read as separators, not as ranges: {Text.Quote(written)} is tasks {Text.List(range)}.");
        else if (range.Count > 2)
            log.NoteOnce("range", $"{Text.Quote(written)} and its like were read as ranges: tasks {Text.List(range, most: 6)}.");
        ids.AddRange(range ?? []);
    }

    /// <summary>The ids that dashes or two dots join, when they are two or more and all known.</summary>
    private List<string>? Dashed(string text)
    {
        if (text.Length > 1000)
            return null;
        text = text.Replace("...", "…", StringComparison.Ordinal).Replace("..", "…", StringComparison.Ordinal);
        List<string> ids = [];
        for (int start = 0, at = 1; at <= text.Length; at++)
        {
            if ((at < text.Length && text[at] is not ('…' or '~') && !Marks.Dashes.Contains(text[at], StringComparison.Ordinal))
                || known.Find(text[start..at].Trim()) is not { } id)
                continue;
            ids.Add(id);
            if (at == text.Length)
                return ids.Count > 1 ? ids : null;
            start = ++at;
        }

        return null;
    }

    /// <summary>Where the comma is decimal, 9,10 becomes the number 9.1. Where it separates thousands, 99,100 becomes 99100.</summary>
    private string? AsMangledList(Cell cell, Grid grid, bool hasUnknown, string? owner)
    {
        string text = cell.Text;
        if (text.Length > 12 || !char.IsAsciiDigit(text[0]) || !text.HasOnly("0123456789.,") || known.Has(text))
            return null;
        if (text.Split('.', ',') is not [var first, var second])
            return hasUnknown && text.Length > 3 && known.Has(text[..^3]) && known.Has(text[^3..]) ? Text.Quote($"{text[..^3]},{text[^3..]}") : null;
        if (!known.Has(first))
            return null;

        // Saved as CSV, that number is 9,1, which is a valid list. It gives itself away by falling.
        bool falls = grid.Separator is not (null or ',') && second.Length > 0
            && long.Parse(second, CultureInfo.InvariantCulture) < long.Parse(first, CultureInfo.InvariantCulture)
            && long.Parse(second + "0", CultureInfo.InvariantCulture) > long.Parse(first, CultureInfo.InvariantCulture) && known.Has(second + "0")
            && known.Precedes(second + "0", owner);
        string[] lists = [.. new[] { second, second + "0", second + "00" }.Where(known.Has).Select(id => Text.Quote($"{first},{id}"))];
        return lists.Length > 0 && (hasUnknown || falls) ? Text.List(hasUnknown ? lists : lists[^1..], "or") : null;
    }

    private static bool LooksLikeDate(string text) =>
        text.Length < 20 && text.Split(' ')[0].Split('-', '.', '/') switch
        {
            [var a, var b, var c] => (a + b + c).All(char.IsAsciiDigit) && (a.Length == 4 || c.Length == 4),
            [{ Length: 1 or 2 } day, { Length: 3 } month] => day.All(char.IsAsciiDigit) && month.All(char.IsLetter),
            _ => false,
        };

    private static string Advice(string text) =>
        Marks.HasDigit(text) && Folding.Words(text).Exists(word => word.ToUpperInvariant() is "SS" or "FF" or "FS" or "SF")
            ? "A task can only start after another has finished: write the id alone, and put any delay in a column wait."
            : "Correct the id or add that task.";
}
