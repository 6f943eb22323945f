namespace Calb.Tests.Support;

/// <summary>Seeded stations of every awkward kind: zero and equal times, decimals, impossible ways, joint work, chains and no arcs.</summary>
internal sealed record RandomStation(int FewestTasks, int MostTasks)
{
    public int Resources { get; init; } = 2;

    /// <summary>Adds pins, same_as and zones.</summary>
    public bool Rules { get; init; }

    public bool Waits { get; init; }

    public Problem Make(int seed)
    {
        var random = new Random(seed);
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        Resource[] resources = [.. Enumerable.Range(0, Resources).Select(at =>
            new Resource((at % 2 == 0 ? "operator" : "cobot") + (at < 2 ? "" : (at / 2) + 1), at % 2 == 0 ? ResourceKind.Operator : ResourceKind.Cobot))];
        int count = random.Next(FewestTasks, MostTasks + 1), longest = Pick(3, 10, 30, 200);
        double arcs = Pick(0, 0.1, 0.2, 0.3, 0.5, 0.8), chain = Pick(0, 0, 0, 0.5, 1), zero = Pick(0, 0, 0.1, 0.3),
            cannot = Pick(0, 0.2, 0.5), joint = Pick(0, 0.3, 0.8);
        double pins = Rules ? Pick(0, 0.2) : 0, ties = Rules ? Pick(0, 0.15, 0.4) : 0, zones = Rules ? Pick(0, 0.2, 0.5) : 0;
        decimal unit = Pick(1, 1, 0.1m, 0.25m);
        bool Chance(double share) => random.NextDouble() < share;
        decimal Time() => Chance(zero) ? 0 : unit * random.Next(1, longest + 1);

        var tasks = new AssemblyTask[count];
        for (int task = 0; task < count; task++)
        {
            List<Way> ways = [.. resources.Where(_ => !Chance(cannot)).Select(resource => new Way(Time(), resource.Name))];
            if (Resources > 1 && Chance(joint))
                ways.Add(new Way(Time(),
                    resources.OrderBy(_ => random.Next()).Take(random.Next(2, Math.Min(Resources, 3) + 1)).Select(resource => resource.Name)));
            if (ways.Count == 0)
                ways.Add(new Way(Time(), Pick(resources).Name));
            tasks[task] = new AssemblyTask($"t{task}")
            {
                Ways = ways,
                Predecessors = [.. Enumerable.Range(0, task).Where(before => Chance(before == task - 1 ? Math.Max(arcs, chain) : arcs))
                    .Select(before => $"t{before}")],
                Pin = Chance(pins) ? Pick([.. ways]).Resources : [],
                SameAs = Chance(ties) ? [$"t{random.Next(count)}"] : [],
                Zones = [.. Enumerable.Range(1, 2).Where(_ => Chance(zones)).Select(zone => $"z{zone}")],
                Wait = Waits && Chance(0.3) ? Time() : 0,
                Strain = random.Next(6),
            };
        }

        random.Shuffle(tasks);
        return new Problem(resources, tasks);
    }
}
