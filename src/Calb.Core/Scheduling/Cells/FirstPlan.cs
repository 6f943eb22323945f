using Calb.Engines;

namespace Calb.Scheduling.Cells;

/// <summary>A good plan and a strong bound for any instance in a few passes over it, so that there is an answer however short the time.</summary>
internal static class FirstPlan
{
    /// <summary>Seeds the incumbent, and returns what was worked out on the way. A spent budget leaves only the first list schedule.</summary>
    public static Choices Seed(Instance instance, StationIncumbent incumbent, Budget budget)
    {
        var cell = new Cell(instance, incumbent.Strain, budget);
        incumbent.RaiseBound(cell.Bound);
        var choices = new Choices(cell, cell.Price);
        var sweep = new Sweep(choices, 0);
        int[] ways = choices.Cheapest();

        // Thrift suits a cell that load holds back, and haste one that precedence does.
        foreach (double haste in (double[])[1, 0.2, 5])
        {
            sweep.Build(ways, haste);
            for (int pass = 0; ; pass++)
            {
                if (incumbent.Best is null || sweep.PartialSchedule.Makespan < incumbent.Best.Makespan)
                    incumbent.Offer(sweep.PartialSchedule.ToPlan());
                if (incumbent.IsSettled || budget.IsSpent)
                    return choices;
                if (pass == 2)
                    break;
                sweep.Pass(new Heat(0, sweep.PartialSchedule.Makespan - cell.TypicalTime, 3));
            }
        }

        return choices;
    }
}
