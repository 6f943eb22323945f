using Calb.Engines;
using Calb.Scheduling.Cells;
using Google.OrTools.Sat;

namespace Calb.Scheduling.CpSat;

/// <summary>A station in CP-SAT: an optional interval for each way, no overlap on each resource and zone, and each load within the makespan.</summary>
internal sealed class StationModel
{
    /// <summary>What CP-SAT needs for each way and worker, with its presolve's copies. An estimate on the safe side.</summary>
    private const long BytesPerWay = 40 << 10;
    private readonly Instance instance;
    private readonly IntVar[] times;

    /// <summary>The plain model, with no bounds of our own.</summary>
    /// <param name="instance">The station.</param>
    /// <param name="shortest">The least makespan to allow.</param>
    /// <param name="longest">The greatest makespan to allow.</param>
    public StationModel(Instance instance, long shortest, long longest)
        : this(instance, shortest, longest, null, null)
    {
    }

    private StationModel(Instance instance, long shortest, long longest, Windows? windows, Budget? budget)
    {
        this.instance = instance;
        int count = instance.TaskCount;
        Makespan = Model.NewIntVar(shortest, longest, "makespan");
        (Starts, Ends, times, Spans, Chosen) = (new IntVar[count], new IntVar[count], new IntVar[count], new IntervalVar[count], ChooseWays(Model, instance));
        List<IntervalVar>[] held = [.. Enumerable.Range(0, instance.ResourceCount + instance.ZoneCount).Select(_ => new List<IntervalVar>())];
        LinearExprBuilder[] loads = Array.ConvertAll(held, _ => LinearExpr.NewBuilder());
        foreach (int task in instance.Graph.Order)
        {
            if (budget?.IsSpent == true)
                return;
            long tail = windows?.Tails[task] ?? instance.Waits[task];
            AddTask(task, windows?.Heads[task] ?? 0, Math.Max(0, longest - tail), held, loads);
            foreach (int before in instance.Graph.Predecessors[task])
                Model.Add(Starts[task] >= Ends[before] + instance.Waits[before]);
            Model.Add(Makespan >= Ends[task] + tail);
        }

        long[]? margins = windows?.Margins();
        for (int holder = 0; holder < held.Length; holder++)
        {
            Model.AddNoOverlap(held[holder]);
            Model.Add(loads[holder] + (margins?[holder] ?? 0) <= Makespan);
        }
    }

    public CpModel Model { get; } = new();

    public IntVar Makespan { get; }

    public IntVar[] Starts { get; }

    public IntVar[] Ends { get; }

    /// <summary>Each task from its start to its end, whichever way it is done.</summary>
    public IntervalVar[] Spans { get; }

    /// <summary>By task and way. The tasks of a same_as group share theirs.</summary>
    public BoolVar[][] Chosen { get; }

    public static bool Fits(Instance instance, Budget budget) => instance.WayCount() * BytesPerWay * (1 + budget.Threads) / 3 <= budget.MemoryBytes;

    /// <summary>The model with the cell's windows and strain limit, for a range of makespans that holds a plan. Null when the budget ran out first.</summary>
    public static StationModel? Build(Cell cell, long shortest, long longest, Budget budget)
    {
        var station = new StationModel(cell.Instance, shortest, longest, cell.Windows, budget);
        if (budget.IsSpent)
            return null;

        // Implied by the rest, but it lets CP-SAT reason about the resources together before it has chosen among them.
        if (cell.Instance.ResourceCount > 2)
            station.Model.AddCumulative(cell.Instance.ResourceCount)
                .AddDemands(station.Spans, cell.Instance.Ways.Select(ways => ways.Min(way => way.Resources.Length)));
        if (cell.Strain is { } strain)
            station.Model.Add(station.Total(strain.Amounts) <= strain.Cap);
        return station;
    }

    /// <summary>Adds the choice of one way for each task.</summary>
    public static BoolVar[][] ChooseWays(CpModel model, Instance instance)
    {
        var chosen = new BoolVar[instance.TaskCount][];
        foreach (int[] unit in instance.Units())
        {
            BoolVar[] ways = Array.ConvertAll(instance.Ways[unit[0]], _ => model.NewBoolVar(""));
            model.AddExactlyOne(ways);
            Array.ForEach(unit, task => chosen[task] = ways);
        }

        return chosen;
    }

    public static int[] ReadWays(BoolVar[][] chosen, Func<LinearExpr, long> value) =>
        Array.ConvertAll(chosen, ways => Array.FindIndex(ways, way => value(way) == 1));

    /// <summary>The sum of an amount, given by task and way, over the chosen ways.</summary>
    public LinearExpr Total(long[][] amounts) => LinearExpr.WeightedSum(Chosen.SelectMany(ways => ways), amounts.SelectMany(ways => ways));

    public void Hint(Plan plan)
    {
        HashSet<BoolVar[]> hinted = [];
        Model.AddHint(Makespan, plan.Makespan);
        for (int task = 0; task < instance.TaskCount; task++)
        {
            Model.AddHint(Starts[task], plan.Starts[task]);
            Model.AddHint(Ends[task], plan.End(task));
            Model.AddHint(times[task], plan.Way(task).Time);
            if (!hinted.Add(Chosen[task]))
                continue;
            for (int way = 0; way < Chosen[task].Length; way++)
                Model.AddHint((IntVar)Chosen[task][way], way == plan.Ways[task] ? 1 : 0);
        }
    }

    public Plan Read(Func<LinearExpr, long> value) => new(instance, ReadWays(Chosen, value), [.. Starts.Select(start => value(start))]);

    private void AddTask(int task, long earliest, long latest, List<IntervalVar>[] held, LinearExprBuilder[] loads)
    {
        TickWay[] ways = instance.Ways[task];
        long[] values = Array.ConvertAll(ways, way => way.Time);
        (Starts[task], Ends[task]) = (Model.NewIntVar(earliest, latest, ""), Model.NewIntVar(earliest, latest, ""));
        times[task] = Model.NewIntVar(values.Min(), values.Max(), "");
        Model.Add(times[task] == LinearExpr.WeightedSum(Chosen[task], values));
        Spans[task] = Model.NewIntervalVar(Starts[task], times[task], Ends[task], "");
        foreach (int zone in instance.Zones[task])
            held[instance.ResourceCount + zone].Add(Spans[task]);
        for (int way = 0; way < ways.Length; way++)
        {
            IntervalVar interval = Model.NewOptionalFixedSizeIntervalVar(Starts[task], ways[way].Time, Chosen[task][way], "");
            foreach (int resource in ways[way].Resources)
                held[resource].Add(interval);
            foreach (int holder in instance.Holders(task, way))
                loads[holder].AddTerm(Chosen[task][way], ways[way].Time);
        }
    }
}
