namespace Calb.Balancing.Local;

/// <summary>
/// The sets of tasks that must share a station: those that a rule ties, and those that precedence puts between them.
/// Every other task is a bundle of its own.
/// </summary>
internal sealed class Bundles
{
    public Bundles(LineInstance line)
    {
        var sets = new TaskSets(line.Count);
        for (int task = 0; task < line.Count; task++)
        {
            if (line.Together[task] is [var leader, ..])
                sets.Join(task, leader);
        }

        Of = new int[line.Count];
        List<int[]> loops;
        do
        {
            Tasks = Number(line, sets);
            Graph = new Graph([.. Tasks.Select((_, bundle) => PredecessorsOf(line, bundle))]);
            loops = Graph.Loops();
            foreach (int[] loop in loops)
                Array.ForEach(loop, bundle => sets.Join(Tasks[bundle][0], Tasks[loop[0]][0]));
        }
        while (loops.Count > 0);
    }

    public int Count => Tasks.Length;

    /// <summary>Each bundle's tasks, in an order that keeps the precedence.</summary>
    public int[][] Tasks { get; }

    /// <summary>Each task's bundle.</summary>
    public int[] Of { get; }

    /// <summary>The precedence between bundles. It has no loop.</summary>
    public Graph Graph { get; }

    private int[][] Number(LineInstance line, TaskSets sets)
    {
        int[] leaders = [.. Enumerable.Range(0, line.Count)];
        foreach (int[] set in sets.Groups())
            Array.ForEach(set, task => leaders[task] = set[0]);
        int[][] bundles = [.. line.Graph.Order.GroupBy(task => leaders[task]).Select(tasks => tasks.ToArray())];
        foreach ((int bundle, int[] tasks) in bundles.Index())
            Array.ForEach(tasks, task => Of[task] = bundle);
        return bundles;
    }

    private int[] PredecessorsOf(LineInstance line, int bundle) =>
        [.. Tasks[bundle].SelectMany(task => line.Graph.Predecessors[task]).Select(task => Of[task]).Except([bundle])];
}
