using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace NanoBackpack.Simulator.FrontPanel;

/// <summary>Serves the files of Page/, which are built into the tool.</summary>
internal static class PageFiles
{
    private const string Folder = "page/";
    private const string Index = "index.html";

    public static void Map(IEndpointRouteBuilder routes)
    {
        Assembly tool = typeof(PageFiles).Assembly;
        foreach (string resource in tool.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal)))
        {
            string name = resource[Folder.Length..];
            string type = ContentType(name);
            routes.MapGet(name == Index ? "/" : name, async (HttpContext context) =>
            {
                await using Stream content = tool.GetManifestResourceStream(resource)!;
                context.Response.ContentType = type;
                await content.CopyToAsync(context.Response.Body);
            });
        }
    }

    private static string ContentType(string name) => Path.GetExtension(name) switch
    {
        ".html" => "text/html; charset=utf-8",
        ".css" => "text/css; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        ".svg" => "image/svg+xml",
        _ => "application/octet-stream",
    };
}
