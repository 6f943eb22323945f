using Calb.Engines;

namespace Calb.Analysis.Advising;

/// <summary>
/// Finds the best few pairs or triples from a pool of changes, among those in which every change is needed.
/// A <em>pick</em> is a list of rising positions in the pool. Picks are tried in dictionary order, and of two with the same
/// makespan the earlier ranks higher. A pick is skipped only when a bound puts it behind others that have been found, so the
/// result does not depend on which thread finds what first.
/// </summary>
/// <param name="trials">Where the results go.</param>
/// <param name="pool">The changes, the most promising first.</param>
/// <param name="leaders">Only picks that start among this many are tried.</param>
/// <param name="size">2 or 3.</param>
internal sealed class CombinationSearch(TrialCache trials, int[] pool, int leaders, int size)
{
    public const int Kept = 3;

    private static readonly Comparer<(decimal Makespan, int[] Pick)> Ranking = Comparer<(decimal Makespan, int[] Pick)>.Create(Compare);

    private readonly Lock gate = new();
    private readonly Dictionary<int, int> positions = pool.Index().ToDictionary(item => item.Item, item => item.Index);

    /// <summary>For each first position, the second from which all picks are ruled out; in the last place, the same for the first position.</summary>
    private readonly int[] closedFrom = [.. Enumerable.Repeat(int.MaxValue, pool.Length + 1)];

    /// <summary>The best so far, in order. It is replaced and never written into, so that it can be read without the lock.</summary>
    private volatile (decimal Makespan, int[] Pick)[] best = [];
    private long settled, unproven;

    public int Size => size;

    public Coverage Coverage => new(size, Choose(pool.Length) - Choose(pool.Length - leaders), Interlocked.Read(ref settled), Interlocked.Read(ref unproven));

    public IEnumerable<int[]> Found => best.Select(entry => SetOf(entry.Pick));

    /// <summary>The best of those sets, from wherever they come, that belong to this search and still pay.</summary>
    public IEnumerable<int[]> Rank(IEnumerable<int[]> sets) =>
        sets.Where(set => set.Length == size && set.All(positions.ContainsKey) && trials.Pays(set))
            .Select(set => (trials[set].Makespan, Pick: set.Select(change => positions[change]).Order().ToArray())).Where(entry => entry.Pick[0] < leaders)
            .Order(Ranking).Take(Kept).Select(entry => SetOf(entry.Pick));

    public void Run(Budget stage, TimeSpan slice, Action<string>? progress)
    {
        var allowance = new TrialLimits(stage, slice);
        var groups = new GroupBound(trials, allowance);
        int groupableFrom = Array.FindLastIndex(pool, change => !groups.CanGroup(change)) + 1;
        Workers.Each(stage, Stems(), stem =>
        {
            if (IsClosed(stem) || (stem[^1] >= groupableFrom && pool.Length - stem[^1] >= GroupBound.Smallest && Close(stem, groups)))
                Interlocked.Add(ref settled, pool.Length - 1 - stem[^1]);
            else
                Extend(stem, groups, allowance);
            if (progress is not null && Coverage is var now)
                progress($"{now.Noun}s: {Text.Number(now.Settled + now.Unproven)} of {Text.Number(now.Total)}");
        });
    }

    private static int Compare((decimal Makespan, int[] Pick) a, (decimal Makespan, int[] Pick) b) =>
        a.Makespan != b.Makespan ? a.Makespan.CompareTo(b.Makespan) : a.Pick.AsSpan().SequenceCompareTo(b.Pick);

    private long Choose(long count) => size == 2 ? count * (count - 1) / 2 : count * (count - 1) * (count - 2) / 6;

    /// <summary>Every pick less its last position.</summary>
    private IEnumerable<int[]> Stems() => Enumerable.Range(0, Math.Clamp(pool.Length - size + 1, 0, leaders))
        .SelectMany(first => size == 2 ? [[first]] : Enumerable.Range(first + 1, pool.Length - first - 2).Select(second => new[] { first, second }));

    private int[] SetOf(int[] pick)
    {
        int[] set = Array.ConvertAll(pick, at => pool[at]);
        Array.Sort(set);
        return set;
    }

    /// <summary>Whether enough better picks are known if this one has such a makespan. It then holds for every later pick too.</summary>
    private bool IsOutranked(decimal makespan, int[] pick) => best is { Length: Kept } full && Compare((makespan, pick), full[^1]) > 0;

    private bool IsClosed(int[] stem) => stem[0] >= Volatile.Read(ref closedFrom[^1]) || (size == 3 && stem[1] >= Volatile.Read(ref closedFrom[stem[0]]));

    /// <summary>
    /// Makes all the changes from the stem's last position on at once. If even that is hopeless, so are this stem and the later ones that it covers.
    /// </summary>
    private bool Close(int[] stem, GroupBound groups)
    {
        int[] first = [.. stem, stem[^1] + 1], head = size == 3 ? [pool[stem[0]]] : [];
        bool Hopeless(decimal bound, int[] within) => bound >= trials.Best(within).Makespan || IsOutranked(bound, first);
        decimal bound = groups.Of(head, pool.AsSpan(stem[^1]), value => Hopeless(value, head));
        if (!Hopeless(bound, head))
            return false;

        // Where the first position adjoins the second, those changes are all that is left of the pool.
        bool coversRest = size == 2 || (stem[1] == stem[0] + 1 && Hopeless(bound, []));
        lock (gate)
        {
            ref int closed = ref closedFrom[coversRest ? pool.Length : stem[0]];
            closed = Math.Min(closed, coversRest ? stem[0] : stem[1]);
        }

        return true;
    }

    private void Extend(int[] stem, GroupBound groups, TrialLimits allowance)
    {
        int[] stemSet = SetOf(stem);
        decimal stemBound = trials.Bound(stemSet);
        List<int> grouped = [];
        for (int last = stem[^1] + 1; last < pool.Length && !allowance.Stage.IsSpent; last++)
        {
            int[] pick = [.. stem, last];
            if ((trials.MostSaving(pool[last]) is { } cut && IsOutranked(stemBound - cut, pick)) || IsRuledOut(pick, allowance))
                Interlocked.Increment(ref settled);
            else if (groups.CanGroup(pool[last]))
                grouped.Add(pool[last]);
            else
                Try(pick, allowance);
        }

        int survivors = 0;
        foreach (int change in groups.Survivors(stemSet, [.. grouped],
            (bound, member) => bound >= trials.Best(stemSet).Makespan || IsOutranked(bound, [.. stem, positions[member]])))
        {
            survivors++;
            Try([.. stem, positions[change]], allowance);
        }

        Interlocked.Add(ref settled, grouped.Count - survivors);
    }

    /// <summary>
    /// Uses the bounds that cost no solve of the pick itself. A triple with a cut in time first has its other two solved, which serves many triples.
    /// </summary>
    private bool IsRuledOut(int[] pick, TrialLimits allowance)
    {
        int[] set = SetOf(pick);
        bool Holds() => trials.Bound(set) is var bound && (IsOutranked(bound, pick) || bound >= trials.BestWithin(set).Makespan);
        if (Holds())
            return true;
        int smallest = -1;
        for (int at = 0; at < set.Length && size == 3; at++)
        {
            if (trials.MostSaving(set[at]) is { } cut && (smallest < 0 || cut < trials.MostSaving(set[smallest])))
                smallest = at;
        }

        if (smallest < 0)
            return false;
        trials.Solve(TrialCache.Without(set, smallest), allowance);
        return Holds();
    }

    private void Try(int[] pick, TrialLimits allowance)
    {
        int[] set = SetOf(pick);
        decimal within = trials.BestWithin(set).Makespan;
        bool Hopeless(decimal makespan) => makespan >= within || IsOutranked(makespan, pick);
        trials.Solve(set, allowance, Hopeless);
        decimal found = trials[set].Makespan;
        bool proven = trials.Bound(set) >= found;
        if (!Hopeless(found))
        {
            // Every change must be needed: no pair within a triple may do as well.
            for (int at = 0; at < set.Length && size == 3; at++)
            {
                int[] pair = TrialCache.Without(set, at);
                trials.Solve(pair, allowance, bound => bound > found);
                proven &= trials.Bound(pair) > found;
            }

            within = trials.BestWithin(set).Makespan;
            if (found < within)
            {
                lock (gate)
                    best = [.. best.Append((found, pick)).Order(Ranking).Take(Kept)];
            }
        }

        if (proven || Hopeless(trials.Bound(set)))
            Interlocked.Increment(ref settled);
        else if (found != TrialResult.Never)
            Interlocked.Increment(ref unproven);
    }
}
