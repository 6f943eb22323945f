using Calb.Engines.OrTools;
using Calb.Scheduling.Cells;

namespace Calb.Scheduling.Ilp;

/// <summary>The instants at which each way of each task can start in a schedule within the horizon, and so the size of the program.</summary>
internal sealed class StartWindows
{
    /// <summary>
    /// The horizon is also the big M, which a row holds up to three times. That must stay safe for SCIP.
    /// </summary>
    private const long LongestHorizon = ScipRun.LargestSafeNumber / 4;
    private const long MostVariables = 250_000, MostCoefficients = 5_000_000;

    private readonly Instance instance;
    private readonly long[] heads, tails;

    public StartWindows(Instance instance, long horizon)
    {
        (this.instance, Horizon) = (instance, horizon);
        var paths = new Windows(instance);
        (heads, tails, LongestPath) = (paths.Heads, paths.Tails, paths.Bound);
    }

    public long Horizon { get; }

    /// <summary>The bound that the windows themselves imply.</summary>
    public long LongestPath { get; }

    /// <summary>The longest path of predecessors, in shortest times.</summary>
    public long First(int task) => heads[task];

    /// <summary>How many starts leave room for the longest path of successors.</summary>
    public long Count(int task, int way) => Math.Max(0, Horizon - tails[task] - instance.Ways[task][way].Time - heads[task] + 1);

    /// <summary>Why the program cannot be built, with what to do instead; null when it can.</summary>
    public string? Refusal()
    {
        // Doubles, because a refused program can have more coefficients than a long can count.
        double variables = 0, coefficients = 0;
        var users = new double[instance.ResourceCount + instance.ZoneCount];
        for (int task = 0; task < instance.TaskCount; task++)
        {
            for (int way = 0; way < instance.Ways[task].Length; way++)
            {
                TickWay done = instance.Ways[task][way];
                variables += Count(task, way);
                coefficients += Count(task, way) * (2 + ((double)done.Time * (done.Resources.Length + instance.Zones[task].Length)));
                Array.ForEach(done.Resources, resource => users[resource]++);
            }

            Array.ForEach(instance.Zones[task], zone => users[instance.ResourceCount + zone]++);
        }

        coefficients += (instance.Graph.Parallelism ?? 0) * users.Sum(count => 5 * count * count);
        static string About(double count, string noun) => count > 1e15 ? $"over 10^15 {noun}s" : Text.Count((long)count, noun);
        string? excess = Horizon > LongestHorizon ? $"The limit is {Text.Count(LongestHorizon, "step")}"
            : variables > MostVariables ? $"That makes {About(variables, "variable")}, and the limit is {Text.Count(MostVariables, "variable")}"
            : coefficients > MostCoefficients
                ? $"That makes about {About(coefficients, "coefficient")}, and the limit is {Text.Count(MostCoefficients, "coefficient")}"
            : null;
        return excess is null ? OrToolsLibrary.Failure
            : "the integer program would be too large. It has a variable for each task, way and instant, "
            + $"and the horizon of {Text.Time(instance.Scale.ToTime(Horizon), instance.Problem.Unit)} "
            + $"is {Text.Count(Horizon, "step")} of {Text.Number(instance.Scale.Tick)} for {Text.Count(instance.TaskCount, "task")}. {excess}. "
            + "Round the times to a coarser step, or solve with the engine auto, which has no such limit.";
    }
}
