namespace Calb.Balancing;

/// <summary>A quick plan and a simple bound, so that there is an answer however short the time. Under other rules than it honours, there is only the bound.</summary>
internal static class FirstLine
{
    private const RuleSet Honours = RuleSet.Waits | RuleSet.Zones;

    public static void Seed(LineInstance line, LineIncumbent incumbent)
    {
        Target loosest = line.TargetFor(line.LoosestValue);
        long work = 0, longest = 0;
        for (int task = 0; task < line.Count; task++)
            (work, longest) = (work + line.Shortest[task], Math.Max(longest, line.Shortest[task] + line.Waits[task]));
        if (line.Goal == LineGoal.CycleTime)
        {
            long resources = loosest.Stations + loosest.Cobots;
            incumbent.RaiseBound(Math.Max((work + resources - 1) / resources, longest));
        }
        else if (line.Goal == LineGoal.Stations && loosest.Cycle > 0)
        {
            long resources = (work + loosest.Cycle - 1) / loosest.Cycle;
            incumbent.RaiseBound(Math.Max(resources - loosest.Cobots, (resources + 1) / 2));
        }

        if (!line.HasOnly(Honours))
            return;
        long low = incumbent.Bound, value = line.LoosestValue;

        // The bisection ends within a 64th of the best plan, but the loosest value gets its turn however near the bound
        // it is.
        while (low < incumbent.Upper - (incumbent.Best is null ? 0 : incumbent.Upper / 64))
        {
            if ((Fill(line, line.TargetFor(value), eager: true) ?? Fill(line, line.TargetFor(value), eager: false)) is { } plan)
                incumbent.Offer(plan);
            else
                low = value + 1;
            value = low + ((incumbent.Upper - low) / 2);
        }
    }

    /// <summary>
    /// Takes the tasks in order and opens a station whenever the next does not fit. Cobots go to the first stations if eager, and else only where a
    /// task needs one.
    /// </summary>
    private static LinePlan? Fill(LineInstance line, Target target, bool eager)
    {
        List<StationPlan> stations = [];
        int[] order = line.Graph.Order;
        for (int at = 0, cobots = target.Cobots; at < order.Length;)
        {
            var clock = new StationClock(line);
            List<Move> moves = [];
            for (bool hasCobot = false; at < order.Length; at++)
            {
                int task = order[at];
                bool needsCobot = line.Time(task, Ways.Operator) + line.Waits[task] > target.Cycle;
                (Move best, long soonest) = (default, Ways.Never);
                for (int way = 0; way < (cobots > 0 && (eager || hasCobot || needsCobot) ? Ways.Count : 1); way++)
                {
                    if (clock.EarliestStart(new Move(task, way)) + line.Time(task, way) is var end && end < soonest)
                        (best, soonest) = (new Move(task, way), end);
                }

                if (soonest + line.Waits[task] > target.Cycle)
                    break;
                clock.Place(best, clock.EarliestStart(best));
                moves.Add(best);
                hasCobot |= best.Way != Ways.Operator;
            }

            if (moves.Count == 0 || stations.Count == target.Stations)
                return null;
            stations.Add(new StationPlan(line, [.. moves]));
            cobots -= stations[^1].HasCobot ? 1 : 0;
        }

        return new LinePlan(line, [.. stations]);
    }
}
