using System.Collections.Concurrent;
using Calb.Engines;

namespace Calb.Analysis.Advising;

internal static class Workers
{
    /// <summary>No solve gets less than this, however many there are: a few that find something beat many that cannot.</summary>
    private static readonly TimeSpan ShortestSlice = TimeSpan.FromMilliseconds(10);

    /// <summary>The time for each of so many solves, if the stage's threads share them out.</summary>
    public static TimeSpan Slice(Budget stage, int solves) =>
        stage.Remaining * stage.Threads / Math.Max(solves, stage.Threads) is var even && even > ShortestSlice ? even : ShortestSlice;

    /// <summary>Hands out the items in order, one at a time, to all the stage's threads until it ends.</summary>
    public static void Each<T>(Budget stage, IEnumerable<T> items, Action<T> work) =>
        Parallel.ForEach(Partitioner.Create(items.TakeWhile(_ => !stage.IsSpent), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = stage.Threads }, work);
}
