using static Calb.Model.Text;

namespace Calb.Balancing;

/// <summary>Names the task, the rule or the bound that rules a line out.</summary>
internal sealed class Obstacles(LineInstance line)
{
    private readonly Target limits = line.TargetFor(line.LoosestValue);
    private readonly LineFigures figures = line.Problem.Figures;

    /// <summary>A reason that needs no search, or null.</summary>
    public string? Plain() => InTasks() ?? (line.HasPlacementRules ? InRules() : null) ?? InStrain() ?? InTotals();

    /// <summary>What is left to say when only the search has shown that no line exists.</summary>
    public string Searched() =>
        $"No line with {Limits()} keeps the precedence{(line.HasPlacementRules ? " and the rules on stations (stations, with, not_with, same_as)" : "")}"
        + $"{(line.Strain is null ? "" : $" and the strain limit of {StrainLimit()}")}: "
        + "the search has ruled out every arrangement.";

    private string Limits() => List([
        .. figures.Stations is { } stations ? [Count(stations, "station")] : Array.Empty<string>(),
        line.Goal == LineGoal.Cobots ? "any number of cobots" : Count(figures.Cobots ?? 0, "cobot"),
        .. figures.CycleTime is { } cycle ? [$"a cycle time of {Time(cycle, line.Problem.Problem.Unit)}"] : Array.Empty<string>()]);

    private string Id(int task) => Quote(line.Problem.Problem.Tasks[task].Id);

    private string Ticks(long ticks) => Time(line.Station.Scale.ToTime(ticks), line.Problem.Problem.Unit);

    private string Cycle() => Time(figures.CycleTime ?? 0, line.Problem.Problem.Unit);

    private string? InTasks()
    {
        if (line.Station.ImpossibleGroup is { } group)
            return line.Station.WhyImpossible(group);
        if (Array.TrueForAll(line.Graph.Order, task => Length(task) <= limits.Cycle))
            return null;
        int[] stuck = [.. Enumerable.Range(0, line.Count).Where(task => line.Shortest[task] == Ways.Never)];
        if (stuck.Length > 0)
            return $"{(stuck.Length == 1 ? "Task" : "Tasks")} {List(stuck.Select(Id))} cannot be done without a cobot, and the line has none.";
        int[] tooLong = [.. Enumerable.Range(0, line.Count).Where(task => Length(task) > limits.Cycle).OrderByDescending(Length)];
        return tooLong is not [var longest, .. var others] ? null
            : $"Task {Id(longest)} takes at least {Ticks(Length(longest))}{(line.Waits[longest] > 0 ? " with its wait" : "")}, "
                + $"which is longer than the cycle time of {Cycle()}."
                + (others.Length == 0 ? "" : $" So {(others.Length == 1 ? "does" : "do")} {List(others.Select(Id))}.");
    }

    private long Length(int task) => line.Shortest[task] + line.Waits[task];

    private string? InRules()
    {
        var first = new int[line.Count];
        var cause = new int[line.Count];
        foreach (int task in line.Graph.Order)
        {
            int[] together = line.Together[task], allowed = line.Allowed[task];
            foreach (int other in line.Apart[task].Where(other => other == task || together.Contains(other)))
                return $"Tasks {Id(task)} and {Id(other)} must share a station (with or same_as) and must not (not_with).";
            if (allowed.Length > 0 && allowed[0] >= limits.Stations)
                return $"Task {Id(task)} is allowed only from station {Number(allowed[0] + 1)} on, and the line has {Count(limits.Stations, "station")}.";
            if (allowed.Length > 0 && !allowed.Any(station => together.All(other => line.Allows(other, station))))
                return $"Tasks {List(together.Select(Id))} must share a station (with or same_as), but no station is allowed for all of them.";
            if (together is [var leader, ..] && leader == task && together.Sum(other => line.Shortest[other]) is var work
                && work > (limits.Cobots > 0 ? 2 : 1) * limits.Cycle)
                return $"Tasks {List(together.Select(Id))} must share a station (with or same_as), "
                    + $"and their {Ticks(work)} of work do not fit the cycle time of {Cycle()}.";

            (first[task], cause[task]) = (allowed.FirstOrDefault(), task);
            foreach (int before in line.Graph.Predecessors[task].Where(before => first[before] > first[task]))
                (first[task], cause[task]) = (first[before], cause[before]);
            if (allowed.Length > 0 && allowed[^1] < first[task])
                return $"Task {Id(task)} is allowed only up to station {Number(allowed[^1] + 1)}, "
                    + $"but it follows {Id(cause[task])}, which is allowed only from station {Number(first[task] + 1)} on.";
        }

        return null;
    }

    private string StrainLimit() => Number(line.Problem.MaxStrain ?? 0);

    private string? InStrain()
    {
        if (line.Strain is not { } strain)
            return null;
        string Strain(long steps) => Number(strain.ToStrain(steps));
        int heaviest = Enumerable.Range(0, line.Count).MaxBy(task => strain.Unavoidable[task]);
        if (strain.Unavoidable[heaviest] > strain.Cap)
            return $"Task {Id(heaviest)} needs the operator, and its strain of {Strain(strain.Unavoidable[heaviest])} is above the limit of {StrainLimit()}.";
        return strain.LeastStations <= limits.Stations ? null
            : $"The operators have a strain of at least {Strain(strain.Unavoidable.Sum())} between them, "
                + $"so the limit of {StrainLimit()} for each takes at least {Count(strain.LeastStations, "station")}.";
    }

    private string? InTotals()
    {
        if (line.Goal != LineGoal.Cobots)
            return null;
        long work = line.Shortest.Sum();
        long manual = Enumerable.Range(0, line.Count).Where(task => line.Time(task, Ways.Cobot) == Ways.Never).Sum(task => line.Shortest[task]);
        string stations = Count(limits.Stations, "station");
        return line.Station.Scale.ToTime(manual) > limits.Stations * figures.CycleTime
                ? $"The operators have at least {Ticks(manual)} of work{(limits.Cobots > 0 ? " that no cobot can take over" : "")}, "
                    + $"more than {stations} can do in a cycle time of {Cycle()}."
            : line.Station.Scale.ToTime(work) > (limits.Stations + limits.Cobots) * figures.CycleTime
                ? $"There is at least {Ticks(work)} of work, more than {stations} can do in a cycle time of {Cycle()} even with a cobot at each."
            : null;
    }
}
