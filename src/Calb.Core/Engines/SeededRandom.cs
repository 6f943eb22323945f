namespace Calb.Engines;

/// <summary>
/// The SplitMix64 random generator. A seed must give the same table on every platform and release, which <see cref="Random"/> does not
/// promise. For the same reason, the generator of tables draws only whole numbers.
/// </summary>
internal sealed class SeededRandom(ulong state)
{
    /// <summary>A generator whose numbers depend on every one of these keys.</summary>
    public static SeededRandom Of(params ReadOnlySpan<long> keys)
    {
        var random = new SeededRandom(0);
        foreach (long key in keys)
            random = new SeededRandom(random.Next() ^ (ulong)key);
        return random;
    }

    public ulong Next()
    {
        ulong mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    /// <summary>A whole number from 0 up to, but without, <paramref name="count"/>.</summary>
    public int Below(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    /// <summary>A number from 0 up to, but without, 1.</summary>
    public double Share() => (Next() >> 11) / (double)(1L << 53);

    public int Between(int least, int most) => least + Below(most - least + 1);

    public T[] Shuffled<T>(IEnumerable<T> items)
    {
        T[] all = [.. items];
        for (int at = all.Length - 1; at > 0; at--)
        {
            int other = Below(at + 1);
            (all[at], all[other]) = (all[other], all[at]);
        }

        return all;
    }
}
