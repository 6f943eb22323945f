namespace Calb.Documents.Charts;

/// <summary>A part of the precedence graph, laid out. Its boxes are those of its tasks, and then those of its connectors.</summary>
/// <param name="Tasks">The tasks, by position in the problem.</param>
/// <param name="Connectors">Each stands for one or more tasks of earlier parts.</param>
/// <param name="Layout">Where everything goes.</param>
internal sealed record GraphPart(int[] Tasks, List<int[]> Connectors, GraphLayout Layout);

/// <summary>Cuts a precedence graph into parts that each fit a page at a size that can be read. Arcs that other arcs imply are left out.</summary>
internal sealed class GraphParts
{
    private const double LeastScale = 0.85, PageHeight = 1000;
    private const int MostInPart = 110, MostConnectors = 4;

    private readonly int[][] predecessors;
    private readonly Box node;
    private readonly Func<int[], Box> connector;
    private readonly double width;

    /// <param name="graph">The arcs.</param>
    /// <param name="node">The size of a task.</param>
    /// <param name="connector">The size of the connector for some tasks.</param>
    /// <param name="width">The page's.</param>
    public GraphParts(Graph graph, Box node, Func<int[], Box> connector, double width)
    {
        (this.node, this.connector, this.width) = (node, connector, width);
        predecessors = graph.NeededPredecessors();
        Loose = [.. Enumerable.Range(0, graph.Count).Where(task => graph.Predecessors[task].Length + graph.Successors[task].Length == 0)];
        Parts = [.. Cut([.. Assemblies(graph).Except(Loose)])];
    }

    public List<GraphPart> Parts { get; }

    /// <summary>The tasks without any arc, which are in no part.</summary>
    public int[] Loose { get; }

    /// <summary>Each task right after the branches that lead to it, so that a stretch of this order is a subassembly and few arcs leave it.</summary>
    private List<int> Assemblies(Graph graph)
    {
        List<int> order = [];
        var seen = new int[graph.Count];
        Stack<int> path = new(Enumerable.Range(0, graph.Count).Where(task => graph.Successors[task].Length == 0).Reverse());
        while (path.TryPeek(out int task))
        {
            if (seen[task] >= predecessors[task].Length)
                order.Add(path.Pop());
            else if (predecessors[task][seen[task]++] is var before && !order.Contains(before))
                path.Push(before);
        }

        return order;
    }

    private IEnumerable<GraphPart> Cut(int[] tasks) =>
        tasks.Length == 0 ? [] : tasks.Length <= MostInPart && Fit(tasks) is { } part ? [part]
            : [.. Cut(tasks[..(tasks.Length / 2)]), .. Cut(tasks[(tasks.Length / 2)..])];

    private GraphPart? Fit(int[] tasks)
    {
        List<int[]> connectors = [];
        List<(int From, int To)> arcs = [];
        var depths = new int[tasks.Length];
        foreach ((int at, int task) in tasks.Index())
        {
            int[] outside = [.. predecessors[task].Except(tasks)];
            foreach (int[] group in outside.Length > MostConnectors ? [outside] : outside.Chunk(1))
            {
                if (!connectors.Exists(known => known.SequenceEqual(group)))
                    connectors.Add(group);
                arcs.Add((tasks.Length + connectors.FindIndex(known => known.SequenceEqual(group)), at));
            }

            foreach (int before in predecessors[task].Select(before => Array.IndexOf(tasks, before)).Where(before => before >= 0))
            {
                arcs.Add((before, at));
                depths[at] = Math.Max(depths[at], depths[before] + 1);
            }
        }

        Box[] sizes = [.. tasks.Select(_ => node), .. connectors.Select(connector)];
        foreach (bool across in (depths.Max() + 1) * (node.Width + 24) * LeastScale <= width ? [true, false] : (bool[])[false])
        {
            var layout = new GraphLayout(sizes, arcs, across);
            if ((layout.Width * LeastScale <= width && layout.Height * Math.Min(1, width / layout.Width) <= PageHeight) || tasks.Length == 1)
                return new GraphPart(tasks, connectors, layout);
        }

        return null;
    }
}
