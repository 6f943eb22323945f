using System.Text;
using Calb.Cli.Display;
using Calb.Documents;

namespace Calb.Cli;

/// <summary>Where a command reads and writes. Results go to <see cref="Out"/>; progress, notes and errors to <see cref="Error"/>.</summary>
internal sealed class Terminal
{
    private const int MostFaults = 100;

    public required TextWriter Out { get; init; }

    public required TextWriter Error { get; init; }

    public Func<Stream> OpenInput { get; init; } = () => Stream.Null;

    /// <summary>Whether a person watches <see cref="Error"/>, so that progress may be shown and redrawn.</summary>
    public bool ShowsProgress { get; init; }

    public bool ShowsColour { get; init; }

    /// <summary>The columns that output may use.</summary>
    public int Width { get; init; } = 80;

    /// <summary>Set by Ctrl-C.</summary>
    public CancellationToken Cancellation { get; init; }

    public static Terminal OfProcess(CancellationToken cancellation)
    {
        var utf8 = new UTF8Encoding(false);
        bool dumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        bool onScreen = !Console.IsOutputRedirected;
        if (OperatingSystem.IsWindows() && (onScreen || !Console.IsErrorRedirected))
            Console.OutputEncoding = utf8;

        // The old Windows console shows escape codes as text. Windows Terminal announces itself.
        bool escapes = !dumb && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null);
        return new Terminal
        {
            Out = new StreamWriter(Console.OpenStandardOutput(), utf8),
            Error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true },
            OpenInput = Console.OpenStandardInput,
            ShowsProgress = !Console.IsErrorRedirected && !dumb,
            ShowsColour = onScreen && escapes && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            Width = onScreen && Console.WindowWidth is > 0 and var columns ? Math.Clamp(columns, 40, 160) : 80,
            Cancellation = cancellation,
        };
    }

    /// <summary>Writes one line of a result. Control characters in it are shown, never obeyed.</summary>
    public void Line(string text = "", Style style = Style.Plain) => Out.WriteLine(Paint(text, style));

    /// <summary>Writes prose, broken between words to fit the width.</summary>
    public void Paragraph(string text, Style style = Style.Plain, string indent = "")
    {
        foreach (string line in Glyphs.Wrap(Glyphs.Safe(text), Width - indent.Length))
            Line(indent + line, style);
    }

    /// <summary>Text made safe and styled, for a caller that assembles a line and writes it to <see cref="Out"/>.</summary>
    public string Paint(string text, Style style) =>
        ShowsColour && style != Style.Plain ? $"\e[{style.Code()}m{Glyphs.Safe(text)}\e[0m" : Glyphs.Safe(text);

    public void Note(string text, string? subject = null)
    {
        string about = subject is null ? "" : $"{subject}: ";
        Say(Warning.Among([text]) is [var warning] ? Warning.Of(about + warning) : $"note: {about}{text}");
    }

    public void Fail(string text) => Say($"error: {text}");

    public void Refuse(InputException refusal)
    {
        foreach (InputFault fault in refusal.Faults.Take(MostFaults))
            Fail(fault.ToString());
        if (refusal.Faults.Count > MostFaults)
            Say($"and {Text.Count(refusal.Faults.Count - MostFaults, "more error")}.");
    }

    /// <summary>Writes one line to <see cref="Error"/>, after the results so far.</summary>
    public void Say(string text)
    {
        Out.Flush();
        Error.WriteLine(Glyphs.Safe(text));
    }
}
