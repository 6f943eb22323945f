using System.Globalization;

namespace Calb.Documents;

/// <summary>The cobot-lines benchmark: two rows with the line's figures, then a table in which -1 means "cannot".</summary>
/// <param name="Grid">The cells.</param>
/// <param name="Labels">The row that names the figures.</param>
/// <param name="Figures">The row that gives them.</param>
/// <param name="HeaderRow">The table's header.</param>
internal sealed record CobotLinesFormat(Grid Grid, int Labels, int Figures, int HeaderRow)
{
    private const int RowsTried = 30;
    private const string Stations = "Number of stations", Cobots = "Number of robots", Tasks = "Number of tasks";

    /// <summary>Null for any other file. Rows and columns are found by their words, since people add and move some.</summary>
    public static CobotLinesFormat? Find(Grid grid)
    {
        if (RowWith(grid, 0, Stations, Cobots) is not { } labels || RowWith(grid, labels + 1, "Human time", "Robot time") is not { } header)
            return null;
        int figures = header - 1, column = ColumnOf(grid, labels, Stations)!.Value;
        while (figures > labels + 1 && !Marks.HasDigit(grid[figures, column].Text))
            figures--;
        return new CobotLinesFormat(grid, labels, figures, header);
    }

    public ProblemDraft Read(ReadLog log)
    {
        (log.Account.Format, log.Options) = ("cobot-lines", log.Options with { Cannot = log.Options.Cannot ?? -1 });
        List<Column> columns = [.. Enumerable.Range(0, Grid.ColumnCount).Select(ColumnAt)];
        ProblemDraft draft = TableReader.Read(Header.Fixed(Grid, HeaderRow, columns, log.Options), log);
        (draft.Stations, draft.Cobots) = (Figure(Stations, log), Figure(Cobots, log));
        if (Figure(Tasks, log) is { } count && count != draft.Tasks.Count)
        {
            log.Fault(Grid, Figures, ColumnOf(Grid, Labels, Tasks), $"the file announces {Text.Count(count, "task")} but has {Text.Number(draft.Tasks.Count)}. "
                + "Correct the count, or add what is missing.");
        }

        return draft;
    }

    private static int? RowWith(Grid grid, int from, string label, string other)
    {
        for (int row = from; row < Math.Min(grid.RowCount, RowsTried); row++)
        {
            if (ColumnOf(grid, row, label) is not null && ColumnOf(grid, row, other) is not null)
                return row;
        }

        return null;
    }

    private static int? ColumnOf(Grid grid, int row, string label)
    {
        for (int column = 0; column < grid.Width(row); column++)
        {
            if (grid[row, column].Text.Equals(label, StringComparison.OrdinalIgnoreCase))
                return column;
        }

        return null;
    }

    private Column ColumnAt(int at)
    {
        string header = Grid[HeaderRow, at].Text;
        string? role = header.ToLowerInvariant() switch
        {
            "task id" => "task",
            "human time" => "operator",
            "robot time" => "cobot",
            "collaboration time" => "operator+cobot",
            "predecessors" => "predecessors",
            _ => null,
        };
        return role is null ? HeaderMatcher.Match(at, header) : new Column(at, header).As(role, Certainty.Clean)!;
    }

    private int? Figure(string label, ReadLog log)
    {
        if (ColumnOf(Grid, Labels, label) is not { } column)
            return null;
        if (int.TryParse(Grid[Figures, column].Text, NumberStyles.None, CultureInfo.InvariantCulture, out int value))
            return value;
        log.Fault(Grid, Figures, column, $"{Text.Quote(Grid[Figures, column].Text)} under {Text.Quote(label)} is not a whole number. Correct it.");
        return null;
    }
}
