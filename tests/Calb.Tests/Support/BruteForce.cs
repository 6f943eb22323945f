namespace Calb.Tests.Support;

/// <summary>Tries every order of the tasks and every way, starting each task as soon as it can. It shares nothing with the engines.</summary>
internal static class BruteForce
{
    /// <summary>The shortest makespan, or null when no schedule exists.</summary>
    public static decimal? Makespan(Problem problem) => Makespan(problem, null);

    /// <summary>The same among the schedules in which the operator has at most this strain.</summary>
    public static decimal? Makespan(Problem problem, decimal? maxStrain)
    {
        decimal? best = null;
        decimal Strain(IReadOnlyList<ScheduledTask> schedule) =>
            schedule.Where(line => line.Resources.Contains("operator")).Sum(line => problem.TaskOf(line).Strain);
        Visit(problem, (schedule, makespan) => best = Strain(schedule) > maxStrain ? best : makespan, makespan => makespan >= best);
        return best;
    }

    /// <summary>Visits every schedule in which no task could start earlier without changing an order, unless its makespan is too long.</summary>
    public static void Visit(Problem problem, Action<IReadOnlyList<ScheduledTask>, decimal> visit, Func<decimal, bool> tooLong)
    {
        IReadOnlyList<AssemblyTask> tasks = problem.Tasks;
        var placed = new List<(AssemblyTask Task, ScheduledTask Line)>();
        Extend(0, 0);

        // Listing the tasks in order of start reaches each such schedule, so other orders are skipped.
        void Extend(decimal lastStart, decimal makespan)
        {
            if (tooLong(makespan))
                return;
            if (placed.Count == tasks.Count)
                visit([.. placed.Select(item => item.Line)], makespan);
            foreach (AssemblyTask task in tasks)
            {
                if (IsPlaced(task.Id) || !task.Predecessors.All(IsPlaced))
                    continue;
                foreach (Way way in task.Ways)
                {
                    if (Start(task, way) is not { } start || start < lastStart)
                        continue;
                    placed.Add((task, new ScheduledTask(task.Id, way.Resources, start, start + way.Time)));
                    Extend(start, Math.Max(makespan, start + way.Time + task.Wait));
                    placed.RemoveAt(placed.Count - 1);
                }
            }
        }

        bool IsPlaced(string id) => placed.Exists(item => item.Task.Id == id);

        decimal? Start(AssemblyTask task, Way way)
        {
            bool Is(IReadOnlyList<string> crew) => crew.Count == way.Resources.Count && crew.All(way.Resources.Contains);
            if (task.Pin.Count > 0 && !Is(task.Pin))
                return null;
            decimal start = 0;
            foreach ((AssemblyTask other, ScheduledTask line) in placed)
            {
                if ((task.SameAs.Contains(other.Id) || other.SameAs.Contains(task.Id)) && !Is(line.Resources))
                    return null;
                if (task.Predecessors.Contains(other.Id))
                    start = Math.Max(start, line.End + other.Wait);
                if (line.End > start && (line.Resources.Any(way.Resources.Contains) || other.Zones.Any(task.Zones.Contains)))
                    start = line.End;
            }

            return start;
        }
    }
}
