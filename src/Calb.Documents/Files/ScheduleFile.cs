namespace Calb.Documents;

/// <summary>A schedule as a file gives it. Whether it fits the problem is for the checker to say.</summary>
/// <param name="Schedule">Its lines.</param>
/// <param name="Notes">What was assumed or left out.</param>
internal sealed record ScheduleFile(IReadOnlyList<ScheduledTask> Schedule, IReadOnlyList<string> Notes)
{
    /// <summary>For a line's plan, the same lines by station; otherwise null.</summary>
    public IReadOnlyList<LineStation>? Stations { get; init; }

    /// <summary>The cycle time that a line's result claims.</summary>
    public decimal? CycleTime { get; init; }

    /// <summary>The limit under which a station's result was found.</summary>
    public decimal? MaxStrain { get; init; }

    /// <summary>What a result says of itself.</summary>
    public decimal? Makespan { get; init; }

    public decimal? StationCount { get; init; }

    public decimal? CobotCount { get; init; }
}
