using Calb.Balancing;
using Calb.Balancing.CpSat;
using Calb.Balancing.Local;
using Calb.Balancing.Search;
using Calb.Checking;
using Calb.Engines;

namespace Calb.Solving;

/// <summary>
/// The tuned search, with help where it is weak: from the local search when rules on stations make a first line hard to
/// find, from the station solver when stations are large, and from CP-SAT when there is still no line at all.
/// </summary>
internal sealed class AutoLine(LineTechniques techniques) : ILineEngine
{
    /// <summary>Most lines with rules on stations are settled in this share of the time before any help.</summary>
    private const double ShareBeforeGlance = 0.02;

    public RuleSet Honours => SearchLineEngine.Rules;

    public void Run(LineInstance line, LineIncumbent incumbent, Budget budget)
    {
        var search = new LineSearch(line, incumbent, budget, techniques);
        if (line.HasPlacementRules)
        {
            search.Run(budget.Part(line.Thresholds.ShareBeforeHelp * ShareBeforeGlance));
            if (!incumbent.IsSettled)
                line.Took?.Invoke(LinePath.LocalSearchHelp);
            new LocalSearch().Glance(line, incumbent, budget.Part(0.25));
        }

        Target limits = line.TargetFor(line.LoosestValue);
        bool isSingle = limits.Stations == 1;

        // A single station is the station solver's own problem, so it takes over almost at once.
        search.Run(budget.Part(line.Thresholds.ShareBeforeHelp / (isSingle ? 20 : 1)));
        if (!incumbent.IsSettled && limits.Cobots > 0 && line.Goal != LineGoal.Cobots && (isSingle || TaskStrategy.HasLargeStations(line, incumbent)))
            SolveAsOneStation(line, incumbent, isSingle ? budget : budget.Part(0.12));
        if (!incumbent.IsSettled && incumbent.Best is null && !budget.IsSpent && CpSatLineEngine.Obstacle(line, incumbent, budget) is null)
        {
            line.Took?.Invoke(LinePath.CpSatHelp);
            LineModel.Run(line, incumbent, budget.Part(0.5));
        }

        search.Run(budget);
    }

    /// <summary>
    /// The stations' schedules, one after another, are a schedule for a single station. So the stations times the cycle time are at least its
    /// shortest makespan.
    /// </summary>
    private static void SolveAsOneStation(LineInstance line, LineIncumbent incumbent, Budget budget)
    {
        Target limits = line.TargetFor(line.LoosestValue);
        var options = new SolveOptions
        {
            TimeLimit = budget.Remaining,
            Threads = budget.Threads,
            MemoryLimitMegabytes = (int)Math.Max(1, budget.MemoryBytes >> 21),
            Trust = incumbent.Trust,
        };
        SolveResult single = Solver.Solve(line.Problem.Problem, options, budget.Cancellation);
        long given = line.Goal == LineGoal.CycleTime ? limits.Stations : Math.Max(1, limits.Cycle);
        long BoundFrom(decimal? makespan) => (line.Station.Scale.ToTicks(makespan ?? 0) + given - 1) / given;
        if (BoundFrom(single.LowerBound) > incumbent.Bound)
            line.Took?.Invoke(LinePath.OneStationBound);
        incumbent.RaiseBound(BoundFrom(single.OwnBound ?? single.LowerBound));
        if (single.OwnBound is not null)
            incumbent.Claim(BoundFrom(single.LowerBound));
        if (single.Makespan is not null && LineCheck.Check(line.Problem, [new LineStation(true, single.Schedule)]).Count == 0)
            incumbent.Offer(new LinePlan(line, [StationPlan.Of(line, single.Schedule)]));
    }
}
