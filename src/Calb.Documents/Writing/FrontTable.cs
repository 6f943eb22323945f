using Calb.Analysis.Tradeoffs;

namespace Calb.Documents;

/// <summary>The Pareto front as rows of cells.</summary>
internal static class FrontTable
{
    public static IEnumerable<IEnumerable<object?>> Rows(Front front)
    {
        bool estimates = front.Problem.HasEstimates;
        IEnumerable<object?> Trim(object?[] row) => estimates ? row : row[..^1];

        yield return Trim(["makespan", "strain", "proven", "lower_bound", "estimated"]);
        foreach (FrontPoint point in front.Points)
            yield return Trim([point.Makespan, point.Strain, point.Proven ? "yes" : "no", point.Result.LowerBound, "yes"]);
    }
}
