using System.Text.RegularExpressions;

namespace Calb.Campaigns.Batches;

/// <summary>Says which class of a summary a file belongs to: its folder, or what a regular expression finds in its name.</summary>
internal sealed class Classifier
{
    private const string Other = "(other)";
    private readonly Regex? pattern;

    /// <exception cref="InputException">The pattern is no regular expression.</exception>
    public Classifier(string? pattern)
    {
        try
        {
            this.pattern = pattern is null ? null : new Regex(pattern, RegexOptions.NonBacktracking | RegexOptions.CultureInvariant);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(null,
                $"--group {Text.Quote(pattern!)}: it must be a regular expression without look-arounds and back-references, such as \"n=\\d+\". "
                    + $"{error.Message}");
        }
    }

    /// <summary>The groups in brackets, or the whole match if there are none.</summary>
    public string ClassOf(string path) =>
        pattern is null ? Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : "."
        : pattern.Match(Path.GetFileName(path)) is not { Success: true } match ? Other
        : string.Join(' ', match.Groups.Values.Skip(match.Groups.Count > 1 ? 1 : 0).Select(group => group.Value)).Trim() is { Length: > 0 } name ? name : Other;
}
