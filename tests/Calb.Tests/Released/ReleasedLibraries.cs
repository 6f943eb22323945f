using System.Diagnostics;
using System.Formats.Tar;
using System.Reflection;
using System.Runtime.Loader;
using Calb.Tests.Campaigns;

namespace Calb.Tests.Released;

/// <summary>The libraries built from the released commit, and <see cref="LibraryProgram"/> built on them.</summary>
internal sealed class ReleasedLibraries : IDisposable
{
    private const string ProgramName = "LibraryProgram";
    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <Nullable>disable</Nullable>
            <GenerateDocumentationFile>false</GenerateDocumentationFile>
          </PropertyGroup>
          <ItemGroup>
            <ProjectReference Include="../src/Calb.Documents/Calb.Documents.csproj" />
          </ItemGroup>
        </Project>
        """;

    private static readonly string[] Names = ["Calb.Core", "Calb.Documents"];
    private static readonly string[] Sources =
    [
        "src/Calb.Core", "src/Calb.Documents", "src/Directory.Build.props", "Directory.Build.props",
        "Directory.Packages.props", "global.json",
    ];

    private readonly Scratch scratch = new();

    public string ProgramFile => scratch.PathOf($"built/{ProgramName}.dll");

    /// <summary>The test skips where the history does not reach back to the release.</summary>
    public void Build()
    {
        string git = Places.Program("git");
        Assert.SkipUnless(Run(git, Places.Root, "cat-file", "-e", Release.Commit).Code == 0,
            $"The released commit {Release.Commit} is not in this copy's git history.");
        string archive = scratch.PathOf("released.tar");
        Require(Run(git, Places.Root, ["archive", "--output", archive, Release.Commit, .. Sources]));
        TarFile.ExtractToDirectory(archive, scratch.Folder, overwriteFiles: false);

        string folder = Directory.CreateDirectory(scratch.PathOf("program")).FullName;
        File.WriteAllText(Path.Combine(folder, $"{ProgramName}.csproj"), Project);
        File.Copy(Path.Combine(Release.Tests, $"{ProgramName}.cs"), Path.Combine(folder, $"{ProgramName}.cs"));

        // A build server would outlive the test, and hold its pipes open.
        Require(Run(Places.Program("dotnet"), folder, "build", "--output", scratch.PathOf("built"),
            "--disable-build-servers", "-p:RunAnalyzers=false", "-p:NuGetAudit=false"));
    }

    /// <summary>The program, bound to the libraries that it was compiled against, and those libraries.</summary>
    public (Assembly Program, Assembly[] Libraries) LoadWithReleased()
    {
        var context = new AssemblyLoadContext("released");
        Assembly[] libraries = Array.ConvertAll(Names, name => Load(context, name));
        return (Load(context, ProgramName), libraries);
    }

    /// <summary>The same file. What its context lacks comes from this process, which has today's libraries.</summary>
    public Assembly LoadWithToday() => Load(new AssemblyLoadContext("today"), ProgramName);

    public void Dispose() => scratch.Dispose();

    private static void Require(Tool run) => Assert.True(run.Code == 0, run.Out + run.Error);

    private static Tool Run(string program, string folder, params string[] args)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, args)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        return Workspace.Finish(process);
    }

    /// <summary>From a stream, since Windows cannot delete a file that is loaded.</summary>
    private Assembly Load(AssemblyLoadContext context, string name)
    {
        using FileStream file = File.OpenRead(scratch.PathOf($"built/{name}.dll"));
        return context.LoadFromStream(file);
    }
}
