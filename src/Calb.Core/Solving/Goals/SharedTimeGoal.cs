using Calb.Scheduling;
using Calb.Scheduling.Cells;
using Calb.Scheduling.CpSat;
using Google.OrTools.Sat;

namespace Calb.Solving.Goals;

/// <summary>
/// The time during which two or more resources are busy; negated when the most is wanted. It depends on the starts, so a task may be held back
/// for it.
/// </summary>
/// <param name="instance">The station.</param>
/// <param name="most">Whether more is better.</param>
/// <param name="shortest">A bound on the makespan.</param>
internal sealed class SharedTimeGoal(Instance instance, bool most, long shortest) : Goal
{
    /// <summary>The exact model and the task-by-task tidying both grow with the square of the number of tasks.</summary>
    private const int MostTasks = 100;

    /// <summary>
    /// Where a task has room to slide, CP-SAT rules its starts out one tick at a time. Above this makespan that is
    /// slow.
    /// </summary>
    private const long MostTicksForCpSat = 1000;

    /// <summary>With more tasks than this, <see cref="SharedTimeSearch"/> does not finish.</summary>
    private const int MostTasksForSearch = 12;

    public override bool SuitsCpSat => IsPlain || instance.TaskCount <= MostTasks;

    protected override long[][] Guide =>
        field ??= Array.ConvertAll(instance.Ways, ways => Array.ConvertAll(ways, way => Sign * way.Time * Math.Min(2, way.Resources.Length)));

    private int Sign => most ? -1 : 1;

    /// <summary>With two resources and no waits, a moment when both idle can be cut out. Shared time is then both loads less the makespan.</summary>
    private bool IsPlain => instance.ResourceCount == 2 && !instance.HasWaits;

    public override long ValueOf(Plan plan) => Sign * SharedTime(plan);

    public override long Bound(long makespan) => most && instance.ResourceCount > 1 ? -makespan : 0;

    public override LinearExpr Express(StationModel station, Plan hint) => !IsPlain ? Sign * SharedTimeModel.Add(station, instance, shortest, hint.Makespan)
        : most ? station.Total(Guide) + station.Makespan : station.Total(Guide) - hint.Makespan;

    public override SharedTimeSearch? Search(Cell cell, Plan best, Action<Plan> found) =>
        IsPlain || best.Makespan <= MostTicksForCpSat || instance.TaskCount > MostTasksForSearch ? null
            : new SharedTimeSearch(cell, Sign, best.Makespan, found);

    public override Plan Tidy(Plan plan)
    {
        long value = ValueOf(plan);
        if (plan.ShiftedLeft() is var early && ValueOf(early) <= value)
            return early;
        for (bool moved = instance.TaskCount <= MostTasks; moved;)
        {
            moved = false;
            foreach (int task in plan.Sequence())
            {
                long[] starts = [.. plan.Starts];
                starts[task] = EarliestInOrder(plan, task);
                if (starts[task] < plan.Starts[task] && new Plan(instance, plan.Ways, starts) is var sooner && ValueOf(sooner) <= value)
                    (plan, moved) = (sooner, true);
            }
        }

        return plan;
    }

    private static long SharedTime(Plan plan)
    {
        var changes = new (long Time, int Busy)[2 * plan.Starts.Length];
        for (int task = 0; task < plan.Starts.Length; task++)
            (changes[2 * task], changes[(2 * task) + 1]) = ((plan.Starts[task], plan.Way(task).Resources.Length),
                (plan.End(task), -plan.Way(task).Resources.Length));
        Array.Sort(changes);
        long shared = 0;
        for (int at = 0, busy = 0; at + 1 < changes.Length; at++)
            shared += (busy += changes[at].Busy) > 1 ? changes[at + 1].Time - changes[at].Time : 0;
        return shared;
    }

    /// <summary>The earliest start of one task that keeps the order on its resources and zones.</summary>
    private long EarliestInOrder(Plan plan, int task)
    {
        int[] holders = instance.Holders(task, plan.Ways[task]);
        long start = instance.Graph.Predecessors[task].Select(before => plan.End(before) + instance.Waits[before]).DefaultIfEmpty().Max();
        for (int other = 0; other < instance.TaskCount; other++)
        {
            if (other != task && plan.End(other) <= plan.Starts[task] && instance.Holders(other, plan.Ways[other]).AsSpan().ContainsAny(holders))
                start = Math.Max(start, plan.End(other));
        }

        return start;
    }
}
