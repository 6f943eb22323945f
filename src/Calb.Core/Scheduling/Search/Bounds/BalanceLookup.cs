using System.Numerics;
using Calb.Scheduling.Search.Beam;

namespace Calb.Scheduling.Search.Bounds;

/// <summary>
/// The balance bound for one pass. Scanning the list would take half of the search's time, so answers are remembered, and the
/// sets that no state of the layer can still make leave the list.
/// </summary>
internal sealed class BalanceLookup(BalanceBound whole, int width)
{
    /// <summary>The answer depends only on the difference between the loads and on what is decided. It is kept as a distance from the first load.</summary>
    private readonly Answer[] answers = new Answer[BitOperations.RoundUpToPowerOf2((uint)Math.Min(4 * width, 1 << 16))];
    private BalanceBound open = whole;
    private ulong closed;

    public ulong[] JobBits { get; } = whole.JobBits;

    public void Begin(Layer layer)
    {
        ulong decided = ulong.MaxValue;
        for (int state = 0; state < layer.Count && decided != closed; state++)
            decided &= layer.States[state].Decided;
        if (decided != closed && open.IsLong)
            (open, closed) = (open.Without(decided), decided);
    }

    /// <inheritdoc cref="BalanceBound.Of"/>
    public long Of(long load0, long load1, ulong decided)
    {
        long tilt = load0 - load1;
        ulong hash = ((decided * 0x9E3779B97F4A7C15) + (ulong)tilt) * 0xBF58476D1CE4E5B9;
        ref Answer answer = ref answers[(int)(hash >> 40) & (answers.Length - 1)];
        if (!answer.IsKnown || answer.Tilt != tilt || answer.Decided != decided)
            answer = new Answer(true, tilt, decided, open.Of(load0, load1, decided) - load0);
        return load0 + answer.Distance;
    }

    private readonly record struct Answer(bool IsKnown, long Tilt, ulong Decided, long Distance);
}
