using Calb.Engines;
using Calb.Engines.OrTools;
using Calb.Scheduling;
using Calb.Scheduling.Cells;
using Calb.Scheduling.CpSat;

namespace Calb.Solving.Goals;

/// <summary>Minimises a second goal among the plans that are no longer than the best: by local search, and then by CP-SAT for the proof.</summary>
internal sealed class SecondGoal
{
    /// <summary>A goal's own search has a few hundredths of a second at first, and then some seconds.</summary>
    private const long QuickSteps = 20_000, MostSteps = 5_000_000;

    /// <summary>CP-SAT's time between the two.</summary>
    private static readonly TimeSpan FirstTry = TimeSpan.FromSeconds(1);
    private readonly Goal goal;
    private readonly StationIncumbent incumbent;
    private readonly LowerBound bound;
    private Plan best;
    private long value;

    private SecondGoal(Goal goal, Plan plan, StationIncumbent incumbent)
    {
        this.goal = goal;
        this.incumbent = incumbent;
        best = plan;
        value = goal.ValueOf(plan);

        // The model for this goal starts from the bound on the makespan, so the two stand and fall together.
        bound = new LowerBound(incumbent.Trust, goal.Bound(plan.Makespan));
        bound.Reach(value);
    }

    private bool IsProven => value <= bound.Value;

    /// <param name="preference">The goal.</param>
    /// <param name="plan">The shortest plan known, shifted left.</param>
    /// <param name="incumbent">The strain limit and the bound on the makespan.</param>
    /// <param name="budget">When to stop.</param>
    public static (Plan Plan, bool Proven) Pursue(Preference preference, Plan plan, StationIncumbent incumbent, Budget budget)
    {
        Goal goal = preference switch
        {
            Preference.LeastStrain => new TotalGoal(new StrainLimit(plan.Instance, null).Amounts),
            Preference.LeastOperatorWork => TotalGoal.OperatorWork(plan.Instance),
            _ => new SharedTimeGoal(plan.Instance, most: preference == Preference.MostSharedTime, incumbent.Bound),
        };
        var search = new SecondGoal(goal, plan, incumbent);
        if (!search.IsProven && !budget.IsSpent)
            search.Run(new Cell(plan.Instance, incumbent.Strain, budget), budget);
        search.Offer(search.best.ShiftedLeft());
        Plan tidy = goal.Tidy(search.best);
        search.Offer(tidy);
        return (tidy, search.IsProven);
    }

    private void Run(Cell cell, Budget budget)
    {
        long count = cell.Instance.TaskCount, passes = 16;
        Choices choices = goal.Priced(cell);
        void Cheapen(Budget part, long mostPasses)
        {
            for (; passes <= mostPasses && !IsProven && !part.IsSpent; passes *= 2)
                Annealing.Cheapen(choices, best, part.Part(1), passes, Visit);
        }

        Cheapen(budget.Part(0.3), count * count);
        if (!IsProven && goal.Search(cell, best, Offer) is { } search)
        {
            // CP-SAT proves most of these at once and the others never, while the search is quick only on the smallest.
            Search(search, QuickSteps, budget);
            Prove(cell, budget.Part(Math.Min(0.25, FirstTry / budget.Remaining)));
            Search(search, MostSteps, budget.Part(0.5));
        }

        Prove(cell, budget);
        Cheapen(budget, 100 * count * count);
    }

    private void Search(SharedTimeSearch search, long steps, Budget budget)
    {
        if (!IsProven && search.Minimise(value, steps, budget) is { } least)
            bound.Raise(least);
    }

    private bool Visit(PartialSchedule rebuilt)
    {
        if (goal.MayBeat(rebuilt.Ways, value))
            Offer(rebuilt.ToPlan());
        return !IsProven;
    }

    private void Prove(Cell cell, Budget budget)
    {
        if (IsProven || budget.IsSpent || !goal.SuitsCpSat || cell.Instance.WayCount() > CellEngine.MostWaysForCpSat)
            return;
        if (!StationModel.Fits(cell.Instance, budget) || OrToolsLibrary.Failure is not null)
            return;
        if (StationModel.Build(cell, incumbent.Bound, best.Makespan, budget) is not { } station)
            return;
        station.Hint(best);
        station.Model.Minimize(goal.Express(station, best));
        CpSatRun.Minimise(station.Model, budget, read => Offer(station.Read(read)), bound, enough: () => IsProven);
    }

    /// <summary>The makespan comes first: a shorter plan wins even if its value is worse, and the bound still holds for it.</summary>
    private void Offer(Plan plan)
    {
        long own = goal.ValueOf(plan);
        if ((plan.Makespan, own).CompareTo((best.Makespan, value)) >= 0)
            return;
        best = plan;
        value = own;
        bound.Reach(own);
        incumbent.Offer(plan);
    }
}
