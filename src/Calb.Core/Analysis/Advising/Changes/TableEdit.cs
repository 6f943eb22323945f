namespace Calb.Analysis.Advising.Changes;

/// <summary>One cell of the task table, before and after a change. An empty text is an empty cell.</summary>
internal sealed record TableEdit(string Task, string Column, string Old, string New)
{
    /// <summary>Every cell that differs between a table and its changed form.</summary>
    public static IEnumerable<TableEdit> Between(Problem before, Problem after) =>
        before.Tasks.Zip(after.Tasks).Where(pair => !ReferenceEquals(pair.First, pair.Second))
            .SelectMany(pair => Cells(pair.First, pair.Second)).Where(edit => edit.Old != edit.New);

    /// <summary>Instructions that turn the table into the changed one when they are followed in order.</summary>
    public static List<string> Steps(Problem problem, IEnumerable<Change> changes)
    {
        List<string> steps = [];
        List<Change> made = [];
        Problem before = problem;
        foreach (Change change in changes.OrderBy(change => change.Kind))
        {
            made.Add(change);
            Problem after = Change.Apply(problem, made);
            steps.AddRange(change.ColumnEdit(before) is { } whole ? [whole] : Between(before, after).Select(edit => edit.ToString()));
            before = after;
        }

        return steps;
    }

    public override string ToString() =>
        Old.Length == 0 ? $"task {Task}, {Column}: write \"{New}\""
        : New.Length == 0 ? $"task {Task}, {Column}: delete \"{Old}\""
        : $"task {Task}, {Column}: change \"{Old}\" to \"{New}\"";

    private static IEnumerable<TableEdit> Cells(AssemblyTask before, AssemblyTask after)
    {
        foreach (Way way in after.Ways)
            yield return new(after.Id, way.Label, before.WayOf(way.Resources) is { } old ? Text.Number(old.Time) : "", Text.Number(way.Time));
        yield return new(after.Id, "predecessors", Join(before.Predecessors), Join(after.Predecessors));
        yield return new(after.Id, "zone", Join(before.Zones, "; "), Join(after.Zones, "; "));
        yield return new(after.Id, "wait", Text.Number(before.Wait), Text.Number(after.Wait));
        yield return new(after.Id, "same_as", Join(before.SameAs), Join(after.SameAs));
        yield return new(after.Id, "pin", Crew.Label(before.Pin), Crew.Label(after.Pin));
    }

    /// <summary>A list as the reader takes it: with semicolons when an item has a space, and in quotes when one has punctuation.</summary>
    private static string Join(IReadOnlyList<string> items, string separator = " ") =>
        items.All(item => item.All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '_' or '-' or '.'))
            ? string.Join(items.Any(item => item.Contains(' ', StringComparison.Ordinal)) ? "; " : separator, items)
            : QuotedList.Write(items);
}
