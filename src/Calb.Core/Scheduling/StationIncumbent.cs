using Calb.Engines;

namespace Calb.Scheduling;

/// <summary>A station's best plan and bound, with what is asked of them.</summary>
/// <param name="improved">Called under the lock after each improvement.</param>
/// <param name="trust">That of the larger piece of work, if this is a part of one.</param>
internal sealed class StationIncumbent(Action<StationIncumbent>? improved = null, Trust? trust = null)
    : Incumbent<Plan>(new LowerBound(trust ?? new Trust()))
{
    /// <summary>The strain limit that the plan and the bound are subject to, or null. Some plan keeps it.</summary>
    public StrainLimit? Strain { get; init; }

    /// <summary>When set, all that is asked is whether a plan of at most this many ticks exists.</summary>
    public long? Target { get; init; }

    public override bool IsSettled =>
        Best?.Makespan <= Bound || (Target is { } target && (Best?.Makespan <= target || Bound > target));

    /// <summary>Remarks for the user.</summary>
    public List<string> Notes { get; } = [];

    protected override bool Admits(Plan plan) => Strain?.Allows(plan) != false;

    protected override void Report() => improved?.Invoke(this);
}
