using Calb.Analysis.Explaining;
using Calb.Checking;
using Calb.Documents.Charts;

namespace Calb.Documents.Reports;

/// <summary>The report of <c>calb line</c>.</summary>
internal static class LineReport
{
    private const string Kind = "Line plan";

    public static Report Of(LineResult result, string subject, ProblemFile file)
    {
        Problem problem = result.Problem;
        var report = new Report(subject, Kind, AnswerOf(result)) { Notes = [.. file.Notes, .. result.Notes], Sheets = () => [Parts.Tasks(file)] };
        if (!result.HasPlan)
            return report;
        List<Section> sections = [new Section("plan", "Balance", width => Balance(result, width)), new Section("plan", "Stations", _ => [Stations(result)])];
        var work = new StandardWork(problem, file.Shown);
        sections.AddRange(Parts.Categories(problem, result.Schedule).Select(Parts.InPlan));
        if (result.Today is { } today)
            sections.Add(new Section("plan", "The line today", width => Today(result, today, width)));
        return report with
        {
            Sections =
            [
                .. sections,
                new Section("gantt", "Each station's schedule", width => Gantts(result, width)),
                Parts.Precedence(problem, result.Schedule, () => new HashSet<string>()),
                new Section("indices", "Indices", _ => [Measured(result)]),
                new Section("sheets", "Standard work sheets", _ => WorkSheets(result, work)),
            ],
            Sheets = () => [Stations(result), Listing.Of("Schedule", LineTable.Rows([("", result)], withFile: false)),
                work.Together(WorkSheets(result, work)), .. Parts.Categories(problem, result.Schedule), Measured(result), Parts.Tasks(file)],
        };
    }

    public static List<Chart> Yamazumi(LineResult result, double width, decimal span = 0) =>
        new YamazumiChart(result.Problem, [.. result.Stations.Select(station => (station.HasCobot, station.Schedule))], result.CycleTime ?? 0)
        {
            Width = width,
            Span = span,
            Takt = result.Line.Figures.CycleTime,
            LimitName = result.Line.Figures.CycleTime is null ? "cycle time" : "takt",
            Pinned = result.Problem.Tasks.Where((_, at) => result.Line.Rules[at].Allowed.Count == 1).Select(task => task.Id).ToHashSet(),
        }.Draw();

    /// <summary>A value of what a line minimises, with its unit or its noun.</summary>
    public static string Amount(LineResult result, decimal value) =>
        result.Line.Goal == LineGoal.CycleTime ? Text.Time(value, result.Problem.Unit)
            : Text.Count((long)value, result.Line.Goal == LineGoal.Stations ? "station" : "cobot");

    private static Answer AnswerOf(LineResult result)
    {
        string? unit = result.Problem.Unit;
        string bound = $"bound {Amount(result, result.LowerBound ?? 0)}";

        // The status already says that a search was cut short.
        string[] remarks = [.. LineWords.Remarks(result).Skip(result.Status is SolveStatus.Feasible or SolveStatus.Unknown ? 1 : 0)];
        if (result is not { Objective: { } objective, Measures: { } measures })
        {
            return result.Status == SolveStatus.Infeasible
                ? new Answer("No such line exists", Standing.None, "Proven impossible") { Remarks = remarks }
                : new Answer("No line was found in time", Standing.None, Text.Capital(bound)) { Remarks = remarks };
        }

        string stations = Text.Count(result.Stations.Count, "station"), cobots = Text.Count(result.CobotCount ?? 0, "cobot");
        string cycle = Text.Time(result.CycleTime ?? 0, unit);
        (string headline, string given) = result.Line.Goal switch
        {
            LineGoal.CycleTime => ($"Cycle time {cycle}", $"With {stations} and {cobots}."),
            LineGoal.Stations => (stations, $"For a cycle time of {cycle}, with {cobots}."),
            _ => (cobots, $"For a cycle time of {cycle} on {stations}."),
        };
        string bottleneck = measures.Bottlenecks.Count == 1 ? $"The bottleneck is station {Text.Number(measures.Bottlenecks[0])}"
            : measures.Bottlenecks.Count == result.Stations.Count ? "All stations are equally long"
            : $"The bottlenecks are stations {Text.List(measures.Bottlenecks.Select(station => Text.Number(station)), most: 6)}";
        string gap = result.Line.Goal == LineGoal.CycleTime ? $", gap {Text.Percent(SolveProgress.GapOf(objective, result.LowerBound) ?? 0)}" : "";
        return new Answer(headline, Parts.StandingOf(result.Status),
            result.Status == SolveStatus.Optimal ? "Proven optimal" : $"{(result.Interrupted ? "Stopped, not" : "Not")} proven: {bound}{gap}")
        {
            Remarks = [$"{given} {bottleneck}, at {Text.Time(measures.BottleneckTime, unit)}.", .. remarks, .. Parts.Estimates(result.Problem)],
            Stated = [new("Cycle time", result.CycleTime, unit), new("Stations", result.StationCount),
                new("Cobots", result.CobotCount), new("Bound", result.LowerBound)],
            Figures =
            [
                new(unit is null ? "Output, if times are seconds" : "Output", Rounded(measures.OutputPerHour), "an hour"),
                new("Line efficiency", measures.Efficiency),
                .. measures.CobotUse is null ? [] : new[] { new Figure("Cobots busy", measures.CobotUse) },
                new("Smoothness", Rounded(measures.Smoothness), unit),
                new("Tasks", result.Problem.Tasks.Count),
            ],
        };
    }

    /// <summary>A figure that is not exact, to one decimal, or to three when it is small.</summary>
    public static decimal? Rounded(double? value) =>
        value is { } number ? Text.Trim(Math.Round((decimal)number, number < 1 ? 3 : 1, MidpointRounding.AwayFromZero)) : null;

    private static IEnumerable<Block> Balance(LineResult result, double width) =>
    [
        new Drawing(Yamazumi(result, width)),
        new Prose("Time runs upwards from the start of the cycle. The number under each stack is its load.", Faint: true),
    ];

    private static IEnumerable<Block> Today(LineResult result, TodayLine today, double width)
    {
        yield return new Prose(LineWords.Today(today, result.Problem.Unit));
        yield return new Drawing(new YamazumiChart(result.Problem, [.. today.Stations.Select(station => (station.HasCobot, station.Schedule))], today.CycleTime)
        {
            Width = width,
            Takt = result.CycleTime,
            LimitName = "new cycle time",
        }.Draw());
    }

    private static Listing Stations(LineResult result)
    {
        string? unit = result.Problem.Unit;
        return new Listing("Stations", ["station", "operator".In(unit), "cobot".In(unit), "done at".In(unit), "operator busy", "tasks"],
            [.. result.Stations.Select((station, at) => new object?[]
            {
                at + 1, station.OperatorLoad, station.HasCobot ? station.CobotLoad : null, station.Makespan(result.Problem),
                Measures.Ratio(station.OperatorLoad, result.CycleTime), string.Join(", ", station.Schedule.Select(line => line.Task)),
            })]);
    }

    private static Listing Measured(LineResult result)
    {
        LineMeasures measures = result.Measures!;
        Listing indices = Parts.IndicesTable(Indices.Of(result.Problem));
        return indices with
        {
            Rows =
            [
                ["Line efficiency", null, measures.Efficiency ?? (object)"n/a", "The share of the operators' time that is work."],
                ["Smoothness", null, Rounded(measures.Smoothness),
                    "The root of the summed squares by which stations fall short of the bottleneck. It is a time, and 0 is a perfect balance."],
                .. indices.Rows.Take(2),
            ],
        };
    }

    /// <summary>A station without a cobot only does one task after another, which the yamazumi chart and its sheet show.</summary>
    private static IEnumerable<Block> Gantts(LineResult result, double width)
    {
        int[] shared = [.. Enumerable.Range(0, result.Stations.Count)
            .Where(at => result.Stations[at].HasCobot || result.Stations[at].Schedule.Any(line => result.Problem.TaskOf(line).Wait > 0))];
        if (shared.Length < result.Stations.Count)
            yield return new Prose(
                $"At {(shared.Length == 0 ? "every station" : "the stations that are not shown")}, the operator does one task after another.", Faint: true);
        foreach (int at in shared)
        {
            IReadOnlyList<ScheduledTask> schedule = result.Stations[at].Schedule;
            Problem part = LineCheck.Part(result.Problem, schedule.Select(result.Problem.TaskOf));
            HashSet<string> critical = schedule.Count == 0 ? [] : [.. new Explanation(part, schedule).Chain.Select(link => link.Line.Task)];
            var chart = new GanttChart(result.Problem, schedule) { Width = width, Span = result.CycleTime ?? 0, Critical = critical };
            yield return new Drawing(chart.Rows(), $"Station {Text.Number(at + 1)}");
            if (at == shared[^1])
                yield return new Drawing([new GanttChart(result.Problem,
                    [.. shared.SelectMany(other => result.Stations[other].Schedule)]) { Width = width, Critical = critical }.Key()]);
        }
    }

    private static IEnumerable<WorkSheet> WorkSheets(LineResult result, StandardWork work) =>
        result.Stations.SelectMany((station, at) => result.Problem.Resources.Take(station.HasCobot ? 2 : 1)
        .Select(resource =>
        work.Of($"Station {Text.Number(at + 1)}, {resource.Name}", station.Schedule, resource.Name, result.CycleTime ?? 0, [])));
}
