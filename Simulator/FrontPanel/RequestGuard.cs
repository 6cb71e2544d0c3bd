using Microsoft.AspNetCore.Http;

namespace NanoBackpack.Simulator.FrontPanel;

/// <summary>Keeps other web sites away from the board, and gives every refusal a reason in plain text.</summary>
internal static class RequestGuard
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static async Task Serve(HttpContext context, RequestDelegate next)
    {
        HttpRequest request = context.Request;
        HttpResponse response = context.Response;
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-cache";
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        try
        {
            Admit(request);
            await next(context);
            if (response.StatusCode == StatusCodes.Status405MethodNotAllowed)
            {
                throw new BadHttpRequestException($"This route takes {response.Headers.Allow}.", response.StatusCode);
            }

            if (response.StatusCode == StatusCodes.Status404NotFound)
            {
                throw new BadHttpRequestException("There is no such route.", response.StatusCode);
            }
        }
        catch (BadHttpRequestException refusal)
        {
            response.StatusCode = refusal.StatusCode;
            response.ContentType = "text/plain; charset=utf-8";
            await response.WriteAsync(refusal.Message + "\n");
        }
    }

    private static void Admit(HttpRequest request)
    {
        // A site can point a name of its own at loopback, and would then count as the same origin.
        if (request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost"))
        {
            throw new BadHttpRequestException("The host must be 127.0.0.1 or localhost.", StatusCodes.Status403Forbidden);
        }

        if (request.Headers.Origin.Count > 0
            && !string.Equals(request.Headers.Origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadHttpRequestException("Requests from another origin are refused.", StatusCodes.Status403Forbidden);
        }
    }
}
