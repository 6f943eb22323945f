using System.CommandLine;
using System.CommandLine.Parsing;
using Calb.Cli.Options;

namespace Calb.Cli.Campaigns;

/// <summary>The script of a job array: the user's own command, run from the same folder, as one task.</summary>
internal sealed class JobScript(ParseResult parsed)
{
    /// <summary>The threads of each task, if the user gave them.</summary>
    public int? Threads => parsed.GetResult("--threads") is OptionResult { Option: ValueOption<int> threads } ? threads.In(parsed) : null;

    /// <summary>The command that does the same work on this machine.</summary>
    public string LocalCommand => $"calb {Shell.Join(Settings.Words(parsed, CampaignOptions.OfSubmitting))}";

    /// <summary>Every word of the user's is quoted, and sbatch reads no <c>#SBATCH</c> line after the first command, so a path can only be text.</summary>
    public string Text()
    {
        string host = Environment.ProcessPath ?? "calb";
        string[] program = Path.GetFileNameWithoutExtension(host) == "dotnet" ? [host, Path.Combine(AppContext.BaseDirectory, "calb.dll")] : [host];
        List<string> words = Settings.Words(parsed, [.. CampaignOptions.OfSubmitting, "--redo", "--json", "--quiet"]);
        string threads = Threads is null ? " --threads \"${SLURM_CPUS_PER_TASK:-1}\"" : "";
        return $"#!/bin/sh\n# {JobFolder.Format}\ncd {Shell.Quote(Environment.CurrentDirectory)} || exit\n"
            + $"exec {Shell.Join([.. program, .. words])} --quiet{threads} {CampaignOptions.SlurmTask} \"$SLURM_ARRAY_TASK_ID\"\n";
    }
}
