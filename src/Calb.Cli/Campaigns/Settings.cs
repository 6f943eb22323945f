using System.CommandLine;
using System.CommandLine.Parsing;
using Calb.Cli.Options;

namespace Calb.Cli.Campaigns;

/// <summary>
/// The options that bear on a campaign's results, in one spelling. They are taken from the parsed command line,
/// so an option that a command gains counts without being listed anywhere.
/// </summary>
internal sealed class Settings
{
    private const string TimeLimit = "--time-limit";

    private readonly string beforeLimit;
    private readonly double seconds;

    /// <param name="parsed">The command line.</param>
    /// <param name="timeLimit">The limit in force, which is always written out.</param>
    /// <param name="without">The options that have no bearing on a result.</param>
    public Settings(ParseResult parsed, TimeSpan timeLimit, IEnumerable<string> without)
    {
        IEnumerable<OptionResult> options = Given(parsed, [TimeLimit, .. without]).OrderBy(given => given.Option.Name, StringComparer.Ordinal);
        IEnumerable<string> words = options.SelectMany(given => ValueOf(given) switch
        {
            Engine.Auto => [],
            bool => [given.Option.Name],
            int number => [given.Option.Name, Model.Text.Number(number)],
            decimal number => [given.Option.Name, Model.Text.Number(number)],
            Enum => [given.Option.Name, given.Tokens[0].Value.ToLowerInvariant()],
            _ => given.Tokens.Select(token => token.Value).Order(StringComparer.Ordinal).SelectMany(value => (string[])[given.Option.Name, value]),
        });
        (beforeLimit, seconds) = (Shell.Join([.. words, TimeLimit]) + " ", timeLimit.TotalSeconds);
        Text = beforeLimit + Model.Text.Number((decimal)seconds);
    }

    /// <summary>As they would be typed: in alphabetical order, and the time limit last.</summary>
    public string Text { get; }

    /// <summary>The command line from the command's name on, without some options.</summary>
    public static List<string> Words(ParseResult parsed, params string[] without) =>
    [
        parsed.CommandResult.Command.Name,
        .. parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
            .Select(token => token.Value is ['-', ..] ? $"./{token.Value}" : token.Value),
        .. Given(parsed, without)
            .SelectMany(given => given.Tokens.Count == 0 ? [given.Option.Name] : given.Tokens.SelectMany(token => (string[])[given.Option.Name, token.Value])),
    ];

    /// <summary>Whether a proof that took so long under other options would have come under these as well.</summary>
    public bool KeepsProof(string other, double solveSeconds) =>
        solveSeconds <= seconds && other.StartsWith(beforeLimit, StringComparison.Ordinal) && !other.AsSpan(beforeLimit.Length).Contains(' ');

    public InputException Mismatch(string results, string other) => new(results,
        $"its results were made with the options [{other}], and this command has [{Text}]. "
            + "Give the same options to go on, or put the results in another place, "
        + $"or add --redo to solve again and move the old rows to {Path.GetFileName(results)}{ResultsFile.AsideExtension}.");

    private static object? ValueOf(OptionResult given) =>
        given.Option is ValueOption option ? option.Meaning(given.Tokens[0].Value) : given.GetValueOrDefault<object>();

    private static IEnumerable<OptionResult> Given(ParseResult parsed, string[] without) =>
        parsed.CommandResult.Children.OfType<OptionResult>().Where(given => !given.Implicit && !without.Contains(given.Option.Name));
}
