using System.CommandLine;
using Calb.Cli.Display;
using Calb.Cli.Options;
using Calb.Documents;

namespace Calb.Cli.Commands;

internal sealed class CheckCommand : CalbCommand
{
    private const int MostShown = 100;

    private readonly Argument<string> plan = new("schedule")
    {
        Description = "A result of calb solve or line, or a table of task, resources and start; - for standard input.",
    };

    private readonly RuleOptions rules;
    private readonly LineOptions figures;
    private readonly InputOptions inputs;
    private readonly OutputOptions outputs;

    public CheckCommand()
        : base("check", "Verify a schedule from anywhere against a table.", "calb check examples/lamp.csv examples/plans/lamp.csv")
    {
        outputs = new OutputOptions(this, ".json");
        rules = new RuleOptions(this);
        figures = new LineOptions(this);
        LimitOptions.Tolerate(this);
        inputs = new InputOptions(this, many: false);
        Arguments.Add(plan);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        (string path, string planPath) = (inputs.Paths(parsed)[0], parsed.GetRequiredValue(plan));
        if (path == InputOptions.StandardInput && planPath == path)
            throw new InputException(null, "the table and the schedule cannot both come from standard input. Name a file for one of them.");
        Output output = outputs.Read(parsed, terminal, [path, planPath]);
        ProblemFile file = inputs.Read(parsed, output, path, rules);
        string name = InputOptions.NameOf(planPath);
        ScheduleFile schedule = ScheduleReader.Read(file.Problem, InputOptions.Bytes(terminal, planPath), name, inputs.Options(parsed));
        var check = PlanCheck.Of(file, schedule, figures.Read(parsed), rules.MaxStrain(parsed));
        output.Notes(check.Notes);
        output.Result(() => CheckJson.Line(check, path, file.Notes), () => Show(terminal, name, check));
        output.WriteFiles();
        return check.Violations.Count == 0 ? ExitCode.Done : ExitCode.NoAnswer;
    }

    private static void Show(Terminal terminal, string name, PlanCheck check)
    {
        (Problem problem, ScheduleFile plan, IReadOnlyList<Violation> violations) = check;
        if (check.Length is { } length)
        {
            string measure = plan.Stations is { } stations
                ? $"{Text.Count(stations.Count, "station")}, {Text.Count(stations.Count(station => station.HasCobot), "cobot")} and cycle time"
                : "makespan";
            terminal.Line($"{name}: valid, with {measure} {Text.Time(length, problem.Unit)}{(problem.HasEstimates ? ", on estimated times" : "")}", Style.Good);
            if (plan.Stations is not null)
                return;
            terminal.Line();
            GanttView.Write(terminal, problem, [.. plan.Schedule.OrderBy(line => line.Start)], length);
            return;
        }

        terminal.Line($"{name}: not valid, {Text.Count(violations.Count, "violation")}", Style.Warning);
        var table = new TextTable("ll");
        foreach (Violation violation in violations.Take(MostShown))
            table.Add(violation.Rule, violation.Message);
        table.Write(terminal);
        if (violations.Count > MostShown)
            terminal.Line($"  and {Text.Number(violations.Count - MostShown)} more: --json lists them all", Style.Faint);
        if (violations.Any(violation => violation.Rule == "duration"))
            terminal.Paragraph("After a change of start or resources, empty the task's end: it then follows from the table.");
    }
}
