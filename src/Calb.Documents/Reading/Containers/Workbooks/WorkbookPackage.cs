using System.IO.Compression;
using System.Xml;

namespace Calb.Documents;

/// <summary>The parts of a zipped workbook. Their names may have any letter case, and either kind of slash.</summary>
internal sealed class WorkbookPackage : IDisposable
{
    private const int MostParts = 5_000;

    private readonly ZipArchive archive;
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="InputException">It unpacks past the limit.</exception>
    public WorkbookPackage(byte[] bytes, string name)
    {
        archive = new ZipArchive(new MemoryStream(bytes));

        // The stream of an entry ends at its declared length, so a false one gains nothing.
        double unpacked = 0;
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            unpacked += (ulong)entry.Length;
            parts.TryAdd(Resolve("", entry.FullName), entry);
            if (parts.Count > MostParts || unpacked > ReadLimits.UnpackedMegabytes << 20)
                throw WorkbookSize.UnpacksTooFar(name);
        }
    }

    /// <summary>The name of the part that a link leads to.</summary>
    /// <param name="source">The part that has the link, or the empty text for the package itself.</param>
    /// <param name="target">A path from the source's folder, or from the top if it starts with a slash.</param>
    public static string Resolve(string source, string target)
    {
        target = Uri.UnescapeDataString(target).Replace('\\', '/');
        string path = target.StartsWith('/') ? target : FolderOf(source) + target;
        List<string> steps = [];
        foreach (string step in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("." or ".."))
                steps.Add(step);
        }

        return string.Join('/', steps);
    }

    /// <summary>With its closing slash.</summary>
    public static string FolderOf(string part) => part[..(part.LastIndexOf('/') + 1)];

    public bool Has(string part) => parts.ContainsKey(part);

    public bool HasEnding(string ending) =>
        parts.Keys.Any(part => part.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>A reader that stands on the part's root element.</summary>
    /// <exception cref="InvalidDataException">There is no such part.</exception>
    public XmlReader Open(string part) =>
        XmlWalk.Open(parts.GetValueOrDefault(part)?.Open() ?? throw new InvalidDataException($"{part} is missing."));

    public void Dispose() => archive.Dispose();
}
