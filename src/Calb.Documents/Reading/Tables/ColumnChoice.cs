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
            if (role is not ("ignore" or "resource") && new Column(0, "").As(role, Certainty.Given) is null)
                log.Fault(null, $"--column {role}=...: {Text.Quote(role)} is not a role. "
                    + $"{Spelling.Suggest(role, Column.RoleWords, $"The roles are {Text.List(Column.RoleWords, most: 30)}.")}");
            else if (!table.Columns.Exists(column => Header.Names(key, column.Header))
                && !(Header.PositionOf(key) is >= 0 and var at && at < table.Columns.Count))
                table.Fault(null, $"--column {role}={key}: there is no such column. The headers are {Headers(table.Columns)}.");
        }

        log.StopIfFaulty();
        foreach (Column column in table.Columns.Where(column => column.Certainty != Certainty.Given))
        {
            switch (column.Role)
            {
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
                case Role.Performer when table.Cells(column) is var cells
                    && (cells.Count == 0 || !cells.TrueForAll(cell => Marks.IsNone(cell.Text) || Performers.Read(cell.Text) is not null)):
                    column.Role = Role.Ignored;
                    break;
            }
        }

        // Beside one time that is nobody's in particular, "who" says whose it is. Beside a time for each resource, it is today's allocation.
        bool oneTime = table.All(Role.Time).TrueForAll(time => time.Crew.Count == 0);
        foreach (Column column in table.All(Role.Performer).Where(_ => !oneTime))
            column.Role = Role.Current;
        foreach (Column column in table.All(Role.Time).Where(time =>
            time is { Crew.Count: 0, Certainty: < Certainty.Clean } && time.Meaning.Has(Meaning.UnitColumn)))
            column.Role = table.IsNumeric(column) ? Role.Time : Role.Unit;
        if (table.One(Role.Time) is null)
            RefuseWithoutTimes();
    }

    /// <summary>The second step, on the tasks' rows alone.</summary>
    public void Settle()
    {
        TellFlagsFromTimes();
        ChooseTimes();
        foreach (Column first in table.Columns.FindAll(column =>
            column.Role is not (Role.Ignored or Role.Time or Role.Capability) && table.One(column.Role) == column))
        {
            if (table.All(first.Role) is not { Count: > 1 } role)
                continue;
            Role held = first.Role;
            bool list = held is Role.Predecessors or Role.Successors;
            Certainty surest = role.Max(column => column.Certainty);
            List<Column> kept = Keep(role, column => column.Certainty >= (list && surest == Certainty.Clean ? Certainty.Known : surest));
            if (held is Role.Name or Role.Station or Role.Current or Role.Unit)
                Keep(kept, column => column == kept[0]);
            else if (!list && kept.Count > 1)
                RefuseRivals(kept, $"the {kept[0].RoleWord}");
        }

        if (table.One(Role.Time) is null && log.Faults.Count == 0)
            RefuseWithoutTimes();
    }

    private static string Headers(IEnumerable<Column> columns) =>
        Text.List(columns.Where(column => column.Header.Length > 0).Select(column => column.Title), most: 20);

    private static List<Column> Keep(List<Column> columns, Predicate<Column> keep)
    {
        List<Column> kept = columns.FindAll(keep);
        foreach (Column column in columns.Where(column => kept.Count > 0 && !kept.Contains(column)))
            column.Role = Role.Ignored;
        return kept.Count > 0 ? kept : columns;
    }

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

    private void RefuseWithoutTimes()
    {
        List<Column> numeric = table.Columns.FindAll(column => column is { Role: Role.Ignored or Role.Id, IsRate: false } && table.IsNumeric(column));
        bool headless = table.Columns.TrueForAll(column => column.Role == Role.Ignored)
            && table.Columns.Exists(column => TimeText.Resembles(new Cell(column.Header)));
        string flags = table.All(Role.Capability) is { Count: > 0 } found ? $" The cells of {Headers(found)} say who can do a task, not how long it takes."
            : table.Columns.Find(column => column.IsRate) is { } rate ? $" {rate.Title} is a rate, and calb needs the time for one piece." : "";
        Column? likely = numeric.Find(column => column.Index > 0 && column.Role == Role.Ignored)
            ?? numeric.FindLast(column => column.Certainty < Certainty.Clean);
        table.Fault(null, headless
            ? "the table has no header. Add a first row such as task,operator,cobot,predecessors, or name the columns by letter, "
            + "as with --column task=A --column operator=B."
            : $"no column of times was found among the headers {Headers(table.Columns)}.{flags} "
                + (likely is null ? "Add a column operator with each task's time."
                    : $"Call it operator or cobot, or name it, as with {likely.Flag("operator")}."));
        log.StopIfFaulty();
    }

    /// <summary>A column of nothing but 0 and 1 under a resource's name says who can, unless the header says that it is time.</summary>
    private void TellFlagsFromTimes()
    {
        List<Column> times = table.All(Role.Time);
        bool OnlyFlags(Column column) => table.Cells(column) is var cells && cells.TrueForAll(cell => Marks.Flag(cell.Text) is not null)
            && cells.Exists(cell => Marks.Flag(cell.Text) == true);
        bool HasZero(Column column) => table.Cells(column).Exists(cell => cell.Text[0] == '0');
        List<Column> flags = table.IsExact ? [] : times.FindAll(column => column.Crew.Count > 0 && column.Certainty != Certainty.Given
            && !column.Meaning.Has(Meaning.Time | Meaning.Unit) && table.Cells(column).TrueForAll(cell => cell.Text is not [>= '2' and <= '9', ..])
            && OnlyFlags(column));
        if (flags.Count == 0)
            return;
        List<Column> others = times.FindAll(column => !flags.Contains(column));
        foreach (Column column in flags)
        {
            bool timedElsewhere = others.Exists(other => other.Crew.Count == 0 || other.RoleWord == column.RoleWord);
            bool cobot = column.Crew is [{ Key.Kind: ResourceKind.Cobot }];
            if (timedElsewhere || (log.Options.CobotFactor is not null && cobot && others.Count > 0))
            {
                column.TakeAsCapability();
            }
            else if (HasZero(column) && table.Rows.Count >= (column.Header == column.RoleWord ? 8 : 3))
            {
                table.Fault(column, $"{column.Title} holds only 0 and 1, which look like flags for who can do a task, not like times. "
                    + (others.Count > 0 && cobot ? "Give --cobot-factor 2 to estimate the times where it has a 1. "
                    : "Write each task's time instead, and leave the cell empty for cannot. ")
                    + $"If they are times, give {column.Flag(column.RoleWord!)}.");
            }
            else if (cobot && column.Header != column.RoleWord && table.Rows.Count >= 5 && others.Exists(other => !OnlyFlags(other)))
            {
                log.Warn($"every time in {column.Title} is 0 or 1. If these only say what the cobot can do, give --cobot-factor 2 to estimate its times.");
            }
        }
    }

    private void ChooseTimes()
    {
        // "Robot payload" is not a time. Without a word for time, only a header that is wholly known counts.
        foreach (Column column in table.All(Role.Time).Where(column => column.Certainty == Certainty.Loose && !column.Meaning.Has(Meaning.Time | Meaning.Unit)))
        {
            column.Role = Role.Ignored;
            log.Warn($"{column.Title} was not taken for times. If it holds them, give {column.Flag(column.Crew[0].Key.Role)}.");
        }

        List<Column> times = table.All(Role.Time), unowned = times.FindAll(column => column.Crew.Count == 0);
        List<Column> manual = times.FindAll(column => column.Crew is [{ Key.Kind: ResourceKind.Operator }]);
        bool cobot = times.Exists(column => column.Crew is [{ Key.Kind: ResourceKind.Cobot }]);
        if (manual.Exists(column => cobot || column.Certainty == Certainty.Given || column.Crew[0].Key.Mark.Length > 0))
            unowned.ForEach(column => column.Role = Role.Ignored);

        foreach (IGrouping<string?, Column> owner in table.All(Role.Time).GroupBy(column => column.RoleWord))
        {
            List<Column> rivals = [.. owner];
            if (rivals.Count == 1)
                continue;
            rivals = Keep(rivals, column => column.Certainty == Certainty.Given);
            rivals = Keep(rivals, column => table.IsNumeric(column));
            rivals = Keep(rivals, column => column.Certainty > Certainty.Loose || !Marks.HasDigit(column.Header));
            rivals = Keep(rivals, column => table.Rows.Count < 3 || !column.Meaning.Has(Meaning.Overall)
                || table.Cells(column).DistinctBy(cell => cell.Text).Count() > 1);
            rivals = Keep(rivals, column => column.Crew.Count > 0 || !column.Meaning.Has(Meaning.Overall));
            if (rivals.Exists(column => column.Crew.Count > 0))
                rivals = Keep(rivals, column => column.Crew.Count > 0 || column.Certainty > Certainty.Loose);
            rivals = Keep(rivals, column => log.Options.Unit is { } unit && column.Unit == unit);
            if (rivals.Count > 1)
                RefuseRivals(rivals, $"the {owner.Key}'s time");
        }

        List<Column> unused = unowned.FindAll(column => column.Role == Role.Ignored && table.IsNumeric(column));
        if (unused.Count > 0 && log.Options.Columns.Count == 0 && log.Faults.Count == 0)
            log.Note($"the times in {Headers(unused)} were not used. To use them instead, give {unused[0].Flag("operator")}.");
    }

    private void RefuseRivals(List<Column> rivals, string what)
    {
        string role = rivals[0].RoleWord!;
        bool sameHeader = rivals.DistinctBy(column => Folding.Key(column.Header)).Count() < rivals.Count;
        string Flag(Column column, string word) => (sameHeader ? column with { Header = "" } : column).Flag(word);
        string second = rivals[1] is { Role: Role.Time, Crew: [{ Key.Mark: "" }] } && rivals[0].Crew.Count == 1
            ? $" If they are two resources, add {Flag(rivals[1], role + "2")}." : "";
        table.Fault(rivals[1], $"{Headers(rivals)} could each be {what}. "
            + $"Choose with {Text.List(rivals.Take(3).Select(column => Flag(column, role)), "or")}.{second}");
    }
}
