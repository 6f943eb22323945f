namespace Calb.Balancing;

/// <summary>
/// The sizes at which the line engines change their behaviour. Tests lower them, so that lines small enough for brute
/// force take every <see cref="LinePath"/>.
/// </summary>
internal sealed record LineThresholds
{
    public static LineThresholds Usual { get; } = new();

    /// <summary>
    /// The steps before further threads join. Most lines are settled sooner, and then always with the same plan.
    /// </summary>
    public long EffortAlone { get; init; } = 1_000_000;

    /// <summary>
    /// The steps for each task before the proofs begin, so that they aim at a line that the beams have improved.
    /// </summary>
    public int ProofDelay { get; init; } = 100;

    /// <summary>
    /// The steps that the narrowest beam spends on one state: enough for a few good loads of five tasks.
    /// </summary>
    public int BeamPatience { get; init; } = 550;

    /// <summary>
    /// The most tasks that are considered for one station, since the enumeration recurses once for each.
    /// </summary>
    public int MostCandidates { get; init; } = 1000;

    /// <summary>
    /// Above this many tasks, whatever looks at all pairs of tasks is left out, for its time and memory.
    /// </summary>
    public int MostTasksForPairs { get; init; } = 2000;

    /// <summary>A cycle of this many ticks is weighed in coarser units, so that every weight fits 32 bits.</summary>
    public int WeightUnits { get; init; } = 1 << 18;

    /// <summary>The most cells in a row of the prices' knapsacks, which are filled again in every round.</summary>
    public int PriceCells { get; init; } = 4096;

    /// <summary>
    /// A load of up to this many tasks is always quick to schedule again. A larger one keeps its schedule.
    /// </summary>
    public int SmallLoad { get; init; } = 9;

    /// <summary>From this many tasks to a station, scheduling a load is harder than choosing it.</summary>
    public int LargeStation { get; init; } = 5;

    /// <summary>
    /// The share of the time that the default engine gives the search before it asks for help, which few lines need.
    /// </summary>
    public double ShareBeforeHelp { get; init; } = 0.2;

    /// <summary>The steps for each task of a short local search, which is enough for a good first line.</summary>
    public int GlanceSteps { get; init; } = 1_000;

    /// <summary>
    /// Up to this many tasks times stations, CP-SAT has a fair chance of a proof, so the general engine gives it time.
    /// </summary>
    public int SmallModel { get; init; } = 400;
}
