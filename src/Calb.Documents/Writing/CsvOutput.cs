using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Calb.Documents;

/// <summary>Writes CSV in UTF-8, the same on every platform and in every locale, with text that a spreadsheet will not run.</summary>
internal static class CsvOutput
{
    /// <summary>
    /// Writes a file of rows of cells, each a string, a number or null. Excel takes a file for UTF-8 only if it starts
    /// with a byte-order mark. Plain ASCII needs none, and goes without, since a mark gets in the way of scripts.
    /// </summary>
    public static void Write(Stream stream, IEnumerable<IEnumerable<object?>> rows)
    {
        using var content = new MemoryStream();
        using (var writer = new StreamWriter(content, new UTF8Encoding(false), leaveOpen: true))
            Write(writer, rows);
        if (!Ascii.IsValid(content.GetBuffer().AsSpan(0, (int)content.Length)))
            stream.Write(Encoding.UTF8.Preamble);
        content.WriteTo(stream);
    }

    /// <summary>Writes the rows as text, without a mark, as a pipe needs them.</summary>
    public static void Write(TextWriter writer, IEnumerable<IEnumerable<object?>> rows)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",

            // A spreadsheet may split at a semicolon or a tab as well, which would start a new cell inside the text.
            ShouldQuote = cell =>
                cell.Field is { Length: > 0 } text && (text.Any(c => c is ',' or ';' or '\t' or '"' or '\r' or '\n') || text[0] == ' ' || text[^1] == ' '),
        };
        using var csv = new CsvWriter(writer, configuration, leaveOpen: true);
        foreach (IEnumerable<object?> row in rows)
        {
            foreach (object? cell in row)
                csv.WriteField(Field(cell));
            csv.NextRecord();
        }
    }

    private static string? Field(object? cell) => cell switch
    {
        string text => FormulaGuard.Add(text),
        decimal number => Text.Number(number),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
    };
}
