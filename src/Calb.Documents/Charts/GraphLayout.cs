using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;

namespace Calb.Documents.Charts;

/// <summary>Places boxes in layers and routes the arrows between them, by MSAGL.</summary>
internal sealed class GraphLayout
{
    private const double Margin = 6;
    private readonly Rectangle bounds;

    /// <param name="sizes">The size of each node.</param>
    /// <param name="arcs">The arrows, by position in <paramref name="sizes"/>.</param>
    /// <param name="across">Whether arrows run left to right. Otherwise they run down.</param>
    public GraphLayout(IReadOnlyList<Box> sizes, IEnumerable<(int From, int To)> arcs, bool across)
    {
        var geometry = new GeometryGraph();
        Node[] nodes = [.. sizes.Select((size, at) => new Node(CurveFactory.CreateRectangle(size.Width, size.Height, new Point()), at))];
        List<Edge> edges =
            [.. arcs.Select(arc => new Edge(nodes[arc.From], nodes[arc.To]) { EdgeGeometry = { TargetArrowhead = new Arrowhead { Length = 7 } } })];
        Array.ForEach(nodes, geometry.Nodes.Add);
        edges.ForEach(geometry.Edges.Add);
        var settings = new SugiyamaLayoutSettings { NodeSeparation = 12, LayerSeparation = 24, MinNodeHeight = 1, MinNodeWidth = 1, RandomSeedForOrdering = 1 };
        if (across)
            settings.Transformation = PlaneTransformation.Rotation(Math.PI / 2);
        new LayeredLayout(geometry, settings).Run();

        bounds = new Rectangle(nodes.Select(node => node.BoundingBox).Concat(edges.Select(edge => edge.Curve.BoundingBox)));
        Boxes = [.. nodes.Select((node, at) => sizes[at] with { X = X(node.BoundingBox.LeftTop), Y = Y(node.BoundingBox.LeftTop) })];
        edges.ForEach(Draw);
    }

    public double Width => bounds.Width + (2 * Margin);

    public double Height => bounds.Height + (2 * Margin);

    public Box[] Boxes { get; }

    public Markup Arrows { get; } = new();

    private double X(Point point) => point.X - bounds.Left + Margin;

    private double Y(Point point) => bounds.Top - point.Y + Margin;

    private Markup At(Point point) => Markup.Of($"{X(point)} {Y(point)}");

    private void Draw(Edge edge)
    {
        Arrows.Add($"<path fill='none' stroke='#8591a1' d='M{At(edge.Curve.Start)}");
        foreach (ICurve part in edge.Curve is Curve curve ? curve.Segments : [edge.Curve])
        {
            if (part is CubicBezierSegment bend)
                Arrows.Add($"C{At(bend.B(1))} {At(bend.B(2))} {At(bend.B(3))}");
            else
                Arrows.Add($"L{At(part.End)}");
        }

        Point tip = edge.EdgeGeometry.TargetArrowhead.TipPosition, foot = edge.Curve.End;
        Point side = (tip - foot).Rotate90Ccw() * 0.42;
        Arrows.Add($"'/><path fill='{Palette.Faint}' d='M{At(tip)}L{At(foot + side)}L{At(foot - side)}Z'/>");
    }
}
