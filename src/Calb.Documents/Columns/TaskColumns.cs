namespace Calb.Documents;

/// <summary>The columns of the clean task table, in the order in which they are written and listed.</summary>
internal static class TaskColumns
{
    public static IReadOnlyList<TaskColumn> All { get; } =
    [
        new("task", Role.Id, ColumnKind.Text)
        {
            Field = "id",
            Meaning = "the id",
            Advice = "The task's id: any text. Only this column and one column of times are needed.",
            OfTask = task => task.Id,
        },
        new("name", Role.Name, ColumnKind.Text)
        {
            Field = "name",
            Meaning = "a description",
            Advice = "What is done.",
            OfTask = task => task.Name,
        },

        // These three stand for the times of any problem, which has a column for each of its own crews.
        new("operator", Role.Time, ColumnKind.Number)
        {
            Field = "ways",
            Meaning = "the operator's time",
            Advice = "The operator's time. Leave it empty if they cannot do the task. Keep to one unit throughout.",
        },
        new("cobot", Role.Time, ColumnKind.Number)
        {
            Meaning = "the cobot's time",
            Advice = "The cobot's time. Leave it empty if it cannot do the task. "
                + "For more resources add the columns operator2 or cobot2.",
        },
        new("operator+cobot", Role.Time, ColumnKind.Number)
        {
            Meaning = "their time together",
            Advice = "The time when both do the task together.",
        },
        new("predecessors", Role.Predecessors, ColumnKind.Ids)
        {
            Field = "predecessors",
            Meaning = "tasks to finish first",
            Advice = "The ids of the tasks that must be finished first. Put spaces between them.",
            IsAlwaysWritten = true,
            OfTask = task => UnlessEmpty(task.Predecessors),
        },
        new("successors", Role.Successors, ColumnKind.Ids),
        new("zone", Role.Zone, ColumnKind.Names)
        {
            Field = "zones",
            Meaning = "a shared fixture, tool or space",
            Advice = "A fixture or tool or space that the task holds. Tasks that share a zone never overlap.",
            OfTask = task => UnlessEmpty(task.Zones),
        },
        new("wait", Role.Wait, ColumnKind.Number)
        {
            Field = "wait",
            Meaning = "curing or cooling afterwards",
            Advice = "Time after the task that needs nobody: curing or cooling. Its successors start after it.",
            OfTask = task => UnlessZero(task.Wait),
        },
        new("same_as", Role.SameAs, ColumnKind.Ids)
        {
            Field = "sameAs",
            Meaning = "done by whoever does that task",
            Advice = "The id of a task that the same resources must do: who picks must place.",
            OfTask = task => UnlessEmpty(task.SameAs),
        },
        new("pin", Role.Pin, ColumnKind.Crew)
        {
            Field = "pin",
            Meaning = "must be done this way",
            Advice = "Who must do the task: operator or cobot or operator+cobot.",
            OfTask = task => UnlessEmpty(task.Pin),
        },
        new("current", Role.Current, ColumnKind.Crew)
        {
            Field = "current",
            Meaning = "who does it today",
            Advice = "Who does the task today. It is used only for comparison.",
            OfTask = task => UnlessEmpty(task.Current),
        },
        new("strain", Role.Strain, ColumnKind.Number)
        {
            Field = "strain",
            Meaning = "ergonomic load",
            Advice = "The ergonomic load on any scale. It counts when an operator does the task.",
            OfTask = task => UnlessZero(task.Strain),
        },
        new("station", Role.Station, ColumnKind.Number)
        {
            Field = "station",
            Meaning = "on a line: today's station",
            OfPlace = place => (decimal?)place.Station,
        },
        new("stations", Role.Stations, ColumnKind.Numbers)
        {
            Field = "stations",
            Meaning = "on a line: the stations allowed",
            OfPlace = place => UnlessEmpty(place.Stations),
        },
        new("with", Role.With, ColumnKind.Ids)
        {
            Field = "with",
            Meaning = "on a line: shares a station with",
            OfPlace = place => UnlessEmpty(place.With),
        },
        new("not_with", Role.NotWith, ColumnKind.Ids)
        {
            Field = "notWith",
            Meaning = "on a line: never shares with",
            OfPlace = place => UnlessEmpty(place.NotWith),
        },
        new("estimated", Role.Estimated, ColumnKind.Words),
        new("settings", Role.Settings, ColumnKind.Words),
        new("unit", Role.Unit, ColumnKind.Words),

        // Reading works these five into the times, so they are never written.
        new("rating", Role.Rating, ColumnKind.Number)
        {
            Field = "rating",
            Meaning = "the pace that was observed, as in 110%",
        },
        new("allowance", Role.Allowance, ColumnKind.Number)
        {
            Field = "allowance",
            Meaning = "added to the operator's time, as in 15%",
        },
        new("frequency", Role.Frequency, ColumnKind.Number)
        {
            Field = "frequency",
            Meaning = "the share of cycles that need it",
        },
        new("every", Role.Every, ColumnKind.Number),
        new("walk", Role.Walk, ColumnKind.Number)
        {
            Field = "walk",
            Meaning = "walking, added to the operator's time",
        },
        new("sd", Role.Deviation, ColumnKind.Number)
        {
            Field = "sd",
            Meaning = "the deviation of the operator's time",
            OfTask = task => UnlessZero(task.Deviation),
        },
        new("category", Role.Category, ColumnKind.Words)
        {
            Field = "category",
            Meaning = "value-adding, necessary or waste",
            OfTask = task => task.Category,
        },
    ];

    /// <summary>The first column in a role, which must be one of the clean table's.</summary>
    public static TaskColumn Of(Role role) => All.First(column => column.Role == role);

    /// <summary>The column with exactly this header, or null.</summary>
    public static TaskColumn? Find(string header)
    {
        foreach (TaskColumn column in All)
        {
            if (column.Header == header)
                return column;
        }

        return null;
    }

    private static decimal? UnlessZero(decimal number) => number == 0 ? null : number;

    private static IReadOnlyList<T>? UnlessEmpty<T>(IReadOnlyList<T> list) => list.Count == 0 ? null : list;
}
