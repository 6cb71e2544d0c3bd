using System.Security.Cryptography;
using NanoBackpack.Boards;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Chips;

/// <summary>
/// A colour module on SPI. Its pixels, pictures and touches are those of the glass as it lies at rotation 0, so a turned
/// picture shows turned. <see cref="Upright"/> is the view of an owner who has mounted it to suit.
/// </summary>
[ModelOf("ili9341")]
[ModelOf("st7789")]
[ModelOf("st7796")]
public sealed class ColourPanel : Panel
{
    public ColourPanel(Board board, Esp32Machine machine)
        : base(board.Display, machine)
    {
        TftModule display = (TftModule)board.Display;
        Module = ColourModule.Of(board);
        Controller = Fit(new ColourController(
            machine.Clock, machine.Violations, Module.Chip,
            machine.Pins[display.ChipSelect], machine.Pins[display.DataCommand], OptionalPin(machine, display.Reset),
            Flicker)
        {
            HasDataOutput = Module.HasDataOutput,
        });
        machine.Spi.Attach(display.Clock, display.Mosi, display.Miso, display.ChipSelect, Controller, Traffic);

        TouchWiring touch = board.Touch;
        if (touch.IsWired)
        {
            Touch = Fit(new Xpt2046(
                machine.Clock, machine.Violations, Module.Film, (Width, Height), machine.Pins[touch.ChipSelect],
                OptionalPin(machine, touch.PenInterrupt)));
            machine.Spi.Attach(touch.Clock, touch.Mosi, touch.Miso, touch.ChipSelect, Touch);
        }
    }

    public override string Description =>
        $"{Wiring.Panel.ToUpperInvariant()} on SPI, {Width}x{Height} pixels; {Wiring.Columns}x{Wiring.Rows} as a character display";

    public override IEnumerable<string> WiringNotes =>
    [
        ((TftModule)Wiring).Reset == Board.NoPin
            ? "A separate panel module takes 3.3 V, and its RESET goes to the board's EN."
            : "A separate panel module takes 3.3 V.",
    ];

    public ColourModule Module { get; }

    public int Width => Module.Glass.Rows;

    public int Height => Module.Glass.Columns;

    public ColourController Controller { get; }

    /// <summary>Null if the board has no touch controller.</summary>
    public Xpt2046? Touch { get; }

    protected override bool IsBacklightActiveLow => Module.IsBacklightActiveLow;

    /// <summary>The SHA-256 of the bytes of <see cref="Frame"/>, in hex.</summary>
    public string FrameSha256 => Convert.ToHexStringLower(SHA256.HashData(Frame().Rgb));

    /// <summary>The RGB565 colour seen at a pixel. A panel that is off, asleep or unplugged is black.</summary>
    public int Pixel(int x, int y) =>
        Controller.IsShowing ? Controller.ColourAt(Module, x, y) ^ (Module.NeedsInversion ? ushort.MaxValue : 0) : 0;

    /// <summary>Every pixel, with its channels widened by bit replication. The backlight is ignored.</summary>
    public Picture Frame() => Render(lit: false);

    /// <summary>The <see cref="Frame"/>, turned back by the board file's rotation.</summary>
    public Picture Upright() => Frame().TurnedAnticlockwise(Wiring.QuarterTurns);

    /// <summary>The rows of a character display. They are blank while the glass is dark, or before it has been laid out.</summary>
    /// <param name="firmware">Says where the cells lie and what the colours are.</param>
    /// <param name="isUtf8">Whether the characters are those of the Latin page.</param>
    public string[] ReadText(ColourTextPanel firmware, bool isUtf8) => Controller.IsShowing && firmware.Layout.Rows > 0
        ? new ColourTextReader(Upright(), firmware.Layout, firmware.Palette, isUtf8).Read()
        : [.. Enumerable.Repeat(new string(' ', Wiring.Columns), Wiring.Rows)];

    public override Picture Render(bool lit = false)
    {
        // The eye sees roughly the square root of the light.
        double brightness = lit ? Math.Sqrt(Backlight) : 1;
        Picture picture = new(Width, Height);
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                int colour = Widen(Pixel(x, y));
                picture[x, y] = brightness < 1 ? Picture.Mix(0, colour, brightness) : colour;
            }
        }

        return picture;
    }

    private static int Widen(int rgb565)
    {
        (int red, int green, int blue) = (rgb565 >> 11, (rgb565 >> 5) & 0x3F, rgb565 & 0x1F);
        return (((red << 3) | (red >> 2)) << 16) | (((green << 2) | (green >> 4)) << 8) | (blue << 3) | (blue >> 2);
    }
}
