using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Live;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.FrontPanel;

/// <summary><c>GET /wait</c>. Its time-out runs on the board's clock, so a busy computer does not fail a test.</summary>
internal sealed class WaitRoute(LiveBoard live)
{
    private const double UsualSeconds = 10;
    private const double MostSeconds = 600;
    private const int CheckMilliseconds = 5;

    /// <summary>Returns the state at the moment when the request's condition holds.</summary>
    public async Task<JsonObject> Serve(HttpRequest request)
    {
        string? text = request.Query["text"];
        double seconds = Query.Number(request, "timeout", 0, MostSeconds, absent: UsualSeconds);
        long giveUpAt = live.Read(board => board.Now) + (long)(seconds * VirtualClock.Second);
        while (true)
        {
            // The port is asked first, because a byte moves from there to the board and never back.
            bool isPortDrained = text != null || live.IsPortDrained;
            JsonObject? state = live.Read(board =>
            {
                string? obstacle = text != null ? WhyNotShown(board, text) : WhyNotDrawn(board, isPortDrained);
                if (obstacle != null && (board.Now >= giveUpAt || live.Running.IsCompleted))
                {
                    throw new BadHttpRequestException($"After {seconds} s, {obstacle}", StatusCodes.Status408RequestTimeout);
                }

                return obstacle == null ? BoardState.Of(board) : null;
            });
            if (state != null)
            {
                return state;
            }

            await Task.Delay(CheckMilliseconds, request.HttpContext.RequestAborted);
        }
    }

    private static string? WhyNotShown(VirtualBoard board, string text)
    {
        string[] rows = BoardState.TextOf(board)
            ?? throw new BadHttpRequestException("This panel's text cannot be read. Wait without text, and compare frame_sha256.");
        return string.Join('\n', rows).Contains(text, StringComparison.Ordinal)
            ? null
            : $"\"{text}\" is not on the glass, which shows:\n{TextView.Frame(rows)}";
    }

    private static string? WhyNotDrawn(VirtualBoard board, bool isPortDrained) =>
        board.IsStarting ? "the board is still starting."
        : !isPortDrained || board.Machine.Serial.Backlog > 0 ? "the host's bytes are still waiting for the wire."
        : !board.IsCaughtUp ? "the board has not finished with what it was sent."
        : null;
}
