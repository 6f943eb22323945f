namespace Calb.Documents;

/// <summary>A problem as the clean task table, which reads back unchanged. A column that would be empty is left out.</summary>
internal static class ProblemTable
{
    public static void Write(TextWriter writer, Problem problem) => CsvOutput.Write(writer, Rows(new ProblemFile(problem)));

    public static void Write(Stream stream, Problem problem) => Write(stream, new ProblemFile(problem));

    public static void Write(Stream stream, ProblemFile file) => CsvOutput.Write(stream, Rows(file));

    /// <summary>The header and a row for each task. A cell is a string, a decimal or null.</summary>
    public static List<object?[]> Rows(ProblemFile file)
    {
        Problem problem = file.Problem;
        IReadOnlyList<AssemblyTask> tasks = problem.Tasks;
        Dictionary<string, string> headers = Headers(problem.Resources);
        bool plainIds = tasks.All(task => QuotedList.IsPlain(task.Id));
        var spelling = new CellSpelling(headers, plainIds);
        TaskPlacement Place(int task) => file.Placements.Count == 0 ? TaskPlacement.Free : file.Placements[task];

        List<(string Header, object?[] Cells)> columns = [];
        void Add(string header, Func<int, object?> cell, bool always = false)
        {
            object?[] cells = [.. Enumerable.Range(0, tasks.Count).Select(cell).Select(value => value is "" ? null : value)];
            if (always || cells.Any(value => value is not null))
                columns.Add((header, cells));
        }

        foreach (TaskColumn column in TaskColumns.All)
        {
            // The problem's own crews take the place of the usual time columns.
            if (column == TaskColumns.Of(Role.Time))
            {
                foreach (IReadOnlyList<string> crew in Crews(problem))
                    Add(spelling.Label(crew), at => tasks[at].WayOf(crew)?.Time, always: true);
            }

            Add(column.Header, at => spelling.Of(column, column.ValueOf(tasks[at], Place(at))), column.IsAlwaysWritten);
        }

        foreach (string header in problem.DetailHeaders)
            Add(TextHeader(header, problem), at => tasks[at].Details.GetValueOrDefault(header));
        Add(TaskColumns.Of(Role.Estimated).Header, at => spelling.Estimates(tasks[at]));
        bool doubtful = !plainIds || HasDoubtfulTimes(problem, spelling) || HasDoubtfulNames(file);
        Add(TaskColumns.Of(Role.Settings).Header, at => at == 0 ? Settings(file, headers, doubtful) : null);
        return [[.. columns.Select(column => column.Header)],
            .. Enumerable.Range(0, tasks.Count).Select(at => columns.Select(column => column.Cells[at]).ToArray())];
    }

    /// <summary>
    /// The rows, if they hold all that the problem does. JSON can have an id that starts or ends with space, which a table's reader takes off,
    /// and text with a zero character, which makes a table look like binary data.
    /// </summary>
    /// <exception cref="InputException">They do not.</exception>
    public static List<object?[]> RowsToKeep(ProblemFile file)
    {
        if (file.Problem.Tasks.FirstOrDefault(task => Cell.Tidy(task.Id).Length < task.Id.Length) is { } spaced)
        {
            throw new InputException(null,
                $"the id {Text.Quote(spaced.Id)} starts or ends with space, which a table would lose. Remove the space, or write .json.");
        }

        List<object?[]> rows = Rows(file);
        if (rows.SelectMany(row => row).OfType<string>().FirstOrDefault(text => text.Contains('\0', StringComparison.Ordinal)) is { } binary)
            throw new InputException(null, $"{Text.Quote(binary)} has a zero character, which a table cannot hold. Remove it, or write .json.");
        return rows;
    }

    /// <summary>Whether the reader might take a zero for "cannot", or a column of times for yes and no.</summary>
    private static bool HasDoubtfulTimes(Problem problem, CellSpelling spelling) => Crews(problem).Exists(crew =>
    {
        decimal?[] times = [.. problem.Tasks.Select(task => task.WayOf(crew)?.Time)];
        bool looksLikeFlags = times.All(time => time is null or 0m or 1m);
        return times.Contains(0m) && (looksLikeFlags || spelling.Label(crew).Any(char.IsUpper));
    });

    /// <summary>Whether the reader might take an id, a zone or a station's number for something else.</summary>
    private static bool HasDoubtfulNames(ProblemFile file)
    {
        IReadOnlyList<AssemblyTask> tasks = file.Problem.Tasks;
        int[] stations = [.. file.Placements.Select(place => place.Station).OfType<int>().Distinct()];
        return tasks.Any(task => task.Id.Length > 2 && !task.Id.Any(char.IsAsciiDigit))
            || tasks.Any(task => task.Zones.Any(Marks.IsNoZone) || task.Id.HasAny(Marks.WideDigits))
            || StationNumbers.LookLikeLabels(stations);
    }

    /// <summary>The header as it is, or with the mark of text if the reader could take the column for anything else.</summary>
    private static string TextHeader(string header, Problem problem)
    {
        IEnumerable<string> texts = problem.Tasks.Select(task => task.Details.GetValueOrDefault(header)).OfType<string>();
        bool isPlain = HeaderMatcher.Match(0, header) is { Role: Role.Ignored, Meaning: 0, Header.Length: > 2 } && !Marks.HasDigit(header)
            && Spelling.Nearest(header.ToLowerInvariant(), Column.RoleWords) is null
            && texts.All(text => Marks.IsWords(text) && !Marks.HasDigit(text) && WorkValues.Of(text) is null && problem.IndexOfTask(text) < 0);
        return isPlain || header == ColumnGuide.NotesHeader ? header : Column.TextMark + header;
    }

    /// <summary>Each resource's header. Names are kept if all are clean; otherwise resources are numbered, and the settings keep the names.</summary>
    private static Dictionary<string, string> Headers(IReadOnlyList<Resource> resources)
    {
        ResourceKey?[] keys = [.. resources.Select(resource => ResourceKey.OfClean(resource.Name) is { } key && key.Kind == resource.Kind ? key : null)];
        if (keys.OfType<ResourceKey>().Distinct().Count() == keys.Length)
            return resources.ToDictionary(resource => resource.Name, resource => resource.Name);
        return resources.GroupBy(resource => resource.Kind)
            .SelectMany(kind => kind.Select((resource, at) =>
            KeyValuePair.Create(resource.Name, new ResourceKey(kind.Key, at == 0 ? "" : Text.Number(at + 1)).Role)))
            .ToDictionary();
    }

    private static List<IReadOnlyList<string>> Crews(Problem problem)
    {
        List<IReadOnlyList<string>> crews = [.. problem.Resources.Select(resource => new[] { resource.Name })];
        foreach (Way way in problem.Tasks.SelectMany(task => task.Ways).Where(way => way.Resources.Count > 1 && !crews.Exists(way.IsDoneBy)))
            crews.Add(way.Resources);
        return crews;
    }

    /// <summary>What belongs to no one task. Its format tells the reader to take every row and number as it stands.</summary>
    private static string Settings(ProblemFile file, Dictionary<string, string> headers, bool doubtful)
    {
        static string? Figure(decimal? value) => value is { } number ? Text.Number(number) : null;
        (string Key, string? Value)[] all =
        [
            ("unit", file.Problem.Unit), ("stations", Figure(file.Stations)), ("cobots", Figure(file.Cobots)), ("cycle_time", Figure(file.CycleTime)),
            .. headers.Where(header => header.Key != header.Value).Select(header => (header.Value, (string?)header.Key)),
        ];
        List<string> settings = [.. all.Where(setting => setting.Value is not null).Select(setting => $"{setting.Key}={setting.Value}")];
        if (settings.Count == 0 && !doubtful)
            return "";
        bool plain = all.All(setting => setting.Value is null || QuotedList.IsPlain(setting.Value));
        settings.Insert(0, $"format={FormatNames.Table}");
        return plain ? string.Join(' ', settings) : QuotedList.Write(settings);
    }
}
