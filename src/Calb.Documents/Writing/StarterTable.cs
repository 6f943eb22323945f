namespace Calb.Documents;

/// <summary>A small table to overwrite with one's own product, and a note on each column.</summary>
internal static class StarterTable
{
    public static List<object?[]> Rows() =>
    [
        [.. ColumnGuide.Columns.Select(column => column.Header)],
        ["1", "Place frame in fixture", 5m, 8m, null, null, "fixture", null, null, null, "operator", 2m],
        ["2", "Apply adhesive", 9m, 6.5m, null, "1", "fixture", 10m, null, null, "operator", null],
        ["3", "Pick panel", 3m, 4m, null, null, null, null, null, null, "operator", 1m],
        ["4", "Clean panel", 7m, 9m, null, "3", null, null, "3", null, "operator", null],
        ["5", "Set panel on frame", 14m, null, 8m, "2 4", "fixture", null, null, null, "operator", 7m],
        ["6", "Inspect", 6m, 5m, null, "5", null, null, null, "operator", "operator", null],
    ];

    /// <summary>As CSV, with the notes in a last column that the reader ignores, so that the header stays the first row.</summary>
    public static void Write(TextWriter writer)
    {
        List<object?[]> rows = Rows();
        string[] notes = [ColumnGuide.NotesHeader, .. ColumnGuide.Columns.Select(ColumnGuide.NoteOn)];
        var empty = new object?[ColumnGuide.Columns.Count];
        CsvOutput.Write(writer, notes.Select((note, at) => (rows.ElementAtOrDefault(at) ?? empty).Append(note)));
    }
}
