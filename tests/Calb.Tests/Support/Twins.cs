namespace Calb.Tests.Support;

/// <summary>
/// Problems that look different to the engines and have the same optimum, and large ones that can still be proven.
/// </summary>
internal static class Twins
{
    /// <summary>What <see cref="Rescaled"/> multiplies every time by.</summary>
    public const decimal Factor = 13.3337m;

    /// <summary>Every arc turned round. A wait follows its task, so a problem with waits has no such twin.</summary>
    public static Problem Reversed(this Problem problem) => problem.With(problem.Tasks.Select(task => task with
    {
        Predecessors = [.. problem.Tasks.Where(other => other.Predecessors.Contains(task.Id))
            .Select(other => other.Id)],
    }));

    public static Problem Shuffled(this Problem problem)
    {
        AssemblyTask[] tasks = [.. problem.Tasks];
        new Random(problem.Graph.ArcCount).Shuffle(tasks);
        return problem.With(tasks);
    }

    /// <summary>
    /// Every time multiplied by <see cref="Factor"/>. That alone would only change the tick. So a task also gets a
    /// joint way that is of no use, being a millionth longer than another of its ways, and makes the ticks as fine as
    /// that.
    /// </summary>
    public static Problem Rescaled(this Problem problem)
    {
        problem = problem.WithTimes(time => time * Factor);
        AssemblyTask free = problem.Tasks.FirstOrDefault(task => task.Ways.All(way => way.Resources.Count == 1)
            && task.Pin.Count + task.SameAs.Count == 0 && !problem.Tasks.Any(other => other.SameAs.Contains(task.Id)));
        return problem.With(problem.Tasks.Select(task => task.Id != free?.Id ? task
            : task with { Ways = [.. task.Ways, new Way(task.Ways[0].Time + 0.000001m, "operator", "cobot")] }));
    }

    /// <summary>
    /// A long and narrow product: each task follows all that are four or more before it, and some of the nearer ones.
    /// It has few states, and seldom a place where it can be cut in two.
    /// </summary>
    public static Problem Band(int count, int seed)
    {
        var random = new Random(seed);
        AssemblyTask Task(int task)
        {
            int time = random.Next(1, 30);
            List<Way> ways = [new Way(time, "operator")];
            if (random.Next(3) > 0)
                ways.Add(new Way(time + random.Next(20), "cobot"));
            if (random.Next(4) == 0)
                ways.Add(new Way(1 + (time * 2 / 3), "operator", "cobot"));
            IEnumerable<int> steps = Enumerable.Range(1, Math.Min(task, 7))
                .Where(step => step >= 4 || random.Next(5) == 0);
            return new AssemblyTask($"t{task}")
            {
                Ways = ways,
                Predecessors = [.. steps.Select(step => $"t{task - step}")],
                Zones = random.Next(8) == 0 ? ["z"] : [],
            };
        }

        return new Problem([Resource.Operator, Resource.Cobot], [.. Enumerable.Range(0, count).Select(Task)]);
    }
}
