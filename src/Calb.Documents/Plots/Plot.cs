using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Calb.Documents.Plots;

/// <summary>One axis of a plot. What is left null follows from the data.</summary>
internal sealed record PlotAxis(string Title, double? Least = null, double? Most = null)
{
    public double? Step { get; init; }

    public bool IsLogarithmic { get; init; }

    /// <summary>Writes the number at a tick.</summary>
    public Func<double, string>? Label { get; init; }
}

/// <summary>A corner of the plot for the legend, or a row above it.</summary>
internal enum LegendPlace
{
    Above,
    TopLeft,
    TopRight,
    BottomLeft,
    BottomRight,
}

/// <summary>
/// A plot in the project's style, drawn to SVG by OxyPlot. A series has a number that picks its colour and its marker, so that no meaning
/// rests on colour alone; <see cref="Neutral"/> is dark grey. A series without a name stays out of the legend.
/// </summary>
internal sealed class Plot
{
    public const int Neutral = -1;
    private static readonly OxyColor Ink = OxyColor.FromRgb(0x22, 0x22, 0x22);

    // From the palette of Okabe and Ito, which people with any common colour blindness can tell apart.
    private static readonly OxyColor[] Colours = [.. ((string[])["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"]).Select(OxyColor.Parse)];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond, MarkerType.Custom];
    private static readonly ScreenPoint[] TriangleDown = [new(-1.15, -0.8), new(1.15, -0.8), new(0, 1.2)];

    public Plot(PlotAxis x, PlotAxis y, LegendPlace legend = LegendPlace.Above)
    {
        Model.Axes.Add(AxisOf(x, AxisPosition.Bottom));
        Model.Axes.Add(AxisOf(y, AxisPosition.Left));
        Model.Legends.Add(new Legend
        {
            LegendPlacement = legend == LegendPlace.Above ? LegendPlacement.Outside : LegendPlacement.Inside,
            LegendOrientation = legend == LegendPlace.Above ? LegendOrientation.Horizontal : LegendOrientation.Vertical,
            LegendPosition = legend == LegendPlace.Above ? LegendPosition.TopLeft : Enum.Parse<LegendPosition>(legend.ToString()),
            LegendFontSize = 12,
            LegendItemSpacing = 14,
            LegendLineSpacing = 7,
            LegendPadding = 6,
            LegendMargin = legend == LegendPlace.Above ? 2 : 8,
        });
    }

    /// <summary>For the kinds of series that the methods here do not cover. Pass users' text through <see cref="SvgPlot.Plain"/>.</summary>
    public PlotModel Model { get; } = new()
    {
        Culture = CultureInfo.InvariantCulture,
        DefaultFont = "Helvetica, Arial, sans-serif",
        DefaultFontSize = 12,
        TextColor = Ink,
        Background = OxyColors.White,
        PlotAreaBorderColor = Ink,
        PlotAreaBorderThickness = new OxyThickness(1, 0, 0, 1),
        Padding = new OxyThickness(8, 12, 16, 10),
    };

    public static OxyColor Colour(int series, double opacity = 1) =>
        OxyColor.FromAColor((byte)(255 * opacity), series < 0 ? Ink : Colours[series % Colours.Length]);

    public Plot Line(int series, string? name, IEnumerable<(double X, double Y)> points, bool dashed = false) =>
        Add(new LineSeries { Dashes = dashed ? [5, 4] : null, StrokeThickness = dashed ? 1.2 : 1.8 }, series, name, points);

    /// <summary>A line that keeps each value until the next point.</summary>
    public Plot Steps(int series, string? name, IEnumerable<(double X, double Y)> points) =>
        Add(new StairStepSeries { StrokeThickness = 1.8 }, series, name, points);

    public Plot Points(int series, string? name, IEnumerable<(double X, double Y)> points, double size = 3.5, double opacity = 1)
    {
        var scatter = new ScatterSeries
        {
            Title = SvgPlot.Plain(name),
            MarkerType = Markers[Math.Max(series, 0) % Markers.Length],
            MarkerOutline = TriangleDown,
            MarkerSize = size,
            MarkerFill = Colour(series, opacity),
        };
        scatter.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        Model.Series.Add(scatter);
        return this;
    }

    /// <summary>Upright lines that show a spread.</summary>
    public Plot Whiskers(int series, IEnumerable<(double X, double Low, double High)> spans) =>
        Add(new LineSeries { StrokeThickness = 1, Color = Colour(series, 0.6) }, series, null,
            spans.SelectMany(span => ((double, double)[])[(span.X, span.Low), (span.X, span.High), (double.NaN, double.NaN)]));

    /// <summary>Bars that stand on zero.</summary>
    public Plot Bars(int series, string? name, IEnumerable<(double From, double To, double Height)> bars)
    {
        var rectangles = new RectangleBarSeries { Title = SvgPlot.Plain(name), FillColor = Colour(series), StrokeColor = OxyColors.White, StrokeThickness = 1 };
        foreach ((double from, double to, double height) in bars)
            rectangles.Items.Add(new RectangleBarItem(from, 0, to, height));
        Model.Series.Add(rectangles);
        return this;
    }

    /// <summary>An <c>svg</c> element that scales with its container, for a page or a file of its own.</summary>
    /// <param name="description">What it shows, for those who cannot see it.</param>
    /// <param name="width">In pixels.</param>
    /// <param name="height">In pixels.</param>
    public string ToSvg(string description, int width = 640, int height = 400) => SvgPlot.Draw(Model, description, width, height);

    private static Axis AxisOf(PlotAxis wanted, AxisPosition position)
    {
        Axis axis = wanted.IsLogarithmic ? new LogarithmicAxis() : new LinearAxis();
        (axis.Position, axis.Title) = (position, SvgPlot.Plain(wanted.Title));
        (axis.TitleFontSize, axis.AxisTitleDistance) = (13, position == AxisPosition.Left ? 16 : 12);
        (axis.Minimum, axis.Maximum, axis.MajorStep) = (wanted.Least ?? double.NaN, wanted.Most ?? double.NaN, wanted.Step ?? double.NaN);
        (axis.MinimumPadding, axis.MaximumPadding) = (0.04, 0.04);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromRgb(0xEA, 0xEA, 0xEA));
        (axis.MajorTickSize, axis.MinorTickSize, axis.TicklineColor) = (4, 0, Ink);
        axis.LabelFormatter = value => SvgPlot.Plain(wanted.Label?.Invoke(value)) ?? value.ToString("0.#########", CultureInfo.InvariantCulture);
        return axis;
    }

    private Plot Add(LineSeries line, int series, string? name, IEnumerable<(double X, double Y)> points)
    {
        (line.Title, line.Color) = (SvgPlot.Plain(name), line.Color.IsAutomatic() ? Colour(series) : line.Color);
        line.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        Model.Series.Add(line);
        return this;
    }
}
