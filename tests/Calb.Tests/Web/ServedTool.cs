using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Calb.Tests.Web;

/// <summary>
/// <c>calb serve</c> as a process of its own, outside the checkout. It is the tool that CALB_TOOL names, or else the one that was just built.
/// </summary>
internal sealed class ServedTool : IDisposable
{
    private Process process;

    public ServedTool() => Start(0);

    public Scratch Scratch { get; } = new();

    public Uri Address { get; private set; }

    public string WorkspacePath => Scratch.PathOf("workspace.json");

    public void Start(int port)
    {
        process = Process.Start(new ProcessStartInfo(Places.Executable, ["serve", "--port", Text.Number(port), "--workspace", WorkspacePath])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Scratch.Folder,
        });
        string line = process.StandardOutput.ReadLine()
            ?? throw new InvalidOperationException($"calb serve did not start: {process.StandardError.ReadToEnd()}");
        Address = new Uri(Regex.Match(line, @"http://127\.0\.0\.1:\d+/").Value);
    }

    /// <summary>Ends it without warning.</summary>
    public void Kill()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
        Scratch.Dispose();
    }
}
