using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using PopEco.Workbench;

namespace PopEco.Tests.Workbench;

/// <summary>The server's guards, tried on a server of the test's own.</summary>
public sealed class ServerTests : IAsyncLifetime
{
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private WorkbenchServer? server;

    private int Port => client.BaseAddress?.Port ?? 0;

    public async ValueTask InitializeAsync()
    {
        server = await WorkbenchServer.TryStartAsync(0);
        client.BaseAddress = server?.Address;
    }

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        await (server?.DisposeAsync() ?? default);
    }

    [Fact]
    public void It_listens_on_loopback_only()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            .Where(listener => listener.Port == Port);

        Assert.Equal([IPAddress.Loopback], listeners.Select(listener => listener.Address));
    }

    [Fact]
    public async Task The_page_comes_with_a_strict_policy_and_is_not_cached()
    {
        var response = await client.GetAsync("/");

        var policy = Assert.Single(response.Headers.GetValues("Content-Security-Policy"));
        Assert.StartsWith("default-src 'none'", policy);
        Assert.DoesNotContain("unsafe", policy);
        Assert.True(response.Headers.CacheControl?.NoStore);
    }

    [Theory]
    [InlineData("Host", "elsewhere.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost:1", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost:PORT", HttpStatusCode.OK)]
    [InlineData("Origin", "http://elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:PORT", HttpStatusCode.OK)]
    public async Task A_foreign_host_or_origin_is_refused(string header, string value, HttpStatusCode status)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/api/catalog");
        request.Headers.Add(header, value.Replace("PORT", $"{Port}"));

        Assert.Equal(status, (await client.SendAsync(request)).StatusCode);
    }

    [Theory]
    [InlineData("")]
    [InlineData("example:")]
    public async Task A_path_in_a_request_is_never_opened(string prefix)
    {
        var path = Repository.Example("apple-red-mites.csv");

        var answer = await RunAsync(new FileReference(prefix + path, path));

        Assert.Contains("no longer holds", answer);
    }

    [Fact]
    public async Task An_upload_past_the_limit_is_refused_and_the_next_request_is_served()
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/api/files")
        {
            Content = new ByteArrayContent(new byte[Uploads.LargestFile + 1]),
        };
        request.Headers.ExpectContinue = true;

        var response = await client.SendAsync(request);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("100 MB", await response.Content.ReadAsStringAsync());
        Assert.Contains("aggregated", await RunAsync(Uploads.OfExample("apple-red-mites.csv")));
    }

    [Theory]
    [InlineData("{")]
    [InlineData("null")]
    [InlineData("{\"values\":null}")]
    public async Task A_malformed_request_gets_a_plain_answer(string body) =>
        Assert.Equal(
            HttpStatusCode.BadRequest, (await client.PostAsync("/api/run", new StringContent(body))).StatusCode);

    [Fact]
    public void A_busy_port_gets_a_clear_message() =>
        Popeco.Run($"serve --port {Port} --no-browser").Refused(1, $"Port {Port} is in use");

    private async Task<string> RunAsync(FileReference file)
    {
        var response = await client.PostAsJsonAsync("/api/run", new Job([], "pattern indices", file));
        return await response.Content.ReadAsStringAsync();
    }
}
