using System.Diagnostics;
using Calb.Engines.OrTools;
using Google.OrTools.Sat;

namespace Calb.Bench.Stations;

/// <summary>What one solver reached on one instance.</summary>
/// <param name="Makespan">Null when it found no schedule.</param>
/// <param name="Bound">Its lower bound.</param>
/// <param name="Seconds">From the parsed problem to the checked result.</param>
internal sealed record Outcome(decimal? Makespan, decimal Bound, double Seconds)
{
    public bool IsProven => Makespan == Bound;

    public double? Gap => SolveProgress.GapOf(Makespan, Bound);

    public static Outcome Of(SolveResult result) => new(result.Makespan, result.LowerBound ?? 0, result.SolveTime.TotalSeconds);
}

/// <summary>
/// The model that a competent user of CP-SAT would write: a start and an end for each task, an optional interval for
/// each way, no overlap and a "load ≤ makespan" cut for each resource and zone, default parameters. It shares with the
/// product's engines only the guard that switches the presolve off where its sums would wrap.
/// </summary>
internal static class CpSatBaseline
{
    public static Outcome Solve(Problem problem, double seconds, int workers)
    {
        long started = Stopwatch.GetTimestamp();
        decimal scale = (decimal)Math.Pow(10, problem.Tasks.SelectMany(task => task.Ways.Select(way => way.Time).Append(task.Wait)).Max(time => time.Scale));
        long Ticks(decimal time) => (long)(time * scale);
        long horizon = problem.Tasks.Sum(task => Ticks(task.Ways.Max(way => way.Time) + task.Wait));

        var model = new CpModel();
        IntVar makespan = model.NewIntVar(0, horizon, "");
        var tasks = problem.Tasks.ToDictionary(task => task.Id, task => (
            Task: task, Start: model.NewIntVar(0, horizon, ""), End: model.NewIntVar(0, horizon, ""),
                Ways: task.Ways.Select(way => (Way: way, Chosen: model.NewBoolVar(""))).ToArray()));
        List<(string Holder, IntervalVar Interval, LinearExpr Load)> uses = [];
        foreach (var (task, start, end, ways) in tasks.Values)
        {
            model.AddExactlyOne(ways.Select(way => way.Chosen));
            model.Add(end == start + LinearExpr.Sum(ways.Select(way => way.Chosen * Ticks(way.Way.Time))));
            model.Add(makespan >= end + Ticks(task.Wait));
            foreach (string before in task.Predecessors)
                model.Add(start >= tasks[before].End + Ticks(tasks[before].Task.Wait));
            foreach ((Way way, BoolVar chosen) in ways)
            {
                IntervalVar interval = model.NewOptionalFixedSizeIntervalVar(start, Ticks(way.Time), chosen, "");
                uses.AddRange(way.Resources.Concat(task.Zones.Distinct().Select(zone => $"+{zone}"))
                    .Select(holder => (holder, interval, chosen * Ticks(way.Time))));
                if (task.Pin.Count > 0 && !way.IsDoneBy(task.Pin))
                    model.Add(chosen == 0);
                foreach (string other in task.SameAs)
                    model.Add(chosen == LinearExpr.Sum(tasks[other].Ways.Where(theirs => theirs.Way.IsDoneBy(way.Resources)).Select(theirs => theirs.Chosen)));
            }
        }

        foreach (var holder in uses.GroupBy(use => use.Holder))
        {
            model.AddNoOverlap(holder.Select(use => use.Interval));
            model.Add(LinearExpr.Sum(holder.Select(use => use.Load)) <= makespan);
        }

        model.Minimize(makespan);
        using var solver = CpSatGuard.SolverFor(model,
            FormattableString.Invariant($"max_time_in_seconds:{seconds} num_workers:{workers}"));
        decimal? found = null;
        if (solver.Solve(model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible)
        {
            ScheduledTask[] schedule = [.. tasks.Values.Select(item => new ScheduledTask(
                item.Task.Id, item.Ways.First(way => solver.BooleanValue(way.Chosen)).Way.Resources,
                    solver.Value(item.Start) / scale, solver.Value(item.End) / scale))];
            if (Checker.Check(problem, schedule) is [var violation, ..])
                throw new InvalidOperationException($"The baseline broke a rule: {violation}");
            found = Measures.Makespan(problem, schedule);
        }

        return new Outcome(found, CpSatGuard.WholeBound(solver.BestObjectiveBound) / scale,
            Stopwatch.GetElapsedTime(started).TotalSeconds);
    }
}
