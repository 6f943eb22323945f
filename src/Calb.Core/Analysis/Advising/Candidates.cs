using Calb.Analysis.Advising.Changes;

namespace Calb.Analysis.Advising;

/// <summary>The changes that are worth trying on a table.</summary>
internal static class Candidates
{
    /// <summary>Every change of the kinds asked for, by kind and then in the order of the table.</summary>
    public static Change[] Of(Problem problem, Assumptions assumptions, IReadOnlyCollection<ChangeKind> kinds) =>
        [.. Enum.GetValues<ChangeKind>().Where(kinds.Contains).SelectMany(kind => Of(problem, assumptions, kind))];

    /// <summary>
    /// The positions of the changes, those most likely to pay first, for when there is no time for all. The kinds take turns.
    /// Within a kind, long tasks come first, and arcs that hold a task back in the schedule.
    /// </summary>
    public static int[] ByPromise(Change[] changes, SolveResult baseline)
    {
        Problem problem = baseline.Problem;
        Dictionary<string, ScheduledTask> lines = baseline.Schedule.ToDictionary(line => line.Task);
        decimal Length(string task) => lines.TryGetValue(task, out ScheduledTask? line) ? line.End - line.Start : 0;
        decimal Promise(Change change) => lines.Count == 0 ? 0 : change switch
        {
            RemovePrecedence arc => lines[arc.From].End + problem.TaskOf(lines[arc.From]).Wait - lines[arc.To].Start is < 0 and var slack ? slack
                : Math.Min(Length(arc.From) + problem.TaskOf(lines[arc.From]).Wait, Length(arc.To)),
            ShortenTask cut => Length(cut.Task),
            EnableCobot enable => Length(enable.Task),
            LiftPin pin => Length(pin.Task),
            LiftSameAs tie => Length(tie.Task),
            _ => change.MostSaving(problem) ?? 0,
        };
        return [.. Enumerable.Range(0, changes.Length).GroupBy(at => changes[at].Kind)
            .SelectMany(kind => kind.OrderByDescending(at => Promise(changes[at])).Index()).OrderBy(item => item.Index).Select(item => item.Item)];
    }

    /// <summary>
    /// Sets of changes that belong together whatever their number: all that a cobot lacks of one same_as group, and, for a station
    /// without a schedule, a cure from which no change can be left out. Each is a list of rising positions.
    /// </summary>
    public static List<int[]> Bundles(Problem problem, Change[] changes, Func<bool> isLate)
    {
        var allowed = new AllowedWays(problem);
        Dictionary<string, int> groupOf = allowed.Groups.Index().SelectMany(group => group.Item, (group, task) => (problem.Tasks[task].Id, group.Index))
            .ToDictionary();
        int GroupOf(int at) =>
            (changes[at] switch { EnableCobot enable => enable.Task, LiftPin pin => pin.Task, LiftSameAs tie => tie.Task, _ => null }) is { } task
            ? groupOf.GetValueOrDefault(task, -1) : -1;
        int[] tied = [.. Enumerable.Range(0, changes.Length).Where(at => GroupOf(at) >= 0)];
        List<int[]> bundles = [.. tied.Where(at => changes[at] is EnableCobot).GroupBy(at => (GroupOf(at), ((EnableCobot)changes[at]).Resource))
            .Select(set => set.ToArray())];

        bool Cures(IEnumerable<int> set) => new AllowedWays(Change.Apply(problem, set.Select(at => changes[at]))).Ways.All(ways => ways.Count > 0);
        List<int> cure = [.. tied.Where(at => allowed.Ways[allowed.Groups[GroupOf(at)][0]].Count == 0)];
        if (cure.Count > 0 && Cures(cure))
        {
            // A pin is the cheapest to lift, so it is the last to be left out.
            foreach (int spare in cure.OrderBy(at => changes[at] is LiftPin).ToArray())
            {
                if (!isLate() && Cures(cure.Where(at => at != spare)))
                    cure.Remove(spare);
            }

            bundles.Add([.. cure]);
        }

        return bundles.FindAll(set => set.Length > 1);
    }

    private static IEnumerable<Change> Of(Problem problem, Assumptions assumptions, ChangeKind kind)
    {
        IReadOnlyList<AssemblyTask> tasks = problem.Tasks;
        Resource[] cobots = [.. problem.Resources.Where(resource => resource.Kind == ResourceKind.Cobot)];
        return kind switch
        {
            ChangeKind.SpeedUpCobot => SpeedUpCobot.AppliesTo(problem) ? [new SpeedUpCobot(assumptions.SpeedUpPercent)] : [],
            ChangeKind.ShortenTask =>
                tasks.Where(task => task.Ways.Any(way => way.Time > 0)).Select(task => new ShortenTask(task.Id, assumptions.ShortenPercent)),
            ChangeKind.ShortenWait => tasks.Where(task => task.Wait > 0).Select(task => new ShortenWait(task.Id, assumptions.ShortenPercent)),
            ChangeKind.EnableCobot => tasks.SelectMany(task =>
                cobots.Where(cobot => task.WayOf([cobot.Name]) is null).Select(cobot => new EnableCobot(task.Id, cobot.Name, assumptions.CobotTime(task)))),
            ChangeKind.RemovePrecedence => RemovePrecedence.All(problem),
            ChangeKind.LiftPin => tasks.Where(task => task.Pin.Count > 0).Select(task => new LiftPin(task.Id)),
            ChangeKind.LiftSameAs => tasks.Where(task => task.SameAs.Any(other => other != task.Id)).Select(task => new LiftSameAs(task.Id)),
            ChangeKind.LiftZone =>
                tasks.SelectMany(task => task.Zones.Distinct()).GroupBy(zone => zone).Where(zone => zone.Count() > 1).Select(zone => new LiftZone(zone.Key)),
            ChangeKind.AddCobot when cobots.Length == 0 => [new AddFirstCobot(AddResource.Next(problem, ResourceKind.Cobot), assumptions.CobotFactor)],
            _ => Copies(problem, kind == ChangeKind.AddCobot ? ResourceKind.Cobot : ResourceKind.Operator),
        };
    }

    /// <summary>A copy of each resource of a kind, but only one of those whose copies would have the same times.</summary>
    private static IEnumerable<Change> Copies(Problem problem, ResourceKind kind)
    {
        string Times(Resource resource) =>
            string.Join('\n', problem.Tasks.Index().SelectMany(task => task.Item.Ways.Where(way => way.Resources.Contains(resource.Name))
            .Select(way => $"{task.Index} {Text.Number(way.Time)} {Crew.Label(way.Resources.Where(name => name != resource.Name).Order(StringComparer.Ordinal))}")));
        return problem.Resources.Where(resource => resource.Kind == kind).DistinctBy(Times)
            .Select(resource => new CopyResource(AddResource.Next(problem, kind), resource.Name));
    }
}
