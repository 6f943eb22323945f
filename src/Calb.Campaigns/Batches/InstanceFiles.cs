using System.IO.Enumeration;
using Calb.Campaigns.Slurm;
using Calb.Documents;

namespace Calb.Campaigns.Batches;

/// <summary>The instance files among the files and folders of a command, each once: in the order of the arguments, and by name within a folder.</summary>
internal sealed class InstanceFiles
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".fods", ".xlsb", ".json", ".alb", ".in2"];
    private static readonly string[] NoInstances = [".*", "~$*", "known*.csv", "published.csv", "readme*", "license*", "licence*", "copying*"];
    private static readonly StringComparer Paths = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    // Real paths. A file that is found in a folder is in neither set: the folder stands for it.
    private readonly HashSet<string> walked = new(Paths), named = new(Paths);
    private readonly HashSet<string> own;
    private readonly List<string> skipped = [], repeated = [], closed = [];
    private readonly string home;

    /// <param name="arguments">Files and folders. A file that is named counts whatever it is called, and even if it does not exist.</param>
    /// <param name="home">The real path of the folder from which keys are counted.</param>
    /// <param name="own">The command's other files, which are never instances.</param>
    public InstanceFiles(IEnumerable<string> arguments, string home, IEnumerable<string> own)
    {
        (this.home, this.own) = (home, own.Select(RealPath.Of).ToHashSet(Paths));
        foreach (string argument in arguments)
        {
            string real = RealPath.Of(Path.TrimEndingDirectorySeparator(argument));
            if (this.own.Contains(real))
                skipped.Add(argument);
            else if (Directory.Exists(real))
                Walk(argument, real);
            else
                AddNamed(argument, real);
        }
    }

    public static string Endings => Text.List(Extensions, "or");

    public List<InstanceFile> Files { get; } = [];

    public IEnumerable<string> Notes()
    {
        if (skipped.Count > 0)
            yield return $"Skipped, as no instances: {Text.List(skipped.Order(StringComparer.Ordinal), most: 6)}.";
        if (repeated.Count > 0)
            yield return $"Reached more than once, and solved once: {Text.List(repeated, most: 6)}.";
    }

    /// <summary>The folders that could not be listed.</summary>
    public IEnumerable<string> Failures() =>
        closed.Select(folder => $"{folder}: this folder cannot be read, so its instances are left out. Check its permissions.");

    private string KeyOf(string real) => Path.GetRelativePath(home, real).Replace(Path.DirectorySeparatorChar, '/');

    private void AddNamed(string path, string real)
    {
        bool isListed = walked.Contains(Path.GetDirectoryName(real) ?? "") && IsInstance(Path.GetFileName(real)) && File.Exists(real);
        if (!isListed && named.Add(real))
            Files.Add(new InstanceFile(path, KeyOf(real)));
        else
            repeated.Add(path);
    }

    private void Walk(string folder, string real)
    {
        if (!walked.Add(real))
        {
            repeated.Add(folder);
            return;
        }

        string separated = Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar;
        var start = new InstanceFile.Start(separated, KeyOf(real) is not "." and var key ? key + "/" : "");
        foreach ((string name, bool isFolder, bool isLink) in Entries(folder))
        {
            string target = isLink ? RealPath.Of(Path.Join(real, name)) : Path.Join(real, name);
            if (own.Contains(target))
                continue;
            if (isFolder ? name.StartsWith('.') || name.EndsWith(JobFolder.Extension, StringComparison.Ordinal) || name == "__MACOSX" : !IsInstance(name))
                skipped.Add(separated + name);
            else if (isFolder)
                Walk(separated + name, target);
            else if (isLink || named.Contains(target))
                AddNamed(separated + name, target);
            else
                Files.Add(new InstanceFile(start, name));
        }
    }

    private static bool IsInstance(string name)
    {
        foreach (string pattern in NoInstances)
        {
            if (FileSystemName.MatchesSimpleExpression(pattern, name))
                return false;
        }

        return Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);
    }

    private static EnumerationOptions Skipping(FileAttributes attributes) => new() { AttributesToSkip = attributes, IgnoreInaccessible = false };

    /// <summary>Links come last, so that a file is called by its own name.</summary>
    private List<Entry> Entries(string folder)
    {
        try
        {
            List<Entry> entries =
                [.. new FileSystemEnumerable<Entry>(folder, (ref entry) => new Entry(entry.FileName.ToString(), entry.IsDirectory), Skipping(0))];

            // Asking each entry whether it is a link costs a call to the file system, which is slow on a cluster's. Skipping links costs none.
            if (new FileSystemEnumerable<string>(folder, (ref _) => "", Skipping(FileAttributes.ReparsePoint)).Count() < entries.Count)
                entries = entries.ConvertAll(entry => entry with { IsLink = new FileInfo(Path.Join(folder, entry.Name)).LinkTarget is not null });
            entries.Sort((a, b) => a.IsLink == b.IsLink ? string.CompareOrdinal(a.Name, b.Name) : a.IsLink.CompareTo(b.IsLink));
            return entries;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            closed.Add(folder);
            walked.Remove(RealPath.Of(folder));
            return [];
        }
    }

    private sealed record Entry(string Name, bool IsFolder, bool IsLink = false);
}
