using System.CommandLine;
using Calb.Analysis.Comparing;
using Calb.Cli.Display;
using Calb.Cli.Options;
using Calb.Documents;
using Calb.Documents.Reports;

namespace Calb.Cli.Commands;

internal sealed class CompareCommand : CalbCommand
{
    private readonly InputOptions inputs;
    private readonly LimitOptions limits;
    private readonly OutputOptions outputs;
    private readonly RuleOptions rules;

    public CompareCommand()
        : base("compare", "Set C-ALB beside manual work, the fastest resource, traditional balancing and today's allocation.", "calb compare examples/lamp.csv")
    {
        outputs = new OutputOptions(this, ReportOutput.Extensions);
        limits = new LimitOptions(this, "Stop after this long for all the methods together, with the best plans so far. Default: 30.");
        rules = new RuleOptions(this, withStrain: false);
        inputs = new InputOptions(this, many: false);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string path = inputs.Paths(parsed)[0];
        Output output = outputs.Read(parsed, terminal, [path]);
        ProblemFile file = inputs.Read(parsed, output, path, rules, UnappliedRules.AsStation);
        Comparison comparison;
        using (ProgressLine progress = output.Progress())
            comparison = Comparer.Compare(file.Problem, limits.Read(parsed), method => progress.Status = $"planning: {method.Title()}", terminal.Cancellation);
        output.Result(() => ComparisonJson.Line(comparison, path, file.Notes), () => ComparisonView.Write(terminal, comparison, InputOptions.NameOf(path)));
        output.WriteReports([() => ComparisonReport.Of(comparison, path, file)],
            () => ScheduleTable.Rows("method", [.. comparison.Plans.Select(plan => (plan.Method.Word(), plan.Result.Problem, plan.Result.Schedule))]));
        return ExitCode.Of(comparison.Calb.Status);
    }
}
