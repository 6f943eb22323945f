namespace Calb.Documents;

/// <summary>The content of a file: the sheets of a workbook, or text that can be split into one grid.</summary>
internal sealed class Container
{
    private readonly string name;
    private readonly List<Grid>? sheets;

    /// <exception cref="InputException">It is empty, damaged, too large, or of a kind that holds no table.</exception>
    public Container(byte[] bytes, string name, string? encoding)
    {
        this.name = name;
        if (Workbook.Is(bytes))
        {
            sheets = Workbook.Read(bytes, name);
            return;
        }

        Content = TextDecoder.Decode(bytes, encoding, out string used, out bool guessed);
        (Encoding, IsEncodingGuessed) = (used, guessed);
        if (string.IsNullOrWhiteSpace(Content))
            throw new InputException(name, "the file is empty. It needs a header and a row for each task: calb new writes one to start from.");
        string? kind = Content.AsSpan().TrimStart() switch
        {
            ['%', 'P', 'D', 'F', ..] => "a PDF document",
            ['{', '\\', 'r', 't', 'f', ..] => "an RTF document",
            ['<', '?' or '!', ..] or ['<', 'h' or 'H', 't' or 'T', ..] or ['<', 't', 'a', 'b', 'l', 'e', ..] => "a web page or XML",
            _ => Content.Contains('\0', StringComparison.Ordinal) ? "binary data" : null,
        };
        if (kind is not null)
            throw new InputException(name, $"this is {kind}, not a table. {Workbook.SaveAgain}");
    }

    /// <summary>The text, or null for a workbook.</summary>
    public string? Content { get; }

    public string? Encoding { get; }

    public bool IsEncodingGuessed { get; }

    public bool IsJson => Content.AsSpan().TrimStart() is ['{', ..]
        || (Content.AsSpan().TrimStart() is ['[', .. var rest] && rest.TrimStart() is ['{' or '[' or ']', ..]);

    /// <param name="score">How much the first rows look like the wanted table, by which the separator is chosen.</param>
    public List<Grid> Grids(Func<Grid, int> score)
    {
        if (sheets is not null)
            return sheets.ConvertAll(sheet => Unpacked(sheet, score));
        string text = Content!;
        char separator;
        if (text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', not ('\r' or '\n' or '"') and var declared, '\r' or '\n', ..])
            (separator, text) = (declared, text[5..]);
        else
            separator = Separator(text, score);

        var splitter = new DelimitedText(text, separator);
        var grid = new Grid(name, null, splitter.Rows()) { Separator = separator };
        if (splitter.OpenQuote is var (row, column))
            throw new InputException(grid.Place(row, column), "a quotation mark opens this cell and is not closed at its end. Close it, or remove it.");
        return splitter.IsTooLarge ? throw TooManyCells(name) : [Unpacked(grid, score)];
    }

    public static InputException TooManyCells(string? place) => new(place,
        $"this is past the limit of {Text.Count(ReadLimits.Rows, "row")}, "
            + $"{Text.Count(ReadLimits.Columns, "column")} or {Text.Count(ReadLimits.Cells, "cell")}, "
        + $"and a table has at most {Text.Count(ProblemLimits.Tasks, "task")}. Save the task table alone.");

    /// <summary>A spreadsheet that opens CSV with the wrong separator puts each whole line into column A, and saves it so.</summary>
    private Grid Unpacked(Grid grid, Func<Grid, int> score)
    {
        for (int row = 0; row < grid.RowCount; row++)
        {
            if (grid.FilledCount(row) > (grid[row, 0].IsEmpty ? 0 : 1))
                return grid;
        }

        string text = string.Join('\n', Enumerable.Range(0, grid.RowCount).Select(row => grid[row, 0].Text));
        char separator = Separator(text, score);
        var splitter = new DelimitedText(text, separator);
        var split = new Grid(name, grid.Sheet, splitter.Rows()) { Separator = separator, IsHidden = grid.IsHidden };
        return separator != ' ' && splitter is { OpenQuote: null, IsTooLarge: false } && score(split) > score(grid) ? split : grid;
    }

    /// <summary>The separator under which the header is best understood; failing that, under which most rows have the same width.</summary>
    private char Separator(string text, Func<Grid, int> score)
    {
        string start = text.Length > 1 << 16 ? text[..(1 << 16)] : text;
        List<Split> tried = [];
        foreach (char separator in "\t;|, ")
        {
            // Spaces separate cells only where nothing else does.
            if (!start.Contains(separator, StringComparison.Ordinal) || (separator == ' ' && tried.Exists(other => other.IsPlausible)))
                continue;
            List<Cell[]> rows = new DelimitedText(start, separator).Rows(most: 60).FindAll(row => row.Length > 0);
            var widths = new int[Grid.Widest(rows) + 1];
            int even = 0;
            foreach (Cell[] row in rows)
                even = row.Length > 1 ? Math.Max(even, ++widths[row.Length]) : even;
            if (even > 0)
                tried.Add(new Split(separator, rows, even));
        }

        return tried.Count switch
        {
            0 => ',',
            1 => tried[0].Separator,
            _ => tried.MaxBy(split => (!split.LeavesNumbersJoined, score(new Grid(name, null, split.Rows)), split.Even))!.Separator,
        };
    }

    /// <summary>The first rows under one separator, and the largest number of them that have the same width.</summary>
    private sealed record Split(char Separator, List<Cell[]> Rows, int Even)
    {
        /// <summary>Whether every row starts with a cell of several numbers, which no id or header is.</summary>
        public bool LeavesNumbersJoined =>
            Rows.TrueForAll(row => row[0].Text.Contains(' ', StringComparison.Ordinal) && row[0].Text.HasOnly("0123456789. "));

        public bool IsPlausible => 2 * Even > Rows.Count && !LeavesNumbersJoined;
    }
}
