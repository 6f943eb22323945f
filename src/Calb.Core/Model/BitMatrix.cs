using System.Numerics;

namespace Calb.Model;

/// <summary>Rows of bits, each a set of tasks.</summary>
internal sealed class BitMatrix(int rows, int columns)
{
    private readonly ulong[] bits = new ulong[rows * WordsFor(columns)];

    public int Words { get; } = WordsFor(columns);

    public bool this[int row, int column] => (bits[(row * Words) + (column >> 6)] >> column & 1) != 0;

    public static int WordsFor(int columns) => (columns + 63) >> 6;

    public Span<ulong> Row(int row) => bits.AsSpan(row * Words, Words);

    public void Set(int row, int column) => bits[(row * Words) + (column >> 6)] |= 1UL << column;

    /// <summary>Adds the members of row <paramref name="from"/> to row <paramref name="into"/>.</summary>
    public void Merge(int into, int from)
    {
        Span<ulong> target = Row(into), source = Row(from);
        for (int word = 0; word < target.Length; word++)
            target[word] |= source[word];
    }

    /// <summary>Whether every member of <paramref name="row"/> is in row <paramref name="of"/>.</summary>
    public bool IsSubset(int row, int of)
    {
        Span<ulong> part = Row(row), whole = Row(of);
        for (int word = 0; word < part.Length; word++)
        {
            if ((part[word] & ~whole[word]) != 0)
                return false;
        }

        return true;
    }

    /// <summary>The number of bits that are set in all rows.</summary>
    public long Count()
    {
        long count = 0;
        foreach (ulong word in bits)
            count += BitOperations.PopCount(word);
        return count;
    }
}
