using Google.OrTools.Sat;

namespace Calb.Engines.OrTools;

/// <summary>
/// Gives each pair of intervals that must not overlap a literal for which of them comes first. Without one, CP-SAT
/// branches on starts, and with fine ticks it can move a short task through a long gap in millions of steps. Its own
/// setting for this, use_strong_propagation_in_disjunctive, calls some models with tasks of zero time infeasible that
/// are not.
/// </summary>
internal static class PairOrders
{
    /// <summary>
    /// A model with more pairs is seldom proven either way, and the literals would slow the search for plans.
    /// </summary>
    private const long MostPairs = 3000;

    /// <summary>Adds the literals, if they are few enough. They rule out no solution.</summary>
    public static void Add(CpModel model)
    {
        CpModelProto proto = model.Model;
        ConstraintProto[][] groups = [.. proto.Constraints.Where(constraint => constraint.NoOverlap is not null)
            .Select(constraint => constraint.NoOverlap.Intervals.Select(at => proto.Constraints[at]).ToArray())];
        if (groups.Sum(group => (long)group.Length * (group.Length - 1) / 2) > MostPairs)
            return;
        foreach (ConstraintProto[] group in groups)
        {
            foreach ((int at, ConstraintProto first) in group.Index())
            {
                // Two ways of one task have the same start, and are never both chosen.
                foreach (ConstraintProto second in group.Take(at)
                    .Where(other => !other.Interval.Start.Equals(first.Interval.Start)))
                {
                    BoolVar inOrder = model.NewBoolVar("");
                    proto.Constraints.Add(Precedes(first, second, inOrder));
                    proto.Constraints.Add(Precedes(second, first, inOrder.Not()));
                }
            }
        }
    }

    /// <summary>If both intervals are present and the literal holds, the first ends before the second starts.</summary>
    private static ConstraintProto Precedes(ConstraintProto first, ConstraintProto second, ILiteral literal)
    {
        LinearExpressionProto end = first.Interval.End, start = second.Interval.Start;
        return new ConstraintProto
        {
            EnforcementLiteral = { literal.GetIndex(), first.EnforcementLiteral, second.EnforcementLiteral },
            Linear = new LinearConstraintProto
            {
                Vars = { start.Vars, end.Vars },
                Coeffs = { start.Coeffs, end.Coeffs.Select(factor => -factor) },
                Domain = { end.Offset - start.Offset, long.MaxValue },
            },
        };
    }
}
