namespace Calb.Campaigns;

/// <summary>One of <paramref name="Count"/> even parts of a list, numbered from 1.</summary>
internal readonly record struct Shard(int Number, int Count)
{
    public const int Most = 100_000;

    public bool Has(int position) => Of(position, Count) == Number;

    /// <summary>
    /// The shard of a position. The list is dealt out like cards, and each round starts at a scrambled seat.
    /// Benchmark names repeat their classes with a short period, so plain dealing would give one shard all of a hard class.
    /// </summary>
    public static int Of(int position, int count)
    {
        // Multiples of the golden ratio, as fractions of 2^32, spread evenly over the seats.
        long seat = ((long)((uint)(position / count) * 2654435769u) * count) >> 32;
        return (int)((position + seat) % count) + 1;
    }
}
