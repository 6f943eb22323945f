using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Calb.Balancing.Search;

/// <summary>The inner step of every knapsack table. A row holds, for each amount of time, the most weight that fits in it.</summary>
internal static class Knapsack
{
    /// <summary>The least shift that brings a time to at most so many cells. Rounding every time down keeps a table an upper bound.</summary>
    public static int ShiftFor(long time, long cells)
    {
        int shift = 0;
        while (time >> shift >= cells)
            shift++;
        return shift;
    }

    /// <summary>Raises each cell of a row to what an item and the best of another row reach together, but not above a ceiling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Improve(Span<int> row, ReadOnlySpan<int> rest, int time, int weight, int ceiling)
    {
        Span<int> target = row[time..];
        rest = rest[..target.Length];
        int last = target.Length - Vector<int>.Count;
        if (last < 0)
        {
            for (int cell = 0; cell < target.Length; cell++)
                target[cell] = Math.Max(target[cell], Math.Min(ceiling, rest[cell] + weight));
            return;
        }

        ref int to = ref MemoryMarshal.GetReference(target);
        ref int from = ref MemoryMarshal.GetReference(rest);
        Vector<int> weights = new(weight), ceilings = new(ceiling);
        for (nuint cell = 0; cell < (nuint)last; cell += (nuint)Vector<int>.Count)
            Vector.Max(Vector.LoadUnsafe(ref to, cell), Vector.Min(ceilings, Vector.LoadUnsafe(ref from, cell) + weights)).StoreUnsafe(ref to, cell);
        Vector.Max(Vector.LoadUnsafe(ref to, (nuint)last), Vector.Min(ceilings, Vector.LoadUnsafe(ref from, (nuint)last) + weights))
            .StoreUnsafe(ref to, (nuint)last);
    }
}
