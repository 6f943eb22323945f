using Calb.Analysis.Explaining;
using Calb.Documents;
using Calb.Documents.Charts;
using Calb.Documents.Reports;

namespace Calb.Web;

/// <summary>A scenario solved as one station.</summary>
internal sealed class StationOutcome(ProblemFile file, Findings findings) : Outcome(file)
{
    private readonly SolveResult result = findings.Result;

    public override SolveStatus Status => result.Status;

    public override string Goal => "makespan";

    public override decimal? Value => result.Makespan;

    public override decimal? Bound => result.LowerBound;

    public override decimal Span => result.Makespan ?? 0;

    public override bool IsSettled => base.IsSettled && result.PreferenceProven != false;

    public override IEnumerable<(ScheduledTask Line, int? Station)> Placed => result.Schedule.Select(line => (line, (int?)null));

    public static StationOutcome Solve(Scenario scenario, ProblemFile file, SolveOptions limits, CancellationToken cancellation)
    {
        SolveOptions options = limits with
        {
            Prefer = Enum.GetValues<Preference>().FirstOrDefault(preference => ResultText.Word(preference) == scenario.Settings.Words("prefer")),
            MaxStrain = scenario.Settings.Number("maxStrain", "Strain limit"),
        };
        return new StationOutcome(file, Findings.Of(Solver.Solve(file.Problem, options, cancellation), null, options, cancellation));
    }

    public override Report Report(string name) => StationReport.Of(findings, name, File);

    public override List<Chart> Chart(double width, decimal span) => result.Makespan is null ? [] : StationReport.Gantt(result, width, span).Draw();

    public override string Json(string name) => ResultJson.Line(findings, name, File.Notes);

    public override IEnumerable<IEnumerable<object?>> ScheduleRows() => ScheduleTable.Rows(null, [("", result.Problem, result.Schedule)]);
}
