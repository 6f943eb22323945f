using Calb.Analysis.Advising.Changes;
using Calb.Engines;
using Calb.Solving;

namespace Calb.Analysis.Advising;

/// <summary>
/// Finds the changes that shorten a station most, by solving the changed tables. The station comes first, then the single changes,
/// the cobot's speed, and the pairs and triples. Each stage has a share of the time that is left, and further rounds return to what is open.
/// </summary>
internal sealed class Advisor
{
    /// <summary>Stands for no limit, and leaves room to multiply.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(3650);

    private readonly SolveResult baseline;
    private readonly Assumptions assumptions;
    private readonly Change[] candidates;
    private readonly List<int[]> bundles;
    private readonly TrialCache trials;
    private readonly SingleSearch singles;
    private readonly CurveSearch? curve;
    private readonly Combinations combinations;

    private Advisor(SolveResult baseline, AdviceOptions options, Budget budget, Trust trust)
    {
        this.baseline = baseline;
        assumptions = new Assumptions(baseline.Problem, options);
        candidates = Candidates.Of(baseline.Problem, assumptions, options.Kinds);
        bundles = options.MostTogether > 1 ? Candidates.Bundles(baseline.Problem, candidates, () => budget.IsSpent) : [];
        trials = new TrialCache(baseline, [.. candidates, .. CurveSearch.Changes], options.Shortcuts, trust);
        int[] byPromise = Candidates.ByPromise(candidates, baseline);
        singles = new SingleSearch(trials, [.. byPromise.Select(at => new[] { at }), .. bundles, []]);
        curve = baseline.Makespan is not null && candidates is [SpeedUpCobot, ..] ? new CurveSearch(trials) : null;
        combinations = new Combinations(trials, byPromise, options.MostTogether);
    }

    private bool IsComplete => singles.IsComplete && curve?.IsComplete != false && combinations.IsComplete;

    private bool HasFalseClaim => trials.HasClaims && (trials.IsContradicted || curve?.IsContradicted == true);

    /// <param name="problem">The station.</param>
    /// <param name="options">The assumptions and the limits. Null means the defaults.</param>
    /// <param name="cancellation">Ends the work early. It does not throw: the result holds the advice so far.</param>
    public static AdviceResult Advise(Problem problem, AdviceOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new AdviceOptions();
        TimeSpan limit = options.Limits.TimeLimit < Longest ? options.Limits.TimeLimit : Longest;
        var limits = new SolveOptions { TimeLimit = limit, Threads = options.Limits.Threads, MemoryLimitMegabytes = options.Limits.MemoryLimitMegabytes };
        var budget = new Budget(limits, cancellation);
        options.Progress?.Invoke("the station as it is");
        var trust = new Trust();
        SolveResult baseline = Solver.Solve(problem, limits with { TimeLimit = limit / 4, Trust = trust },
            cancellation);
        return Advise(baseline, options, budget, trust);
    }

    /// <summary>The advice for a station that has been solved.</summary>
    internal static AdviceResult Advise(SolveResult baseline, AdviceOptions options, Budget budget, Trust trust)
    {
        var advisor = new Advisor(baseline, options, budget, trust);
        advisor.Work(budget, options.Progress);
        if (advisor.HasFalseClaim)
        {
            // A false bound may have ruled out any of the changes, so the work begins again without outside bounds.
            trust.Lose();
            advisor = new Advisor(Judge.WithoutClaims(baseline), options, budget, trust);
            advisor.Work(budget, options.Progress);
        }

        return advisor.Conclude(budget);
    }

    private void Work(Budget budget, Action<string>? progress)
    {
        bool first = true, idle;
        do
        {
            long solves = trials.Solves;
            bool curveIsOpen = curve?.IsComplete == false, combinationsAreOpen = first || !combinations.IsComplete;
            singles.Run(budget.Part(combinationsAreOpen ? 0.6 : curveIsOpen ? 0.8 : 1), progress);
            combinationsAreOpen |= !combinations.IsComplete;
            if (curveIsOpen)
            {
                progress?.Invoke("the cobot's speed");
                curve!.Run(budget.Part(combinationsAreOpen ? 0.25 : 1));
            }

            if (combinationsAreOpen)
                combinations.Run(budget.Part(singles.IsComplete ? 1 : singles.HasUnexamined ? 0.25 : 0.5), progress);

            // A solve is repeated only with more time than it has had, so a round without any ends the work, unless the next would give more.
            bool canGrow = combinations.Slice < budget.Remaining / 4 && combinations.Coverage.All(part => part.NotExamined == 0) && !combinations.IsComplete;
            (first, idle) = (false, trials.Solves == solves && !canGrow);
        }
        while (!idle && !budget.IsSpent && !IsComplete && !HasFalseClaim);
    }

    private AdviceResult Conclude(Budget budget)
    {
        SolveResult station = baseline.Status == SolveStatus.Optimal || trials[[]] is not { Makespan: not TrialResult.Never } best ? baseline
            : Judge.WithSchedule(baseline with { LowerBound = best.Bound }, best.Schedule);
        int[][] alone = [.. Enumerable.Range(0, candidates.Length).Select(at => new[] { at })];
        ILookup<bool, int[]> open = alone.Where(set => !trials.IsSettled(set)).ToLookup(set => trials[set].Makespan != TrialResult.Never);
        AdvicePiece Piece(int[] set) => new(station, Array.ConvertAll(set, at => candidates[at]), trials[set].Makespan, trials.Bound(set), trials[set].Schedule)
        {
            OnlyTogether = set.Length > 1 && set.All(at => trials.Bound([at]) >= trials[[]].Makespan),
        };
        IEnumerable<int[]> listed = alone.Concat(combinations.Best).Concat(bundles).Distinct(TrialCache.SetComparer).Where(trials.Pays);
        return new AdviceResult(station, [.. listed.Select(Piece).OrderBy(piece => piece.Makespan).ThenBy(piece => piece.Changes.Count)], assumptions)
        {
            Curve = curve?.Curve,
            Candidates = candidates,
            NotExamined = [.. open[false].Select(set => candidates[set[0]])],
            Undecided = [.. open[true].Where(set => !trials.Pays(set)).Select(set => candidates[set[0]])],
            Coverage = [new Coverage(1, alone.Length, alone.Count(trials.IsSettled), open[true].Count()), .. combinations.Coverage],
            IsComplete = IsComplete,
            Notes = [.. baseline.Notes.Union(trials.Notes)],
            Solves = trials.Solves + 1,
            Elapsed = budget.Elapsed,
            Interrupted = budget.Cancellation.IsCancellationRequested && !IsComplete,
        };
    }
}
