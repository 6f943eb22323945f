namespace Calb.Documents;

/// <summary>Reads the cells that hold lists: of tasks, of zones and of stations.</summary>
internal sealed class ListColumns
{
    private readonly Table table;
    private readonly List<(Column Column, IdList Parser)> idLists = [];
    private readonly Column? zone;
    private readonly StationColumns stations;
    private readonly HashSet<string> zoneNames = [];

    public ListColumns(Table table, KnownIds known)
    {
        this.table = table;
        zone = table.One(Role.Zone);
        foreach (Column column in table.Columns.FindAll(column => column.Role is Role.Predecessors or Role.Successors
            or Role.SameAs or Role.With or Role.NotWith))
        {
            var parser = new IdList(table.Log, known);
            parser.Survey(table.Cells(column).ConvertAll(cell => cell.Text));
            idLists.Add((column, parser));
        }

        if (zone is not null)
            zoneNames.UnionWith(table.Cells(zone).SelectMany(cell => SplitZones(cell.Text)));
        stations = new StationColumns(table);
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
        return stations.AreAbsent && with.Count + notWith.Count == 0 ? null
            : new TaskPlacement { Station = stations.Today(row), Stations = stations.Allowed(row), With = with, NotWith = notWith };
    }

    private static string[] SplitZones(string text) =>
        text.Split([',', ';', '|', '+', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
