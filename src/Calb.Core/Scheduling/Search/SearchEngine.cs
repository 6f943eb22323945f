using Calb.Engines;
using Calb.Scheduling.Cells;

namespace Calb.Scheduling.Search;

/// <summary>The exact search for one or two resources. It cuts the station into sections and widens the search of each in turn.</summary>
internal sealed class SearchEngine(Techniques techniques = Techniques.All) : IStationEngine
{
    public Thresholds Thresholds { get; init; } = Thresholds.Usual;

    /// <summary>Another method that may run beside the long rounds of a hard station, or null.</summary>
    public ISecondOpinion? SecondOpinion { get; init; }

    public RuleSet Honours => RuleSet.Zones | RuleSet.SameAs;

    /// <summary>Whether it can solve this instance, if there is no limit on strain.</summary>
    public bool Takes(Instance instance) => Refusal(instance) is null && (instance.Rules & ~Honours) == RuleSet.None;

    public string? Refusal(Instance instance) => instance.ResourceCount <= 2 ? null
        : $"the search engine handles one or two resources, and this station has {Text.Number(instance.ResourceCount)}. "
            + "Use the engine auto or cpsat.";

    public void Run(Instance instance, StationIncumbent incumbent, Budget budget)
    {
        var station = new StationSearch(instance, incumbent, techniques, Thresholds);
        bool asked = false;
        while (!incumbent.IsSettled && !budget.IsSpent)
        {
            asked = !asked && station.NextSize >= Thresholds.SecondOpinion && SecondOpinion?.Suits(instance) == true;
            if (asked)
                SecondOpinion!.RunBeside(station, incumbent, budget);
            else
                station.RunRound(budget);
        }

        // With no time for a single pass, a greedy plan is still far better than one task after another.
        if (!incumbent.IsSettled && !station.HasFinishedRound)
            FirstPlan.Seed(instance, incumbent, budget);
    }
}
