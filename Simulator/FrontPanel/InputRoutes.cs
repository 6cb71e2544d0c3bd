using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Live;

namespace NanoBackpack.Simulator.FrontPanel;

/// <summary>The routes that work a board. Each answers once the board has had time to notice.</summary>
internal sealed class InputRoutes(LiveBoard live, Controls controls)
{
    // An MI0283QT-Adapter takes 100 ms to call a switch pressed, and the quickest click should still count.
    private const long HoldTime = 150 * VirtualClock.Millisecond;
    private const long TurnCheckTime = 10 * VirtualClock.Millisecond;
    private const int MaxSteps = 100;

    private readonly BoardInputs _inputs = live.Read(board => board.Inputs);

    // Null while nothing touches the glass.
    private string? _penAt;

    public void Map(IEndpointRouteBuilder routes)
    {
        Post(routes, "/send", Send);
        Post(routes, "/switches/{name}/{action}", Switch);
        Post(routes, "/touch/{action}", Touch);
        Post(routes, "/encoder", Turn);
        Post(routes, "/analog/{name}", SetAnalog);
        Post(routes, "/panel/unplug", _ => Hold("panel unplugged", board => board.Panel.Unplug()));
        Post(routes, "/panel/plug", _ => Hold("panel plugged in", board => board.Panel.Plug()));
        Post(routes, "/power-cycle", PowerCycle);
    }

    private static void Post(IEndpointRouteBuilder routes, string pattern, Func<HttpRequest, Task> handle) =>
        routes.MapPost(pattern, async (HttpContext context) =>
        {
            await handle(context.Request);
            context.Response.StatusCode = StatusCodes.Status204NoContent;
        });

    private static bool[] Movements(HttpRequest request) => request.RouteValues["action"] switch
    {
        "down" => [true],
        "up" => [false],
        "press" => [true, false],
        _ => throw NotFound("The action must be down, up or press."),
    };

    private static T Named<T>(HttpRequest request, string kind, List<T> all, Func<T, string> nameOf)
    {
        string known = all.Count == 0 ? "none" : string.Join(", ", all.Select(nameOf));
        return all.Find(control => nameOf(control).Equals(request.RouteValues["name"]))
            ?? throw NotFound($"This board has no such {kind}. It has: {known}.");
    }

    private static BadHttpRequestException NotFound(string message) => new(message, StatusCodes.Status404NotFound);

    private async Task Send(HttpRequest request)
    {
        using MemoryStream body = new();
        await request.Body.CopyToAsync(body);
        if (live.Read(board => board.Machine.Serial.Backlog) > FrontPanelServer.MaxBodyBytes)
        {
            throw new BadHttpRequestException(
                "Too many earlier bytes are still waiting for the wire.", StatusCodes.Status429TooManyRequests);
        }

        live.Send(body.ToArray());
        CancellationToken gone = request.HttpContext.RequestAborted;
        await Task.Factory.StartNew(() => live.Drain(gone), gone, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    private async Task Switch(HttpRequest request)
    {
        SwitchControl control = Named(request, "switch", controls.Switches, control => control.Name);
        foreach (bool isDown in Movements(request))
        {
            await Hold($"{control.Name} {(isDown ? "down" : "up")}", _ => control.Set(isDown));
        }
    }

    private async Task Touch(HttpRequest request)
    {
        if (controls.TouchScreen is not { } screen)
        {
            throw NotFound("This board has no touch screen.");
        }

        foreach (bool isDown in Movements(request))
        {
            await (isDown ? PutPenDown(request, screen) : LiftPen());
        }
    }

    private Task PutPenDown(HttpRequest request, ColourPanel screen)
    {
        int x = Query.Number(request, "x", 0, screen.Width - 1);
        int y = Query.Number(request, "y", 0, screen.Height - 1);
        if (Interlocked.Exchange(ref _penAt, $"{x}, {y}") == null)
        {
            return Hold($"touch down at {x}, {y}", _ => _inputs.Touch(x, y));
        }

        // A drag is neither held up nor traced at every point.
        live.Operate(_ => _inputs.Touch(x, y));
        return Task.CompletedTask;
    }

    private Task LiftPen() =>
        Interlocked.Exchange(ref _penAt, null) is { } place ? Hold($"touch up at {place}", _ => _inputs.ReleaseTouch()) : Task.CompletedTask;

    private async Task Turn(HttpRequest request)
    {
        if (!_inputs.HasEncoder)
        {
            throw NotFound("This board has no encoder.");
        }

        int steps = Query.Number(request, "steps", -MaxSteps, MaxSteps);
        live.Operate(_ => _inputs.Turn(steps), $"encoder {steps:+0;-0}");
        while (live.Read(_ => _inputs.IsMoving) && !live.Running.IsCompleted)
        {
            await live.WaitAsync(TurnCheckTime);
        }
    }

    private Task SetAnalog(HttpRequest request)
    {
        AnalogControl input = Named(request, "analogue input", controls.Analog, input => input.Name);
        double level = Query.Number(request, "level", 0.0, 1.0);
        live.Operate(_ => input.Set(level), FormattableString.Invariant($"{input.Name} {level}"));
        return Task.CompletedTask;
    }

    private Task PowerCycle(HttpRequest request)
    {
        live.PowerCycle();
        return live.WaitAsync(HoldTime);
    }

    private Task Hold(string input, Action<VirtualBoard> act)
    {
        live.Operate(act, input);
        return live.WaitAsync(HoldTime);
    }
}
