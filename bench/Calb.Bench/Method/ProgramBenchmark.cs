using System.CommandLine;
using Calb.Analysis.Studies;

namespace Calb.Bench.Method;

/// <summary>The paper's integer program beside the search, on one product at each point of the paper's sweep of p%.</summary>
internal sealed class ProgramBenchmark : Benchmark
{
    private readonly Option<double> seconds = new("--time-limit") { DefaultValueFactory = _ => 3 };

    public ProgramBenchmark()
        : base("ilp", "The integer program beside the search, on generated products.")
    {
        Options.Add(seconds);
    }

    protected override bool Run(ParseResult parsed)
    {
        Problem[] problems =
            [.. new StudyDesign { Parts = [StudyPart.Parallelism], Replicates = 1 }.Points().Select(point => point.Make(CancellationToken.None))];
        var search = new SolveOptions { Engine = Engine.Search, Threads = 1, TimeLimit = TimeSpan.FromSeconds(parsed.GetValue(seconds)) };
        SolveOptions ilp = search with { Engine = Engine.Ilp };
        foreach (Problem problem in problems)
            Solver.Solve(problem, search);
        Solver.Solve(CaseStudy.Make(1), ilp);

        (SolveResult Search, SolveResult Ilp)[] rows = [.. problems.Select(problem => (Solver.Solve(problem, search), Solver.Solve(problem, ilp)))];
        Console.WriteLine("tasks  products  proven by the search  by the program  program's time over the search's, where both prove");
        foreach (var size in rows.GroupBy(row => row.Search.Problem.Tasks.Count))
        {
            double[] ratios = [.. size.Where(row => IsProven(row.Search) && IsProven(row.Ilp)).Select(row => row.Ilp.SolveTime / row.Search.SolveTime)];
            Console.WriteLine($"{size.Key,5}  {size.Count(),8}  {size.Count(row => IsProven(row.Search)),20}  {size.Count(row => IsProven(row.Ilp)),14}  "
                + (ratios.Length == 0 ? "" : $"{Math.Exp(ratios.Average(Math.Log)):0}"));
        }

        int contradictions = rows.Count(row => row.Ilp.LowerBound > row.Search.Makespan || row.Ilp.Makespan < row.Search.LowerBound);
        Console.WriteLine($"contradictions: {contradictions}");
        return contradictions == 0;
    }

    private static bool IsProven(SolveResult result) => result.Status == SolveStatus.Optimal;
}
