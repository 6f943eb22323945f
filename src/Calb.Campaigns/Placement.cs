namespace Calb.Campaigns;

/// <summary>Where a campaign is to run. The default is all of it, here.</summary>
internal sealed record Placement
{
    public bool Redo { get; init; }

    public Shard? Shard { get; init; }

    /// <summary>The most tasks of the job array to submit, or null to solve here.</summary>
    public int? SlurmTasks { get; init; }

    public IReadOnlyList<string> SbatchOptions { get; init; } = [];

    public bool Detach { get; init; }

    /// <summary>The number of the array task that this process is.</summary>
    public int? Task { get; init; }
}
