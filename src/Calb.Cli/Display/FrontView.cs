using Calb.Analysis.Tradeoffs;

namespace Calb.Cli.Display;

/// <summary>The Pareto front for a person: the answer, a plot in characters, and a row for each point.</summary>
internal static class FrontView
{
    private const int MostPlotRows = 14, MostTableRows = 60;

    public static void Write(Terminal terminal, Front front, string title)
    {
        terminal.Line($"{title}: {FrontText.Verdict(front)}", front.Status == SolveStatus.Optimal ? Style.Good : Style.Warning);
        IReadOnlyList<FrontPoint> points = front.Points;
        if (points.Count == 0)
            return;
        terminal.Paragraph(FrontText.Summary(front));
        if (front.Status == SolveStatus.Feasible)
            terminal.Paragraph("Every point is a valid schedule. A longer --time-limit may improve, add or prove points.");
        if (points.Count > 1)
            Plot(terminal, front);

        int shown = Math.Min(points.Count, MostTableRows);
        FrontPoint[] rows = [.. Enumerable.Range(0, shown).Select(at => points[at * (points.Count - 1) / Math.Max(1, shown - 1)])];
        var table = new TextTable("rrll", "makespan", "strain", "proven", "tasks that move");
        for (int at = 0; at < rows.Length; at++)
            table.Add(Text.Number(rows[at].Makespan), Text.Number(rows[at].Strain), rows[at].Proven ? "yes" : "no",
                at == 0 ? "" : FrontText.Change(front.Problem, rows[at - 1], rows[at]));
        terminal.Line();
        table.Write(terminal);
        if (shown < points.Count)
            terminal.Line($"  and {Text.Count(points.Count - shown, "point")} between these: --out front.csv lists them all", Style.Faint);
        terminal.Line();
        terminal.Paragraph("For the schedule of a point, run calb solve with its strain as --max-strain.", Style.Faint);
    }

    /// <summary>Strain over makespan. Dots carry each point on to the next, since more time never needs more strain.</summary>
    private static void Plot(Terminal terminal, Front front)
    {
        (FrontPoint first, FrontPoint last) = (front.Points[0], front.Points[^1]);
        string top = Text.Number(first.Strain), bottom = Text.Number(last.Strain), left = Text.Number(first.Makespan), right = Text.Number(last.Makespan);
        int margin = Math.Max(top.Length, bottom.Length) + 2, columns = Math.Clamp(terminal.Width - margin - 4, 10, 70),
            rows = Math.Clamp(front.Points.Count + 4, 6, MostPlotRows);
        static int Scale(decimal part, decimal whole, int cells) => (int)Math.Round(part * (cells - 1) / whole, MidpointRounding.AwayFromZero);
        (int Row, int Column)[] places = [.. front.Points.Select(point =>
            (Scale(first.Strain - point.Strain, first.Strain - last.Strain, rows),
                Scale(point.Makespan - first.Makespan, last.Makespan - first.Makespan, columns)))];
        char[][] grid = [.. Enumerable.Range(0, rows).Select(_ => new string(' ', columns).ToCharArray())];
        for (int at = 0; at + 1 < places.Length; at++)
            grid[places[at].Row].AsSpan(places[at].Column..places[at + 1].Column).Fill('·');
        for (int at = 0; at < places.Length; at++)
            grid[places[at].Row][places[at].Column] = front.Points[at].Proven ? '*' : 'o';

        terminal.Line();
        terminal.Line("  strain", Style.Faint);
        for (int row = 0; row < rows; row++)
            terminal.Line($"{(row == 0 ? top : row == rows - 1 ? bottom : "").PadLeft(margin)} {(row == 0 || row == rows - 1 ? '┤' : '│')}{new string(grid[row])}".TrimEnd());
        string indent = new(' ', margin + 1), name = front.Problem.Unit is { } unit ? $"makespan ({unit})" : "makespan";
        int room = Math.Max(2, columns - left.Length - right.Length - Glyphs.Width(name));
        terminal.Line($"{indent}└┬{new string('─', columns - 2)}┬");
        terminal.Line($"{indent} {left}{new string(' ', room / 2)}{name}{new string(' ', room - (room / 2))}{right}");
        if (front.Points.Any(point => !point.Proven))
            terminal.Line($"{indent} * proven   o not proven", Style.Faint);
    }
}
