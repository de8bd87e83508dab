using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace PopEco.Workbench;

/// <summary>The workbench's web server, which listens on loopback only.</summary>
internal sealed class WorkbenchServer : IAsyncDisposable
{
    private static readonly TimeSpan TimeToFinish = TimeSpan.FromMilliseconds(300);

    private readonly WebApplication application;

    private WorkbenchServer(WebApplication application) => this.application = application;

    public Uri Address => new(application.Urls.Single());

    /// <summary>Starts listening; null if the port cannot be had. Port 0 takes any free one.</summary>
    public static async Task<WorkbenchServer?> TryStartAsync(int port)
    {
        // The empty builder reads no settings, so nothing in the environment can open another address.
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Uploads.LargestFile;
        });
        var application = builder.Build();
        application.Use(Guard.CheckAsync);
        application.Run(new Routes().AnswerAsync);
        try
        {
            await application.StartAsync();
            return new WorkbenchServer(application);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await application.DisposeAsync();
            return null;
        }
    }

    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(TimeToFinish);
        await application.StopAsync(patience.Token);
        await application.DisposeAsync();
    }
}
