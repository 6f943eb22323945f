namespace Calb.Stations;

/// <summary>The bound of an incumbent, for a station or a line. Any thread may raise it or claim it.</summary>
/// <param name="lower">The bound to start from.</param>
internal abstract class SharedBound(LowerBound lower) : IClaimTaker
{
    public Trust Trust => lower.Trust;

    /// <summary>No plan has a lower value. For a station that is the makespan in ticks.</summary>
    public long Bound => lower.Value;

    /// <inheritdoc cref="LowerBound.Own"/>
    public long OwnBound => lower.Own;

    /// <summary>Guards the bound and the best plan together.</summary>
    protected Lock Gate { get; } = new();

    /// <summary>Takes a bound that our own code has proven.</summary>
    public void RaiseBound(long bound)
    {
        lock (Gate)
        {
            long before = Bound;
            lower.Raise(bound);
            if (Bound != before)
                Report();
        }
    }

    public void Claim(long bound)
    {
        lock (Gate)
        {
            long before = Bound;
            lower.Claim(bound);
            if (Bound != before)
                Report();
        }
    }

    /// <inheritdoc cref="LowerBound.Reach"/>
    public void Reach(long value)
    {
        lock (Gate)
            lower.Reach(value);
    }

    /// <summary>Called under the lock after the bound has moved.</summary>
    protected abstract void Report();
}
