namespace Calb.Engines;

/// <summary>
/// Converts between exact decimals and whole ticks. A tick is the largest step that divides every value, which makes rounded bounds as tight as they can be.
/// </summary>
internal readonly struct TimeScale
{
    public TimeScale(ReadOnlySpan<decimal> values)
    {
        int places = 0;
        foreach (decimal value in values)
        {
            if (value.Scale > places)
                places = Math.Max(places, Text.Trim(value).Scale);
        }

        var unit = new decimal(1, 0, 0, false, (byte)places);
        long divisor = 0;
        foreach (decimal value in values)
        {
            for (long rest = (long)(value / unit); rest != 0 && divisor != 1;)
                (divisor, rest) = (rest, divisor % rest);
            if (divisor == 1)
                break;
        }

        Tick = unit * Math.Max(divisor, 1);
    }

    public decimal Tick { get; }

    /// <summary>The whole ticks in a value, rounded toward zero when it is not one of those that made the scale.</summary>
    public long ToTicks(decimal value) => (long)(Tick == 1 ? value : value / Tick);

    /// <summary>The most ticks that are not above a value of zero or more, which need not be on the scale.</summary>
    public long WholeTicks(decimal value)
    {
        long ticks = ToTicks(Math.Min(value, Tick * ProblemLimits.TotalTicks));
        return ticks * Tick > value ? ticks - 1 : ticks;
    }

    public decimal ToTime(long ticks) => Text.Trim(ticks * Tick);
}
