using Calb.Engines;

namespace Calb.Balancing.Search;

/// <summary>The tuned search as an engine. Its pruning rules have been shown to hold under these rules and no others.</summary>
internal sealed class SearchLineEngine(LineTechniques techniques) : ILineEngine
{
    public const RuleSet Rules = RuleSet.Waits | RuleSet.Zones | RuleSet.SameAs | RuleSet.AllowedStations
        | RuleSet.With | RuleSet.NotWith;

    public RuleSet Honours => Rules;

    public void Run(LineInstance line, LineIncumbent incumbent, Budget budget) =>
        new LineSearch(line, incumbent, budget, techniques).Run(budget);
}
