using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>
/// The sets of tasks that a pass has reached, each with the most cobots that were left. Layers go by the number of stations,
/// so a state that is here with no fewer cobots has all that a newcomer has.
/// </summary>
internal sealed class Visited(int words)
{
    /// <summary>The sets of each layer. The pass keeps them anyway, so an entry only points there.</summary>
    private readonly List<ulong[]> layers = [];
    private Entry[] entries = new Entry[64];
    private int count;

    public long Bytes => entries.Length * (long)Unsafe.SizeOf<Entry>();

    public bool Covers(Signature placed, ReadOnlySpan<ulong> remaining, int cobots) =>
        entries[Find(placed, remaining)].CobotsPlusOne > cobots;

    /// <summary>
    /// Begins a layer, whose states will have their remaining tasks in this array, one after another.
    /// </summary>
    public void Begin(ulong[] sets) => layers.Add(sets);

    /// <summary>False when the state is covered already.</summary>
    /// <param name="placed">The tasks that it has placed.</param>
    /// <param name="at">
    /// Its position in the layer, where its remaining tasks stand. They must stay if it is added.
    /// </param>
    /// <param name="cobots">The cobots that it has left.</param>
    public bool Add(Signature placed, int at, int cobots)
    {
        var entry = new Entry(placed, at, checked((ushort)(layers.Count - 1)), checked((ushort)(cobots + 1)));
        int slot = Find(placed, Remaining(entry));
        if (entries[slot].CobotsPlusOne > cobots)
            return false;
        count += entries[slot].CobotsPlusOne == 0 ? 1 : 0;
        entries[slot] = entry;
        if (3L * count > 2L * entries.Length)
            Grow();
        return true;
    }

    private void Grow()
    {
        Entry[] old = entries;
        entries = new Entry[2 * old.Length];
        foreach (Entry entry in old)
        {
            if (entry.CobotsPlusOne > 0)
                entries[Find(entry.Placed, Remaining(entry))] = entry;
        }
    }

    private ReadOnlySpan<ulong> Remaining(in Entry entry) => layers[entry.Layer].AsSpan(entry.At * words, words);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Find(Signature placed, ReadOnlySpan<ulong> remaining)
    {
        int mask = entries.Length - 1;
        for (int slot = placed.Slot(mask); ; slot = (slot + 1) & mask)
        {
            ref Entry entry = ref entries[slot];
            if (entry.CobotsPlusOne == 0 || (entry.Placed == placed && Signature.Confirms(remaining, Remaining(entry))))
                return slot;
        }
    }

    /// <summary>
    /// A line has at most twice <see cref="LineProblem.MostStations"/> stations, so 16 bits hold a layer and the
    /// cobots.
    /// </summary>
    private readonly record struct Entry(Signature Placed, int At, ushort Layer, ushort CobotsPlusOne);
}
