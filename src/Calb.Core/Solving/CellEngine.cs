using Calb.Engines;
using Calb.Engines.OrTools;
using Calb.Scheduling;
using Calb.Scheduling.Cells;
using Calb.Scheduling.CpSat;

namespace Calb.Solving;

/// <summary>Any station: bounds and a first plan, local search, and then CP-SAT from the best of both.</summary>
internal sealed class CellEngine : IStationEngine
{
    /// <summary>With more ways than this, CP-SAT spends the time loading its model while the local search would still gain.</summary>
    public const int MostWaysForCpSat = 4000;

    public RuleSet Honours => RuleSet.Waits | RuleSet.Zones | RuleSet.SameAs | RuleSet.MaxStrain;

    public void Run(Instance instance, StationIncumbent incumbent, Budget budget)
    {
        Choices choices = FirstPlan.Seed(instance, incumbent, budget);
        var annealing = new Annealing(choices, incumbent);
        long count = instance.TaskCount;
        if (instance.WayCount() <= MostWaysForCpSat)
        {
            // CP-SAT proves small cells in a moment, so the local search's share grows steeply with the size.
            annealing.Shorten(budget.Part(Math.Clamp(count / 330.0, 0.2, 0.6)), count * count * count / 8);
            if (incumbent.IsSettled || budget.IsSpent)
                return;
            if (OrToolsLibrary.Failure is { } failure)
                incumbent.Notes.Add($"Only the local search ran: {failure}");
            else
                Prove(choices.Cell, incumbent, budget);
        }

        annealing.Shorten(budget);
    }

    private static void Prove(Cell cell, StationIncumbent incumbent, Budget budget)
    {
        if (Allocation.Promises(cell, incumbent) && StationModel.Fits(cell.Instance, budget))
            Allocation.Improve(cell, incumbent, budget.Part(0.2));
        CpSatEngine.Improve(cell, incumbent, budget);
    }
}
