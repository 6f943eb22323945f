using System.Globalization;
using System.Text.RegularExpressions;
using Calb.Documents;

namespace Calb.Campaigns.Scoring;

/// <summary>A table of known bounds: an instance's name, <c>lower</c> and <c>upper</c>, and for lines perhaps the figures at which they hold.</summary>
internal sealed partial class KnownBounds
{
    private static readonly LineFigures NoFigures = new();
    private readonly Dictionary<string, List<(LineFigures Figures, KnownRange Range)>> entries = [];

    public static KnownBounds None { get; } = new();

    /// <exception cref="InputException">The table cannot be read, or breaks a rule.</exception>
    public static KnownBounds Read(string path)
    {
        List<Grid> sheets = new Container(InputBytes.Of(path), path, null).Grids(grid => Columns.Find(grid) is null ? 0 : 1);
        Columns columns = sheets.Where(sheet => !sheet.IsHidden).Select(Columns.Find).FirstOrDefault(found => found is not null)
            ?? throw new InputException(path,
                "a table of known bounds needs the column instance (or file), and lower, upper or optimum. Give it such a header.");
        var known = new KnownBounds();
        for (int row = columns.Header + 1; row < columns.Grid.RowCount; row++)
        {
            if (columns.Grid.FilledCount(row) > 0)
                known.Add(columns, row);
        }

        return columns.Faults.Count > 0 ? throw new InputException(columns.Faults) : known;
    }

    /// <summary>
    /// The rows for a file, in the table's order. A row names it with or without its extension and its folders; the longest such name counts.
    /// </summary>
    public IReadOnlyList<(LineFigures Figures, KnownRange Range)> Of(string file)
    {
        for (string name = file.Replace('\\', '/'); entries.Count > 0; name = name[(name.IndexOf('/', StringComparison.Ordinal) + 1)..])
        {
            if (entries.TryGetValue(name, out var rows) || entries.TryGetValue(Path.ChangeExtension(name, null), out rows))
                return rows;
            if (!name.Contains('/', StringComparison.Ordinal))
                break;
        }

        return [];
    }

    /// <summary>
    /// The range for a file at the figures that it was given, or null. A row that names stations or a cycle time holds for that question alone.
    /// </summary>
    public KnownRange? Find(string file, LineFigures? given = null) => Of(file).FirstOrDefault(row => row.Figures == NoFigures || (given is not null
        && (row.Figures.Cobots is null || row.Figures.Cobots == given.Cobots)
        && (row.Figures is { Stations: null, CycleTime: null } || (row.Figures.Stations, row.Figures.CycleTime) == (given.Stations, given.CycleTime)))).Range;

    private void Add(Columns columns, int row)
    {
        int faults = columns.Faults.Count;
        string name = columns.Name(row).Replace('\\', '/');
        var figures = new LineFigures(columns.Whole(row, "stations", 1), columns.Whole(row, "cobots", 0), columns.Number(row, "cycletime"));
        decimal? optimum = columns.Number(row, "optimum");
        var range = new KnownRange(optimum ?? columns.Number(row, "lower"), optimum ?? columns.Number(row, "upper"));
        if (columns.Faults.Count > faults)
            return;
        List<(LineFigures Figures, KnownRange Range)> rows = entries.TryGetValue(name, out var earlier) ? earlier : entries[name] = [];
        string? broken =
            name.Length == 0 ? "this row has no instance. Give the file's name."
            : range.Lower > range.Upper ? $"lower {Text.Number(range.Lower.Value)} is above upper {Text.Number(range.Upper.Value)}. Swap them, or correct one."
            : rows.Exists(other => other.Figures == figures && other.Range != range)
                ? $"{Text.Quote(name)} has other bounds in an earlier row. Keep one of the two."
            : null;
        if (broken is not null)
            columns.Faults.Add(new InputFault(columns.Grid.Place(row, null), broken));
        else if (!rows.Contains((figures, range)))
            rows.Add((figures, range));
    }

    [GeneratedRegex(@"^[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex MayBeThousands();

    /// <summary>The header of the table, and the cells under it.</summary>
    private sealed record Columns(Grid Grid, int Header, string[] Roles)
    {
        private const int MostRowsAbove = 20;

        public List<InputFault> Faults { get; } = [];

        public static Columns? Find(Grid grid) => Enumerable.Range(0, Math.Min(grid.RowCount, MostRowsAbove))
            .Select(row => new Columns(grid, row, [.. Enumerable.Range(0, grid.Width(row)).Select(column => Role(grid[row, column].Text))]))
            .FirstOrDefault(columns => columns.Roles.Contains("instance") && columns.Roles.Any(role => role is "lower" or "upper" or "optimum"));

        public string Name(int row) => Grid[row, Array.IndexOf(Roles, "instance")].Text;

        public int? Whole(int row, string role, int least) => Number(row, role) is not { } value ? null
            : decimal.IsInteger(value) && value >= least && value <= int.MaxValue ? (int)value
                : (int?)Refuse(row, role, $"it must be a whole number of {Text.Number(least)} or more.");

        public decimal? Number(int row, string role)
        {
            Cell cell = Grid[row, Array.IndexOf(Roles, role)];
            if (cell.IsEmpty || cell.Text == "-")
                return null;

            // A point is a decimal point unless semicolons divide the cells, as they do where it marks thousands.
            if (cell.Kind != CellKind.Number && MayBeThousands().IsMatch(cell.Text)
                && (cell.Text.Contains(',', StringComparison.Ordinal) || Grid.Separator == ';'))
                return Refuse(row, role, "its mark may be for decimals or for thousands. Write thousands without a mark, and decimals with a fourth place.");
            return decimal.TryParse(cell.Text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) && value >= 0 ? value
                : Refuse(row, role, "it must be a number of zero or more. Leave the cell empty if it is not known.");
        }

        private static string Role(string header) => string.Concat(header.Where(char.IsLetterOrDigit)).ToLowerInvariant() switch
        {
            "file" => "instance",
            "lowerbound" or "lb" => "lower",
            "upperbound" or "ub" => "upper",
            var other => other,
        };

        private decimal? Refuse(int row, string role, string rule)
        {
            int column = Array.IndexOf(Roles, role);
            Faults.Add(new InputFault(Grid.Place(row, column), $"{Grid[Header, column].Text} {Text.Quote(Grid[row, column].Text)}: {rule}"));
            return null;
        }
    }
}
