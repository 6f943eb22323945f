using System.CommandLine;
using Calb.Analysis.Comparing;
using Calb.Analysis.Generating;

namespace Calb.Bench.Method;

/// <summary>How far the traditional baseline stays exact as tables grow.</summary>
internal sealed class TraditionalBenchmark : Benchmark
{
    private readonly Option<double> seconds = new("--time-limit") { DefaultValueFactory = _ => 3 };

    public TraditionalBenchmark()
        : base("traditional", "The traditional baseline on generated products of growing size.")
    {
        Options.Add(seconds);
    }

    protected override bool Run(ParseResult parsed)
    {
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(parsed.GetValue(seconds)) };
        bool answered = true;
        Console.WriteLine("tasks  products  cycle time proven  makespan proven  largest gap in cycle time  longest run, s");
        foreach (int tasks in (int[])[20, 50, 100, 1000])
        {
            ComparedPlan[] plans = [.. from p in (decimal[])[0.2m, 0.5m, 0.8m]
                                       from seed in (int[])[1, 2]
                                       select TraditionalBalance.Plan(Generator.Generate(new Recipe(tasks, p, 0.8m, seed)), options, CancellationToken.None)];
            answered &= plans.All(plan => plan.Line is not null);
            Console.WriteLine($"{tasks,5}  {plans.Length,8}  {plans.Count(plan => plan.Line?.IsProven == true),17}  "
                + $"{plans.Count(plan => plan.Result.Status == SolveStatus.Optimal),15}  "
                + $"{plans.Max(plan => 1 - (plan.Line?.CycleTimeBound / plan.Line?.CycleTime)),25:P1}  "
                + $"{plans.Max(plan => plan.Result.SolveTime.TotalSeconds),14:0.00}");
        }

        return answered;
    }
}
