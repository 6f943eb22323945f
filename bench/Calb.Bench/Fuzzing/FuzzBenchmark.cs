using System.CommandLine;
using System.Diagnostics;

namespace Calb.Bench.Fuzzing;

/// <summary>Feeds damaged copies of our own samples to every reader, and saves each distinct finding, shrunk.</summary>
internal sealed class FuzzBenchmark : Benchmark
{
    /// <summary>A read cannot be stopped from outside, so one that takes this long ends the run.</summary>
    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(2);

    private readonly Option<double> minutes = new("--minutes")
    {
        Description = "How long to run.",
        DefaultValueFactory = _ => 1,
    };

    private readonly Option<int> seed = new("--seed") { Description = "The same seed gives the same inputs." };
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder for the findings.",
        DefaultValueFactory = _ => Path.Combine(Path.GetTempPath(), "calb-fuzz"),
    };

    public FuzzBenchmark()
        : base("fuzz", "Looks for inputs that crash or stall a reader, or do not survive being written.")
    {
        Options.Add(minutes);
        Options.Add(seed);
        Options.Add(folder);
    }

    protected override bool Run(ParseResult parsed)
    {
        string output = Directory.CreateDirectory(parsed.GetValue(folder)!).FullName;
        var trial = new Trial(Path.Combine(output, "current"));
        var corpus = new Corpus();
        var random = new Random(parsed.GetValue(seed));
        using var watchdog = new Timer(_ => GiveUp(trial));
        HashSet<string> seen = [];
        var tried = new int[Enum.GetValues<Reader>().Length];
        var accepted = new int[tried.Length];
        Verdict Judge(FuzzInput input)
        {
            watchdog.Change(Hang, Timeout.InfiniteTimeSpan);
            return trial.Run(input);
        }

        Console.WriteLine($"{corpus.Count} samples. If the process dies, {trial.InputPath} is the input that did it.");
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalMinutes < parsed.GetValue(minutes);)
        {
            FuzzInput input = Mutator.Mutate(corpus.Pick(random), random);
            Verdict verdict = Judge(input);
            tried[(int)input.Reader]++;
            accepted[(int)input.Reader] += verdict.WasRead ? 1 : 0;
            if (verdict.Finding is not { } finding || !seen.Add(finding.Kind))
                continue;
            FuzzInput small = Shrinker.Shrink(input, smaller => Judge(smaller).Finding?.Kind == finding.Kind);
            string stem = Path.Combine(output, $"seed-{parsed.GetValue(seed)}-finding-{seen.Count}");
            Save(small, Judge(small).Finding ?? finding, stem);
        }

        trial.Clear();
        foreach (Reader reader in Enum.GetValues<Reader>())
            Console.WriteLine($"{reader,-10}{tried[(int)reader],12:N0} inputs{accepted[(int)reader],12:N0} read");
        Console.WriteLine($"{Text.Count(seen.Count, "finding")} in {output}.");
        return seen.Count == 0;
    }

    private static void GiveUp(Trial trial)
    {
        Console.WriteLine($"A read does not end. Its input is {trial.InputPath}, and its options lie beside it.");
        Environment.Exit(1);
    }

    private static void Save(FuzzInput input, Finding finding, string stem)
    {
        File.WriteAllBytes(stem + input.Extension, input.Bytes());
        File.WriteAllText($"{stem}.about", $"{finding.Kind}\n{input.Describe()}\n{finding.Detail}\n");
        Console.WriteLine($"{stem}{input.Extension}: {finding.Kind}");
    }
}
