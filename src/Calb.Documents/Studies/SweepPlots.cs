using Calb.Analysis.Studies;
using Calb.Documents.Plots;
using static Calb.Analysis.Studies.Claim;

namespace Calb.Documents.Studies;

/// <summary>The counterparts of the paper's Figures 6 to 11: the means with their spread, and the cubics.</summary>
internal static class SweepPlots
{
    public const string P = "Parallelism index p%", T = "Task time index t%", M = "Makespan index m%", C = "Collaboration index c%";

    /// <summary>More single products than this would only darken a figure and swell the file.</summary>
    public const int MostDots = 3000;

    /// <summary>An axis for an index that holds every value, and ends on a tenth or just past it.</summary>
    public static PlotAxis Axis(string title, IEnumerable<double> values)
    {
        double[] all = [.. values];
        double least = Math.Floor((all.Min() + 0.015) * 10) / 10, most = Math.Max(least + 0.1, Math.Ceiling((all.Max() - 0.015) * 10) / 10);
        return new PlotAxis(title, least - 0.02, most + 0.02) { Step = 0.1, Label = value => Figure(value, 1) };
    }

    /// <summary>The ends of every whisker.</summary>
    public static IEnumerable<double> Extent(Curve curve) => curve.Cells.Select(Whisker).SelectMany(whisker => (double[])[whisker.Low, whisker.High]);

    public static Plot AgainstParallelism(Curve curve, string title, double limit, string limitName, LegendPlace legend)
    {
        var plot = new Plot(Axis(P, [0, 1]), Axis(title, Extent(curve).Append(limit)), legend);
        foreach ((int series, GridCell[] cells) in ByTasks(curve))
            plot.Whiskers(series, cells.Select(Whisker));
        MarkMeans(plot, curve);
        return Fit(plot, Plot.Neutral, curve, "cubic").Line(Plot.Neutral, limitName, [(-1, limit), (2, limit)], dashed: true);
    }

    public static Plot AgainstCollaboration(Curve curve)
    {
        var plot = new Plot(Axis(C, [0, 1]), Axis(M, curve.Products.Select(product => product.Y)), LegendPlace.TopRight);
        plot.Points(Plot.Neutral, null, Thinned(curve.Products), size: 1.5, opacity: 0.18);
        MarkMeans(plot, curve);
        return Fit(plot, Plot.Neutral, curve, "cubic");
    }

    /// <summary>Several curves, each with its own cubic. Their marks are set slightly apart, so that the whiskers do not hide each other.</summary>
    public static Plot AgainstTimeRatio(IReadOnlyList<(string Name, Curve Curve)> curves, PlotAxis y)
    {
        var plot = new Plot(Axis(T, curves.SelectMany(item => item.Curve.Cells).Select(cell => cell.X)), y);
        foreach ((int series, (string name, Curve curve)) in curves.Index())
        {
            double shift = (series - ((curves.Count - 1) / 2.0)) * 0.018 / curves.Count;
            plot.Whiskers(series, curve.Cells.Select(cell => Whisker(cell with { X = cell.X + shift })));
            plot.Points(series, Named(name, curve), curve.Cells.Select(cell => (cell.X + shift, cell.Mean)), size: 3);
            Fit(plot, series, curve, null);
        }

        return plot;
    }

    public static IEnumerable<T> Thinned<T>(T[] items) => items.Where((_, at) => at % (1 + ((items.Length - 1) / MostDots)) == 0);

    /// <summary>Neither m% nor c% of a shortest schedule can leave the range from 0 to 1, so a whisker stops there.</summary>
    private static (double X, double Low, double High) Whisker(GridCell cell) =>
        (cell.X, Math.Max(0, cell.Mean - cell.Deviation), Math.Min(Math.Max(1, cell.Mean), cell.Mean + cell.Deviation));

    private static IEnumerable<(int Series, GridCell[] Cells)> ByTasks(Curve curve) =>
        curve.Cells.GroupBy(cell => cell.Tasks).OrderBy(cells => cells.Key).Select(cells => cells.ToArray()).Index();

    private static void MarkMeans(Plot plot, Curve curve)
    {
        foreach ((int series, GridCell[] cells) in ByTasks(curve))
            plot.Points(series, $"J = {Text.Number(cells[0].Tasks)}", cells.Select(cell => (cell.X, cell.Mean)));
    }

    private static string Named(string name, Curve curve) => curve.Cubic is { } cubic ? $"{name} (R² = {Figure(cubic.OnMeans, 3)})" : name;

    private static Plot Fit(Plot plot, int series, Curve curve, string? name)
    {
        const int Pieces = 60;
        return curve.Cubic is not { } cubic ? plot : plot.Line(series, name is null ? null : Named(name, curve),
            Enumerable.Range(0, Pieces + 1).Select(at => double.Lerp(curve.Cells[0].X, curve.Cells[^1].X, (double)at / Pieces)).Select(x => (x, cubic.At(x))));
    }
}
