using System.CommandLine;
using Calb.Analysis.Explaining;
using Calb.Cli.Display;
using Calb.Cli.Options;
using Calb.Documents;
using Calb.Documents.Reports;

namespace Calb.Cli.Commands;

internal sealed class SolveCommand : CalbCommand
{
    private readonly ValueOption<Engine> engine = Values.EngineChoice(withIlp: true);

    private readonly ValueOption<Preference> prefer = Values.PreferenceChoice();

    private readonly ValueOption<decimal> takt = Values.Number("--takt", "TIME",
        "Say whether the makespan can be this or less, in the table's unit, and what forbids it if not.");
    private readonly Option<bool> why = Values.Flag("--why", "List the whole critical chain and every idle gap, in JSON too.");
    private readonly Option<bool> brief = Values.Flag("--brief", "Print only the answer, without the chart and the task lists.");
    private readonly RuleOptions rules;
    private readonly SheetOptions shown;
    private readonly InputOptions inputs;
    private readonly LimitOptions limits;
    private readonly OutputOptions outputs;

    public SolveCommand()
        : base("solve", "Find the shortest schedule for one station.", "calb solve examples/lamp.csv --out plan.html")
    {
        outputs = new OutputOptions(this, ReportOutput.Extensions);
        shown = new SheetOptions(this);
        limits = new LimitOptions(this);
        rules = new RuleOptions(this) { AsksStrain = parsed => prefer.In(parsed) == Preference.LeastStrain };
        takt.Aliases.Add("--cycle-time");
        foreach (Option option in (Option[])[prefer, takt, why, brief, engine])
            Options.Add(option);
        inputs = new InputOptions(this, many: true);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string[] paths = inputs.Paths(parsed);
        Output output = outputs.Read(parsed, terminal, paths);
        SolveOptions options = limits.Read(parsed) with
        {
            Engine = engine.In(parsed) ?? Engine.Auto,
            Prefer = prefer.In(parsed) ?? Preference.None,
            MaxStrain = rules.MaxStrain(parsed),
        };
        List<(string, Problem, IReadOnlyList<ScheduledTask>)> schedules = [];
        List<Func<Report>> reports = [];
        int code = output.ForEach(paths, reports.NotingRefusals(path =>
        {
            ProblemFile file = shown.Apply(parsed, inputs.Read(parsed, output, path, rules, UnappliedRules.AsStation));
            Findings findings;
            using (ProgressLine progress = output.Progress())
            {
                SolveResult solved = Solver.Solve(file.Problem, options with { Progress = progress }, terminal.Cancellation);
                findings = Findings.Of(solved, takt.In(parsed), options, terminal.Cancellation) with { InFull = parsed.GetValue(why) };
            }

            SolveResult result = findings.Result;
            output.Result(() => ResultJson.Line(findings, path, file.Notes),
                () => ResultView.Write(terminal, findings, InputOptions.NameOf(path), parsed.GetValue(brief)));
            output.Notes(findings.Conflict is not null && result.Status == SolveStatus.Infeasible ? [] : result.Notes);
            schedules.Add((path, result.Problem, result.Schedule));
            reports.Add(() => StationReport.Of(findings, path, file));
            return findings.Takt is not null && findings.IsTaktMet != true ? ExitCode.NoAnswer : ExitCode.Of(result.Status);
        }));
        output.WriteReports(reports, () => ScheduleTable.Rows(paths.Length > 1 ? "file" : null, schedules));
        return code;
    }
}
