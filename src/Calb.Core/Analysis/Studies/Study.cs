using System.Collections.Concurrent;

namespace Calb.Analysis.Studies;

/// <summary>A design and the rows that were measured for it. Everything that is reported follows from these two.</summary>
internal sealed class Study
{
    /// <summary>Merges rows that come in any order, from any number of runs over the design's points.</summary>
    public Study(StudyDesign design, IEnumerable<StudyRow> rows)
    {
        (Design, Planned) = (design, design.Points().Count);
        Rows = [.. rows.DistinctBy(row => row.Point.Index).OrderBy(row => row.Point.Index)];
    }

    public StudyDesign Design { get; }

    /// <summary>The number of points in the design. A study that was stopped has fewer rows.</summary>
    public int Planned { get; }

    /// <summary>In the order of the points.</summary>
    public IReadOnlyList<StudyRow> Rows { get; }

    public int Proven => Rows.Count(row => row.IsProven);

    /// <summary>How much was solved and proven, in a sentence.</summary>
    public string Coverage =>
        (Rows.Count < Planned ? $"The study was stopped after {Text.Count(Rows.Count, "product")} of {Text.Count(Planned, "product")}. " : "")
        + (Proven == Rows.Count ? $"{Text.Count(Rows.Count, "product")}, every one solved to a proof."
            : $"{Text.Count(Rows.Count, "product")}, {Text.Number(Rows.Count - Proven)} of them not proven within the time limit. "
            + "Those count with their best schedules, and are flagged in the rows.");

    /// <summary>The rows of a part that have a schedule.</summary>
    public StudyRow[] this[StudyPart part] => [.. Rows.Where(row => row.Point.Part == part && row.Calb.Makespan is not null)];

    /// <summary>Solves points side by side. Cancellation leaves out those that it cut short or that had not begun.</summary>
    /// <param name="points">All or some of a design's points.</param>
    /// <param name="options">The time limit of each point; the threads and the memory of all together.</param>
    /// <param name="done">Told how many are finished.</param>
    /// <param name="cancellation">Ends the run early.</param>
    public static List<StudyRow> Measure(IReadOnlyList<StudyPoint> points, SolveOptions options, Action<int>? done = null,
        CancellationToken cancellation = default)
    {
        var rows = new StudyRow?[points.Count];
        int finished = 0;
        SolveOptions each = options with { MemoryLimitMegabytes = Math.Max(1, options.MemoryLimitMegabytes / options.Threads) };
        try
        {
            var parallel = new ParallelOptions { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation };
            Parallel.ForEach(Partitioner.Create(Enumerable.Range(0, points.Count), EnumerablePartitionerOptions.NoBuffering), parallel, at =>
            {
                StudyRow row = StudyRow.Measure(points[at], each, cancellation);
                rows[at] = row.IsProven || !cancellation.IsCancellationRequested ? row : null;
                int count = Interlocked.Increment(ref finished);
                done?.Invoke(count);
            });
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // The finished rows are still a result.
        }

        return [.. rows.OfType<StudyRow>()];
    }
}
