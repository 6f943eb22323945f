using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>A partly filled line.</summary>
/// <param name="Placed">The tasks that have a station.</param>
/// <param name="Rank">How promising it is among states with as many stations and cobots left.</param>
/// <param name="Parent">Its position in the layer before.</param>
/// <param name="Cobots">The cobots left, at most one for each station left.</param>
/// <param name="HasCobot">Whether its newest station has a cobot.</param>
/// <param name="Sequence">The schedule of that station, if it is too large to be found again at once.</param>
internal readonly record struct State(Signature Placed, long Rank, int Parent, int Cobots, bool HasCobot, Move[]? Sequence);

/// <summary>The best distinct states with one number of cobots left, each with the set of tasks that remain.</summary>
internal sealed class Pool(int words)
{
    private State[] states = new State[8];
    private ulong[] sets = new ulong[8 * words];
    private int[] slots = new int[16];
    private long[] ranks = [];
    private int mask = 15, width;

    public int Count { get; private set; }

    public int Cobots { get; private set; }

    /// <summary>The positions of the states, once they are lined up.</summary>
    public int[] Order { get; private set; } = [];

    /// <summary>A state needs a higher rank than this to get in. It leaves its lowest value once a state has been dropped.</summary>
    public long Cutoff { get; private set; }

    public long Bytes => states.Length * (68L + (8 * words));

    public ref readonly State this[int at] => ref states[at];

    public ReadOnlySpan<ulong> Remaining(int at) => sets.AsSpan(at * words, words);

    public void Reset(int cobots, int most)
    {
        (Count, Cobots, width, Cutoff) = (0, cobots, most, long.MinValue);
        Index(15);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Contains(Signature placed, ReadOnlySpan<ulong> remaining)
    {
        for (int slot = placed.Slot(mask); slots[slot] != 0; slot = (slot + 1) & mask)
        {
            int at = slots[slot] - 1;
            if (states[at].Placed == placed && Signature.Confirms(remaining, Remaining(at)))
                return true;
        }

        return false;
    }

    /// <summary>Adds a new state, with a copy of the tasks that remain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in State state, ReadOnlySpan<ulong> remaining)
    {
        if (Count == states.Length)
        {
            Array.Resize(ref states, 2 * Count);
            Array.Resize(ref sets, 2 * Count * words);
        }

        remaining.CopyTo(sets.AsSpan(Count * words, words));
        states[Count] = state;
        Enter(Count++);
        if (Count > width + (width >> 1))
            Narrow();
        else if (2 * Count > mask)
            Index((2 * mask) + 1);
    }

    /// <summary>Lines the states up when no more will come.</summary>
    public void LineUp(bool bestFirst)
    {
        if (Order.Length < Count)
            Order = new int[states.Length];
        for (int at = 0; at < Count; at++)
            Order[at] = at;
        if (bestFirst)
            NegatedRanks().Sort(Order.AsSpan(0, Count));
    }

    /// <summary>Cuts the line short.</summary>
    public void Keep(int most) => Count = Math.Min(Count, most);

    private Span<long> NegatedRanks()
    {
        if (ranks.Length < Count)
            ranks = new long[states.Length];
        for (int at = 0; at < Count; at++)
            ranks[at] = -states[at].Rank;
        return ranks.AsSpan(0, Count);
    }

    private void Narrow()
    {
        Span<long> sorted = NegatedRanks();
        sorted.Sort();
        Cutoff = -sorted[width - 1];
        int kept = 0, ties = width - sorted.IndexOf(-Cutoff);
        for (int at = 0; at < Count; at++)
        {
            if (states[at].Rank < Cutoff || (states[at].Rank == Cutoff && --ties < 0))
                continue;
            Remaining(at).CopyTo(sets.AsSpan(kept * words));
            states[kept++] = states[at];
        }

        Count = kept;
        Index(2 * Count >= mask ? (2 * mask) + 1 : mask);
    }

    private void Index(int newMask)
    {
        mask = newMask;
        if (slots.Length <= mask)
            slots = new int[mask + 1];
        Array.Clear(slots, 0, mask + 1);
        for (int at = 0; at < Count; at++)
            Enter(at);
    }

    private void Enter(int at)
    {
        int slot = states[at].Placed.Slot(mask);
        while (slots[slot] != 0)
            slot = (slot + 1) & mask;
        slots[slot] = at + 1;
    }
}
