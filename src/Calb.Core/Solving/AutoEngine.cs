using Calb.Engines;
using Calb.Scheduling;
using Calb.Scheduling.Search;

namespace Calb.Solving;

/// <summary>
/// The search where it can honour every rule. The cell engine takes the rest, from the search's bound and order when there are two resources.
/// </summary>
internal sealed class AutoEngine : IStationEngine
{
    public RuleSet Honours => RuleSet.Waits | RuleSet.Zones | RuleSet.SameAs | RuleSet.MaxStrain;

    public void Run(Instance instance, StationIncumbent incumbent, Budget budget)
    {
        var search = new SearchEngine { SecondOpinion = new CpSatOpinion() };
        if (incumbent.Strain is null && search.Takes(instance))
        {
            search.Run(instance, incumbent, budget);
            return;
        }

        if (instance.ResourceCount <= 2 && !budget.IsSpent)
            Relaxation.Run(instance, incumbent, budget);
        if (incumbent.Best is null || !(incumbent.IsSettled || budget.IsSpent))
            new CellEngine().Run(instance, incumbent, budget);
    }
}
