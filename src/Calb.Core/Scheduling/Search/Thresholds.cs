namespace Calb.Scheduling.Search;

/// <summary>
/// When the dearer techniques set in, so that small stations pay for none of them. Most are sizes: the states that a pass may
/// expand, which is its width times the section's tasks. Tests lower them, to hold every technique to brute force.
/// </summary>
internal sealed record Thresholds
{
    public static Thresholds Usual { get; } = new();

    /// <summary>The width from which the partition and balance bounds are used.</summary>
    public int PartitionWidth { get; init; } = 4;

    public long Polish { get; init; } = 10_000;

    public long Phases { get; init; } = 15_000;

    /// <summary>From here the two passes of a round run side by side.</summary>
    public long SideBySide { get; init; } = 10_000;

    /// <summary>From here every other round has CP-SAT beside it, where that is allowed.</summary>
    public long SecondOpinion { get; init; } = 900_000;
}
