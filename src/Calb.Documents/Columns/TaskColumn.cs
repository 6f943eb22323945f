namespace Calb.Documents;

/// <summary>What a column's cells hold, which decides how they are written.</summary>
internal enum ColumnKind
{
    /// <summary>Any text, even such as looks like a number.</summary>
    Text,

    /// <summary>Words that no spreadsheet takes for a number, such as a unit.</summary>
    Words,
    Number,

    /// <summary>A list of tasks' ids.</summary>
    Ids,

    /// <summary>A list of names, which may have spaces in them.</summary>
    Names,

    /// <summary>A list of whole numbers.</summary>
    Numbers,

    /// <summary>A list of the resources that do a task together.</summary>
    Crew,
}

/// <summary>One column of the clean task table. <see cref="TaskColumns"/> has them all.</summary>
/// <param name="Header">Its header, which is also its role in the reading options.</param>
/// <param name="Role">What the reader takes it for.</param>
/// <param name="Kind">What its cells hold.</param>
internal sealed record TaskColumn(string Header, Role Role, ColumnKind Kind)
{
    /// <summary>Its field in a task as JSON. Null for a column that only tables have.</summary>
    public string? Field { get; init; }

    /// <summary>A few words on it. Null for a column that the page does not offer.</summary>
    public string? Meaning { get; init; }

    /// <summary>
    /// What to write in it. Null for a column that the starter table does not have.
    /// The reader knows the notes of a stored starter table by these very words.
    /// </summary>
    public string? Advice { get; init; }

    /// <summary>Whether it is written even when no task has a value in it.</summary>
    public bool IsAlwaysWritten { get; init; }

    /// <summary>
    /// Gets its value from a task: a string, a decimal, a list of strings or of whole numbers, or null for none.
    /// </summary>
    public Func<AssemblyTask, object?>? OfTask { get; init; }

    /// <summary>The same for a column about the task's place on a line.</summary>
    public Func<TaskPlacement, object?>? OfPlace { get; init; }

    /// <summary>Whether a spreadsheet would make a number or a date of a cell such as 9,10 or 2-3.</summary>
    public bool NeedsTextFormat => Kind is ColumnKind.Text or ColumnKind.Ids or ColumnKind.Names or ColumnKind.Numbers;

    /// <summary>Null where the task has none, and for a column that reading works into others.</summary>
    public object? ValueOf(AssemblyTask task, TaskPlacement place) => OfTask?.Invoke(task) ?? OfPlace?.Invoke(place);
}
