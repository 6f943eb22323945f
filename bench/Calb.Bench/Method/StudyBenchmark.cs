using System.CommandLine;
using System.Diagnostics;
using Calb.Analysis.Generating;
using Calb.Analysis.Studies;
using Calb.Documents.Studies;

namespace Calb.Bench.Method;

/// <summary>The default study on every core and on one, and the generator on large tables.</summary>
internal sealed class StudyBenchmark() : Benchmark("study", "The default study and the generator.")
{
    protected override bool Run(ParseResult parsed)
    {
        var design = new StudyDesign();
        List<byte[]> files = [];
        bool proven = true;
        foreach (int threads in (int[])[Environment.ProcessorCount, 1])
        {
            var clock = Stopwatch.StartNew();
            var study = new Study(design, Study.Measure(design.Points(), new SolveOptions { Threads = threads }));
            using var csv = new MemoryStream();
            StudyData.WriteCsv(csv, study);
            StudyReport.Html(study);
            Console.WriteLine($"study on {Text.Count(threads, "thread")}: {clock.Elapsed.TotalSeconds:0.0} s, {study.Proven} of {study.Planned} proven");
            files.Add(csv.ToArray());
            proven &= study.Proven == study.Planned;
        }

        bool same = files[0].SequenceEqual(files[1]);
        Console.WriteLine($"the same CSV: {(same ? "yes" : "NO")}");
        foreach ((int tasks, int seeds) in ((int, int)[])[(1000, 10), (5000, 3)])
        {
            double[] times = [.. from p in (decimal[])[0, 0.05m, 0.3m, 0.6m, 0.95m]
                                 from seed in Enumerable.Range(1, seeds)
                                 select Seconds(new Recipe(tasks, p, 0.8m, seed))];
            Console.WriteLine($"generating {Text.Count(tasks, "task")}: the slowest of {times.Length} took {times.Max():0.000} s");
        }

        return proven && same;
    }

    private static double Seconds(Recipe recipe)
    {
        var clock = Stopwatch.StartNew();
        Generator.Generate(recipe);
        return clock.Elapsed.TotalSeconds;
    }
}
