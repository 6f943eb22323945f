using Calb.Engines;

namespace Calb.Balancing.Local;

/// <summary>
/// Looks for lines by changing stations, ways and orders. It knows a station only through its kind, so it honours
/// whatever rules the kinds do. It proves nothing.
/// </summary>
internal sealed class LocalSearch : ILineEngine
{
    private readonly List<Annealer> annealers = [];
    private Bundles? bundles;

    public RuleSet Honours => RuleSet.Waits | RuleSet.Zones | RuleSet.SameAs | RuleSet.AllowedStations
        | RuleSet.With | RuleSet.NotWith | RuleSet.MaxStrain;

    /// <summary>A short search on one thread, which ends after a number of steps for each task.</summary>
    public void Glance(LineInstance line, LineIncumbent incumbent, Budget budget)
    {
        if (!incumbent.IsSettled)
            Annealers(line, incumbent, 1)[0].Advance((long)line.Thresholds.GlanceSteps * line.Count, budget);
    }

    /// <summary>Each thread anneals on its own, and goes on in a later call for the same line.</summary>
    public void Run(LineInstance line, LineIncumbent incumbent, Budget budget)
    {
        if (!incumbent.IsSettled)
            Parallel.ForEach(Annealers(line, incumbent, budget.Threads), annealer => annealer.Advance(long.MaxValue, budget));
    }

    private List<Annealer> Annealers(LineInstance line, LineIncumbent incumbent, int count)
    {
        bundles ??= new Bundles(line);
        while (annealers.Count < count)
            annealers.Add(new Annealer(line, bundles, incumbent, seed: annealers.Count));
        return annealers;
    }
}
