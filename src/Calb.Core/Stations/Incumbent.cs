namespace Calb.Stations;

/// <summary>The best plan and the best bound so far. Engines, on any thread, share their progress through it.</summary>
/// <param name="improved">Called under the lock after each improvement.</param>
/// <param name="trust">That of the larger piece of work, if this is a part of one.</param>
internal sealed class Incumbent(Action<Incumbent>? improved = null, Trust? trust = null)
    : SharedBound(new LowerBound(trust ?? new Trust()))
{
    /// <summary>The strain limit that the plan and the bound are subject to, or null. Some plan keeps it.</summary>
    public StrainLimit? Strain { get; init; }

    /// <summary>When set, all that is asked is whether a plan of at most this many ticks exists.</summary>
    public long? Target { get; init; }

    public Plan? Best { get; private set; }

    /// <summary>Whether nothing is left to find out.</summary>
    public bool IsSettled => Best?.Makespan <= Bound || (Target is { } target && (Best?.Makespan <= target || Bound > target));

    /// <summary>Remarks for the user.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Keeps the plan if it is shorter than the best and within the strain limit. Among equals the first stays.</summary>
    public void Offer(Plan plan)
    {
        lock (Gate)
        {
            if (Best?.Makespan <= plan.Makespan || Strain?.Allows(plan) == false)
                return;
            Reach(plan.Makespan);
            Best = plan;
            Report();
        }
    }

    protected override void Report() => improved?.Invoke(this);
}
