using System.CommandLine;
using Calb.Cli.Options;
using Calb.Documents;

namespace Calb.Cli.Commands;

internal sealed class NewCommand : CalbCommand
{
    private readonly Argument<string?> file = new("file")
    {
        Description = "The .xlsx or .csv file to create. Without one, CSV goes to standard output.",
        Arity = ArgumentArity.ZeroOrOne
    };
    private readonly Option<string[]> outputs = Values.Many("--out", "PATH", "The same as naming the file.");

    public NewCommand()
        : base("new", "Write a starter table, with a note on each column.", "calb new product.xlsx")
    {
        Arguments.Add(file);
        Options.Add(outputs);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string[] paths = [.. (parsed.GetValue(outputs) ?? []).Prepend(parsed.GetValue(file)).OfType<string>()];
        var files = new OutputFiles(paths, [".xlsx", ".csv"], []);
        if (Array.Find(paths, File.Exists) is { } existing)
            throw new InputException(existing, "this file exists, and a starter table never replaces one. Choose another name.");
        if (files.IsEmpty)
            StarterTable.Write(terminal.Out);
        files.Write((extension, stream) =>
        {
            if (extension == ".xlsx")
            {
                ProblemWorkbook.Write(stream, StarterTable.Rows());
                return;
            }

            using var writer = new StreamWriter(stream, leaveOpen: true);
            StarterTable.Write(writer);
        });
        foreach (string path in paths)
            terminal.Line($"Wrote {path}. Put your own tasks in it, then run calb solve on it.");
        return ExitCode.Done;
    }
}
