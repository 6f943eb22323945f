namespace Calb.Stations.Search;

/// <summary>The exact search for one or two resources. It cuts the station into sections and widens the search of each in turn.</summary>
internal sealed class SearchEngine(Techniques techniques = Techniques.All) : IEngine
{
    public Thresholds Thresholds { get; init; } = Thresholds.Usual;

    /// <summary>Whether CP-SAT may run beside the long rounds of a hard station.</summary>
    public bool AsksCpSat { get; init; }

    public string? Refusal(Instance instance) =>
        instance.ResourceCount > 2
            ? $"the search engine handles one or two resources, and this station has {Text.Number(instance.ResourceCount)}. Use the engine auto or cpsat."
        : instance.HasWaits ? "the search engine cannot honour waits. Use the engine auto or cpsat."
        : null;

    public void Run(Instance instance, Incumbent incumbent, Budget budget)
    {
        var station = new StationSearch(instance, incumbent, techniques, Thresholds);
        bool asked = false;
        while (!incumbent.IsSettled && !budget.IsSpent)
        {
            asked = !asked && AsksCpSat && station.NextSize >= Thresholds.SecondOpinion && SecondOpinion.Suits(instance);
            if (asked)
                SecondOpinion.RunBeside(station, incumbent, budget);
            else
                station.RunRound(budget);
        }

        // With no time for a single pass, a greedy plan is still far better than one task after another.
        if (!incumbent.IsSettled && !station.HasFinishedRound)
            FirstPlan.Seed(instance, incumbent, budget);
    }
}
