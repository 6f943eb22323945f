using Calb.Documents.Charts;

namespace Calb.Documents.Reports;

/// <summary>One result, put into words, charts and tables. The HTML file, the SVG, the workbook and the workbench all show this.</summary>
/// <param name="Subject">What was solved, such as a file's name.</param>
/// <param name="Kind">What the report is, such as "Station plan".</param>
/// <param name="Answer">What comes first.</param>
internal sealed record Report(string Subject, string Kind, Answer Answer)
{
    public IReadOnlyList<Section> Sections { get; init; } = [];

    /// <summary>What the reader and the solver had to say.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Makes the workbook's sheets, after the summary.</summary>
    public Func<IEnumerable<Listing>> Sheets { get; init; } = () => [];

    public Report With(IEnumerable<string> notes) => this with { Notes = [.. Notes.Union(notes)] };
}

/// <summary>How far an answer can be trusted.</summary>
internal enum Standing
{
    Proven,
    Open,
    None,
}

/// <summary>The answer: a headline, how sure it is, a few sentences and a few figures.</summary>
internal sealed record Answer(string Headline, Standing Standing, string Status)
{
    public IReadOnlyList<string> Remarks { get; init; } = [];

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>The numbers that the headline and the status state in words, for the workbook.</summary>
    public IReadOnlyList<Figure> Stated { get; init; } = [];
}

/// <summary>A number worth a glance. The value is a cell, as in <see cref="Listing"/>.</summary>
internal sealed record Figure(string Label, object? Value, string? Unit = null);

/// <summary>A part of a report. Its content is made only when it is shown, for the width that is at hand.</summary>
/// <param name="Key">The workbench's tab that shows it.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Blocks">Makes the content for a width in pixels.</param>
internal sealed record Section(string Key, string Title, Func<double, IEnumerable<Block>> Blocks);

internal abstract record Block;

internal sealed record Prose(string Words, bool Faint = false) : Block;

/// <summary>Charts that belong together, such as the rows of a Gantt chart and its key.</summary>
internal sealed record Drawing(IReadOnlyList<Chart> Charts, string? Caption = null) : Block;

/// <summary>The standard work of one operator or cobot, to be printed and hung at the station.</summary>
internal sealed record WorkSheet(string Title, string Summary, Listing Steps) : Block;

/// <summary>A piece of advice: what to do, what it gives, the edits to make, and the code by which the workbench applies it.</summary>
internal sealed record Suggestion(string Title, string Gain, string Detail, IReadOnlyList<string> Steps, string Code) : Block;

/// <summary>Rows of cells. A cell is text, a decimal, an int, a double (which is a share of one) or null.</summary>
internal sealed record Listing(string Name, IReadOnlyList<string> Headers, IReadOnlyList<object?[]> Rows) : Block
{
    /// <summary>Whether a row is of minor interest, such as idle time.</summary>
    public Func<object?[], bool> IsFaint { get; init; } = _ => false;

    /// <summary>A table from rows of which the first holds the headers.</summary>
    public static Listing Of(string name, IEnumerable<IEnumerable<object?>> rows)
    {
        List<object?[]> all = [.. rows.Select(row => row.ToArray())];
        return new Listing(name, [.. all[0].Select(Show)], all[1..]);
    }

    public static string Show(object? cell) => cell switch
    {
        decimal number => Text.Number(number),
        int whole => Text.Number(whole),
        double share => Text.Percent(share),
        _ => cell?.ToString() ?? "",
    };

    public Listing WithoutEmptyColumns()
    {
        int[] kept = [.. Enumerable.Range(0, Headers.Count).Where(column => Rows.Any(row => row[column] is not null))];
        return this with
        {
            Headers = [.. kept.Select(column => Headers[column])],
            Rows = [.. Rows.Select(row => kept.Select(column => row[column]).ToArray())],
        };
    }

    public bool IsNumeric(int column) => Rows.Any(row => row[column] is decimal or int or double);
}
