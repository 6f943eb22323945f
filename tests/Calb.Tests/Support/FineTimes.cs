namespace Calb.Tests.Support;

/// <summary>Gives a problem times and strains with 0 to 9 decimals, of any size up to the limits.</summary>
internal static class FineTimes
{
    private const long MostTicks = ProblemLimits.TotalTicks;

    public static Func<int, Problem> Of(Func<int, Problem> make) => seed => Refine(make(seed), seed);

    /// <summary>The step of a number with so many decimals.</summary>
    public static decimal Step(int decimals) => new(1, 0, 0, false, (byte)decimals);

    /// <summary>The same tasks with every time and wait changed.</summary>
    public static Problem WithTimes(this Problem problem, Func<decimal, decimal> change) =>
        problem.With(problem.Tasks.Select(task => task with
        {
            Ways = [.. task.Ways.Select(way => new Way(change(way.Time), way.Resources))],
            Wait = change(task.Wait),
        }));

    private static Problem Refine(Problem problem, int seed)
    {
        var random = new Random(~seed);
        Func<decimal, decimal> time = Stretch(random, seed % 10,
            [.. problem.Tasks.SelectMany(task => new[] { task.Ways.Max(way => way.Time), task.Wait })]);
        Func<decimal, decimal> strain = Stretch(random, random.Next(10),
            [.. problem.Tasks.Select(task => task.Strain)]);
        problem = problem.WithTimes(time);
        return problem.With(problem.Tasks.Select(task => task with { Strain = strain(task.Strain) }));
    }

    /// <summary>A random change of scale for values whose sum must stay within the limit. Zero stays zero.</summary>
    private static Func<decimal, decimal> Stretch(Random random, int decimals, decimal[] values)
    {
        decimal step = Step(decimals), largest = Math.Max(1, values.Max());
        decimal mostSteps = Math.Min(ProblemLimits.Value / step, MostTicks * largest / Math.Max(largest, values.Sum()));

        // A quarter stand at the limit, and a quarter where sums pass 32 bits. The rest are spread over all sizes.
        double size = random.Next(4) switch
        {
            0 => (double)mostSteps,
            1 => Math.Pow(2, 22 + (12 * random.NextDouble())),
            _ => Math.Pow((double)mostSteps, random.NextDouble()),
        };
        decimal top = Math.Floor(Math.Min((decimal)size, mostSteps - 1));
        decimal Scaled(decimal value) => Math.Floor(value * top / largest);
        decimal Blurred(decimal value) => Math.Floor(Scaled(value) * (decimal)(1 - (0.3 * random.NextDouble())));
        Func<decimal, decimal> steps = random.Next(5) switch
        {
            // A few multiples of one large step, which the integer program can take.
            0 => value => Math.Floor(4 * value / largest) * Math.Floor(top / 4),

            // Ties that only the last decimal breaks.
            1 => value => Math.Max(0, Scaled(value) - random.Next(3)),

            // Times of very different sizes side by side.
            2 => value => Math.Floor(Blurred(value) / (random.Next(4) == 0 ? 100_000 : 1)),
            _ => Blurred,
        };
        return value => step * steps(value);
    }
}
