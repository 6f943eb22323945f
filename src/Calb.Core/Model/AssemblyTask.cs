using System.Collections.ObjectModel;

namespace Calb;

/// <summary>A piece of work that runs without interruption. Lists are copied when they are set.</summary>
/// <param name="Id">Any text that is not blank, unique within a problem. Letter case matters.</param>
public sealed record AssemblyTask(string Id)
{
    /// <summary>A description for people, or null.</summary>
    public string? Name { get; init; }

    /// <summary>The ways in which it can be done: at least one, each with a different set of resources.</summary>
    public IReadOnlyList<Way> Ways { get; init => field = [.. value]; } = [];

    /// <summary>The ids of the tasks that must be finished first. A repeated id counts once.</summary>
    public IReadOnlyList<string> Predecessors { get; init => field = [.. value]; } = [];

    /// <summary>The fixtures, tools or spaces that it holds while it runs. Tasks that share a zone never overlap.</summary>
    public IReadOnlyList<string> Zones { get; init => field = [.. value]; } = [];

    /// <summary>Time after the task that needs nobody and holds no zone. Successors start after it, and the makespan includes it.</summary>
    public decimal Wait { get; init; }

    /// <summary>The ids of tasks that must be done by exactly the same resources as this one.</summary>
    public IReadOnlyList<string> SameAs { get; init => field = [.. value]; } = [];

    /// <summary>The resources that must do it, which must be one of its ways. Empty leaves the choice free.</summary>
    public IReadOnlyList<string> Pin { get; init => field = [.. value]; } = [];

    /// <summary>The resources that do it today, which must be one of its ways. Used only for comparison. Empty when unknown.</summary>
    public IReadOnlyList<string> Current { get; init => field = [.. value]; } = [];

    /// <summary>Its ergonomic load, counted once when an operator does it, alone or jointly.</summary>
    public decimal Strain { get; init; }

    /// <summary>The standard deviation of the operator's time, or zero. Plans use the times alone.</summary>
    public decimal Deviation { get; init; }

    /// <summary>The kind of work in the user's own words, such as "value-adding" or "waste", or null.</summary>
    public string? Category { get; init; }

    /// <summary>Further text by its header, such as a part number. It has no effect on a plan.</summary>
    public IReadOnlyDictionary<string, string> Details
    {
        get;
        init => field = value.Count == 0 ? NoDetails : new OrderedDictionary<string, string>(value);
    } = NoDetails;

    private static IReadOnlyDictionary<string, string> NoDetails => ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The way that takes exactly these resources, or null.</summary>
    internal Way? WayOf(IReadOnlyList<string> resources)
    {
        for (int i = 0; i < Ways.Count; i++)
        {
            if (Ways[i].IsDoneBy(resources))
                return Ways[i];
        }

        return null;
    }
}
