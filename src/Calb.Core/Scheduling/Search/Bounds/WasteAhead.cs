using Calb.Scheduling.Search.Beam;

namespace Calb.Scheduling.Search.Bounds;

/// <summary>
/// What a pass learns for the opposite direction: the least waste with which a given amount of work can be done from its end.
/// <para>
/// Why it may be added to a state's own waste. Take any schedule through that state that beats the incumbent, and the tasks that
/// end after both resources are free. They are a beginning for the opposite pass, and hold all the remaining work except what fits
/// into the gap until then. Their waste lies after the state's, so none is counted twice. The opposite pass either kept a state
/// with those tasks or more that is no later, and so wastes no more, or dropped an ancestor of one; and waste never falls.
/// </para>
/// </summary>
internal sealed class WasteAhead
{
    private const long Unreached = long.MaxValue / 4;
    private readonly long[] least;
    private readonly int shift;

    public WasteAhead(long totalWork, int buckets)
    {
        while (totalWork >> shift >= buckets)
            shift++;
        least = new long[(totalWork >> shift) + 1];
        Array.Fill(least, Unreached);
    }

    /// <summary>The least waste of doing this much work or more.</summary>
    public long this[long work] => work <= 0 ? 0 : least[work >> shift];

    public void Record(LoadBound load, in State state)
    {
        long waste = load.Weigh(state.Load0, state.Load1) - load.Work;
        ref long entry = ref least[(load.Weigh(state.Free0, state.Free1) - waste) >> shift];
        entry = Math.Min(entry, waste);
    }

    /// <summary>Completes the table after a whole pass. What an earlier pass proved still holds.</summary>
    public void Close(long leastDroppedWaste, WasteAhead? earlier)
    {
        long running = Math.Min(leastDroppedWaste, Unreached);
        for (int bucket = least.Length - 1; bucket >= 0; bucket--)
        {
            running = Math.Min(running, least[bucket]);
            least[bucket] = Math.Max(running, earlier?[(long)bucket << shift] ?? 0);
        }
    }
}
