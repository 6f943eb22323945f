using Calb.Engines;
using Calb.Engines.OrTools;
using Calb.Scheduling.Cells;
using Google.OrTools.Sat;

namespace Calb.Scheduling.CpSat;

/// <summary>
/// Decides only who does what, so that every load with its margin fits the makespan. Every schedule gives such an allocation, so the best
/// is a bound, and CP-SAT finds it far sooner without the starts. Where load alone holds the cell back, it can then be put in order without loss.
/// </summary>
internal static class Allocation
{
    private const int FewestTasks = 30, Passes = 2000;

    /// <summary>Whether the cell is too large for a quick proof, and the weighted load bound so near that whole tasks may explain the rest.</summary>
    public static bool Promises(Cell cell, StationIncumbent incumbent) =>
        cell.Instance.TaskCount >= FewestTasks && incumbent.Best!.Makespan < 1.015 * cell.Weights.Bound;

    /// <summary>Improves an incumbent that has a plan.</summary>
    public static void Improve(Cell cell, StationIncumbent incumbent, Budget budget)
    {
        Instance instance = cell.Instance;
        var model = new CpModel();
        IntVar makespan = model.NewIntVar(incumbent.Bound, incumbent.Best!.Makespan, "");
        BoolVar[][] chosen = StationModel.ChooseWays(model, instance);
        LinearExprBuilder[] loads = Array.ConvertAll(cell.Windows.Margins(), margin => LinearExpr.NewBuilder().Add(margin));
        for (int task = 0; task < instance.TaskCount; task++)
        {
            for (int way = 0; way < chosen[task].Length; way++)
                Array.ForEach(instance.Holders(task, way), holder => loads[holder].AddTerm(chosen[task][way], instance.Ways[task][way].Time));
        }

        Array.ForEach(loads, load => model.Add(load <= makespan));
        if (cell.Strain is { } strain)
            model.Add(LinearExpr.WeightedSum(chosen.SelectMany(ways => ways), strain.Amounts.SelectMany(ways => ways)) <= strain.Cap);
        model.Minimize(makespan);
        (int[] Ways, long Load)? found = null;
        CpSatRun.Minimise(model, budget.Part(0.75),
            value => found = (StationModel.ReadWays(chosen, value), value(makespan)), incumbent,
            enough: () => incumbent.IsSettled);
        if (found is var (best, longest) && longest < incumbent.Best.Makespan)
            incumbent.Offer(PutInOrder(cell, best, longest, budget));
    }

    /// <summary>The local search, with every other way priced out, until it meets the allocation's load.</summary>
    private static Plan PutInOrder(Cell cell, int[] ways, long load, Budget budget)
    {
        var choices = new Choices(cell, (task, way) => way == ways[task] ? 0 : 1000 * cell.TypicalTime);
        var sweep = new Sweep(choices, 0);
        sweep.Build(ways, 1);
        var ordered = new StationIncumbent { Target = load };
        ordered.Offer(sweep.PartialSchedule.ToPlan());
        new Annealing(choices, ordered).Shorten(budget, Passes);
        return ordered.Best!;
    }
}
