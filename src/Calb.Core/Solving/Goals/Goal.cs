using Calb.Scheduling;
using Calb.Scheduling.Cells;
using Calb.Scheduling.CpSat;
using Google.OrTools.Sat;

namespace Calb.Solving.Goals;

/// <summary>A whole number to be minimised over plans.</summary>
internal abstract class Goal
{
    public virtual bool SuitsCpSat => true;

    /// <summary>By task and way, an amount whose total is the value, or at least goes with it.</summary>
    protected abstract long[][] Guide { get; }

    public abstract long ValueOf(Plan plan);

    /// <summary>No plan of at most this makespan has a lower value.</summary>
    public abstract long Bound(long makespan);

    /// <summary>Adds the goal to a model of the plans no longer than the hint. The least of the expression is a bound on the value.</summary>
    public abstract LinearExpr Express(StationModel station, Plan hint);

    /// <summary>An exact search among the plans no longer than this one, where the goal has a use for one.</summary>
    public virtual SharedTimeSearch? Search(Cell cell, Plan best, Action<Plan> found) => null;

    /// <summary>False when no plan with these ways is below the value.</summary>
    public virtual bool MayBeat(int[] ways, long value) => true;

    /// <summary>Starts tasks as early as they can without harm to the value.</summary>
    public virtual Plan Tidy(Plan plan) => plan.ShiftedLeft();

    /// <summary>Prices for the local search: the guide, on the scale of a task's time, and a little for the room that a way takes up.</summary>
    public Choices Priced(Cell cell)
    {
        double scale = cell.TypicalTime / Math.Max(1e-9, Guide.Average(ways => (double)ways.Max() - ways.Min()));
        return new Choices(cell, (task, way) => (scale * Guide[task][way]) + (0.1 * cell.Price(task, way)));
    }
}
