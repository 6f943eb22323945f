using System.CommandLine;
using Calb.Documents;

namespace Calb.Cli.Options;

/// <summary><c>--show</c>, which puts a table's further columns on the work sheets.</summary>
internal sealed class SheetOptions
{
    private readonly Option<string[]> show = Values.Many("--show", "HEADER", "Show this column's text on the work sheets of --out, or \"all\".");

    public SheetOptions(Command command) => command.Options.Add(show);

    /// <exception cref="InputException">The table has no such column of text.</exception>
    public ProblemFile Apply(ParseResult parsed, ProblemFile file)
    {
        if (parsed.GetValue(show) is not [_, ..] wanted)
            return file;
        List<string> headers = file.Problem.DetailHeaders;
        IEnumerable<string> Named(string name)
        {
            if (headers.Find(header => Header.Names(name, header)) is { } found)
                return [found];
            string choices = headers.Count == 0 ? "The table has none." : $"Choose {Text.List(headers.Select(Text.Quote), "or")}.";
            return name == "all" ? headers : throw new InputException(null, $"--show {Text.Quote(name)}: this is not a further column with text. {choices}");
        }

        return file.Showing([.. wanted.SelectMany(Named).Distinct()]);
    }
}
