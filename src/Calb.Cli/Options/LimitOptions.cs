using System.CommandLine;

namespace Calb.Cli.Options;

/// <summary>The limits that every solving command takes.</summary>
internal sealed class LimitOptions
{
    private readonly ValueOption<decimal> timeLimit;
    private readonly ValueOption<int> threads = Values.Whole("--threads", "N", "Use at most this many threads. Default: one for each core.", most: 1024);
    private readonly ValueOption<int> memoryLimit = Values.Whole("--memory-limit", "MB", "Narrow the search to stay within this memory. Default: 1024.");

    public LimitOptions(Command command, string timeDescription = "Stop after this long on each file, with the best answer so far. Default: 30.")
    {
        timeLimit = Values.Number("--time-limit", "SECONDS", timeDescription);
        command.Options.Add(timeLimit);
        command.Options.Add(threads);
        command.Options.Add(memoryLimit);
    }

    /// <summary>
    /// Lets a command that solves nothing take the shared limits, unlisted and unused, so that a script can give every command the same options.
    /// </summary>
    public static void Tolerate(Command command)
    {
        int first = command.Options.Count;
        _ = new LimitOptions(command);
        for (int at = first; at < command.Options.Count; at++)
            command.Options[at].Hidden = true;
    }

    public SolveOptions Read(ParseResult parsed)
    {
        var defaults = new SolveOptions();
        return new SolveOptions
        {
            TimeLimit = timeLimit.In(parsed) is { } seconds ? TimeSpan.FromSeconds((double)seconds) : defaults.TimeLimit,
            Threads = threads.In(parsed) ?? defaults.Threads,
            MemoryLimitMegabytes = memoryLimit.In(parsed) ?? defaults.MemoryLimitMegabytes,
        };
    }
}
