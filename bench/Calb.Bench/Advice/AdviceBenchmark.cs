using System.CommandLine;
using Calb.Analysis.Advising;
using Calb.Analysis.Advising.Changes;
using Calb.Documents;

namespace Calb.Bench.Advice;

/// <summary>Full advice for each station of a folder, in one process. Nothing is warmed up, so the first station also pays for compiling the code.</summary>
internal sealed class AdviceBenchmark : Benchmark
{
    private readonly Argument<string> folder = new("folder") { Description = "Task tables, at any depth." };
    private readonly Option<double> seconds = new("--time-limit") { DefaultValueFactory = _ => 30 };
    private readonly Option<int> threads = new("--threads") { DefaultValueFactory = _ => 2 };
    private readonly Option<string[]> only = new("--only") { Description = "Only instances whose name contains this. May repeat." };
    private readonly Option<bool> sameResources = new("--same-resources") { Description = "Leave out adding a cobot or an operator." };
    private readonly Option<bool> plain = new("--against-plain") { Description = "Also run without reuse and bounds, which must give the same advice." };

    public AdviceBenchmark()
        : base("advice", "Full advice for single stations.")
    {
        Arguments.Add(folder);
        foreach (Option option in (Option[])[seconds, threads, only, sameResources, plain])
            Options.Add(option);
    }

    protected override bool Run(ParseResult parsed)
    {
        string[] wanted = parsed.GetValue(only) ?? [];
        var options = new AdviceOptions
        {
            Limits = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(parsed.GetValue(seconds)), Threads = parsed.GetValue(threads) },
            Kinds = [.. Enum.GetValues<ChangeKind>()
                .Where(kind => !parsed.GetValue(sameResources) || kind is not (ChangeKind.AddCobot or ChangeKind.AddOperator))],
        };
        List<(AdviceResult Ours, AdviceResult? Plain, bool Wrong)> rows = [];
        Console.WriteLine($"{"instance",-22} {"changes",8} {"sets",10} {"solves",8} {"pieces",7} {"complete",9} {"seconds",8}");
        foreach (string path in Directory.EnumerateFiles(parsed.GetRequiredValue(folder), "*.csv", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            string name = Path.GetFileNameWithoutExtension(path);
            if (name == "known" || (wanted.Length > 0 && !wanted.Any(name.Contains)))
                continue;
            Problem problem = ProblemReader.Read(path).Problem;
            AdviceResult ours = Advisor.Advise(problem, options);
            AdviceResult? other = parsed.GetValue(plain) ? Advisor.Advise(problem, options with { Shortcuts = Shortcuts.None }) : null;
            bool wrong = ours.Pieces.Any(piece => piece.ToResult().Makespan != piece.Makespan)
                || (ours.IsComplete && other is { IsComplete: true } && !Ranking(ours).SequenceEqual(Ranking(other)));
            rows.Add((ours, other, wrong));
            Console.WriteLine($"{name,-22} {ours.Candidates.Count,8} {Sets(ours),10} {ours.Solves,8} {ours.Pieces.Count,7} {(ours.IsComplete ? "yes" : "no"),9} {ours.Elapsed.TotalSeconds,8:0.000}{(wrong ? "  CONTRADICTION" : "")}");
        }

        if (rows.Count == 0)
            throw new InputException(parsed.GetRequiredValue(folder), "it holds no task table of that name. Name a folder with .csv files.");
        double[] times = [.. rows.Select(row => row.Ours.Elapsed.TotalSeconds).Order()];
        Console.WriteLine();
        Console.WriteLine($"instances: {rows.Count}; complete: {rows.Count(row => row.Ours.IsComplete)}; contradictions: {rows.Count(row => row.Wrong)}");
        Console.WriteLine($"seconds: median {times[times.Length / 2]:0.000}, mean {times.Average():0.000}, "
            + $"longest {times[^1]:0.000}; within 1 s: {times.Count(time => time <= 1)}");
        Console.WriteLine($"sets of changes: {rows.Sum(row => Sets(row.Ours))}; solves: {rows.Sum(row => row.Ours.Solves)}");
        if (parsed.GetValue(plain))
            Console.WriteLine($"geometric mean speed-up from reuse and bounds: "
                + $"{Math.Exp(rows.Average(row => Math.Log(row.Plain!.Elapsed / row.Ours.Elapsed))):0.0}");
        return rows.TrueForAll(row => !row.Wrong);
    }

    private static long Sets(AdviceResult result) => result.Coverage.Sum(coverage => coverage.Total);

    private static IEnumerable<(string, decimal)> Ranking(AdviceResult result) => result.Pieces.Select(piece => (piece.Code, piece.Makespan));
}
