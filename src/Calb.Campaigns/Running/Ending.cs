namespace Calb.Campaigns.Running;

/// <summary>The worst that a run has come to.</summary>
internal enum Ending
{
    /// <summary>Each instance has its result, or a job is at work on it.</summary>
    Complete,

    /// <summary>Some instances are still to be solved.</summary>
    Incomplete,

    /// <summary>An instance was refused.</summary>
    BadInput,

    /// <summary>calb itself failed on an instance.</summary>
    Fault,
}
