using static Calb.Model.Text;

namespace Calb.Checking;

/// <summary>One run of the checker over one station's schedule.</summary>
internal sealed class StationCheck
{
    private readonly Problem problem;

    /// <summary>Each task's first line in the schedule.</summary>
    private readonly ScheduledTask?[] lines;

    public StationCheck(Problem problem, IEnumerable<ScheduledTask> schedule)
    {
        this.problem = problem;
        lines = new ScheduledTask?[problem.Tasks.Count];
        foreach (ScheduledTask line in schedule)
        {
            int task = problem.IndexOfTask(line.Task);
            if (task < 0)
                Add("unknown-task", $"{Quote(line.Task)} is not a task of the table.", line.Task);
            else if (lines[task] is not null)
                Add("repeated-task", $"Task {Quote(line.Task)} is scheduled more than once.", line.Task);
            else
                lines[task] = line;
        }

        for (int at = 0; at < lines.Length; at++)
        {
            AssemblyTask task = problem.Tasks[at];
            if (lines[at] is not { } line)
            {
                Add("missing-task", $"Task {Quote(task.Id)} is not scheduled.", task.Id);
                continue;
            }

            CheckWay(task, line);
            CheckLinks(task, line);
        }

        CheckOverlaps();
    }

    public List<Violation> Violations { get; } = [];

    private void Add(string rule, string message, params IReadOnlyList<string> tasks) => Violations.Add(new Violation(rule, message, tasks));

    private static string Who(ScheduledTask line) => Quote(Crew.Label(line.Resources));

    private static string When(ScheduledTask line) => $"{Quote(line.Task)} ({Number(line.Start)} to {Number(line.End)})";

    private void CheckWay(AssemblyTask task, ScheduledTask line)
    {
        if (line.Start < 0)
            Add("start", $"Task {Quote(task.Id)} starts at {Number(line.Start)}, before 0.", task.Id);
        if (task.WayOf(line.Resources) is not { } way)
            Add("way", $"Task {Quote(task.Id)} cannot be done by {Who(line)}, only by {List(task.Ways.Select(known => known.Label), "or")}.", task.Id);
        else if (line.End - line.Start != way.Time)
            Add("duration", $"Task {When(line)} takes {Number(way.Time)} when {Who(line)} does it, not {Number(line.End - line.Start)}.", task.Id);
        if (task.Pin.Count > 0 && !Crew.Same(task.Pin, line.Resources))
            Add("pin", $"Task {Quote(task.Id)} is pinned to {Quote(Crew.Label(task.Pin))}, but {Who(line)} does it.", task.Id);
    }

    private void CheckLinks(AssemblyTask task, ScheduledTask line)
    {
        for (int i = 0; i < task.Predecessors.Count; i++)
        {
            int at = problem.IndexOfTask(task.Predecessors[i]);
            decimal wait = problem.Tasks[at].Wait;
            if (lines[at] is not { } before || line.Start >= before.End + wait || task.Predecessors.Take(i).Contains(before.Task))
                continue;
            if (line.Start < before.End)
                Add("precedence", $"Task {Quote(task.Id)} starts at {Number(line.Start)}, "
                    + $"before its predecessor {Quote(before.Task)} ends at {Number(before.End)}.", before.Task, task.Id);
            else
                Add("wait", $"Task {Quote(task.Id)} starts at {Number(line.Start)}, "
                    + $"before the wait after {Quote(before.Task)} ends at {Number(before.End + wait)}.", before.Task, task.Id);
        }

        for (int i = 0; i < task.SameAs.Count; i++)
        {
            if (lines[problem.IndexOfTask(task.SameAs[i])] is { } other && !Crew.Same(other.Resources, line.Resources))
                Add("same_as", $"Task {Quote(task.Id)} must be done by the same resources as {Quote(other.Task)}, "
                    + $"but {Who(line)} does one and {Who(other)} the other.", task.Id, other.Task);
        }
    }

    // In order of start, each task must begin no earlier than everything before it on its resources and zones has ended.
    // A task of zero time may touch another at either end, but may not interrupt it.
    private void CheckOverlaps()
    {
        ScheduledTask[] byStart = [.. lines.OfType<ScheduledTask>()];
        Array.Sort(byStart, static (a, b) => a.Start != b.Start ? a.Start.CompareTo(b.Start)
            : a.End != b.End ? a.End.CompareTo(b.End) : string.CompareOrdinal(a.Task, b.Task));
        Dictionary<string, ScheduledTask> onResource = [], inZone = [];
        foreach (ScheduledTask line in byStart)
        {
            for (int i = 0; i < line.Resources.Count; i++)
            {
                if (Occupy(onResource, line.Resources[i], line) is { } other)
                    Add("overlap", $"{Quote(line.Resources[i])} has two tasks at once: {When(other)} and {When(line)}.", other.Task, line.Task);
            }

            IReadOnlyList<string> zones = problem.Tasks[problem.IndexOfTask(line.Task)].Zones;
            for (int i = 0; i < zones.Count; i++)
            {
                if (Occupy(inZone, zones[i], line) is { } other)
                    Add("zone", $"Zone {Quote(zones[i])} has two tasks at once: {When(other)} and {When(line)}.", other.Task, line.Task);
            }
        }
    }

    /// <summary>Records the line as the holder if it ends last, and returns the earlier holder that it runs into.</summary>
    private static ScheduledTask? Occupy(Dictionary<string, ScheduledTask> holders, string name, ScheduledTask line)
    {
        if (!holders.TryGetValue(name, out ScheduledTask? holder) || line.End >= holder.End)
            holders[name] = line;
        return holder is not null && holder != line && line.Start < holder.End ? holder : null;
    }
}
