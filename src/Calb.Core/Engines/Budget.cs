using System.Diagnostics;

namespace Calb.Engines;

/// <summary>The time, threads and memory that a solve may use. Its clock starts when it is created.</summary>
internal sealed class Budget(TimeSpan timeLimit, int threads, long memoryBytes, CancellationToken cancellation)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public Budget(SolveOptions options, CancellationToken cancellation)
        : this(options.TimeLimit, options.Threads, (long)options.MemoryLimitMegabytes << 20, cancellation)
    {
    }

    public int Threads => threads;

    public long MemoryBytes => memoryBytes;

    public CancellationToken Cancellation => cancellation;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public TimeSpan Remaining => Elapsed is var elapsed && elapsed < timeLimit ? timeLimit - elapsed : TimeSpan.Zero;

    public bool IsSpent => cancellation.IsCancellationRequested || Elapsed >= timeLimit;

    /// <summary>A budget that ends after a share of the time that remains.</summary>
    public Budget Part(double share) => new(Remaining * share, threads, memoryBytes, cancellation);
}
