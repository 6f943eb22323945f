using Calb.Engines;
using Calb.Scheduling;
using Calb.Scheduling.Search;

namespace Calb.Solving;

/// <summary>
/// Lends the two-resource search to a station with waits or a strain limit, by solving it without them. Dropping rules cannot lengthen
/// the shortest schedule, so the search's bound holds. Its plan, with the waits put back, is the answer if it meets that bound within the limit.
/// </summary>
internal static class Relaxation
{
    public static void Run(Instance instance, StationIncumbent incumbent, Budget budget)
    {
        Problem problem = instance.Problem;
        Instance relaxed = instance.HasWaits ? new Instance(problem.With(problem.Tasks.Select(task => task with { Wait = 0 }))) : instance;
        var search = new SearchEngine();
        if (!search.Takes(relaxed))
            return;

        // The last work to end is that of a task without successors, and its wait is still to come.
        long lastWait = Enumerable.Range(0, instance.TaskCount).Where(task => instance.Graph.Successors[task].Length == 0).Min(task => instance.Waits[task]);
        long? aim = incumbent.Target is { } target ? relaxed.Scale.WholeTicks(instance.Scale.ToTime(Math.Max(0, target - lastWait))) : null;
        var found = new StationIncumbent { Target = aim };

        // A hard relaxation must not take the time of the real problem, but a large one needs longer for its first plan.
        double seconds = budget.Remaining.TotalSeconds, size = instance.TaskCount / 2000.0;
        seconds = Math.Max(Math.Min(1, seconds / 10), Math.Min(size, seconds / 2));
        Search(new Budget(TimeSpan.FromSeconds(seconds), budget.Threads, budget.MemoryBytes, budget.Cancellation));

        // Where the dropped rules have cost nothing so far, the search is still the best engine.
        if (!found.IsSettled && !incumbent.IsSettled && found.Best is { } best && incumbent.Best?.Makespan == Ticks(best.Makespan) + lastWait)
            Search(budget.Part(0.5));

        long Ticks(long ticks) => ticks == 0 ? 0 : instance.Scale.ToTicks(relaxed.Scale.ToTime(ticks));

        void Search(Budget part)
        {
            search.Run(relaxed, found, part);
            incumbent.RaiseBound(Ticks(found.Bound) + lastWait);
            if (found.Best is not { } plan)
                return;
            var timeline = new Timeline(instance, instance.Graph);
            foreach (int task in plan.Sequence())
                timeline.Place(task, plan.Ways[task], timeline.EarliestStart(task, plan.Ways[task]));
            incumbent.Offer(timeline.ToPlan());
        }
    }
}
