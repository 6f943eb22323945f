using System.CommandLine;
using System.Text;
using Calb.Analysis.Explaining;
using Calb.Campaigns;
using Calb.Campaigns.Batches;
using Calb.Campaigns.Results;
using Calb.Campaigns.Running;
using Calb.Campaigns.Scoring;
using Calb.Campaigns.Slurm;
using Calb.Cli.Display;
using Calb.Cli.Options;
using Calb.Documents;
using Calb.Solving;

namespace Calb.Cli.Commands;

internal sealed class BatchCommand : CalbCommand
{
    private readonly Option<string> results = Values.Word("--results", "FILE",
        "The results file, with one JSON line for each instance. If it exists, the run resumes it.");
    private readonly Option<bool> line = Values.Flag("--line", "Balance each file as a line, not as one station.");
    private readonly Option<string> known = Values.Word("--known", "FILE",
        "Compare with a table of known bounds (instance, lower, upper), and flag any contradiction.");
    private readonly Option<string> group = Values.Word("--group", "REGEX", "Sum up by what this finds in each file's name. Default: by folder.");
    private readonly ValueOption<Preference> prefer = Values.PreferenceChoice();
    private readonly ValueOption<Engine> engine = Values.EngineChoice(withIlp: true);

    private readonly LineOptions figures;
    private readonly OutputOptions outputs;
    private readonly LimitOptions limits;
    private readonly CampaignOptions placements;
    private readonly RuleOptions rules;
    private readonly InputOptions inputs;

    public BatchCommand()
        : base("batch", "Solve many stations or lines on all cores or on Slurm, and resume where a run stopped.",
            "calb batch examples/lamp.csv examples/gearbox.csv --results results.jsonl")
    {
        results.Required = true;
        Options.Add(results);
        Options.Add(line);
        figures = new LineOptions(this);
        Options.Add(known);
        Options.Add(group);
        outputs = new OutputOptions(this, ".csv", ".json");
        outputs.Json.Description = "Print each instance's line of the results file, in place of the summary.";
        outputs.Out.Description = "Also write the summary to a .csv or .json file. May repeat.";
        limits = new LimitOptions(this, "Stop after this long on each instance, with the best answer so far. Default: 30.");
        placements = new CampaignOptions(this);
        rules = new RuleOptions(this) { AsksStrain = parsed => prefer.In(parsed) == Preference.LeastStrain };
        Options.Add(prefer);
        Options.Add(engine);
        inputs = new InputOptions(this, many: true);
        (Arguments[0].HelpName, Arguments[0].Description) = ("file-or-folder", "A task table or a benchmark file, or a folder of them at any depth.");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        Placement placement = placements.Read(parsed);
        SolveOptions options = limits.Read(parsed) with
        {
            Engine = engine.In(parsed) ?? Engine.Auto,
            Prefer = prefer.In(parsed) ?? Preference.None,
            MaxStrain = rules.MaxStrain(parsed),
        };
        (string path, LineFigures? given, ReadOptions reading) = (parsed.GetRequiredValue(results), Question(parsed, options), inputs.Options(parsed));
        string[] outs = outputs.Paths(parsed), others = [.. new[] { parsed.GetValue(known), reading.ArcsFile }.OfType<string>()];
        if (((string[])[.. inputs.Paths(parsed), path, .. others, .. outs]).Any(name => name is "" or InputOptions.StandardInput))
            throw new InputException(null,
                "a batch reads and writes named files, so that it can be resumed, and one name is empty or \"-\". Give the file's name.");

        var classifier = new Classifier(parsed.GetValue(group));
        KnownBounds bounds = parsed.GetValue(known) is { } table ? KnownBounds.Read(table) : KnownBounds.None;
        (string real, string home) = (RealPath.Of(path), Path.GetDirectoryName(RealPath.Of(path)) ?? path);
        var found = new InstanceFiles(inputs.Paths(parsed), home,
            [path, real + ResultsFile.AsideExtension, real + JobFolder.Extension, .. others, .. outs.Where(Summary.IsSummary)]);
        Output output = outputs.Read(parsed, terminal, [path, .. others, .. outs.Any(File.Exists) ? found.Files.Select(file => file.Path) : []]);
        output.Notes(found.Notes());
        List<string> failures = [.. found.Failures()];
        failures.ForEach(terminal.Fail);
        if (found.Files.Count == 0)
        {
            throw new InputException(null, $"there is no instance in {Text.List(inputs.Paths(parsed), "or", 4)}. "
                + $"In a folder, files count that end in {InstanceFiles.Endings}. Name any other file itself.");
        }

        var batch = new Batch(Batch.InstancesOf(found.Files, given, bounds), home, reading,
            (instance, file, each, stop) => Solve(instance, rules.Apply(parsed, file), each, stop));
        string[] withoutBearing = [results.Name, known.Name, group.Name];
        RunRequest request = CampaignOptions.Request(parsed, placement, options, withoutBearing);
        using var run = new CampaignRun(batch, path, request, new CampaignView(output));
        run.Complete();
        if (run.IsLeftRunning || placement.Task is not null)
            return CampaignView.CodeOf(run.Conclude());

        var report = new BatchReport(batch, run, bounds, classifier);
        Show(parsed, terminal, run, report);
        int code = CampaignView.CodeOf(run.Conclude());
        if (report.LacksAnswer)
            code = Math.Max(code, ExitCode.NoAnswer);
        if (failures.Count > 0)
            code = Math.Max(code, ExitCode.BadInput);
        output.Files.Write((extension, stream) =>
        {
            if (extension == ".csv")
                CsvOutput.Write(stream, report.Summary.Rows());
            else
                stream.Write(Encoding.UTF8.GetBytes(report.Summary.Json() + "\n"));
        });
        return code;
    }

    /// <summary>The instance's JSON, or null when cancellation cut its solve short.</summary>
    private static string? Solve(BatchInstance instance, ProblemFile file, SolveOptions options, CancellationToken cancellation)
    {
        if (instance.Figures is null)
        {
            Findings findings = Findings.Of(Solver.Solve(file.Problem, options, cancellation), null, options, cancellation);
            bool isWhole = !cancellation.IsCancellationRequested || findings.Result is { Status: SolveStatus.Optimal, PreferenceProven: not false };
            return isWhole ? ResultJson.Line(findings, instance.File.Path, file.AsStation().Notes) : null;
        }

        (LineProblem problem, IReadOnlyList<string> notes) = LineQuestion.Of(file, instance.Figures, maxStrain: options.MaxStrain);
        LineResult result = LineSolver.Solve(problem, options, cancellation);
        return cancellation.IsCancellationRequested && result.Status != SolveStatus.Optimal ? null
            : LineJson.Line(result, instance.File.Path, [.. file.AsLine(options.MaxStrain).Notes, .. notes]);
    }

    /// <summary>The figures that were given for lines, or null for stations.</summary>
    private LineFigures? Question(ParseResult parsed, SolveOptions options)
    {
        LineFigures given = figures.Read(parsed);
        if (!parsed.GetValue(line))
        {
            return given == new LineFigures() ? null
                : throw new InputException(null, "--stations, --cobots and --cycle-time are the figures of a line. Add --line, or leave them out.");
        }

        LineQuestion.Refuse(given);
        string? ofStations = options.Prefer != Preference.None ? "--prefer" : options.Engine == Engine.Ilp ? "--engine ilp" : null;
        return ofStations is null ? given
            : throw new InputException(null, $"{ofStations} is for single stations, so it cannot go with --line. Leave one of them out.");
    }

    private void Show(ParseResult parsed, Terminal terminal, CampaignRun run, BatchReport report)
    {
        Summary summary = report.Summary;
        if (parsed.GetValue(outputs.Json))
        {
            foreach (Finished finished in run.Rows())
                terminal.Out.WriteLine(run.Results.Text(finished.Extent));
            summary.Contradictions.ForEach(contradiction => terminal.Fail($"contradiction: {contradiction}"));
        }
        else if (summary.All.Instances > 0)
        {
            SummaryView.Write(terminal, summary);
        }

        report.Warnings.ForEach(warning => terminal.Note(Warning.Of(warning)));
        if (parsed.GetValue(known) is { } name && summary.All is { Known: 0, Instances: > 0 })
            terminal.Note($"{name} has no row for any of these instances. A row must have the file's name, and the line's figures if it gives any.");
        if (summary.Contradictions.Count > 0 && !parsed.GetValue(line))
            terminal.Note("Each file was solved as one station. If the known bounds are for lines, add --line.");
    }
}
