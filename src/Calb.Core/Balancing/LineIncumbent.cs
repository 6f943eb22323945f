using Calb.Engines;

namespace Calb.Balancing;

/// <summary>A line's best plan and bound.</summary>
/// <param name="line">The line.</param>
/// <param name="improved">Called under the lock after each improvement.</param>
internal sealed class LineIncumbent(LineInstance line, Action<LineIncumbent>? improved = null)
    : Incumbent<LinePlan>(new LowerBound(new Trust(), line.Goal == LineGoal.Stations ? 1 : 0))
{
    /// <summary>The best line's value; without one, the first value that is not worth asking about.</summary>
    public long Upper => Best?.Value ?? line.LoosestValue + 1;

    public override bool IsSettled => Bound >= Upper;

    public bool IsInfeasible => Best is null && IsSettled;

    protected override bool Admits(LinePlan plan) => line.Admits(plan);

    protected override void Report() => improved?.Invoke(this);
}
