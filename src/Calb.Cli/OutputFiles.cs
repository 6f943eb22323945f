using Calb.Documents;

namespace Calb.Cli;

/// <summary>The files that a command will write. Each is written whole or not at all, and never over an input.</summary>
internal sealed class OutputFiles
{
    private readonly string[] paths;

    /// <exception cref="InputException">A path has another extension, is an input or a folder, or lies in a folder that does not exist.</exception>
    public OutputFiles(string[] paths, string[] extensions, IEnumerable<string> inputs)
    {
        this.paths = paths;
        List<InputFault> faults = [];
        foreach (string path in paths)
        {
            string? broken =
                !extensions.Contains(ExtensionOf(path))
                    ? $"the extension picks the format, and this command writes {Text.List(extensions, "or")}. Use one of those."
                : inputs.Any(input => input.Length > 0 && RealPath.Same(input, path))
                ? "this is an input file, which is never overwritten. Choose another name."
                : Directory.Exists(path) ? "this is a folder. Name a file."
                : !Directory.Exists(Path.GetDirectoryName(RealPath.Of(path))) ? "its folder does not exist. Create the folder or choose another."
                : null;
            if (broken is not null)
                faults.Add(new InputFault($"--out {path}", broken));
        }

        if (faults.Count > 0)
            throw new InputException(faults);
    }

    public bool IsEmpty => paths.Length == 0;

    /// <summary>Writes every file. One that fails does not keep the others from being written.</summary>
    /// <param name="write">Writes the format of the given extension, which is in lower case with its dot.</param>
    public void Write(Action<string, Stream> write)
    {
        List<InputFault> faults = [];
        foreach (string path in paths)
        {
            try
            {
                AtomicFile.Write(path, stream => write(ExtensionOf(path), stream));
            }
            catch (InputException failure)
            {
                faults.AddRange(failure.Faults);
            }
        }

        if (faults.Count > 0)
            throw new InputException(faults);
    }

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();
}
