using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Calb.Campaigns;
using Calb.Campaigns.Running;
using Calb.Campaigns.Slurm;

namespace Calb.Cli.Options;

/// <summary>Where and how a campaign runs, as <c>batch</c> and <c>study</c> take it.</summary>
internal sealed class CampaignOptions
{
    private const string SlurmTask = "--slurm-task";
    private const string Threads = "--threads";
    private const int MegabytesForEachThread = 1024;

    /// <summary>The options that only the command which submits a job needs.</summary>
    private static readonly string[] OfSubmitting = ["--slurm", "--sbatch", "--detach"];

    /// <summary>The options of any campaign that have no bearing on a result.</summary>
    private static readonly string[] OfRunning =
        [.. OfSubmitting, SlurmTask, "--shard", "--redo", Threads, "--json", "--quiet", "--out"];

    private readonly Option<bool> redo = Values.Flag("--redo",
        "Solve again what was solved with other options, or gave an error. The old rows are kept beside the results.");
    private readonly Option<string> shard = Values.Word("--shard", "I/N", "Solve only part I of N even parts, counted from 1.");
    private readonly ValueOption<int> slurm = Values.Whole("--slurm", "N",
        "Solve what is missing as a Slurm job array of at most N tasks, wait, and merge the results.", most: Shard.Most);
    private readonly Option<string[]> sbatch = Values.Many("--sbatch", "OPTIONS",
        "Your own options for sbatch, as in --sbatch \"--partition=short --time=2:00:00\".");

    private readonly Option<bool> detach = Values.Flag("--detach", "Do not wait for the Slurm job. The same command merges its results later.");
    private readonly ValueOption<int> task = Values.Whole(SlurmTask, "I", "Run one task of a job array. The job script gives this.");

    /// <param name="command">The command that takes the options. It has the limits already.</param>
    public CampaignOptions(Command command)
    {
        command.Options.First(option => option.Name == "--memory-limit").Description =
            "The memory that all threads share. Default: 1024 for each, up to half of the machine's.";
        task.Hidden = true;
        foreach (Option option in (Option[])[redo, shard, slurm, sbatch, detach, task])
            command.Options.Add(option);
    }

    /// <param name="parsed">The command line, which stamps the rows and which a job script repeats.</param>
    /// <param name="placement">Where it runs.</param>
    /// <param name="options">The limits as they were given.</param>
    /// <param name="without">The command's own options that have no bearing on a result.</param>
    public static RunRequest Request(ParseResult parsed, Placement placement, SolveOptions options, string[] without)
    {
        IEnumerable<string> words = CommandWords.Normalised(parsed, [Settings.TimeLimit, .. OfRunning, .. without]);
        var settings = new Settings(words, options.TimeLimit);
        return new RunRequest(settings, placement, WithMemory(parsed, options), Script(parsed, options));
    }

    /// <summary>Spaces divide the words, except within double quotes. No shell sees them.</summary>
    /// <exception cref="InputException">One of them cannot be passed on.</exception>
    public static string[] SbatchWords(string text)
    {
        string[] words = [.. CommandLineParser.SplitCommandLine(text)];
        if (SbatchOptions.Broken(words) is { } rule)
            throw new InputException(null, $"--sbatch {Text.Quote(text)}: {rule}");
        return words;
    }

    public Placement Read(ParseResult parsed)
    {
        string[] own = parsed.GetValue(sbatch) ?? [];
        if (slurm.In(parsed) is null && (parsed.GetValue(detach) || own.Length > 0))
            throw new InputException(null, $"{(own.Length > 0 ? sbatch.Name : detach.Name)} is for a Slurm job. Add --slurm N, or leave it out.");
        if (slurm.In(parsed) is not null && parsed.GetValue(shard) is not null)
            throw new InputException(null, "--slurm makes the shards itself, so it takes no --shard. Leave one of them out.");
        return new Placement
        {
            Redo = parsed.GetValue(redo),
            Shard = parsed.GetValue(shard) is { } text ? ShardOf(text) : null,
            SlurmTasks = slurm.In(parsed),
            SbatchOptions = [.. own.SelectMany(SbatchWords)],
            Detach = parsed.GetValue(detach),
            Task = task.In(parsed),
        };
    }

    /// <summary>
    /// The limits with a default for memory that grows with the threads, which share it:
    /// on a large machine the usual default would starve them.
    /// </summary>
    private static SolveOptions WithMemory(ParseResult parsed, SolveOptions limits)
    {
        if (parsed.GetResult("--memory-limit") is not null)
            return limits;
        long machineMegabytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20;
        long wanted = (long)MegabytesForEachThread * limits.Threads;
        return limits with { MemoryLimitMegabytes = (int)Math.Clamp(machineMegabytes / 2, 1, wanted) };
    }

    private static JobScript Script(ParseResult parsed, SolveOptions options)
    {
        string host = Environment.ProcessPath ?? "calb";
        bool isHosted = Path.GetFileNameWithoutExtension(host) == "dotnet";
        string[] program = isHosted ? [host, Path.Combine(AppContext.BaseDirectory, "calb.dll")] : [host];
        List<string> words = CommandWords.AsTyped(parsed, [.. OfSubmitting, "--redo", "--json", "--quiet"]);
        return new JobScript
        {
            Command = [.. program, .. words, "--quiet"],
            TaskOption = SlurmTask,
            ThreadsOption = Threads,
            Threads = parsed.GetResult(Threads) is null ? null : options.Threads,
            LocalCommand = $"calb {Shell.Join(CommandWords.AsTyped(parsed, OfSubmitting))}",
        };
    }

    private static Shard ShardOf(string text) =>
        Array.ConvertAll(text.Split('/'), part => int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : 0)
            is [>= 1 and var number, <= Shard.Most and var count] && number <= count ? new Shard(number, count)
            : throw new InputException(null,
                $"--shard {Text.Quote(text)}: it must be I/N, with I from 1 to N and N at most {Text.Number(Shard.Most)}, such as 2/8.");
}
