namespace Calb.Documents;

/// <summary>Leaves one column of times for each way, or one series of them.</summary>
internal sealed class TimeChoice(Table table)
{
    private readonly ReadLog log = table.Log;

    public void Choose()
    {
        TellFlagsFromTimes();

        // "Robot payload" is not a time. Without a word for time, only a header that is wholly known counts.
        foreach (Column column in table.All(Role.Time))
        {
            if (column is { Certainty: Certainty.Loose, Series: Series.None } && !column.Meaning.Has(Meaning.Time | Meaning.Unit))
                column.Role = Role.Ignored;
        }

        List<Column> times = table.All(Role.Time);
        List<Column> manual = times.FindAll(column => column.Crew is [{ Key.Kind: ResourceKind.Operator }]);
        bool cobot = times.Exists(column => column.Crew is [{ Key.Kind: ResourceKind.Cobot }]);
        if (manual.Exists(column => cobot || column.Certainty == Certainty.Given || column.Crew[0].Key.Mark.Length > 0))
            times.FindAll(column => column.Crew.Count == 0).ForEach(column => column.Role = Role.Ignored);

        foreach (IGrouping<string?, Column> owner in table.All(Role.Time).GroupBy(column => column.RoleWord))
        {
            if (owner.Count() > 1 && Narrowed([.. owner]) is { Count: > 1 } rivals && rivals.Exists(column => column.Series == Series.None))
                Rivals.Refuse(table, rivals, $"the {owner.Key}'s time");
        }
    }

    private List<Column> Narrowed(List<Column> rivals)
    {
        List<Column> all = rivals;
        rivals = Rivals.Keep(rivals, column => column.Certainty == Certainty.Given);
        rivals = Rivals.Keep(rivals, table.IsNumeric);
        rivals = Rivals.Keep(rivals, column => column.Series != Series.None || column.Certainty > Certainty.Loose || !Marks.HasDigit(column.Header));
        rivals = Rivals.Keep(rivals, column => table.Rows.Count < 3 || !column.Meaning.Has(Meaning.Overall) || !IsConstant(column));
        rivals = Rivals.Keep(rivals, column => column.Series != Series.None || column.Crew.Count > 0 || !column.Meaning.Has(Meaning.Overall));
        if (rivals.Exists(column => column.Crew.Count > 0))
            rivals = Rivals.Keep(rivals, column => column.Crew.Count > 0 || column.Certainty > Certainty.Loose);
        rivals = Rivals.Keep(rivals, column => log.Options.Unit is { } unit && column.Unit == unit);

        // A sheet that works its way from readings or an observed time to a standard time means the last of its steps.
        bool isStudy = table.Columns.Exists(column => column.Role is Role.Rating or Role.Allowance or Role.Reading)
            || Enum.GetValues<TimeStage>().All(stage => rivals.Exists(column => column.Stage == stage));
        TimeStage last = rivals.Max(column => column.Stage);
        if (isStudy)
            rivals = Rivals.Keep(rivals, column => column.Stage == last);
        rivals = Rivals.Keep(rivals, column => !column.IsBareMean);
        foreach (Column step in all.FindAll(column => isStudy && rivals.Count == 1 && column.Role == Role.Ignored))
            step.IsRedundant = (step.Stage < rivals[0].Stage && step.Certainty > Certainty.Loose) || step.IsBareMean;
        return rivals;
    }

    private bool IsConstant(Column column) => table.Cells(column).DistinctBy(cell => cell.Text).Count() <= 1;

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
}
