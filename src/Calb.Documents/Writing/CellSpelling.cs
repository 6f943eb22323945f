namespace Calb.Documents;

/// <summary>How the values of one problem are spelt in the cells of its clean table.</summary>
/// <param name="headers">Each resource's header.</param>
/// <param name="plainIds">Whether no id needs quotes in a list.</param>
internal sealed class CellSpelling(Dictionary<string, string> headers, bool plainIds)
{
    /// <summary>A string, a decimal or null.</summary>
    public object? Of(TaskColumn column, object? value) => value is null ? null : column.Kind switch
    {
        ColumnKind.Ids => Ids((IReadOnlyList<string>)value),
        ColumnKind.Names => Names((IReadOnlyList<string>)value),
        ColumnKind.Crew => Label((IReadOnlyList<string>)value),
        ColumnKind.Numbers => string.Join(' ', ((IReadOnlyList<int>)value).Select(number => Text.Number(number))),
        _ => value,
    };

    public string Label(IEnumerable<string> crew) => Crew.Label(crew.Select(name => headers[name]));

    /// <summary>The ways of a task whose times are estimates.</summary>
    public string Estimates(AssemblyTask task) =>
        string.Join(' ', task.Ways.Where(way => way.IsEstimate).Select(way => Label(way.Resources)));

    private static string Names(IReadOnlyList<string> names) =>
        names.All(QuotedList.IsPlain) ? string.Join("; ", names) : QuotedList.Write(names);

    private string Ids(IReadOnlyList<string> ids) =>
        plainIds ? string.Join(' ', ids.Distinct()) : QuotedList.Write(ids.Distinct());
}
