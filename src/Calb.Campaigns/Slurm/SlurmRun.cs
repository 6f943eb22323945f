namespace Calb.Campaigns.Slurm;

/// <summary>Submits a campaign's missing instances as a job array, and waits for it. A results file has at most one job at a time.</summary>
internal sealed class SlurmRun(JobFolder folder, Placement placement, IWatcher watcher)
{
    /// <summary>The pause between two questions to the controller grows to this, since a whole cluster shares it.</summary>
    private const int LongestPauseMilliseconds = 20_000;
    private const int MostFailuresInARow = 10;

    /// <summary>Sees to the job of an earlier run. True when there is none, or it has ended.</summary>
    /// <exception cref="InputException">It is still active, and this run is local or has other options.</exception>
    public bool AwaitEarlier(Settings settings, string results)
    {
        // Without Slurm, the folder has been copied from the cluster.
        if (folder.Job() is not { } job || !SlurmClient.IsInstalled("squeue") || !SlurmClient.IsActive(job))
            return true;
        if (placement.SlurmTasks is null)
            throw new InputException(results, $"Slurm job {job.Id} is still working on it. Add --slurm 1 to wait for the job, or end it with: {Cancel(job)}");
        if (job.Options != settings.Text)
            throw new InputException(results, $"Slurm job {job.Id} is still working on it with the options [{job.Options}]. Give those, or run: {Cancel(job)}");
        if (!placement.Detach)
            watcher.Notes([$"Waiting for Slurm job {job.Id}, which an earlier run submitted."]);
        return Await(job);
    }

    /// <summary>True when the job has ended; false when it is left running.</summary>
    /// <exception cref="InputException">There is no Slurm, or it refuses the job.</exception>
    public bool SubmitAndAwait(JobScript script, Settings settings, InstanceKey[] missing)
    {
        if (!SlurmClient.IsInstalled("sbatch"))
            throw new InputException(null,
                $"--slurm needs Slurm's sbatch, which is not on the PATH. To use the cores of this machine, run: {script.LocalCommand}");
        int tasks = Math.Min(placement.SlurmTasks!.Value, missing.Length);
        folder.Prepare(script.Text(), missing, tasks);

        // Of two equal options sbatch takes the later, so the user's come after the defaults.
        // If the last of them lacks its value, it then swallows the script and not the array, and sbatch refuses.
        (string id, string? cluster, string remarks) = SlurmClient.Submit(
        [
            "--job-name=calb", $"--output={folder.LogPattern}", "--open-mode=append", $"--array=1-{Text.Number(tasks)}",
            .. script.Threads is { } threads ? (string[])[$"--cpus-per-task={Text.Number(threads)}"] : [],
            .. placement.SbatchOptions,
        ], folder.Script);
        var job = new Job(id, cluster, settings.Text, missing.Length);
        watcher.Notes([.. remarks.Length > 0 ? (string[])[remarks] : [],
            $"Submitted Slurm job {id}: {Text.Count(missing.Length, "instance")} in {Text.Count(tasks, "array task")}."]);
        folder.Record(job);
        return Await(job);
    }

    private static string Cancel(Job job) => Shell.Join(job.Cluster is null ? ["scancel", job.Id] : ["scancel", $"--clusters={job.Cluster}", job.Id]);

    private bool Await(Job job)
    {
        if (!placement.Detach && Watch(job))
            return true;
        watcher.Unfinished($"Slurm job {job.Id} goes on, with {Text.Part(folder.CountRows(), job.Instances, "instance")} done. "
            + $"Run the same command to merge its results, or end it with: {Cancel(job)}");
        return false;
    }

    private bool Watch(Job job)
    {
        using IMeter progress = watcher.Progress();
        for (int pause = 250, failures = 0; ; pause = Math.Min(pause + (pause / 5), LongestPauseMilliseconds))
        {
            progress.Report(Math.Min(folder.CountRows(), job.Instances), job.Instances);
            if (watcher.Cancellation.WaitHandle.WaitOne(pause))
                return false;
            try
            {
                if (!SlurmClient.IsActive(job))
                    return true;
                failures = 0;
            }
            catch (InputException) when (failures < MostFailuresInARow)
            {
                // A busy controller often fails to answer.
                failures++;
            }
        }
    }
}
