using System.Text;

namespace Calb.Documents;

/// <summary>Reads a problem from a task table in CSV or a workbook, from its JSON form, or from a benchmark file. The content tells which.</summary>
public static class ProblemReader
{
    /// <summary>Reads a file.</summary>
    /// <param name="path">The file's path.</param>
    /// <exception cref="InputException">The file cannot be read, or breaks a rule. The exception lists every fault with its place.</exception>
    public static ProblemFile Read(string path) => Read(path, new ReadOptions());

    /// <inheritdoc cref="Read(string)"/>
    /// <param name="path">The file's path.</param>
    /// <param name="options">What settles how it is read.</param>
    public static ProblemFile Read(string path, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(options);
        return Attempt(InputBytes.Of(path), path, options).OrThrow();
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <param name="stream">The content of a file.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">The content cannot be read, or breaks a rule. The exception lists every fault with its place.</exception>
    public static ProblemFile Read(Stream stream, string name) => Read(stream, name, new ReadOptions());

    /// <inheritdoc cref="Read(Stream, string)"/>
    /// <param name="stream">The content of a file.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="options">What settles how it is read.</param>
    public static ProblemFile Read(Stream stream, string name, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(options);
        return Attempt(InputBytes.Of(stream, name), name, options).OrThrow();
    }

    /// <summary>Reads pasted text. Bad input is returned, not thrown.</summary>
    internal static ReadAttempt Attempt(string text, string name, ReadOptions? options = null) =>
        Attempt(Encoding.UTF8.GetBytes(text), name, (options ?? new ReadOptions()) with { Encoding = null });

    /// <summary>Reads the content of a file. Bad input is returned, not thrown.</summary>
    internal static ReadAttempt Attempt(byte[] bytes, string name, ReadOptions? options = null)
    {
        // Trials of other options share the decoded file.
        Container? container = null;
        Container Open()
        {
            InputBytes.CheckSize(bytes.Length, name);
            container ??= new Container(bytes, name, options?.Encoding);
            return container;
        }

        return Attempt(Open, new ReadLog(name, options ?? new ReadOptions()) { Trials = new Trials(trial => Attempt(Open, trial)) });
    }

    private static ReadAttempt Attempt(Func<Container> open, ReadLog log)
    {
        try
        {
            CheckOptions(log);
            ProblemDraft draft = Draft(open(), log);
            if (log.Options.ArcsFile is { } arcs)
                ArcTable.ReadFile(arcs, draft, log);
            return new ReadAttempt(draft.Finish(), log.Account, []);
        }
        catch (InputException refusal)
        {
            log.Faults.AddRange(refusal.Faults.Select(fault => new CellFault(fault.Place ?? log.Name, fault.Message))
                .ExceptBy([.. log.Faults.Select(fault => (fault.Place, fault.Message))], fault => (fault.Place, fault.Message)));
            return new ReadAttempt(null, log.Account, [.. log.Faults.OrderBy(fault => fault.Grid == log.Account.Table ? fault.Row ?? -1 : int.MaxValue)]);
        }
    }

    private static void CheckOptions(ReadLog log)
    {
        ReadOptions options = log.Options;
        if (options.CobotFactor is { } factor and (<= 0 or > 1000))
            log.Fault(null, $"--cobot-factor {Text.Number(factor)}: it must be above 0 and at most 1000.");
        if (options.Round is { } places and (< 0 or > ProblemLimits.DecimalPlaces))
            log.Fault(null, $"--round {Text.Number(places)}: it must be from 0 to {Text.Number(ProblemLimits.DecimalPlaces)}.");
        if (options.DecimalMark is { } mark and not ('.' or ','))
            log.Fault(null, $"--decimal {mark}: it must be a point or a comma.");
        if (options.Allowance is { } allowance && !Shares.Allowance.Admits(allowance))
            log.Fault(null, $"--allowance {Text.Number(100 * allowance)}%: it must be {Shares.Allowance.Range}.");
        if (options.Rows is { } rows && RowRange.Parse(rows) is null)
            log.Fault(null, $"--rows {Text.Quote(rows)}: it must be the table's first and last row, counted from 1, as in 5-40, 5- or 5-20,24-40.");
        log.StopIfFaulty();
        if (options.Unit is { } unit)
            log.Options = options with
            {
                Unit = string.IsNullOrWhiteSpace(unit) ? null : TimeText.Seconds(unit) is null ? Vocabulary.UnitOf(unit)
                ?? unit.Trim() : unit
            };
    }

    private static ProblemDraft Draft(Container container, ReadLog log)
    {
        (log.Account.Format, log.Account.Encoding) = (container.Content is null ? "workbook" : "text", container.Encoding);
        if (container.Content is { } text && ReadNoTable(container, text, log) is { } draft)
        {
            WarnOfTableOptions(log);
            return draft;
        }

        List<Grid> sheets = container.Grids(grid => Header.Find(grid, log.Options)?.Score ?? 0);
        (log.Account.Sheets, log.Account.Separator) = (sheets, sheets[0].Separator);
        if (sheets is [var only] && log.Options.Columns.Count == 0)
            RefuseResults(only, log);
        return CobotLinesFormat.Find(sheets[0])?.Read(log) ?? TableReader.Read(SheetChoice.Find(sheets, log), log);
    }

    /// <summary>Reads the formats that are not tables. Null for any other text.</summary>
    private static ProblemDraft? ReadNoTable(Container container, string text, ReadLog log)
    {
        if (ClassicFormats.IsAlb(text))
            return new ClassicFormats(log).ReadAlb(text);
        if (ClassicFormats.IsIn2(text, log.Name) && log.Options.Columns.Count == 0)
            return new ClassicFormats(log).ReadIn2(text);
        if (!container.IsJson && log.Options.Rows is null && ForeignFormats.Refusal(text) is { } refusal)
            throw log.Stop(refusal);
        if (container.IsEncodingGuessed)
            log.Note($"the file is not valid UTF-8, and was read as {container.Encoding}. If letters look wrong, give --encoding.");
        return container.IsJson ? new ProblemJsonReader(log).Read(text) : null;
    }

    private static void WarnOfTableOptions(ReadLog log)
    {
        ReadOptions options = log.Options;
        string?[] given =
        [
            options.Columns.Count > 0 ? "--column" : null,
            options.Cannot is null ? null : "--cannot",
            options.Sheet is null ? null : "--sheet",
            options.Rows is null ? null : "--rows",
            options.Round is null || log.Account.Format == "json" ? null : "--round",
        ];
        if (Array.FindAll(given, option => option is not null) is [_, ..] unused)
            log.Warn($"this file is not a table, so {Text.List(unused!)} had no effect. calb convert makes a table of it.");
    }

    /// <summary>What calb writes has tasks and numbers too, and could pass for a task table.</summary>
    private static void RefuseResults(Grid grid, ReadLog log)
    {
        List<string> headers = [];
        for (int column = 0; column < grid.Width(0); column++)
            headers.Add(grid[0, column].Text);
        if (headers is [.., "format"] && grid[1, headers.Count - 1].Text is var format && format.StartsWith("calb.", StringComparison.Ordinal))
            throw log.Stop($"these are results in the format {Text.Quote(format)}, not a task table. "
                + "Name the table instead, or move this file out of a batch's folder.");
        if (headers.Contains("task") && headers.Contains("resources") && headers.Contains("start")
            && !headers.Exists(header => HeaderMatcher.Match(0, header).Role == Role.Time))
        {
            throw log.Stop("this is a schedule, not a task table. To verify it, give the table first: calb check TABLE SCHEDULE.");
        }
    }
}
