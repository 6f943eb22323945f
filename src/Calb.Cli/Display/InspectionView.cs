using Calb.Documents;

namespace Calb.Cli.Display;

/// <summary>What was read from a file, laid out so that a person can hold it against their sheet.</summary>
internal static class InspectionView
{
    private const int MostIgnored = 20;

    public static void Write(Terminal terminal, ProblemFile file, string title)
    {
        (Problem problem, ReadAccount account) = (file.Problem, file.Account);
        terminal.Line($"{title}: {Text.Count(problem.Tasks.Count, "task")}, {Text.Count(problem.Graph.ArcCount, "arc")}, "
            + $"{Text.Count(problem.Resources.Count, "resource")}", Style.Good);
        var facts = new TextTable("ll");
        facts.Add("source", ReadSummary.Source(account));
        if (account is { Table: { } grid, TaskRows: [var first, ..] })
            facts.Add("tasks", $"{grid.Address(first, null)} to {grid.Address(account.TaskRows[^1], null)}");
        if (account.Sheets.Where(sheet => sheet.Sheet != account.Table?.Sheet).Select(sheet =>
            Text.Quote(sheet.Sheet!) + (sheet.IsHidden ? " (hidden)" : "")).ToList() is { Count: > 0 } others)
            facts.Add("other sheets", Text.List(others));
        facts.Add("unit", problem.Unit ?? "not stated");
        string?[] line = [Counted(file.Stations, "station"), Counted(file.Cobots, "cobot"), file.CycleTime is { } cycle
            ? $"cycle time {Text.Time(cycle, problem.Unit)}" : null];
        if (line.Any(figure => figure is not null))
            facts.Add("line", Text.List(line.OfType<string>()));
        facts.Write(terminal);
        WriteColumns(terminal, account);
        WriteTotals(terminal, problem);
        CategoryView.Write(terminal, CategoryTotal.Of(problem));
        terminal.Line();
        IndicesView.Write(terminal, Indices.Of(problem), withSchedule: false);
    }

    private static string? Counted(int? count, string noun) => count is { } known ? Text.Count(known, noun) : null;

    private static void WriteColumns(Terminal terminal, ReadAccount account)
    {
        if (account.Columns.Count == 0)
            return;
        var table = new TextTable("lll", "", "read as", "header");
        int ignored = 0;
        foreach (ColumnAccount column in account.Columns.Where(column => column.Role is not null || ++ignored <= MostIgnored))
            table.Add(account.Table!.IsTurned ? Text.Number(column.Index + 1) : Grid.Letter(column.Index), column.Role ?? "(ignored)", column.Header);
        terminal.Line();
        terminal.Line("Columns", Style.Strong);
        table.Write(terminal);
        if (ignored > MostIgnored)
            terminal.Line($"  and {Text.Count(ignored - MostIgnored, "more ignored column")}", Style.Faint);
    }

    private static void WriteTotals(Terminal terminal, Problem problem)
    {
        var table = new TextTable("lrrrrl", "", "tasks", "total", "shortest", "longest", "");
        foreach ((string label, decimal total) in Measures.Totals(problem))
        {
            string[] crew = label.Split('+');
            List<Way> ways = [.. problem.Tasks.Select(task => task.WayOf(crew)).OfType<Way>()];
            string Extreme(decimal? time) => time is { } value ? Text.Number(value) : "";
            table.Add(label, Text.Number(ways.Count), Text.Number(total), Extreme(ways.Min(way => (decimal?)way.Time)),
                Extreme(ways.Max(way => (decimal?)way.Time)),
                ways.Exists(way => way.IsEstimate) ? "estimated" : "");
        }

        terminal.Line();
        terminal.Line("Times", Style.Strong);
        table.Write(terminal);
    }
}
