namespace Calb.Balancing.Search;

/// <summary>Remembers for which cycle times each set of tasks fits a station. The answers hold from both ends of the line and for every target.</summary>
internal sealed class FitMemory(StationFit fit, long mostBytes)
{
    private const int EntryBytes = 48, FirstEntries = 256;

    /// <summary>Keeps the table's size in words within an array's limit, whatever the memory.</summary>
    private const long MostTableBytes = 1L << 33;
    private readonly int words = FurtherWords(fit);
    private Entry[] entries = new Entry[FirstEntries];

    /// <summary>For each entry, the tasks that its signature does not tell exactly, as bits.</summary>
    private ulong[] further = new ulong[FirstEntries * FurtherWords(fit)];
    private int misses;

    private enum Kind : byte
    {
        None,
        Manual,
        Cobot,
    }

    public StationFit Fit => fit;

    /// <summary>Whether the tasks fit, or null when the effort did not suffice to tell.</summary>
    public bool? Test(ReadOnlySpan<int> load, Signature set, bool cobot, long cycle, long effort)
    {
        ref Entry entry = ref Find(load, set, cobot ? Kind.Cobot : Kind.Manual);
        if (cycle >= entry.Fits || cycle <= entry.Fails)
            return cycle >= entry.Fits;
        int size = (int)Math.Min(effort, int.MaxValue);
        if (cycle == entry.Unsure && size <= entry.Tried)
            return null;
        bool? fits = fit.Test(load, cobot, cycle, effort);
        if (fits is null)
            (entry.Unsure, entry.Tried) = (cycle, size);
        else if (fits.Value)
            entry.Fits = fit.Makespan;
        else
            entry.Fails = cycle;
        return fits;
    }

    private static int FurtherWords(StationFit fit) =>
        Math.Max(0, BitMatrix.WordsFor(fit.TaskCount) - Signature.ExactWords);

    /// <summary>The entry for a load. If there is none, a blank one takes the place of whatever had its slot.</summary>
    private ref Entry Find(ReadOnlySpan<int> load, Signature set, Kind kind)
    {
        int slot = set.Slot(entries.Length - 1);
        ref Entry known = ref entries[slot];
        if (known.Set == set && known.Kind == kind && (words == 0 || HasFurtherTasks(slot, load)))
            return ref known;
        misses++;
        if (misses > entries.Length
            && 5L * entries.Length * (EntryBytes + (8 * words)) <= Math.Min(mostBytes, MostTableBytes))
        {
            Grow();
            slot = set.Slot(entries.Length - 1);
        }

        short count = words == 0 ? default : SetFurtherTasks(slot, load);
        entries[slot] =
            new Entry { Set = set, Kind = kind, FurtherCount = count, Fits = long.MaxValue, Fails = -1, Unsure = -1 };
        return ref entries[slot];
    }

    /// <summary>With the same signature and the same further tasks, two loads have the same first 128 too.</summary>
    private bool HasFurtherTasks(int slot, ReadOnlySpan<int> load)
    {
        ReadOnlySpan<ulong> bits = further.AsSpan(slot * words, words);
        int count = 0;
        foreach (int task in load)
        {
            if (task < Signature.ExactTasks)
                continue;
            if (!Bits.Has(bits, task - Signature.ExactTasks))
                return false;
            count++;
        }

        return count == entries[slot].FurtherCount;
    }

    private short SetFurtherTasks(int slot, ReadOnlySpan<int> load)
    {
        Span<ulong> bits = further.AsSpan(slot * words, words);
        bits.Clear();
        short count = 0;
        foreach (int task in load)
        {
            if (task < Signature.ExactTasks)
                continue;
            Bits.Flip(bits, task - Signature.ExactTasks);
            count++;
        }

        return count;
    }

    private void Grow()
    {
        Entry[] old = entries;
        ulong[] oldFurther = further;
        entries = new Entry[4 * old.Length];
        further = new ulong[4 * oldFurther.Length];
        misses = 0;
        for (int at = 0; at < old.Length; at++)
        {
            if (old[at].Kind == Kind.None)
                continue;
            int slot = old[at].Set.Slot(entries.Length - 1);
            entries[slot] = old[at];
            oldFurther.AsSpan(at * words, words).CopyTo(further.AsSpan(slot * words));
        }
    }

    private struct Entry
    {
        public Signature Set;
        public long Fits, Fails, Unsure;
        public int Tried;
        public short FurtherCount;
        public Kind Kind;
    }
}
