using Calb.Engines;
using Calb.Engines.OrTools;
using Calb.Scheduling;
using Calb.Scheduling.CpSat;
using Google.OrTools.Sat;

namespace Calb.Analysis.Comparing;

/// <summary>Traditional balancing in CP-SAT, for the tables whose allocations are too many to list.</summary>
internal static class SeriesModel
{
    private const long MostClauses = 2_000_000;

    public static bool CanRun(Instance instance, Budget budget) => StationModel.Fits(instance, budget)
        && Enumerable.Range(0, instance.TaskCount)
            .Sum(task => instance.Graph.Successors[task].Sum(next => (long)instance.Ways[task].Length * instance.Ways[next].Length)) <= MostClauses
        && OrToolsLibrary.Failure is null;

    /// <summary>
    /// Minimises the cycle time within a range, and claims a bound: one above the range when no allocation lies in it.
    /// </summary>
    /// <param name="instance">The station.</param>
    /// <param name="order">The resources in line order, or null to leave that open.</param>
    /// <param name="cycleTime">The range.</param>
    /// <param name="budget">When to stop.</param>
    /// <param name="found">Receives each better allocation.</param>
    /// <param name="claims">Receives the bounds.</param>
    public static void Balance(Instance instance, int[]? order, (long Least, long Most) cycleTime, Budget budget,
        Action<int[]> found, IClaimTaker claims)
    {
        var model = new CpModel();
        var chosen = new BoolVar[instance.TaskCount][];
        foreach (int[] unit in instance.Units())
        {
            BoolVar[] ways = Array.ConvertAll(instance.Ways[unit[0]], _ => model.NewBoolVar(""));
            model.AddExactlyOne(ways);
            Array.ForEach(unit, task => chosen[task] = ways);
        }

        IntVar cycle = model.NewIntVar(cycleTime.Least, cycleTime.Most, "cycle time");
        IntVar[] places = Restrict(model, instance, chosen, cycle);
        foreach ((int place, int resource) in (order ?? []).Index())
            model.Add(places[resource] == place);
        model.Minimize(cycle);

        // The bound comes from the linear relaxation, which holds the clauses of precedence only at the second level. More workers dilute it.
        var alone = new Budget(budget.Remaining, 1, budget.MemoryBytes, budget.Cancellation);
        CpSatRun.Minimise(model, alone, value => found(StationModel.ReadWays(chosen, value)), claims,
            "linearization_level:2 add_lp_constraints_lazily:false cp_model_probing_level:0",
            cutoff: cycleTime.Most + 1);
    }

    /// <summary>Minimises the makespan over the allocations with at most this cycle time, from the incumbent's plan, which is one of them.</summary>
    public static void Schedule(Instance instance, long cycleTime, StationIncumbent incumbent, Budget budget)
    {
        var station = new StationModel(instance, incumbent.Bound, incumbent.Best!.Makespan);
        Restrict(station.Model, instance, station.Chosen, LinearExpr.Constant(cycleTime));
        station.Model.Minimize(station.Makespan);
        station.Hint(incumbent.Best);
        CpSatRun.Minimise(station.Model, budget, value => incumbent.Offer(station.Read(value)), incumbent);
    }

    /// <summary>No joint work, no load above the cycle time, and an arc between two resources puts the first one's station earlier.</summary>
    /// <returns>The place of each resource in the line.</returns>
    private static IntVar[] Restrict(CpModel model, Instance instance, BoolVar[][] chosen, LinearExpr cycleTime)
    {
        IEnumerable<(int Resource, BoolVar Chosen, long Time)> Alone(int task) =>
            instance.Ways[task].Zip(chosen[task]).Where(way => way.First.Resources.Length == 1)
                .Select(way => (way.First.Resources[0], way.Second, way.First.Time));

        IntVar[] places = [.. instance.Problem.Resources.Select(_ => model.NewIntVar(0, instance.ResourceCount - 1, ""))];
        Dictionary<(int, int), ILiteral> earlier = [];
        ILiteral Earlier(int first, int second)
        {
            if (earlier.TryGetValue((first, second), out ILiteral? known))
                return known;
            BoolVar literal = model.NewBoolVar("");
            model.Add(places[first] < places[second]).OnlyEnforceIf(literal);
            model.Add(places[first] > places[second]).OnlyEnforceIf(literal.Not());
            earlier[(second, first)] = literal.Not();
            return earlier[(first, second)] = literal;
        }

        for (int task = 0; task < instance.TaskCount; task++)
        {
            model.AddExactlyOne(Alone(task).Select(way => way.Chosen));
            foreach (var way in Alone(task))
            {
                foreach (var next in instance.Graph.Successors[task].SelectMany(Alone).Where(next => next.Resource != way.Resource))
                    model.AddBoolOr([way.Chosen.Not(), next.Chosen.Not(), Earlier(way.Resource, next.Resource)]);
            }
        }

        foreach (var own in Enumerable.Range(0, instance.TaskCount).SelectMany(Alone).GroupBy(way => way.Resource))
            model.Add(LinearExpr.WeightedSum(own.Select(way => way.Chosen), own.Select(way => way.Time)) <= cycleTime);
        return places;
    }
}
