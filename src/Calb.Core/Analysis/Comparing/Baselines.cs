using Calb.Solving;

namespace Calb.Analysis.Comparing;

/// <summary>
/// The baselines that follow a simple rule. Each narrows the ways of the tasks and leaves the rest to the solver, so it gets the best
/// schedule that its rule allows. A pin is a decision about the new station: it binds the planning rules, but not manual work or today's.
/// </summary>
internal static class Baselines
{
    public static SolveResult Manual(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        bool ByOperators(IReadOnlyList<string> crew) => crew.All(name => problem.HasOperator([name]));
        if (ManualWork.Of(problem) is not { } manual)
            return Impossible(problem, $"A cobot is needed for {Tasks(problem.Tasks.Where(task => !task.Ways.Any(way => ByOperators(way.Resources))))}.");
        (Problem rules, List<string> notes) = WithoutPins(problem, task => !ByOperators(task.Pin));
        manual = manual.With(manual.Tasks.Select((task, at) => task with { Pin = rules.Tasks[at].Pin }));
        return Restate(Solver.Solve(manual, options, cancellation), rules, notes);
    }

    /// <summary>Tasks tied by same_as go to the crew with the least total. Between equally fast ways the solver chooses.</summary>
    public static SolveResult Fastest(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        var allowed = new AllowedWays(problem);
        if (allowed.Ways.Any(ways => ways.Count == 0))
            return Solver.Solve(problem, options, cancellation);
        decimal[][] costs = [.. allowed.Ways.Select(ways => ways.Select(way => way.Time).ToArray())];
        foreach (int[] group in allowed.Groups)
        {
            decimal[] totals = [.. costs[group[0]].Select((_, way) => group.Sum(task => costs[task][way]))];
            Array.ForEach(group, task => costs[task] = totals);
        }

        Problem narrowed = problem.With(problem.Tasks.Select((task, at) =>
            task with { Ways = [.. allowed.Ways[at].Where((_, way) => costs[at][way] == costs[at].Min())], Current = [] }));
        return Restate(Solver.Solve(narrowed, options, cancellation), problem, []);
    }

    /// <summary>A task without a current way is left to the solver, which can only understate what C-ALB saves.</summary>
    public static SolveResult Current(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        // A pin on one task of a same_as group binds the whole group, so it yields to today's way of any of them.
        IReadOnlyList<string>[] today = [.. problem.Tasks.Select(task => task.Current)];
        foreach (int[] group in new AllowedWays(problem).Groups)
        {
            IReadOnlyList<string> known = group.Select(task => today[task]).FirstOrDefault(crew => crew.Count > 0) ?? [];
            Array.ForEach(group, task => today[task] = today[task].Count > 0 ? today[task] : known);
        }

        (Problem rules, List<string> notes) = WithoutPins(problem,
            task => today[problem.IndexOfTask(task.Id)] is { Count: > 0 } crew && !Crew.Same(task.Pin, crew));
        AssemblyTask[] open = [.. problem.Tasks.Where((task, at) => today[at].Count == 0 && task.Ways.Count > 1)];
        if (open.Length > 0)
            notes.Add($"The table does not say who does {Tasks(open)} today, so the best choice is assumed. Today's real makespan may be longer.");
        Problem pinned = rules.With(rules.Tasks.Select(task => task.Current.Count > 0 ? task with { Pin = task.Current } : task));
        return Restate(Solver.Solve(pinned, options, cancellation), rules, notes);
    }

    public static SolveResult Impossible(Problem problem, string reason) => Judge.Impossible(new SolveResult(problem), reason);

    /// <summary>Names tasks in a sentence: <c>tasks "3" and "6"</c>.</summary>
    public static string Tasks(IEnumerable<AssemblyTask> tasks)
    {
        List<string> ids = [.. tasks.Select(task => Text.Quote(task.Id))];
        return $"task{(ids.Count == 1 ? "" : "s")} {Text.List(ids, most: 6)}";
    }

    private static (Problem Rules, List<string> Notes) WithoutPins(Problem problem, Func<AssemblyTask, bool> yields)
    {
        bool Freed(AssemblyTask task) => task.Pin.Count > 0 && yields(task);
        AssemblyTask[] freed = [.. problem.Tasks.Where(Freed)];
        return freed.Length == 0 ? (problem, [])
            : (problem.With(problem.Tasks.Select(task => Freed(task) ? task with { Pin = [] } : task)),
                [$"It sets aside the pin of {Tasks(freed)}, which C-ALB keeps."]);
    }

    /// <summary>The result of a narrowed problem as one for the whole problem, whose rules the checker then holds it to.</summary>
    private static SolveResult Restate(SolveResult narrowed, Problem rules, List<string> notes)
    {
        var result = new SolveResult(rules);
        result = (narrowed.Status == SolveStatus.Infeasible ? Judge.Impossible(result, narrowed.Notes[0]) : result) with
        {
            LowerBound = narrowed.LowerBound,
            SolveTime = narrowed.SolveTime,
            Interrupted = narrowed.Interrupted,
            Notes = [.. notes, .. narrowed.Notes],
        };
        return narrowed.Makespan is null ? result : Judge.WithSchedule(result, narrowed.Schedule);
    }
}
