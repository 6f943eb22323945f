using Calb.Checking;

namespace Calb.Solving;

/// <summary>Finds the best order within each of today's stations.</summary>
internal static class TodaySolver
{
    /// <summary>Null unless every task has a station.</summary>
    public static TodayLine? Solve(LineProblem line, SolveOptions options, CancellationToken cancellation)
    {
        if (TodayLine.FiguresOf(line)?.Stations is not { } count)
            return null;
        Problem problem = line.Problem;
        ILookup<int?, AssemblyTask> byStation = Enumerable.Range(0, problem.Tasks.Count).ToLookup(task => line.Rules[task].Today, task => problem.Tasks[task]);
        options = options with { Engine = Engine.Auto, MaxStrain = null, Progress = null, TimeLimit = options.TimeLimit / byStation.Count };
        LineStation Schedule(int number)
        {
            IReadOnlyList<ScheduledTask> schedule = !byStation.Contains(number) ? []
                : Solver.Solve(LineCheck.Part(problem, byStation[number].Select(task => task with { Pin = TodayLine.WayOf(task).Resources, SameAs = [] })),
                    options, cancellation).Schedule;
            return new LineStation(schedule.Any(task => task.Resources.Contains(Resource.Cobot.Name)), schedule);
        }

        LineStation[] stations = [.. Enumerable.Range(1, count).Select(Schedule)];
        var measures = new LineMeasures(problem, stations, stations.Max(station => station.Makespan(problem)));
        return new TodayLine(stations, measures, LineCheck.Check(line with { Figures = new LineFigures() }, stations));
    }
}
