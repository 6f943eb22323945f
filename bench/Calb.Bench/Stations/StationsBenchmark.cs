using System.CommandLine;
using Calb.Campaigns.Scoring;
using Calb.Cli;
using Calb.Cli.Display;
using Calb.Documents;
using Calb.Documents.Plots;

namespace Calb.Bench.Stations;

/// <summary>Solves a folder of stations with calb and with the CP-SAT baseline, one after the other in one warm process.</summary>
internal sealed class StationsBenchmark : Benchmark
{
    /// <summary>A run shorter than this is repeated, for both solvers alike, and its median time counts.</summary>
    private const double RepeatBelowSeconds = 0.1;
    private const int Repeats = 5;

    private readonly Argument<string> folder = new("folder") { Description = "Task tables, at any depth, with an optional known.csv." };
    private readonly Option<double> seconds = new("--time-limit") { DefaultValueFactory = _ => 10 };
    private readonly Option<int> threads = new("--threads") { DefaultValueFactory = _ => 2 };
    private readonly Option<string[]> only = new("--only") { Description = "Only instances whose name contains this. May repeat." };
    private readonly Option<bool> skipBaseline = new("--no-baseline");
    private readonly Option<string> plot = new("--plot") { Description = "Draw the instances proven against time to this SVG file." };

    public StationsBenchmark()
        : base("stations", "Single stations, beside a CP-SAT baseline.")
    {
        Arguments.Add(folder);
        foreach (Option option in (Option[])[seconds, threads, only, skipBaseline, plot])
            Options.Add(option);
    }

    protected override bool Run(ParseResult parsed)
    {
        string[] wanted = parsed.GetValue(only) ?? [];
        (string Name, string Path, Problem Problem)[] stations =
            [.. Directory.EnumerateFiles(parsed.GetRequiredValue(folder), "*.csv", SearchOption.AllDirectories)
            .Select(path => (Name: Path.GetFileNameWithoutExtension(path), Path: path))
            .Where(file => file.Name != "known" && (wanted.Length == 0 || wanted.Any(file.Name.Contains)))
            .OrderBy(file => file.Name, StringComparer.Ordinal)
            .Select(file => (file.Name, file.Path, ProblemReader.Read(file.Path).Problem))];
        KnownBounds known = KnownNear(parsed.GetRequiredValue(folder));
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(parsed.GetValue(seconds)), Threads = parsed.GetValue(threads) };
        bool withBaseline = !parsed.GetValue(skipBaseline);
        WarmUp([.. stations.Select(station => station.Problem)], options, withBaseline);

        List<Row> rows = [];
        var summary = new Summary();
        Console.WriteLine($"{"instance",-22} {"makespan",9} {"bound",9} {"seconds",10}   {"baseline",9} {"bound",9} {"seconds",10}");
        foreach ((string name, string path, Problem problem) in stations)
        {
            Outcome ours = Measure(() => Outcome.Of(Solver.Solve(problem, options)));
            Outcome? baseline = withBaseline ? Measure(() => CpSatBaseline.Solve(problem, options.TimeLimit.TotalSeconds, options.Threads)) : null;
            (Score score, KnownRange? range) = (Score.Of(ours.Makespan, ours.Bound, ours.Seconds), known.Find(path));
            summary.Add(new FileInfo(path).Directory!.Name, name, score, range);
            bool wrong = range?.Contradiction(score) is not null || ours.Bound > baseline?.Makespan || ours.Makespan < baseline?.Bound;
            rows.Add(new Row(ours, baseline, wrong));
            Console.WriteLine($"{name,-22} {Columns(ours)}   {Columns(baseline)}{(wrong ? "  CONTRADICTION" : "")}".TrimEnd());
        }

        Console.WriteLine();
        SummaryView.Write(new Terminal { Out = Console.Out, Error = Console.Error }, summary);
        Summarise(rows, summary.All);
        if (parsed.GetValue(plot) is { } picture)
            File.WriteAllText(picture, Draw(rows, options.TimeLimit.TotalSeconds));
        return rows.TrueForAll(row => !row.Wrong && row.Ours.Makespan is not null);
    }

    /// <summary>The known.csv in a folder or beside it. Without one nothing is known.</summary>
    private static KnownBounds KnownNear(string folder) =>
        Array.Find([Path.Combine(folder, "known.csv"), Path.Combine(folder, "..", "known.csv")], File.Exists) is { } path
            ? KnownBounds.Read(path) : KnownBounds.None;

    private static string Draw(List<Row> rows, double limit)
    {
        const double Earliest = 1e-6;
        IEnumerable<(double, double)> Curve(IEnumerable<Outcome?> outcomes)
        {
            double[] times = [.. outcomes.OfType<Outcome>().Where(outcome => outcome.IsProven).Select(outcome => Math.Min(outcome.Seconds, limit)).Order()];
            return [(Earliest, 0), .. times.Select((time, at) => (time, at + 1.0)), (limit, times.Length)];
        }

        var time = new PlotAxis("time for each station", Earliest, limit)
        {
            IsLogarithmic = true,
            Label = value => value < 0.00099 ? $"{value * 1e6:0} µs" : value < 0.99 ? $"{value * 1e3:0} ms" : $"{value:0} s",
        };
        return new Plot(time, new PlotAxis($"stations proven, of {rows.Count}", 0, rows.Count) { Step = 25 }, LegendPlace.TopLeft)
            .Steps(0, "calb", Curve(rows.Select(row => row.Ours)))
            .Steps(1, "CP-SAT", Curve(rows.Select(row => row.Baseline)))
            .ToSvg("Stations proven against time, for calb and for CP-SAT");
    }

    private static string Columns(Outcome? outcome) =>
        outcome is null ? "" : $"{outcome.Makespan,9} {(outcome.IsProven ? "proven" : outcome.Bound),9} {outcome.Seconds,10:0.000000}";

    /// <summary>Lets the runtime compile both solvers fully. Neither keeps anything from one solve to the next.</summary>
    private static void WarmUp(Problem[] problems, SolveOptions options, bool withBaseline)
    {
        for (int round = 0; round < 3; round++)
        {
            foreach (Problem problem in problems)
                Solver.Solve(problem, options with { TimeLimit = TimeSpan.FromMilliseconds(10) });
            foreach (Problem problem in withBaseline ? problems.OrderBy(problem => problem.Tasks.Count).Take(20) : [])
                CpSatBaseline.Solve(problem, 0.1, options.Threads);
            Thread.Sleep(300);
        }
    }

    private static Outcome Measure(Func<Outcome> solve)
    {
        GC.Collect();
        Outcome first = solve();
        return first.Seconds >= RepeatBelowSeconds ? first
            : Enumerable.Range(1, Repeats - 1).Select(_ => solve()).Append(first).OrderBy(outcome => outcome.Seconds).ElementAt(Repeats / 2);
    }

    private static void Summarise(List<Row> rows, Tally all)
    {
        Console.WriteLine();
        Console.WriteLine($"instances: {rows.Count}; with a valid schedule: {rows.Count(row => row.Ours.Makespan is not null)}; "
            + $"contradictions: {rows.Count(row => row.Wrong)}");
        Console.WriteLine($"proven: {all.Proven}; largest gap: {all.LargestGap:P3}");
        if (rows.Exists(row => row.Baseline is null))
            return;
        double[] ratios = [.. rows.Where(row => row.Ours.IsProven && row.Baseline!.IsProven).Select(row => row.Baseline!.Seconds / row.Ours.Seconds)];
        Console.WriteLine($"proven by the baseline: {rows.Count(row => row.Baseline!.IsProven)}; by the baseline only: "
            + $"{rows.Count(row => row.Baseline!.IsProven && !row.Ours.IsProven)}");
        Console.WriteLine($"makespans worse than the baseline's: {rows.Count(row => row.Ours.Makespan > row.Baseline!.Makespan)}");
        if (ratios.Length > 0)
            Console.WriteLine($"geometric mean speed-up on the {ratios.Length} that both prove: {Math.Exp(ratios.Average(Math.Log)):0}");
    }

    private sealed record Row(Outcome Ours, Outcome? Baseline, bool Wrong);
}
