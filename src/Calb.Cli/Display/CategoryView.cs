namespace Calb.Cli.Display;

/// <summary>The work by category. A table without categories shows nothing.</summary>
internal static class CategoryView
{
    private const int MostRows = 12;

    public static void Write(Terminal terminal, List<CategoryTotal> totals)
    {
        if (totals.Count == 0)
            return;
        var table = new TextTable("lrrr", "", "tasks", "time", "share");
        foreach (CategoryTotal total in totals.Take(MostRows))
            table.Add(total.Label, Text.Number(total.Tasks), Text.Number(total.Time), IndicesView.Value(total.Share));
        terminal.Line();
        terminal.Line("Work by category", Style.Strong);
        table.Write(terminal);
        if (totals.Count > MostRows)
            terminal.Line($"  and {Text.Number(totals.Count - MostRows)} more: --json lists them all", Style.Faint);
    }
}
