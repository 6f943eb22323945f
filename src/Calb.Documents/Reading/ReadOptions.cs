namespace Calb.Documents;

/// <summary>Settles how a file is read. Without them the reader finds everything out itself, and refuses where two readings are plausible.</summary>
public sealed record ReadOptions
{
    /// <summary>The workbook's sheet with the tasks, by name or by position from 1. A hidden sheet is read only when it is named here.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// The rows that hold the table, counted from 1, as in <c>5-40</c>, <c>5-</c> or <c>5-20,24-40</c>.
    /// The header may be the first of them, or stand above them.
    /// </summary>
    public string? Rows { get; init; }

    /// <summary>
    /// What columns hold. A key is a column's header, or its letter. A value is a header of the clean table,
    /// such as <c>task</c>, <c>operator</c>, <c>cobot2</c> or <c>predecessors</c>, or <c>successors</c>, <c>cobot_can</c>, <c>text</c> or <c>ignore</c>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>The unit of the times that state none, such as <c>s</c> or <c>min</c>.</summary>
    public string? Unit { get; init; }

    /// <summary>For a table without cobot times: estimates each as this multiple of the operator's, where the cobot can do the task.</summary>
    public decimal? CobotFactor { get; init; }

    /// <summary>
    /// The share that is added to the operator's times, such as 0.15, for the tasks that state no allowance of their own.
    /// It is never added to standard times.
    /// </summary>
    public decimal? Allowance { get; init; }

    /// <summary>The path of a second file, with precedence arcs to add.</summary>
    public string? ArcsFile { get; init; }

    /// <summary>A value that stands for "cannot" in a time column, such as 0 or 9999.</summary>
    public decimal? Cannot { get; init; }

    /// <summary>The decimal mark of numbers that are written as text: a point or a comma.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>Rounds times, waits and strains to this many decimal places, from 0 to 9.</summary>
    public int? Round { get; init; }

    /// <summary>The encoding of a text file without a byte-order mark, such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init; }
}
