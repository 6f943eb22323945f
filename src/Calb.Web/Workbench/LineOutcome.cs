using Calb.Analysis;
using Calb.Documents;
using Calb.Documents.Charts;
using Calb.Documents.Reports;
using Calb.Solving;

namespace Calb.Web;

/// <summary>A scenario solved as a line.</summary>
internal sealed class LineOutcome(ProblemFile file, LineResult result) : Outcome(file)
{
    public override SolveStatus Status => result.Status;

    public override string Goal =>
        result.Line.Goal switch { LineGoal.CycleTime => "cycle time", LineGoal.Stations => "number of stations", _ => "number of cobots" };

    public override decimal? Value => result.Objective;

    public override decimal? Bound => result.LowerBound;

    public override decimal Span => result.CycleTime ?? 0;

    public override int? Stations => result.StationCount;

    public override IEnumerable<(ScheduledTask Line, int? Station)> Placed =>
        result.Stations.SelectMany((station, at) => station.Schedule.Select(line => (line, (int?)(at + 1))));

    protected override Problem Problem => result.Problem;

    public static LineOutcome Solve(Scenario scenario, ProblemFile file, SolveOptions limits, CancellationToken cancellation) =>
        new(file, LineSolver.Solve(LineOf(scenario, file) with { MaxStrain = scenario.OperatorStrain }, limits, cancellation));

    public override string Amount(decimal value) => LineReport.Amount(result, value);

    public override Report Report(string name) => LineReport.Of(result, name, File);

    public override List<Chart> Chart(double width, decimal span) => result.HasPlan ? LineReport.Yamazumi(result, width, span) : [];

    public override string Json(string name) => LineJson.Line(result, name, File.Notes);

    public override IEnumerable<IEnumerable<object?>> ScheduleRows() => LineTable.Rows([("", result)], withFile: false);

    /// <summary>What each cobot buys, up to one for every station of this line.</summary>
    public Report Invest(SolveOptions limits, CancellationToken cancellation) => (result.Line.Figures.Stations ?? result.StationCount) is { } stations
        ? InvestmentReport.Of(Investment.Solve(result.Line with { Figures = new LineFigures(stations) }, limits, cancellation), "", File)
        : throw new InputException(null, "this needs a number of stations. Give one, or a cycle time that can be met.");

    private static LineProblem LineOf(Scenario scenario, ProblemFile file)
    {
        Fields settings = scenario.Settings;
        string find = settings.Words("find") is "stations" or "cobots" ? settings.Words("find")! : "cycleTime";
        static InputException Missing(string label) => new(label, "it is empty. Fill it in above.");
        return LineQuestion.LineOf(file, new LineFigures(
            find == "stations" ? null : settings.Whole("stations", "Stations", 1, ServerOptions.MostStations) ?? throw Missing("Stations"),
            find == "cobots" ? null : settings.Whole("cobots", "Cobots", 0, ServerOptions.MostStations) ?? 0,
            find == "cycleTime" ? null : settings.Number("cycleTime", "Cycle time", least: 0.000000001m) ?? throw Missing("Cycle time")));
    }
}
