using System.CommandLine;
using System.Globalization;
using Calb.Cli.Campaigns;

namespace Calb.Cli.Options;

/// <summary>Where and how a campaign runs, as <c>batch</c> and <c>study</c> take it.</summary>
internal sealed class CampaignOptions
{
    public const string SlurmTask = "--slurm-task";

    private const int MegabytesForEachThread = 1024;

    /// <summary>The options that only the command which submits a job needs.</summary>
    public static readonly string[] OfSubmitting = ["--slurm", "--sbatch", "--detach"];

    /// <summary>The options of any campaign that have no bearing on a result.</summary>
    public static readonly string[] OfRunning = [.. OfSubmitting, SlurmTask, "--shard", "--redo", "--threads", "--json", "--quiet", "--out"];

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

    /// <summary>
    /// The limits with a default for memory that grows with the threads, which share it: on a large machine the usual default would starve them.
    /// </summary>
    public static SolveOptions WithMemory(ParseResult parsed, SolveOptions limits) => parsed.GetResult("--memory-limit") is not null ? limits : limits with
    {
        MemoryLimitMegabytes = (int)Math.Clamp(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 21, 1, (long)MegabytesForEachThread * limits.Threads),
    };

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
            SbatchOptions = [.. own.SelectMany(SbatchOptions.Words)],
            Detach = parsed.GetValue(detach),
            Task = task.In(parsed),
        };
    }

    private static Shard ShardOf(string text) =>
        Array.ConvertAll(text.Split('/'), part => int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : 0)
            is [>= 1 and var number, <= Shard.Most and var count] && number <= count ? new Shard(number, count)
            : throw new InputException(null,
                $"--shard {Text.Quote(text)}: it must be I/N, with I from 1 to N and N at most {Text.Number(Shard.Most)}, such as 2/8.");
}
