using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace PopEco.Workbench;

/// <summary>Answers the page's requests. None of them names a path on the disk.</summary>
internal sealed class Routes
{
    private const int LargestMessage = 1_000_000;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    private readonly Uploads uploads = new();
    private readonly Runs runs;

    public Routes() => runs = new Runs(uploads);

    public async Task AnswerAsync(HttpContext context)
    {
        try
        {
            await ((context.Request.Method, context.Request.Path.Value ?? "/") switch
            {
                ("GET", "/api/catalog") => SendAsync(context, CatalogView.Of()),
                ("POST", "/api/files") => UploadAsync(context),
                ("POST", "/api/preview") => PreviewAsync(context),
                ("POST", "/api/unused") => UnusedAsync(context),
                ("POST", "/api/run") => RunAsync(context),
                ("POST", "/api/output") => OutputAsync(context),
                ("GET", ['/', .. var name]) when PageFiles.Find(name) is var (content, type) =>
                    SendFileAsync(context, content, type),
                _ => SendAsync(
                    context, new Problem("There is nothing at this address."), StatusCodes.Status404NotFound),
            });
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested && !context.Response.HasStarted)
        {
            var (status, problem) = Explain(error);
            await SendAsync(context, problem, status);
        }
    }

    private static (int Status, Problem Problem) Explain(Exception error) => error switch
    {
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => (
            StatusCodes.Status413PayloadTooLarge,
            new Problem($"The page takes files of up to {Uploads.LargestFile / 1_000_000} MB. Use the command line.")),
        BadHttpRequestException or JsonException =>
            (StatusCodes.Status400BadRequest, new Problem("The request was not understood.")),
        _ => (StatusCodes.Status422UnprocessableEntity, Problem.Of(error, null)),
    };

    private static async Task<T> ReadAsync<T>(HttpContext context)
    {
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = LargestMessage;
        return await JsonSerializer.DeserializeAsync<T>(context.Request.Body, Json, context.RequestAborted)
            ?? throw new JsonException();
    }

    private static Task SendAsync<T>(HttpContext context, T message, int status = StatusCodes.Status200OK)
    {
        // Made whole first, so that a failure can still be answered as one.
        var content = new MemoryStream(JsonSerializer.SerializeToUtf8Bytes(message, Json));
        context.Response.StatusCode = status;
        return SendFileAsync(context, content, "application/json");
    }

    private static async Task SendFileAsync(HttpContext context, Stream content, string type)
    {
        await using (content)
        {
            content.Position = 0;
            (context.Response.ContentType, context.Response.ContentLength) = (type, content.Length);
            await content.CopyToAsync(context.Response.Body, context.RequestAborted);
        }
    }

    private static async Task UnusedAsync(HttpContext context) =>
        await SendAsync(context, UnusedOptions.Of(await ReadAsync<Job>(context)));

    private async Task UploadAsync(HttpContext context)
    {
        using var content = new MemoryStream();
        await context.Request.Body.CopyToAsync(content, context.RequestAborted);
        await SendAsync(context, uploads.Add(content.ToArray()));
    }

    private async Task PreviewAsync(HttpContext context) =>
        await SendAsync(context, Preview.Of(await ReadAsync<PreviewRequest>(context), uploads, context.RequestAborted));

    private async Task RunAsync(HttpContext context)
    {
        var job = await ReadAsync<Job>(context);
        context.Response.ContentType = "application/x-ndjson";
        await foreach (var news in runs.RunAsync(job, context.RequestAborted))
        {
            await context.Response.WriteAsync(JsonSerializer.Serialize(news, Json) + "\n", context.RequestAborted);
        }
    }

    private async Task OutputAsync(HttpContext context)
    {
        var content = await runs.WriteAsync(await ReadAsync<OutputRequest>(context), context.RequestAborted);
        await SendFileAsync(context, content, "application/octet-stream");
    }
}
