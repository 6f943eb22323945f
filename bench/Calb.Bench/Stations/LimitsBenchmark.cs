using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using Calb.Documents;

namespace Calb.Bench.Stations;

/// <summary>How closely a solve keeps its time and memory limits, and how good large stations get in a second.</summary>
internal sealed class LimitsBenchmark : Benchmark
{
    private readonly Argument<string> folder = new("folder") { Description = "Large task tables." };
    private readonly Argument<string> hard = new("hard") { Description = "A task table that is not proven within 15 s." };
    private readonly Argument<string> tool = new("tool") { Description = "A published calb." };

    public LimitsBenchmark()
        : base("limits", "Large stations, time limits, cancellation and memory.")
    {
        Arguments.Add(folder);
        Arguments.Add(hard);
        Arguments.Add(tool);
    }

    protected override bool Run(ParseResult parsed)
    {
        (string Name, Problem Problem)[] large = [.. Directory.EnumerateFiles(parsed.GetRequiredValue(folder), "*.csv").Order(StringComparer.Ordinal)
            .Select(path => (Path.GetFileNameWithoutExtension(path), ProblemReader.Read(path).Problem))];
        (string Name, Problem Problem)[] made =
        [
            ("hard", ProblemReader.Read(parsed.GetRequiredValue(hard)).Problem),
            ("10,000, no arcs", Made(10_000, 0, 0)),
            ("10,000, wide", Made(10_000, 400, 0.004)),
            ("10,000, narrow", Made(10_000, 14, 0.14)),
        ];
        Solver.Solve(large[0].Problem, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(0.5) });

        Console.WriteLine($"{"station",-18} {"gap after 1 s",14} {"late, limit",12} {"late, cancel",13}");
        foreach ((string name, Problem problem) in large.Concat(made))
        {
            SolveResult limited = Solver.Solve(problem, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(1) });
            Console.WriteLine($"{name,-18} {limited.Gap,14:P4} {Math.Max(0, limited.SolveTime.TotalSeconds - 1),10:0.000} s {LateAfterCancel(problem, name == made[0].Name ? 2 : 0.4),11:0.000} s");
        }

        Console.WriteLine($"\n{"whole process",-18} {"time limit",10} {"memory limit",13} {"peak",8} {"wall",8} {"gap",9}");
        foreach ((int station, int seconds, int megabytes) in ((int, int, int)[])[(0, 4, 64), (0, 15, 1024), (2, 4, 1024)])
            RunProcess(parsed.GetRequiredValue(tool), made[station], seconds, megabytes);
        return true;
    }

    private static double LateAfterCancel(Problem problem, double seconds)
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        return Math.Max(0, Solver.Solve(problem, null, stop.Token).SolveTime.TotalSeconds - seconds);
    }

    private static void RunProcess(string tool, (string Name, Problem Problem) station, int seconds, int megabytes)
    {
        string path = Path.Combine(Directory.CreateTempSubdirectory("calb-bench-").FullName, "station.csv");
        AtomicFile.Write(path, stream => ProblemTable.Write(stream, station.Problem));
        long started = Stopwatch.GetTimestamp(), peak = 0;
        using Process process = Process.Start(new ProcessStartInfo(tool,
            ["solve", path, "--json", "--quiet", "--time-limit", $"{seconds}", "--memory-limit", $"{megabytes}"])
        { RedirectStandardOutput = true })!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        for (; !process.WaitForExit(20); process.Refresh())
            peak = Math.Max(peak, PeakOf(process));
        double wall = Stopwatch.GetElapsedTime(started).TotalSeconds, gap = JsonElement.Parse(output.Result).GetProperty("gap").GetDouble();
        Console.WriteLine($"{station.Name,-18} {seconds,8} s {megabytes,10} MB {peak >> 20,5} MB {wall,6:0.00} s {gap,9:P3}");
        Directory.Delete(Path.GetDirectoryName(path)!, recursive: true);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }

    /// <summary>Each task follows each of the <paramref name="reach"/> before it by chance. Cobot times are drawn as in the public stations.</summary>
    private static Problem Made(int count, int reach, double chance)
    {
        var random = new Random(count + reach);
        return new Problem([Resource.Operator, Resource.Cobot], Enumerable.Range(0, count).Select(task =>
        {
            int time = random.Next(100, 5000);
            Way[] ways = [new(time, "operator"), new((int)(time * (0.7 + (1.8 * random.NextDouble()))), "cobot")];
            return new AssemblyTask($"t{task}")
            {
                Ways = random.Next(4) == 0 ? ways[..1] : ways,
                Predecessors = [.. Enumerable.Range(1, Math.Min(task, reach)).Where(_ => random.NextDouble() < chance).Select(back => $"t{task - back}")],
            };
        }));
    }
}
