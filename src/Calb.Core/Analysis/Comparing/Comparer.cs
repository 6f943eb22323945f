using Calb.Engines;
using Calb.Solving;

namespace Calb.Analysis.Comparing;

/// <summary>Plans a product by each method, within one time limit for them all.</summary>
internal static class Comparer
{
    /// <param name="problem">The product.</param>
    /// <param name="options">The limits. Each method in turn takes a share of the time that remains, and C-ALB, the last, takes it all.</param>
    /// <param name="starting">Told which method is next.</param>
    /// <param name="cancellation">Ends the work early, with the best plans so far.</param>
    public static Comparison Compare(Problem problem, SolveOptions options, Action<PlanMethod>? starting = null, CancellationToken cancellation = default)
    {
        if (options.MaxStrain is not null)
            throw new ArgumentException("The baselines cannot keep a strain limit.", nameof(options));
        var budget = new Budget(options, cancellation);
        SolveOptions Begin(PlanMethod method, double share)
        {
            starting?.Invoke(method);
            return options with { TimeLimit = share == 1 ? budget.Remaining : budget.Remaining * share, Progress = null };
        }

        List<ComparedPlan> plans =
        [
            new(PlanMethod.Manual, Baselines.Manual(problem, Begin(PlanMethod.Manual, 0.1), cancellation)),
            new(PlanMethod.Fastest, Baselines.Fastest(problem, Begin(PlanMethod.Fastest, 0.1), cancellation)),
            TraditionalBalance.Plan(problem, Begin(PlanMethod.Traditional, 0.35), cancellation),
        ];
        if (problem.Tasks.Any(task => task.Current.Count > 0))
            plans.Add(new(PlanMethod.Current, Baselines.Current(problem, Begin(PlanMethod.Current, 0.15), cancellation)));

        // When time is short a baseline can be ahead of the search. If it keeps every pin, it is a C-ALB schedule too.
        SolveResult calb = Solver.Solve(problem, Begin(PlanMethod.Calb, 1), cancellation);
        foreach (SolveResult rival in plans.Select(plan => plan.Result))
        {
            if (rival.Makespan < (calb.Makespan ?? decimal.MaxValue) && Checker.Check(problem, rival.Schedule).Count == 0)
                calb = Judge.WithSchedule(calb, rival.Schedule);
        }

        plans.Add(new(PlanMethod.Calb, calb));
        return new Comparison(problem, plans, budget.Elapsed);
    }
}
