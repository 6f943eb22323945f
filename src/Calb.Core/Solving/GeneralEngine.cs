using Calb.Balancing;
using Calb.Balancing.CpSat;
using Calb.Balancing.Local;
using Calb.Balancing.Search;
using Calb.Engines;

namespace Calb.Solving;

/// <summary>
/// The engine for lines with rules that the tuned search does not honour. The local search finds the lines.
/// The bound is the tuned search's for the line without those rules, and on small lines CP-SAT completes the proof.
/// </summary>
internal sealed class GeneralEngine(LineTechniques techniques) : ILineEngine
{
    // Shares of the time that remains.
    private const double RelaxationShare = 0.15, FirstProofShare = 0.15, SearchShare = 0.25, LastProofShare = 0.7;

    private readonly LocalSearch localSearch = new();

    public RuleSet Honours => localSearch.Honours;

    public void Run(LineInstance line, LineIncumbent incumbent, Budget budget)
    {
        if (line.Goal == LineGoal.Stations)
            Array.ForEach(line.LoadRules, rule => incumbent.RaiseBound(rule.LeastStations));
        localSearch.Glance(line, incumbent, budget);
        Relax(line, incumbent, budget.Part(RelaxationShare));
        if (IsWorthProving(line, incumbent, budget))
        {
            LineModel.Run(line, incumbent, budget.Part(FirstProofShare));
            localSearch.Run(line, incumbent, budget.Part(SearchShare));
            LineModel.Run(line, incumbent, budget.Part(LastProofShare));
        }

        localSearch.Run(line, incumbent, budget);
    }

    /// <summary>Without a line, CP-SAT is the only way to show that there is none, so it is tried at any size.</summary>
    private static bool IsWorthProving(LineInstance line, LineIncumbent incumbent, Budget budget)
    {
        if (incumbent.IsSettled || budget.IsSpent || !line.HasOnly(CpSatLineEngine.Rules))
            return false;
        long size = (long)line.Count * line.TargetFor(incumbent.Upper - 1).Stations;
        return (size <= line.Thresholds.SmallModel || incumbent.Best is null) && CpSatLineEngine.Obstacle(line, incumbent, budget) is null;
    }

    /// <summary>A bound for the relaxed line holds for the line. A relaxed plan counts if it happens to keep the other rules too.</summary>
    private void Relax(LineInstance line, LineIncumbent incumbent, Budget budget)
    {
        if (incumbent.IsSettled || budget.IsSpent)
            return;
        var relaxed = new LineInstance(line.Problem.RelaxedTo(SearchLineEngine.Rules)) { Thresholds = line.Thresholds };
        if (!relaxed.HasOnly(SearchLineEngine.Rules))
            return;

        void Pass(LineIncumbent found)
        {
            if (found.OwnBound > incumbent.Bound)
                line.Took?.Invoke(LinePath.RelaxedBound);
            incumbent.RaiseBound(found.OwnBound);
            if (found.Best is { } plan)
                incumbent.Offer(plan);
        }

        var own = new LineIncumbent(relaxed, Pass);
        if (incumbent.Best is { } best)
            own.Offer(best);

        // Values below the line's bound are of no interest, though the relaxed line may reach them.
        own.RaiseBound(incumbent.OwnBound);
        new SearchLineEngine(techniques).Run(relaxed, own, budget);
    }
}
