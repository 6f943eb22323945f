namespace Calb.Documents;

/// <summary>The columns without a role. They are kept as text, and any that could change the answer gets a warning.</summary>
internal sealed class UnusedColumns(Table table, List<Column> unused)
{
    private const Meaning Rules = Meaning.Wait | Meaning.Zone | Meaning.SameAs | Meaning.Pin | Meaning.Rating | Meaning.Allowance
        | Meaning.Frequency | Meaning.Predecessor | Meaning.Successor;

    /// <summary>Words under which numbers call things, and do not measure them.</summary>
    private const Meaning Labels = Meaning.Id | Meaning.Sequence | Meaning.Name;

    /// <summary>Those that the options have not set aside.</summary>
    private readonly List<Column> open = unused.FindAll(column => column.Certainty != Certainty.Given || column.IsRedundant);

    /// <summary>Gives each task the text of these columns, and of those whose role is text.</summary>
    public void Keep(ProblemDraft draft)
    {
        List<(Column Column, string Name)> kept = [];
        HashSet<string> names = [];
        foreach (Column column in table.Columns.FindAll(column => column.Role == Role.Text || open.Contains(column)))
        {
            string header = column.Header.StartsWith(Column.TextMark, StringComparison.Ordinal) ? column.Header[Column.TextMark.Length..].Trim() : column.Header;
            string name = header.Length > 0 && names.Add(header) ? header : $"{header} column {Grid.Letter(column.Index)}".TrimStart();
            kept.Add((column, name));
        }

        for (int task = 0; task < draft.Tasks.Count && kept.Count > 0; task++)
        {
            OrderedDictionary<string, string> details = [];
            foreach ((Column column, string name) in kept)
            {
                Cell cell = table.Grid[table.Log.Account.TaskRows[task], column.Index];
                if (!cell.IsEmpty && !ColumnGuide.IsNote(cell.Text))
                    details[name] = Shown(cell);
            }

            draft.Tasks[task] = draft.Tasks[task] with { Details = details };
        }
    }

    public List<string> Notes()
    {
        List<string> notes = [];
        List<Column> numbers = [], harmless = [];
        foreach (Column column in open.FindAll(column => column.Header != ColumnGuide.NotesHeader))
        {
            bool mayMatter = !column.IsRedundant && table.Cells(column).Count > 0;
            if (mayMatter && Doubt(column) is { } doubt)
                notes.Add(Warning.Of($"{column.Title} was not used. {doubt} Otherwise give {column.Flag("ignore")}."));
            else
                (mayMatter && HasNumbers(column) && !IsHarmless(column) ? numbers : harmless).Add(column);
        }

        if (harmless.Count > 0)
            notes.Insert(0, $"ignored {Table.Titles(harmless, most: 8)} for the plan, and kept the text. To use a column, give --column ROLE=HEADER.");
        if (numbers.Count > 0)
        {
            notes.Add(Warning.Of($"the numbers in {Table.Titles(numbers)} were not used. If they bear on the times or the rules, name their role "
                + $"with --column ROLE=HEADER. Otherwise give {numbers[0].Flag("ignore")}{(numbers.Count > 1 ? ", and so on" : "")}."));
        }

        return notes;
    }

    private static string Shown(Cell cell) =>
        cell.IsPercent && TimeText.Rough(cell) is var share and not 0 ? $"{Text.Number(100 * share)}%" : cell.Text;

    /// <summary>What the column looks like, with the option that would use it as that. Null if it looks like nothing in particular.</summary>
    private string? Doubt(Column column)
    {
        const string Multiply = "If the times are for one piece, multiply them by it";
        Meaning meaning = column.Meaning;
        bool isNumbers = HasNumbers(column) && !IsHarmless(column);
        if (isNumbers && meaning.Has(Meaning.Quantity) && column.Certainty > Certainty.Loose)
            return If($"{Multiply} with", column, "frequency") ?? $"{Multiply}.";
        if (meaning.Has(Meaning.Wait) && meaning.Has(Meaning.Before))
            return "A wait comes after its task, so move each to the predecessor's row under \"wait\".";
        if (meaning.Has(Rules) && (!meaning.Has(Meaning.Other) || meaning.Has(Meaning.Rating | Meaning.Frequency | Meaning.Wait)))
            return "If it holds a rule or a factor, name its role with --column.";
        if (isNumbers && meaning.Has(Meaning.Machine) && !meaning.Has(Labels))
            return If("If a machine runs that long by itself after the task, give", column, "wait");
        if (isNumbers && meaning.Has(Meaning.Cobot) && !meaning.Has(Meaning.Other))
            return If("If it holds the cobot's times, give", column, "cobot");

        // Short words are one letter away from too many others.
        string? near = meaning == 0 && column.Header.Length > 4 ? Spelling.Nearest(column.Header.ToLowerInvariant(), Column.RoleWords) : null;
        if (near is null or "ignore" or "settings" or "estimated" or "name" or "reading" or "every" || table.Columns.Exists(other => other.RoleWord == near))
            return null;
        return If($"If it means {Text.Quote(near)}, give", column, near) ?? $"It may be a slip for {Text.Quote(near)}, but cannot be read as that.";
    }

    private string? If(string condition, Column column, string role) =>
        table.Columns.TrueForAll(other => other.RoleWord != role) && table.Log.IfSound(Proposal.ForColumn(column, role)) is { } option
            ? $"{condition} {option}."
            : null;

    /// <summary>Whether it is mostly numbers, with a unit or a percent sign or without. Codes that start with a digit are not.</summary>
    private bool HasNumbers(Column column)
    {
        List<Cell> cells = table.Cells(column).FindAll(cell => !Marks.IsCannot(cell.Text));
        static bool IsNumber(Cell cell) => cell.Kind != CellKind.Date && TimeText.Resembles(cell)
            && (cell.Text.HasOnly("0123456789.,-+/:%％ ") || cell.Kind != CellKind.Text || TimeText.Rough(cell) != 0);
        return cells.Count > 0 && 2 * cells.Count(IsNumber) >= cells.Count;
    }

    private bool IsHarmless(Column column)
    {
        Meaning meaning = column.Meaning;
        bool isLabel = meaning.Has(Labels) && !meaning.Has(Meaning.Time | Meaning.Other | Meaning.Operator | Meaning.Station);
        bool isClockOfPlan = meaning.Has(Meaning.Start | Meaning.End | Meaning.From | Meaning.To) && column.Certainty > Certainty.Loose;
        if (isLabel || isClockOfPlan || meaning.Has(Meaning.Harmless) || column.IsRate || (meaning.Has(Meaning.Operator) && meaning.Has(Meaning.Id)))
            return true;

        // One of each, none at all, one cycle time for all tasks, or a running number.
        List<string> values = [.. table.Cells(column).Select(cell => cell.Text).Distinct()];
        bool isCount = meaning.Has(Meaning.Other) && !meaning.Has(Meaning.Time | Meaning.Unit);
        bool isOverall = meaning.Has(Meaning.Overall) && !meaning.Has(Meaning.Machine);
        return values is ["0"] || (values is ["1"] && isCount) || (values.Count == 1 && table.Rows.Count > 2 && isOverall)
            || (table.Rows.Count > 2 && !meaning.Has(Meaning.Time | Meaning.Other) && ColumnValues.CountsUp(table, column));
    }
}
