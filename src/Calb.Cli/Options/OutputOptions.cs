using System.CommandLine;

namespace Calb.Cli.Options;

/// <summary><c>--json</c>, <c>--quiet</c> and <c>--out</c>.</summary>
internal sealed class OutputOptions
{
    private readonly string[] extensions;

    /// <param name="command">The command that takes the options.</param>
    /// <param name="extensions">What <c>--out</c> can write, each with its dot.</param>
    public OutputOptions(Command command, params string[] extensions)
    {
        this.extensions = extensions;
        Out = Values.Many("--out", "PATH", $"Also write the result to a {Text.List(extensions, "or")} file.");
        command.Options.Add(Json);
        command.Options.Add(Out);
        command.Options.Add(Quiet);
    }

    public static string[] TableExtensions => [".csv", ".xlsx", ".json"];

    public Option<bool> Json { get; } = Values.Flag("--json", "Print one JSON object for each input file, each on one line.");

    public Option<bool> Quiet { get; } = QuietFlag();

    public Option<string[]> Out { get; }

    public static Option<bool> QuietFlag() => Values.Flag("--quiet", "Leave out progress and notes, but not warnings.");

    /// <summary>The options of a command whose result is a task table.</summary>
    public static OutputOptions ForTable(Command command)
    {
        var options = new OutputOptions(command, TableExtensions);
        options.Json.Description = "Print the table as JSON, in place of CSV.";
        options.Out.Description = $"Write the table to a {Text.List(TableExtensions, "or")} file, in place of printing it. May repeat.";
        return options;
    }

    public string[] Paths(ParseResult parsed) => parsed.GetValue(Out) ?? [];

    /// <summary>Refuses an unusable <c>--out</c> now, before any time goes into solving.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="terminal">Where results are printed.</param>
    /// <param name="inputs">The files that must not be written over.</param>
    /// <param name="only">The extensions for this run, if they are not the usual ones.</param>
    public Output Read(ParseResult parsed, Terminal terminal, IEnumerable<string> inputs, string[]? only = null) =>
        new(terminal, new OutputFiles(Paths(parsed), only ?? extensions, inputs), parsed.GetValue(Json), parsed.GetValue(Quiet));
}
