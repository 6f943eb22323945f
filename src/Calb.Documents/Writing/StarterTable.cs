namespace Calb.Documents;

/// <summary>A small table to overwrite with one's own product, and a note on each column.</summary>
internal static class StarterTable
{
    /// <summary>A column for people, which the reader passes over without a word.</summary>
    public const string NotesHeader = "notes";

    public static IReadOnlyList<(string Column, string Advice)> Guide { get; } =
    [
        ("task", "The task's id: any text. Only this column and one column of times are needed."),
        ("name", "What is done."),
        ("operator", "The operator's time. Leave it empty if they cannot do the task. Keep to one unit throughout."),
        ("cobot", "The cobot's time. Leave it empty if it cannot do the task. For more resources add the columns operator2 or cobot2."),
        ("operator+cobot", "The time when both do the task together."),
        ("predecessors", "The ids of the tasks that must be finished first. Put spaces between them."),
        ("zone", "A fixture or tool or space that the task holds. Tasks that share a zone never overlap."),
        ("wait", "Time after the task that needs nobody: curing or cooling. Its successors start after it."),
        ("same_as", "The id of a task that the same resources must do: who picks must place."),
        ("pin", "Who must do the task: operator or cobot or operator+cobot."),
        ("current", "Who does the task today. It is used only for comparison."),
        ("strain", "The ergonomic load on any scale. It counts when an operator does the task."),
    ];

    /// <summary>Whether the text is one of the starter's own notes, which belong to no task.</summary>
    public static bool IsGuide(string text) =>
        text.Contains(": ", StringComparison.Ordinal) && Guide.Any(line => text == $"{line.Column}: {line.Advice}");

    public static List<object?[]> Rows() =>
    [
        [.. Guide.Select(line => line.Column)],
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
        CsvOutput.Write(writer, Enumerable.Range(0, Guide.Count + 1).Select(at =>
            (rows.ElementAtOrDefault(at) ?? new object?[Guide.Count]).Append(at == 0 ? NotesHeader : $"{Guide[at - 1].Column}: {Guide[at - 1].Advice}")));
    }
}
