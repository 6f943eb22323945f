namespace Calb.Model;

/// <summary>Finds every reason why resources and tasks do not form a problem. Readers use it to place the faults in their files.</summary>
internal sealed class ProblemValidator
{
    /// <summary>Looking for a near id scans all the tasks, so a file with thousands of bad references gets hints only for the first.</summary>
    private const int MostHints = 100;

    private readonly IReadOnlyList<AssemblyTask> tasks;
    private readonly HashSet<string> resourceNames = [];

    public ProblemValidator(IReadOnlyList<Resource> resources, IReadOnlyList<AssemblyTask> tasks)
    {
        this.tasks = tasks;
        CheckResources(resources);
        CheckIds();
        var predecessors = new int[tasks.Count][];
        for (int at = 0; at < tasks.Count; at++)
        {
            AssemblyTask task = tasks[at];
            CheckWays(at);
            predecessors[at] = Resolve(at, TaskField.Predecessors, "predecessor", task.Predecessors);
            Resolve(at, TaskField.SameAs, "same_as", task.SameAs);
            CheckValue(at, TaskField.Wait, "wait", task.Wait);
            CheckValue(at, TaskField.Strain, "strain", task.Strain);
            CheckValue(at, TaskField.Deviation, "deviation", task.Deviation);
            CheckChoice(at, TaskField.Pin, "is pinned to", task.Pin);
            CheckChoice(at, TaskField.Current, "is done today by", task.Current);
            if (task.Zones.Any(string.IsNullOrWhiteSpace))
                Add(at, TaskField.Zones, $"task {Id(at)} has a zone without a name. Name it or remove it.");
        }

        Graph = new Graph(predecessors);
        foreach (int[] loop in Graph.Loops())
            ReportLoop(loop);
        if (Faults.Count == 0)
            CheckTotals();
    }

    public List<InputFault> Faults { get; } = [];

    public Dictionary<string, int> TaskIndex { get; } = [];

    public Graph Graph { get; }

    private string Id(int task) => Text.Quote(tasks[task].Id ?? "");

    private void Add(string message) => Faults.Add(new InputFault(null, message));

    private void Add(int task, TaskField field, string message, Way? way = null) =>
        Faults.Add(new InputFault(null, message) { Task = task, Field = field, Way = way });

    private void CheckResources(IReadOnlyList<Resource> resources)
    {
        if (resources.Count == 0)
            Add("there is no resource. Give at least one operator or cobot.");
        if (resources.Count > ProblemLimits.Resources)
            Add($"there are {Text.Count(resources.Count, "resource")}, and the limit is {Text.Count(ProblemLimits.Resources, "resource")}. Split the station.");
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (Resource resource in resources)
        {
            string name = resource.Name ?? "";
            if (string.IsNullOrWhiteSpace(name) || name.Contains('+', StringComparison.Ordinal))
                Add($"{Text.Quote(name)} cannot name a resource: a name is not blank and has no plus sign. Use a name such as \"operator2\".");
            else if (!seen.Add(name))
                Add($"two resources are called {Text.Quote(name)}. Number them, as in \"cobot\" and \"cobot2\".");
            resourceNames.Add(name);
        }
    }

    private void CheckIds()
    {
        if (tasks.Count == 0)
            Add("there are no tasks. Give at least one, with a time.");
        if (tasks.Count > ProblemLimits.Tasks)
            Add($"there are {Text.Count(tasks.Count, "task")}, and the limit is {Text.Count(ProblemLimits.Tasks, "task")}. "
                + "Split the product or merge small tasks.");
        for (int at = 0; at < tasks.Count; at++)
        {
            if (string.IsNullOrWhiteSpace(tasks[at].Id))
                Add(at, TaskField.Id, $"the task at position {Text.Number(at + 1)} has no id. Give every task one.");
            else if (!TaskIndex.TryAdd(tasks[at].Id, at))
                Add(at, TaskField.Id, $"task id {Id(at)} is used more than once. Give each task its own id.");
        }
    }

    private void CheckWays(int task)
    {
        IReadOnlyList<Way> ways = tasks[task].Ways;
        if (ways.Count == 0)
            Add(task, TaskField.Ways, $"nobody can do task {Id(task)}: it has no time for any resource. Give it at least one time.");
        foreach (Way way in ways)
        {
            CheckValue(task, TaskField.Ways, "time", way.Time, way);
            if (way.Resources.Count == 0 || (way.Resources.Count > 1 && way.Resources.Distinct().Count() < way.Resources.Count))
                Add(task, TaskField.Ways, $"task {Id(task)} has a way with the resources {Text.Quote(way.Label)}. Name one or more resources, each once.", way);
            else if (tasks[task].WayOf(way.Resources) != way)
                Add(task, TaskField.Ways, $"task {Id(task)} has two times for {Text.Quote(way.Label)}. Keep one.", way);
            foreach (string name in way.Resources)
            {
                if (!resourceNames.Contains(name))
                    Add(task, TaskField.Ways, $"task {Id(task)} has a time for {Text.Quote(name ?? "")}, which is not a resource. "
                        + $"{Spelling.Suggest(name ?? "", resourceNames, $"The resources are {Text.List(resourceNames)}.")}", way);
            }
        }
    }

    private void CheckValue(int task, TaskField field, string what, decimal value, Way? way = null)
    {
        string? broken =
            value < 0 ? $"is negative. Write zero or more{(way is null ? "" : ", or leave it empty if the task cannot be done that way")}."
            : value > ProblemLimits.Value ? $"is above the limit of {Text.Number(ProblemLimits.Value)}. Use a larger unit."
            : Text.Trim(value).Scale > ProblemLimits.DecimalPlaces ? $"has more than {Text.Count(ProblemLimits.DecimalPlaces, "decimal place")}. Round it."
            : null;
        if (broken is not null)
            Add(task, field, $"the {(way is null ? what : $"{way.Label} {what}")} {Text.Number(value)} of task {Id(task)} {broken}", way);
    }

    private void CheckChoice(int task, TaskField field, string verb, IReadOnlyList<string> crew)
    {
        IReadOnlyList<Way> ways = tasks[task].Ways;
        if (crew.Count > 0 && ways.Count > 0 && tasks[task].WayOf(crew) is null)
            Add(task, field, $"task {Id(task)} {verb} {Text.Quote(Crew.Label(crew))}, but has no time for that way. "
                + $"Choose {Text.List(ways.Select(way => way.Label), "or")}, or add the time.");
    }

    private int[] Resolve(int task, TaskField field, string what, IReadOnlyList<string> ids)
    {
        if (ids.Count == 0)
            return [];
        List<int> found = new(ids.Count);
        foreach (string? id in ids.Count == 1 ? ids : ids.Distinct())
        {
            if (id is not null && TaskIndex.TryGetValue(id, out int other))
            {
                found.Add(other);
                continue;
            }

            IEnumerable<string> candidates = Faults.Count < MostHints ? TaskIndex.Keys.Where(key => key != tasks[task].Id) : [];
            Add(task, field, $"{what} {Text.Quote(id ?? "")} of task {Id(task)} is not a task. "
                + $"{Spelling.Suggest(id ?? "", candidates, "Correct the id or add that task.")}");
        }

        return [.. found];
    }

    private void ReportLoop(int[] loop)
    {
        const int Shown = 20;
        IEnumerable<string> ids = loop.Append(loop[0]).Select(task => tasks[task].Id);
        if (loop.Length > 2 * Shown)
            ids = [.. ids.Take(Shown), $"({Text.Count(loop.Length + 1 - (2 * Shown), "more task")})", .. ids.TakeLast(Shown)];
        Add(loop[0], TaskField.Predecessors, loop.Length == 1
            ? $"task {Id(loop[0])} is its own predecessor, which is a precedence loop: {string.Join(" -> ", ids)}. Remove it from its own list."
            : $"precedence loop: {string.Join(" -> ", ids)}. Each must finish before the next, so none can start. Remove one of these predecessors.");
    }

    private void CheckTotals()
    {
        decimal time = 0, strain = 0;
        int timePlaces = 0, strainPlaces = 0;
        foreach (AssemblyTask task in tasks)
        {
            decimal longest = 0;
            foreach (Way way in task.Ways)
                (longest, timePlaces) = (Math.Max(longest, way.Time), Math.Max(timePlaces, Text.Trim(way.Time).Scale));
            (time, timePlaces) = (time + longest + task.Wait, Math.Max(timePlaces, Text.Trim(task.Wait).Scale));
            (strain, strainPlaces) = (strain + task.Strain, Math.Max(strainPlaces, Text.Trim(task.Strain).Scale));
        }

        CheckTotal("times and waits", time, timePlaces);
        CheckTotal("strains", strain, strainPlaces);
    }

    private void CheckTotal(string what, decimal total, int places)
    {
        if (total / new decimal(1, 0, 0, false, (byte)places) > ProblemLimits.TotalTicks)
        {
            Add($"the {what} add up to {Text.Number(total)} and use {Text.Count(places, "decimal place")}, which is more than the 14 digits that stay exact. "
                + "Round them to fewer places or use a larger unit.");
        }
    }
}
