namespace Calb.Model;

/// <summary>The largest problems that are accepted. Within them no arithmetic overflows.</summary>
internal static class ProblemLimits
{
    public const int Tasks = 20_000;
    public const int Resources = 1_000;
    public const int DecimalPlaces = 9;

    /// <summary>The largest single time, wait or strain.</summary>
    public const decimal Value = 1_000_000_000m;

    /// <summary>The largest sum of every task's longest time and wait, counted in the last decimal place that any of them uses.</summary>
    public const long TotalTicks = 100_000_000_000_000;
}
