namespace Calb.Tests.Support;

/// <summary>Where the tests find the project, the shared data and outside programs.</summary>
internal static class Places
{
    public static string Root { get; } = FindRoot();

    /// <summary>The tool as a program: the one that CALB_TOOL names, such as an installed package, or else the one just built.</summary>
    public static string Executable { get; } =
        Environment.GetEnvironmentVariable("CALB_TOOL") ?? Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "calb.exe" : "calb");

    public static string Example(string name) => Path.Combine(Root, "examples", name);

    /// <summary>A path under ../shared. The test skips when that is absent.</summary>
    public static string Shared(string path)
    {
        string full = Path.GetFullPath(Path.Combine(Root, "..", "shared", path));
        Assert.SkipUnless(Path.Exists(full), $"../shared/{path} is absent: the benchmark data is not part of the project.");
        return full;
    }

    /// <summary>A program on the PATH. The test skips when it is absent.</summary>
    public static string Program(string name)
    {
        string found = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"{name} is not installed.");
        return found;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "calb.slnx")))
            folder = folder.Parent;
        return folder.FullName;
    }
}
