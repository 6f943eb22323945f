namespace Calb;

/// <summary>One product to be assembled at one station: its resources and its tasks. Immutable, and valid once created.</summary>
public sealed class Problem
{
    private readonly Dictionary<string, int> taskIndex;

    /// <summary>Creates a problem.</summary>
    /// <param name="resources">The operators and cobots.</param>
    /// <param name="tasks">The tasks, in any order.</param>
    /// <exception cref="InputException">The tasks break a rule. The exception lists every fault.</exception>
    public Problem(IEnumerable<Resource> resources, IEnumerable<AssemblyTask> tasks)
    {
        ArgumentNullException.ThrowIfNull(resources);
        ArgumentNullException.ThrowIfNull(tasks);
        Resources = [.. resources];
        Tasks = [.. tasks];
        var validator = new ProblemValidator(Resources, Tasks);
        if (validator.Faults.Count > 0)
            throw new InputException(validator.Faults);
        taskIndex = validator.TaskIndex;
        Graph = validator.Graph;
    }

    /// <summary>The operators and cobots, in the order given.</summary>
    public IReadOnlyList<Resource> Resources { get; }

    /// <summary>The tasks, in the order given.</summary>
    public IReadOnlyList<AssemblyTask> Tasks { get; }

    /// <summary>The unit of all times, such as <c>s</c> or <c>min</c>, or null when unknown. It is only a label.</summary>
    public string? Unit { get; init; }

    /// <summary>The precedence arcs, by position in <see cref="Tasks"/>.</summary>
    internal Graph Graph { get; }

    internal bool HasEstimates => Tasks.Any(task => task.Ways.Any(way => way.IsEstimate));

    /// <summary>The headers of the tasks' details, in the order in which they first appear.</summary>
    internal List<string> DetailHeaders => [.. Tasks.SelectMany(task => task.Details.Keys).Distinct()];

    /// <summary>The position of a task in <see cref="Tasks"/>, or -1.</summary>
    internal int IndexOfTask(string id) => taskIndex.GetValueOrDefault(id, -1);

    /// <summary>The task of a line in a checked schedule.</summary>
    internal AssemblyTask TaskOf(ScheduledTask line) => Tasks[taskIndex[line.Task]];

    /// <summary>Whether a line of a checked schedule rests on an estimated time.</summary>
    internal bool IsEstimated(ScheduledTask line) => TaskOf(line).WayOf(line.Resources)?.IsEstimate == true;

    /// <summary>The position of a resource in <see cref="Resources"/>, or -1.</summary>
    internal int IndexOfResource(string name)
    {
        for (int i = 0; i < Resources.Count; i++)
        {
            if (Resources[i].Name == name)
                return i;
        }

        return -1;
    }

    internal bool HasOperator(IEnumerable<string> crew) =>
        crew.Any(name => IndexOfResource(name) is >= 0 and var at && Resources[at].Kind == ResourceKind.Operator);

    /// <summary>The same station with other tasks.</summary>
    internal Problem With(IEnumerable<AssemblyTask> tasks) => new(Resources, tasks) { Unit = Unit };
}
