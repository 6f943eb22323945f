using Calb.Analysis.Advising.Changes;
using Calb.Engines;

namespace Calb.Analysis.Advising;

/// <summary>
/// The pairs and triples, over rounds of work. Those with a change that pays alone and those without are searched apart, since the
/// first would crowd out the second. An added resource is dear to solve and dwarfs the rest, so it is paired only where neither pays alone.
/// </summary>
/// <param name="trials">Where the results go.</param>
/// <param name="candidates">The single changes, the most promising first.</param>
/// <param name="mostTogether">The largest size.</param>
internal sealed class Combinations(TrialCache trials, int[] candidates, int mostTogether)
{
    /// <summary>At first, a solve gets the time that lets a stage hold this many.</summary>
    private const int FirstSolves = 100;

    private readonly HashSet<int[]> found = new(TrialCache.SetComparer);
    private List<CombinationSearch> searches = [];
    private Coverage[] coverage = [];
    private decimal[] singles = [];

    /// <summary>The time for one solve. It grows once everything has been examined.</summary>
    public TimeSpan Slice { get; private set; }

    /// <summary>Whether all is settled, on the single changes as they now stand.</summary>
    public bool IsComplete => Singles().SequenceEqual(singles) && coverage.All(part => part.IsComplete);

    public IEnumerable<Coverage> Coverage => coverage.GroupBy(part => part.Size).Select(parts =>
        new Coverage(parts.Key, parts.Sum(part => part.Total), parts.Sum(part => part.Settled), parts.Sum(part => part.Unproven)));

    public IEnumerable<int[]> Best => searches.SelectMany(search => search.Rank(found));

    public void Run(Budget stage, Action<string>? progress)
    {
        Slice = Slice == TimeSpan.Zero ? Workers.Slice(stage, FirstSolves)
            : coverage.All(part => part.NotExamined == 0) && Slice < stage.Remaining ? Slice * 4 : Slice;
        bool samePools = Singles().SequenceEqual(singles) && searches.Count > 0;
        (singles, searches) = (Singles(), [.. Searches()]);
        if (coverage.Length != searches.Count || coverage.Zip(searches).Any(pair => pair.First.Total != pair.Second.Coverage.Total))
            coverage = [.. searches.Select(search => search.Coverage)];
        for (int at = 0; at < searches.Count; at++)
        {
            if (samePools && coverage[at].IsComplete)
                continue;
            searches[at].Run(stage.Part(Math.Min(1, 1.5 / (searches.Count - at))), Slice, progress);
            found.UnionWith(searches[at].Found);

            // A round that was cut short does not undo what an earlier one showed, but only a full one can settle new pools.
            Coverage now = searches[at].Coverage;
            if (now.NotExamined <= coverage[at].NotExamined || coverage[at].IsComplete)
                coverage[at] = now;
        }
    }

    /// <summary>All that the pools depend on: each change's makespan, but for an added resource only whether it is ruled out.</summary>
    private decimal[] Singles() => Array.ConvertAll(candidates, change => IsAddition(change) ? (IsUseless(change) ? 1 : 0) : trials.Best([change]).Makespan);

    private bool IsAddition(int change) => trials.Changes[change] is AddResource;

    private bool IsUseless(int change) => trials.Bound([change]) >= trials[[]].Makespan;

    private IEnumerable<CombinationSearch> Searches()
    {
        // The order settles ties, so it rests on nothing that could differ between runs. Changes that can be grouped come last.
        int[] pool = [.. candidates.Where(change => !IsAddition(change)).OrderBy(change => trials.Best([change]).Makespan).ThenBy(change => change)];
        int paying = pool.Count(change => trials.Pays([change]));
        int[] additions = [.. candidates.Where(change => IsAddition(change) && IsUseless(change)).Order()];
        for (int size = 2; size <= mostTogether; size++)
        {
            yield return new CombinationSearch(trials, pool, paying, size);
            yield return new CombinationSearch(trials, pool[paying..], pool.Length - paying, size);
        }

        foreach (int addition in mostTogether > 1 ? additions : [])
            yield return new CombinationSearch(trials,
                [addition, .. additions.Where(other => trials.Changes[other].Kind > trials.Changes[addition].Kind), .. pool[paying..]], 1, 2);
    }
}
