using Calb.Stations;

namespace Calb.Lines;

/// <summary>The best line and the best bound so far. Engines, on any thread, share their progress through it.</summary>
/// <param name="line">The line.</param>
/// <param name="improved">Called under the lock after each improvement.</param>
internal sealed class LineIncumbent(LineInstance line, Action<LineIncumbent>? improved = null)
    : SharedBound(new LowerBound(new Trust(), line.Goal == LineGoal.Stations ? 1 : 0))
{
    public LinePlan? Best { get; private set; }

    /// <summary>The best line's value; without one, the first value that is not worth asking about.</summary>
    public long Upper => Best?.Value ?? line.LoosestValue + 1;

    public bool IsSettled => Bound >= Upper;

    public bool IsInfeasible => Best is null && IsSettled;

    /// <summary>Keeps the plan if it is better than the best. Among equals the first stays.</summary>
    public void Offer(LinePlan plan)
    {
        lock (Gate)
        {
            if (Best?.Value <= plan.Value)
                return;
            Reach(plan.Value);
            Best = plan;
            Report();
        }
    }

    protected override void Report() => improved?.Invoke(this);
}
