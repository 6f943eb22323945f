namespace Calb.Balancing.Search;

/// <summary>The states with the same number of stations filled, best first.</summary>
internal sealed record Layer(State[] States, ulong[] Sets, int Words)
{
    public long Bytes => (48L * States.Length) + (8L * Sets.Length);

    public ReadOnlySpan<ulong> Remaining(int at) => Sets.AsSpan(at * Words, Words);
}

/// <summary>
/// The next layer while it is being made. States compete only with those that have as many cobots left, since nobody knows just what a cobot
/// will be worth.
/// </summary>
internal sealed class Frontier(int words, int mostCobots, int width, bool remembers)
{
    private readonly Pool?[] byCobots = new Pool?[mostCobots + 1];
    private readonly List<Pool> pools = [], spare = [];

    public Visited Visited { get; private set; } = new(words);

    /// <summary>Whether any state has been lost, so that finding nothing proves nothing.</summary>
    public bool HasDropped { get; set; }

    /// <summary>A state without remaining tasks, once there is one.</summary>
    public State? Complete { get; set; }

    public long Bytes
    {
        get
        {
            long bytes = Visited.Bytes;
            pools.ForEach(pool => bytes += pool.Bytes);
            spare.ForEach(pool => bytes += pool.Bytes);
            return bytes;
        }
    }

    public Pool PoolFor(int cobots)
    {
        if (byCobots[cobots] is { } known)
            return known;
        Pool pool = spare.Count > 0 ? spare[^1] : new Pool(words);
        spare.Remove(pool);
        pools.Add(pool);
        pool.Reset(cobots, width);
        return byCobots[cobots] = pool;
    }

    /// <summary>Makes the layer.</summary>
    /// <param name="cobotWorth">For a beam, the rank that a cobot in hand is taken to be worth. Null keeps all states, in any order.</param>
    public Layer Close(long? cobotWorth)
    {
        foreach (Pool pool in pools)
        {
            HasDropped |= pool.Cutoff != long.MinValue;
            byCobots[pool.Cobots] = null;
            pool.LineUp(bestFirst: cobotWorth is not null);
        }

        spare.AddRange(pools);
        pools.RemoveAll(pool => pool.Count == 0);
        if (cobotWorth is { } worth && Total() > 2L * width)
        {
            // The more promising pools keep more of their states.
            HasDropped = true;
            pools.Sort((a, b) => (b[b.Order[0]].Rank + (worth * b.Cobots)).CompareTo(a[a.Order[0]].Rank + (worth * a.Cobots)));
            for (int place = 0; place < pools.Count; place++)
                pools[place].Keep((width + 2) / (place + 1));
        }

        // Pools with more cobots go first, since their states cover the same sets in the others.
        pools.Sort(static (a, b) => b.Cobots - a.Cobots);
        var states = new State[Total()];
        var sets = new ulong[states.Length * words];
        int count = 0;
        Visited.Begin(sets);
        foreach (Pool pool in pools)
        {
            for (int place = 0; place < pool.Count; place++)
            {
                int at = pool.Order[place];
                pool.Remaining(at).CopyTo(sets.AsSpan(count * words));
                if (!Visited.Add(pool[at].Placed, count, pool.Cobots))
                    continue;
                states[count++] = pool[at];
            }
        }

        pools.Clear();
        if (!remembers)
            Visited = new Visited(words);
        Array.Resize(ref states, count);
        return new Layer(states, sets, words);
    }

    private int Total()
    {
        int total = 0;
        foreach (Pool pool in pools)
            total += pool.Count;
        return total;
    }
}
