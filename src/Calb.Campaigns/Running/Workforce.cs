using System.Runtime.ExceptionServices;
using System.Text;
using Calb.Campaigns.Results;

namespace Calb.Campaigns.Running;

/// <summary>Solves instances side by side, each on one thread, and appends each row as it comes.</summary>
/// <param name="campaign">The instances.</param>
/// <param name="results">Where the rows go.</param>
/// <param name="settings">What the rows are stamped with.</param>
/// <param name="done">Receives each finished instance at its position.</param>
internal sealed class Workforce(Campaign campaign, ResultsFile results, Settings settings, Finished?[] done)
{
    private readonly Ballast ballast = new();

    /// <param name="pending">The positions to solve, in order.</param>
    /// <param name="options">The time limit of each; the threads and the memory of all together.</param>
    /// <param name="report">Told how many are finished, if anyone watches.</param>
    /// <param name="cancellation">Ends the run. A solve that it cuts short leaves no row.</param>
    /// <exception cref="InputException">A row cannot be stored. The other solves are stopped.</exception>
    public void Run(int[] pending, SolveOptions options, Action<int>? report, CancellationToken cancellation)
    {
        // The share does not depend on how much is left, so an instance has the same memory in a resumed run.
        int share = Math.Max(1, options.MemoryLimitMegabytes / Math.Clamp(campaign.Count, 1, options.Threads));
        SolveOptions each = options with { Threads = 1, MemoryLimitMegabytes = share };
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Exception? failure = null;
        int taken = 0, finished = 0;
        void Work()
        {
            try
            {
                while (!stop.IsCancellationRequested && Interlocked.Increment(ref taken) - 1 is var next && next < pending.Length
                    && Solve(pending[next], each, stop.Token))
                    report?.Invoke(Interlocked.Increment(ref finished));
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, error, null);
                stop.Cancel();
            }
        }

        Task.WaitAll([.. Enumerable.Range(0, Math.Min(options.Threads, pending.Length))
            .Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning))], CancellationToken.None);
        if (failure is not null)
            ExceptionDispatchInfo.Throw(failure);
        results.Sync();
    }

    private bool Solve(int at, SolveOptions options, CancellationToken cancellation)
    {
        ballast.Renew();
        string? json, input;
        bool isFault = false;
        try
        {
            (json, input) = campaign.Solve(at, options, cancellation);
        }
        catch (Exception fault)
        {
            (json, input, isFault) = (cancellation.IsCancellationRequested ? null : campaign.Failure(at, fault), campaign.InputOf(at), true);
        }

        if (json is null)
            return false;

        // The score is read from the row, so that a summary is the same whether its rows are new or resumed.
        byte[] row = Encoding.UTF8.GetBytes(new Stamp(campaign.KeyOf(at), input, settings.Text) { IsFault = isFault }.Onto(json));
        Row read = Row.Parse(row)!;
        done[at] = new Finished(read.Score, results.Append(row), read.HasWarnings, isFault);
        return true;
    }
}
