using static Calb.Model.Text;

namespace Calb.Analysis.Explaining;

/// <summary>Why a schedule is as long as it is, and why each resource idles. It describes this schedule, and proves nothing about others.</summary>
internal sealed class Explanation
{
    private readonly Problem problem;
    private readonly Links links;
    private readonly decimal makespan;

    /// <param name="problem">The station.</param>
    /// <param name="schedule">A schedule that has passed the checker.</param>
    public Explanation(Problem problem, IReadOnlyList<ScheduledTask> schedule)
    {
        this.problem = problem;
        links = new Links(problem, schedule);
        makespan = Measures.Makespan(problem, schedule);
        Chain = links.Chain(makespan, _ => true);
        Bottleneck = Chain.All(link => link.Cause is Cause.Start or Cause.Predecessor or Cause.Wait) ? Bottleneck.Precedence : Bottleneck.Mixed;
        if (Bottleneck == Bottleneck.Precedence)
            return;

        string[] resources = [.. problem.Resources.Select(resource => resource.Name).Where(name => Measures.BusyTime(schedule, name) == makespan)];
        string[] zones = resources.Length > 0 ? [] : FullZones();
        if (resources.Length + zones.Length == 0)
            return;
        (Bottleneck, Cause cause, Holders) = resources.Length > 0 ? (Bottleneck.Resource, Cause.Resource, resources) : (Bottleneck.Zone, Cause.Zone, zones);
        Chain = links.Chain(makespan, link => link.Cause == Cause.Start || (link.Cause == cause && link.Holder == Holders[0]));
    }

    public Bottleneck Bottleneck { get; }

    /// <summary>The resources or the zones that are busy throughout, when they are the bottleneck.</summary>
    public IReadOnlyList<string> Holders { get; } = [];

    /// <summary>The critical chain in order of time: each task starts just as the one before lets it, and the last ends the schedule.</summary>
    public IReadOnlyList<Link> Chain { get; }

    /// <summary>Every idle gap up to the makespan, by resource and then by time.</summary>
    public IReadOnlyList<IdleGap> Gaps => field ??= FindGaps();

    /// <summary>What sets the makespan, in a sentence or two.</summary>
    public string Summary
    {
        get
        {
            string span = Time(makespan, problem.Unit), tasks = List(Chain.Select(link => Quote(link.Line.Task)));
            decimal waits = makespan - Chain[0].Line.Start;
            for (int at = 0; at < Chain.Count; at++)
                waits -= Chain[at].Line.End - Chain[at].Line.Start;
            string waiting = waits > 0 ? $", with {Time(waits, problem.Unit)} of waiting" : "";
            IEnumerable<string> shared = Chain.Where(link => link.Holder is not null)
                .Select(link => link.Cause == Cause.Zone ? $"zone {Quote(link.Holder!)}" : link.Holder!).Distinct();
            return Bottleneck switch
            {
                Bottleneck.Precedence when Chain.Count == 1 => $"Task {tasks} alone sets the makespan: it takes all {span}{waiting}.",
                Bottleneck.Precedence => $"Precedence sets the makespan: tasks {tasks} must follow one another, and take all {span}{waiting}.",
                Bottleneck.Resource => $"Load sets the makespan: {List(Holders)} {(Holders.Count == 1 ? "is" : "are")} busy for all {span}.",
                Bottleneck.Zone => $"Zone {Quote(Holders[0])} sets the makespan: it is taken for all {span}, by tasks {tasks}.",
                _ when Chain[0].Cause == Cause.Choice => $"The schedule ends with {(Chain.Count == 1 ? "task" : "tasks")} {tasks}{waiting}. "
                    + $"No rule keeps {Quote(Chain[0].Line.Task)} from starting earlier.",
                _ => $"A chain sets the makespan: tasks {tasks} take all {span}{waiting}. "
                    + $"Each follows the one before by precedence, or because both need {List(shared, "or")}.",
            };
        }
    }

    /// <summary>The explanation of a result, or null when it has no schedule.</summary>
    public static Explanation? Of(SolveResult result) => result.Schedule.Count == 0 ? null : new Explanation(result.Problem, result.Schedule);

    /// <summary>What holds a task back, as a clause that follows its name.</summary>
    public static string Describe(Link link) => link.Cause switch
    {
        Cause.Start => "starts at once",
        Cause.Predecessor => $"needs {Quote(link.After!.Task)} finished, by {Crew.Label(link.After.Resources)}",
        Cause.Wait => $"needs the wait after {Quote(link.After!.Task)} to end",
        Cause.Zone => $"needs zone {Quote(link.Holder!)}, which {Quote(link.After!.Task)} holds",
        Cause.Resource => $"needs {link.Holder}, busy with {Quote(link.After!.Task)}",
        _ => "is held back by the plan, not by a rule",
    };

    private string[] FullZones() => [.. links.Sequence
        .SelectMany(line => problem.TaskOf(line).Zones.Distinct(), (line, zone) => (Zone: zone, Time: line.End - line.Start))
        .GroupBy(use => use.Zone).Where(uses => uses.Sum(use => use.Time) == makespan).Select(uses => uses.Key)];

    private List<IdleGap> FindGaps()
    {
        List<IdleGap> gaps = [];
        IReadOnlyList<Way>[] allowed = new AllowedWays(problem).Ways;
        foreach (Resource resource in problem.Resources)
        {
            decimal free = 0;
            foreach (ScheduledTask line in links.Sequence.Where(line => line.Resources.Contains(resource.Name)))
            {
                if (line.Start > free)
                    gaps.Add(new IdleGap(resource.Name, free, line.Start, links.Of(line)[0],
                        $"its next task {Quote(line.Task)} {Describe(links.Of(line)[0])}"));
                free = line.End;
            }

            if (free < makespan)
                gaps.Add(new IdleGap(resource.Name, free, makespan, null, WhyFinished(resource.Name, free, allowed)));
        }

        return gaps;
    }

    private string WhyFinished(string resource, decimal from, IReadOnlyList<Way>[] allowed)
    {
        ScheduledTask[] rest = Array.FindAll(links.Sequence, line => line.End > from);
        if (rest.Length == 0)
            return $"only the wait after {Quote(Chain[^1].Line.Task)} remains";
        bool Includes(IEnumerable<Way> ways) => ways.Any(way => way.Resources.Contains(resource));
        string tasks = List(rest.Select(line => Quote(line.Task)), most: 5);
        return rest.Any(line => Includes(allowed[problem.IndexOfTask(line.Task)])) ? $"what remains ({tasks}) goes to others"
            : rest.Any(line => Includes(problem.TaskOf(line).Ways)) ? $"a pin or same_as keeps it from what remains ({tasks})"
            : $"it cannot do what remains ({tasks})";
    }
}
