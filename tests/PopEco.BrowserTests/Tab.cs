using Deque.AxeCore.Playwright;

namespace PopEco.BrowserTests;

/// <summary>
/// The workbench in a tab. Closing it fails on any script error, policy violation or request to elsewhere.
/// </summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly List<string> faults = [];

    public Tab(IPage page, Uri server)
    {
        Page = page;
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) =>
            faults.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
        page.Request += (_, request) => faults.AddRange(request.Url.Contains(server.Authority)
            || request.Url.StartsWith("data:", StringComparison.Ordinal) ? [] : [request.Url]);
    }

    public IPage Page { get; }

    public ILocator Answer => Page.Locator("[aria-busy=false] .answer").First;

    public ILocator Field(string option) => Page.Locator($"#option-{option}");

    public ILocator ProblemBeside(string option) => Page.Locator($"#option-{option}-problem");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name }).First;

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name }).First;

    public ILocator Slider(string option) => Page.GetByLabel($"Slider for {option}", new() { Exact = true });

    /// <summary>Drags a file in from outside the browser, so that the page gets the browser's own events.</summary>
    public async Task DropAsync(string path, ILocator target)
    {
        await target.ScrollIntoViewIfNeededAsync();
        var box = await target.BoundingBoxAsync();
        Assert.NotNull(box);
        var session = await Page.Context.NewCDPSessionAsync(Page);
        foreach (var type in (string[])["dragEnter", "dragOver", "drop"])
        {
            await session.SendAsync("Input.dispatchDragEvent", new()
            {
                ["type"] = type,
                ["x"] = box.X + (box.Width / 2),
                ["y"] = box.Y + (box.Height / 2),
                ["data"] = new { items = Array.Empty<string>(), files = new[] { path }, dragOperationsMask = 1 },
            });
        }
    }

    public Task UploadAsync(string path) => Page.Locator("#table-file").SetInputFilesAsync(path);

    /// <summary>Pastes through the real clipboard, as from a spreadsheet.</summary>
    public async Task PasteAsync(string cells)
    {
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", cells);
        var box = Page.Locator("#table-cells");
        await box.PressAsync("ControlOrMeta+a");
        await box.PressAsync("ControlOrMeta+v");
    }

    public async Task<byte[]> DownloadAsync(string button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    public async Task<string> CopyAsync(string button, string confirmation)
    {
        await Button(button).ClickAsync();
        await Expect(Page.Locator("#toast")).ToContainTextAsync(confirmation);
        return await Page.EvaluateAsync<string>("navigator.clipboard.readText()");
    }

    public async Task AssertAccessibleAsync()
    {
        var violations = (await Page.RunAxe()).Violations;
        Assert.Empty(violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}"));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(faults);
    }
}
