using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Calb.Documents;

namespace Calb.Tests.Reading;

/// <summary>
/// Files modelled on real ones that went wrong. Each row of Faults/expected.csv has a command and its right outcomes,
/// with bars between those that are equally right.
/// </summary>
public partial class FaultTests
{
    private static readonly string Folder = Path.Combine(Places.Root, "tests", "Calb.Tests", "Reading", "Faults");

    public static TheoryData<string, string, string> Cases() =>
    [
        .. new DelimitedText(File.ReadAllText(Path.Combine(Folder, "expected.csv")), ',').Rows().Skip(1)
            .Select(row => (row[1].Text, row[2].Text, row[3].Text)),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_has_one_of_its_right_outcomes(string file, string command, string expected)
    {
        string[] words = [.. Word().Matches(command).Select(match => match.Value.Trim('"')).Select(InFolder)];
        Tool run = Tool.Run([words[0], InFolder(file), .. words[1..], "--json"]);
        run = run with { Error = run.Error.Replace(InFolder(file), "", StringComparison.Ordinal) };
        Assert.True(expected.Split(" | ").Any(outcome => outcome.Split(' ').All(claim => Holds(run, claim))), $"{run.Error}\n{run.Out}");
    }

    private static string InFolder(string word) => File.Exists(Path.Combine(Folder, word)) ? Path.Combine(Folder, word) : word;

    private static bool Holds(Tool run, string claim) => claim.Split('=', 2) switch
    {
        ["refused"] => run.Code == 2,
        ["says", var word] => run.Error.Contains(word, StringComparison.Ordinal),
        ["never", var word] => !(run.Error + run.Out).Contains(word, StringComparison.Ordinal),
        _ when run.Code != 0 => false,
        ["warns", var word] => run.Json.GetProperty("warnings").EnumerateArray().Any(warning => warning.GetString().Contains(word, StringComparison.Ordinal)),
        ["total", var value] => run.Json.GetProperty("totals").EnumerateObject().Any(total => Is(total.Value, value)),
        [var field, var value] => Is(run.Json.GetProperty(field), value),
        _ => throw new ArgumentException(claim),
    };

    private static bool Is(JsonElement found, string value) =>
        found.ValueKind == JsonValueKind.Number ? found.GetDecimal() == decimal.Parse(value, CultureInfo.InvariantCulture) : found.ToString() == value;

    [GeneratedRegex("\"[^\"]*\"|[^ ]+")]
    private static partial Regex Word();
}
