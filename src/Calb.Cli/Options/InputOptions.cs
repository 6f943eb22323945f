using System.CommandLine;
using Calb.Documents;

namespace Calb.Cli.Options;

/// <summary>The task tables of a command, and the options that say how to read them. Every command reads through this.</summary>
internal sealed class InputOptions
{
    public const string StandardInput = "-";

    private readonly Argument<string[]> files;
    private readonly Option<string> sheet = Values.Word("--sheet", "NAME", "The workbook's sheet with the tasks.");
    private readonly Option<string[]> columns = Values.Many("--column", "ROLE=HEADER",
        "Say what a column holds, as in operator=\"Standard time\" or ignore=F.");

    private readonly Option<string> unit = Values.Word("--unit", "UNIT", "The unit of the results, and of the times that state none, such as s or min.");
    private readonly ValueOption<decimal> cobotFactor = Values.Number("--cobot-factor", "F",
        "For a manual table: estimate the cobot's times as F times the operator's.", 0.001m, 1000);
    private readonly Option<string> arcs = Values.Word("--arcs", "FILE", "A second file with precedence arcs.");
    private readonly ValueOption<decimal> cannot = Values.Number("--cannot", "VALUE", "A time that means \"cannot\", such as 0 or 9999.", -ProblemLimits.Value,
        1000 * ProblemLimits.Value);
    private readonly Option<string> decimalMark = Values.Word("--decimal", "point|comma", "The decimal mark, where 1,234 or 1.234 is in doubt.");
    private readonly ValueOption<int> round = Values.Whole("--round", "PLACES", "Round the times to this many decimal places.", 0, ProblemLimits.DecimalPlaces);
    private readonly Option<string> encoding = Values.Word("--encoding", "NAME", "The encoding of a text file, such as windows-1250.");

    public InputOptions(Command command, bool many)
    {
        files = Values.Files("A task table (CSV, .xlsx, .xls, .ods), a JSON problem or a benchmark file; - for standard input.", many);
        command.Arguments.Add(files);
        foreach (Option option in (Option[])[sheet, columns, unit, cobotFactor, arcs, cannot, decimalMark, round, encoding])
            command.Options.Add(option);
    }

    /// <summary>The tables. It also refuses an <c>--out</c> that is the file of arcs, which is an input that callers do not see.</summary>
    public string[] Paths(ParseResult parsed)
    {
        if (parsed.GetValue(arcs) is { Length: > 0 } input
            && parsed.CommandResult.Command.Options.FirstOrDefault(option => option.Name == "--out") is { } output
            && parsed.GetResult(output)?.Tokens.FirstOrDefault(path => path.Value.Length > 0 && RealPath.Same(input, path.Value)) is { } clash)
            throw new InputException($"--out {clash.Value}", "this is an input file, which is never overwritten. Choose another name.");
        return parsed.GetRequiredValue(files);
    }

    public ReadOptions Options(ParseResult parsed) => new()
    {
        Sheet = parsed.GetValue(sheet),
        Columns = ReadWords.Columns(parsed.GetValue(columns) ?? []),
        Unit = parsed.GetValue(unit),
        CobotFactor = cobotFactor.In(parsed),
        ArcsFile = parsed.GetValue(arcs),
        Cannot = cannot.In(parsed),
        DecimalMark = ReadWords.DecimalMark(parsed.GetValue(decimalMark)),
        Round = round.In(parsed),
        Encoding = parsed.GetValue(encoding),
    };

    /// <summary>Reads one of <see cref="Paths"/>, and says nothing.</summary>
    public ProblemFile Read(ParseResult parsed, Terminal terminal, string path) =>
        ProblemReader.Attempt(Bytes(terminal, path), NameOf(path), Options(parsed)).OrThrow();

    /// <summary>Reads one of <see cref="Paths"/>, adds the command line's rules to it, and says on standard error what was read.</summary>
    public ProblemFile Read(ParseResult parsed, Output output, string path, RuleOptions? rules = null)
    {
        ProblemFile file = Read(parsed, output.Terminal, path);
        string? subject = Paths(parsed).Length > 1 ? NameOf(path) : null;
        output.Notes(output.IsQuiet ? file.Notes : [ReadSummary.Brief(file), .. file.Notes], subject);
        int said = file.Notes.Count;
        file = rules?.Apply(parsed, file) ?? file;
        if (file.Notes.Count > said)
            output.Notes(file.Notes.Skip(said), subject);
        return file;
    }

    public static string NameOf(string path) => path == StandardInput ? "standard input" : path;

    public static byte[] Bytes(Terminal terminal, string path) =>
        path == StandardInput ? InputBytes.Of(terminal.OpenInput(), NameOf(path)) : InputBytes.Of(path);
}
