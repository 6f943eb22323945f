using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Calb.Documents;
using Calb.Documents.Reports;

namespace Calb.Web;

/// <summary>Something wrong with a scenario. The row counts from 1, below the headers, and the column from 0.</summary>
internal sealed record TableFault(int? Row, int? Column, string Message);

/// <summary>A cell that holds a task to a way or a station.</summary>
internal sealed record PinCell(int Row, string Column, string Label);

/// <summary>What the page sends: a task table of text cells, and the settings as they were typed.</summary>
internal sealed record Scenario(string Name, string[][] Rows, Fields Settings)
{
    private static readonly string[] StationSettings = ["unit", "prefer", "maxStrain"];
    private static readonly string[] LineSettings = ["unit", "find", "stations", "cobots", "cycleTime", "operatorStrain"];

    public bool IsLine => Settings.Words("mode") == "line";

    public TimeSpan TimeLimit => TimeSpan.FromSeconds((double)(Settings.Number("timeLimit", "Time limit", most: ServerOptions.LongestSolveSeconds) ?? 30));

    /// <summary>On a line, the most strain for each operator.</summary>
    public decimal? OperatorStrain => Settings.Number("operatorStrain", "Strain for each operator");

    /// <summary>The settings that bear on the answer.</summary>
    public IEnumerable<(string Name, string? Value)> Question =>
        (IsLine ? LineSettings : StationSettings).Where(name => !IsLine || name != Settings.Words("find")).Select(name => (name, Settings.Words(name)));

    /// <summary>The row of each task. Empty rows are skipped.</summary>
    public int[] TaskRows => [.. Enumerable.Range(1, Rows.Length - 1).Where(row => !Rows[row].All(cell => Calb.Documents.Cell.Tidy(cell).IsEmpty))];

    public static Scenario Of(Fields json)
    {
        if (json["rows"] is not { ValueKind: JsonValueKind.Array } rows || rows.GetArrayLength() == 0
            || rows.EnumerateArray()
            .Any(row => row.ValueKind != JsonValueKind.Array || row.GetArrayLength() != rows[0].GetArrayLength() || row.GetArrayLength() == 0))
        {
            throw new Refusal(400, "A scenario needs rows of equal length.");
        }

        return new Scenario(json.Words("name") ?? "Scenario",
            [.. rows.EnumerateArray().Select(row => row.EnumerateArray().Select(cell => cell.ToString()).ToArray())], json.Object("settings"));
    }

    /// <summary>The cells of a problem for the page. What the clean table keeps in its settings column is in the scenario's settings instead.</summary>
    public static string[][] RowsOf(ProblemFile file)
    {
        List<object?[]> rows = ProblemTable.Rows(file);
        int[] columns = [.. Enumerable.Range(0, rows[0].Length).Where(column => rows[0][column] is not "settings")];

        // The page knows each resource by one word: "human" becomes "operator".
        static string Usual(string crews) =>
            string.Join(' ', crews.Split(' ').Select(crew => Crew.Label(crew.Split('+').Select(name => ResourceKey.OfClean(name)?.Role ?? name))));
        return [.. rows.Select((row, at) => columns.Select(column =>
            at == 0 || rows[0][column] is "pin" or "current" or "estimated" ? Usual(Listing.Show(row[column])) : Listing.Show(row[column])).ToArray())];
    }

    /// <summary>The same for scenarios that ask the same question, whatever they are called.</summary>
    public string Key() => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(JsonOutput.Line(json =>
    {
        json.WriteStrings("question", Question.Select(setting => $"{setting.Name}={setting.Value}"));
        json.WriteRows("columns", Enumerable.Range(0, Rows[0].Length).Select(column => Rows.Select(row => row[column]).ToArray())
            .Where(cells => cells[0] is not ("pin" or "stations") || cells.Skip(1).Any(cell => cell.Length > 0)));
        json.WriteNumber("rows", Rows.Length);
    }))));

    public string Cell(int row, string header) => Array.IndexOf(Rows[0], header) is >= 0 and var column ? Rows[row][column].Trim() : "";

    public List<PinCell> Pins() =>
    [
        .. from row in TaskRows
           from column in (string[])(IsLine ? ["stations", "pin"] : ["pin"])
           where Cell(row, column).Length > 0
           select new PinCell(row, column, $"{Cell(row, "task")} → {(column == "pin" ? "" : "station ")}{Cell(row, column)}"),
    ];

    public Scenario Without(IEnumerable<PinCell> pins)
    {
        string[][] rows = [.. Rows.Select(row => row.ToArray())];
        foreach (PinCell pin in pins)
            rows[pin.Row][Array.IndexOf(Rows[0], pin.Column)] = "";
        return this with { Rows = rows };
    }

    /// <summary>Reads the cells as a clean table, in which no row is taken for a heading or a total.</summary>
    public ProblemFile? Read(out List<TableFault> faults)
    {
        int[] rows = TaskRows;
        faults = rows.Length == 0 ? [new TableFault(null, null, "The table has no tasks. Add one, or paste some cells.")] : [];
        if (rows.Length == 0)
            return null;
        using var csv = new StringWriter();
        CsvOutput.Write(csv, rows.Prepend(0).Select(row => Rows[row].Append(row == 0 ? "settings" : row == rows[0] ? $"format={FormatNames.Table}" : "")));
        ReadAttempt attempt = ProblemReader.Attempt(csv.ToString(), Name, new ReadOptions { Unit = Settings.Words("unit") });
        faults.AddRange(attempt.Faults.Select(fault => fault.Row is > 0 and { } row && row <= rows.Length
            ? new TableFault(rows[row - 1], fault.Column < Rows[0].Length ? fault.Column : null, fault.Message)
            : new TableFault(null, null, Text.Capital(fault.Message))));
        if (attempt.File is not { } file)
            return null;

        file = IsLine ? file.AsLine(OperatorStrain) : file.AsStation();
        List<string> notes = file.Account.Notes;
        for (int at = 0; at < notes.Count; at++)
            notes[at] = WithoutOptions(notes[at]);

        // The work sheets show the text that the table shows.
        return file.Showing(file.Problem.DetailHeaders);
    }

    /// <summary>A note without the later sentences that advise an option of the tool, which the page does not have.</summary>
    private static string WithoutOptions(string note)
    {
        static bool NamesOption(string sentence) => $" {sentence}".Contains(" --", StringComparison.Ordinal);
        IEnumerable<string> kept = note.TrimEnd('.').Split(". ").Where((sentence, at) => at == 0 || !NamesOption(sentence));
        return $"{string.Join(". ", kept)}.";
    }

    /// <exception cref="InputException">The table has a fault.</exception>
    public ProblemFile Read() => Read(out List<TableFault> faults)
        ?? throw new InputException(faults[0].Row is { } row ? $"{Name}, row {Text.Number(row)}" : Name, faults[0].Message);
}
