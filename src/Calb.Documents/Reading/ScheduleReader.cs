using System.Globalization;
using System.Text.Json;

namespace Calb.Documents;

/// <summary>Reads a schedule from a result's JSON, or from a table of task, resources, start and perhaps end and station.</summary>
internal sealed class ScheduleReader
{
    /// <summary>The sheet that is preferred in a workbook.</summary>
    public const string Sheet = "Schedule";
    private const int RowsTried = 30;

    private readonly ReadLog log;
    private readonly KnownIds known;
    private readonly List<ScheduledTask> schedule = [];
    private readonly List<(List<ScheduledTask> Schedule, bool? HasCobot)> stations = [];
    private Problem problem;
    private decimal? cycleTime, maxStrain, makespan, stationCount, cobotCount;

    /// <summary>In calb's own workbook, where people edit who and when, the ends are only a view.</summary>
    private bool endsFollow;

    private ScheduleReader(Problem problem, ReadLog log) =>
        (this.problem, this.log, known) = (problem, log, new KnownIds([.. problem.Tasks.Select(task => task.Id)], []));

    /// <param name="problem">The problem, which gives the names of the resources, and the end where the file has none.</param>
    /// <param name="bytes">The content of the file.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="options">Of these, the encoding and the decimal mark apply.</param>
    /// <exception cref="InputException">It is not a schedule, or a value in it cannot be read.</exception>
    public static ScheduleFile Read(Problem problem, byte[] bytes, string name, ReadOptions? options = null)
    {
        InputBytes.CheckSize(bytes.Length, name);
        var log = new ReadLog(name, new ReadOptions { DecimalMark = options?.DecimalMark });
        var reader = new ScheduleReader(problem, log);
        var container = new Container(bytes, name, options?.Encoding);
        if (container.IsJson)
            reader.ReadJson(container.Content!);
        else
            reader.ReadSheets(container.Grids(grid => HeaderOf(grid) is null ? 0 : 1));
        log.StopIfFaulty();
        return new ScheduleFile(reader.schedule, log.Account.Notes)
        {
            Stations = reader.stations.Count == 0 ? null : reader.stations.ConvertAll(station =>
                new LineStation(station.HasCobot ?? station.Schedule.Exists(line => line.Resources.Contains(Resource.Cobot.Name)), station.Schedule)),
            CycleTime = reader.cycleTime,
            MaxStrain = reader.maxStrain,
            Makespan = reader.makespan,
            StationCount = reader.stationCount,
            CobotCount = reader.cobotCount,
        };
    }

    private static Columns? HeaderOf(Grid grid)
    {
        foreach (int row in Enumerable.Range(0, grid.RowCount).Where(row => grid.FilledCount(row) > 2).Take(RowsTried))
        {
            List<Column> columns = [.. Enumerable.Range(0, grid.Width(row)).Select(column => HeaderMatcher.Match(column, grid[row, column].Text))];
            Column? Find(string clean, Predicate<Column> like) =>
                columns.Find(column => column.Header.Equals(clean, StringComparison.OrdinalIgnoreCase))
                    ?? columns.Find(column => column.Certainty > Certainty.Loose && like(column));
            if ((Find("task", column => column.Role == Role.Id && column.Meaning.Has(Meaning.Task)) ?? Find("id", column => column.Role == Role.Id)) is { } task
                && Find("resources", column => column.Role == Role.Performer) is { } resources
                && Find("start", column => column.Meaning.Has(Meaning.Start)) is { } start)
                return new Columns(row, task, resources, start, Find("end", column => column.Meaning.Has(Meaning.End)),
                    Find("station", column => column.Role == Role.Station));
        }

        return null;
    }

    private void ReadJson(string text)
    {
        using JsonDocument document = JsonInput.Parse(text, log);
        var root = new JsonInput(document.RootElement, "", log);
        if (root["schedule"].IsAbsent && root["stations"].Kind == JsonValueKind.Array)
        {
            (cycleTime, stationCount, cobotCount) = (root["cycleTime"].Number(), root["stationCount"].Number(), root["cobotCount"].Number());
            foreach ((int at, JsonInput station) in root["stations"].Items().Index())
            {
                OpenStation(at + 1);
                stations[at] = (stations[at].Schedule, station["cobot"].IsAbsent ? null : station["cobot"].Flag());
                ReadLines(station["schedule"].Required(), at + 1);
            }

            return;
        }

        JsonInput lines = root.Kind == JsonValueKind.Array ? root : root["schedule"];
        if (lines.IsAbsent)
            throw log.Stop("this JSON has no \"schedule\". Give the result of calb solve or calb line, or a table of task, resources and start.");
        (maxStrain, makespan) = (root["maxStrain"].Number(), root["makespan"].Number());
        ReadLines(lines, null);
    }

    private void ReadLines(JsonInput lines, int? station)
    {
        foreach (JsonInput line in lines.Items())
        {
            JsonInput resources = line["resources"].Required();
            string who = resources.Kind == JsonValueKind.String ? resources.Text() ?? "" : Crew.Label(resources.Texts());
            Add(line["task"].Required().Text() ?? "", who, line["start"].Required().Number(), line["end"].Number(), station);
        }
    }

    private void ReadSheets(List<Grid> sheets)
    {
        List<Grid> found = sheets.FindAll(sheet => !sheet.IsHidden && HeaderOf(sheet) is not null);
        Grid grid = found.Find(sheet => Sheet.Equals(sheet.Sheet, StringComparison.OrdinalIgnoreCase)) ?? found switch
        {
            [var only] => only,
            [] => throw log.Stop("no schedule was found. It needs the headers task, resources and start, and may have end."),
            _ => throw log.Stop($"the sheets {Text.List(found.Select(sheet => Text.Quote(sheet.Sheet!)))} each hold a schedule. "
                + $"Call the one to check \"{Sheet}\"."),
        };
        Columns columns = HeaderOf(grid)!;
        List<int> rows = [.. Enumerable.Range(columns.Row + 1, grid.RowCount - columns.Row - 1).Where(row => grid.FilledCount(row) > 0)];
        if (grid[columns.Row, 0].Text is "file" or "method" or "schedule" && rows.Select(row => grid[row, 0].Text).Distinct().Count() is > 1 and var plans)
            throw log.Stop(grid, columns.Row, 0,
                $"this column tells {Text.Count(plans, "schedule")} apart, and one is checked at a time. Keep the rows of one.");
        var parser = new TimeText(new NumberReader(log, grid, rows, [columns.Start.Index, (columns.End ?? columns.Start).Index]), log);
        endsFollow = grid.Sheet == Sheet && sheets.Exists(sheet => sheet.Sheet == "Summary");
        int? StationAt(int row) => columns.Station is { } column && int.TryParse(grid[row, column.Index].Text, CultureInfo.InvariantCulture, out int number)
            && number > 0 ? number : null;
        bool isLine = rows.Exists(row => StationAt(row) is not null)
            && (problem.Resources.DistinctBy(resource => resource.Kind).Count() == problem.Resources.Count || rows.Exists(row => StationAt(row) > 1));
        foreach (int row in rows)
        {
            (string task, string who) = (grid[row, columns.Task.Index].Text, grid[row, columns.Resources.Index].Text);
            if (!known.Has(task) && who.Length == 0 && grid[row, columns.Start.Index].IsEmpty)
                log.NoteOnce("skipped", $"rows with neither resources nor a start were left out, such as {grid.Address(row, null)}.");
            else if (grid[row, columns.Start.Index].IsEmpty)
                log.Fault(grid, row, columns.Start.Index, $"task {Text.Quote(task)} has no start. Give it one.");
            else if (isLine && StationAt(row) is null)
                log.Fault(grid, row, columns.Station!.Index, $"the station {Text.Quote(grid[row, columns.Station.Index].Text)} is not a whole number of 1 or "
                    + "more. Number the stations in line order.");
            else
                Add(task, who, Time(parser, grid, row, columns.Start), Time(parser, grid, row, columns.End), isLine ? StationAt(row) : null);
        }
    }

    private decimal? Time(TimeText parser, Grid grid, int row, Column? column)
    {
        if (column is null || grid[row, column.Index] is not { IsEmpty: false } cell)
            return null;
        if (parser.Read(cell, column.Unit ?? problem.Unit, out string? broken) is not { } time)
        {
            log.Fault(grid, row, column.Index, $"{Text.Quote(cell.Text)} under {column.Title} "
                + $"{(broken == TimeText.NotATime ? "is not a time. Write a number, as in 6 or 5.5." : broken)}");
            return null;
        }

        return TimeText.Seconds(time.Unit ?? column.Unit) is { } own && TimeText.Seconds(problem.Unit) is { } wanted ? Text.Trim(time.Amount * own / wanted)
            : time.Amount;
    }

    /// <summary>Makes sure that the line has this station. A line calls its resources operator and cobot.</summary>
    private void OpenStation(int number)
    {
        if (number > ReadLimits.Stations)
            throw log.Stop($"station {Text.Number(number)} is past the limit of {Text.Count(ReadLimits.Stations, "station")}. Number the stations from 1.");
        if (stations.Count == 0)
            problem = new LineProblem(problem, new LineFigures()).Problem;
        while (stations.Count < number)
            stations.Add(([], null));
    }

    private void Add(string task, string who, decimal? start, decimal? end, int? station)
    {
        if (station is not null)
            OpenStation(station.Value);
        if (schedule.Count > 2 * ProblemLimits.Tasks)
            throw log.TooManyTasks();
        task = known.Find(task) ?? task;
        List<string> crew = who.Length is 0 or > 20_000 ? [] : Performers.Names(who, problem.Resources);
        decimal? due = start + (problem.IndexOfTask(task) is >= 0 and var at ? problem.Tasks[at].WayOf(crew)?.Time : null);
        if (start is not { } from)
            return;
        if (endsFollow && (end ?? due) != (due ?? end))
            log.Note($"the end of task {Text.Quote(task)} was taken as {Text.Number(due!.Value)}, from its start and its resources, "
                + $"and not as the sheet's {Text.Number(end!.Value)}.");
        schedule.Add(new ScheduledTask(task, crew, from, (endsFollow ? due ?? end : end ?? due) ?? from));
        if (station is not null)
            stations[station.Value - 1].Schedule.Add(schedule[^1]);
    }

    private sealed record Columns(int Row, Column Task, Column Resources, Column Start, Column? End, Column? Station);
}
