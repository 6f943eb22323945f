using Calb.Engines;

namespace Calb.Scheduling.Cells;

/// <summary>A station with what is known of it before any search: its strain limit, the tasks' windows and the weights of its load bound.</summary>
internal sealed class Cell
{
    /// <summary>The share of each price that is spread evenly, so that time on a resource without weight is not free.</summary>
    private const double EvenShare = 0.15;
    private readonly double[] rates;

    public Cell(Instance instance, StrainLimit? strain, Budget? budget = null)
    {
        (Instance, Strain) = (instance, strain is { Binds: true } ? strain : null);
        Windows = new Windows(instance);
        Weights = new LoadWeights(instance, Strain, Windows, budget);
        if (budget?.IsSpent != true)
            Windows.Tighten(Weights.Weights);
        rates = [.. Weights.Weights.Select((weight, holder) =>
            ((1 - EvenShare) * instance.ResourceCount * weight) + (holder < instance.ResourceCount ? EvenShare : 0))];
        TypicalTime = Math.Max(1, Enumerable.Range(0, instance.TaskCount).Average(instance.ShortestTime));
    }

    public Instance Instance { get; }

    /// <summary>The strain limit, if it rules out any plan.</summary>
    public StrainLimit? Strain { get; }

    public Windows Windows { get; }

    public LoadWeights Weights { get; }

    public long Bound => Math.Max(Windows.Bound, Weights.Bound);

    /// <summary>The mean of the tasks' shortest times, against which the local search measures its steps.</summary>
    public double TypicalTime { get; }

    /// <summary>
    /// What a way uses up of the scarce resources, in ticks of an average resource. A plan that meets the load bound takes only the cheapest.
    /// </summary>
    public double Price(int task, int way) =>
        Instance.WeightedTime(task, way, rates) + (Instance.ResourceCount * Weights.StrainPrice * (Strain?.Amounts[task][way] ?? 0));
}
