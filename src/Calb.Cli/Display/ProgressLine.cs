using System.Diagnostics;
using System.Globalization;

namespace Calb.Cli.Display;

/// <summary>
/// One line on standard error that is redrawn while a long run goes on, and wiped after it. Nothing is written to a pipe, or in the first half second.
/// </summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private readonly Terminal terminal;
    private readonly Timer? timer;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private int drawn;
    private bool closed;

    public ProgressLine(Terminal terminal, bool quiet, string status = "working")
    {
        (this.terminal, Status) = (terminal, status);
        if (terminal.ShowsProgress && !quiet)
            timer = new Timer(_ => Draw(), null, 500, 200);
    }

    /// <summary>What the line says after the elapsed time. Any thread may set it.</summary>
    public string Status { get; set; }

    /// <summary>What is being minimised.</summary>
    public string Goal { get; init; } = "makespan";

    public void Report(SolveProgress value)
    {
        if (timer is not null)
        {
            Status = value is { Makespan: { } best, Gap: { } gap }
                ? $"{Goal} {Text.Number(best)}, bound {Text.Number(value.LowerBound)}, gap {Text.Percent(gap)}"
                : $"no schedule yet, bound {Text.Number(value.LowerBound)}";
        }
    }

    /// <summary>Shows a bar for work that comes in countable pieces.</summary>
    public void Report(int done, int total)
    {
        const int Cells = 20;
        int full = total == 0 ? Cells : (int)((long)Cells * done / total);
        Status = $"{new string('█', full)}{new string('░', Cells - full)} {Text.Number(done)} of {Text.Number(total)}";
    }

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            closed = true;

            // Two more columns hold the ^C that a terminal echoes.
            if (drawn > 0)
                terminal.Error.Write($"\r{new string(' ', drawn + 2)}\r");
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (closed)
                return;
            string text = string.Create(CultureInfo.InvariantCulture, $"{Stopwatch.GetElapsedTime(started).TotalSeconds,5:0.0} s  {Status}  (Ctrl-C stops)");
            text = Glyphs.Fit(Glyphs.Safe(text), terminal.Width - 3);
            drawn = Math.Max(drawn, Glyphs.Width(text));
            terminal.Error.Write($"\r{Glyphs.Pad(text, drawn)}");
        }
    }
}
