using Calb.Campaigns.Slurm;

namespace Calb.Campaigns.Running;

/// <summary>How a campaign is to be run.</summary>
/// <param name="Settings">What its rows are stamped with.</param>
/// <param name="Placement">Where it runs.</param>
/// <param name="Options">The time limit of each instance; the threads and the memory of all together.</param>
/// <param name="Script">What a Slurm job would run.</param>
internal sealed record RunRequest(Settings Settings, Placement Placement, SolveOptions Options, JobScript Script);
