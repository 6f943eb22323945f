using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>
/// A set of tasks in 128 bits. Up to 128 tasks it is the set itself. Each further task has a random key, so different
/// sets can have the same signature, and whatever a proof rests on must then compare the sets too.
/// </summary>
internal readonly record struct Signature(ulong Low, ulong High)
{
    /// <summary>The tasks that have a bit of their own.</summary>
    public const int ExactTasks = 128, ExactWords = ExactTasks / 64;

    public static Signature operator ^(Signature a, Signature b) => new(a.Low ^ b.Low, a.High ^ b.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Signature Of(int task) =>
        task < 64 ? new(1UL << task, 0) : task < ExactTasks ? new(0, 1UL << task)
            : new(Mix(2 * (ulong)task), Mix((2 * (ulong)task) + 1));

    /// <summary>Whether two sets with the same signature are the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Confirms(ReadOnlySpan<ulong> set, ReadOnlySpan<ulong> other) =>
        set.Length <= ExactWords || set.SequenceEqual(other);

    /// <summary>Scatters the bits of a number, one to one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 31)) * 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 29)) * 0xBF58476D1CE4E5B9;
        return value ^ (value >> 32);
    }

    public int Slot(int mask) => (int)Mix(Low + (High * 0xD6E8FEB86659FD93) + (High >> 32)) & mask;
}
