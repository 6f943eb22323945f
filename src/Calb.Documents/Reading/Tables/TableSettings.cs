using System.Globalization;

namespace Calb.Documents;

/// <summary>The <c>settings</c> column of a table that calb wrote, which holds what belongs to no one task.</summary>
internal sealed class TableSettings
{
    public string? Unit { get; private set; }

    public decimal? Stations { get; private set; }

    public decimal? Cobots { get; private set; }

    public decimal? CycleTime { get; private set; }

    /// <summary>What resources are called, where that is not their header.</summary>
    public Dictionary<ResourceKey, string> Names { get; } = [];

    /// <summary>Reads them, and marks the table as exact if it has any.</summary>
    public static TableSettings Read(Table table)
    {
        var settings = new TableSettings();
        Column? column = table.One(Role.Settings);
        foreach (int row in column is null ? [] : table.Rows)
        {
            string text = table.TextAt(row, column);
            if (!text.AsSpan().TrimStart('"').StartsWith("format=calb.", StringComparison.OrdinalIgnoreCase))
                continue;
            table.IsExact = true;
            foreach (string item in (QuotedList.Read(text) ?? [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Where(item => !settings.Take(item)))
            {
                table.Fault(row, column, $"the setting {Text.Quote(item)} is not one of format={FormatNames.Table}, unit, stations, cobots, "
                    + "cycle_time or a resource's name, with its value. "
                    + "Correct it, or use the newer calb that wrote it.");
            }
        }

        return settings;
    }

    private bool Take(string item)
    {
        if (item.Split('=', 2) is not [var key, var value])
            return false;
        decimal? number = decimal.TryParse(value, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal parsed)
            && parsed <= ProblemLimits.Value ? parsed : null;
        return key.ToLowerInvariant() switch
        {
            "format" => value.Equals(FormatNames.Table, StringComparison.OrdinalIgnoreCase),
            "unit" => (Unit = value).Length > 0,
            "stations" => (Stations = number) % 1 == 0,
            "cobots" => (Cobots = number) % 1 == 0,
            "cycle_time" => (CycleTime = number) is not null,
            _ => ResourceKey.OfClean(key) is { } resource && Names.TryAdd(resource, value),
        };
    }
}
