namespace Calb.Stations;

/// <summary>The best plan and the best bound so far. Engines, on any thread, share their progress through it.</summary>
/// <param name="improved">Called under the lock after each improvement.</param>
/// <param name="trust">That of the larger piece of work, if this is a part of one.</param>
internal sealed class Incumbent(Action<Incumbent>? improved = null, Trust? trust = null) : IClaimTaker
{
    private readonly Lock gate = new();
    private readonly LowerBound lower = new(trust ?? new Trust());

    public Trust Trust => lower.Trust;

    /// <summary>The strain limit that the plan and the bound are subject to, or null. Some plan keeps it.</summary>
    public StrainLimit? Strain { get; init; }

    /// <summary>When set, all that is asked is whether a plan of at most this many ticks exists.</summary>
    public long? Target { get; init; }

    public Plan? Best { get; private set; }

    /// <summary>No plan has a makespan below this many ticks.</summary>
    public long Bound => lower.Value;

    /// <inheritdoc cref="LowerBound.Own"/>
    public long OwnBound => lower.Own;

    /// <summary>Whether nothing is left to find out.</summary>
    public bool IsSettled => Best?.Makespan <= Bound || (Target is { } target && (Best?.Makespan <= target || Bound > target));

    /// <summary>Remarks for the user.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Keeps the plan if it is shorter than the best and within the strain limit. Among equals the first stays.</summary>
    public void Offer(Plan plan)
    {
        lock (gate)
        {
            if (Best?.Makespan <= plan.Makespan || Strain?.Allows(plan) == false)
                return;
            lower.Reach(plan.Makespan);
            Best = plan;
            improved?.Invoke(this);
        }
    }

    /// <summary>Takes a bound that our own code has proven.</summary>
    public void RaiseBound(long bound)
    {
        lock (gate)
        {
            long before = Bound;
            lower.Raise(bound);
            ReportIfMoved(before);
        }
    }

    public void Claim(long bound)
    {
        lock (gate)
        {
            long before = Bound;
            lower.Claim(bound);
            ReportIfMoved(before);
        }
    }

    private void ReportIfMoved(long before)
    {
        if (Bound != before)
            improved?.Invoke(this);
    }
}
