using System.CommandLine;
using Calb.Analysis;
using Calb.Cli.Display;
using Calb.Cli.Options;
using Calb.Documents;
using Calb.Documents.Reports;
using Calb.Solving;

namespace Calb.Cli.Commands;

internal sealed class LineCommand : CalbCommand
{
    private readonly Option<bool> investment = Values.Flag("--investment",
        "Show the cycle time and output for 0, 1, 2... cobots, up to --cobots or one at each station.");
    private readonly Option<bool> brief = Values.Flag("--brief", "Print only the answer, without the charts and the task lists.");
    private readonly ValueOption<Engine> engine = Values.EngineChoice(withIlp: false);
    private readonly LineOptions figures;
    private readonly RuleOptions rules;
    private readonly SheetOptions shown;
    private readonly InputOptions inputs;
    private readonly LimitOptions limits;
    private readonly OutputOptions outputs;

    public LineCommand()
        : base("line", "Balance a whole line: give two of stations, cobots and cycle time, and get the least of the third.",
            "calb line examples/gearbox-line.csv --stations 4 --cobots 2")
    {
        figures = new LineOptions(this);
        Options.Add(investment);
        Options.Add(brief);
        outputs = new OutputOptions(this, ReportOutput.Extensions);
        shown = new SheetOptions(this);
        limits = new LimitOptions(this);
        rules = new RuleOptions(this);
        Options.Add(engine);
        inputs = new InputOptions(this, many: true);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string[] paths = inputs.Paths(parsed);
        (LineFigures given, bool invests) = (figures.Read(parsed), parsed.GetValue(investment));
        LineQuestion.Refuse(given, invests);
        Output output = outputs.Read(parsed, terminal, paths);
        SolveOptions options = limits.Read(parsed) with { Engine = engine.In(parsed) ?? Engine.Auto };
        decimal? maxStrain = rules.MaxStrain(parsed);
        List<(string File, LineResult Result)> lines = [];
        List<(string File, IReadOnlyList<InvestmentStep> Steps)> tables = [];
        List<Func<Report>> reports = [];
        int code = output.ForEach(paths, reports.NotingRefusals(path =>
        {
            ProblemFile file = shown.Apply(parsed, inputs.Read(parsed, output, path, rules, read => read.AsLine(maxStrain)));
            (LineProblem line, IReadOnlyList<string> notes) = LineQuestion.Of(file, given, invests, maxStrain);
            output.Notes(notes, paths.Length > 1 ? path : null);
            IReadOnlyList<InvestmentStep>? steps = null;
            LineResult result;
            using (ProgressLine progress = output.Progress(LineWords.Goal(line.Goal)))
            {
                steps = invests ? Investment.Solve(line, options with { Progress = progress }, terminal.Cancellation) : null;
                result = steps?[^1].Result ?? LineSolver.Solve(line, options with { Progress = progress }, terminal.Cancellation);
            }

            output.Result(() => LineJson.Line(result, path, [.. file.Notes, .. notes], steps), () =>
            {
                if (steps is null)
                    LineView.Write(terminal, result, InputOptions.NameOf(path), parsed.GetValue(brief));
                else
                    InvestmentView.Write(terminal, steps, InputOptions.NameOf(path));
            });
            output.Notes(result.Notes);
            lines.Add((path, result));
            tables.Add((path, steps ?? []));
            reports.Add(() => (steps is null ? LineReport.Of(result, path, file) : InvestmentReport.Of(steps, path, file)).With(notes));
            return ExitCode.Of(result.Status);
        }));
        output.WriteReports(reports, () => invests ? LineTable.InvestmentRows(tables, paths.Length > 1) : LineTable.Rows(lines, paths.Length > 1));
        return code;
    }
}
