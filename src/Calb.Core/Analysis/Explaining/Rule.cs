using static Calb.Model.Text;

namespace Calb.Analysis.Explaining;

/// <summary>One rule that a user could drop. Dropping it never rules out a schedule.</summary>
/// <param name="Name">Its column or option: pin, same_as, zone, wait or strain.</param>
/// <param name="Tasks">The ids of the tasks that it names.</param>
/// <param name="Message">The rule in the user's terms.</param>
/// <param name="Zone">The zone's name, for a zone.</param>
internal sealed record Rule(string Name, IReadOnlyList<string> Tasks, string Message, string? Zone = null)
{
    /// <summary>The rules about who does what, which alone can leave no schedule.</summary>
    public static IEnumerable<Rule> OnWays(Problem problem, decimal? maxStrain)
    {
        if (maxStrain is { } limit)
            yield return new Rule("strain", [], $"the strain may not be above {Number(limit)}");
        foreach (AssemblyTask task in problem.Tasks)
        {
            if (task.Pin.Count > 0)
                yield return new Rule("pin", [task.Id], $"task {Quote(task.Id)} is pinned to {Crew.Label(task.Pin)}");
            foreach (string other in task.SameAs.Distinct())
                yield return new Rule("same_as", [task.Id, other], $"task {Quote(task.Id)} must be done by the same resources as {Quote(other)}");
        }
    }

    /// <summary>The rules about when.</summary>
    public static IEnumerable<Rule> OnTimes(Problem problem)
    {
        foreach (AssemblyTask task in problem.Tasks.Where(task => task.Wait > 0))
            yield return new Rule("wait", [task.Id], $"task {Quote(task.Id)} is followed by a wait of {Time(task.Wait, problem.Unit)}");
        foreach (IGrouping<string, string> zone in problem.Tasks
            .SelectMany(task => task.Zones.Distinct(), (task, zone) => (task.Id, zone)).GroupBy(use => use.zone, use => use.Id))
            yield return new Rule("zone", [.. zone], $"tasks {List(zone.Select(Quote))} share zone {Quote(zone.Key)}", zone.Key);
    }

    /// <summary>The station and the strain limit with these rules only. Times and precedence always stay.</summary>
    public static (Problem Problem, decimal? MaxStrain) Keep(IReadOnlyList<Rule> rules, Problem problem, decimal? maxStrain)
    {
        HashSet<string?> zones = [.. rules.Select(rule => rule.Zone)];
        ILookup<(string, string), string> kept = rules.Where(rule => rule.Tasks.Count > 0).ToLookup(rule => (rule.Name, rule.Tasks[0]), rule => rule.Tasks[^1]);
        return (problem.With(problem.Tasks.Select(task => task with
        {
            Pin = kept.Contains(("pin", task.Id)) ? task.Pin : [],
            SameAs = [.. kept[("same_as", task.Id)]],
            Wait = kept.Contains(("wait", task.Id)) ? task.Wait : 0,
            Zones = [.. task.Zones.Where(zones.Contains)],
        })), rules.Any(rule => rule.Name == "strain") ? maxStrain : null);
    }
}
