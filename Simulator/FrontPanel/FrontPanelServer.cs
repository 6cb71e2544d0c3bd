using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using NanoBackpack.Simulator.Live;

namespace NanoBackpack.Simulator.FrontPanel;

/// <summary>Serves a live board's front panel, and the routes behind it, on loopback.</summary>
public sealed class FrontPanelServer : IDisposable
{
    public const int MaxBodyBytes = 256 * 1024;

    private readonly Guid _runId = Guid.NewGuid();
    private readonly LiveBoard _live;
    private readonly WebApplication _app;

    /// <param name="live">The board.</param>
    /// <param name="name">What the page calls the board.</param>
    /// <param name="port">The port to listen on, or 0 for a free one.</param>
    public FrontPanelServer(LiveBoard live, string name, int port = 0)
    {
        _live = live;

        // The empty builder reads no settings from the environment or the current folder, which could add addresses.
        WebApplicationBuilder builder =
            WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = MaxBodyBytes;
        });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, OwnedLifetime>();
        _app = builder.Build();
        _app.Use(RequestGuard.Serve);
        _app.Use(Identify);
        PageFiles.Map(_app);
        Controls controls = live.Read(board => new Controls(board));
        new ViewRoutes(live, controls, name).Map(_app);
        new InputRoutes(live, controls).Map(_app);
        try
        {
            _app.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            Dispose();
            throw new ToolException(
                $"cannot listen on HTTP port {port} ({error.GetBaseException().Message}); choose another with --http");
        }

        Address = new Uri(_app.Urls.Single());
    }

    public Uri Address { get; }

    public void Dispose()
    {
        // Requests under way are cut off rather than waited for.
        _app.StopAsync(new CancellationToken(canceled: true)).GetAwaiter().GetResult();
        ((IDisposable)_app).Dispose();
    }

    // A page is built for one board in one protocol, and reloads when it finds that another is answering.
    private Task Identify(HttpContext context, RequestDelegate next)
    {
        context.Response.Headers["Board-Id"] = $"{_runId}/{_live.Read(board => board.RunningWiring.Host.Protocol)}";
        return next(context);
    }

    /// <summary>Replaces the default lifetime, which would take Ctrl+C for itself.</summary>
    private sealed class OwnedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
