namespace Calb.Tests.Lines;

/// <summary>Seeded questions about lines. Everything follows from the problem, so that a failing case can be shrunk.</summary>
internal static class RandomLine
{
    /// <summary>Stations of every awkward kind. In two of three, the operator can do every task, since otherwise most lines are impossible.</summary>
    public static Func<int, Problem> Problems(RandomStation kind) => seed =>
    {
        Problem problem = kind.Make(seed);
        return seed % 3 == 0 ? problem : problem.With(problem.Tasks.Select(task =>
            task.WayOf(["operator"]) is null ? task with { Ways = [.. task.Ways, new Way(task.Ways[0].Time, "operator")] } : task));
    };

    /// <summary>One question for each goal.</summary>
    public static IEnumerable<LineProblem> Questions(Problem problem, bool placements = false)
    {
        int count = problem.Tasks.Count;
        decimal work = problem.Tasks.Sum(task => 100 * task.Ways[0].Time);
        var random = new Random((int)(work % 1_000_000_000) + problem.Graph.ArcCount);
        int stations = random.Next(count > 8 ? 3 : 1, 3 + (count / 3)), cobots = random.Next(stations + 1);
        int[] Some(double chance, int from, int to) =>
            random.NextDouble() < chance ? [.. new[] { random.Next(from, to), random.Next(from, to) }.Take(random.Next(1, 3)).Distinct().Order()] : [];
        StationRules[] rules = !placements ? [] : [.. Enumerable.Range(0, count).Select(task => new StationRules
        {
            Allowed = Some(0.12, 1, stations + 1),
            With = [.. Some(0.08, 0, count).Except([task])],
            NotWith = [.. Some(0.1, 0, count).Except([task])],
        })];
        decimal[] times = [.. problem.Tasks.Select(task => task.Ways.Min(way => way.Time) + task.Wait)];
        int decimals = Math.Max(2, times.Max(time => (int)time.Scale));
        decimal cycle = Math.Round(Math.Max(times.Max(), times.Sum() / stations) * random.Next(95, 135) / 100,
            decimals);
        yield return new LineProblem(problem, new LineFigures(stations, cobots), rules);
        yield return new LineProblem(problem, new LineFigures(null, cobots, cycle), rules);
        yield return new LineProblem(problem, new LineFigures(stations, null, cycle), rules);
    }
}
