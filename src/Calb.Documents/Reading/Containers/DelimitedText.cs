using System.Text;

namespace Calb.Documents;

/// <summary>Splits text into cells. It is as lenient as a spreadsheet, except where a stray quote would swallow rows.</summary>
internal sealed class DelimitedText(string text, char separator)
{
    private int at;
    private bool? isExact;

    /// <summary>The cell whose quote is not closed properly, which is where splitting stopped.</summary>
    public (int Row, int Column)? OpenQuote { get; private set; }

    /// <summary>Whether splitting stopped at a limit on rows, columns or cells.</summary>
    public bool IsTooLarge { get; private set; }

    /// <summary>The rows, up to <paramref name="most"/> of those that are not empty.</summary>
    public List<Cell[]> Rows(int most = int.MaxValue)
    {
        List<Cell[]> rows = [];
        List<Cell> row = [];
        int cells = 0, emptyRows = 0;
        while (at < text.Length && most > 0)
        {
            bool filled = false;
            row.Clear();
            do
            {
                if (Field() is not { } field)
                {
                    OpenQuote = (rows.Count + emptyRows, row.Count);
                    return rows;
                }

                filled |= field.Length > 0;
                if (row.Count < ReadLimits.Columns)
                    row.Add(field.Length == 0 ? Cell.Empty : new Cell(field[0] == '\'' ? FormulaGuard.Remove(field) : field));
                else
                    IsTooLarge |= field.Length > 0;
            }
            while (at < text.Length && text[at++] == separator);

            // Windows ends a line with CR LF, and a program that adds its own CR makes that CR CR LF.
            if (text[at - 1] == '\r' && text.AsSpan(at) is ['\n', ..] or ['\r', '\n', ..])
                at += text[at] == '\n' ? 1 : 2;
            if (!filled)
            {
                emptyRows++;
                continue;
            }

            IsTooLarge |= (cells += row.Count) > ReadLimits.Cells || rows.Count + emptyRows >= ReadLimits.Rows;
            if (IsTooLarge)
                break;
            for (; emptyRows > 0; emptyRows--)
                rows.Add([]);
            rows.Add([.. row]);
            most--;
        }

        return rows;
    }

    private string? Field()
    {
        while (at < text.Length && (text[at] == ' ' || (text[at] == '\t' && separator == ' ')))
            at++;
        int start = at;
        if (at < text.Length && text[at] == '"')
        {
            var quoted = new StringBuilder();
            for (at++; at < text.Length && (text[at] != '"' || (++at < text.Length && text[at] == '"')); at++)
                quoted.Append(text[at]);
            bool closed = at > start + 1 && text[at - 1] == '"' && text.AsSpan(start, at - start).Count('"') % 2 == 0;
            bool manyLines = text.AsSpan(start, at - start).ContainsAny('\r', '\n');
            while (separator != ' ' && at < text.Length && text[at] == ' ')
                at++;
            if (closed && (at == text.Length || text[at] == separator || text[at] is '\r' or '\n'))
                return Cell.Tidy(quoted.ToString()).ToString();
            if (!closed || manyLines)
                return null;
        }

        // A list in square brackets stays whole even without quotes, if it closes at the end of a cell on this line. A table that calb wrote has none.
        ReadOnlySpan<char> ahead = text.AsSpan(at, Math.Min(text.Length - at, 500));
        if (at == start && ahead is ['[', ..] && ahead[1..].IndexOfAny("[]\r\n") + 1 is > 0 and var close && ahead[close] == ']'
            && (close + 1 == ahead.Length || ahead[close + 1] == separator || ahead[close + 1] is '\r' or '\n')
            && !(isExact ??= text.Contains(FormatNames.Table, StringComparison.Ordinal)))
            at += close;
        int length = text.AsSpan(at).IndexOfAny(separator, '\r', '\n');
        at = length < 0 ? text.Length : at + length;
        return Cell.Tidy(text.AsSpan(start, at - start)).ToString();
    }
}
