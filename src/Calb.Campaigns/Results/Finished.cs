using Calb.Campaigns.Scoring;

namespace Calb.Campaigns.Results;

/// <summary>A finished instance, and where its line lies in the results file. It is a value, so that a long run leaves the collector nothing to keep.</summary>
internal readonly record struct Finished(Score Score, Extent Extent, bool HasWarnings, bool IsFault = false);

/// <summary>A run of bytes in a file.</summary>
internal readonly record struct Extent(long Offset, int Length)
{
    public long End => Offset + Length;
}
