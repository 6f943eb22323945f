namespace Calb.Scheduling.Cells;

/// <summary>A way as the local search reads it. The tasks of a same_as group choose as one, so the last three values cover the group.</summary>
/// <param name="Time">The task's own time.</param>
/// <param name="Holders">Its resources, and then its zones.</param>
/// <param name="Crew">How many of the holders are resources.</param>
/// <param name="Rest">The time of the group's other tasks.</param>
/// <param name="Price">What the search would rather keep low.</param>
/// <param name="Strain">What counts against the strain limit.</param>
internal readonly record struct Choice(long Time, int[] Holders, int Crew, long Rest, double Price, long Strain);

/// <summary>Every task's ways with their prices. It never changes, so threads share it.</summary>
internal sealed class Choices
{
    public Choices(Cell cell, Func<int, int, double> price)
    {
        Cell = cell;
        Instance instance = cell.Instance;
        Of = new Choice[instance.TaskCount][];
        Unit = new int[instance.TaskCount][];
        foreach (int[] unit in instance.Units())
        {
            foreach (int task in unit)
                (Of[task], Unit[task]) = (new Choice[instance.Ways[task].Length], unit);
            for (int way = 0; way < Of[unit[0]].Length; way++)
            {
                (long time, double cost, long strain) = (0, 0, 0);
                foreach (int task in unit)
                    (time, cost, strain) = (time + instance.Ways[task][way].Time, cost + price(task, way), strain + (cell.Strain?.Amounts[task][way] ?? 0));
                foreach (int task in unit)
                {
                    TickWay own = instance.Ways[task][way];
                    Of[task][way] = new Choice(own.Time, instance.Holders(task, way), own.Resources.Length, time - own.Time, cost, strain);
                }
            }
        }
    }

    public Cell Cell { get; }

    /// <summary>By task and way.</summary>
    public Choice[][] Of { get; }

    /// <summary>Each task's same_as group, or the task alone.</summary>
    public int[][] Unit { get; }

    /// <summary>The cheapest ways, except where the strain limit is best kept by dearer ones.</summary>
    public int[] Cheapest()
    {
        int[] ways = Array.ConvertAll(Of, own => Best(own, static (a, b) => a.Price < b.Price));
        if (Cell.Strain is not { } limit)
            return ways;
        int[] lightest = Array.ConvertAll(Of, own => Best(own, static (a, b) => a.Strain < b.Strain || (a.Strain == b.Strain && a.Price < b.Price)));
        long Relief(int task) => Of[task][ways[task]].Strain - Of[task][lightest[task]].Strain;
        long excess = limit.Total(ways) - limit.Cap;
        int[] leaders = [.. Enumerable.Range(0, ways.Length).Where(task => Unit[task][0] == task && Relief(task) > 0)
            .OrderBy(task => (Of[task][lightest[task]].Price - Of[task][ways[task]].Price) / Relief(task))];
        foreach (int task in leaders.TakeWhile(_ => excess > 0))
        {
            excess -= Relief(task);
            foreach (int member in Unit[task])
                ways[member] = lightest[task];
        }

        return ways;
    }

    private static int Best(Choice[] own, Func<Choice, Choice, bool> beats)
    {
        int best = 0;
        for (int way = 1; way < own.Length; way++)
            best = beats(own[way], own[best]) ? way : best;
        return best;
    }
}
