using System.CommandLine;
using Calb.Analysis.Explaining;
using Calb.Analysis.Tradeoffs;
using Calb.Cli.Display;
using Calb.Cli.Options;
using Calb.Documents;
using Calb.Documents.Reports;

namespace Calb.Cli.Commands;

internal sealed class TradeoffCommand : CalbCommand
{
    private readonly RuleOptions rules;
    private readonly InputOptions inputs;
    private readonly LimitOptions limits;
    private readonly OutputOptions outputs;

    public TradeoffCommand()
        : base("tradeoff", "Show what less strain costs in makespan: the Pareto front.", "calb tradeoff examples/gearbox.csv")
    {
        outputs = new OutputOptions(this, ReportOutput.Extensions);
        limits = new LimitOptions(this, "Stop after this long in all, with the front so far. Default: 30.");
        rules = new RuleOptions(this) { AsksStrain = _ => true };
        inputs = new InputOptions(this, many: false);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string path = inputs.Paths(parsed)[0];
        Output output = outputs.Read(parsed, terminal, [path]);
        SolveOptions options = limits.Read(parsed) with { MaxStrain = rules.MaxStrain(parsed) };
        ProblemFile file = inputs.Read(parsed, output, path, rules, UnappliedRules.AsStation);
        Front front;
        using (ProgressLine progress = output.Progress())
        {
            front = Tradeoff.Solve(file.Problem, options, terminal.Cancellation,
                (points, open) => progress.Status = $"{Text.Count(points, "point")}, {Text.Number(open)} open");
        }

        Findings? none = front.Status == SolveStatus.Infeasible ? Findings.Of(Solver.Solve(file.Problem, options), null, options, terminal.Cancellation) : null;
        output.Result(() => FrontJson.Line(front, path, file.Notes, none?.Conflict), () =>
        {
            FrontView.Write(terminal, front, InputOptions.NameOf(path));
            if (none is not null)
                WhyView.WriteConflict(terminal, none);
        });
        output.Notes(none is null ? front.Notes : []);
        output.WriteReports([() => FrontReport.Of(front, path, file, none)], () => FrontTable.Rows(front));
        return ExitCode.Of(front.Status);
    }
}
