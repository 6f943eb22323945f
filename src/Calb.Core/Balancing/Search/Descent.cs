namespace Calb.Balancing.Search;

/// <summary>
/// Chooses the targets and widths of successive beams: a bolder target after each success, a wider beam after each failure at the mildest one.
/// </summary>
internal sealed class Descent(LineIncumbent incumbent, double growth)
{
    private long step = long.MaxValue / 4, record = -1;
    private bool hasBegun;

    public double Width { get; private set; } = 1;

    /// <summary>Whether these beams found the best line, which makes them the likeliest to find the next.</summary>
    public bool HoldsRecord => record == incumbent.Upper;

    public long NextValue()
    {
        (long bound, long upper) = (incumbent.Bound, incumbent.Upper);
        step = Math.Clamp(step, 1, Math.Max(1, (upper - bound + 1) / 2));

        // A first plan is often far off, and a target is easier to search the closer it is to the bound.
        bool isFirst = !hasBegun && incumbent.Best is not null;
        hasBegun = true;
        return isFirst ? Math.Min(upper - step, bound + (bound / 16)) : upper - step;
    }

    public void Learn(PassResult outcome)
    {
        if (outcome == PassResult.Found)
        {
            (record, step) = (incumbent.Upper, 2 * step);
        }
        else if (outcome == PassResult.Open)
        {
            // With fine ticks, a step of one would spend wide beams on gains that nobody notices.
            long mildest = Math.Max(1, (incumbent.Upper - incumbent.Bound) / 32);
            Width = Math.Min(Width * (step <= mildest || Width < 4 ? growth : 1), 1e12);
            step = Math.Max(step / 3, mildest);
        }
    }
}
