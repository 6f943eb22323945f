namespace Calb.Documents;

/// <summary>Several columns that could each have the same role.</summary>
internal static class Rivals
{
    /// <summary>Ignores those that are not to be kept, unless that is all of them. Returns those that are left.</summary>
    public static List<Column> Keep(List<Column> columns, Predicate<Column> keep)
    {
        List<Column> kept = columns.FindAll(keep);
        foreach (Column column in columns.Where(column => kept.Count > 0 && !kept.Contains(column)))
            column.Role = Role.Ignored;
        return kept.Count > 0 ? kept : columns;
    }

    public static void Refuse(Table table, List<Column> rivals, string what)
    {
        string role = rivals[0].RoleWord!;
        bool sameHeader = rivals.DistinctBy(column => Folding.Key(column.Header)).Count() < rivals.Count;
        Proposal Choosing(Column column, string word) => Proposal.ForColumn(sameHeader ? column with { Header = "" } : column, word);

        IEnumerable<Proposal> likeliestFirst = rivals.OrderByDescending(column => column.Stage).Select(column => Choosing(column, role));
        string choice = table.Log.Propose("Choose with", likeliestFirst, $"Choose with --column {role}=HEADER.");
        bool mayBeTwo = rivals is [{ Crew.Count: 1 }, { Role: Role.Time, Crew: [{ Key.Mark: "" }] }, ..];
        string? second = mayBeTwo ? table.Log.IfSound(Choosing(rivals[1], role + "2")) : null;
        table.Fault(rivals[1], $"{Table.Titles(rivals)} could each be {what}. {choice}{(second is null ? "" : $" If they are two resources, give {second}.")}");
    }
}
