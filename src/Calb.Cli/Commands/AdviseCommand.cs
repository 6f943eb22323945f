using System.CommandLine;
using Calb.Analysis.Advising;
using Calb.Analysis.Advising.Changes;
using Calb.Cli.Display;
using Calb.Cli.Options;
using Calb.Documents;
using Calb.Documents.Reports;

namespace Calb.Cli.Commands;

internal sealed class AdviseCommand : CalbCommand
{
    private readonly ValueOption<decimal> factor = Values.Number("--assume-factor", "X",
        "Assume that a task new to a cobot takes it X times the operator's time. Default: the ratio on the tasks that both can do, or else 2.",
            0.01m, Assumptions.LargestFactor);

    private readonly ValueOption<decimal> shortenBy = Values.Number("--shorten-by", "PERCENT",
        "Assume that a task or a wait can lose this much of its time. Default: 20.", 0.1m, 100);
    private readonly ValueOption<decimal> speedUpBy = Values.Number("--speed-up-by", "PERCENT",
        "Rank a cobot whose times are this much shorter. Default: 20.", 0.1m, 100);
    private readonly ValueOption<int> together = Values.Whole("--together", "N", "Try up to this many changes together: 1, 2 or 3. Default: 3.", most: 3);
    private readonly ValueOption<int> top = Values.Whole("--top", "N",
        "Show up to this many single changes, pairs and triples. Default: 5 single changes, and the best of each kind.");
    private readonly Option<string[]> kinds = Values.Many("--kinds", "LIST",
        $"Try only these kinds of change, with commas between them: {string.Join(", ", Change.Words)}.");
    private readonly Option<string[]> apply = Values.Many("--apply", "CODE",
        "Do not search: make the changes of this code from the advice, and give the changed table as convert does.");

    private readonly InputOptions inputs;
    private readonly LimitOptions limits;
    private readonly OutputOptions outputs;
    private readonly RuleOptions rules;

    public AdviseCommand()
        : base("advise", "Find the changes to the product or the station that save the most time.", "calb advise examples/lamp.csv")
    {
        outputs = new OutputOptions(this, ReportOutput.Extensions);
        limits = new LimitOptions(this, "Stop after this long for all the changes together, with the advice so far. Default: 30.");
        foreach (Option option in (Option[])[factor, shortenBy, speedUpBy, kinds, together, top, apply])
            Options.Add(option);
        rules = new RuleOptions(this, withStrain: false);
        inputs = new InputOptions(this, many: false);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string path = inputs.Paths(parsed)[0];
        if (parsed.GetValue(apply) is [_, ..] codes)
            return Apply(parsed, terminal, path, string.Join(',', codes));

        Output output = outputs.Read(parsed, terminal, [path]);
        AdviceOptions options = Read(parsed);
        int? shown = top.In(parsed);
        ProblemFile file = inputs.Read(parsed, output, path, rules, UnappliedRules.AsStation);
        AdviceResult result;
        using (ProgressLine progress = output.Progress())
        {
            options = options with { Progress = terminal.ShowsProgress ? status => progress.Status = status : null };
            result = Advisor.Advise(file.Problem, options, terminal.Cancellation);
        }

        output.Result(() => AdviceJson.Line(result, path, file.Notes, shown), () => AdviceView.Write(terminal, result, InputOptions.NameOf(path), shown));
        output.Notes(result.Notes);
        output.WriteReports([() => AdviceReport.Of(result, path, file, shown)], () => AdviceTable.Rows(result));
        return ExitCode.Of(result.Baseline.Status);
    }

    private AdviceOptions Read(ParseResult parsed)
    {
        var defaults = new AdviceOptions();
        return new AdviceOptions
        {
            Limits = limits.Read(parsed),
            CobotFactor = factor.In(parsed),
            ShortenPercent = shortenBy.In(parsed) ?? defaults.ShortenPercent,
            SpeedUpPercent = speedUpBy.In(parsed) ?? defaults.SpeedUpPercent,
            MostTogether = together.In(parsed) ?? defaults.MostTogether,
            Kinds = parsed.GetValue(kinds) is [_, ..] lists
                ? [.. lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).Select(word => ChangeCode.KindOf(word, kinds.Name))]
                : defaults.Kinds,
        };
    }

    private int Apply(ParseResult parsed, Terminal terminal, string path, string codes)
    {
        Option[] searching = [factor, shortenBy, speedUpBy, kinds, together, top];
        if (Array.Find(searching, option => parsed.GetResult(option) is { Implicit: false }) is { } needless)
            throw new InputException(needless.Name,
                "this does not go with --apply, which prints the changed table and takes every number from the code. Leave it out.");

        Output output = outputs.Read(parsed, terminal, [path], OutputOptions.TableExtensions);
        ProblemFile file = inputs.Read(parsed, output, path, rules);
        List<Change> changes = ChangeCode.Parse(file.Problem, codes);
        output.Table(file.With(Change.Apply(file.Problem, changes)));
        output.Notes(changes.Select(change => $"Applied: {change.Describe(file.Problem)}."));
        return ExitCode.Done;
    }
}
