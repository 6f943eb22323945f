using System.Runtime.CompilerServices;

namespace Calb.Model;

/// <summary>Sets of tasks as spans of words.</summary>
internal static class Bits
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(ReadOnlySpan<ulong> set, int member) => (set[member >> 6] >> member & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Flip(Span<ulong> set, int member) => set[member >> 6] ^= 1UL << member;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasAll(ReadOnlySpan<ulong> set, int[] members)
    {
        foreach (int member in members)
        {
            if (!Has(set, member))
                return false;
        }

        return true;
    }

    /// <summary>A fixed random word for each member. A set's hash is the exclusive or of its members' words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Key(int member)
    {
        ulong key = (ulong)(member + 1) * 0x9E3779B97F4A7C15;
        key = (key ^ (key >> 30)) * 0xBF58476D1CE4E5B9;
        key = (key ^ (key >> 27)) * 0x94D049BB133111EB;
        return key ^ (key >> 31);
    }
}
