using Calb.Analysis.Generating;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Calb.Analysis.Studies;

/// <summary>The replicates at one point of a grid.</summary>
/// <param name="Rows">At least one.</param>
/// <param name="X">Their mean along the horizontal axis.</param>
/// <param name="Mean">Their mean along the vertical axis.</param>
/// <param name="Deviation">The standard deviation about that. Zero for one replicate.</param>
internal sealed record GridCell(StudyRow[] Rows, double X, double Mean, double Deviation)
{
    public int Tasks => Rows[0].Tasks;

    public Recipe Recipe => Rows[0].Point.Recipe!;
}

/// <summary>A least-squares cubic through the means of a curve.</summary>
/// <param name="Coefficients">The constant first.</param>
/// <param name="OnMeans">R² on the means.</param>
/// <param name="OnProducts">R² of the same cubic on the single products.</param>
internal sealed record Cubic(double[] Coefficients, double OnMeans, double OnProducts)
{
    public double At(double x) => Polynomial.Evaluate(x, Coefficients);
}

/// <summary>One index against another, over some rows of a study.</summary>
internal sealed class Curve
{
    /// <summary>A cubic goes through any four points, so R² means nothing until there are more.</summary>
    private const int FewestToFit = 5;

    /// <param name="rows">Rows of generated products.</param>
    /// <param name="x">The horizontal index.</param>
    /// <param name="y">The vertical index.</param>
    /// <param name="byTimeRatioAlone">Whether products of every J that were asked for the same t% count as one point.</param>
    public Curve(IEnumerable<StudyRow> rows, Func<StudyRow, double> x, Func<StudyRow, double> y, bool byTimeRatioAlone = false)
    {
        (int, decimal, decimal) Place(Recipe recipe) => byTimeRatioAlone ? (0, 0, recipe.TimeRatio) : (recipe.Tasks, recipe.Parallelism, recipe.TimeRatio);
        Cells = [.. rows.GroupBy(row => Place(row.Point.Recipe!))
            .Select(cell => new GridCell([.. cell], cell.Average(x), cell.Average(y), cell.Count() > 1 ? cell.Select(y).StandardDeviation() : 0))
            .OrderBy(cell => cell.X)];
        Products = [.. Cells.SelectMany(cell => cell.Rows).Select(row => (x(row), y(row)))];
        double[] xs = [.. Cells.Select(cell => cell.X)], means = [.. Cells.Select(cell => cell.Mean)];
        if (xs.DistinctBy(value => Math.Round(value, 2)).Count() < FewestToFit || means.Max() - means.Min() < 1e-9)
            return;
        double[] cubic = Fit.Polynomial(xs, means, 3);
        Cubic = new Cubic(cubic,
            GoodnessOfFit.CoefficientOfDetermination(xs.Select(value => Polynomial.Evaluate(value, cubic)), means),
            GoodnessOfFit.CoefficientOfDetermination(Products.Select(product => Polynomial.Evaluate(product.X, cubic)), Products.Select(product => product.Y)));
    }

    /// <summary>From left to right.</summary>
    public GridCell[] Cells { get; }

    public (double X, double Y)[] Products { get; }

    /// <summary>Null when there are too few points, or nothing varies.</summary>
    public Cubic? Cubic { get; }

    public static double P(StudyRow row) => row.Parallelism;

    public static double T(StudyRow row) => row.TimeRatio;

    public static double M(StudyRow row) => row.Calb.MakespanIndex;

    public static double C(StudyRow row) => row.Calb.CollaborationIndex;
}
