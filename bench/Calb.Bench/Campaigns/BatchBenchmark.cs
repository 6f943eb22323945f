using System.CommandLine;
using System.Diagnostics;
using Calb.Analysis.Generating;
using Calb.Documents;

namespace Calb.Bench.Campaigns;

/// <summary>Runs <c>calb batch</c> as a process over generated small stations: on one core and on two, and at several sizes for its memory.</summary>
internal sealed class BatchBenchmark : Benchmark
{
    private const int FolderSize = 2500;

    private readonly Argument<string> tool = new("tool") { Description = "The published calb, as users run it." };
    private readonly Option<int> rounds = new("--rounds") { Description = "How often each run is made. The median counts.", DefaultValueFactory = _ => 9 };

    public BatchBenchmark()
        : base("batch", "10,000 small stations on one core and on two, and the memory as their number grows. Needs Linux and taskset.")
    {
        Arguments.Add(tool);
        Options.Add(rounds);
    }

    protected override bool Run(ParseResult parsed)
    {
        DirectoryInfo home = Directory.CreateTempSubdirectory("calb-bench-");
        try
        {
            string[] folders = [.. Enumerable.Range(0, 16).AsParallel().AsOrdered().Select(folder => Generate(home, folder))];

            // Writing the new files back would otherwise take the idle core of a one-core run, and a busy one of a two-core run.
            using (Process sync = Process.Start("sync"))
                sync.WaitForExit();
            Figures Batch(int stations, string cores) =>
                Measure(parsed.GetRequiredValue(tool), folders[..(stations / FolderSize)], Path.Combine(home.FullName, "results.jsonl"), cores);

            // The cores of a shared machine differ in speed, and drift. So a round has each core alone, just before and after the two together.
            Round[] all = [.. Enumerable.Range(0, parsed.GetValue(rounds))
                .Select(_ => new Round(Batch(10_000, "0"), Batch(10_000, "0,1"), Batch(10_000, "1")))];
            Figures[] runs =
            [
                Median(all.Select(round => round.First)), Median(all.Select(round => round.Second)), Median(all.Select(round => round.Both)),
                Batch(2500, "0,1"), Batch(40_000, "0,1"),
            ];

            Console.WriteLine("stations  cores  proven  seconds  stations/s  peak MB");
            foreach (Figures run in runs)
                Console.WriteLine($"{run.Stations,8} {run.Cores,6} {run.Proven,7} {run.Seconds,8:0.000} {run.Rate,11:0} {run.PeakMegabytes,8:0.0}");
            Print("two cores against the mean of the two alone", all.Select(round => 2 * round.Both.Rate / (round.First.Rate + round.Second.Rate)));
            Print("two cores against the faster one alone", all.Select(round => round.Both.Rate / Math.Max(round.First.Rate, round.Second.Rate)));
            return Array.TrueForAll(runs, run => run.Proven == run.Stations);
        }
        finally
        {
            home.Delete(recursive: true);
        }
    }

    private static void Print(string name, IEnumerable<double> ratios)
    {
        double[] sorted = [.. ratios.Order()];
        Console.WriteLine($"{name}: {sorted[sorted.Length / 2]:0.00} (single rounds: {sorted[0]:0.00} to {sorted[^1]:0.00})");
    }

    private static Figures Median(IEnumerable<Figures> runs) => runs.OrderBy(run => run.Seconds).ElementAt(runs.Count() / 2);

    /// <summary>Stations of 10 to 20 tasks, with p% from 0.1 to 0.8, like those of the paper's Table 4.</summary>
    private static string Generate(DirectoryInfo home, int number)
    {
        string folder = home.CreateSubdirectory($"{number}").FullName;
        for (int seed = number * FolderSize; seed < (number + 1) * FolderSize; seed++)
        {
            using FileStream file = File.Create(Path.Combine(folder, $"{seed}.csv"));
            ProblemTable.Write(file, Generator.Generate(new Recipe(10 + (seed % 11), (1 + (seed % 8)) / 10m, 0.97m, seed)));
        }

        return folder;
    }

    /// <summary>The process is held to its cores, so that the compiler and the collector of a one-thread run get no second core for free.</summary>
    private static Figures Measure(string tool, string[] folders, string results, string cores)
    {
        File.Delete(results);
        long started = Stopwatch.GetTimestamp(), peak = 0;
        string[] command = ["--cpu-list", cores, tool, "batch", .. folders, "--results", results, "--threads", $"{cores.Split(',').Length}", "--quiet"];
        using Process batch = Process.Start(new ProcessStartInfo("taskset", command) { RedirectStandardOutput = true })!;
        while (!batch.WaitForExit(50))
            peak = Math.Max(peak, PeakKilobytes(batch.Id));
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        return new Figures(folders.Length * FolderSize, cores,
            File.ReadLines(results).Count(row => row.Contains("\"status\":\"optimal\"", StringComparison.Ordinal)), seconds, peak / 1024.0);
    }

    private static long PeakKilobytes(int process)
    {
        try
        {
            return File.ReadLines($"/proc/{process}/status").Where(line => line.StartsWith("VmHWM:", StringComparison.Ordinal))
                .Sum(line => long.Parse(line.AsSpan()[6..^2], System.Globalization.CultureInfo.InvariantCulture));
        }
        catch (IOException)
        {
            // It has just ended.
            return 0;
        }
    }

    private sealed record Figures(int Stations, string Cores, int Proven, double Seconds, double PeakMegabytes)
    {
        public double Rate => Stations / Seconds;
    }

    private sealed record Round(Figures First, Figures Both, Figures Second);
}
