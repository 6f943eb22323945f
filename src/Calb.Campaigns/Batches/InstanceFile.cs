namespace Calb.Campaigns.Batches;

/// <summary>A file of a batch. There can be a million, so the files of a folder share the start of their paths.</summary>
internal readonly struct InstanceFile(InstanceFile.Start start, string name)
{
    /// <summary>A file that is named or linked to, whose path and key may end differently.</summary>
    public InstanceFile(string path, string key)
        : this(new Start(path, key), "")
    {
    }

    /// <summary>As the user would write it.</summary>
    public string Path => start.Path + name;

    /// <summary>Its real path from the results file's folder.</summary>
    public string Key => start.Key + name;

    internal sealed record Start(string Path, string Key);
}
