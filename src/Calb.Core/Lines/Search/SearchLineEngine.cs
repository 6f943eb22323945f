using Calb.Stations;

namespace Calb.Lines.Search;

/// <summary>The tuned search as an engine. Its pruning rules have been shown to hold under these rules and no others.</summary>
internal sealed class SearchLineEngine(LineTechniques techniques) : ILineEngine
{
    public const LineRules Rules = LineRules.Waits | LineRules.Zones | LineRules.SameAs | LineRules.AllowedStations
        | LineRules.With | LineRules.NotWith;

    public LineRules Honours => Rules;

    public void Run(LineInstance line, LineIncumbent incumbent, Budget budget) =>
        new LineSearch(line, incumbent, budget, techniques).Run(budget);
}
