namespace Calb.Campaigns.Results;

/// <summary>Finds an instance by its key. It keeps only the keys' hashes, and makes a key again to confirm a match.</summary>
internal sealed class Positions
{
    private readonly Func<int, InstanceKey> keyOf;

    /// <summary>Each key's hash above its position, in rising order.</summary>
    private readonly long[] entries;

    public Positions(int count, Func<int, InstanceKey> keyOf)
    {
        (this.keyOf, entries) = (keyOf, new long[count]);
        for (int at = 0; at < count; at++)
            entries[at] = ((long)keyOf(at).GetHashCode() << 32) + at;
        Array.Sort(entries);
    }

    /// <summary>The first position with this key, or -1.</summary>
    public int Of(InstanceKey key)
    {
        int hash = key.GetHashCode(), found = Array.BinarySearch(entries, (long)hash << 32);
        for (int at = found < 0 ? ~found : found; at < entries.Length && entries[at] >> 32 == hash; at++)
        {
            if (keyOf((int)entries[at]) == key)
                return (int)entries[at];
        }

        return -1;
    }
}
