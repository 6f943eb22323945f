using System.Net.Http.Json;
using System.Text.Json;
using Calb.Web;

namespace Calb.Tests.Web;

/// <summary>A server in this process, on a free port, with a client for it.</summary>
internal sealed class Hosted(Server server, Scratch scratch) : IAsyncDisposable
{
    public Server Server => server;

    public Scratch Scratch => scratch;

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 }) { BaseAddress = server.Address };

    public static async Task<Hosted> Start(int solves = 2)
    {
        var scratch = new Scratch();
        var options = new ServerOptions
        {
            Port = 0,
            WorkspacePath = scratch.PathOf("workspace.json"),
            Solves = solves,
            Patience = TimeSpan.FromMilliseconds(100),
        };
        return new Hosted(await Server.Start(options), scratch);
    }

    public async Task<(int Status, JsonElement Json)> Post(string route, object body, CancellationToken cancellation = default)
    {
        using HttpResponseMessage response = await Client.PostAsync(route, body as HttpContent ?? JsonContent.Create(body), cancellation);
        return ((int)response.StatusCode, JsonElement.Parse(await response.Content.ReadAsStringAsync(cancellation)));
    }

    public async Task UntilRunning(int solves)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (server.Gate.Running != solves)
            await Task.Delay(10, patience.Token);
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await server.DisposeAsync();
        scratch.Dispose();
    }
}
