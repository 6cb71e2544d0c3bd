using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Glass;
using NanoBackpack.Simulator.Live;
using NanoBackpack.Simulator.Protocols;
using NanoBackpack.Simulator.Tracing;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.FrontPanel;

/// <summary>The routes that look at a board.</summary>
internal sealed class ViewRoutes(LiveBoard live, Controls controls, string name)
{
    private readonly WaitRoute _wait = new(live);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/state", context => Answer(context, live.Read(BoardState.Of)));
        routes.MapGet("/wait", Wait);
        routes.MapGet("/board", Describe);
        routes.MapGet("/trace", Trace);
        routes.MapGet("/screen.png", Screen);
    }

    private static Task Answer(HttpContext context, JsonNode json)
    {
        context.Response.ContentType = "application/json; charset=utf-8";
        return context.Response.WriteAsync(Json.Write(json) + "\n");
    }

    private async Task Wait(HttpContext context) => await Answer(context, await _wait.Serve(context.Request));

    private Task Describe(HttpContext context)
    {
        (JsonObject description, Board wiring) = live.Read(board => (controls.Describe(), board.RunningWiring));
        ProtocolProfile profile = ProtocolProfile.Of(wiring.Host.Protocol);
        description["name"] = name;
        description["protocol"] = wiring.Host.Protocol;
        description["port"] = live.PortAddress;
        description["is_utf8"] = wiring.Host.IsUtf8;
        description["is_readable_unlit"] = live.Read(board => board.Panel.IsReadableUnlit);
        description["takes_plain_text"] = profile.TakesPlainText;
        description["examples"] = Json.Array(profile.Examples(wiring).Select(example =>
            new JsonObject { ["name"] = example.Name, ["bytes"] = Convert.ToHexStringLower(example.Bytes) }));
        return Answer(context, description);
    }

    private Task Trace(HttpContext context)
    {
        long after = Query.Number(context.Request, "after", 0, long.MaxValue, absent: 0);
        bool isFiltered = Query.Flag(context.Request, "problems");
        IReadOnlyList<TraceEntry> entries = isFiltered ? live.ReadProblems(after) : live.ReadTrace(after);
        return Answer(context, Json.Array(entries.Select(entry => entry.ToJson())));
    }

    private async Task Screen(HttpContext context)
    {
        bool isLit = Query.Flag(context.Request, "lit");
        Picture picture = live.Read(board => board.Panel.Render(isLit));

        // The page asks ten times a second, and encoding costs far more than hashing.
        string tag = $"\"{Convert.ToHexStringLower(SHA256.HashData(picture.Rgb))}\"";
        context.Response.Headers.ETag = tag;
        if (context.Request.Headers.IfNoneMatch == tag)
        {
            context.Response.StatusCode = StatusCodes.Status304NotModified;
            return;
        }

        context.Response.ContentType = "image/png";
        await context.Response.Body.WriteAsync(picture.ToPng());
    }
}
