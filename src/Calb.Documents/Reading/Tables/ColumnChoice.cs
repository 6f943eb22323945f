namespace Calb.Documents;

/// <summary>Holds what the headers suggest against the cells, and leaves one column in each role. Where two are plausible it names both.</summary>
internal sealed class ColumnChoice(Table table)
{
    private readonly ReadLog log = table.Log;

    /// <summary>The first step, before rows are chosen: columns whose cells belie their header lose their role or get another.</summary>
    public void ByContent()
    {
        foreach ((string key, string role) in log.Options.Columns)
        {
            if (new Column(0, "").Given(role) is null)
                log.Fault(null, $"--column {role}=...: {Text.Quote(role)} is not a role. "
                    + $"{Spelling.Suggest(role, Column.RoleWords, $"The roles are {Text.List(Column.RoleWords, most: 40)}.")}");
            else if (!table.Columns.Exists(column => Header.Names(key, column.Header))
                && !(Header.PositionOf(key) is >= 0 and var at && at < table.Columns.Count))
                table.Fault(null, $"--column {role}={key}: there is no such column. {Choices()}");
        }

        log.StopIfFaulty();
        foreach (Column column in table.Columns.Where(column => column.Certainty != Certainty.Given))
        {
            switch (column.Role)
            {
                case Role.Time when column.IsBareMean && !table.IsNumeric(column):
                    column.Role = Role.Ignored;
                    break;
                case Role.Time when !table.IsNumeric(column):
                    column.Role = WithoutNumbers(column);
                    if (column.Role == Role.Capability)
                        column.TakeAsCapability();
                    break;
                case Role.Capability when column is { IsNegated: true, Certainty: < Certainty.Clean }
                    && table.Cells(column).Exists(cell => Marks.Flag(cell.Text) is null):
                case Role.Unit when !table.Cells(column).TrueForAll(cell => Vocabulary.UnitOf(cell.Text) is not null):
                case Role.Settings when !table.IsExact:
                case Role.Estimated when !table.Cells(column).TrueForAll(cell => cell.Text.Split(' ', '+').All(word => ResourceKey.OfClean(word) is not null)):
                case Role.Wait or Role.Strain when column.Certainty < Certainty.Clean && !table.IsNumeric(column):
                case Role.Stations when column.Certainty < Certainty.Clean && !table.IsNumeric(column):
                case Role.Performer when table.Cells(column) is var cells
                    && (cells.Count == 0 || !cells.TrueForAll(cell => Marks.IsNone(cell.Text) || Performers.Read(cell.Text) is not null)):
                    column.Role = Role.Ignored;
                    break;
            }
        }

        StudyChoice.ByContent(table);
        new ColumnSeries(table).Find();

        // Beside one time that is nobody's in particular, "who" says whose it is. Beside a time for each resource, it is today's allocation.
        bool oneTime = table.All(Role.Time).TrueForAll(time => time.Crew.Count == 0);
        foreach (Column column in table.All(Role.Performer).Where(_ => !oneTime))
            column.Role = Role.Current;
        foreach (Column column in table.All(Role.Time).Where(time =>
            time is { Crew.Count: 0, Certainty: < Certainty.Clean } && time.Meaning.Has(Meaning.UnitColumn)))
            column.Role = table.IsNumeric(column) ? Role.Time : Role.Unit;
        if (table.One(Role.Time) is null)
            new MissingTimes(table).FindOrRefuse();
    }

    /// <summary>The second step, on the tasks' rows alone.</summary>
    public void Settle()
    {
        new TimeChoice(table).Choose();
        foreach (Column first in table.Columns.FindAll(column =>
            !MayRepeat(column.Role) && table.One(column.Role) == column))
        {
            if (table.All(first.Role) is not { Count: > 1 } role)
                continue;
            Role held = first.Role;
            bool list = held is Role.Predecessors or Role.Successors;
            Certainty surest = role.Max(column => column.Certainty);
            List<Column> kept = Rivals.Keep(role, column => column.Certainty >= (list && surest == Certainty.Clean ? Certainty.Known : surest));
            if (held is Role.Name or Role.Station or Role.Current or Role.Unit or Role.Category)
                Rivals.Keep(kept, column => column == kept[0]);
            else if (!list && kept.Count > 1)
                Rivals.Refuse(table, kept, $"the {kept[0].RoleWord}");
        }

        if (table.One(Role.Time) is null && log.Faults.Count == 0)
            new MissingTimes(table).FindOrRefuse();
        StudyChoice.Settle(table);
    }

    /// <summary>Whether several columns can have the role without being rivals, or have had their rivalry settled.</summary>
    private static bool MayRepeat(Role role) =>
        role is Role.Ignored or Role.Text or Role.Time or Role.Capability or Role.Reading or Role.Allowance;

    private string Choices() => table.HasHeader
        ? $"The headers are {Table.Titles(table.Columns.Where(column => column.Header.Length > 0))}."
        : $"The table has no header, and its columns are A to {Grid.Letter(table.Columns.Count - 1)}.";

    private Role WithoutNumbers(Column column)
    {
        List<Cell> cells = table.Cells(column);
        bool saysTime = column.Meaning.Has(Meaning.Time | Meaning.Unit),
            alone = !table.Columns.Exists(other => other.Role == Role.Time && other != column && table.IsNumeric(other));
        bool nobodysTime = table.Columns.Exists(other => other is { Role: Role.Time, Crew.Count: 0 } && other != column && table.IsNumeric(other));
        if (column.Crew.Count == 1 && !saysTime && cells.TrueForAll(cell => Marks.Flag(cell.Text) is not null)
            && cells.Exists(cell => Marks.Flag(cell.Text) == true))
            return Role.Capability;
        if (cells.TrueForAll(cell => Marks.IsCannot(cell.Text)))
            return (column.Crew.Count > 0 && column.Certainty > Certainty.Loose && !(nobodysTime && column.Crew[0].Key.Kind == ResourceKind.Operator))
                || alone ? Role.Time : Role.Ignored;
        if (column.Crew.Count == 0)
            return alone || column.Meaning.Has(Meaning.UnitColumn) || cells.Exists(cell => cell.Kind == CellKind.Error) ? Role.Time : Role.Ignored;
        if (!saysTime && nobodysTime && cells.TrueForAll(cell => Performers.Read(cell.Text) is not null))
            return Role.Performer;
        return saysTime || (column.Certainty == Certainty.Clean && !nobodysTime) ? Role.Time : Role.Ignored;
    }
}
