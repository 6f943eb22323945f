using System.CommandLine;
using Calb.Bench.Stations;

namespace Calb.Bench.Cells;

/// <summary>Solves generated cells with calb and with the CP-SAT baseline, one after the other in one warm process.</summary>
internal sealed class CellsBenchmark : Benchmark
{
    private readonly Option<double> seconds = new("--time-limit") { DefaultValueFactory = _ => 5 };
    private readonly Option<int> threads = new("--threads") { DefaultValueFactory = _ => 2 };
    private readonly Option<int> seed = new("--seed") { DefaultValueFactory = _ => 1 };
    private readonly Option<string[]> sizes = new("--size")
    {
        Description = "Tasks x resources, such as 50x4. May repeat.",
        DefaultValueFactory = _ => ["20x3", "50x4", "100x6", "200x10"]
    };
    private readonly Option<bool> skipBaseline = new("--no-baseline");

    public CellsBenchmark()
        : base("cells", "Generated cells with three or more resources, eight kinds of each size, beside a CP-SAT baseline.")
    {
        foreach (Option option in (Option[])[seconds, threads, seed, sizes, skipBaseline])
            Options.Add(option);
    }

    protected override bool Run(ParseResult parsed)
    {
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(parsed.GetValue(seconds)), Threads = parsed.GetValue(threads) };
        Problem warmUp = new GeneratedCell(30, 3, 5, 0).Make();
        Solver.Solve(warmUp, options with { TimeLimit = TimeSpan.FromSeconds(1) });
        CpSatBaseline.Solve(warmUp, 0.3, options.Threads);

        List<Row> rows = [];
        Console.WriteLine($"{"cell",-32} {"makespan",8} {"bound",8} {"seconds",8}   {"baseline",8} {"bound",8} {"seconds",8}");
        foreach (string size in parsed.GetRequiredValue(sizes))
        {
            int[] shape = Array.ConvertAll(size.Split('x'), int.Parse);
            for (int kind = 0; kind < 8; kind++)
            {
                var cell = new GeneratedCell(shape[0], shape[1], kind, parsed.GetValue(seed));
                Problem problem = cell.Make();
                var row = new Row(size, Outcome.Of(Solver.Solve(problem, options)),
                    parsed.GetValue(skipBaseline) ? null : CpSatBaseline.Solve(problem, options.TimeLimit.TotalSeconds, options.Threads));
                rows.Add(row);
                Console.WriteLine($"{cell.Name,-32} {Columns(row.Ours)}   {Columns(row.Baseline)}{(row.IsWrong ? "  CONTRADICTION" : row.IsBehind ? "  behind" : "")}".TrimEnd());
            }
        }

        Console.WriteLine();
        foreach (IGrouping<string, Row> size in rows.GroupBy(row => row.Size))
            Summarise(size.Key, [.. size]);
        Summarise("all", [.. rows]);
        return rows.TrueForAll(row => !row.IsWrong);
    }

    private static string Columns(Outcome? outcome) =>
        outcome is null ? "" : $"{outcome.Makespan,8} {(outcome.IsProven ? "proven" : outcome.Bound),8} {outcome.Seconds,8:0.000}";

    private static void Summarise(string name, Row[] rows)
    {
        Console.Write($"{name}: proven {rows.Count(row => row.Ours.IsProven)}, mean gap {rows.Average(row => row.Ours.Gap):P1}");
        if (rows[0].Baseline is not null)
        {
            Console.Write($"; baseline proven {rows.Count(row => row.Baseline!.IsProven)}, mean gap {rows.Average(row => row.Baseline!.Gap ?? 1):P1}");
            Console.Write($"; makespan shorter {rows.Count(row => !(row.Ours.Makespan >= row.Baseline!.Makespan))}, "
                + $"longer {rows.Count(row => row.Ours.Makespan > row.Baseline!.Makespan)}");
            Console.Write($"; bound weaker {rows.Count(row => row.Ours.Bound < row.Baseline!.Bound)}; "
                + $"proven by the baseline only {rows.Count(row => row.Baseline!.IsProven && !row.Ours.IsProven)}");
        }

        Console.WriteLine();
    }

    private sealed record Row(string Size, Outcome Ours, Outcome? Baseline)
    {
        public bool IsWrong => Ours.Makespan is null || Ours.Bound > Baseline?.Makespan || Ours.Makespan < Baseline?.Bound;

        public bool IsBehind => Ours.Makespan > Baseline?.Makespan || (Baseline?.IsProven == true && !Ours.IsProven);
    }
}
