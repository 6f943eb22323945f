using System.Globalization;

namespace Calb.Documents;

/// <summary>Reads today's station and the stations allowed. Plants call stations "WS1", "Press" or 10, 20, 30, and calb counts them from 1.</summary>
internal sealed class StationColumns
{
    private readonly Table table;
    private readonly Column? today, allowed;

    /// <summary>The position of each of today's stations by what it is called. Null where they are called by their positions.</summary>
    private readonly Dictionary<string, int>? positions;

    public StationColumns(Table table)
    {
        this.table = table;
        today = table.One(Role.Station);
        allowed = table.One(Role.Stations);
        if (today is null)
            return;
        List<string> written = [.. table.Cells(today).Select(cell => cell.Text).Where(text => Marks.HasDigit(text) || !Marks.IsNone(text)).Distinct()];
        if (!AreLabels(written, today))
            return;
        bool numbered = written.TrueForAll(text => NumberIn(text) is not null) && written.DistinctBy(NumberIn).Count() == written.Count;
        positions = (numbered ? [.. written.OrderBy(NumberIn)] : written).Index().ToDictionary(name => name.Item, name => name.Index + 1);
        table.Log.Note($"the stations in {today.Title} were numbered from 1 in this order: {Text.List(positions.Keys.Select(Text.Quote), most: 6)}.");
    }

    public bool AreAbsent => today is null && allowed is null;

    public int? Today(int row)
    {
        string text = table.TextAt(row, today);
        if (positions is not null)
            return positions.TryGetValue(text, out int number) ? number : null;
        if (Whole(text) is null && !Marks.IsNone(text))
        {
            table.Fault(row, today, $"the station {Text.Quote(text)} is not a whole number from 1 to {Text.Number(ReadLimits.Stations)}. "
                + "Number the stations in line order.");
        }

        return Whole(text);
    }

    /// <summary>In rising order. Empty allows all.</summary>
    public List<int> Allowed(int row)
    {
        string text = table.TextAt(row, allowed);
        if (Marks.IsNone(text) || text.ToLowerInvariant() is "any" or "all" or "*")
            return [];
        if (positions?.TryGetValue(text, out int alone) == true)
            return [alone];
        string ranges = string.Concat(text.Replace("..", "-", StringComparison.Ordinal).Select(letter =>
            Marks.Dashes.Contains(letter, StringComparison.Ordinal) ? '-' : IdList.IsSeparator(letter) ? ' ' : letter));
        HashSet<int> stations = [];
        int count = 0;
        foreach (string item in string.Join('-', ranges.Split('-', StringSplitOptions.TrimEntries)).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            int?[] ends = [.. item.Split('-').Select(PositionOf)];
            count += ends[^1] - ends[0] + 1 ?? 0;
            if (ends.Length > 2 || ends[0] is not { } first || ends[^1] is not { } last || last < first || count > 2 * ReadLimits.Stations)
            {
                table.Fault(row, allowed, $"the stations {Text.Quote(text)} are not {Choices()}. Write a list or ranges as text, as in \"1-3 5\".");
                return [];
            }

            stations.UnionWith(Enumerable.Range(first, last - first + 1));
        }

        return [.. stations.Order()];
    }

    private static int? Whole(string text) =>
        int.TryParse(Folding.Narrow(text).Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out int number)
            && number is >= 1 and <= ReadLimits.Stations ? number : null;

    private static int? NumberIn(string name) => Folding.Words(name).FindAll(Marks.HasDigit) is [var digits] ? Whole(digits) : null;

    /// <summary>A station that is solved alone must not be refused for what it is called.</summary>
    private bool AreLabels(List<string> written, Column column)
    {
        if (written.TrueForAll(text => Whole(text) is not null))
            return !table.IsExact && StationNumbers.LookLikeLabels([.. written.Select(text => Whole(text)!.Value).Distinct()]);
        return column.Header != "station" || written.Exists(text => NumberText.Length(text) < text.Length);
    }

    /// <summary>Among the labels 10, 20 and 30, the number 2 can only be a position, and 40 is neither.</summary>
    private int? PositionOf(string text)
    {
        if (positions is null)
            return Whole(text);
        if (positions.TryGetValue(text, out int position))
            return position;
        int? lowestLabel = positions.Keys.Min(Whole);
        return lowestLabel is null || Whole(text) < lowestLabel ? Whole(text) : null;
    }

    private string Choices() => positions is null
        ? $"whole numbers from 1 to {Text.Number(ReadLimits.Stations)}"
        : $"among today's, {Text.List(positions.Keys.Select(Text.Quote), most: 6)}, or positions counted from 1";
}
