using System.CommandLine;
using Calb.Cli.Display;
using Calb.Cli.Options;
using Calb.Documents;

namespace Calb.Cli.Commands;

internal sealed class InspectCommand : CalbCommand
{
    private readonly InputOptions inputs;
    private readonly OutputOptions outputs;

    public InspectCommand()
        : base("inspect", "Show what is read from a table, without solving it.", "calb inspect examples/lamp.csv")
    {
        outputs = new OutputOptions(this, ".json");
        LimitOptions.Tolerate(this);
        inputs = new InputOptions(this, many: true);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string[] paths = inputs.Paths(parsed);
        Output output = outputs.Read(parsed, terminal, paths);
        int code = output.ForEach(paths, path =>
        {
            ProblemFile file = inputs.Read(parsed, terminal, path);
            output.Result(() => InspectionJson.Line(file, path), () => InspectionView.Write(terminal, file, InputOptions.NameOf(path)));
            output.Notes(file.Notes, paths.Length > 1 ? InputOptions.NameOf(path) : null);
            return ExitCode.Done;
        });
        output.WriteFiles();
        return code;
    }
}
