namespace Calb.Analysis.Advising.Changes;

/// <summary>
/// Frees a task from one direct predecessor. Exactly that pair becomes unordered: the task still follows all that preceded the
/// predecessor, and all that followed the task still follows the predecessor and its wait. No other path may order the pair.
/// </summary>
/// <param name="From">The predecessor.</param>
/// <param name="To">The task that is freed.</param>
internal sealed record RemovePrecedence(string From, string To) : Change
{
    public override ChangeKind Kind => ChangeKind.RemovePrecedence;

    protected override string[] Arguments => [From, To];

    /// <summary>Every arc that no other path implies.</summary>
    public static IEnumerable<RemovePrecedence> All(Problem problem) => problem.Graph.NeededPredecessors()
        .SelectMany((needed, task) => needed.Select(before => new RemovePrecedence(problem.Tasks[before].Id, problem.Tasks[task].Id)));

    public override string Describe(Problem problem) => $"free {Label(problem, To)} from {Label(problem, From)}";

    /// <summary>Adds only the arcs that are not implied. The original order of the tasks serves throughout, since orderings only go.</summary>
    public override void Edit(Draft draft)
    {
        int from = draft.Original.IndexOfTask(From), to = draft.Original.IndexOfTask(To);
        int[][] arcs = draft.Predecessors;
        int[] order = draft.Original.Graph.Order;
        List<int> kept = [.. arcs[to]];
        kept.Remove(from);

        var reached = new bool[order.Length];
        kept.ForEach(task => reached[task] = true);
        for (int at = order.Length - 1; at >= 0; at--)
        {
            int task = order[at];
            if (!reached[task] && arcs[from].Contains(task))
                kept.Add(task);
            else if (!reached[task])
                continue;
            foreach (int before in arcs[task])
                reached[before] = true;
        }

        kept.Sort();
        arcs[to] = [.. kept];
        Array.Clear(reached);
        reached[from] = true;
        foreach (int task in order)
        {
            foreach (int before in arcs[task])
                reached[task] |= reached[before];
            if (!reached[task] && arcs[task].Contains(to))
                (arcs[task], reached[task]) = ([.. arcs[task].Append(from).Order()], true);
        }
    }
}
