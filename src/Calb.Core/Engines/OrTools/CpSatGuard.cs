using Google.OrTools.Sat;

namespace Calb.Engines.OrTools;

/// <summary>
/// Makes every CP-SAT solver. The presolve of OR-Tools 9.15 adds coefficients up in 32 bits, and when such a sum wraps
/// it cuts off valid solutions and proves false optima. So a model with large numbers is solved without it.
/// </summary>
internal static class CpSatGuard
{
    /// <summary>
    /// Far below what wraps, since the presolve substitutes rows into each other before it adds them up. From about
    /// here its probing also takes seconds on tiny models.
    /// </summary>
    private const double LargestSafeSum = 1 << 24;

    /// <summary>
    /// The neighbourhood searches presolve their parts of the model regardless, and can report bounds. The search for
    /// symmetries never ends on some models that have not been presolved.
    /// </summary>
    private const string WithoutPresolve = "cp_model_presolve:false use_lns:false use_rins_lns:false symmetry_level:0";

    /// <summary>What a few operations on doubles can add to a number, as a share of it.</summary>
    private const double RelativeError = 1.0 / (1L << 51);

    /// <param name="model">The finished model that the solver is for.</param>
    /// <param name="parameters">CP-SAT parameters, in its text format.</param>
    public static CpSolver SolverFor(CpModel model, string parameters) =>
        new() { StringParameters = HasLargeNumbers(model) ? $"{parameters} {WithoutPresolve}" : parameters };

    /// <summary>Whether any variable, interval, row or objective can reach beyond the safe sum.</summary>
    public static bool HasLargeNumbers(CpModel model)
    {
        CpModelProto proto = model.Model;
        double[] sizes = [.. proto.Variables.Select(variable => variable.Domain.Max(end => Math.Abs((double)end)))];
        double Reach(IList<int> variables, IList<long> factors)
        {
            double sum = 0;
            for (int at = 0; at < variables.Count; at++)
            {
                // A negative reference is the complement of a variable's position, and stands for its negation.
                int variable = Math.Max(variables[at], ~variables[at]);
                sum += Math.Abs((double)factors[at]) * sizes[variable];
            }

            return sum;
        }

        double ReachOf(ConstraintProto constraint) => constraint switch
        {
            { Linear: { } row } => Reach(row.Vars, row.Coeffs),
            { Interval.Size: { } size } => Math.Abs((double)size.Offset) + Reach(size.Vars, size.Coeffs),
            _ => 0,
        };

        double objective = proto.Objective is { } goal ? Reach(goal.Vars, goal.Coeffs) : 0;
        return sizes.Concat(proto.Constraints.Select(ReachOf)).Append(objective).Max() > LargestSafeSum;
    }

    /// <summary>
    /// The whole number that a reported bound stands for. CP-SAT scales it in floating point, so it can be a fraction
    /// too high, and rounding up would then rule out the optimum.
    /// </summary>
    public static long WholeBound(double bound)
    {
        double error = Math.Abs(bound) * RelativeError;
        return (long)Math.Round(error < 0.5 ? bound : bound - error);
    }
}
