namespace Calb.Documents;

/// <summary>Says in words what was read.</summary>
internal static class ReadSummary
{
    /// <summary>One sentence with the counts, the totals and every column that was read under another name than the clean table's.</summary>
    public static string Brief(ProblemFile file)
    {
        (Problem problem, ReadAccount account) = (file.Problem, file.Account);
        List<string> parts =
        [
            $"read {Text.Count(problem.Tasks.Count, "task")} and "
                + $"{Text.Count(problem.Graph.ArcCount, "arc")}{(account.Table?.Sheet is { } sheet ? $" from the sheet {Text.Quote(sheet)}" : "")}",
        ];
        List<string> renamed = [];
        foreach (ColumnAccount column in account.Format == "cobot-lines" ? [] : account.Columns)
        {
            // A series of columns has a note of its own.
            bool isInSeries = column.Role == "reading" || (column.Way is not null && account.Columns.Count(other => other.Way == column.Way) > 1);
            if (column.Role is not (null or "text") && !isInSeries && !column.Header.Equals(column.Role, StringComparison.OrdinalIgnoreCase) && column.Header != column.Way)
                renamed.Add($"{column.Title} as {column.Role}");
        }

        if (renamed.Count > 0)
            parts[0] += $", with {Text.List(renamed)}";
        List<string> totals = [];
        foreach ((string way, decimal total) in Measures.Totals(problem))
            totals.Add($"{way} {Text.Time(total, problem.Unit)}");
        parts.Add($"{(totals.Count == 1 ? "total" : "totals")}: {Text.List(totals, most: 6)}");
        return string.Join("; ", parts) + ".";
    }

    /// <summary>The kind of file, with its encoding and separator or its sheet.</summary>
    public static string Source(ReadAccount account) => account.Format switch
    {
        "workbook" => $"workbook, sheet {Text.Quote(account.Table!.Sheet!)}",
        "text" => $"text in {account.Encoding}, separated by "
            + $"{account.Separator switch { ',' => "commas", ';' => "semicolons", '\t' => "tabs", ' ' => "spaces", var other => $"\"{other}\"" }}",
        "json" => FormatNames.Problem,
        "in2" => "Scholl's .IN2 format",
        "alb" => "Otto's .alb format",
        _ => "the cobot-lines format",
    };

    /// <summary>The sum of each way's times, under its column's header where it has one of its own.</summary>
    public static List<(string Header, decimal Total)> Totals(ProblemFile file) => Measures.Totals(file.Problem).ConvertAll(total =>
        (file.Account.Format != "cobot-lines" && file.Account.Columns.Where(column => column.Way == total.Header).ToList() is [{ Header.Length: > 0 } own]
            && file.Account.Columns.Count(column => column.Header == own.Header) == 1 ? own.Header : total.Header, total.Total));
}
