namespace Calb.Documents;

/// <summary>Names the columns that were not used, and warns of those that look as if they should change the answer.</summary>
internal static class IgnoredColumns
{
    private const Meaning Rules = Meaning.Wait | Meaning.Zone | Meaning.SameAs | Meaning.Pin;

    public static List<string> Notes(Table table, List<Column> ignored)
    {
        List<string> notes = [$"ignored {Text.List(ignored.Select(column => column.Title), most: 8)}. To use a column, give --column ROLE=HEADER."];
        foreach (Column column in ignored.FindAll(column => column.Certainty != Certainty.Given && table.Cells(column).Count > 0))
        {
            if (Doubt(table, column) is { } doubt)
                notes.Add(Warning.Of($"{column.Title} was not used. {doubt} Otherwise give {column.Flag("ignore")}."));
        }

        return notes;
    }

    private static string? Doubt(Table table, Column column)
    {
        if (column.Meaning.Has(Meaning.Quantity) && column.Certainty > Certainty.Loose && table.IsNumeric(column))
            return table.Cells(column).Exists(cell => cell.Text != "1") ? "If the times are for one piece, multiply them by it." : null;
        if (column.Meaning.Has(Meaning.Wait) && column.Meaning.Has(Meaning.Before))
            return "A wait comes after its task, so move each to the predecessor's row under \"wait\".";
        if (column.Meaning.Has(Rules) && !column.Meaning.Has(Meaning.Other))
            return "If it holds a rule, name its role with --column.";

        // Short words are one letter away from too many others.
        string? near = column.Meaning == 0 && column.Header.Length > 4 ? Spelling.Nearest(column.Header.ToLowerInvariant(), Column.RoleWords) : null;
        return near is null or "ignore" or "settings" or "estimated" or "name" || table.Columns.Exists(other => other.RoleWord == near) ? null
            : $"If it means {Text.Quote(near)}, give {column.Flag(near)}.";
    }
}
