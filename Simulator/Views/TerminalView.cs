using System.Collections.Concurrent;
using NanoBackpack.Simulator.Live;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace NanoBackpack.Simulator.Views;

/// <summary>Shows a live board's character screen and warnings: in place on a terminal, and as a log elsewhere.</summary>
internal sealed class TerminalView
{
    private const int RefreshMilliseconds = 100;

    private static readonly Style Lit = new(Color.Black, Color.GreenYellow);
    private static readonly Style Unlit = new(Color.Black, Color.DarkSeaGreen4);

    private readonly LiveBoard _live;
    private readonly ConcurrentQueue<string> _warnings = [];
    private int _violationsShown;

    public TerminalView(LiveBoard live)
    {
        _live = live;
        live.Warned += _warnings.Enqueue;
    }

    /// <summary>Follows the board until told to stop, or until the board does.</summary>
    public void Show(CancellationToken stop)
    {
        if (Console.IsOutputRedirected || AnsiConsole.Profile is not { Capabilities.Ansi: true, Width: > 0, Height: > 0 })
        {
            Follow(Log, Messages.Warning, stop);
            return;
        }

        AnsiConsole.Live(new Paragraph()).Start(display => Follow(
            (rows, isLit) => display.UpdateTarget(Draw(rows, isLit)),
            Console.IsErrorRedirected ? Messages.Warning : WarnAboveScreen,
            stop));
    }

    private static void Log(string[] rows, bool isLit) =>
        Console.WriteLine(TextView.Frame(rows) + (isLit ? "" : " backlight off"));

    private static void WarnAboveScreen(string warning) =>
        AnsiConsole.MarkupLineInterpolated($"[yellow]warning:[/] {warning}");

    private static Spectre.Console.Panel Draw(string[] rows, bool isLit) =>
        new Spectre.Console.Panel(new Rows(rows.Select(IRenderable (row) => new Paragraph(row, isLit ? Lit : Unlit))))
            .RoundedBorder()
            .Padding(0, 0);

    private void Follow(Action<string[], bool> show, Action<string> warn, CancellationToken stop)
    {
        (string[] Rows, bool IsLit) shown = ([], false);
        do
        {
            (string[] Rows, bool IsLit) screen = _live.Read(board =>
                (BoardState.TextOf(board) ?? [], board.Backlight > 0));
            if (screen.Rows.Length > 0 && (screen.IsLit != shown.IsLit || !screen.Rows.SequenceEqual(shown.Rows)))
            {
                shown = screen;
                show(screen.Rows, screen.IsLit);
            }

            foreach (string violation in _live.Read(board => board.Violations.Skip(_violationsShown).ToArray()))
            {
                _violationsShown++;
                warn($"violation: {violation}");
            }

            while (_warnings.TryDequeue(out string? warning))
            {
                warn(warning);
            }
        }
        while (!_live.Running.IsCompleted && !stop.WaitHandle.WaitOne(RefreshMilliseconds));
    }
}
