namespace Calb.Analysis.Advising.Changes;

/// <summary>A table while changes are made to it. Tasks keep their positions, and it is validated once, at the end.</summary>
internal sealed class Draft(Problem original)
{
    public Problem Original => original;

    public List<Resource> Resources { get; } = [.. original.Resources];

    public AssemblyTask[] Tasks { get; } = [.. original.Tasks];

    /// <summary>The direct predecessors by position. They take the place of the tasks' own lists. Replace a row, never write into it.</summary>
    public int[][] Predecessors { get; } = [.. original.Graph.Predecessors];

    public void Update(string id, Func<AssemblyTask, AssemblyTask> change)
    {
        int at = original.IndexOfTask(id);
        Tasks[at] = change(Tasks[at]);
    }

    public void UpdateAll(Func<AssemblyTask, AssemblyTask> change)
    {
        for (int at = 0; at < Tasks.Length; at++)
            Tasks[at] = change(Tasks[at]);
    }

    public Problem ToProblem()
    {
        for (int at = 0; at < Tasks.Length; at++)
        {
            if (Predecessors[at] != original.Graph.Predecessors[at])
                Tasks[at] = Tasks[at] with { Predecessors = Array.ConvertAll(Predecessors[at], before => Tasks[before].Id) };
        }

        return new Problem(Resources, Tasks) { Unit = original.Unit };
    }
}
