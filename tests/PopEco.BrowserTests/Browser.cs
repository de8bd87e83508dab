using PopEco.BrowserTests;
using PopEco.Workbench;

[assembly: AssemblyFixture(typeof(Browser))]

namespace PopEco.BrowserTests;

/// <summary>
/// One workbench and one Chromium for all the tests. POPECO_CHROMIUM names a browser that is not on the path.
/// </summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe"];

    private WorkbenchServer? server;
    private IPlaywright? playwright;
    private IBrowser? chromium;

    public async ValueTask InitializeAsync()
    {
        if (FindChromium() is not { } path)
        {
            return;
        }

        SetDefaultExpectTimeout(60_000);
        server = await WorkbenchServer.TryStartAsync(0);
        playwright = await Playwright.CreateAsync();
        chromium = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = path, Args = ["--disable-gpu", "--disable-quic"] });
    }

    public async ValueTask DisposeAsync()
    {
        await (chromium?.DisposeAsync() ?? default);
        await (server?.DisposeAsync() ?? default);
        playwright?.Dispose();
    }

    /// <summary>A new tab at a view such as "life/table".</summary>
    internal async Task<Tab> OpenAsync(string view = "", int width = 1366, int height = 768)
    {
        Needs.Installed(chromium is not null, "Chromium on the path or in POPECO_CHROMIUM");
        Assert.NotNull(chromium);
        Assert.NotNull(server);
        var context = await chromium.NewContextAsync(new()
        {
            ViewportSize = new() { Width = width, Height = height },
            Locale = "en-GB",
            Permissions = ["clipboard-read", "clipboard-write"],
        });
        var tab = new Tab(await context.NewPageAsync(), server.Address);
        await tab.Page.GotoAsync($"{server.Address}#/{view}");
        return tab;
    }

    private static string? FindChromium()
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var onPath = Names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)));
        return onPath.Prepend(Environment.GetEnvironmentVariable("POPECO_CHROMIUM")).FirstOrDefault(File.Exists);
    }
}
