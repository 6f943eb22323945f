using System.CommandLine;
using Calb.Balancing.Local;
using Calb.Solving;

namespace Calb.Bench.Lines;

/// <summary>The general engine's local search alone, on one thread, against the best that it and the default engine find.</summary>
internal sealed class GeneralBenchmark : Benchmark
{
    private static readonly TimeSpan FirstLimit = TimeSpan.FromSeconds(0.2);

    private readonly Option<int> count = new("--count") { Description = "How many seeded lines.", DefaultValueFactory = _ => 200 };
    private readonly Option<double> seconds = new("--seconds") { Description = "The local search's time.", DefaultValueFactory = _ => 1 };
    private readonly Option<double> reference = new("--reference") { Description = "The default engine's time.", DefaultValueFactory = _ => 3 };

    public GeneralBenchmark()
        : base("general", "The local search alone on seeded lines with rules on stations: its first plan, and its gap to the best known.")
    {
        Options.Add(count);
        Options.Add(seconds);
        Options.Add(reference);
    }

    protected override bool Run(ParseResult parsed)
    {
        Alone(RuledLine.Make(-1), TimeSpan.FromSeconds(1));
        List<Row> rows = [];
        for (int seed = 0; seed < parsed.GetValue(count); seed++)
        {
            LineProblem line = RuledLine.Make(seed);
            (LineResult alone, TimeSpan? first) = Alone(line, TimeSpan.FromSeconds(parsed.GetValue(seconds)));
            LineResult best = LineSolver.Solve(line, Limits(TimeSpan.FromSeconds(parsed.GetValue(reference))));
            rows.Add(new Row(alone, first, best));
            Console.WriteLine($"{seed,4} {line.Problem.Tasks.Count,3} tasks {line.Goal,-10} first {first?.TotalSeconds,6:0.000} s "
                + $"alone {alone.Objective,6} default {best.Objective,6} bound {best.LowerBound,6} gap {rows[^1].Gap,7:P1}");
        }

        Console.WriteLine($"first plan within {FirstLimit.TotalSeconds} s: {rows.Count(row => row.First <= FirstLimit)} of {rows.Count}, "
            + $"the slowest after {rows.Max(row => row.First)?.TotalSeconds:0.000} s; none: {rows.Count(row => row.First is null)}");
        Console.WriteLine($"above the best known: {rows.Average(row => row.Gap):P2} on average, at most {rows.Max(row => row.Gap):P1}; "
            + $"equal on {rows.Count(row => row.Gap == 0)}");
        Console.WriteLine($"the best known is proven on {rows.Count(row => row.Best.Status == SolveStatus.Optimal)}; "
            + $"the default engine has no plan on {rows.Count(row => !row.Best.HasPlan)}");
        return rows.TrueForAll(row => !(row.Alone.Objective < row.Best.LowerBound) && row.Best.Status != SolveStatus.Infeasible);
    }

    private static SolveOptions Limits(TimeSpan time) => new() { TimeLimit = time, Threads = 1 };

    private static (LineResult Result, TimeSpan? First) Alone(LineProblem line, TimeSpan time)
    {
        var first = new FirstPlan();
        LineResult result = new LineSolver(Limits(time) with { Progress = first }) { Forced = new LocalSearch() }.Run(line);
        return (result, first.Time);
    }

    private sealed record Row(LineResult Alone, TimeSpan? First, LineResult Best)
    {
        public double? Gap => (double?)(Alone.Objective / Math.Min(Alone.Objective ?? 1, Best.Objective ?? decimal.MaxValue)) - 1;
    }

    private sealed class FirstPlan : IProgress<SolveProgress>
    {
        public TimeSpan? Time { get; private set; }

        public void Report(SolveProgress value) => Time ??= value.Makespan is null ? null : value.Elapsed;
    }
}
