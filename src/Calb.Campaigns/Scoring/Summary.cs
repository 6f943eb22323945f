using System.Text;
using System.Text.Json;
using Calb.Documents;

namespace Calb.Campaigns.Scoring;

/// <summary>The figures of a campaign, class by class and in all, beside what is known. It keeps sums, not results.</summary>
internal sealed class Summary
{
    public const string Format = "calb.summary/1";

    private readonly Dictionary<string, Tally> classes = [];

    public Tally All { get; } = new();

    /// <summary>By name, with numbers in order of size: n20 before n100.</summary>
    public IEnumerable<KeyValuePair<string, Tally>> Classes => classes.OrderBy(pair => Padded(pair.Key), StringComparer.Ordinal);

    /// <summary>A sentence for each result that cannot be right if its known bounds are.</summary>
    public List<string> Contradictions { get; } = [];

    /// <summary>Whether a file is a summary that an earlier run wrote, which a new one may replace.</summary>
    public static bool IsSummary(string path) => File.Exists(path) && Encoding.UTF8.GetString(InputBytes.Of(path)).Contains(Format, StringComparison.Ordinal);

    public void Add(string @class, string instance, Score score, KnownRange? known = null)
    {
        if (!classes.TryGetValue(@class, out Tally? tally))
            classes[@class] = tally = new Tally();
        tally.Add(score, known);
        All.Add(score, known);
        if (known?.Contradiction(score) is { } reason)
            Contradictions.Add($"{instance}: {reason}.");
    }

    /// <summary>A header, a row for each class, and a last row without a class for all together.</summary>
    public IEnumerable<IEnumerable<object?>> Rows() =>
    [
        ["class", .. All.Figures().Select(figure => JsonNamingPolicy.SnakeCaseLower.ConvertName(figure.Name)), "format"],
        .. Classes.Append(new("", All)).Select(pair => (object?[])[pair.Key, .. pair.Value.Figures().Select(figure => figure.Value), Format]),
    ];

    public string Json() => JsonOutput.Line(json =>
    {
        void Figures(Tally tally) => Array.ForEach(tally.Figures(), figure => json.WriteExact(figure.Name, figure.Value));
        json.WriteString("format", Format);
        json.WriteObjects("classes", Classes, pair =>
        {
            json.WriteString("class", pair.Key);
            Figures(pair.Value);
        });
        json.WriteStartObject("all");
        Figures(All);
        json.WriteEndObject();
        json.WriteStrings("contradictions", Contradictions);
    });

    /// <summary>The name with its whole numbers at one width. The digits after a decimal point already sort as text.</summary>
    private static string Padded(string name)
    {
        var padded = new StringBuilder();
        for (int at = 0; at < name.Length; at++)
        {
            if (char.IsAsciiDigit(name[at]) && name.AsSpan(0, at) is not ([.., >= '0' and <= '9'] or [.., >= '0' and <= '9', '.']))
                padded.Append('0', Math.Max(0, 12 - name.Skip(at).TakeWhile(char.IsAsciiDigit).Count()));
            padded.Append(name[at]);
        }

        return padded.ToString();
    }
}
