using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using Calb.Cli.Options;
using Calb.Web;

namespace Calb.Cli.Commands;

/// <summary>No field or signature here names a type of Calb.Web, so that ASP.NET loads only when the command runs.</summary>
internal sealed class ServeCommand : CalbCommand
{
    private readonly ValueOption<int> port = Values.Whole("--port", "N", "The port on 127.0.0.1; 0 takes any free one. Default: 8642.", least: 0, most: 65535);
    private readonly Option<string> workspace =
        Values.Word("--workspace", "FILE", "Keep the scenarios in this file. Default: one in your user's data folder.");
    private readonly Option<bool> noBrowser = Values.Flag("--no-browser", "Do not open the page in a browser.");

    public ServeCommand()
        : base("serve", "Open the workbench in a browser, and answer the JSON API.", "calb serve --port 8700")
    {
        Options.Add(port);
        Options.Add(workspace);
        Options.Add(noBrowser);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetValue(workspace)
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "calb", "workspace.json");
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException("--workspace", "the name is empty. Name a file.");
        TextWriter log = TextWriter.Synchronized(terminal.Error);
        var options = new ServerOptions
        {
            Port = port.In(parsed) ?? ServerOptions.DefaultPort,
            WorkspacePath = path,
            Log = line => log.WriteLine(Display.Glyphs.Safe($"error: {line}")),
        };
        Server server = Server.Start(options).GetAwaiter().GetResult();
        terminal.Line($"The workbench is at {server.Address}");
        terminal.Say($"Your work is kept in {path}. Press Ctrl-C to stop.");
        if (terminal.ShowsProgress && !parsed.GetValue(noBrowser))
            Open(server.Address);
        WarmUp.Run();
        terminal.Cancellation.WaitHandle.WaitOne();
        server.DisposeAsync().AsTask().GetAwaiter().GetResult();
        return ExitCode.Done;
    }

    private static void Open(Uri address)
    {
        // Without a desktop, a text browser would take over the terminal.
        if (OperatingSystem.IsLinux()
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY") + Environment.GetEnvironmentVariable("WAYLAND_DISPLAY")))
            return;
        try
        {
            using Process? browser = Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true });
        }
        catch (Win32Exception)
        {
            // There is no browser to start, and the address is on the screen.
        }
    }
}
