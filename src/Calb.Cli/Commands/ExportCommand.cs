using System.CommandLine;
using System.Text;
using Calb.Cli.Options;
using Calb.Documents;
using Calb.Scheduling.Ilp;

namespace Calb.Cli.Commands;

internal sealed class ExportCommand : CalbCommand
{
    private readonly InputOptions inputs;
    private readonly OutputOptions outputs;
    private readonly RuleOptions rules;

    public ExportCommand()
        : base("export", "Write the paper's integer program for another solver.", "calb export examples/lamp.csv --out model.lp")
    {
        outputs = new OutputOptions(this, ".lp", ".mps");
        (outputs.Out.Required, outputs.Out.Description) = (true, "The .lp or .mps file to write. May repeat.");
        rules = new RuleOptions(this);
        LimitOptions.Tolerate(this);
        inputs = new InputOptions(this, many: false);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string path = inputs.Paths(parsed)[0];
        Output output = outputs.Read(parsed, terminal, [path]);
        return output.ForEach([path], _ => Export(inputs.Read(parsed, output, path, rules, UnappliedRules.AsStation), path, rules.MaxStrain(parsed), output));
    }

    private static int Export(ProblemFile file, string path, decimal? maxStrain, Output output)
    {
        Problem problem = file.Problem;
        if (Solver.Solve(problem, new SolveOptions { MaxStrain = maxStrain, TimeLimit = TimeSpan.Zero }) is { Status: SolveStatus.Infeasible } none)
        {
            output.Terminal.Fail($"{InputOptions.NameOf(path)}: there is no program to write, because no schedule exists. {string.Join(' ', none.Notes)}");
            return ExitCode.NoAnswer;
        }

        using var program = new ProgramFile(problem, maxStrain);
        output.Result(() => Json(program, path, file), () => output.Terminal.Paragraph(
            $"{InputOptions.NameOf(path)}: {Text.Count(program.Variables, "variable")} and {Text.Count(program.Constraints, "constraint")}, "
            + $"for a horizon of {Text.Time(program.Horizon, problem.Unit)} in steps of {Text.Number(program.Step)}. "
            + $"The objective is the makespan{(problem.HasEstimates ? ", on estimated times" : "")}."));
        output.WriteFiles((extension, stream) => stream.Write(Encoding.UTF8.GetBytes(extension == ".lp" ? program.ToLp() : program.ToMps())));
        return ExitCode.Done;
    }

    private static string Json(ProgramFile program, string path, ProblemFile file) => JsonOutput.Line(json =>
    {
        json.WriteString("format", "calb.export/1");
        json.WriteString("file", path);
        json.WriteNumber("variables", program.Variables);
        json.WriteNumber("constraints", program.Constraints);
        json.WriteExact("horizon", program.Horizon);
        json.WriteExact("step", program.Step);
        json.WriteNotes(file.Notes);
    });
}
