using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.Json;
using Calb.Web;

namespace Calb.Tests.Web;

/// <summary>Every request here goes to a server that the test started on 127.0.0.1. Only the headers name anything else.</summary>
public sealed class SafetyTests
{
    [Theory]
    [InlineData("Host", "localhost:{port}", 200)]
    [InlineData("Host", "other.example:{port}", 403)]
    [InlineData("Host", "127.0.0.1.other.example", 403)]
    [InlineData("Origin", "http://127.0.0.1:{port}", 200)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "http://other.example", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Sec-Fetch-Site", "cross-site", 403)]
    public async Task A_foreign_host_or_origin_is_refused(string header, string value, int expected)
    {
        await using Hosted host = await Hosted.Start();
        host.Client.DefaultRequestHeaders.TryAddWithoutValidation(header,
            value.Replace("{port}", Text.Number(host.Server.Address.Port), StringComparison.Ordinal));
        Assert.Equal(expected, (await host.Post("/api/solve", new { table = Samples.Small })).Status);
        Assert.Equal(expected, (await host.Post("/workbench/workspace", new { })).Status);
    }

    [Fact]
    public async Task It_listens_on_loopback_alone_and_forbids_foreign_content()
    {
        await using Hosted host = await Hosted.Start();
        IPEndPoint listener = Assert.Single(IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners(),
            point => point.Port == host.Server.Address.Port);
        Assert.Equal(IPAddress.Loopback, listener.Address);
        using HttpResponseMessage page = await host.Client.GetAsync("/");
        Assert.StartsWith("default-src 'none'; script-src 'self';", page.Headers.GetValues("Content-Security-Policy").Single(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_path_in_a_request_is_never_opened()
    {
        await using Hosted host = await Hosted.Start();
        string path = host.Scratch.Write("private.csv", Samples.Small);
        Assert.Equal(400, (await host.Post("/api/solve", new { table = path })).Status);
        Assert.Equal(400, (await host.Post("/api/solve", new { table = Samples.Small, arcs = path })).Status);
        Assert.Equal(JsonValueKind.Null, (await host.Post("/workbench/read", new { name = path, data = "" })).Json.GetProperty("scenario").ValueKind);
        using HttpResponseMessage file = await host.Client.GetAsync($"/workbench/{Uri.EscapeDataString(path)}");
        Assert.Equal(HttpStatusCode.NotFound, file.StatusCode);
    }

    [Fact]
    public async Task A_body_over_the_cap_is_refused()
    {
        await using Hosted host = await Hosted.Start();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) });
        client.DefaultRequestHeaders.ExpectContinue = true;
        using HttpResponseMessage response =
            await client.PostAsync(new Uri(host.Server.Address, "/api/solve"), new ByteArrayContent(new byte[ServerOptions.LargestBody + 1]));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("16 MB", await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_full_server_says_busy_and_a_solve_ends_when_its_client_goes()
    {
        await using Hosted host = await Hosted.Start(solves: 1);
        using var leave = new CancellationTokenSource();
        Task endless = host.Post("/api/solve", new { table = Samples.Endless(), timeLimit = 3600 }, leave.Token);
        await host.UntilRunning(1);
        using HttpResponseMessage busy = await host.Client.PostAsJsonAsync("/api/solve", new { table = Samples.Small });
        Assert.Equal((HttpStatusCode.ServiceUnavailable, TimeSpan.FromSeconds(1)), (busy.StatusCode, busy.Headers.RetryAfter.Delta));
        Assert.Equal("busy", JsonElement.Parse(await busy.Content.ReadAsStringAsync()).GetProperty("status").GetString());

        await leave.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => endless);
        await host.UntilRunning(0);
        Assert.Equal(200, (await host.Post("/api/solve", new { table = Samples.Small })).Status);
    }

    [Fact]
    public void A_busy_port_gets_a_clear_message()
    {
        using var scratch = new Scratch();
        using var holder = new TcpListener(IPAddress.Loopback, 0);
        holder.Start();
        string port = Text.Number(((IPEndPoint)holder.LocalEndpoint).Port);
        Tool run = Tool.Run("serve", "--port", port, "--workspace", scratch.PathOf("workspace.json"));
        Assert.Equal(2, run.Code);
        Assert.Contains($"port {port} is in use", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Other_commands_load_nothing_of_the_server_or_the_reports()
    {
        // After its first file, the tool waits for the second on standard input.
        using Process tool = Process.Start(new ProcessStartInfo(Places.Executable, ["solve", Places.Example("lamp.csv"), "-", "--json", "--quiet"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        Assert.Contains("optimal", await tool.StandardOutput.ReadLineAsync(), StringComparison.Ordinal);
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux lists the files that a process has mapped.");
        string mapped = await File.ReadAllTextAsync($"/proc/{tool.Id}/maps");
        tool.StandardInput.Close();
        await tool.WaitForExitAsync();
        Assert.Contains("Calb.Core.dll", mapped, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"AspNetCore|Calb\.Web|Msagl|ClosedXML|OxyPlot", mapped);
    }

    [Theory]
    [InlineData("""{"format": "calb.workspace/2", "scenarios": []}""")]
    [InlineData("""{"format": "calb.workspace/1", "scenarios": [5]}""")]
    [InlineData("task,operator")]
    public void A_workspace_that_is_not_understood_is_left_alone(string content)
    {
        using var scratch = new Scratch();
        string path = scratch.Write("workspace.json", content);
        Tool run = Tool.Run("serve", "--port", "0", "--workspace", path);
        Assert.Equal((2, content), (run.Code, File.ReadAllText(path)));
        Assert.Contains("left as it is", run.Error, StringComparison.Ordinal);
    }
}
