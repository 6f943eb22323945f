namespace Calb.Campaigns;

/// <summary>Whoever started a campaign. It is told how the campaign goes, and can stop it.</summary>
internal interface IWatcher
{
    CancellationToken Cancellation { get; }

    /// <summary>What was found or done. A watcher that was told to be quiet may leave these out.</summary>
    void Notes(IEnumerable<string> notes);

    /// <summary>Work is left, and this says how to go on with it. It must be shown.</summary>
    void Unfinished(string advice);

    void Fail(string error);

    void Refuse(InputException refusal);

    /// <summary>Starts a stretch of work, which lasts until the meter is disposed of.</summary>
    IMeter Progress();
}

/// <summary>Shows how many instances are done. Any thread may report to it.</summary>
internal interface IMeter : IDisposable
{
    /// <summary>False when nobody sees the reports, so that they need not be made.</summary>
    bool IsWatched { get; }

    void Report(int done, int total);
}
