using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Calb.Campaigns.Slurm;

/// <summary>Runs sbatch and squeue from the PATH, without a shell.</summary>
internal static partial class SlurmClient
{
    private static readonly string[] Ended = ["BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED", "REVOKED",
        "TIMEOUT"];

    public static bool IsInstalled(string program) => Find(program) is not null;

    /// <summary>Submits a script, and returns the job's number, its cluster if there are several, and what sbatch had to say.</summary>
    /// <exception cref="InputException">sbatch refuses.</exception>
    public static (string Id, string? Cluster, string Remarks) Submit(IEnumerable<string> options, string script)
    {
        (int code, string output, string error) = Run("sbatch", ["--parsable", .. options, script]);
        string said = OneLine($"{error}\n{output}") is { Length: > 0 } words ? $"It said: {words}." : "It said nothing.";
        if (code != 0)
            throw new InputException(null, $"sbatch submitted no job. {said} Give what your cluster needs with --sbatch, or fewer tasks with --slurm.");
        if (JobNumber().Match(output) is not { Success: true } match)
        {
            throw new InputException(null, $"sbatch printed no job id, so calb cannot follow the job. {said} "
                + "Look for the job with squeue --me, and end it with scancel before you run this command again.");
        }

        return (match.Groups[1].Value, match.Groups[2].Success ? match.Groups[2].Value : null, OneLine(error));
    }

    /// <summary>Whether any task of a job waits or runs. Slurm forgets a job some minutes after its end.</summary>
    /// <exception cref="InputException">squeue cannot tell.</exception>
    public static bool IsActive(Job job)
    {
        (int code, string output, string error) = Run("squeue",
            ["--noheader", "--states=all", "--format=%T", $"--jobs={job.Id}", .. job.Cluster is null ? [] : (string[])[$"--clusters={job.Cluster}"]]);
        return code == 0 ? output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Any(state => !Ended.Contains(state) && !state.StartsWith("CLUSTER:", StringComparison.Ordinal))
            : error.Contains("Invalid job id", StringComparison.Ordinal) ? false
            : throw new InputException(null,
                $"squeue cannot tell whether job {job.Id} has ended. It said: {OneLine(error)}. Nothing is lost: run the same command when Slurm answers.");
    }

    /// <summary>A user's standing filters for squeue would hide the job, and a waiting sbatch would hold back its id.</summary>
    private static bool HidesJob(string program, string variable) =>
        program == "squeue" ? variable.StartsWith("SQUEUE_", StringComparison.Ordinal) : variable == "SBATCH_WAIT";

    private static string OneLine(string text) =>
        string.Join("; ", text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)).TrimEnd('.');

    private static string? Find(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries).Select(folder => Path.GetFullPath(Path.Combine(folder, program)))
            .FirstOrDefault(File.Exists);

    private static (int Code, string Output, string Error) Run(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(Find(program) ?? throw new InputException(null, $"Slurm's {program} is not on the PATH. Add its folder."), arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        foreach (string setting in start.Environment.Keys.Where(name => HidesJob(program, name)).ToArray())
            start.Environment.Remove(setting);
        try
        {
            using Process process = Process.Start(start)!;
            process.StandardInput.Close();
            Task<string> error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, error.Result);
        }
        catch (Win32Exception error)
        {
            return (-1, "", error.Message);
        }
    }

    [GeneratedRegex(@"^(?:Submitted batch job )?(\d+)(?:(?:;| on cluster )(\S+))?\s*$", RegexOptions.Multiline)]
    private static partial Regex JobNumber();
}
