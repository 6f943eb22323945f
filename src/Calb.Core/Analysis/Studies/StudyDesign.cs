using Calb.Analysis.Generating;
using Calb.Engines;

namespace Calb.Analysis.Studies;

/// <summary>The experiments of the paper.</summary>
internal enum StudyPart
{
    /// <summary>C-ALB against traditional balancing, on the grid of Table 2.</summary>
    Comparison,

    /// <summary>The sweep of p%, on the grid of Table 4.</summary>
    Parallelism,

    /// <summary>The sweep of t%, at the p% of Table 5.</summary>
    TimeRatio,

    /// <summary>Both swept together.</summary>
    Surface,
    CaseStudy,
}

/// <summary>One product to be solved. It depends on no other point, so points can be solved in any order and anywhere.</summary>
/// <param name="Index">Its place in the design's list.</param>
/// <param name="Part">The experiment that it belongs to.</param>
/// <param name="Recipe">What generates it. Null in the case study.</param>
/// <param name="Replicate">From 1. In the case study, the number of the case.</param>
/// <param name="Level">In the sweep of t%, the p% of the figure that it belongs to.</param>
internal sealed record StudyPoint(int Index, StudyPart Part, Recipe? Recipe, int Replicate, decimal Level = 0)
{
    public Problem Make(CancellationToken cancellation) => Recipe is null ? CaseStudy.Make(Replicate) : Generator.Generate(Recipe, cancellation);
}

/// <summary>What a study solves. A grid that is left null is the paper's.</summary>
internal sealed record StudyDesign
{
    private const int MostPoints = 2_000_000;

    private static readonly Dictionary<int, decimal[]> Table4 = new()
    {
        [10] = [0.08m, 0.13m, 0.2m, 0.31m, 0.4m, 0.55m, 0.6m, 0.73m, 0.82m, 0.89m],
        [12] = [0.06m, 0.13m, 0.22m, 0.27m, 0.42m, 0.5m, 0.6m, 0.75m, 0.82m, 0.91m],
        [15] = [0.04m, 0.1m, 0.19m, 0.27m, 0.42m, 0.48m, 0.6m, 0.71m, 0.76m, 0.85m],
        [17] = [0.07m, 0.14m, 0.25m, 0.31m, 0.41m, 0.52m, 0.59m, 0.65m, 0.71m, 0.8m],
        [20] = [0.05m, 0.13m, 0.19m, 0.33m, 0.39m, 0.46m, 0.6m, 0.66m, 0.7m, 0.78m],
    };

    private static readonly Dictionary<int, decimal[]> Table5 = new()
    {
        [10] = [0.27m, 0.488m, 0.667m],
        [12] = [0.27m, 0.49m, 0.67m],
        [15] = [0.27m, 0.48m, 0.7m],
    };

    /// <summary>The study's seed, and what all products share: the time range, the way of drawing times, and the resources.</summary>
    public Recipe Common { get; init; } = new(ProblemLimits.Tasks, 0, 1, Seed: 1);

    public int Replicates { get; init; } = 30;

    public IReadOnlyList<StudyPart> Parts { get; init; } = Enum.GetValues<StudyPart>();

    /// <summary>J, in every part.</summary>
    public IReadOnlyList<int>? Tasks { get; init; }

    /// <summary>p%, in the parts that vary it.</summary>
    public IReadOnlyList<decimal>? Parallelism { get; init; }

    /// <summary>t%, in the parts that vary it.</summary>
    public IReadOnlyList<decimal>? TimeRatio { get; init; }

    /// <summary>p% while t% is swept, with a figure for each value.</summary>
    public IReadOnlyList<decimal>? FixedParallelism { get; init; }

    /// <summary>t% while p% is swept.</summary>
    public decimal? FixedTimeRatio { get; init; }

    /// <exception cref="InputException">A product cannot be generated, or there are too many.</exception>
    public List<StudyPoint> Points()
    {
        List<StudyPoint> points = [];
        foreach (StudyPart part in Parts.Distinct().Order())
        {
            foreach ((int tasks, decimal p, decimal t, decimal level) in Grid(part).Distinct())
            {
                Recipe recipe = Common with { Tasks = tasks, Parallelism = p, TimeRatio = t };
                recipe.Validate();
                if (points.Count + (long)Replicates > MostPoints)
                    throw new InputException(null,
                        $"the study would have over {Text.Count(MostPoints, "product")}. Lower --replicates, or use a coarser grid.");

                // A seed follows from the point's own values, so a point keeps its product when the grid or the number of replicates changes.
                for (int replicate = 1; replicate <= Replicates; replicate++)
                {
                    int seed = SeededRandom.Of(Common.Seed, (long)part, tasks, (long)(p * 1_000_000_000), (long)(t * 1_000_000_000), replicate).Below(int.MaxValue);
                    points.Add(new StudyPoint(points.Count, part, recipe with { Seed = seed }, replicate, level));
                }
            }

            for (int number = 1; part == StudyPart.CaseStudy && number <= CaseStudy.Count; number++)
                points.Add(new StudyPoint(points.Count, part, null, number));
        }

        return points;
    }

    private static decimal[] Steps(decimal first, decimal step, int count) => [.. Enumerable.Range(0, count).Select(at => first + (at * step))];

    private IEnumerable<(int Tasks, decimal P, decimal T, decimal Level)> Grid(StudyPart part) => part switch
    {
        StudyPart.Comparison =>
            from tasks in Tasks ?? [10, 15]
            from p in Parallelism ?? [0.27m, 0.67m]
            from t in TimeRatio ?? [0.4m, 0.8m]
            select (tasks, p, t, 0m),
        StudyPart.Parallelism =>
            from tasks in Tasks ?? [.. Table4.Keys.Order()]
            from p in Parallelism ?? Table4.GetValueOrDefault(tasks) ?? Steps(0.05m, 0.1m, 10)
            select (tasks, p, FixedTimeRatio ?? 0.97m, 0m),
        StudyPart.TimeRatio =>
            from tasks in Tasks ?? [.. Table5.Keys.Order()]
            from level in (FixedParallelism ?? Table5[12]).Zip(FixedParallelism ?? Table5.GetValueOrDefault(tasks, Table5[12]))
            from t in TimeRatio ?? Steps(0.2m, 0.04m, 21)
            select (tasks, level.Second, t, level.First),
        StudyPart.Surface =>
            from tasks in Tasks ?? [10]
            from p in Parallelism ?? Steps(0, 0.1m, 11)
            from t in TimeRatio ?? Steps(0.2m, 0.1m, 9)
            select (tasks, p, t, 0m),
        _ => [],
    };
}
