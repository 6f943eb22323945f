using Calb.Engines;

namespace Calb.Analysis.Generating;

/// <summary>The families of precedence graphs. The seed picks one, so that a set of tables is not all of a kind.</summary>
internal enum GraphShape
{
    /// <summary>Arcs between any two tasks.</summary>
    Scattered,

    /// <summary>Arcs between tasks that are close in the list: a long, braided graph.</summary>
    Braided,

    /// <summary>Subassemblies that merge.</summary>
    Tree,

    /// <summary>Chains side by side.</summary>
    Branches,

    /// <summary>Stages, each task needing a few of the stage before.</summary>
    Layers,
}

/// <summary>The arcs that give a graph its shape, each from a lower task to a higher one.</summary>
internal static class Skeleton
{
    /// <param name="shape">The family.</param>
    /// <param name="count">The number of tasks.</param>
    /// <param name="width">How many equal chains would give about the wanted p%.</param>
    /// <param name="random">The source of chance.</param>
    public static List<(int From, int To)> Arcs(GraphShape shape, int count, int width, SeededRandom random) => shape switch
    {
        GraphShape.Tree => Tree(count, random.Between(width + 1, 3 * width), random),
        GraphShape.Branches => Branches(count, random.Between(width + 1, width + 2), random),
        GraphShape.Layers => Layers(count, random.Between(2, 2 + Math.Min(count / 3, 4 * width)), random),
        _ => [],
    };

    private static List<(int, int)> Tree(int count, int reach, SeededRandom random) =>
        [.. Enumerable.Range(0, count - 1).Select(task => (task, random.Between(task + 1, Math.Min(count - 1, task + reach))))];

    private static List<(int, int)> Branches(int count, int chains, SeededRandom random)
    {
        List<(int, int)> arcs = [];
        var last = new int?[chains];
        for (int task = 0; task < count; task++)
        {
            int chain = random.Below(chains);
            if (last[chain] is { } before)
                arcs.Add((before, task));
            last[chain] = task;
        }

        return arcs;
    }

    private static List<(int, int)> Layers(int count, int widest, SeededRandom random)
    {
        List<(int, int)> arcs = [];
        for (int previous = 0, first = random.Between(1, widest); first < count;)
        {
            int next = Math.Min(count, first + random.Between(1, widest));
            for (int task = first; task < next; task++)
            {
                for (int arc = random.Between(1, 3); arc > 0; arc--)
                    arcs.Add((random.Between(previous, first - 1), task));
            }

            (previous, first) = (first, next);
        }

        return arcs;
    }
}
