using Calb.Engines;
using Calb.Engines.OrTools;
using Calb.Scheduling.Cells;

namespace Calb.Scheduling.CpSat;

/// <summary>Solves any station with CP-SAT, starting from the best plan and bound so far.</summary>
internal sealed class CpSatEngine : IStationEngine
{
    public RuleSet Honours => RuleSet.Waits | RuleSet.Zones | RuleSet.SameAs | RuleSet.MaxStrain;

    public string? Refusal(Instance instance) => OrToolsLibrary.Failure;

    public void Run(Instance instance, StationIncumbent incumbent, Budget budget) => Improve(FirstPlan.Seed(instance, incumbent, budget).Cell, incumbent, budget);

    /// <summary>Improves an incumbent that has a plan.</summary>
    public static void Improve(Cell cell, StationIncumbent incumbent, Budget budget)
    {
        if (incumbent.IsSettled || budget.IsSpent)
            return;
        if (!StationModel.Fits(cell.Instance, budget))
        {
            incumbent.Notes.Add("CP-SAT was not used: its model would need more than the memory limit.");
            return;
        }

        Plan best = incumbent.Best!.ShiftedLeft();
        incumbent.Offer(best);
        if (StationModel.Build(cell, incumbent.Bound, best.Makespan, budget) is not { } station)
            return;
        station.Model.Minimize(station.Makespan);
        station.Hint(best);
        CpSatRun.Minimise(station.Model, budget, value => incumbent.Offer(station.Read(value)), incumbent,
            enough: () => incumbent.IsSettled);
    }
}
