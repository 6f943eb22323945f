namespace Calb.Documents.Charts;

/// <summary>A place in a chart, in pixels.</summary>
internal readonly record struct Box(double X, double Y, double Width, double Height)
{
    public double MiddleX => X + (Width / 2);

    public double MiddleY => Y + (Height / 2);
}

/// <summary>A task as a box with as much of its id and name as fits. The rest is in its tooltip.</summary>
internal static class TaskBox
{
    private const double LineHeight = 13;

    /// <summary>Draws the task. The workbench finds it by <c>data-task</c>, its position in the problem.</summary>
    public static void Draw(Markup svg, Problem problem, ScheduledTask line, Box box, bool pinned, Paint? own = null)
    {
        Paint paint = own ?? Palette.Of(problem, line.Resources);
        svg.Add($"<g data-task='{problem.IndexOfTask(line.Task)}'><title>{Describe(problem, line, pinned)}</title>");
        if (line.Start == line.End)
        {
            svg.Add($"{Instant(box.X, box.Y, paint)}");
        }
        else if (box.Width < 3 || box.Height < 3)
        {
            // An outline would hide so thin a box.
            string fill = paint == Palette.Joint ? paint.Stroke : paint.Fill;
            svg.Add($"<rect x='{box.X}' y='{box.Y}' width='{Math.Max(1.5, box.Width)}' height='{Math.Max(1.5, box.Height)}' fill='{fill}'/>");
        }
        else
        {
            double inset = paint == Palette.Joint ? 1 : 0;
            svg.Add($"<rect x='{box.X + inset}' y='{box.Y + inset}' width='{box.Width - (2 * inset)}' "
                + $"height='{box.Height - (2 * inset)}' rx='3' fill='{paint.Fill}' stroke='{paint.Stroke}'/>");
            Label(svg, Id(problem, line), problem.TaskOf(line).Name, box, paint.Ink);
        }

        if (pinned)
            svg.Add($"{Pin(box.X + Math.Max(box.Width - 7, box.Width / 2), box.Y + Math.Min(7, box.Height / 2))}");
        svg.Add($"</g>");
    }

    /// <summary>The id, after a tilde when the task's time is an estimate.</summary>
    public static string Id(Problem problem, ScheduledTask line) => problem.IsEstimated(line) ? $"~{line.Task}" : line.Task;

    public static Markup EstimateMark => Markup.Of($"<text x='11' y='12' text-anchor='middle' font-size='15' font-weight='600'>~</text>");

    /// <summary>The mark of a task of zero time.</summary>
    public static Markup Instant(double x, double y, Paint paint) =>
        Markup.Of($"<path d='M{x} {y - 5}l5 5l-5 5l-5 -5Z' fill='{paint.Fill}' stroke='{Palette.Ink}'/>");

    public static Markup Pin(double x, double y) => Markup.Of(
        $"<circle cx='{x}' cy='{y}' r='4.5' fill='#fff' stroke='{Palette.Ink}'/><circle cx='{x}' cy='{y}' r='2' fill='{Palette.Ink}'/>");

    public static string Describe(Problem problem, ScheduledTask line, bool pinned) =>
        $"{$"{line.Task} {problem.TaskOf(line).Name}".TrimEnd()}: {Crew.Label(line.Resources)}, "
            + $"{Text.Number(line.Start)} to {Text.Time(line.End, problem.Unit)}"
        + (problem.TaskOf(line).Category is { } category ? $", {category}" : "")
        + (problem.IsEstimated(line) ? ", estimated time" : "") + (pinned ? ", pinned" : "");

    public static void Label(Markup svg, string id, string? name, Box box, string ink)
    {
        if (box.Height < 10)
            return;
        double room = box.Width - 6, size = box.Height < 14 || TextFit.Width(id) > room ? 10 : 12;
        int lines = Math.Max(1, (int)((box.Height - 4) / LineHeight));
        if (TextFit.Width(id, size) > room + 3 && box.Width >= 10 && box.Height > box.Width && TextFit.Width(id, 10) <= box.Height - 4)
        {
            svg.Add($"<text transform='translate({box.MiddleX + 3.5} {box.MiddleY}) rotate(-90)' text-anchor='middle' "
                + $"font-size='10' font-weight='600' fill='{ink}'>{id}</text>");
            return;
        }

        // A cut id could be taken for another task's, so it needs enough letters to be worth showing.
        List<string> ids = TextFit.Width(id, size) <= room + 3 ? [id] : room < 28 ? []
            : char.IsDigit(id[^1]) && !id.HasAny(" \n\r") ? [TextFit.CutStart(id, room + 3, size)] : TextFit.Wrap(id, room, size, name is null ? lines : 1);
        if (ids.Count == 0)
            return;
        List<string> names = name is null || room < 34 ? [] : TextFit.Wrap(name, room, 11, Math.Min(3, lines - ids.Count));
        double beside = room - TextFit.Width(ids[0], size) - 6;
        string after = name is not null && lines == 1 && beside >= 34 ? $" {TextFit.Cut(name, beside, size - 1)}" : "";
        double y = box.MiddleY - ((ids.Count + names.Count + 1) * LineHeight / 2) + (size * 0.35);
        foreach (string part in ids)
        {
            Markup? tail = after.Length == 0 ? null : Markup.Of($"<tspan font-weight='400' font-size='{size - 1}'>{after}</tspan>");
            svg.Add($"<text x='{box.MiddleX}' y='{y += LineHeight}' text-anchor='middle' font-size='{size}' font-weight='600' fill='{ink}'>{part}{tail}</text>");
        }

        foreach (string part in names)
            svg.Add($"<text x='{box.MiddleX}' y='{y += LineHeight}' text-anchor='middle' font-size='11' fill='{ink}'>{part}</text>");
    }
}
