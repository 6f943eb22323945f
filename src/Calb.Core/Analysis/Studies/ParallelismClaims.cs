using MathNet.Numerics.Statistics;
using static Calb.Analysis.Studies.Claim;

namespace Calb.Analysis.Studies;

/// <summary>What the paper says of the sweep of p%.</summary>
internal static class ParallelismClaims
{
    public static IEnumerable<Claim> Of(StudyRow[] rows, int resources)
    {
        Curve m = new(rows, Curve.P, Curve.M), c = new(rows, Curve.P, Curve.C);
        return
        [
            Runs(new Claim("makespan-falls-with-parallelism", "m% falls from 1 toward 1/K as p% grows.",
                "The means at the two ends are within 0.1 of 1 and of 1/K; in part if they fall."), m, "m%", (1, 1.0 / resources), 0.1),
            Runs(new Claim("collaboration-rises-with-parallelism", "c% rises from 0 toward 1 as p% grows.",
                "The means at the two ends are within 0.2 of 0 and of 1; in part if they rise."), c, "c%", (0, 1), 0.2),
            Fits(m, c),
            TasksMatterLittle(m),
            MoreSharedIsShorter(new Curve(rows, Curve.C, Curve.M)),
        ];
    }

    private static Claim Runs(Claim claim, Curve curve, string index, (double From, double To) ends, double near)
    {
        if (curve.Cells is not [var first, .., var last] || last.X - first.X < 0.1)
            return claim;
        return claim.Judged(Math.Abs(first.Mean - ends.From) <= near && Math.Abs(last.Mean - ends.To) <= near,
            (last.Mean - first.Mean) * (ends.To - ends.From) > 0,
            $"The mean {index} is {Figure(first.Mean)} at p% = {Figure(first.X)} and {Figure(last.Mean)} at p% = {Figure(last.X)}.");
    }

    private static Claim Fits(Curve m, Curve c)
    {
        var claim = new Claim("cubic-fits", "A cubic in p% fits m% and c% with R² of 0.95 or more.",
            "Both do on single products; in part if only on the means.");
        return m.Cubic is not { } first || c.Cubic is not { } second ? claim : claim.Judged(
            Math.Min(first.OnProducts, second.OnProducts) >= 0.95, Math.Min(first.OnMeans, second.OnMeans) >= 0.95,
            $"On the means, R² is {Figure(first.OnMeans, 3)} for m% and {Figure(second.OnMeans, 3)} for c%. "
            + $"On single products it is {Figure(first.OnProducts, 3)} and {Figure(second.OnProducts, 3)}.");
    }

    private static Claim TasksMatterLittle(Curve m)
    {
        var claim = new Claim("tasks-matter-little", "J matters little beside p%.",
            "J shifts m% by under a fifth of what p% does; in part if by less than p% does.");
        if (m.Cubic is not { } cubic || m.Cells.DistinctBy(cell => cell.Tasks).Count() < 2)
            return claim;
        double[] shifts = [.. m.Cells.GroupBy(cell => cell.Tasks).Select(cells => cells.Average(cell => cell.Mean - cubic.At(cell.X)))];
        double byTasks = shifts.Max() - shifts.Min(), byParallelism = Math.Abs(cubic.At(m.Cells[0].X) - cubic.At(m.Cells[^1].X));
        return claim.Judged(5 * byTasks < byParallelism, byTasks < byParallelism,
            $"About the common cubic, the values of J lie {Figure(byTasks)} apart in m%. p% moves it by {Figure(byParallelism)}.");
    }

    private static Claim MoreSharedIsShorter(Curve curve)
    {
        var claim = new Claim("collaboration-shortens-makespan", "More collaboration goes with a shorter makespan.",
            "The rank correlation of c% and m% on single products is -0.9 or below; in part if it is negative.");
        if (curve.Cubic is null)
            return claim;
        double correlation = Correlation.Spearman(curve.Products.Select(product => product.X), curve.Products.Select(product => product.Y));
        return claim.Judged(correlation <= -0.9, correlation < 0, $"The correlation is {Figure(correlation)}.");
    }
}
