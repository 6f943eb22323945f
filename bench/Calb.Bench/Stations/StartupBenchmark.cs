using System.CommandLine;
using System.Diagnostics;

namespace Calb.Bench.Stations;

/// <summary>The whole <c>calb solve</c> process against an empty console program, which is built for the purpose. They take turns.</summary>
internal sealed class StartupBenchmark : Benchmark
{
    private const int Runs = 40;
    private readonly Argument<string> table = new("table");
    private readonly Argument<string> tool = new("tool") { Description = "A published calb." };

    public StartupBenchmark()
        : base("startup", "The whole process on a small table, against an empty program.")
    {
        Arguments.Add(table);
        Arguments.Add(tool);
    }

    protected override bool Run(ParseResult parsed)
    {
        string folder = Directory.CreateTempSubdirectory("calb-bench-").FullName;
        Time("dotnet", "new", "console", "--name", "empty", "--output", folder);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return;");
        Time("dotnet", "publish", folder, "--output", Path.Combine(folder, "out"));

        string[] solve = [parsed.GetRequiredValue(tool), "solve", parsed.GetRequiredValue(table)];
        (string Name, string[] Command)[] programs = [("empty program", [Path.Combine(folder, "out", "empty")]),
            ("calb solve", solve), ("calb solve --json", [.. solve, "--json"])];
        double[][] times = [.. Enumerable.Range(0, Runs).Select(_ => programs.Select(program => Time(program.Command)).ToArray())];
        double Median(int program) => times.Select(run => run[program]).Order().ElementAt(Runs / 2);
        for (int at = 0; at < programs.Length; at++)
            Console.WriteLine($"{programs[at].Name,-18} {Median(at),6:0.0} ms  {Median(at) / Median(0):0.00} times the empty program");
        Directory.Delete(folder, recursive: true);
        return true;
    }

    private static double Time(params string[] command)
    {
        long started = Stopwatch.GetTimestamp();
        using Process process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        string output = process.StandardOutput.ReadToEnd() + process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? Stopwatch.GetElapsedTime(started).TotalMilliseconds
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed: {output}");
    }
}
