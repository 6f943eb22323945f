using Calb.Engines;
using Calb.Scheduling;
using static Calb.Model.Text;

namespace Calb.Analysis.Explaining;

/// <summary>Rules that cannot all hold, or cannot all hold within a takt.</summary>
/// <param name="Rules">They are proven to conflict. Empty when times and precedence alone forbid the takt.</param>
/// <param name="IsMinimal">Whether it is proven that the others no longer conflict when any one of them is dropped.</param>
/// <param name="Reason">What forbids a schedule once only these rules are left, in a sentence.</param>
internal sealed record Conflict(IReadOnlyList<Rule> Rules, bool IsMinimal, string Reason)
{
    /// <summary>The time that an explanation gets even when the solve has used up the limit.</summary>
    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(1);

    /// <summary>Why no schedule exists, or why none meets the takt; null when neither is proven.</summary>
    /// <param name="result">The solve.</param>
    /// <param name="takt">The longest makespan that is acceptable, if any.</param>
    /// <param name="options">The limits of the solve. The explanation gets the time that it has left.</param>
    /// <param name="cancellation">Ends the work with a conflict that may not be minimal.</param>
    public static Conflict? Of(SolveResult result, decimal? takt, SolveOptions options, CancellationToken cancellation)
    {
        bool impossible = result.Status == SolveStatus.Infeasible;
        if (!impossible && !(result.LowerBound > takt))
            return null;
        var budget = new Budget(options with { TimeLimit = options.TimeLimit - result.SolveTime is var left && left > LeastTime ? left : LeastTime },
            cancellation);
        bool decided = true;
        List<Rule> rules = Reduce([], [.. Rule.OnWays(result.Problem, result.MaxStrain), .. impossible ? [] : Rule.OnTimes(result.Problem)], true, kept =>
        {
            bool? conflicts = budget.IsSpent ? null : Conflicts(Rule.Keep(kept, result.Problem, result.MaxStrain));
            decided &= conflicts is not null;
            return conflicts == true;
        });
        (Problem rest, decimal? limit) = Rule.Keep(rules, result.Problem, result.MaxStrain);
        return new Conflict(rules, decided, impossible ? WhyImpossible(rest, limit)! : TaktBound.Explain(rest, limit, takt!.Value));

        bool? Conflicts((Problem Problem, decimal? MaxStrain) part)
        {
            if (impossible)
                return WhyImpossible(part.Problem, part.MaxStrain) is not null;
            SolveResult trial = Solver.Solve(part.Problem, new SolveOptions
            {
                MaxStrain = part.MaxStrain,
                Target = takt,
                TimeLimit = budget.Remaining / 3,
                Threads = options.Threads,
                MemoryLimitMegabytes = options.MemoryLimitMegabytes,
            }, cancellation);
            return trial.Makespan <= takt ? false : trial.LowerBound > takt ? true : null;
        }
    }

    /// <summary>
    /// Junker's QuickXplain: given that the kept rules and the candidates conflict, a part of the candidates that still does.
    /// A rule goes only on a proof that the rest conflict, so an open question costs minimality and never truth.
    /// </summary>
    private static List<Rule> Reduce(List<Rule> kept, List<Rule> candidates, bool keptIsNew, Func<List<Rule>, bool> conflicts)
    {
        if (candidates.Count == 0 || (keptIsNew && conflicts(kept)))
            return [];
        if (candidates.Count == 1)
            return candidates;
        List<Rule> first = candidates[..(candidates.Count / 2)], fromSecond = Reduce([.. kept, .. first], candidates[first.Count..], true, conflicts);
        return [.. Reduce([.. kept, .. fromSecond], first, fromSecond.Count > 0, conflicts), .. fromSecond];
    }

    private static string? WhyImpossible(Problem problem, decimal? maxStrain)
    {
        var instance = new Instance(problem);
        if (instance.ImpossibleGroup is { } group)
        {
            IEnumerable<string> open = group.Select(task => problem.Tasks[task]).Select(task =>
                $"{Quote(task.Id)} by {(task.Pin.Count > 0 ? Crew.Label(task.Pin) : List(task.Ways.Select(way => way.Label), "or"))}");
            return $"No way is open to all of these tasks. They can be done only so: {List(open)}.";
        }

        var strain = new StrainLimit(instance, maxStrain);
        if (strain.Least <= strain.Cap)
            return null;
        string[] forced = [.. problem.Tasks.Where((_, task) => strain.Amounts[task].Min() > 0).OrderByDescending(task => task.Strain)
            .Select(task => $"{Quote(task.Id)} ({Number(task.Strain)})")];
        return $"An operator has to do {(forced.Length == 1 ? "task" : "tasks")} {List(forced)}, "
            + $"so the strain is at least {Number(strain.ToStrain(strain.Least))}.";
    }
}
