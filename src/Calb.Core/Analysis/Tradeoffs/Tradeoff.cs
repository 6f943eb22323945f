using Calb.Engines;
using Calb.Scheduling;
using Calb.Scheduling.Cells;
using Calb.Solving;
using Calb.Solving.Goals;

namespace Calb.Analysis.Tradeoffs;

/// <summary>
/// Finds the Pareto front of makespan against strain by asking one question: how short can a schedule be within a strain limit?
/// The front is exact once that is settled for the highest limit, and for one step below the strain of each point. A bound found under
/// one limit holds under every lower one. Open questions take turns with growing slices of time, so a front that is cut short is still spread out.
/// </summary>
internal sealed class Tradeoff
{
    private const int SpreadPoints = 8, FirstSlices = 60;
    private readonly Instance instance;
    private readonly StrainLimit limit;
    private readonly Budget budget;

    /// <summary>Plans that no other beats, by rising makespan and falling strain.</summary>
    private readonly List<(Plan Plan, long Strain)> points = [];

    /// <summary>By strain limit. They build on each other, and so share one trust.</summary>
    private readonly Dictionary<long, LowerBound> bounds = [];
    private readonly Trust trust = new();
    private readonly Dictionary<long, int> attempts = [];
    private readonly List<string> notes = [];

    private Tradeoff(Instance instance, StrainLimit limit, Budget budget) => (this.instance, this.limit, this.budget) = (instance, limit, budget);

    /// <param name="problem">The station.</param>
    /// <param name="options">The limits, for the whole front. With a strain limit, only the points within it are found.</param>
    /// <param name="cancellation">Ends the search with the front so far.</param>
    /// <param name="progress">Told the number of points and of open questions, now and then.</param>
    public static Front Solve(Problem problem, SolveOptions options, CancellationToken cancellation, Action<int, int>? progress = null)
    {
        var budget = new Budget(options, cancellation);
        var instance = new Instance(problem);
        StrainLimit? limit = instance.ImpossibleGroup is null ? new StrainLimit(instance, options.MaxStrain) : null;
        if (limit is null || limit.Cap < limit.Least)
            return new Front(problem, Judge.OfFront(isPossible: false, 0), [])
            {
                Notes = Solver.Solve(problem, options, cancellation).Notes,
                SolveTime = budget.Elapsed,
            };

        var search = new Tradeoff(instance, limit, budget);
        search.Run(progress);
        return new Front(problem, Judge.OfFront(isPossible: true, search.Open().Count),
            search.points.ConvertAll(point => search.Report(point.Plan, point.Strain)))
        {
            Notes = [.. search.notes.Union(search.trust.Notes)],
            SolveTime = budget.Elapsed,
        };
    }

    private void Run(Action<int, int>? progress)
    {
        TimeSpan firstSlice = budget.Remaining / FirstSlices;
        void Seed(StationIncumbent incumbent) => FirstPlan.Seed(instance, incumbent, budget);
        Ask(limit.Least, Seed);
        Ask(limit.Cap, incumbent => new AutoEngine().Run(instance, incumbent, budget.Part(limit.Cap == limit.Least ? 1 : 0.2)));
        long highest = points[0].Strain;
        for (int at = 1; at < SpreadPoints && at < highest - limit.Least && !budget.IsSpent; at++)
            Ask(limit.Least + ((highest - limit.Least) * at / SpreadPoints), Seed);

        Choices? lighter = null;
        while (!budget.IsSpent && Open() is [long cap, ..] open)
        {
            progress?.Invoke(points.Count, open.Count);
            int attempt = attempts[cap] = attempts.GetValueOrDefault(cap) + 1;
            Budget slice = budget.Part(open.Count == 1 && attempt > 1 ? 1 : Math.Min(1, Math.Pow(4, attempt - 1) * (firstSlice / budget.Remaining)));
            Plan best = Ask(cap, incumbent => new CellEngine().Run(instance, incumbent, slice));

            // Less strain at the same makespan often comes cheaply, and saves a question for each step of it.
            lighter ??= new TotalGoal(limit.Amounts).Priced(new Cell(instance, limit, budget));
            Annealing.Cheapen(lighter, best, budget.Part(1.0 / FirstSlices), 8L * instance.TaskCount, seam =>
            {
                if (limit.Total(seam.Ways) is var strain && !IsBeaten(seam.Makespan, strain))
                    Add(seam.ToPlan());
                return true;
            });
        }
    }

    /// <summary>Works on the shortest plan within a limit, from the best plan and bound that other limits have given.</summary>
    private Plan Ask(long cap, Action<StationIncumbent> work)
    {
        var incumbent = new StationIncumbent(trust: trust) { Strain = cap < limit.Most ? limit with { Cap = cap } : null };
        if (points.Find(point => point.Strain <= cap).Plan is { } known)
            incumbent.Offer(known);
        incumbent.RaiseBound(BoundsWithin(cap).Select(bound => bound.Own).DefaultIfEmpty().Max());
        incumbent.Claim(BoundWithin(cap));
        if (!incumbent.IsSettled)
            work(incumbent);
        bounds[cap] = new LowerBound(trust, incumbent.OwnBound);
        bounds[cap].Claim(incumbent.Bound);
        notes.AddRange(incumbent.Notes);
        Add(incumbent.Best!);
        return incumbent.Best!;
    }

    private bool IsBeaten(long makespan, long strain) => points.Exists(point => point.Plan.Makespan <= makespan && point.Strain <= strain);

    private void Add(Plan plan)
    {
        (plan, long strain) = (plan.ShiftedLeft(), limit.Total(plan.Ways));
        foreach (LowerBound bound in BoundsWithin(strain))
            bound.Reach(plan.Makespan);
        if (IsBeaten(plan.Makespan, strain))
            return;
        points.RemoveAll(point => point.Plan.Makespan >= plan.Makespan && point.Strain >= strain);
        points.Insert(points.FindLastIndex(point => point.Strain > strain) + 1, (plan, strain));
    }

    private IEnumerable<LowerBound> BoundsWithin(long cap) =>
        bounds.Where(known => known.Key >= cap).Select(known => known.Value);

    private long BoundWithin(long cap) => BoundsWithin(cap).Select(bound => bound.Value).DefaultIfEmpty().Max();

    /// <summary>The limits that are not settled: the least tried first, and among those the one with the most room below it.</summary>
    private List<long> Open() => [.. points.Select((point, at) => (Cap: at == 0 ? limit.Cap : points[at - 1].Strain - 1, Point: point))
        .Where(question => BoundWithin(question.Cap) < question.Point.Plan.Makespan)
        .OrderBy(question => attempts.GetValueOrDefault(question.Cap)).ThenByDescending(question => question.Cap - question.Point.Strain)
        .Select(question => question.Cap)];

    private FrontPoint Report(Plan plan, long strain)
    {
        var result = new SolveResult(instance.Problem) { MaxStrain = limit.ToStrain(strain), LowerBound = instance.Scale.ToTime(BoundWithin(strain)) };
        result = Judge.WithSchedule(result, plan.ToSchedule());
        bool proven = result.Status == SolveStatus.Optimal && (strain == limit.Least || BoundWithin(strain - 1) > plan.Makespan);
        return new FrontPoint(result.Makespan!.Value, result.Strain!.Value, proven, result);
    }
}
