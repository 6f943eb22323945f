namespace Calb.Bench.Cells;

/// <summary>
/// A seeded cell. Half its resources are operators, and the rest are cobots that take 0.7 to 2.5 times as long and cannot do a quarter of the
/// tasks.
/// </summary>
/// <param name="Tasks">How many tasks, each of 5 to 100 time units.</param>
/// <param name="Resources">How many resources.</param>
/// <param name="Kind">A number whose three lowest bits choose: alike or distinct resources, a wide or a narrow graph, and no rules or all of them.</param>
/// <param name="Seed">Tells cells of one shape apart.</param>
internal sealed record GeneratedCell(int Tasks, int Resources, int Kind, int Seed)
{
    public string Name => $"{Tasks}x{Resources} {(Alike ? "alike" : "distinct")} {(Narrow ? "narrow" : "wide")} {(Rules ? "rules" : "plain")}";

    /// <summary>Whether all operators have the same times, and all cobots too.</summary>
    private bool Alike => (Kind & 1) != 0;

    /// <summary>Whether about as many tasks are ready at once as there are resources, so that precedence and load both count.</summary>
    private bool Narrow => (Kind & 2) != 0;

    /// <summary>Whether there are zones, waits, same_as, pins and joint work.</summary>
    private bool Rules => (Kind & 4) != 0;

    public Problem Make()
    {
        var random = new Random((((((Seed * 8) + Kind) * 64) + Resources) * 1009) + Tasks);
        bool Chance(double share) => random.NextDouble() < share;
        Resource[] resources = [.. Enumerable.Range(0, Resources).Select(at =>
            new Resource((at % 2 == 0 ? "operator" : "cobot") + (at < 2 ? "" : (at / 2) + 1), at % 2 == 0 ? ResourceKind.Operator : ResourceKind.Cobot))];
        int reach = Narrow ? 3 * Resources : Tasks;
        var tasks = new AssemblyTask[Tasks];
        for (int task = 0; task < Tasks; task++)
        {
            int time = random.Next(5, 101);
            int Scaled(double least, double most) => Math.Max(1, (int)Math.Round(time * (least + (random.NextDouble() * (most - least)))));
            int? Draw(int at) => at % 2 == 0 ? Scaled(0.8, 1.3) : Chance(0.25) ? null : Scaled(0.7, 2.5);
            int?[] byKind = [Draw(0), Draw(1)];
            List<Way> ways = [.. resources.Select((resource, at) => (Alike ? byKind[at % 2] : Draw(at)) is { } own ? new Way(own, resource.Name) : null)
                .OfType<Way>()];
            if (Rules && Chance(0.15))
                ways.Add(new Way(Scaled(0.4, 0.7), resources[0].Name, resources[1].Name));
            bool tied = Rules && task > 0 && tasks[task - 1].Pin.Count == 0 && Chance(0.1);
            IEnumerable<int> before = Enumerable.Range(0, task == 0 ? 0 : random.Next(Narrow ? 1 : 0, 3))
                .Select(_ => random.Next(Math.Max(0, task - reach), task));
            tasks[task] = new AssemblyTask($"{task}")
            {
                Ways = ways,
                Predecessors = [.. (tied ? before.Append(task - 1) : before).Select(other => $"{other}")],
                SameAs = tied ? [$"{task - 1}"] : [],
                Pin = Rules && !tied && Chance(0.04) ? ways[random.Next(ways.Count)].Resources : [],
                Zones = Rules && Chance(0.4) ? [$"zone{random.Next((Resources + 1) / 2)}"] : [],
                Wait = Rules && Chance(0.1) ? random.Next(10, 101) : 0,
                Strain = random.Next(10),
            };
        }

        return new Problem(resources, tasks);
    }
}
