namespace Calb.Campaigns.Slurm;

/// <summary>The script of a job array: the user's own command, run from the same folder, as one task.</summary>
internal sealed record JobScript
{
    /// <summary>The program and the words that all tasks share.</summary>
    public required IReadOnlyList<string> Command { get; init; }

    /// <summary>The option that gives a task its number.</summary>
    public required string TaskOption { get; init; }

    /// <summary>The option that gives a task the cores which Slurm grants it, unless the user chose.</summary>
    public required string ThreadsOption { get; init; }

    /// <summary>The threads of each task, if the user gave them.</summary>
    public int? Threads { get; init; }

    /// <summary>The command that does the same work on this machine.</summary>
    public required string LocalCommand { get; init; }

    /// <summary>
    /// Every word of the user's is quoted, and sbatch reads no <c>#SBATCH</c> line after the first command,
    /// so a path can only be text.
    /// </summary>
    public string Text()
    {
        string threads = Threads is null ? $" {ThreadsOption} \"${{SLURM_CPUS_PER_TASK:-1}}\"" : "";
        return $"#!/bin/sh\n# {JobFolder.Format}\ncd {Shell.Quote(Environment.CurrentDirectory)} || exit\n"
            + $"exec {Shell.Join(Command)}{threads} {TaskOption} \"$SLURM_ARRAY_TASK_ID\"\n";
    }
}
