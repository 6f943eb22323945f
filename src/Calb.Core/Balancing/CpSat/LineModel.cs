using Calb.Engines;
using Calb.Engines.OrTools;
using Google.OrTools.Sat;

namespace Calb.Balancing.CpSat;

/// <summary>A line in CP-SAT: an optional interval for each task, station and way, with times counted from the start of the cycle.</summary>
internal sealed class LineModel
{
    private readonly LineInstance line;
    private readonly CpModel model = new();
    private readonly Target limits;
    private readonly IntVar cycle;
    private readonly IntVar[] starts, stations;

    /// <summary>For each task, a literal for each way; null where it lacks the way.</summary>
    private readonly BoolVar?[][] ways;
    private readonly BoolVar[] hasCobot;

    private LineModel(LineInstance line, long lowest, long highest)
    {
        (this.line, limits) = (line, line.TargetFor(highest));
        cycle = model.NewIntVar(line.Goal == LineGoal.CycleTime ? lowest : limits.Cycle, limits.Cycle, "cycle");
        starts = [.. line.Waits.Select(_ => model.NewIntVar(0, limits.Cycle, ""))];
        stations = [.. line.Waits.Select(_ => model.NewIntVar(0, limits.Stations - 1, ""))];
        ways = [.. line.Waits.Select((_, task) =>
            Enumerable.Range(0, Ways.Count).Select(way => line.Time(task, way) == Ways.Never ? null : model.NewBoolVar("")).ToArray())];
        hasCobot = [.. Enumerable.Range(0, limits.Stations).Select(_ => model.NewBoolVar(""))];
        model.Add(LinearExpr.Sum(hasCobot) <= limits.Cobots);
        AddStations();
        for (int task = 0; task < line.Count; task++)
            AddLinks(task);
        IntVar goal = line.Goal == LineGoal.CycleTime ? cycle : model.NewIntVar(lowest, highest, "goal");
        if (line.Goal == LineGoal.Stations)
            Array.ForEach(stations, station => model.Add(station < goal));
        else if (line.Goal == LineGoal.Cobots)
            model.Add(LinearExpr.Sum(hasCobot) <= goal);
        model.Minimize(goal);
    }

    /// <summary>Whether the model is small enough to be built within the memory limit.</summary>
    public static bool Fits(LineInstance line, LineIncumbent incumbent, Budget budget) =>
        20_000L * line.Count * line.TargetFor(incumbent.Upper - 1).Stations * budget.Threads < budget.MemoryBytes;

    /// <summary>Looks for a line that is better than the best so far.</summary>
    public static void Run(LineInstance line, LineIncumbent incumbent, Budget budget)
    {
        if (incumbent.IsSettled || budget.IsSpent)
            return;
        long upper = incumbent.Upper;
        var built = new LineModel(line, incumbent.Bound, upper - 1);
        CpSatRun.Minimise(built.model, budget, value => incumbent.Offer(built.Read(value)), incumbent, cutoff: upper);
    }

    private void AddStations()
    {
        Dictionary<(int Station, int Holder), List<(IntervalVar Interval, LinearExpr Time)>> held = [];
        List<LinearExpr>[] strains = [.. hasCobot.Select(_ => new List<LinearExpr>())];
        for (int task = 0; task < line.Count; task++)
        {
            List<(BoolVar Chosen, int Station, int Way)> choices = [];
            for (int station = 0; station < limits.Stations; station++)
            {
                for (int way = 0; way < Ways.Count; way++)
                {
                    if (ways[task][way] is null || !line.Allows(task, station))
                        continue;
                    BoolVar chosen = model.NewBoolVar("");
                    choices.Add((chosen, station, way));
                    if (line.Strain?.Of(new Move(task, way)) is > 0 and var strain)
                        strains[station].Add(chosen * strain);
                    if (way != Ways.Operator)
                        model.AddImplication(chosen, hasCobot[station]);
                    IntervalVar interval = model.NewOptionalFixedSizeIntervalVar(starts[task], line.Time(task, way), chosen, "");
                    int[] resources = way == Ways.Joint ? [Ways.Operator, Ways.Cobot] : [way];
                    foreach (int holder in resources.Concat(line.Zones[task].Select(zone => zone + 2)))
                    {
                        held.TryAdd((station, holder), []);
                        held[(station, holder)].Add((interval, chosen * line.Time(task, way)));
                    }
                }
            }

            model.AddExactlyOne(choices.Select(choice => choice.Chosen));
            model.Add(stations[task] == LinearExpr.WeightedSum(choices.Select(choice => choice.Chosen), choices.Select(choice => choice.Station)));
            for (int way = 0; way < Ways.Count; way++)
            {
                if (ways[task][way] is { } used)
                    model.Add(used == LinearExpr.Sum(choices.Where(choice => choice.Way == way).Select(choice => choice.Chosen)));
            }
        }

        foreach (List<(IntervalVar Interval, LinearExpr Time)> items in held.Values)
        {
            model.AddNoOverlap(items.Select(item => item.Interval));
            model.Add(LinearExpr.Sum(items.Select(item => item.Time)) <= cycle);
        }

        foreach (List<LinearExpr> terms in strains.Where(terms => terms.Count > 0))
            model.Add(LinearExpr.Sum(terms) <= line.Strain!.Cap);
    }

    private void AddLinks(int task)
    {
        LinearExpr released = starts[task] + line.Waits[task]
            + LinearExpr.Sum(ways[task].Select((used, way) => used is null ? LinearExpr.Constant(0) : used * line.Time(task, way)));
        model.Add(released <= cycle);
        foreach (int next in line.Graph.Successors[task])
        {
            BoolVar apart = model.NewBoolVar("");
            model.Add(stations[next] >= stations[task] + apart);
            model.Add(starts[next] >= released).OnlyEnforceIf(apart.Not());
        }

        if (line.Together[task] is [var leader, ..] && leader != task)
            model.Add(stations[task] == stations[leader]);
        foreach (int other in line.Apart[task])
            model.Add(stations[task] != stations[other]);
        for (int way = 0; line.CrewGroup[task] >= 0 && way < Ways.Count; way++)
        {
            if (ways[task][way] is { } used && ways[line.Station.Groups[line.CrewGroup[task]][0]][way] is { } shared)
                model.Add(used == shared);
        }
    }

    private LinePlan Read(Func<LinearExpr, long> value)
    {
        ILookup<long, Move> moves = line.Graph.Order.Select(task => new Move(task, Array.FindIndex(ways[task], used => used is not null && value(used) == 1)))
            .OrderBy(move => value(starts[move.Task])).ThenBy(move => line.Time(move.Task, move.Way)).ToLookup(move => value(stations[move.Task]));
        return new LinePlan(line, [.. Enumerable.Range(0, limits.Stations).Select(station => new StationPlan(line, [.. moves[station]]))]);
    }
}
