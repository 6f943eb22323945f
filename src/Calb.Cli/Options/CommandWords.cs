using System.CommandLine;
using System.CommandLine.Parsing;

namespace Calb.Cli.Options;

/// <summary>A parsed command line as words again. An option that a command gains counts without being listed.</summary>
internal static class CommandWords
{
    /// <summary>From the command's name on, as typed, without some options.</summary>
    public static List<string> AsTyped(ParseResult parsed, string[] without)
    {
        IEnumerable<string> files = parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value is ['-', ..] ? $"./{token.Value}" : token.Value);
        return [parsed.CommandResult.Command.Name, .. files, .. Given(parsed, without).SelectMany(AsTyped)];
    }

    /// <summary>
    /// The options in alphabetical order and in one spelling, without some. Results files hold these words,
    /// so a change to them would keep a stored campaign from being resumed.
    /// </summary>
    public static IEnumerable<string> Normalised(ParseResult parsed, string[] without) =>
        Given(parsed, without).OrderBy(given => given.Option.Name, StringComparer.Ordinal).SelectMany(Normalised);

    private static IEnumerable<string> AsTyped(OptionResult given) =>
        given.Tokens.Count == 0 ? [given.Option.Name] : Repeated(given, given.Tokens.Select(token => token.Value));

    private static IEnumerable<string> Normalised(OptionResult given) => ValueOf(given) switch
    {
        Engine.Auto => [],
        bool => [given.Option.Name],
        int number => [given.Option.Name, Text.Number(number)],
        decimal number => [given.Option.Name, Text.Number(number)],
        Enum => [given.Option.Name, given.Tokens[0].Value.ToLowerInvariant()],
        _ => Repeated(given, given.Tokens.Select(token => token.Value).Order(StringComparer.Ordinal)),
    };

    private static IEnumerable<string> Repeated(OptionResult given, IEnumerable<string> values) =>
        values.SelectMany(value => (string[])[given.Option.Name, value]);

    private static object? ValueOf(OptionResult given) =>
        given.Option is ValueOption option ? option.Meaning(given.Tokens[0].Value) : given.GetValueOrDefault<object>();

    private static IEnumerable<OptionResult> Given(ParseResult parsed, string[] without) =>
        parsed.CommandResult.Children.OfType<OptionResult>()
            .Where(given => !given.Implicit && !without.Contains(given.Option.Name));
}
