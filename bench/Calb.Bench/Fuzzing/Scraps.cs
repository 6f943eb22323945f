namespace Calb.Bench.Fuzzing;

/// <summary>Values that lie at the edges of what the readers take, and words that mean something to them.</summary>
internal static class Scraps
{
    public static readonly string[] Numbers =
    [
        "0", "1", "2", "3", "-1", "-0", "007", "1.10", "1,234", "1.234,5", ".5", "5.", "1e3", "1e-30", "1e999", "0.30000000000000004",
        "0.000000001", "0.0000000001", "999999999.999999999", "1000000000", "9999", "20000", "199999", "1048576", "2147483647",
        "2147483648", "-2147483649", "9223372036854775807", "79228162514264337593543950335", "99999999999999999999999999999999",
        "NaN", "Infinity", "15%", "1/3", "1/0", "1 -> 2", "３", "٣", "½",
    ];

    public static readonly string[] Values =
    [
        "", " ", "-", "x", "n/a", "none", "yes", "no", "true", "null", "1:30", "0:01:30.5", "99999999999999:59:59", "1 min 30 s",
        "999999999 d", "0.001 ms", "5 TMU", "~6", "1'30\"", "2024-03-02", "PT1M30S", "P9999999D", "1 2", "1,2", "1-3", "1-20000", "1..3",
        "3-1", "[1; 2]", "2 and 3", "1FS+2", "A", "a", "A-1", "=1+1", "'=x", "'", "\"", "say \"hi\"", "[a", "a;b", "a\tb", "a\nb", "a\rb",
        "\0", "\uFEFF", "\u200B", "\u00A0", "İş", "工序", "😀", "#N/A", "Total", "sep=;", "<task times>", "{", "format=calb.table/1",
        "unit=min", "stations=3", "cycle_time=0", "operator=cobot", "both", new string('w', 600),
    ];

    public static readonly string[] Headers =
    [
        "task", "name", "operator", "cobot", "operator2", "cobot2", "operator+cobot", "predecessors", "successors", "zone", "wait",
        "same_as", "pin", "current", "strain", "cobot_can", "operator_cannot", "station", "stations", "with", "not_with", "estimated",
        "settings", "notes", "ignore", "resource", "resources", "time", "unit", "from", "to", "start", "end", "Time (min)", "Robot (mm.ss)",
        "pcs/h", "Werker (s)", "Vorgänger", "rating", "allowance", "frequency", "walking", "instance", "lower", "optimum",
        "every", "sd", "category", "reading", "text", "text:Tool", "Obs 1", "Obs 2", "SAM", "Normal time", "VA", "NVA", "紧前工序", "Mean",
    ];

    /// <summary>What a workbook's attributes hold: types, addresses, ranges and number formats.</summary>
    public static readonly string[] Attributes =
    [
        "s", "e", "b", "d", "str", "inlineStr", "float", "time", "date", "percentage", "boolean", "string", "true", "false", "hidden",
        "collapse", "A1", "B2", "A0", "XFD1048576", "EWV199999", "A1:A3", "B3:A1", "A1:XFD1048576", "A:A", "[h]:mm", "mm:ss", "0%",
        "0.0\" min\"", "00\\:00", "[", "\"", "\\", "../..", "/xl/workbook.xml", "_xD800_",
    ];

    public static string Any(Random random) => random.Among(random.Among([Numbers, Values, Values, Headers]));

    public static T Among<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static bool OneIn(this Random random, int count) => random.Next(count) == 0;
}
