using System.Text.Json;
using Calb.Documents;
using Calb.Documents.Reports;

namespace Calb.Web;

/// <summary>Reads the bytes of a file for the page: an account of what was read, and the scenario that it makes.</summary>
internal static class Import
{
    private const int SampleRows = 6, MostColumns = 60, MostFaults = 12, LongestSample = 80;

    public static string Read(Fields request)
    {
        if (request["data"] is not { ValueKind: JsonValueKind.String } data || !data.TryGetBytesFromBase64(out byte[]? bytes))
            throw new Refusal(400, "The file's content is missing.");
        string name = request.Words("name") ?? "Table";
        Fields options = request.Object("options"), roles = request.Object("roles");
        ReadAttempt attempt = ProblemReader.Attempt(bytes, name, new ReadOptions
        {
            Sheet = options.Words("sheet"),
            Rows = options.Words("rows"),
            Allowance = ReadWords.Allowance(options.Words("allowance")),
            Unit = options.Words("unit"),
            Encoding = options.Words("encoding"),
            DecimalMark = options.Words("decimalMark")?[0],
            Cannot = options.Number("cannot", "\"Cannot\"", least: -ProblemLimits.Value),
            Round = options.Whole("round", "Round to", 0, ProblemLimits.DecimalPlaces),
            CobotFactor = options.Number("cobotFactor", "Estimate cobot at", 0.01m, 1000),
            Columns = roles.Names.ToDictionary(key => key, key => roles.Words(key) ?? "ignore"),
        });
        ReadAccount account = attempt.Account;
        return JsonOutput.Line(json =>
        {
            json.WriteString("summary", attempt.File is { } file ? About(file)
                : "It cannot be used as it stands. Say what the columns hold, or correct the file.");
            json.WriteStrings("sheets", account.Sheets.Select(sheet => sheet.Sheet).OfType<string>());
            json.WriteString("sheet", account.Table?.Sheet);
            json.WriteBoolean("isText", account.Format != "workbook");
            WriteColumns(json, account);
            json.WriteStrings("faults", attempt.Faults.Take(MostFaults).Select(fault => $"{fault.Place}: {fault.Message}")
                .Concat(attempt.Faults.Count > MostFaults ? [$"And {Text.Count(attempt.Faults.Count - MostFaults, "more fault")}."] : []));
            json.WriteStrings("notes", account.Notes.Select(Text.Capital));
            if (attempt.File is not null)
                WriteScenario(json, Path.GetFileNameWithoutExtension(name), Scenario.RowsOf(attempt.File), account.Unit, attempt.File);
            else if (AsTyped(attempt) is { } rows)
                WriteScenario(json, Path.GetFileNameWithoutExtension(name), rows, account.Unit, null);
            else
                json.WriteNull("scenario");
        });
    }

    /// <summary>The tables that the project ships as examples.</summary>
    public static string Examples() => JsonOutput.Line(json => json.WriteObjects("examples",
        PageFiles.In("examples").Select(example => (example.Name, ProblemReader.Attempt(example.Content, example.Name).File))
            .Where(example => example.File is not null).OrderBy(example => example.Name != "lamp.csv").ThenBy(example => IsStudy(example.Name)),
        example =>
        {
            ProblemFile file = example.File!;
            string kind = IsLine(file) ? "a line" : IsStudy(example.Name) ? "reconstructed graph"
                : Text.List(file.Problem.Resources.Select(resource => resource.Name));
            json.WriteString("about", $"{Text.Count(file.Problem.Tasks.Count, "task")}, {kind}");
            WriteScenario(json, Text.Capital(Path.GetFileNameWithoutExtension(example.Name).Replace('-', ' ')),
                Scenario.RowsOf(file), file.Problem.Unit ?? "s", file);
        }));

    private static bool IsStudy(string name) => name.StartsWith("case-study", StringComparison.Ordinal);

    private static bool IsLine(ProblemFile file) => file.Stations is not null || file.CycleTime is not null || file.Placements.Count > 0;

    private static string About(ProblemFile file) =>
        $"{Text.Count(file.Problem.Tasks.Count, "task")} and {Text.Count(file.Problem.Graph.ArcCount, "precedence arc")}. Total times: "
        + $"{Text.List(Measures.Totals(file.Problem).Select(total => $"{total.Header} {Text.Time(total.Total, file.Problem.Unit)}"))}.";

    private static void WriteScenario(Utf8JsonWriter json, string name, string[][] rows, string? unit, ProblemFile? file)
    {
        json.WriteStartObject("scenario");
        json.WriteString("name", name.Length > 0 ? name : "Table");
        json.WriteRows("rows", rows);
        json.WriteStartObject("settings");
        json.WriteString("unit", unit ?? "");
        if (file is not null && IsLine(file))
        {
            int? stations = file.Stations ?? (file.CycleTime is null ? file.Placements.Max(place => place.Stations.Append(place.Station ?? 2).Max()) : null);
            json.WriteString("mode", "line");
            json.WriteString("find", file.CycleTime is null ? "cycleTime" : stations is null ? "stations" : "cobots");
            json.WriteString("stations", Listing.Show(stations ?? 3));
            json.WriteString("cobots", Listing.Show(file.Cobots ?? (file.Problem.Resources.Any(resource => resource.Kind == ResourceKind.Cobot) ? 1 : 0)));
            json.WriteString("cycleTime", Listing.Show(file.CycleTime));
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteColumns(Utf8JsonWriter json, ReadAccount account)
    {
        Grid? grid = account.Table;
        int[] rows = grid is null ? [] : [.. (account.TaskRows.Count > 0 ? account.TaskRows
            : Enumerable.Range(0, grid.RowCount).Where(row => row > (account.HeaderRow ?? -1) && grid.FilledCount(row) > 0)).Take(SampleRows)];
        IEnumerable<ColumnAccount> columns = account.Columns.Count > 0 ? account.Columns
            : Enumerable.Range(0, grid?.ColumnCount ?? 0).Select(column => new ColumnAccount(column, "", null));
        json.WriteObjects("columns", grid is null ? [] : columns.Take(MostColumns), column =>
        {
            json.WriteString("key", column.Key);
            json.WriteString("header", column.Header.Length > 0 ? column.Header : $"Column {Grid.Letter(column.Index)}");
            json.WriteString("role", column.Role ?? "ignore");
            json.WriteStrings("cells", rows.Select(row => string.Concat(grid![row, column.Index].Text.EnumerateRunes().Take(LongestSample))));
        });
    }

    /// <summary>
    /// The cells of a faulty table as they stand, to be corrected in the page. Null unless every fault lies in a task's row and the cells
    /// say everything by themselves, so that nothing is lost on the way: no second sheet, no note of a conversion, no column of another kind.
    /// </summary>
    private static string[][]? AsTyped(ReadAttempt attempt)
    {
        ReadAccount account = attempt.Account;
        ColumnAccount[] columns = [.. account.Columns.Where(column => column.Role is not (null or "ignore")).OrderBy(column => column.Role != "task")];
        HashSet<int> rows = [.. account.TaskRows];
        if (account.Table is not { } grid || account.Sheets.Count > 1 || account.Notes.Count > 0 || columns is not [{ Role: "task" }, _, ..]
            || columns.DistinctBy(column => column.Role).Count() < columns.Length
            || columns.Any(column => column.Role is "cobot_can" or "cobot_cannot" or "settings" or "text" or "reading")
            || !attempt.Faults.All(fault => fault.Grid == grid && fault.Row is { } row && rows.Contains(row)))
        {
            return null;
        }

        return [[.. columns.Select(column => column.Role!)],
            .. account.TaskRows.Select(row => columns.Select(column => grid[row, column.Index].Text).ToArray())];
    }
}
