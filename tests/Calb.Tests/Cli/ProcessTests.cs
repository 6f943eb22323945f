using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Calb.Documents;
using Calb.Tests.Stations;

namespace Calb.Tests.Cli;

/// <summary>What only a real process shows: signals, pipes and terminals.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private static Process Start(string program, params string[] args) =>
        Process.Start(new ProcessStartInfo(program, args)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["TERM"] = "xterm" },
        });

    private string HardTable()
    {
        using (FileStream stream = File.Create(scratch.PathOf("hard.csv")))
        {
            CsvOutput.Write(stream, SolverTests.Hard().Tasks.Select(task => new object[] { task.Id, task.Ways[0].Time, task.Ways[1].Time })
                .Prepend(["task", "operator", "cobot"]));
        }

        return scratch.PathOf("hard.csv");
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("cpsat")]
    public async Task A_signal_prints_and_writes_the_best_schedule_and_a_pipe_gets_no_progress(string engine)
    {
        string shell = Places.Program("sh");

        // The first file's line shows that the tool is up and has turned to the second.
        using Process tool = Start(Places.Executable, "solve", Places.Example("lamp.csv"), HardTable(), "--json",
            "--time-limit", "600", "--engine", engine, "--out", scratch.PathOf("plan.json"));
        await tool.StandardOutput.ReadLineAsync();
        await Task.Delay(1500);

        // A shell's background jobs ignore SIGINT, and their children with them. SIGTERM takes the same path.
        Start(shell, "-c", $"kill -TERM {tool.Id.ToString(CultureInfo.InvariantCulture)}").Dispose();
        string line = await tool.StandardOutput.ReadLineAsync();
        await tool.WaitForExitAsync();

        Assert.Equal(130, tool.ExitCode);
        Assert.DoesNotContain('\r', await tool.StandardError.ReadToEndAsync());
        Assert.Equal(("feasible", 150),
            (JsonElement.Parse(line).GetProperty("status").GetString(), JsonElement.Parse(line).GetProperty("schedule").GetArrayLength()));
        Assert.Equal(line, File.ReadAllLines(scratch.PathOf("plan.json"))[1]);
    }

    [Fact]
    public async Task Progress_is_drawn_on_a_terminal_and_wiped_after()
    {
        using var error = new StringWriter();
        TextWriter shared = TextWriter.Synchronized(error);
        var terminal = new Calb.Cli.Terminal { Out = TextWriter.Null, Error = shared, ShowsProgress = true };
        string Drawn()
        {
            lock (shared)
                return error.ToString();
        }

        using (var progress = new Calb.Cli.Display.ProgressLine(terminal, quiet: false))
        {
            progress.Report(new SolveProgress(50, 49, TimeSpan.Zero));
            while (!Drawn().Contains("makespan", StringComparison.Ordinal))
                await Task.Delay(50);
        }

        Assert.Contains("makespan 50, bound 49, gap 2.0%", Drawn());
        Assert.Matches(@"\r +\r$", Drawn());
    }
}
