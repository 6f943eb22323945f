namespace Calb.Documents.Charts;

/// <summary>The precedence graph, with each task shaped and coloured by who does it. A graph too large for a page comes in parts.</summary>
internal sealed class PrecedenceChart
{
    /// <summary>Beyond this, nobody reads the graph, and its layout takes seconds.</summary>
    public const int MostTasks = 400;

    private const double CaptionHeight = 26;

    private readonly Problem problem;
    private readonly ScheduledTask[] lines;
    private readonly IReadOnlySet<string> critical;
    private readonly double width;
    private readonly bool named, namesWho;
    private readonly Box node;

    public PrecedenceChart(Problem problem, IEnumerable<ScheduledTask> schedule, IReadOnlySet<string> critical, double width)
    {
        (this.problem, this.critical, this.width) = (problem, critical, width);
        lines = [.. schedule.OrderBy(line => problem.IndexOfTask(line.Task))];
        named = problem.Tasks.Count <= 40 && problem.Tasks.Any(task => task.Name is not null);
        namesWho = problem.Resources.CountBy(resource => resource.Kind).Any(kind => kind.Value > 1);
        double idWidth = lines.Max(line => Math.Max(TextFit.Width(TaskBox.Id(problem, line)), namesWho ? TextFit.Width(Crew.Label(line.Resources), 10) : 0));
        node = new Box(0, 0, Math.Clamp(idWidth + 14, named ? 108 : 32, 120), (named ? 50 : idWidth > 106 ? 32 : 22) + (namesWho ? 12 : 0));
    }

    public List<Chart> Draw()
    {
        var graph = new GraphParts(problem.Graph, node, tasks => new Box(0, 0, TextFit.Width(ConnectorText(tasks), 11) + 14, 18), width);
        List<Chart> charts = graph.Parts is [var whole] ? [Part(whole, width)] : [.. SideBySide(graph.Parts)];
        int columns = (int)(width / (node.Width + 10));
        foreach (int[] tasks in graph.Loose.Chunk(columns * 8))
        {
            var body = new Markup();
            foreach ((int at, int task) in tasks.Index())
                Node(body, task, node with { X = 2 + (at % columns * (node.Width + 10)), Y = 4 + (at / columns * (node.Height + 8)) });
            charts.Add(Captioned(new Chart("Tasks that are free of precedence", width,
                4 + ((tasks.Length + columns - 1) / columns * (node.Height + 8)), body)));
        }

        var symbol = new Box(0, 0, 22, 14);
        charts.Add(new Legend().Crews(problem, lines, paint => Shape(paint, symbol, critical: false))
            .Add(critical.Count > 0, "critical chain", Shape(Palette.Operator with { Fill = "#fff" }, symbol, critical: true))
            .Add(graph.Parts.Exists(part => part.Connectors.Count > 0), "from an earlier part", Connector(symbol))
            .Add(lines.Any(problem.IsEstimated), "estimated time", TaskBox.EstimateMark).Draw(width));
        return charts;
    }

    private static Chart Captioned(Chart chart) => chart with
    {
        Height = chart.Height + CaptionHeight,
        Body = Markup.Of($"<path d='M0 5H{chart.Width}' stroke='{Palette.Grid}'/><text y='20' font-size='11' fill='{Palette.Faint}'>{chart.Description}</text>"
            + $"<g transform='translate(0 {CaptionHeight})'>{chart.Body}</g>"),
    };

    private static Markup Connector(Box box) =>
        Markup.Of($"<rect x='{box.X}' y='{box.Y}' width='{box.Width}' height='{box.Height}' rx='2' fill='#fff' stroke='{Palette.Faint}' stroke-dasharray='3 2'/>");

    /// <summary>Square corners for an operator, round for a cobot and cut for joint work.</summary>
    private static Markup Shape(Paint paint, Box box, bool critical)
    {
        Markup colours = Markup.Of($"fill='{paint.Fill}' stroke='{(critical ? Palette.Ink : paint == Palette.Joint ? paint.Stroke : paint.Fill)}' "
            + $"stroke-width='{(critical ? 2.5 : 1)}'");
        double corner = Math.Min(14, box.Height / 2), cut = corner * 0.6, w = box.Width - (2 * cut), h = box.Height - (2 * cut);
        return paint == Palette.Joint
            ? Markup.Of($"<path d='M{box.X + cut} {box.Y}h{w}l{cut} {cut}v{h}l{-cut} {cut}h{-w}l{-cut} {-cut}v{-h}Z' {colours}/>")
            : Markup.Of($"<rect x='{box.X}' y='{box.Y}' width='{box.Width}' height='{box.Height}' rx='{(paint == Palette.Cobot ? corner : 2)}' {colours}/>");
    }

    private string ConnectorText(int[] tasks) => TextFit.Cut(string.Join(", ", tasks.Select(task => lines[task].Task)), tasks.Length == 1 ? 110 : 240, 11);

    /// <summary>The parts in reading order, as many in a row as fit.</summary>
    private IEnumerable<Chart> SideBySide(List<GraphPart> parts)
    {
        const double Gap = 20;
        for (int at = 0; at < parts.Count;)
        {
            int count = 1;
            while (at + count < parts.Count && parts.GetRange(at, count + 1).Sum(part => part.Layout.Width + Gap) <= width)
                count++;
            double spare = (width + Gap - parts.GetRange(at, count).Sum(part => part.Layout.Width + Gap)) / count, x = 0, height = 0;
            var row = new Markup();
            foreach (GraphPart part in parts.GetRange(at, count))
            {
                Chart chart = Captioned(Part(part, part.Layout.Width + spare) with { Description = $"Part {Text.Number(++at)} of {Text.Number(parts.Count)}" });
                row.Add($"<g transform='translate({x} 0)'>{chart.Body}</g>");
                (x, height) = (x + chart.Width + Gap, Math.Max(height, chart.Height));
            }

            yield return new Chart($"Precedence graph, up to part {Text.Number(at)} of {Text.Number(parts.Count)}", width, height, row);
        }
    }

    private Chart Part(GraphPart part, double room)
    {
        GraphLayout layout = part.Layout;
        double scale = Math.Min(1, Math.Floor(100 * room / layout.Width) / 100);
        Markup body = Markup.Of($"<g transform='translate({(room - (layout.Width * scale)) / 2} 0) scale({scale})'>{layout.Arrows}");
        foreach ((int task, Box box) in part.Tasks.Zip(layout.Boxes))
            Node(body, task, box);
        foreach ((int[] tasks, Box box) in part.Connectors.Zip(layout.Boxes.Skip(part.Tasks.Length)))
        {
            body.Add($"<g><title>{string.Join(", ", tasks.Select(task => lines[task].Task))}</title>{Connector(box)}");
            body.Add($"<text x='{box.MiddleX}' y='{box.MiddleY + 4}' text-anchor='middle' font-size='11' fill='{Palette.Faint}'>{ConnectorText(tasks)}</text></g>");
        }

        return new Chart("Precedence graph", room, Math.Ceiling(layout.Height * scale), body.Add($"</g>"));
    }

    private void Node(Markup svg, int task, Box box)
    {
        ScheduledTask line = lines[task];
        Paint paint = Palette.Of(problem, line.Resources);
        svg.Add($"<g><title>{TaskBox.Describe(problem, line, pinned: false)}</title>{Shape(paint, box, critical.Contains(line.Task))}");
        TaskBox.Label(svg, TaskBox.Id(problem, line), named ? problem.Tasks[task].Name : null,
            box with { Height = box.Height - (namesWho ? 12 : 0) }, paint.Ink);
        if (namesWho)
            svg.Add($"<text x='{box.MiddleX}' y='{box.Y + box.Height - 5}' text-anchor='middle' font-size='10' "
                + $"fill='{paint.Ink}'>{TextFit.Cut(Crew.Label(line.Resources), box.Width - 10, 10)}</text>");
        svg.Add($"</g>");
    }
}
