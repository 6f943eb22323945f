using Calb.Scheduling.Search.Beam;

namespace Calb.Scheduling.Search;

/// <summary>A schedule for a section: a way and a start for each task.</summary>
internal sealed record SectionPlan(int[] Ways, long[] Starts, long Makespan)
{
    /// <summary>Replays the steps that lead to a state of the last layer.</summary>
    public static SectionPlan From(Direction direction, Step[][] trail, int state)
    {
        var steps = new Step[trail.Length];
        for (int depth = trail.Length - 1; depth >= 0; depth--)
            state = (steps[depth] = trail[depth][state]).Parent;

        var ways = new int[steps.Length];
        var starts = new long[steps.Length];
        long free0 = 0, free1 = 0;
        foreach (Step step in steps)
        {
            if (step.Waits)
                free0 = free1 = Math.Max(free0, free1);
            int task = direction.Tasks[step.Task];
            (ways[task], starts[task]) = (step.Way, Math.Min(free0, free1));
            long end = starts[task] + direction.Section.Time(task, step.Way);
            (free0, free1) = (step.Way == 1 ? free0 : end, step.Way == 0 ? free1 : end);
        }

        long makespan = Math.Max(free0, free1);
        for (int task = 0; direction.IsBackward && task < starts.Length; task++)
            starts[task] = makespan - starts[task] - direction.Section.Time(task, ways[task]);
        return new SectionPlan(ways, starts, makespan);
    }
}
