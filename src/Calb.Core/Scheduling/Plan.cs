using Calb.Engines;

namespace Calb.Scheduling;

/// <summary>A schedule in the engines' terms: for each task, the position of its way in <see cref="Instance.Ways"/> and its start in ticks.</summary>
internal sealed class Plan : IPlan
{
    public Plan(Instance instance, int[] ways, long[] starts)
    {
        (Instance, Ways, Starts) = (instance, ways, starts);
        for (int task = 0; task < starts.Length; task++)
            Makespan = Math.Max(Makespan, End(task) + instance.Waits[task]);
    }

    public Instance Instance { get; }

    public int[] Ways { get; }

    public long[] Starts { get; }

    public long Makespan { get; }

    long IPlan.Value => Makespan;

    /// <summary>The sum of an amount, given by task and way, over the chosen ways.</summary>
    public static long Total(long[][] amounts, int[] ways)
    {
        long total = 0;
        for (int task = 0; task < ways.Length; task++)
            total += amounts[task][ways[task]];
        return total;
    }

    public TickWay Way(int task) => Instance.Ways[task][Ways[task]];

    public long End(int task) => Starts[task] + Way(task).Time;

    /// <summary>The tasks by start, those of zero time first, each after its predecessors.</summary>
    public int[] Sequence()
    {
        var keys = new long[Instance.TaskCount];

        // By start, with tasks of zero time first.
        for (int task = 0; task < keys.Length; task++)
            keys[task] = (2 * Starts[task]) + Math.Sign(Way(task).Time);
        return Instance.Graph.OrderBy(keys);
    }

    /// <summary>The same ways, with every task as early as the others allow. No task ends up later.</summary>
    public Plan ShiftedLeft()
    {
        var timeline = new Timeline(Instance, Instance.Graph);
        foreach (int task in Sequence())
            timeline.Place(task, Ways[task], timeline.EarliestStart(task, Ways[task]));
        return timeline.ToPlan();
    }

    /// <summary>The schedule in the problem's terms, in order of start.</summary>
    public ScheduledTask[] ToSchedule()
    {
        int[] sequence = Sequence();
        var schedule = new ScheduledTask[sequence.Length];
        for (int at = 0; at < sequence.Length; at++)
        {
            int task = sequence[at];
            schedule[at] = new ScheduledTask(Instance.Problem.Tasks[task], Way(task).Source, Instance.Scale.ToTime(Starts[task]),
                Instance.Scale.ToTime(End(task)));
        }

        return schedule;
    }
}
