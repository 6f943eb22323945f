using System.Text;

namespace Calb.Cli.Display;

/// <summary>
/// A Gantt chart in characters, one row for each resource. A task is a bar with its id, idle time is dots, and tasks too short
/// for a bar of their own merge into solid blocks.
/// </summary>
internal sealed class GanttView
{
    private const int LongestLabel = 16;
    private readonly Terminal terminal;
    private readonly int labelWidth, columns;
    private readonly decimal span;

    /// <param name="terminal">Where to draw.</param>
    /// <param name="labels">The names of all the rows that will be drawn.</param>
    /// <param name="span">The time that the full width stands for. It is above zero.</param>
    public GanttView(Terminal terminal, IEnumerable<string> labels, decimal span)
    {
        (this.terminal, this.span) = (terminal, span);
        foreach (string label in labels)
            labelWidth = Math.Clamp(Glyphs.Width(Glyphs.Safe(label)), labelWidth, LongestLabel);
        columns = terminal.Width - labelWidth - 2;
    }

    public static void Write(Terminal terminal, Problem problem, IReadOnlyList<ScheduledTask> schedule, decimal makespan)
    {
        if (makespan == 0)
            return;
        var view = new GanttView(terminal, problem.Resources.Select(resource => resource.Name), makespan);
        foreach (Resource resource in problem.Resources)
            view.Row(resource.Name, resource, schedule);
        view.Axis();
        if (schedule.Any(line => line.Resources.Count > 1))
            terminal.Line($"{new string(' ', view.labelWidth + 1)}= joint work", Style.Faint);
    }

    /// <summary>Draws the tasks of one resource from a schedule in order of start.</summary>
    public void Row(string label, Resource resource, IEnumerable<ScheduledTask> schedule)
    {
        var row = new StringBuilder(Glyphs.Pad(Glyphs.Fit(Glyphs.Safe(label), labelWidth), labelWidth + 1));
        int drawn = 0;
        foreach (ScheduledTask line in schedule.Where(line => line.Resources.Contains(resource.Name)))
        {
            int from = Column(line.Start), to = Column(line.End);
            if (to == from)
                continue;
            bool joint = line.Resources.Count > 1;
            row.Append(terminal.Paint(new string('·', from - drawn), Style.Faint));
            row.Append(terminal.Paint(Bar(line.Task, to - from, joint),
                joint ? Style.JointBar : resource.Kind == ResourceKind.Operator ? Style.OperatorBar : Style.CobotBar));
            drawn = to;
        }

        terminal.Out.WriteLine(row.Append(terminal.Paint(new string('·', columns - drawn), Style.Faint)));
    }

    public void Axis()
    {
        char[] rule = [.. new string('─', columns + 1)], numbers = [.. new string(' ', columns + 1)];
        string last = Text.Number(span);
        int lastAt = Math.Max(0, columns + 1 - last.Length);
        decimal step = Documents.Charts.Axis.Step(span, (double)columns / Math.Max(8, last.Length + 3));
        for (decimal time = 0; time < span; time += step)
        {
            string number = Text.Number(time);
            if (Column(time) + number.Length >= lastAt)
                break;
            rule[Column(time)] = time == 0 ? '├' : '┬';
            number.CopyTo(numbers.AsSpan(Column(time)));
        }

        rule[^1] = '┤';
        string margin = new(' ', labelWidth + 1);
        terminal.Line(margin + new string(rule), Style.Faint);
        terminal.Line(margin + new string(numbers, 0, lastAt) + last, Style.Faint);
    }

    private int Column(decimal time) => (int)Math.Round(time * columns / span, MidpointRounding.AwayFromZero);

    private string Bar(string id, int width, bool joint)
    {
        id = Glyphs.Safe(id);
        char fill = joint ? '=' : terminal.ShowsColour ? ' ' : '─';
        int room = width - 1;
        if (room == 0)
            return terminal.ShowsColour ? "▏" : "█";
        if (Glyphs.Width(id) > room)
            id = room >= 4 ? Glyphs.Fit(id, room) : "";
        int rest = room - Glyphs.Width(id);
        return terminal.ShowsColour ? $"▏{id}{new string(fill, rest)}" : $"[{id}{(rest == 0 ? "" : new string(fill, rest - 1) + "]")}";
    }
}
