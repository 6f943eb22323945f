namespace Calb.Documents;

/// <summary>The starter table's notes on its columns. People leave them in, so the reader knows them.</summary>
internal static class ColumnGuide
{
    /// <summary>A column for people, which the reader passes over without a word.</summary>
    public const string NotesHeader = "notes";

    public static IReadOnlyList<TaskColumn> Columns { get; } =
        [.. TaskColumns.All.Where(column => column.Advice is not null)];

    public static string NoteOn(TaskColumn column) => $"{column.Header}: {column.Advice}";

    /// <summary>Whether the text is one of the starter's own notes, which belong to no task.</summary>
    public static bool IsNote(string text) =>
        text.Contains(": ", StringComparison.Ordinal) && Columns.Any(column => text == NoteOn(column));
}
