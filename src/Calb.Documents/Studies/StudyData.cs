using Calb.Analysis.Generating;
using Calb.Analysis.Studies;

namespace Calb.Documents.Studies;

/// <summary>A study's raw rows as CSV, and its findings as JSON. No row holds a clock time, so the same design gives the same bytes.</summary>
internal static class StudyData
{
    public const string Format = "calb.study/1", FindingsFormat = "calb.findings/1";

    private static readonly (string Header, Func<StudyRow, object?> Value)[] Columns =
    [
        ("part", row => Word(row.Point.Part)),
        ("case", row => row.Point.Recipe is null ? CaseStudy.Name(row.Point.Replicate) : null),
        ("tasks", row => row.Tasks),
        ("target_parallelism", row => row.Point.Recipe?.Parallelism),
        ("target_time_ratio", row => row.Point.Recipe?.TimeRatio),
        ("replicate", row => row.Point.Recipe is null ? null : row.Point.Replicate),
        ("seed", row => row.Point.Recipe?.Seed),
        ("parallelism", row => Rounded(row.Parallelism)),
        ("time_ratio", row => Rounded(row.TimeRatio)),
        ("proven", row => row.IsProven ? "yes" : "no"),
        .. Plan("", row => row.Calb),
        ("manual_makespan", row => row.ManualTime),
        ("fastest_makespan", row => row.Fastest?.Makespan),
        .. Plan("traditional_", row => row.Traditional),
        ("traditional_cycle_time", row => row.CycleTime),
        ("resources", row => row.Point.Recipe?.Resources ?? 2),
        ("cobot_times", row => row.Point.Recipe is { } recipe ? Word(recipe.CobotTimes) : null),
        ("min_time", row => row.Point.Recipe?.MinTime),
        ("max_time", row => row.Point.Recipe?.MaxTime),
        ("cobot_cannot", row => row.Point.Recipe?.CobotCannot),
        ("format", _ => Format),
    ];

    public static string Word(StudyPart part) => part switch
    {
        StudyPart.Comparison => "comparison",
        StudyPart.Parallelism => "parallelism",
        StudyPart.TimeRatio => "time-ratio",
        StudyPart.Surface => "surface",
        _ => "case-study",
    };

    public static string Word(CobotTimes times) => times == CobotTimes.Scaled ? "scaled" : "independent";

    public static void WriteCsv(Stream stream, Study study) =>
        CsvOutput.Write(stream,
            study.Rows.Select(row => Columns.Select(column => column.Value(row))).Prepend(Columns.Select(column => (object?)column.Header)));

    /// <param name="study">The study.</param>
    /// <param name="files">What was written.</param>
    /// <param name="elapsed">The wall time for solving it.</param>
    public static string Json(Study study, IEnumerable<string> files, TimeSpan elapsed) => JsonOutput.Line(json =>
    {
        json.WriteString("format", FindingsFormat);
        json.WriteNumber("planned", study.Planned);
        json.WriteNumber("solved", study.Rows.Count);
        json.WriteNumber("proven", study.Proven);
        json.WriteRounded("solveSeconds", elapsed.TotalSeconds, 3);
        json.WriteStrings("files", files);
        json.WriteObjects("claims", Claim.Of(study), claim =>
        {
            json.WriteString("id", claim.Id);
            json.WriteString("claim", claim.Statement);
            json.WriteString("test", claim.Test);
            json.WriteString("verdict", claim.VerdictText);
            json.WriteString("measured", claim.Measured);
        });
    });

    /// <summary>The command that runs the design again.</summary>
    public static string Command(StudyDesign design)
    {
        StudyDesign usual = new();
        static string? List(IEnumerable<decimal>? values) => values is null ? null : string.Join(',', values.Select(Text.Number));
        (string Option, Func<StudyDesign, string?> Value)[] options =
        [
            ("--parts", d => string.Join(',', d.Parts.Distinct().Order().Select(Word))),
            ("--seed", d => Text.Number(d.Common.Seed)),
            ("--replicates", d => Text.Number(d.Replicates)),
            ("--tasks", d => List(d.Tasks?.Select(tasks => (decimal)tasks))),
            ("--parallelism", d => List(d.Parallelism)),
            ("--time-ratio", d => List(d.TimeRatio)),
            ("--fixed-parallelism", d => List(d.FixedParallelism)),
            ("--fixed-time-ratio", d => d.FixedTimeRatio is { } ratio ? Text.Number(ratio) : null),
            ("--resources", d => Text.Number(d.Common.Resources)),
            ("--cobot-times", d => Word(d.Common.CobotTimes)),
            ("--min-time", d => Text.Number(d.Common.MinTime)),
            ("--max-time", d => Text.Number(d.Common.MaxTime)),
            ("--cobot-cannot", d => Text.Number(d.Common.CobotCannot)),
        ];
        return "calb study --out study" + string.Concat(options.Where(option => option.Value(design) != option.Value(usual))
            .Select(option => $" {option.Option} {option.Value(design)}"));
    }

    private static decimal Rounded(double index) => Math.Round((decimal)index, 6, MidpointRounding.AwayFromZero);

    private static (string, Func<StudyRow, object?>)[] Plan(string prefix, Func<StudyRow, PlanFigures?> plan) =>
    [
        (prefix + "status", row => plan(row) is { } outcome ? JsonOutput.Word(outcome.Status) : null),
        (prefix + "makespan", row => plan(row)?.Makespan),
        (prefix + "lower_bound", row => plan(row)?.LowerBound),
        (prefix + "collaboration_time", row => plan(row)?.SharedTime),
        (prefix + "makespan_index", row => plan(row) is { Makespan: not null } outcome ? Rounded(outcome.MakespanIndex) : null),
        (prefix + "collaboration_index", row => plan(row) is { Makespan: not null } outcome ? Rounded(outcome.CollaborationIndex) : null),
    ];
}
