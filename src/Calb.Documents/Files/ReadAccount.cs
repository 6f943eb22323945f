namespace Calb.Documents;

/// <summary>The outcome of reading: a problem or faults, and in both cases as much of the account as was reached.</summary>
internal sealed record ReadAttempt(ProblemFile? File, ReadAccount Account, IReadOnlyList<CellFault> Faults)
{
    public ProblemFile OrThrow() => File ?? throw new InputException([.. Faults.Select(fault => new InputFault(fault.Place, fault.Message))]);
}

/// <summary>
/// A fault with its place. <paramref name="Row"/> and <paramref name="Column"/> count from 0 in <paramref name="Grid"/>, and are null where there is
/// none.
/// </summary>
internal sealed record CellFault(string Place, string Message, Grid? Grid = null, int? Row = null, int? Column = null);

/// <summary>One column of the table.</summary>
/// <param name="Index">Its position in the grid, from 0.</param>
/// <param name="Header">As written, which may be empty.</param>
/// <param name="Role">What it was read as, in the words of <see cref="ReadOptions.Columns"/>; null when it was ignored.</param>
internal sealed record ColumnAccount(int Index, string Header, string? Role)
{
    /// <summary>A key for <see cref="ReadOptions.Columns"/> that names this column whatever the headers are.</summary>
    public string Key => $"#{Text.Number(Index + 1)}";

    /// <summary>For a time column, the label of its way.</summary>
    public string? Way { get; init; }

    public string Title => Header.Length > 0 ? Text.Quote(Header) : $"column {Grid.Letter(Index)}";
}

/// <summary>What was read, and how.</summary>
internal sealed class ReadAccount
{
    /// <summary><c>text</c>, <c>workbook</c>, <c>json</c>, <c>in2</c>, <c>alb</c> or <c>cobot-lines</c>.</summary>
    public string? Format { get; set; }

    public string? Encoding { get; set; }

    public char? Separator { get; set; }

    /// <summary>Every sheet of a workbook, or the one grid of a text table.</summary>
    public IReadOnlyList<Grid> Sheets { get; set; } = [];

    /// <summary>The cells in which the tasks were sought.</summary>
    public Grid? Table { get; set; }

    /// <summary>The header's last row in <see cref="Table"/>, from 0.</summary>
    public int? HeaderRow { get; set; }

    public IReadOnlyList<ColumnAccount> Columns { get; set; } = [];

    /// <summary>Each task's row in <see cref="Table"/>.</summary>
    public IReadOnlyList<int> TaskRows { get; set; } = [];

    public string? Unit { get; set; }

    public List<string> Notes { get; } = [];
}
