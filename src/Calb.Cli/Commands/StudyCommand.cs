using System.CommandLine;
using System.Diagnostics;
using System.Text;
using Calb.Analysis.Studies;
using Calb.Campaigns;
using Calb.Campaigns.Running;
using Calb.Campaigns.Studies;
using Calb.Cli.Display;
using Calb.Cli.Options;
using Calb.Documents.Studies;

namespace Calb.Cli.Commands;

internal sealed class StudyCommand : CalbCommand
{
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder for study.csv and report.html. It is created if need be.",
        HelpName = "DIR",
        Required = true
    };
    private readonly Option<bool> json = Values.Flag("--json", "Print the findings as one JSON object.");
    private readonly Option<bool> quiet = OutputOptions.QuietFlag();
    private readonly StudyOptions designs;
    private readonly LimitOptions limits;
    private readonly CampaignOptions placements;

    public StudyCommand()
        : base("study", "Repeat the experiments of the C-ALB paper, and test its claims.", "calb study --out study --replicates 5")
    {
        Options.Add(folder);
        designs = new StudyOptions(this);
        limits = new LimitOptions(this, "Stop after this long on each product, and flag it as not proven. Default: 30.");
        placements = new CampaignOptions(this);
        Options.Add(json);
        Options.Add(quiet);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        StudyDesign design = designs.Read(parsed);
        List<StudyPoint> points = design.Points();
        (Placement placement, string home) = (placements.Read(parsed), parsed.GetRequiredValue(folder));
        string[] paths = Prepare(home);
        var files = new OutputFiles(paths, [".csv", ".html"], []);
        var output = new Output(terminal, files, parsed.GetValue(json), parsed.GetValue(quiet));
        var clock = Stopwatch.StartNew();
        RunRequest request = CampaignOptions.Request(parsed, placement, limits.Read(parsed), StudyOptions.OfGrid);
        (List<StudyRow> rows, Ending ending) = StudyRun.IsWanted(placement, home)
            ? StudyRun.Complete(points, home, request, new CampaignView(output))
            : MeasureAtOnce(points, request.Options, terminal, output);
        TimeSpan elapsed = clock.Elapsed;
        int code = CampaignView.CodeOf(ending);
        if (rows.Count == 0)
            return code;

        var study = new Study(design, rows);
        files.Write((extension, stream) =>
        {
            if (extension == ".csv")
                StudyData.WriteCsv(stream, study);
            else
                stream.Write(Encoding.UTF8.GetBytes(StudyReport.Html(study)));
        });
        output.Result(() => StudyData.Json(study, paths, elapsed), () => StudyView.Write(terminal, study, paths[0], paths[1]));
        return code;
    }

    private static (List<StudyRow> Rows, Ending Ending) MeasureAtOnce(List<StudyPoint> points, SolveOptions options, Terminal terminal, Output output)
    {
        using ProgressLine progress = output.Progress();
        List<StudyRow> rows = Study.Measure(points, options, done => progress.Report(done, points.Count), terminal.Cancellation);
        return (rows, rows.Count == 0 ? Ending.Incomplete : Ending.Complete);
    }

    /// <summary>Makes the folder and tries it, so that a long study is not lost for want of a place to put it.</summary>
    private static string[] Prepare(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            File.Create(Path.Combine(folder, $".calb-{Path.GetRandomFileName()}.tmp"), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"--out {folder}", $"this cannot be the study's folder: {error.Message.TrimEnd('.')}. Choose another.");
        }

        return [Path.Combine(folder, "study.csv"), Path.Combine(folder, "report.html")];
    }
}
