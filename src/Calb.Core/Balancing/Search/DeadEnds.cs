using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>
/// Partial schedules of a station that cannot be finished. One with the same key in which neither resource is free
/// sooner cannot be either. The keys of one test must not be prefixes of each other. They lie in a ring, and an entry
/// lapses with its key.
/// </summary>
internal sealed class DeadEnds
{
    private const int Bucket = 4, FirstEntries = 256, MostEntries = 1 << 15, WordsForEachEntry = 8;
    private Entry[] entries = new Entry[FirstEntries];
    private ulong[] ring = new ulong[FirstEntries * WordsForEachEntry];

    /// <summary>
    /// Positions in the ring, counted on through all its turns: where the next key goes, and the oldest that counts.
    /// </summary>
    private long next = 1, oldest = 1;
    private int added;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ReadOnlySpan<ulong> key)
    {
        ulong hash = 0;
        foreach (ulong word in key)
            hash = Signature.Mix(hash + word);
        return hash;
    }

    /// <summary>
    /// Begins another test, for which no earlier entry counts. It starts a new turn, so small tests stay in the cache.
    /// </summary>
    public void Begin()
    {
        added = 0;
        next = NextTurn();
        oldest = next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(ReadOnlySpan<ulong> key, long operatorFree, long cobotFree)
    {
        if (added == 0)
            return false;
        ulong hash = Hash(key);
        foreach (ref Entry entry in BucketOf(hash))
        {
            if (entry.SeemsToCover(hash, operatorFree, cobotFree) && entry.Position >= oldest
                && From(entry.Position).StartsWith(key))
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<ulong> key, long operatorFree, long cobotFree)
    {
        added++;
        if (added > entries.Length && entries.Length < MostEntries)
        {
            entries = new Entry[2 * entries.Length];
            ring = new ulong[2 * ring.Length];
        }

        if (key.Length > ring.Length)
            return;
        var entry = new Entry(Hash(key), Store(key), operatorFree, cobotFree);

        // It takes the place of an entry that it seems to cover, or else of the oldest. A mistake here only loses an
        // entry.
        Span<Entry> bucket = BucketOf(entry.Hash);
        int at = 0;
        while (at < Bucket - 1 && !entry.SeemsToCover(bucket[at].Hash, bucket[at].OperatorFree, bucket[at].CobotFree))
            at++;
        for (; at > 0; at--)
            bucket[at] = bucket[at - 1];
        bucket[0] = entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Store(ReadOnlySpan<ulong> key)
    {
        long position = From(next).Length < key.Length ? NextTurn() : next;
        key.CopyTo(From(position));
        next = position + key.Length;
        oldest = Math.Max(oldest, next - ring.Length);
        return position;
    }

    private long NextTurn() => (next + ring.Length - 1) & -ring.Length;

    private Span<ulong> From(long position) => ring.AsSpan((int)(position & (ring.Length - 1)));

    private Span<Entry> BucketOf(ulong hash) => entries.AsSpan((int)hash & (entries.Length - Bucket), Bucket);

    private readonly record struct Entry(ulong Hash, long Position, long OperatorFree, long CobotFree)
    {
        public bool SeemsToCover(ulong hash, long operatorFree, long cobotFree) =>
            Hash == hash && OperatorFree <= operatorFree && CobotFree <= cobotFree;
    }
}
