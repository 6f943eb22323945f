using Calb.Engines;

namespace Calb.Scheduling;

/// <summary>The strain of every way in whole steps, and the most that a plan may have in total.</summary>
internal sealed record StrainLimit
{
    private readonly TimeScale scale;

    /// <param name="instance">A station in which every task has a way.</param>
    /// <param name="limit">The limit in the table's terms, or null for one that every plan keeps.</param>
    public StrainLimit(Instance instance, decimal? limit)
    {
        Problem problem = instance.Problem;
        scale = new TimeScale([.. problem.Tasks.Select(task => task.Strain)]);
        Amounts = [.. instance.Ways.Select((ways, task) => Array.ConvertAll(ways, way => HasOperator(way) ? scale.ToTicks(problem.Tasks[task].Strain) : 0))];

        // The tasks of a same_as group have the same crews, so all of them can take their least or their most at once.
        (Least, Most) = (Amounts.Sum(ways => ways.Min()), Amounts.Sum(ways => ways.Max()));
        Cap = limit is { } value && value < ToStrain(Most) ? scale.WholeTicks(value) : Most;

        bool HasOperator(TickWay way) => Array.Exists(way.Resources, resource => problem.Resources[resource].Kind == ResourceKind.Operator);
    }

    /// <summary>By task and way.</summary>
    public long[][] Amounts { get; }

    /// <summary>The least total that any plan has. Some plan has it.</summary>
    public long Least { get; }

    public long Most { get; }

    public long Cap { get; init; }

    /// <summary>Whether some plan breaks the limit.</summary>
    public bool Binds => Cap < Most;

    public decimal ToStrain(long steps) => scale.ToTime(steps);

    public long Total(int[] ways) => Plan.Total(Amounts, ways);

    public bool Allows(Plan plan) => Total(plan.Ways) <= Cap;
}
