namespace Calb.Documents.Charts;

/// <summary>
/// A line's balance: a stack of tasks for each operator and cobot, against the takt line. Tasks stand at their own times, so a gap is idle time.
/// A long line continues on further rows.
/// </summary>
internal sealed class YamazumiChart(Problem problem, IReadOnlyList<(bool HasCobot, IReadOnlyList<ScheduledTask> Schedule)> stations, decimal cycleTime)
{
    private const double Top = 24, StationGap = 14, NarrowestStack = 40, WidestStack = 130;

    /// <summary>Where tasks have categories, those give the colours, and a word under each stack says whose it is.</summary>
    private readonly CategoryPaints categories = new(problem);

    public double Width { get; init; } = Chart.PageWidth;

    /// <summary>Where the limit is drawn, if not at the cycle time that the stations reach.</summary>
    public decimal? Takt { get; init; }

    /// <summary>What the line at that time is called.</summary>
    public string LimitName { get; init; } = "cycle time";

    /// <summary>How far the axis runs at least, so that charts to be compared share one scale.</summary>
    public decimal Span { get; init; }

    /// <summary>The ids of the tasks that are held at a station.</summary>
    public IReadOnlySet<string> Pinned { get; init; } = new HashSet<string>();

    private decimal Highest => Math.Max(Span, Math.Max(cycleTime, Takt ?? 0)) is > 0 and var highest ? highest : 1;

    private double Left => TextFit.Width(Text.Number(Axis.Up(Highest, Axis.Step(Highest, 6))), 11) + 22;

    public List<Chart> Draw()
    {
        double room = Width - Left;
        int rowCount = (int)Math.Ceiling(stations.Sum(station => (Stacks(station.HasCobot) * NarrowestStack) + StationGap) / room);
        int[][] rows = [.. Enumerable.Range(0, stations.Count).Chunk((stations.Count + rowCount - 1) / rowCount)];
        double stack = Math.Min(WidestStack, rows.Min(row => (room - (row.Length * StationGap)) / row.Sum(at => Stacks(stations[at].HasCobot))));
        double height = Math.Clamp(stations.Max(station => station.Schedule.Count) * 26, rows.Length > 1 ? 210 : 280, 560);
        ScheduledTask[] all = [.. stations.SelectMany(station => station.Schedule)];
        Chart key = (categories.IsEmpty ? new Legend().Crews(problem, all) : new Legend().Categories(categories))
            .Add(true, "idle", Markup.Of($"<rect width='22' height='14' rx='3' fill='{Palette.Lane}' stroke='{Palette.Grid}'/>"))
            .Add(true, LimitName, TaktLine(0, 22, 7))
            .Add(all.Any(line => problem.TaskOf(line).Wait > 0), "wait", WaitLine(11, 0, 14))
            .Add(all.Any(line => line.Start == line.End), "takes no time", TaskBox.Instant(14, 7, Palette.Neutral))
            .Add(all.Any(IsPinned), "pinned", TaskBox.Pin(14, 7))
            .Add(all.Any(problem.IsEstimated), "estimated time", TaskBox.EstimateMark).Draw(Width);
        return [.. rows.Select(row => Row(row, stack, height)), key];
    }

    private static int Stacks(bool hasCobot) => hasCobot ? 2 : 1;

    private static Markup TaktLine(double from, double to, double y) =>
        Markup.Of($"<g stroke-width='2' pointer-events='none'><path d='M{from} {y}H{to}' stroke='#fff'/>"
            + $"<path d='M{from} {y}H{to}' stroke='{Palette.Limit}' stroke-dasharray='7 4'/></g>");

    private static Markup WaitLine(double x, double from, double to) => Markup.Of(
        $"<path d='M{x} {from}V{to}' stroke='#fff' stroke-width='3'/>"
            + $"<path d='M{x} {from}V{to}' stroke='{Palette.Ink}' stroke-width='1.5' stroke-dasharray='3 3'/>"
        + $"<path d='M{x - 3} {from}h6M{x - 3} {to}h6' stroke='{Palette.Ink}'/>");

    private bool IsPinned(ScheduledTask line) => Pinned.Contains(line.Task) || problem.TaskOf(line).Pin.Count > 0;

    private Chart Row(int[] row, double stack, double height)
    {
        decimal highest = Highest, takt = Takt ?? cycleTime;
        double Y(decimal time) => Top + (height * (1 - (double)(time / highest)));
        double floor = Y(0), x = Left;
        double namesHeight = !categories.IsEmpty && stations.Any(station => station.HasCobot) ? 13 : 0;
        var svg = new Markup();
        foreach (decimal tick in Axis.Ticks(0, highest, Axis.Step(highest, 6)))
            svg.Add($"<path d='M{x - 4} {Y(tick)}H{Width}' stroke='{Palette.Grid}'/>"
                + $"<text x='{x - 8}' y='{Y(tick) + 4}' text-anchor='end' font-size='11' fill='{Palette.Faint}'>{tick}</text>");

        double gap = (Width - x - (stack * row.Sum(at => Stacks(stations[at].HasCobot)))) / row.Length;
        gap = row.Length == stations.Count ? gap : StationGap;
        x += gap / 2;
        foreach (int at in row)
        {
            (bool hasCobot, IReadOnlyList<ScheduledTask> schedule) = stations[at];
            string[] names = [Resource.Operator.Name, Resource.Cobot.Name];
            double whole = Stacks(hasCobot) * stack;
            for (int resource = 0; resource < Stacks(hasCobot); resource++)
            {
                double left = x + (resource * stack);
                svg.Add($"<rect data-station='{at + 1}' data-resource='{resource}' x='{left}' y='{Y(takt)}' "
                    + $"width='{stack - 1}' height='{floor - Y(takt)}' fill='{Palette.Lane}'/>");
                string busy = Text.Number(Measures.BusyTime(schedule, names[resource]));
                svg.Add($"<text x='{left + (stack / 2)}' y='{floor + 14}' text-anchor='middle' font-size='11' "
                    + $"fill='{Palette.Faint}'>{TextFit.Cut(busy, stack + 6, 11)}</text>");
                if (namesHeight > 0)
                {
                    svg.Add($"<text x='{left + (stack / 2)}' y='{floor + 27}' text-anchor='middle' font-size='10' "
                        + $"fill='{Palette.Faint}'>{names[resource]}</text>");
                }
            }

            foreach (ScheduledTask line in schedule.OrderBy(line => line.Start == line.End))
            {
                double left = line.Resources is [var alone] && Palette.Of(problem, [alone]) == Palette.Cobot ? x + stack : x;
                TaskBox.Draw(svg, problem, line, new Box(left, Y(line.End), (line.Resources.Count > 1 ? whole : stack) - 1, Y(line.Start) - Y(line.End)),
                    IsPinned(line), categories.IsEmpty ? null : categories.Of(problem.TaskOf(line)));
            }

            foreach (ScheduledTask line in schedule.Where(line => problem.TaskOf(line).Wait > 0))
            {
                decimal wait = problem.TaskOf(line).Wait;
                svg.Add($"<g><title>Wait of {Text.Time(wait, problem.Unit)} after {line.Task}</title>{WaitLine(x + whole + 3, Y(line.End), Y(line.End + wait))}</g>");
            }

            svg.Add($"<text x='{x + (whole / 2)}' y='{floor + 30 + namesHeight}' text-anchor='middle' font-weight='600'>{(stack >= 62 ? "Station " : "St. ")}{at + 1}</text>");
            x += whole + gap;
        }

        string label = $"{LimitName} {Text.Time(takt, problem.Unit)}";
        svg.Add($"{TaktLine(Left - 4, Width, Y(takt) - 1)}<text x='{Width}' y='{(takt < cycleTime ? Top : Y(takt)) - 8}' "
            + $"text-anchor='end' font-weight='600' fill='{Palette.Limit}'>{label}</text>");
        return new Chart($"Yamazumi chart of stations {row[0] + 1} to {row[^1] + 1}, {label}", Width, floor + 40 + namesHeight, svg);
    }
}
