namespace Calb.Documents;

/// <summary>Knows text that is in some other program's format, so that it is refused as that and gets no advice on columns.</summary>
internal static class ForeignFormats
{
    private const int LinesSampled = 50;
    private const string Known = "calb reads task tables, its own JSON, .IN2 and .alb. "
        + "Save the tasks as a table with the headers task, operator and predecessors: calb new writes one to start from.";

    /// <summary>What to say of it. Null for anything that may be a table.</summary>
    public static string? Refusal(string text)
    {
        if (DotGraph.IsOne(text))
            return "this is a graph in Graphviz's format, which has no times. Name the task table, and give this file as --arcs.";
        int statements = 0, tags = 0, count = 0;
        string first = "";

        // EnumerateLines would have to be compiled at start-up.
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            ReadOnlySpan<char> content = line.AsSpan().Trim();
            if (content.IsEmpty)
                continue;
            if (count == 0)
                first = content[..Math.Min(content.Length, 100)].ToString();
            if (IsRemark(first) && StartsJson(content))
                return $"this is JSON after other text, which starts with {Text.Quote(first)}. "
                    + "Remove what stands before the first { and after the last }.";
            statements += IsStatement(content) ? 1 : 0;
            tags += content is ['<', .., '>'] ? 1 : 0;
            if (++count == LinesSampled)
                break;
        }

        string? kind = statements > 1 ? "data for a modelling language such as AMPL or MiniZinc"
            : tags > 1 && first[0] == '<' ? "tagged sections, but without the <task times> of an .alb file"
            : first.StartsWith("****", StringComparison.Ordinal) && text.Contains("jobnr.", StringComparison.Ordinal) ? "a PSPLIB project"
            : null;
        return kind is null ? null : $"the format is not one that calb knows. It looks like {kind}, and starts with {Text.Quote(first)}. {Known}";
    }

    /// <summary>A comment, or the fence that Markdown puts round code.</summary>
    private static bool IsRemark(string line) => line is ['/', '/' or '*', ..] or ['#', ' ', ..] or ['`', '`', '`', ..];

    private static bool StartsJson(ReadOnlySpan<char> line) => line is ['{'] or ['{', '"', ..];

    /// <summary>Such as <c>param n := 5;</c> or <c>times = [6, 11];</c>.</summary>
    private static bool IsStatement(ReadOnlySpan<char> line)
    {
        int sign = line.IndexOf('=');
        if (sign <= 0 || line[..sign].ContainsAny(";,\t|"))
            return false;
        return line[sign - 1] == ':' || (line[^1] == ';' && line.Count(';') == 1) || line[(sign + 1)..].TrimStart() is ['[' or '{', ..];
    }
}
