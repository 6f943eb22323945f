namespace Calb.Documents.Charts;

/// <summary>The key to a chart: only the marks that the chart uses.</summary>
internal sealed class Legend
{
    private const double LongestLabel = 220;

    private readonly List<(Markup Symbol, string Label)> entries = [];

    private static Markup Swatch(Paint paint) => Markup.Of($"<rect width='22' height='14' rx='3' fill='{paint.Fill}' stroke='{paint.Stroke}'/>");

    /// <summary>Adds a mark, drawn in a box of 22 by 14 pixels.</summary>
    public Legend Add(bool used, string label, Markup symbol)
    {
        if (used)
            entries.Add((symbol, label));
        return this;
    }

    public Legend Crews(Problem problem, IEnumerable<ScheduledTask> schedule, Func<Paint, Markup>? symbol = null)
    {
        HashSet<Paint> used = [.. schedule.Select(line => Palette.Of(problem, line.Resources))];
        foreach ((Paint paint, string label) in (ReadOnlySpan<(Paint, string)>)[(Palette.Operator, "operator"),
            (Palette.Cobot, "cobot"), (Palette.Joint, "joint work")])
            Add(used.Contains(paint), label, symbol?.Invoke(paint) ?? Swatch(paint));
        return this;
    }

    public Legend Categories(CategoryPaints paints)
    {
        foreach ((string category, Paint paint) in paints.All)
            Add(true, TextFit.Cut(category, LongestLabel, 12), Swatch(paint));
        return Add(paints.HasRest, "other", Swatch(Palette.Neutral));
    }

    public Chart Draw(double width)
    {
        var body = new Markup();
        double x = 1, y = 8;
        foreach ((Markup symbol, string label) in entries)
        {
            double needed = 28 + TextFit.Width(label);
            if (x + needed > width)
                (x, y) = (1, y + 22);
            body.Add($"<g transform='translate({x} {y})'>{symbol}<text x='28' y='11' fill='{Palette.Faint}'>{label}</text></g>");
            x += needed + 16;
        }

        return new Chart($"Key: {Text.List(entries.Select(entry => entry.Label))}", width, y + 22, body);
    }
}
