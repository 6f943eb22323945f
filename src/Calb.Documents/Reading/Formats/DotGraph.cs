using System.Text;

namespace Calb.Documents;

/// <summary>An arc between two nodes of a graph, with the line that gives it.</summary>
internal sealed record DotArc(string From, string To, int Line);

/// <summary>The arcs of a directed graph in Graphviz's DOT language. Of the attributes, only the nodes' labels are kept.</summary>
internal sealed class DotGraph
{
    private const int DeepestNesting = 50;

    private readonly string path;
    private readonly List<Token> tokens;
    private int at;

    /// <exception cref="InputException">The graph is not directed, or is not valid.</exception>
    public DotGraph(string text, string path)
    {
        this.path = path;
        tokens = [.. Tokens(text)];
        int brace = tokens.FindIndex(token => token.Is("{"));
        if (!tokens.Take(brace).Any(token => token.IsKeyword("digraph")))
            throw Fault("the graph has no direction, so it does not say which task comes first. Write digraph, and -> for each arc.");
        at = brace;
        Group(depth: 0);
        if (at < tokens.Count)
            throw Fault($"{Text.Quote(tokens[at].Text)} follows the graph's closing brace. Keep to one graph in the file.");
    }

    public List<DotArc> Arcs { get; } = [];

    public Dictionary<string, string> Labels { get; } = [];

    private Token Next => at < tokens.Count ? tokens[at] : throw Fault("the graph has no closing brace, so the file may be cut short. Complete it.");

    public static bool IsOne(string text)
    {
        if (!text.Contains('{', StringComparison.Ordinal))
            return false;
        List<Token> start = [.. Tokens(text).Take(4).SkipWhile(token => token.IsKeyword("strict"))];
        return start is [var kind, _, ..] && (kind.IsKeyword("digraph") || kind.IsKeyword("graph")) && start.Take(3).Any(token => token.Is("{"));
    }

    private static IEnumerable<Token> Tokens(string text)
    {
        int line = 1;
        for (int start = 0; start < text.Length;)
        {
            int end = EndOf(text, start, out bool isName);
            string written = text[start..end];
            bool isComment = written[0] == '#' || written.StartsWith("//", StringComparison.Ordinal) || written.StartsWith("/*", StringComparison.Ordinal);
            if (written[0] is '"' or '<')
                yield return new Token(Unquoted(written), line, IsName: true, IsQuoted: true);
            else if (!isComment && !char.IsWhiteSpace(written[0]))
                yield return new Token(written, line, isName, IsQuoted: false);
            line += written.AsSpan().Count('\n');
            start = end;
        }
    }

    /// <summary>Where the token or comment that starts here ends.</summary>
    private static int EndOf(string text, int start, out bool isName)
    {
        int After(string close, int from) =>
            text.IndexOf(close, from, StringComparison.Ordinal) is >= 0 and var found ? found + close.Length : text.Length;

        int end = start;
        while (end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] is '_' or '.'))
            end++;
        isName = end > start;
        return text.AsSpan(start) switch
        {
            _ when isName => end,
            ['#', ..] or ['/', '/', ..] => After("\n", start),
            ['/', '*', ..] => After("*/", start + 2),
            ['-', '>' or '-', ..] => start + 2,
            ['"', ..] => EndOfQuote(text, start),
            ['<', ..] => EndOfMarkup(text, start),
            _ => start + 1,
        };
    }

    private static int EndOfQuote(string text, int start)
    {
        int end = start + 1;
        while (end < text.Length && text[end] != '"')
            end += text[end] == '\\' ? 2 : 1;
        return Math.Min(end + 1, text.Length);
    }

    private static int EndOfMarkup(string text, int start)
    {
        int end = start + 1;
        for (int open = 1; end < text.Length && open > 0; end++)
            open += text[end] switch { '<' => 1, '>' => -1, _ => 0 };
        return end;
    }

    private static string Unquoted(string written) =>
        new StringBuilder(written.Length > 1 ? written[1..^1] : "").Replace("\\\"", "\"").Replace("\\n", "\n").ToString();

    /// <summary>Reads statements in braces, and returns the nodes that they name.</summary>
    private List<string> Group(int depth)
    {
        if (depth > DeepestNesting)
            throw Fault($"the graph nests deeper than the limit of {Text.Count(DeepestNesting, "level")}. List its arcs plainly.");
        at++;
        List<string> nodes = [];
        while (!Take("}"))
        {
            if (!Take(";") && !Take(","))
                nodes.AddRange(Statement(depth));
        }

        return nodes;
    }

    private List<string> Statement(int depth)
    {
        bool setsDefaults = Next.IsKeyword("graph") || Next.IsKeyword("node") || Next.IsKeyword("edge");
        List<string> earlier = Nodes(depth);
        if (Take("="))
        {
            Value();
            return [];
        }

        List<string> all = [.. earlier];
        int firstArc = Arcs.Count;
        while (Take("->"))
        {
            int line = Next.Line;
            List<string> later = Nodes(depth);
            if (Arcs.Count + ((long)earlier.Count * later.Count) > ReadLimits.Arcs)
                throw Fault($"the graph has more than the limit of {Text.Count(ReadLimits.Arcs, "arc")}. Keep only the immediate predecessors.");
            Arcs.AddRange(earlier.SelectMany(from => later.Select(to => new DotArc(from, to, line))));
            all.AddRange(later);
            earlier = later;
        }

        Dictionary<string, string> attributes = Attributes();
        if (attributes.GetValueOrDefault("dir") == "back")
            throw Fault("dir=back draws an arc against the way that it is written, so either could be meant. Write the earlier task first, without it.");

        // Invisible arcs only steer the drawing.
        if (attributes.GetValueOrDefault("style") == "invis")
            Arcs.RemoveRange(firstArc, Arcs.Count - firstArc);
        if (all is [var node] && attributes.TryGetValue("label", out string? label))
            Labels[node] = label;
        return setsDefaults ? [] : all;
    }

    /// <summary>One end of an arc: a node, several with commas between them, or a subgraph.</summary>
    private List<string> Nodes(int depth)
    {
        if (Next.IsKeyword("subgraph"))
        {
            at++;
            at += Next.IsName ? 1 : 0;
        }

        if (Next.Is("{"))
            return Group(depth + 1);
        List<string> nodes = [];
        do
        {
            nodes.Add(Name());

            // A port only says where the arrow meets the node.
            while (Take(":"))
                Name();
        }
        while (Take(","));
        return nodes;
    }

    private Dictionary<string, string> Attributes()
    {
        Dictionary<string, string> attributes = [];
        while (Take("["))
        {
            while (!Take("]"))
            {
                string key = Name();
                attributes[key] = Take("=") ? Value() : "";
                _ = Take(",") || Take(";");
            }
        }

        return attributes;
    }

    private string Value() => Take("-") ? $"-{Name()}" : Name();

    private string Name()
    {
        Token token = Next;
        if (!token.IsName)
            throw Fault($"{Text.Quote(token.Text)} stands where a name should. Write each arc as in 1 -> 2, with quotes round an id that has punctuation.");
        at++;
        return token.Text;
    }

    private bool Take(string sign)
    {
        bool found = Next.Is(sign);
        at += found ? 1 : 0;
        return found;
    }

    private InputException Fault(string message) => new($"{path}, line {Text.Number(tokens[Math.Min(at, tokens.Count - 1)].Line)}", message);

    private sealed record Token(string Text, int Line, bool IsName, bool IsQuoted)
    {
        public bool Is(string sign) => !IsName && Text == sign;

        public bool IsKeyword(string word) => !IsQuoted && Text.Equals(word, StringComparison.OrdinalIgnoreCase);
    }
}
