using System.Collections.Concurrent;
using System.CommandLine;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Calb.Campaigns.Scoring;
using Calb.Documents;
using Calb.Solving;

namespace Calb.Bench.Lines;

/// <summary>
/// Solves the public sets of lines and compares with what is published. Each result is stored at once, and a second run goes on where the first
/// stopped.
/// </summary>
internal sealed class LinesBenchmark : Benchmark
{
    private readonly Argument<string> data = new("data") { Description = "The folder with cobot-lines, salbp-scholl and salbp-otto." };
    private readonly Option<string?> results =
        new("--results") { Description = "The file that keeps the results. Use a new one for other limits or another build." };
    private readonly Option<string[]> sets = new("--set") { Description = "Only this set. May repeat." };
    private readonly Option<string> only =
        new("--only") { Description = "Only lines whose name matches this regular expression.", DefaultValueFactory = _ => "" };
    private readonly Option<int> every = new("--every") { Description = "Only every so-manyth line, as a sample.", DefaultValueFactory = _ => 1 };
    private readonly Option<double> seconds = new("--time-limit") { DefaultValueFactory = _ => 10 };
    private readonly Option<int> threads = new("--threads") { Description = "The threads for each line.", DefaultValueFactory = _ => 1 };
    private readonly Option<int> jobs = new("--jobs") { Description = "The lines that are solved at the same time.", DefaultValueFactory = _ => 1 };
    private readonly Option<double> stopAfter =
        new("--stop-after") { Description = "Start no more lines after so many seconds.", DefaultValueFactory = _ => double.MaxValue };
    private readonly Option<bool> cpuTime =
        new("--cpu-time") { Description = "Count the process's CPU time and not the wall time, to compare builds on a busy machine with one job." };

    public LinesBenchmark()
        : base("lines", "Lines with and without cobots, beside the published results.")
    {
        Arguments.Add(data);
        sets.AcceptOnlyFromAmong(LineCases.Sets);
        foreach (Option option in (Option[])[results, sets, only, every, seconds, threads, jobs, stopAfter, cpuTime])
            Options.Add(option);
    }

    protected override bool Run(ParseResult parsed)
    {
        string folder = parsed.GetRequiredValue(data);
        LineCase[] cases = [.. (parsed.GetValue(sets) is { Length: > 0 } wanted ? wanted : LineCases.Sets).SelectMany(set =>
            LineCases.Of(folder, set).Where(line => Regex.IsMatch(line.Name, parsed.GetRequiredValue(only)))
                .Where((_, at) => at % parsed.GetValue(every) == 0))];
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(parsed.GetValue(seconds)), Threads = parsed.GetValue(threads) };
        var log = new LineLog(parsed.GetValue(results),
            $"{parsed.GetValue(seconds)} s{(parsed.GetValue(cpuTime) ? " of CPU" : "")}; threads {options.Threads}; jobs {parsed.GetValue(jobs)}");
        var pending = new ConcurrentQueue<LineCase>(cases.Where(line => log.Find(line) is null));
        var clock = Stopwatch.StartNew();
        void Work()
        {
            while (clock.Elapsed.TotalSeconds < parsed.GetValue(stopAfter) && pending.TryDequeue(out LineCase? line))
            {
                Score outcome = Solve(line, options, parsed.GetValue(cpuTime));
                log.Add(line, outcome);
                Console.WriteLine($"{line.Name,-36} {outcome.Objective,7} {(outcome.IsProven ? "proven" : outcome.Bound),7} {outcome.Seconds,8:0.000} s");
            }
        }

        Task.WaitAll([.. Enumerable.Range(0, parsed.GetValue(jobs)).Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning))]);
        Console.WriteLine($"{Environment.NewLine}lines left to solve: {pending.Count}");
        return LineSummary.Write(folder, [.. cases.Where(line => log.Find(line) is not null).Select(line => (line, log.Find(line)!.Value))]);
    }

    private static Score Solve(LineCase line, SolveOptions options, bool byCpu)
    {
        LineProblem problem = LineQuestion.Of(ProblemReader.Read(line.Path), line.Figures).Line;
        TimeSpan start = Environment.CpuUsage.TotalTime;
        var stop = new CancellationTokenSource();
        using Timer? watch = byCpu
            ? new Timer(_ => stop.CancelAfter(Environment.CpuUsage.TotalTime - start >= options.TimeLimit ? 0 : -1), null, 10, 10) : null;
        LineResult result = LineSolver.Solve(problem, byCpu ? options with { TimeLimit = TimeSpan.MaxValue } : options, stop.Token);
        return Score.Of(result.Objective, result.LowerBound, (byCpu ? Environment.CpuUsage.TotalTime - start : result.SolveTime).TotalSeconds);
    }
}
