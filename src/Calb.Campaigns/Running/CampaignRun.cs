using System.Text.Json;
using Calb.Campaigns.Results;
using Calb.Campaigns.Slurm;

namespace Calb.Campaigns.Running;

/// <summary>One run of a campaign: it takes the results file, resumes it, and has what is missing solved, here or on Slurm.</summary>
internal sealed class CampaignRun : IDisposable
{
    private readonly Campaign campaign;
    private readonly RunRequest request;
    private readonly IWatcher watcher;
    private readonly JobFolder folder;
    private readonly HashSet<string> said = [];
    private bool hasTaken;

    /// <exception cref="InputException">The results file cannot be written, or another run has it.</exception>
    public CampaignRun(Campaign campaign, string results, RunRequest request, IWatcher watcher)
    {
        this.campaign = campaign;
        this.request = request;
        this.watcher = watcher;
        Placement placement = request.Placement;
        folder = new JobFolder(results);
        HashSet<InstanceKey>? ofTask = placement.Task is { } task ? folder.ListOf(task) : null;
        IEnumerable<int> all = Enumerable.Range(0, campaign.Count);

        // Shards are dealt in the order of the names, since the order in which a shell lists files differs from machine to machine.
        Wanted = ofTask is not null ? [.. all.Where(at => ofTask.Contains(campaign.KeyOf(at)))]
            : placement.Shard is { } shard ? [.. all.OrderBy(campaign.NameOf, StringComparer.Ordinal).Where((_, rank) => shard.Has(rank)).Order()] : [.. all];
        if (ofTask?.Count > Wanted.Length)
            watcher.Fail($"this node cannot find {Text.Count(ofTask.Count - Wanted.Length, "instance")}. Keep the inputs in a folder that all nodes share.");
        Results = new ResultsFile(placement.Task is { } number ? folder.ShardOf(number) : results);
    }

    public ResultsFile Results { get; }

    /// <summary>The positions that this run answers for: all, or its shard.</summary>
    public int[] Wanted { get; }

    /// <summary>By position in the campaign. Null where there is no result.</summary>
    public Finished?[] Done { get; private set; } = [];

    /// <summary>Whether a Slurm job is still at work, so that there is nothing to show yet.</summary>
    public bool IsLeftRunning { get; private set; }

    public int[] Missing() => Array.FindAll(Wanted, at => Done[at] is null);

    /// <summary>The finished instances that this run answers for, in input order.</summary>
    public IEnumerable<Finished> Rows() => Done.Length == 0 ? [] : Wanted.Where(at => Done[at] is not null).Select(at => Done[at]!.Value);

    /// <param name="shards">Other results files to take in first. They are deleted.</param>
    public void Complete(IEnumerable<string>? shards = null)
    {
        Placement placement = request.Placement;
        var slurm = new SlurmRun(folder, placement, watcher);
        IsLeftRunning = placement.Task is null && !slurm.AwaitEarlier(request.Settings, Results.Name);
        if (IsLeftRunning)
            return;

        // The file is judged before anything is added, so that one which holds no results stays as it is.
        Resume(placement.Redo);
        foreach (string shard in shards ?? [])
            Take(shard);
        if (placement.Task is null)
            folder.Collect(Take);
        ResumeAfterTaking(placement.Redo);

        int[] missing = Missing();
        if (Wanted.Length == 0 && placement.Shard is { } empty)
            watcher.Notes([$"This shard is empty: there are {Text.Count(empty.Count, "shard")} for {Text.Count(campaign.Count, "instance")}."]);
        if (missing.Length < Wanted.Length)
            watcher.Notes([$"{Text.Part(Wanted.Length - missing.Length, Wanted.Length, "instance")} already done."]);
        if (missing.Length == 0 || watcher.Cancellation.IsCancellationRequested)
            return;
        if (placement.SlurmTasks is null)
        {
            SolveHere(missing);
            return;
        }

        InstanceKey[] keys = Array.ConvertAll(missing, campaign.KeyOf);
        IsLeftRunning = !slurm.SubmitAndAwait(request.Script, request.Settings, keys);
        if (IsLeftRunning)
            return;
        folder.Collect(Take);
        ResumeAfterTaking(redo: false);
    }

    /// <summary>Says which rows are errors, what is missing and how to go on.</summary>
    public Ending Conclude()
    {
        // An array task has done its job when each instance has a row. The run that merges them reports the errors.
        bool isTask = request.Placement.Task is not null;
        Finished[] errors = isTask ? [] : [.. Rows().Where(row => row.Score.Status is null)];
        if (errors.Length > 0)
            watcher.Refuse(new InputException(Array.ConvertAll(errors, FirstFault)));
        int missing = IsLeftRunning ? 0 : Missing().Length;
        if (missing > 0)
            SayMissing(missing);

        if (Array.Exists(errors, row => row.IsFault))
            return Ending.Fault;
        if (errors.Length > 0)
            return Ending.BadInput;
        return missing > 0 ? Ending.Incomplete : Ending.Complete;
    }

    public void Dispose() => Results.Dispose();

    private void SayMissing(int missing)
    {
        string count = Text.Part(missing, Wanted.Length, "instance");
        if (watcher.Cancellation.IsCancellationRequested)
        {
            watcher.Unfinished($"Stopped with {count} still to solve. Run the same command to go on.");
            return;
        }

        watcher.Fail($"the Slurm job ended with {count} still to solve. The logs in {folder.Path} may say why. "
            + "Run the same command to submit those.");
    }

    private InputFault FirstFault(Finished error)
    {
        string[] faults = (JsonElement.Parse(Results.Text(error.Extent)).TryGetProperty("message", out JsonElement message)
            ? message.ToString() : "").Split('\n');
        return new InputFault(null, faults.Length == 1 ? faults[0] : $"{faults[0]} Its row lists {Text.Count(faults.Length - 1, "more fault")}.");
    }

    private void Take(string shard)
    {
        // Holding it keeps a shard that is still being written from being taken.
        using (new ResultsFile(shard))
        {
            Results.Absorb(shard);
            File.Delete(shard);
        }

        hasTaken = true;
    }

    private void ResumeAfterTaking(bool redo)
    {
        if (hasTaken)
            Resume(redo);
        hasTaken = false;
    }

    private void Resume(bool redo)
    {
        var resumption = new Resumption(Results, campaign, request.Settings, redo);
        Done = resumption.Done;
        watcher.Notes(resumption.Notes().Where(said.Add));
    }

    private void SolveHere(int[] missing)
    {
        using IMeter progress = watcher.Progress();
        int before = Wanted.Length - missing.Length;
        progress.Report(before, Wanted.Length);
        Action<int>? report = progress.IsWatched ? count => progress.Report(before + count, Wanted.Length) : null;
        var workforce = new Workforce(campaign, Results, request.Settings, Done);
        workforce.Run(missing, request.Options, report, watcher.Cancellation);
    }
}
