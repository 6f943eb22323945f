using static Calb.Model.Text;

namespace Calb.Checking;

/// <summary>Verifies a line from anywhere. It knows only the model, shares no code with the engines, and hands each station to the station checker.</summary>
internal sealed class LineCheck
{
    private readonly LineProblem line;
    private readonly Problem problem;
    private readonly List<Violation> violations = [];

    /// <summary>Each task's station from 1, or 0.</summary>
    private readonly int[] stationOf;

    private LineCheck(LineProblem line) => (this.line, problem, stationOf) = (line, line.Problem, new int[line.Problem.Tasks.Count]);

    /// <summary>Lists every rule that the stations break. Each of the line's figures that is given is a limit.</summary>
    public static IReadOnlyList<Violation> Check(LineProblem line, IReadOnlyList<LineStation> stations)
    {
        var check = new LineCheck(line);
        for (int at = 0; at < stations.Count; at++)
            check.CheckStation(at + 1, stations[at]);
        for (int task = 0; task < check.stationOf.Length; task++)
            check.CheckPlace(task);
        if (stations.Count > line.Figures.Stations)
            check.Add("station-count", $"The line has {Count(stations.Count, "station")}, and the limit is {Number(line.Figures.Stations.Value)}.");
        if (stations.Count(station => station.HasCobot) is var cobots && cobots > line.Figures.Cobots)
            check.Add("cobot-count", $"The line has {Count(cobots, "cobot")}, and the limit is {Number(line.Figures.Cobots.Value)}.");
        return check.violations;
    }

    /// <summary>Some of the tasks as a station of their own, without their links to the others.</summary>
    public static Problem Part(Problem problem, IEnumerable<AssemblyTask> tasks)
    {
        AssemblyTask[] own = [.. tasks];
        HashSet<string> ids = [.. own.Select(task => task.Id)];
        return problem.With(own.Select(task =>
            task with { Predecessors = [.. task.Predecessors.Where(ids.Contains)], SameAs = [.. task.SameAs.Where(ids.Contains)] }));
    }

    private void Add(string rule, string message, params IReadOnlyList<string> tasks) => violations.Add(new Violation(rule, message, tasks));

    private void CheckStation(int number, LineStation station)
    {
        List<ScheduledTask> own = [];
        foreach (ScheduledTask item in station.Schedule)
        {
            int task = problem.IndexOfTask(item.Task);
            if (task < 0 || stationOf[task] > 0)
            {
                Add(task < 0 ? "unknown-task" : "repeated-task", task < 0 ? $"{Quote(item.Task)} is not a task of the table."
                    : $"Task {Quote(item.Task)} is scheduled more than once.", item.Task);
                continue;
            }

            stationOf[task] = number;
            own.Add(item);
            if (!station.HasCobot && item.Resources.Contains(Resource.Cobot.Name))
                Add("cobot", $"Task {Quote(item.Task)} takes a cobot, and station {Number(number)} has none.", item.Task);
            decimal wait = problem.Tasks[task].Wait;
            if (item.End + wait > line.Figures.CycleTime)
            {
                Add("cycle-time", $"Station {Number(number)}: "
                    + $"{(wait > 0 ? "the wait after task" : "task")} {Quote(item.Task)} ends at {Number(item.End + wait)}, "
                    + $"after the cycle time of {Number(line.Figures.CycleTime.Value)}.", item.Task);
            }
        }

        foreach (Violation broken in own.Count == 0 ? [] : Checker.Check(Part(problem, own.Select(problem.TaskOf)), own, line.MaxStrain))
            Add(broken.Rule, $"Station {Number(number)}: {broken.Message}", broken.Tasks);
    }

    private void CheckPlace(int at)
    {
        (AssemblyTask task, StationRules rules, int station) = (problem.Tasks[at], line.Rules[at], stationOf[at]);
        if (station == 0)
        {
            Add("missing-task", $"Task {Quote(task.Id)} is not scheduled.", task.Id);
            return;
        }

        string here = $"Task {Quote(task.Id)} is at station {Number(station)}";
        string Id(int other) => problem.Tasks[other].Id;
        bool IsElsewhere(int other) => stationOf[other] > 0 && stationOf[other] != station;
        foreach (int before in task.Predecessors.Distinct().Select(problem.IndexOfTask).Where(before => stationOf[before] > station))
            Add("precedence", $"{here}, before its predecessor {Quote(Id(before))} at station {Number(stationOf[before])}.", Id(before), task.Id);
        if (rules.Allowed.Count > 0 && !rules.Allowed.Contains(station))
            Add("stations", $"{here}, and is allowed only at {List(rules.Allowed.Select(allowed => Number(allowed)), "or")}.", task.Id);
        foreach (int other in task.SameAs.Select(problem.IndexOfTask).Where(IsElsewhere))
            Add("same_as", $"{here}, and must be done by the same resources as {Quote(Id(other))} at station {Number(stationOf[other])}.", task.Id, Id(other));
        foreach (int other in rules.With.Where(other => IsElsewhere(other) && !(other < at && line.Rules[other].With.Contains(at))))
            Add("with", $"{here}, and must share a station with {Quote(Id(other))} at station {Number(stationOf[other])}.", task.Id, Id(other));
        foreach (int other in rules.NotWith.Where(other => stationOf[other] == station && !(other < at && line.Rules[other].NotWith.Contains(at))))
            Add("not_with", $"{here}, and must not share it with {Quote(Id(other))}.", task.Id, Id(other));
    }
}
