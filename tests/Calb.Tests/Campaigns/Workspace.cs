using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Calb.Analysis.Generating;
using Calb.Documents;
using Calb.Tests.Stations;

namespace Calb.Tests.Campaigns;

/// <summary>A temporary folder with instances in <see cref="Data"/> and a results file beside them.</summary>
internal sealed class Workspace(string data = "data", string results = "results.jsonl") : IDisposable
{
    public const string Pair = "task,operator,cobot\na,4,6\nb,5,3\n";

    private readonly Scratch scratch = new();
    private readonly List<Process> started = [];

    public string Folder => scratch.Folder;

    public string Data => scratch.PathOf(data);

    public string Results => scratch.PathOf(results);

    public string PathOf(string name) => scratch.PathOf(name);

    /// <summary>Waits for something that must come, however slow the machine.</summary>
    public static void Until(Func<bool> condition, Func<string> what)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(50))
        {
            if (clock.Elapsed > TimeSpan.FromMinutes(4))
                Assert.Fail($"It never came: {what()}");
        }
    }

    public static void Signal(Process process, string name)
    {
        using Process kill = Process.Start(Places.Program("sh"), ["-c", $"kill -{name} {process.Id.ToString(CultureInfo.InvariantCulture)}"]);
        kill.WaitForExit();
    }

    public static Tool Finish(Process process)
    {
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Tool(process.ExitCode, output, error.Result);
    }

    /// <summary>A result without what differs from run to run.</summary>
    public static string Timeless(JsonElement row)
    {
        JsonObject node = JsonObject.Create(row);
        node.Remove("solveSeconds");
        node.Remove("batch");
        return node.ToJsonString();
    }

    public string Add(string name, string text = Pair)
    {
        string path = Path.Combine(Data, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }

    public void AddSmall(int count, string prefix = "s")
    {
        for (int at = 0; at < count; at++)
            Add($"{prefix}{at:000}.csv", Generator.Generate(new Recipe(10, 0.4m, 0.8m, at)));
    }

    /// <summary>A station that takes its whole time limit.</summary>
    public string AddHard(string name) => Add(name, SolverTests.Hard());

    public Tool Batch(params string[] options) => Tool.Run(["batch", Data, "--results", Results, .. options]);

    /// <summary>The whole lines of a results file, which may still be growing.</summary>
    public JsonElement[] Rows(string path = null)
    {
        if (!File.Exists(path ??= Results))
            return [];
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
        return [.. reader.ReadToEnd().Split('\n')[..^1].Select(line => JsonElement.Parse(line))];
    }

    public string[] Names(string path = null) =>
        [.. Rows(path).Select(row => Path.GetFileName(row.GetProperty("file").GetString())).Order(StringComparer.Ordinal)];

    public JsonElement Row(string name) => Assert.Single(Rows(), row => Path.GetFileName(row.GetProperty("file").GetString()) == name);

    /// <summary>Starts a program in this folder. It is ended with the test, if it has not ended by then.</summary>
    public Process Start(string program, IEnumerable<string> args, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, args) { WorkingDirectory = Folder, RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (string name in start.Environment.Keys.Where(name => name.Split('_')[0] is "SLURM" or "SBATCH" or "SCANCEL" or "SQUEUE").ToArray())
            start.Environment.Remove(name);
        foreach ((string name, string value) in environment)
            start.Environment[name] = value;
        started.Add(Process.Start(start));
        return started[^1];
    }

    public void Dispose()
    {
        foreach (Process process in Enumerable.Reverse(started))
        {
            process.Kill(entireProcessTree: !process.HasExited);
            process.WaitForExit();
            process.Dispose();
        }

        scratch.Dispose();
    }

    private string Add(string name, Problem problem)
    {
        using var text = new StringWriter();
        ProblemTable.Write(text, problem);
        return Add(name, text.ToString());
    }
}
