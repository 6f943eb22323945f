using Calb.Analysis.Generating;
using Calb.Analysis.Studies;
using Calb.Documents.Plots;
using MathNet.Numerics.Statistics;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using static Calb.Analysis.Studies.Claim;

namespace Calb.Documents.Studies;

/// <summary>The figures with a row or a tile for each point of a grid: the comparison, and the counterpart of the paper's Figure 12.</summary>
internal static class GridPlots
{
    /// <summary>Each product's change in makespan, a row for each point, with the medians and the paper's example.</summary>
    public static Plot Changes(GridCell[] cells)
    {
        static string Name(Recipe recipe) => $"J = {Text.Number(recipe.Tasks)}, p% = {Text.Number(recipe.Parallelism)}, t% = {Text.Number(recipe.TimeRatio)}";
        double Height(int cell) => cells.Length - 1 - cell;
        var plot = new Plot(new PlotAxis("Makespan of C-ALB against traditional balancing") { Label = value => $"{Figure(value, 0)}%", Step = 10 },
            Categories("", [.. cells.Select(cell => Name(cell.Recipe)).Reverse()], cells.Length));
        (double, double)[] dots = [.. cells.SelectMany((cell, at) => cell.Rows.Select((row, replicate) =>
            (100 * row.MakespanChange!.Value, Height(at) + (0.5 * (((replicate + 0.5) / cell.Rows.Length) - 0.5)))))];
        plot.Points(0, "one product", SweepPlots.Thinned(dots), size: 2.5, opacity: 0.55);
        plot.Line(Plot.Neutral, "median", cells.SelectMany((cell, at) =>
        {
            double median = 100 * cell.Rows.Select(row => row.MakespanChange!.Value).Median();
            return ((double, double)[])[(median, Height(at) - 0.36), (median, Height(at) + 0.36), (double.NaN, double.NaN)];
        }));
        int example = Array.FindIndex(cells, cell => ComparisonClaims.IsLikeExample(cell.Rows[0]));
        return example < 0 ? plot : plot.Points(1, "the paper's example", [(100 * ComparisonClaims.ExampleChange, Height(example))], size: 4.5);
    }

    /// <summary>c% under the two methods, a dot for each product.</summary>
    public static Plot SharedTimes(StudyRow[] rows)
    {
        var plot = new Plot(SweepPlots.Axis("c% of traditional balancing", [0, 1]), SweepPlots.Axis("c% of C-ALB", [0, 1]), LegendPlace.BottomRight);
        foreach ((int series, var level) in SweepPlots.Thinned(rows).GroupBy(row => row.Point.Recipe!.Parallelism).OrderBy(level => level.Key).Index())
            plot.Points(series, $"p% = {Text.Number(level.Key)}", level.Select(row => (row.Traditional!.CollaborationIndex, row.Calb.CollaborationIndex)),
                size: 2.5, opacity: 0.65);
        return plot.Line(Plot.Neutral, "equal", [(0, 0), (1, 1)], dashed: true);
    }

    /// <summary>A map of the mean m%. Tiles that are large enough also give it in figures, with its standard deviation.</summary>
    public static Plot Surface(GridCell[] cells)
    {
        decimal[] ps = [.. cells.Select(cell => cell.Recipe.Parallelism).Distinct().Order()],
            ts = [.. cells.Select(cell => cell.Recipe.TimeRatio).Distinct().Order()];
        var plot = new Plot(Categories(SweepPlots.P, Labels(ps), 12), Categories(SweepPlots.T, Labels(ts), 12));
        double least = Math.Min(0.9, Math.Floor(cells.Min(cell => cell.Mean) * 10) / 10), most = Math.Max(1, cells.Max(cell => cell.Mean));
        OxyPalette palette = OxyPalettes.Viridis(64);
        plot.Model.Axes.Add(new LinearColorAxis
        {
            Position = AxisPosition.Right,
            Palette = palette,
            Minimum = least,
            Maximum = most,
            MajorStep = 0.1,
            MinorTickSize = 0,
            StringFormat = "0.0",
            Title = SweepPlots.M,
            TitleFontSize = 13,
            AxisTitleDistance = 12,
            AxisDistance = 8,
        });
        foreach (GridCell cell in cells)
        {
            double x = Array.IndexOf(ps, cell.Recipe.Parallelism), y = Array.IndexOf(ts, cell.Recipe.TimeRatio), shade = (cell.Mean - least) / (most - least);
            OxyColor fill = palette.Colors[Math.Clamp((int)(shade * palette.Colors.Count), 0, palette.Colors.Count - 1)];
            plot.Model.Annotations.Add(new RectangleAnnotation { MinimumX = x - 0.5, MaximumX = x + 0.5, MinimumY = y - 0.5, MaximumY = y + 0.5, Fill = fill });
            if (ps.Length > 13 || ts.Length > 11)
                continue;
            OxyColor ink = shade < 0.45 ? OxyColors.White : OxyColors.Black;
            plot.Model.Annotations.Add(Label(Figure(cell.Mean), new DataPoint(x, y), -6, 12, ink));
            plot.Model.Annotations.Add(Label($"±{Figure(cell.Deviation)}", new DataPoint(x, y), 7, 9.5, ink));
        }

        return plot;
    }

    private static string[] Labels(decimal[] values) => Array.ConvertAll(values, value => Figure((double)value, values.Max(other => Text.Trim(other).Scale)));

    private static TextAnnotation Label(string text, DataPoint at, double down, double size, OxyColor ink) => new()
    {
        Text = text,
        TextPosition = at,
        Offset = new ScreenVector(0, down),
        TextVerticalAlignment = VerticalAlignment.Middle,
        FontSize = size,
        TextColor = ink,
        StrokeThickness = 0,
    };

    private static PlotAxis Categories(string title, string[] names, int mostLabels) => new(title, -0.5, names.Length - 0.5)
    {
        Step = 1 + ((names.Length - 1) / mostLabels),
        Label = value => names.ElementAtOrDefault((int)Math.Round(value)) ?? "",
    };
}
