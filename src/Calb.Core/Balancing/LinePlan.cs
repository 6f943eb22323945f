using Calb.Engines;
using Calb.Scheduling;

namespace Calb.Balancing;

/// <summary>A task and the way in which it is done.</summary>
internal readonly record struct Move(int Task, int Way);

/// <summary>One station in the engines' terms: its tasks in an order, each started as soon as those before it allow.</summary>
internal sealed class StationPlan
{
    public StationPlan(LineInstance line, Move[] moves)
    {
        (Moves, Starts) = (moves, new long[moves.Length]);
        var clock = new StationClock(line);
        for (int at = 0; at < moves.Length; at++)
        {
            clock.Place(moves[at], Starts[at] = clock.EarliestStart(moves[at]));
            HasCobot |= moves[at].Way != Ways.Operator;
        }

        Makespan = clock.Makespan;
    }

    private StationPlan() => (Moves, Starts) = ([], []);

    public static StationPlan Empty { get; } = new();

    public Move[] Moves { get; }

    public long[] Starts { get; }

    public long Makespan { get; }

    public bool HasCobot { get; }

    /// <summary>A valid schedule in the engines' terms. No task ends up later.</summary>
    public static StationPlan Of(LineInstance line, IReadOnlyList<ScheduledTask> schedule)
    {
        Dictionary<int, ScheduledTask> byTask = schedule.ToDictionary(item => line.Problem.Problem.IndexOfTask(item.Task));
        return new StationPlan(line,
            [.. line.Graph.Order.Where(byTask.ContainsKey).OrderBy(task => byTask[task].Start).ThenBy(task => byTask[task].End).Select(task =>
            new Move(task, byTask[task].Resources is [var only] ? line.Problem.Problem.IndexOfResource(only) : Ways.Joint))]);
    }

    /// <summary>The same tasks in the same order, all done by the operator; null if that is impossible.</summary>
    public StationPlan? WithoutCobot(LineInstance line) => Array.Exists(Moves, move => line.Time(move.Task, Ways.Operator) == Ways.Never) ? null
        : new StationPlan(line, Array.ConvertAll(Moves, move => move with { Way = Ways.Operator }));

    /// <summary>The station in the problem's terms.</summary>
    public LineStation ToStation(LineInstance line)
    {
        TimeScale scale = line.Station.Scale;
        List<ScheduledTask> schedule = [];
        for (int at = 0; at < Moves.Length; at++)
        {
            (int task, int way) = Moves[at];
            TickWay chosen = Array.Find(line.Station.Ways[task], own => LineInstance.WayOf(own) == way);
            var item = new ScheduledTask(line.Problem.Problem.Tasks[task], chosen.Source, scale.ToTime(Starts[at]), scale.ToTime(Starts[at] + chosen.Time));
            schedule.Insert(schedule.FindLastIndex(other => other.Start < item.Start || (other.Start == item.Start && other.End <= item.End)) + 1, item);
        }

        return new LineStation(HasCobot, schedule);
    }
}

/// <summary>A station's schedule under construction, to which tasks are appended after their predecessors.</summary>
internal sealed class StationClock(LineInstance line)
{
    private readonly Dictionary<int, long> releases = [], zoneEnds = [];
    private long operatorFree, cobotFree;

    public long Makespan { get; private set; }

    public long EarliestStart(Move move)
    {
        long start = Math.Max(move.Way == Ways.Cobot ? 0 : operatorFree, move.Way == Ways.Operator ? 0 : cobotFree);
        foreach (int before in line.Graph.Predecessors[move.Task])
            start = Math.Max(start, releases.GetValueOrDefault(before));
        foreach (int zone in line.Zones[move.Task])
            start = Math.Max(start, zoneEnds.GetValueOrDefault(zone));
        return start;
    }

    public void Place(Move move, long start)
    {
        long end = start + line.Time(move.Task, move.Way);
        (operatorFree, cobotFree) = (move.Way == Ways.Cobot ? operatorFree : end, move.Way == Ways.Operator ? cobotFree : end);
        foreach (int zone in line.Zones[move.Task])
            zoneEnds[zone] = end;
        Makespan = Math.Max(Makespan, releases[move.Task] = end + line.Waits[move.Task]);
    }
}

/// <summary>A line in the engines' terms. It has no empty station, except where a rule names a later one.</summary>
internal sealed class LinePlan : IPlan
{
    public LinePlan(LineInstance line, StationPlan[] stations)
    {
        Stations = line.HasAllowedStations ? stations[..(Array.FindLastIndex(stations, station => station.Moves.Length > 0) + 1)]
            : Array.FindAll(stations, station => station.Moves.Length > 0);
        Cycle = Stations.Max(station => station.Makespan);
        Value = line.Goal switch { LineGoal.CycleTime => Cycle, LineGoal.Stations => Stations.Length, _ => Stations.Count(station => station.HasCobot) };
    }

    public StationPlan[] Stations { get; }

    public long Cycle { get; }

    /// <summary>The value of the line's goal.</summary>
    public long Value { get; }
}
