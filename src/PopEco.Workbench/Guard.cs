using Microsoft.AspNetCore.Http;

namespace PopEco.Workbench;

/// <summary>Keeps other web sites from using the server, and the page from reaching anything else.</summary>
internal static class Guard
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store"; // Keeps the user's data out of the browser's cache on disk.
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (IsOwn(context))
        {
            return next(context);
        }

        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        return context.Response.WriteAsync(
            "popeco answers only its own page. Open the address that popeco serve printed.");
    }

    /// <summary>
    /// A foreign Host is a name rebound to this machine; a foreign Origin is another site's script or form.
    /// </summary>
    private static bool IsOwn(HttpContext context)
    {
        var request = context.Request;
        var isOwnHost = request.Host.Host is "127.0.0.1" or "localhost"
            && (request.Host.Port ?? 80) == context.Connection.LocalPort;
        return isOwnHost && (request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}");
    }
}
