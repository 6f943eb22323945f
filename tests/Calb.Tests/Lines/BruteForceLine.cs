namespace Calb.Tests.Lines;

/// <summary>Tries every station for every task, and every schedule at each station. It shares nothing with the engines.</summary>
internal sealed class BruteForceLine(LineProblem line)
{
    private readonly Problem problem = line.Problem;
    private readonly Dictionary<(int Set, bool Cobot), decimal?> makespans = [];
    private readonly Dictionary<(int Done, int Station, int Stations, int Cobots), decimal?> cycles = [];

    private IEnumerable<int> Tasks => Enumerable.Range(0, problem.Tasks.Count);

    /// <summary>The least value of the line's goal, or null when no line exists.</summary>
    public decimal? Best()
    {
        (int? stations, int? cobots, decimal? cycle) = line.Figures;
        int most = problem.Tasks.Count + line.Rules.SelectMany(rules => rules.Allowed).Append(0).Max();
        return line.Goal switch
        {
            LineGoal.CycleTime => Cycle(0, 1, stations.Value, cobots.Value),
            LineGoal.Stations => Enumerable.Range(1, most).Cast<int?>().FirstOrDefault(count => Cycle(0, 1, count.Value, cobots.Value) <= cycle),
            _ => Enumerable.Range(0, stations.Value + 1).Cast<int?>().FirstOrDefault(count => Cycle(0, 1, stations.Value, count.Value) <= cycle),
        };
    }

    private static bool Has(int set, int task) => (set >> task & 1) != 0;

    private decimal? Cycle(int done, int station, int stations, int cobots)
    {
        int left = (1 << problem.Tasks.Count) - 1 - done;
        if (left == 0 || station > stations)
            return left == 0 ? 0 : null;
        if (cycles.TryGetValue((done, station, stations, cobots), out decimal? best))
            return best;
        best = Cycle(done, station + 1, stations, cobots);
        for (int set = left; set > 0; set = (set - 1) & left)
        {
            for (int cobot = 0; cobot <= Math.Min(1, cobots) && KeepsRules(done, set, station); cobot++)
            {
                if (Cycle(done | set, station + 1, stations, cobots - cobot) is { } rest && !(rest >= best)
                    && Makespan(set, cobot == 1) is { } own && !(own >= best))
                    best = Math.Max(own, rest);
            }
        }

        return cycles[(done, station, stations, cobots)] = best;
    }

    private bool KeepsRules(int done, int set, int station) => Tasks.All(task =>
        line.Rules[task].With.Concat(problem.Tasks[task].SameAs.Select(problem.IndexOfTask)).All(other => Has(set, other) == Has(set, task))
        && (!Has(set, task)
            || (problem.Graph.Predecessors[task].All(before => Has(done | set, before)) && !line.Rules[task].NotWith.Any(other => Has(set, other))
            && (line.Rules[task].Allowed.Count == 0 || line.Rules[task].Allowed.Contains(station)))));

    private decimal? Makespan(int set, bool cobot)
    {
        if (makespans.TryGetValue((set, cobot), out decimal? known))
            return known;
        AssemblyTask[] tasks = [.. problem.Tasks.Where((_, task) => Has(set, task))];
        bool possible = cobot || tasks.All(task => task.WayOf(["operator"]) is not null && task.Pin is [] or ["operator"]);
        return makespans[(set, cobot)] = !possible ? null : BruteForce.Makespan(maxStrain: line.MaxStrain, problem: problem.With(tasks.Select(task => task with
        {
            Pin = cobot ? task.Pin : ["operator"],
            Predecessors = [.. task.Predecessors.Where(id => tasks.Any(other => other.Id == id))],
        })));
    }
}
