using NanoBackpack.Boards;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Mi0283qt;

/// <summary>The MI0283QT-Adapter. What it sets is saved only by a command that is never sent.</summary>
internal sealed class Mi0283qtScript : ProbeScript
{
    private const int White = 0xFFFF;
    private const int Black = 0x0000;
    private const int Red = 0xF800;
    private const int Green = 0x07E0;
    private const int Blue = 0x001F;
    private const int Centred = 0x8000;

    // A larger rectangle than the screen is drawn along its edges.
    private const int WholeScreen = 0x7FFF;
    private const int ImageSide = 16;
    private const byte Rgb565 = 16;

    // No command has one of the sixteen codes from here on, should pixels ever be taken for commands.
    private const int UnusedCodes = 0xE0;

    public override Query[] Queries =>
    [
        new("version", [0x01]),
        new("sync", [0xFA]),
        new("features", [0x04]),
        new("width", [0x21]),
        new("height", [0x22]),
    ];

    // High byte first, orientation 0, not inverted, and the light on.
    public override byte[] Prelude => [0x05, 0x05, 0, 0x20, 0, 0x23, 0, 0x10, 100];

    // A sloped line takes far longer than as many bytes of filler, since each of its pixels needs a window.
    public override byte[] Work => [0x2E, .. Words(0, 0, 15, 15, White)];

    public override byte? Filler => 0x00;

    public override (byte[] Bytes, string[] Seen) Picture(Board board)
    {
        const int Margin = 10, BarsTop = 60, LargeTitleWidth = 192;
        TftModule panel = (TftModule)board.Display;
        (int barWidth, int barHeight) = ((panel.Width - (2 * Margin)) / 3, panel.Height - BarsTop - Margin);
        string shape = panel.Width > panel.Height ? "wider than high" : panel.Width < panel.Height ? "higher than wide" : "square";
        return (
            [
                0x28, .. Words(Black),
                0x37, .. Words(Margin, BarsTop, barWidth, barHeight, Red),
                0x37, .. Words(Margin + barWidth, BarsTop, barWidth, barHeight, Green),
                0x37, .. Words(Margin + (2 * barWidth), BarsTop, barWidth, barHeight, Blue),
                0x34, .. Words(0, 0, WholeScreen, WholeScreen, White),
                0x4F, .. Words(White, Black, Centred, 22), (byte)(panel.Width > LargeTitleWidth ? 2 : 1), .. "nanoBackpack\0"u8,
            ],
            [
                $"A black screen, {shape}, with a thin white line along all four edges.",
                "At the top, \"nanoBackpack\" in white. Below it a red, a green and a blue bar, from the left.",
            ]);
    }

    public override byte[] Frame(Board board, int number) =>
    [
        0x27, .. Words(0, 0, ImageSide, ImageSide), Rgb565,
        .. Enumerable.Range(number, ImageSide * ImageSide * 2).Select(index => (byte)(UnusedCodes + (index % 16))),
    ];

    private static IEnumerable<byte> Words(params int[] values) => values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value });
}
