using System.Collections.Concurrent;
using Calb.Analysis.Advising.Changes;
using Calb.Engines;
using Calb.Scheduling;

namespace Calb.Analysis.Advising;

/// <summary>How much one solve may take, within a stage of the work.</summary>
internal readonly record struct TrialLimits(Budget Stage, TimeSpan Slice, int Threads = 1)
{
    public TimeSpan Time => Stage.Remaining is var left && left < Slice ? left : Slice;
}

/// <summary>
/// Solves the table under sets of changes, and remembers what each solve showed so that others can start from it.
/// A set is a list of rising positions in <see cref="Changes"/>; the empty set is the station as it is. Any thread may use it.
/// </summary>
internal sealed class TrialCache
{
    /// <summary>Beyond this size, the subsets of a set have not been solved and are not looked up.</summary>
    private const int LargestCombination = 3;

    private readonly ConcurrentDictionary<int[], TrialResult> known = new(SetComparer);
    private readonly ConcurrentDictionary<string, bool> notes = [];
    private readonly Lazy<Instance> original;
    private readonly decimal?[] mostSaving;
    private long solves;

    /// <summary>Bounds pass from set to set, so once one rests on an outside solver, any of them may.</summary>
    private volatile bool hasClaims;

    public TrialCache(SolveResult baseline, Change[] changes, Shortcuts shortcuts, Trust? trust = null)
    {
        Trust = trust ?? new Trust();
        hasClaims = baseline.OwnBound is not null;
        (Problem, Changes, Shortcuts) = (baseline.Problem, changes, shortcuts);
        original = new Lazy<Instance>(() => new Instance(Problem));
        mostSaving = Array.ConvertAll(changes, change => shortcuts.HasFlag(Shortcuts.SavingBound) ? change.MostSaving(Problem) : null);
        known[[]] = new TrialResult(baseline.LowerBound ?? TrialResult.Never, baseline.Makespan ?? TrialResult.Never, baseline.Schedule, baseline.SolveTime);
    }

    public static IEqualityComparer<int[]> SetComparer { get; } = EqualityComparer<int[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), set =>
    {
        int hash = 0;
        foreach (int member in set)
            hash = (hash * 40_009) + member + 1;
        return hash;
    });

    public Problem Problem { get; }

    public Change[] Changes { get; }

    public Shortcuts Shortcuts { get; }

    public Trust Trust { get; }

    public bool HasClaims => hasClaims;

    /// <summary>Whether a schedule is below a bound, here or in any of the solves.</summary>
    public bool IsContradicted => Trust.IsLost || known.Keys.Any(set => Bound(set) > Best(set).Makespan);

    public long Solves => Interlocked.Read(ref solves);

    public IEnumerable<string> Notes => notes.Keys.Order(StringComparer.Ordinal).Concat(Trust.Notes);

    public TrialResult this[int[] set] => known.GetValueOrDefault(set, TrialResult.Nothing);

    public static int[] Without(int[] set, int at) => [.. set.AsSpan(0, at), .. set.AsSpan(at + 1)];

    public bool WasExamined(int[] set) => known.ContainsKey(set);

    public bool IsSettled(int[] set) => Bound(set) >= Best(set).Makespan;

    /// <summary>Whether the set is known to do better than every smaller set within it.</summary>
    public bool Pays(int[] set) => this[set].Makespan < BestWithin(set).Makespan;

    public decimal? MostSaving(int change) => mostSaving[change];

    /// <summary>The best schedule that is known for the set or any set within it. Each change is a relaxation, so the set can do as well.</summary>
    public TrialResult Best(int[] set) => set.Length == 0 ? this[set] : Shorter(BestWithin(set), this[set]);

    /// <summary>The same, for the smaller sets only.</summary>
    public TrialResult BestWithin(int[] set)
    {
        TrialResult best = this[[]];
        for (int at = 0; at < set.Length && set.Length > 1; at++)
        {
            best = Shorter(best, this[[set[at]]]);
            if (set.Length == LargestCombination)
                best = Shorter(best, this[Without(set, at)]);
        }

        return best;
    }

    /// <summary>The best bound that follows without solving: the set's own, or that of the set without a cut in time, less the cut.</summary>
    public decimal Bound(int[] set)
    {
        decimal bound = this[set].Bound;
        for (int at = 0; at < set.Length && set.Length <= LargestCombination; at++)
        {
            if (mostSaving[set[at]] is { } cut)
                bound = Math.Max(bound, Bound(Without(set, at)) is var rest && rest == TrialResult.Never ? rest : rest - cut);
        }

        return bound;
    }

    public void RaiseBound(int[] set, decimal bound) => Record(set, TrialResult.Nothing with { Bound = bound });

    /// <summary>Solves a set, unless what is known already answers the question or about as much time has failed before.</summary>
    /// <param name="set">The changes.</param>
    /// <param name="allowance">Its time and threads.</param>
    /// <param name="isHopeless">See <see cref="Trial"/>.</param>
    /// <param name="boundOnly">See <see cref="Trial"/>.</param>
    /// <param name="seed">A schedule that the set allows, to start from if it is the best.</param>
    public void Solve(int[] set, TrialLimits allowance, Func<decimal, bool>? isHopeless = null, bool boundOnly = false, TrialResult? seed = null)
    {
        (TrialResult best, decimal bound, TimeSpan time) = (Best(set), Bound(set), allowance.Time);
        if (allowance.Stage.IsSpent || bound >= best.Makespan || this[set].Effort * 1.25 >= time || isHopeless?.Invoke(bound) == true)
            return;

        Problem problem;
        try
        {
            problem = Change.Apply(Problem, Array.ConvertAll(set, at => Changes[at]));
        }
        catch (InputException)
        {
            notes.TryAdd("Some changes were not examined, because they would take the table beyond its limits. "
                + "Round the times to fewer decimal places, or use a larger unit.", true);
            return;
        }

        var trial = new Trial(Shortcuts.HasFlag(Shortcuts.Reuse) ? Shorter(best, seed ?? best).Schedule : [], bound,
            Shortcuts.HasFlag(Shortcuts.Cutoff) ? isHopeless : null, boundOnly)
        {
            Trust = Trust,
            IsBoundClaimed = hasClaims,
            Claimed = () => hasClaims = true,
        };
        Budget stage = allowance.Stage;
        TrialResult outcome = trial.Run(problem, time, allowance.Threads, stage.MemoryBytes / stage.Threads * allowance.Threads, stage.Cancellation);
        Interlocked.Increment(ref solves);
        trial.Notes.ForEach(note => notes.TryAdd(note, true));
        if (outcome.Makespan >= this[[]].Makespan)
            outcome = outcome with { Schedule = [] };
        else if (!IsSettled([]))
            ImproveBaseline(outcome.Schedule);
        Record(set, outcome);

        // The station as it is cannot do better than with changes.
        if (outcome.Bound > this[[]].Bound)
            RaiseBound([], outcome.Bound);
    }

    private static TrialResult Shorter(TrialResult first, TrialResult second) => second.Makespan < first.Makespan ? second : first;

    private void Record(int[] set, TrialResult outcome) => known.AddOrUpdate(set, static (_, added) => added, static (_, old, added) => old.Merge(added), outcome);

    /// <summary>While the station itself is unproven, a saving may be owed to a luckier search. So the schedule is tried on the unchanged table too.</summary>
    private void ImproveBaseline(IReadOnlyList<ScheduledTask> found)
    {
        if (Trial.Retime(original.Value, found) is not { } plan || original.Value.Scale.ToTime(plan.Makespan) >= this[[]].Makespan)
            return;
        ScheduledTask[] schedule = plan.ToSchedule();
        if (Checker.Check(Problem, schedule).Count == 0)
            Record([], new TrialResult(0, Measures.Makespan(Problem, schedule), schedule, TimeSpan.Zero));
    }
}
