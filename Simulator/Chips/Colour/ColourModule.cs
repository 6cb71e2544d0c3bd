using NanoBackpack.Boards;
using NanoBackpack.Panels.Colour;

namespace NanoBackpack.Simulator.Chips;

/// <summary>
/// How a colour module is built. For a known one this is independent of the keys that tell the firmware about it, so a
/// wrong key shows as it would on the desk.
/// </summary>
/// <param name="Name">As the key <c>simulate</c> spells it, or null for a module that only its board file describes.</param>
/// <param name="Chip">Its controller.</param>
/// <param name="NeedsInversion">The glass shows a negative unless the controller inverts.</param>
/// <param name="Film">Its touch screen.</param>
/// <param name="IsBacklightActiveLow">Its light is on while the pin is low.</param>
/// <param name="IsLightSensorInverted">The sensor's voltage falls as the light rises. Null if the module has none.</param>
public sealed record ColourModule(
    string? Name, ColourChip Chip, bool NeedsInversion, TouchFilm Film, bool IsBacklightActiveLow, bool? IsLightSensorInverted)
{
    public ColourGlass Glass { get; init; } = ColourGlass.Of(Chip);

    /// <summary>The red and blue filters of its glass are the other way round from the usual.</summary>
    public bool SwapsRedAndBlue { get; init; }

    /// <summary>Whether the controller has an output of its own. The small modules have one data pin for both ways.</summary>
    public bool HasDataOutput => Glass == ColourGlass.Of(Chip);

    // The readings that the Cheap Yellow Display's community examples map to the screen. Units differ by a few per cent.
    private static readonly TouchFilm UsualFilm = new(Left: 3700, Right: 200, Top: 3800, Bottom: 240, SwapsAxes: true);

    private static readonly ColourModule Cyd = new(
        "cyd", ColourChip.Ili9341, NeedsInversion: false, UsualFilm, IsBacklightActiveLow: false, IsLightSensorInverted: true);

    /// <summary>The three kinds of ESP32-2432S028R, the red 2.8 and 4 inch modules, and the small IPS ones.</summary>
    public static IReadOnlyList<ColourModule> Known { get; } =
    [
        Cyd,
        Cyd with { Name = "cyd-inverted", NeedsInversion = true },
        Cyd with { Name = "cyd-st7789", Chip = ColourChip.St7789 },
        Cyd with { Name = "msp2807", IsLightSensorInverted = null },
        new("msp4021", ColourChip.St7796, NeedsInversion: false, UsualFilm, IsBacklightActiveLow: false, IsLightSensorInverted: null),
        Ips(240, 240),
        Ips(240, 135),
        Ips(320, 170),
    ];

    /// <summary>The module that a board file names, if it has the file's controller; otherwise one that suits the file.</summary>
    public static ColourModule Of(Board board)
    {
        (TftModule display, TouchWiring touch) = ((TftModule)board.Display, board.Touch);
        ColourChip chip = display.Panel switch
        {
            "ili9341" => ColourChip.Ili9341,
            "st7789" => ColourChip.St7789,
            "st7796" => ColourChip.St7796,
            _ => throw new NotSupportedException($"There is no model of the controller {display.Panel}."),
        };
        if (Known.FirstOrDefault(known => known.Name == display.SimulatedModule && known.Chip == chip) is { } module)
        {
            return module;
        }

        TouchFilm film = new(touch.Left, touch.Right, touch.Top, touch.Bottom, touch.SwapsAxes);
        return new ColourModule(null, chip, display.IsInverted, film, display.IsBacklightActiveLow, null)
        {
            Glass = ColourGlass.Of(chip, display.LongSide, display.ShortSide),
            SwapsRedAndBlue = display.IsBlueFirst == chip.HasLcmControl,
        };
    }

    private static ColourModule Ips(int width, int height) => new(
        $"ips-{width}x{height}", ColourChip.St7789, NeedsInversion: true, UsualFilm, IsBacklightActiveLow: false, IsLightSensorInverted: null)
    {
        Glass = ColourGlass.Of(ColourChip.St7789, width, height),
    };
}
