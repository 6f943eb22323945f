namespace Calb.Documents.Charts;

/// <summary>Who does what and when. A long schedule continues on further rows, like music, so that its tasks stay wide enough to be named.</summary>
internal sealed class GanttChart(Problem problem, IReadOnlyList<ScheduledTask> schedule)
{
    private const double Top = 6, Right = 28, LaneGap = 9, WaitHeight = 17;
    private const int MostRows = 24, MostWaitLevels = 6;

    private readonly List<Stretch> shared = Measures.SharedSpans(schedule);
    private readonly ScheduledTask[] waits = [.. schedule.Where(line => problem.TaskOf(line).Wait > 0).OrderBy(line => line.End)];
    private readonly decimal makespan = Measures.Makespan(problem, schedule);

    public double Width { get; init; } = Chart.PageWidth;

    /// <summary>How far the axis runs at least, so that charts to be compared share one scale.</summary>
    public decimal Span { get; init; }

    /// <summary>The takt to mark, if any.</summary>
    public decimal? Takt { get; init; }

    /// <summary>The ids of the tasks on the critical chain.</summary>
    public IReadOnlySet<string> Critical { get; init; } = new HashSet<string>();

    /// <summary>Whether to keep to one row however narrow the tasks get, to show a schedule's shape beside others.</summary>
    public bool OneRow { get; init; }

    /// <summary>A takt far beyond the makespan would squeeze the tasks, and needs no chart to be seen as met.</summary>
    private decimal? ShownTakt => Takt <= 1.5m * makespan ? Takt : null;

    private double Left => Math.Clamp(problem.Resources.Max(resource => TextFit.Width(resource.Name)) + 14, 64, 140);

    private double PlotWidth => Width - Left - Right;

    /// <summary>The rows, and then the key.</summary>
    public List<Chart> Draw() => [.. Rows(), Key()];

    public List<Chart> Rows()
    {
        decimal span = Math.Max(Math.Max(Span, makespan), ShownTakt ?? 0) is > 0 and var longest ? longest : 1;
        int wanted = OneRow ? 1 : RowsNeeded(span);
        decimal step = Axis.StepAcross(span / wanted, span, PlotWidth);
        decimal rowSpan = wanted == 1 ? span : Axis.Up(span / wanted, step / 2);
        int count = (int)Math.Ceiling(span / rowSpan);
        double laneHeight = count <= 2 && problem.Tasks.Any(task => task.Name is not null || task.Id.Length > 8) ? 48 : 32;
        return [.. Enumerable.Range(0, count)
            .Select(row => Row(new Window(row * rowSpan, (row + 1) * rowSpan, row == count - 1, Left, PlotWidth), step, laneHeight))];
    }

    public Chart Key() => new Legend().Crews(problem, schedule)
        .Add(shared.Count > 0, "shared time", Markup.Of($"<rect y='4' width='22' height='6' rx='3' fill='{Palette.Shared}'/>"))
        .Add(Critical.Count > 0, "critical chain", Markup.Of($"<rect y='6' width='22' height='3' fill='{Palette.Ink}'/>"))
        .Add(waits.Length > 0, "wait", WaitLine(0, 22, 7))
        .Add(ShownTakt is not null, $"takt {Text.Time(Takt ?? 0, problem.Unit)}", TaktLine(11, 0, 14))
        .Add(schedule.Any(line => line.Start == line.End), "takes no time", TaskBox.Instant(14, 7, Palette.Neutral))
        .Add(problem.Tasks.Any(task => task.Pin.Count > 0), "pinned", TaskBox.Pin(14, 7))
        .Add(schedule.Any(problem.IsEstimated), "estimated time", TaskBox.EstimateMark)
        .Draw(Width);

    private static Markup WaitLine(double from, double to, double y) => Markup.Of(
        $"<path d='M{from} {y}H{to}' stroke='{Palette.Faint}' stroke-width='1.5' stroke-dasharray='3 3'/>"
            + $"<path d='M{from} {y - 4}v8M{to} {y - 4}v8' stroke='{Palette.Faint}'/>");

    private static Markup TaktLine(double x, double from, double to) =>
        Markup.Of($"<path d='M{x} {from}V{to}' stroke='#fff' stroke-width='2'/>"
            + $"<path d='M{x} {from}V{to}' stroke='{Palette.Limit}' stroke-width='2' stroke-dasharray='5 3'/>");

    /// <summary>Enough rows for nine tasks in ten to hold their id, but not so many that a row has only a handful.</summary>
    private int RowsNeeded(decimal span)
    {
        double[] scales = [.. schedule.Where(line => line.End > line.Start)
            .Select(line => Math.Min(TextFit.Width(line.Task, 10) + 5, 48) / (double)(line.End - line.Start)).Order()];
        double rows = scales.Length == 0 ? 1 : scales[scales.Length * 9 / 10] * (double)span / PlotWidth;
        return (int)Math.Clamp(Math.Ceiling(rows), 1, Math.Min(MostRows, (schedule.Count + 19) / 20));
    }

    private Chart Row(Window window, decimal step, double laneHeight)
    {
        Markup lanes = new(), marks = new();
        double y = Top;
        foreach (Resource resource in problem.Resources)
        {
            lanes.Add($"<rect data-resource='{problem.IndexOfResource(resource.Name)}' x='{window.Left}' y='{y}' "
                + $"width='{window.Width}' height='{laneHeight}' rx='3' fill='{Palette.Lane}'/>");
            lanes.Add($"<text y='{y + (laneHeight / 2) + 4}' font-weight='600'>{TextFit.Cut(resource.Name, window.Left - 8)}</text>");
            foreach (ScheduledTask line in schedule.Where(line => window.Shows(line.Start, line.End) && line.Resources.Contains(resource.Name))
                .OrderBy(line => line.Start == line.End))
            {
                var box = new Box(window.X(line.Start), y, window.X(line.End) - window.X(line.Start), laneHeight);
                TaskBox.Draw(marks, problem, line, box, problem.TaskOf(line).Pin.Count > 0);
                if (Critical.Contains(line.Task))
                    marks.Add($"<rect x='{box.X}' y='{y + laneHeight + 1.5}' width='{Math.Max(1, box.Width)}' height='3' fill='{Palette.Ink}'/>");
            }

            y += laneHeight + LaneGap;
        }

        y = Shared(marks, window, Waits(marks, window, y));
        bool ends = window.Shows(makespan, makespan) || makespan == window.To;
        double end = window.X(makespan), endRoom = (TextFit.Width(Text.Time(makespan, problem.Unit)) / 2) + 8;
        double endLabel = Math.Min(end, Width - endRoom + 8);
        foreach (decimal tick in Axis.Ticks(window.From, window.To, step))
        {
            double x = window.X(tick);
            lanes.Add($"<path d='M{x} {Top}V{y + 3}' stroke='{Palette.Grid}' pointer-events='none'/>");
            if (!ends || Math.Abs(x - endLabel) > endRoom + (TextFit.Width(Text.Number(tick), 11) / 2))
                lanes.Add($"<text x='{x}' y='{y + 16}' text-anchor='middle' font-size='11' fill='{Palette.Faint}'>{tick}</text>");
        }

        if (ShownTakt is { } takt && (window.Shows(takt, takt) || takt == window.To))
            marks.Add($"{TaktLine(window.X(takt), 0, y + 3)}");
        if (ends)
        {
            marks.Add($"<path d='M{end} 0V{y + 3}' stroke='{Palette.Ink}' stroke-width='1.5'/>");
            marks.Add($"<text x='{endLabel}' y='{y + 16}' text-anchor='middle' font-weight='700'>{Text.Time(makespan, problem.Unit)}</text>");
        }

        string description = $"Gantt chart from {Text.Number(window.From)} to {Text.Time(window.IsLast ? makespan : window.To, problem.Unit)}";
        return new Chart(description, Width, y + 26, lanes.Add($"{marks}"));
    }

    /// <summary>Each wait on the first level where it fits. Returns the y below them.</summary>
    private double Waits(Markup svg, Window window, double top)
    {
        List<double> levelEnds = [];
        foreach (ScheduledTask line in waits)
        {
            decimal wait = problem.TaskOf(line).Wait;
            if (!window.Shows(line.End, line.End + wait))
                continue;
            double from = window.X(line.End), to = window.X(line.End + wait);
            int level = levelEnds.FindIndex(end => end <= from);
            if (level < 0 && levelEnds.Count < MostWaitLevels)
                levelEnds.Add(double.MinValue);
            level = level < 0 ? levelEnds.IndexOf(levelEnds.Min()) : level;
            levelEnds[level] = to;
            // A bare id on such a line would read as its length.
            string label = Array.Find([$"{Text.Time(wait, problem.Unit)} after task {line.Task}", $"after {line.Task}", Text.Time(wait, problem.Unit)],
                text => TextFit.Width(text, 10) + 8 < to - from) ?? "";
            double y = top + (level * WaitHeight) + 6, middle = (from + to) / 2, half = (TextFit.Width(label, 10) / 2) + 3;
            svg.Add($"<g><title>Wait of {Text.Time(wait, problem.Unit)} after {line.Task}</title>{WaitLine(from, to, y)}");
            if (label.Length > 0)
                svg.Add($"<rect x='{middle - half}' y='{y - 6}' width='{2 * half}' height='12' fill='#fff'/>"
                    + $"<text x='{middle}' y='{y + 3.5}' text-anchor='middle' font-size='10'>{label}</text>");
            if (Critical.Contains(line.Task)
                && (line.End + wait == makespan || schedule.Any(next => next.Start == line.End + wait && Critical.Contains(next.Task))))
                svg.Add($"<rect x='{from}' y='{y + 6}' width='{to - from}' height='3' fill='{Palette.Ink}'/>");
            svg.Add($"</g>");
        }

        if (levelEnds.Count > 0)
            svg.Add($"<text y='{top + 10}' font-size='11' fill='{Palette.Faint}'>waits</text>");
        return top + (levelEnds.Count * WaitHeight);
    }

    private double Shared(Markup svg, Window window, double top)
    {
        if (shared.Count == 0)
            return top;
        svg.Add($"<text y='{top + 8}' font-size='11' fill='{Palette.Faint}'>shared</text>");
        foreach ((decimal from, decimal to) in shared.Where(span => window.Shows(span.From, span.To)))
            svg.Add($"<rect x='{window.X(from)}' y='{top + 1}' width='{Math.Max(1, window.X(to) - window.X(from))}' height='6' rx='3' fill='{Palette.Shared}'/>");
        return top + 11;
    }

    /// <summary>The stretch of time that one row shows.</summary>
    private readonly record struct Window(decimal From, decimal To, bool IsLast, double Left, double Width)
    {
        public double X(decimal time) => Left + (Width * (double)((Math.Clamp(time, From, To) - From) / (To - From)));

        public bool Shows(decimal start, decimal end) => start == end ? start >= From && (start < To || IsLast) : start < To && end > From;
    }
}
