namespace Calb.Engines;

/// <summary>
/// A bound that keeps what we have proven apart from what an outside solver claims. The claim counts until a plan
/// contradicts it, whichever of the two comes first. Its owner lets one thread at a time change it.
/// </summary>
/// <param name="trust">Shared with every bound that this one builds on, or that builds on this one.</param>
/// <param name="start">What is proven from the outset.</param>
internal sealed class LowerBound(Trust trust, long start = 0) : IClaimTaker
{
    private long claimed = long.MinValue, leastReached = long.MaxValue;

    public Trust Trust => trust;

    /// <summary>The part that rests on no outside solver.</summary>
    public long Own { get; private set; } = start;

    public long Value => trust.IsLost ? Own : Math.Max(Own, claimed);

    public void Raise(long bound) => Own = Math.Max(Own, bound);

    public void Claim(long bound)
    {
        // The trust goes first, so that no other thread sees a claim that is known to be false.
        if (bound > leastReached)
            trust.Lose();
        claimed = Math.Max(claimed, bound);
    }

    /// <summary>Records that a valid plan has this value.</summary>
    public void Reach(long value)
    {
        leastReached = Math.Min(leastReached, value);
        if (claimed > leastReached)
            trust.Lose();
    }
}
