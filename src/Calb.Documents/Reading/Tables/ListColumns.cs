using System.Globalization;

namespace Calb.Documents;

/// <summary>Reads the cells that hold lists: of tasks, of zones and of stations.</summary>
internal sealed class ListColumns
{
    private readonly Table table;
    private readonly List<(Column Column, IdList Parser)> idLists = [];
    private readonly Column? zone, station, stations;
    private readonly HashSet<string> zoneNames = [];

    /// <summary>Today's stations by their names, in order of first appearance, where they have names and not numbers.</summary>
    private readonly Dictionary<string, int>? stationNames;

    public ListColumns(Table table, KnownIds known)
    {
        (this.table, zone, station, stations) = (table, table.One(Role.Zone), table.One(Role.Station), table.One(Role.Stations));
        foreach (Column column in table.Columns.FindAll(column => column.Role is Role.Predecessors or Role.Successors
            or Role.SameAs or Role.With or Role.NotWith))
        {
            var parser = new IdList(table.Log, known);
            parser.Survey(table.Cells(column).ConvertAll(cell => cell.Text));
            idLists.Add((column, parser));
        }

        if (zone is not null)
            zoneNames.UnionWith(table.Cells(zone).SelectMany(cell => SplitZones(cell.Text)));

        // Real tables call their stations "WS1", "ST010" or "Press", and a station that is solved alone must not be refused for that.
        List<string> written = station is null ? []
            : [.. table.Cells(station).Select(cell => cell.Text).Where(text => Marks.HasDigit(text) || !Marks.IsNone(text)).Distinct()];
        if (written.Exists(text => NumberReader.Length(text) < text.Length)
            || (station is { Header: not "station" } && !written.TrueForAll(text => Whole(text) is not null)))
        {
            bool numbered = written.TrueForAll(text => NumberIn(text) is not null) && written.DistinctBy(NumberIn).Count() == written.Count;
            stationNames = (numbered ? [.. written.OrderBy(NumberIn)] : written).Index().ToDictionary(name => name.Item, name => name.Index + 1);
            table.Log.Note($"the stations in {station!.Title} were numbered from 1 in this order: {Text.List(stationNames.Keys.Select(Text.Quote), most: 6)}.");
        }
    }

    public List<string> Ids(Role role, List<int> rows, string owner)
    {
        List<string> ids = [];
        foreach ((Column column, IdList parser) in idLists)
        {
            for (int at = 0; column.Role == role && at < rows.Count; at++)
            {
                List<string> more = parser.Read(table.Grid, rows[at], column.Index, role is Role.Predecessors or Role.Successors ? column.RoleWord![..^1]
                    : column.RoleWord!, owner);
                ids = ids.Count == 0 ? more : [.. ids.Union(more)];
            }
        }

        return ids;
    }

    /// <summary>A zone's name may have spaces. They separate zones only where every word is a zone of its own elsewhere.</summary>
    public List<string> Zones(int row)
    {
        string text = table.TextAt(row, zone);
        if (text.Length == 0 || (!table.IsExact && Marks.IsNoZone(text)))
            return [];
        return QuotedList.Read(text) ?? [.. SplitZones(text).SelectMany(name =>
            name.Split(' ') is var words && words.All(zoneNames.Contains) ? words : [name]).Distinct()];
    }

    public TaskPlacement? Placement(int row, string owner)
    {
        List<string> with = Ids(Role.With, [row], owner), notWith = Ids(Role.NotWith, [row], owner);
        if (notWith.Contains(owner))
            table.Fault(row, table.One(Role.NotWith), $"task {Text.Quote(owner)} cannot be kept apart from itself. Remove it from its own list.");
        return station is null && stations is null && with.Count + notWith.Count == 0 ? null
            : new TaskPlacement { Station = Station(row), Stations = Stations(row), With = with, NotWith = notWith };
    }

    private static string[] SplitZones(string text) =>
        text.Split([',', ';', '|', '+', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static int? Whole(string text) =>
        int.TryParse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out int number)
            && number is >= 1 and <= ReadLimits.Stations ? number : null;

    private static int? NumberIn(string name) => Folding.Words(name).FindAll(Marks.HasDigit) is [var digits] ? Whole(digits) : null;

    private int? Station(int row)
    {
        string text = table.TextAt(row, station);
        if (stationNames is not null)
            return stationNames.TryGetValue(text, out int number) ? number : null;
        if (Whole(text) is null && !Marks.IsNone(text))
            table.Fault(row, station, $"the station {Text.Quote(text)} is not a whole number from 1 to {Text.Number(ReadLimits.Stations)}. "
                + "Number the stations in line order.");
        return Whole(text);
    }

    private List<int> Stations(int row)
    {
        string text = table.TextAt(row, stations);
        if (Marks.IsNone(text) || text.ToLowerInvariant() is "any" or "all" or "*")
            return [];
        string ranges = string.Concat(text.Replace("..", "-", StringComparison.Ordinal).Select(letter =>
            Marks.Dashes.Contains(letter, StringComparison.Ordinal) ? '-' : IdList.IsSeparator(letter) ? ' ' : letter));
        HashSet<int> allowed = [];
        int count = 0;
        foreach (string item in string.Join('-', ranges.Split('-', StringSplitOptions.TrimEntries)).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            int?[] ends = [.. item.Split('-').Select(Whole)];
            if (ends.Length > 2 || ends[0] is not { } first || ends[^1] is not { } last || last < first
                || (count += last - first + 1) > 2 * ReadLimits.Stations)
            {
                table.Fault(row, stations, $"the stations {Text.Quote(text)} are not whole numbers from 1 to {Text.Number(ReadLimits.Stations)}. "
                    + "Write a list or ranges as text, as in \"1-3 5\".");
                return [];
            }

            allowed.UnionWith(Enumerable.Range(first, last - first + 1));
        }

        return [.. allowed.Order()];
    }
}
