namespace Calb.Engines;

/// <summary>A plan in the engines' terms, for a station or a line.</summary>
internal interface IPlan
{
    /// <summary>What is minimised.</summary>
    long Value { get; }
}

/// <summary>The best plan and the best bound so far. Engines, on any thread, share their progress through it.</summary>
/// <param name="lower">The bound to start from.</param>
internal abstract class Incumbent<TPlan>(LowerBound lower) : IClaimTaker
    where TPlan : class, IPlan
{
    /// <summary>Guards the bound and the best plan together.</summary>
    private readonly Lock gate = new();

    public TPlan? Best { get; private set; }

    public Trust Trust => lower.Trust;

    /// <summary>No plan has a lower value. For a station that is the makespan in ticks.</summary>
    public long Bound => lower.Value;

    /// <inheritdoc cref="LowerBound.Own"/>
    public long OwnBound => lower.Own;

    /// <summary>Whether nothing is left to find out.</summary>
    public abstract bool IsSettled { get; }

    /// <summary>Keeps the plan if it is admitted and better than the best. Among equals the first stays.</summary>
    public void Offer(TPlan plan)
    {
        lock (gate)
        {
            if (Best?.Value <= plan.Value || !Admits(plan))
                return;
            lower.Reach(plan.Value);
            Best = plan;
            Report();
        }
    }

    /// <summary>Takes a bound that our own code has proven.</summary>
    public void RaiseBound(long bound)
    {
        lock (gate)
        {
            long before = Bound;
            lower.Raise(bound);
            if (Bound != before)
                Report();
        }
    }

    public void Claim(long bound)
    {
        lock (gate)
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
        lock (gate)
            lower.Reach(value);
    }

    /// <summary>Whether the plan keeps the limits that an engine working on a relaxation may have broken.</summary>
    protected abstract bool Admits(TPlan plan);

    /// <summary>Called under the lock after each improvement.</summary>
    protected abstract void Report();
}
