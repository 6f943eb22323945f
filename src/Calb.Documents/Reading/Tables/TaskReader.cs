namespace Calb.Documents;

/// <summary>Makes tasks of the rows of a table whose columns are settled.</summary>
internal sealed class TaskReader(Table table, ResourceList resources, Dictionary<int, List<int>> continuations, ProblemDraft draft)
{
    private readonly Grid grid = table.Grid;
    private readonly ReadLog log = table.Log;
    private readonly TimeColumns times = new(table, resources.Settings.Unit);
    private readonly List<Column> timeColumns = table.All(Role.Time), capabilities = table.All(Role.Capability);
    private readonly Column? idColumn = table.One(Role.Id), performer = table.One(Role.Performer);

    /// <summary>Each task's positions in the table's rows: one, unless there is a row for each way.</summary>
    private readonly List<List<int>> positions = [];
    private readonly List<string> ids = [];
    private StudyColumns? study;

    public void Read()
    {
        study = StudyColumns.AreIn(table) ? new StudyColumns(table, times) : null;
        if (performer is null)
            resources.AddAll(table);
        else
            log.Note($"each time is for the resource that {performer.Title} names. To read them all as the operator's, give {performer.Flag("ignore")}.");
        GroupRows();
        var rows = new int[positions.Count];
        Column? name = table.One(Role.Name), wait = table.One(Role.Wait), strain = table.One(Role.Strain), pin = table.One(Role.Pin);
        Column? category = table.One(Role.Category);
        List<string?> names = [];
        List<List<Way>> ways = [];
        for (int task = 0; task < rows.Length; task++)
        {
            rows[task] = table.Rows[positions[task][0]];
            names.Add(table.TextAt(rows[task], name) is { Length: > 0 } text ? text : null);
            ways.Add(WaysOf(task));
        }

        var lists = new ListColumns(table, new KnownIds(ids, names));
        Column? current = CurrentColumn(rows, ways);
        List<List<string>> successors = [];
        for (int task = 0; task < rows.Length; task++)
        {
            int row = rows[task];
            List<int> own = positions[task].Count == 1 ? [row] : positions[task].ConvertAll(position => table.Rows[position]);
            if (continuations.Count > 0)
                own.AddRange(continuations.GetValueOrDefault(own[^1], []));
            draft.Add(new AssemblyTask(ids[task])
            {
                Name = names[task],
                Ways = ways[task],
                Predecessors = lists.Ids(Role.Predecessors, own, ids[task]),
                SameAs = lists.Ids(Role.SameAs, own, ids[task]),
                Zones = lists.Zones(row),
                Wait = wait is null ? 0 : times[wait, positions[task][0]]?.Amount ?? 0,
                Pin = CrewAt(row, pin),
                Current = CrewAt(row, current),
                Strain = times.Number(row, strain),
                Category = table.TextAt(row, category) is var kind && !Marks.IsBlank(kind) ? kind : null,
            }, lists.Placement(row, ids[task]));
            if (study is not null)
                AddStudy(study, task);
            successors.Add(lists.Ids(Role.Successors, own, ids[task]));
        }

        if (table.One(Role.Successors) is not null)
            AddSuccessors(successors);
        draft.Resources.AddRange(resources.Resources);
        foreach (Column column in timeColumns.FindAll(column => column.Stage != TimeStage.Observed))
            draft.Study.Stages[performer is null ? Crew.Label(resources.CrewOf(column)) : Resource.Operator.Name] = column.Stage;
        TableSettings settings = resources.Settings;
        (draft.Unit, draft.Stations, draft.Cobots, draft.CycleTime) = (times.Unit, (int?)settings.Stations, (int?)settings.Cobots, settings.CycleTime);
        log.Account.TaskRows = rows;
        draft.Report = fault => Report(fault, rows);
        if (log.Options.CobotFactor is null
            && capabilities.Find(column => column.Crew[0].Key is { Kind: ResourceKind.Cobot } key && resources.Find(key) is null) is { } can)
            log.Note($"{can.Title} says what the cobot can do, but not how long it takes, so this is manual work alone. --cobot-factor 2 estimates its times.");
    }

    /// <summary>Gives the task its deviation, its factors, and the station or category under which its time stands.</summary>
    private void AddStudy(StudyColumns columns, int task)
    {
        int position = positions[task][0];
        AssemblyTask read = draft.Tasks[task];
        Way? manual = read.Ways.FirstOrDefault(way => way.Resources is [var name]
            && resources.Resources.Exists(resource => resource.Name == name && resource.Kind == ResourceKind.Operator));
        draft.Tasks[task] = read with
        {
            Deviation = columns.DeviationAt(position, manual?.Time ?? 0),
            Category = read.Category ?? (columns.HomeAt(Series.Categories, position) is { } category ? WorkValues.Bare(category.Header) : null),
        };
        draft.Study.Tasks[task] = columns.StudyAt(position);
        if (columns.HomeAt(Series.Stations, position) is { } station)
            draft.Placements[task] = draft.Placements[task] with { Station = timeColumns.Count(column => column.Index <= station.Index) };
    }

    private void GroupRows()
    {
        Dictionary<string, int> tasks = [];
        for (int position = 0; position < table.Rows.Count; position++)
        {
            int row = table.Rows[position];
            string id = idColumn is null ? Text.Number(position + 1) : table.TextAt(row, idColumn);
            if (!table.IsExact && id.HasAny(Marks.WideDigits))
                id = Folding.Narrow(id);
            if (performer is not null && (id.Length == 0 ? ids.Count - 1 : tasks.GetValueOrDefault(id, -1)) is >= 0 and var task)
            {
                positions[task].Add(position);
                continue;
            }

            if (idColumn is not null && grid[row, idColumn.Index].Kind is CellKind.Date or CellKind.Error)
            {
                string cause = grid[row, idColumn.Index].Kind == CellKind.Date ? $"the date {id}, which a spreadsheet may have made of it" : id;
                table.Fault(row, idColumn, $"in place of an id, the cell holds {cause}. Format the column as text, and type the id again.");
            }

            tasks.TryAdd(id, ids.Count);
            ids.Add(id);
            positions.Add([position]);
        }

        if (idColumn is null && ids.Count > 0)
            log.Note($"there is no column of ids, so the tasks are numbered from 1 to {Text.Number(ids.Count)} in the order of their rows.");
    }

    private List<Way> WaysOf(int task)
    {
        List<Way> ways = [];
        foreach (int position in positions[task])
        {
            int row = table.Rows[position];
            string estimated = table.TextAt(row, table.One(Role.Estimated));
            foreach (Column column in timeColumns)
            {
                if (TimeAt(column, position) is not { } time)
                    continue;
                foreach (string[] crew in performer is null ? [resources.CrewOf(column)] : CrewsAt(row))
                    ways.Add(new Way(time.Amount, crew)
                    {
                        IsEstimate = time.IsEstimate
                        || (estimated.Length > 0 && estimated.Split(' ').Any(label => Crew.Same(resources.Read(label), crew)))
                    });
            }

            foreach (Column column in capabilities)
                ApplyCapability(task, row, column, ways);
        }

        return ways;
    }

    /// <summary>The first column of a series stands for all of it.</summary>
    private TimeValue? TimeAt(Column column, int position)
    {
        if (column.Series == Series.None)
            return times[column, position];
        List<Column> series = timeColumns.FindAll(other => other.Series == column.Series && other.Crew.SequenceEqual(column.Crew));
        return series[0] == column ? study!.TimeAt(series, position) : null;
    }

    private string[][] CrewsAt(int row) =>
        [.. (Performers.Read(table.TextAt(row, performer)) ?? [[new ResourceKey(ResourceKind.Operator)]]).Select(crew =>
            crew.Select(key => resources.NameOf(key, key.Role)).ToArray())];

    private void ApplyCapability(int task, int row, Column column, List<Way> ways)
    {
        string text = table.TextAt(row, column);
        ResourceKey key = column.Crew[0].Key;
        List<List<ResourceKey>>? crews = !column.IsNegated && (Marks.Flag(text) is null || text is "H" or "h") ? Performers.Read(text) : null;
        bool? can = crews?.Exists(crew => crew is [var alone] && alone.Kind == key.Kind) ?? column.Allows(text);
        string? name = resources.Find(key);
        if (can is null && (log.Options.CobotFactor is not null || column.Certainty >= Certainty.Clean))
            table.Fault(row, column, $"{Text.Quote(text)} under {column.Title} is neither yes nor no. Write one of those, or 1 or 0.");
        if (crews is not null && !crews.Exists(crew => crew.Exists(member => member.Kind == ResourceKind.Operator)))
            draft.NotForOperator.Add(task);
        if (can != false)
            return;
        (key.Kind == ResourceKind.Cobot ? draft.NotForCobot : draft.NotForOperator).Add(task);

        // A table's one time stays the operator's until the cobot has an estimate to take its place.
        if (timeColumns.Exists(time => time.Crew is [var member] && resources.Find(member.Key) == name)
            && ways.RemoveAll(way => way.Resources is [var alone] && alone == name) > 0)
            log.NoteOnce($"cannot {name}", $"where {column.Title} {(column.IsNegated ? "says" : "does not say")} yes, "
                + $"as in {grid.Address(row, null)}, the time of {name} was not used.");
    }

    private List<string> CrewAt(int row, Column? column) =>
        table.TextAt(row, column) is var text && (text is "" or "0" || (ResourceKey.OfClean(text.Split('+')[0]) is null && Marks.IsNone(text))) ? []
            : resources.Read(text);

    /// <summary>Today's allocation only serves comparison, so under a header that merely suggests it, it is dropped rather than refused.</summary>
    private Column? CurrentColumn(int[] rows, List<List<Way>> ways)
    {
        if (table.One(Role.Current) is not { } column)
            return null;
        if (column.Certainty >= Certainty.Clean
            || rows.Index().All(task => CrewAt(task.Item, column) is var crew && (crew.Count == 0 || ways[task.Index].Exists(way => way.IsDoneBy(crew)))))
            return column;
        column.Role = Role.Ignored;
        return null;
    }

    private void AddSuccessors(List<List<string>> later)
    {
        HashSet<(string, string)> listed = [.. draft.Tasks.SelectMany(task => task.Predecessors.Select(before => (before, task.Id)))];
        foreach ((int task, List<string> successors) in later.Index())
        {
            foreach (string successor in successors.Where(successor => !listed.Contains((ids[task], successor))))
            {
                draft.AddArc(ids[task], draft.IndexOf(successor));
                if (listed.Count > 0)
                    log.WarnOnce("both", $"the successors have arcs that the predecessors lack, such as {ids[task]} -> {successor}. "
                        + "All of both were used.");
            }
        }
    }

    private List<Column> UnusedNumbers(int row) => table.All(Role.Ignored).FindAll(column =>
        column is { Certainty: < Certainty.Given, Meaning: 0 } && TimeText.Resembles(grid[row, column.Index]));

    private void Report(InputFault fault, int[] rows)
    {
        int row = rows[fault.Task!.Value];
        Column? column = fault.Field switch
        {
            TaskField.Id => idColumn,
            TaskField.Ways => timeColumns.Find(time => fault.Way is not null && (performer is not null || fault.Way.IsDoneBy(resources.CrewOf(time))))
                ?? timeColumns[0],
            TaskField.Predecessors => table.One(Role.Predecessors) ?? table.One(Role.Successors),
            TaskField.Zones => table.One(Role.Zone),
            TaskField.Wait => table.One(Role.Wait),
            TaskField.SameAs => table.One(Role.SameAs),
            TaskField.Pin => table.One(Role.Pin),
            TaskField.Current => table.One(Role.Current),
            TaskField.Deviation => table.One(Role.Deviation),
            _ => table.One(Role.Strain),
        };
        string id = ids[fault.Task.Value];
        string more = fault switch
        {
            { Field: TaskField.Id } when id.Length > 0 => $" It is also in {grid.Address(rows[draft.IndexOf(id)], null)}."
                + (id.Contains('.', StringComparison.Ordinal) && grid[row, idColumn!.Index].Kind == CellKind.Number
                ? " A spreadsheet stores 1.10 as 1.1 unless the column is formatted as text." : ""),
            { Field: TaskField.Ways, Way: null } when UnusedNumbers(row) is [_, ..] unused =>
                $" The numbers under {Table.Titles(unused, most: 4)} were not taken for times. If they are, give --column operator=HEADER or cobot=HEADER.",
            { Way.Time: -1 } => " If -1 means \"cannot\", give --cannot -1.",
            { Way.Time.Scale: > ProblemLimits.DecimalPlaces } => " --round 3 rounds every time to three places.",
            _ => "",
        };
        table.Fault(row, column, fault.Message + more);
    }
}
