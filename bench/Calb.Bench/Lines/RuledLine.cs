namespace Calb.Bench.Lines;

/// <summary>
/// Seeded lines of 25 to 70 tasks with rules on stations. The rules are drawn to fit a hidden assignment, so a line
/// exists. One in five asks for the fewest stations in place of the cycle time, and one in four has zones and waits.
/// </summary>
internal static class RuledLine
{
    public static LineProblem Make(int seed)
    {
        var random = new Random(seed);
        int count = random.Next(25, 71), stations = random.Next(4, 3 + (count / 4)), cobots = random.Next((stations / 2) + 1);
        Problem problem = Tasks(random, count, hasCellRules: seed % 4 == 3);

        // Tasks are numbered in working order, so consecutive runs of them are a valid assignment.
        int[] hidden = [.. Enumerable.Range(0, count).Select(task => 1 + (task * stations / count))];
        int[] One(double chance, Func<int, bool> fits) =>
            random.NextDouble() < chance && Enumerable.Range(0, count).Where(fits).ToList() is [_, ..] others
                ? [others[random.Next(others.Count)]] : [];
        StationRules[] rules = [.. hidden.Select((station, task) => new StationRules
        {
            Allowed = random.NextDouble() < 0.15 ? [.. new[] { station, random.Next(stations) + 1 }.Take(random.Next(1, 3)).Distinct().Order()] : [],
            With = One(0.1, other => other != task && hidden[other] == station),
            NotWith = One(0.2, other => Math.Abs(hidden[other] - station) is 1 or 2),
        })];

        decimal hiddenCycle = problem.Tasks.Index().GroupBy(task => hidden[task.Index])
            .Max(load => load.Sum(task => task.Item.Ways[0].Time + task.Item.Wait));
        LineFigures figures = seed % 5 == 4 ? new LineFigures(null, cobots, hiddenCycle) : new LineFigures(stations, cobots);
        return new LineProblem(problem, figures, rules);
    }

    private static Problem Tasks(Random random, int count, bool hasCellRules)
    {
        int reach = random.Next(4, 20);
        bool Chance(double share) => random.NextDouble() < share;
        AssemblyTask Task(int task)
        {
            int time = random.Next(5, 101);
            int Scaled(double least, double most) => (int)Math.Ceiling(time * (least + (random.NextDouble() * (most - least))));
            List<Way> ways = [new Way(time, "operator")];
            if (Chance(0.5))
                ways.Add(new Way(Scaled(1, 2.2), "cobot"));
            if (Chance(0.2))
                ways.Add(new Way(Scaled(0.6, 0.8), "operator", "cobot"));
            int arcs = task == 0 ? 0 : random.Next(3);
            return new AssemblyTask($"{task}")
            {
                Ways = ways,
                Predecessors = [.. Enumerable.Range(0, arcs).Select(_ => $"{random.Next(Math.Max(0, task - reach), task)}")],
                Zones = hasCellRules && Chance(0.3) ? ["fixture"] : [],
                Wait = hasCellRules && Chance(0.1) ? random.Next(10, 60) : 0,
            };
        }

        return new Problem([Resource.Operator, Resource.Cobot], Enumerable.Range(0, count).Select(Task));
    }
}
