using System.CommandLine;
using Calb.Cli.Options;

namespace Calb.Cli.Commands;

internal sealed class ConvertCommand : CalbCommand
{
    private readonly InputOptions inputs;
    private readonly OutputOptions outputs;

    public ConvertCommand()
        : base("convert", "Write any input as the clean table or as JSON.", "calb convert examples/lamp.csv --out lamp.json")
    {
        outputs = OutputOptions.ForTable(this);
        LimitOptions.Tolerate(this);
        inputs = new InputOptions(this, many: false);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string path = inputs.Paths(parsed)[0];
        Output output = outputs.Read(parsed, terminal, [path]);
        output.Table(inputs.Read(parsed, output, path));
        return ExitCode.Done;
    }
}
