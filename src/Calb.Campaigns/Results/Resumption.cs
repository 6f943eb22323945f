using System.Text;
using System.Text.Json;
using Calb.Campaigns.Scoring;
using Calb.Documents;

namespace Calb.Campaigns.Results;

/// <summary>
/// Finds what a results file already holds of a campaign, and repairs it: afterwards it has only whole rows, made with the campaign's options
/// from today's inputs, and no instance twice. The whole file is judged before any of it is changed.
/// </summary>
internal sealed class Resumption
{
    private readonly ResultsFile results;
    private readonly Campaign campaign;
    private readonly Settings settings;
    private readonly bool redo;
    private readonly List<Line> lines = [];
    private readonly HashSet<InstanceKey> strangers = [];
    private readonly SortedSet<string> versions = new(StringComparer.Ordinal);
    private readonly List<string> changed = [];
    private Positions? byKey, byName;
    private string? otherOptions;

    /// <param name="results">The file.</param>
    /// <param name="campaign">The instances.</param>
    /// <param name="settings">The options of this run.</param>
    /// <param name="redo">Whether rows with other options, and error rows, are solved again.</param>
    /// <exception cref="InputException">It is not a results file, or was made with other options.</exception>
    public Resumption(ResultsFile results, Campaign campaign, Settings settings, bool redo)
    {
        (this.results, this.campaign, this.settings, this.redo) = (results, campaign, settings, redo);
        Done = new Finished?[campaign.Count];
        foreach ((long offset, ReadOnlyMemory<byte> bytes) in results.Lines())
            lines.Add(Judge(new Extent(offset, bytes.Length), bytes.Span));
        if (lines.Exists(line => line.Fate == Fate.Damaged) && lines.TrueForAll(line => line.Fate is Fate.Damaged or Fate.Torn or Fate.Blank))
            throw NotResults(results.Name);
        if (otherOptions is not null && !redo)
            throw Mismatch(otherOptions);
        Repair();
    }

    private enum Fate
    {
        Kept,

        /// <summary>A proof that stands under the new time limit.</summary>
        Restamped,
        Blank,

        /// <summary>The start of a last row.</summary>
        Torn,

        /// <summary>An error row that is tried again, or whose file never existed.</summary>
        Retried,
        Damaged,
        Twin,
        OtherInput,
        OtherOptions,
    }

    /// <summary>By position in the campaign. Null where an instance is still to be solved.</summary>
    public Finished?[] Done { get; }

    /// <summary>What was found and done, for the user.</summary>
    public IEnumerable<string> Notes()
    {
        string aside = Path.GetFileName(results.Aside);
        string? Rows(Fate fate, string noun = "row") => lines.Count(line => line.Fate == fate) is > 0 and var count ? Text.Count(count, noun) : null;
        if (Rows(Fate.Torn) is not null)
            yield return $"The last line of {results.Name} was cut short, and is removed.";
        if (Rows(Fate.Damaged, "damaged line") is { } damaged)
            yield return $"Moved {damaged} to {aside}.";
        if (Rows(Fate.Twin, "repeated row") is { } twins)
            yield return $"Moved {twins} to {aside}.";
        if (Rows(Fate.OtherInput, "old row") is { } stale)
            yield return $"Changed, and so to be solved again: {Text.List(changed, most: 5)}. Moved {stale} to {aside}.";
        if (Rows(Fate.OtherOptions) is { } other)
            yield return $"Moved {other} with other options to {aside}.";
        if (Rows(Fate.Restamped, "proof") is { } proofs)
            yield return $"Kept {proofs} that took less than the new time limit.";
        if (strangers.Count > 0)
            yield return $"{results.Name} also holds {Text.Count(strangers.Count, "instance")} that this command does not name, outside the summary.";
        if (versions.Count > 0)
            yield return $"Some rows were made by calb {Text.List(versions)}, and this is {Stamp.ThisVersion}. Use a new results file to compare versions.";
    }

    private static InputException NotResults(string place) =>
        new(place, $"this is not a results file in the format {Stamp.Format}, so it is left as it is. Name a new file for the results.");

    private InputException Mismatch(string other) => new(results.Name,
        $"its results were made with the options [{other}], and this command has [{settings.Text}]. "
        + "Give the same options to go on, or put the results in another place, or add --redo to solve again "
        + $"and move the old rows to {Path.GetFileName(results.Name)}{ResultsFile.AsideExtension}.");

    private Line Judge(Extent extent, ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> content = (bytes is [0xEF, 0xBB, 0xBF, ..] ? bytes[3..] : bytes).Trim(" \t\r\n"u8);
        if (content.IsEmpty)
            return new Line(extent, Fate.Blank);

        // A power cut can leave zeros where the last rows were.
        if (Row.Parse(content) is not { } row)
            return new Line(extent, bytes[^1] != '\n' && content is [(byte)'{' or 0, ..] ? Fate.Torn : Fate.Damaged);
        if (row.Stamp is not { } stamp)
            throw NotResults($"{results.Name}, line {Text.Number(lines.Count + 1)}");

        int at = Find(row.File, stamp.Key);
        Fate fate = FateOf(row.Score, stamp, at);
        if (fate == Fate.OtherInput)
            changed.Add(campaign.NameOf(at));
        if (fate is not (Fate.Kept or Fate.Restamped))
            return new Line(extent, fate);
        if (at >= 0 ? Done[at] is not null : !strangers.Add(stamp.Key))
            return new Line(extent, Fate.Twin);
        if (at >= 0)
            Done[at] = new Finished(row.Score, extent, row.HasWarnings);
        if (stamp.Version is { } version && version != Stamp.ThisVersion)
            versions.Add(version);
        return new Line(extent, fate, at);
    }

    private Fate FateOf(Score score, Stamp stamp, int at)
    {
        bool sameOptions = stamp.Options == settings.Text;
        bool SameInput() => at < 0 || stamp.Input == campaign.InputOf(at);

        // An error cost nothing, and new options are often its cure.
        if (score.Status is null)
            return !sameOptions || (at < 0 ? stamp.Input is null : redo || stamp.IsFault) || !SameInput() ? Fate.Retried : Fate.Kept;
        if (!sameOptions)
            otherOptions ??= stamp.Options;
        return !sameOptions && !(score.IsProven && settings.KeepsProof(stamp.Options, score.Seconds)) ? Fate.OtherOptions
            : !SameInput() ? Fate.OtherInput
            : sameOptions ? Fate.Kept : Fate.Restamped;
    }

    /// <summary>The position of a row's instance, or -1. When results or inputs have been moved, the name that the user typed still finds it.</summary>
    private int Find(string? file, InstanceKey key)
    {
        if ((byKey ??= new Positions(campaign.Count, campaign.KeyOf)).Of(key) is >= 0 and var at)
            return at;
        byName ??= new Positions(campaign.Count, position => campaign.KeyOf(position) with { Instance = campaign.NameOf(position) });
        return file is not null && byName.Of(key with { Instance = file }) is >= 0 and var moved && campaign.HasMoved(key) ? moved : -1;
    }

    private void Repair()
    {
        if (lines.Exists(line => line.Fate >= Fate.Damaged))
            results.SetAside(lines.Where(line => line.Fate >= Fate.Damaged).Select(line => line.Extent));
        int first = lines.FindIndex(line => line.Fate != Fate.Kept);
        if (first < 0)
            results.EndLine();
        else if (lines.Skip(first).All(line => line.Fate > Fate.Restamped))
            results.Truncate(lines[first].Extent.Offset);
        else
            results.Rewrite(WriteKept);
    }

    private void WriteKept(Stream stream)
    {
        foreach ((Extent extent, Fate fate, int at) in lines.Where(line => line.Fate <= Fate.Restamped))
        {
            byte[] bytes = Encoding.UTF8.GetBytes(fate == Fate.Kept ? results.Text(extent) + "\n" : Restamp(results.Text(extent)));
            if (at >= 0)
                Done[at] = Done[at]!.Value with { Extent = new Extent(stream.Position, bytes.Length) };
            stream.Write(bytes);
        }
    }

    private string Restamp(string line)
    {
        Stamp old = Row.Parse(Encoding.UTF8.GetBytes(line))!.Stamp!;
        return (old with { Options = settings.Text, KeptFrom = old.KeptFrom ?? old.Options }).Onto(JsonOutput.Line(json =>
        {
            foreach (JsonProperty field in JsonElement.Parse(line).EnumerateObject().Where(field => field.Name != "batch"))
                field.WriteTo(json);
        }));
    }

    private readonly record struct Line(Extent Extent, Fate Fate, int At = -1);
}
