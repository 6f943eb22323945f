using Calb.Stations.Cells;
using Calb.Stations.Search;

namespace Calb.Stations;

/// <summary>
/// The search where it can honour every rule. The cell engine takes the rest, from the search's bound and order when there are two resources.
/// </summary>
internal sealed class AutoEngine : IEngine
{
    public bool HonoursStrainLimit => true;

    public string? Refusal(Instance instance) => null;

    public void Run(Instance instance, Incumbent incumbent, Budget budget)
    {
        var search = new SearchEngine { AsksCpSat = true };
        if (incumbent.Strain is null && search.Refusal(instance) is null)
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
