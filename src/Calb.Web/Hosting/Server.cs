using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Calb.Web;

/// <summary>The workbench and the API, on the loopback address alone. No setting in a file or the environment can change where it listens.</summary>
internal sealed class Server : IAsyncDisposable
{
    private readonly WebApplication app;

    private Server(ServerOptions options)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, options.Port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = ServerOptions.LargestBody;
        });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, CallersLifetime>().Configure<HostOptions>(host =>
            host.ShutdownTimeout = TimeSpan.FromSeconds(3));
        app = builder.Build();
        Gate = new SolveGate(options.Solves, options.Patience, app.Lifetime.ApplicationStopping);
        app.Use(new Guard(options.Log).Handle);
        PageFiles.Map(app);
        new ApiRoutes(Gate).Map(app);
        new WorkbenchRoutes(Gate, new Workspace(options.WorkspacePath)).Map(app);
    }

    public Uri Address => new(app.Urls.Single());

    public SolveGate Gate { get; }

    /// <exception cref="InputException">The port cannot be had, or the workspace file cannot be used.</exception>
    public static async Task<Server> Start(ServerOptions options)
    {
        var server = new Server(options);
        try
        {
            await server.app.StartAsync();
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await server.app.DisposeAsync();
            string port = Text.Number(options.Port);
            throw new InputException($"--port {port}", error.InnerException is AddressInUseException
                ? $"port {port} is in use. If calb already runs there, open http://127.0.0.1:{port}/. "
                    + "Otherwise choose another port, or --port 0 for any free one."
                : $"this port cannot be used: {error.GetBaseException().Message.TrimEnd('.')}. Choose one above 1023, or --port 0 for any free one.");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        Gate.Dispose();
    }

    /// <summary>Leaves Ctrl-C to the program that started the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
