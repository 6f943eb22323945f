using Calb.Stations;

namespace Calb.Lines;

/// <summary>The best line and the best bound so far. Engines, on any thread, share their progress through it.</summary>
/// <param name="line">The line.</param>
/// <param name="improved">Called under the lock after each improvement.</param>
internal sealed class LineIncumbent(LineInstance line, Action<LineIncumbent>? improved = null) : IClaimTaker
{
    private readonly Lock gate = new();
    private readonly LowerBound lower = new(new Trust(), line.Goal == LineGoal.Stations ? 1 : 0);

    public Trust Trust => lower.Trust;

    public LinePlan? Best { get; private set; }

    /// <summary>No line has a lower value.</summary>
    public long Bound => lower.Value;

    /// <summary>The best line's value; without one, the first value that is not worth asking about.</summary>
    public long Upper => Best?.Value ?? line.LoosestValue + 1;

    public bool IsSettled => Bound >= Upper;

    public bool IsInfeasible => Best is null && IsSettled;

    /// <summary>Keeps the plan if it is better than the best. Among equals the first stays.</summary>
    public void Offer(LinePlan plan)
    {
        lock (gate)
        {
            if (Best?.Value <= plan.Value)
                return;
            lower.Reach(plan.Value);
            Best = plan;
            improved?.Invoke(this);
        }
    }

    /// <summary>Records that a valid line has this value, which the finishing touches to a plan can lower.</summary>
    public void Reach(long value)
    {
        lock (gate)
            lower.Reach(value);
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
