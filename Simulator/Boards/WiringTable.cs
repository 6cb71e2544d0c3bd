using NanoBackpack.Boards;
using NanoBackpack.Panels.Character;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Boards;

/// <summary>One wire. The direction is the ESP32's, and the caution is empty for most pins.</summary>
public sealed record WiringRow(int Gpio, string ConnectsTo, string Direction, string Key, string Caution);

/// <summary>Describes a board file's wiring to the person who has to build it.</summary>
public static class WiringTable
{
    private static readonly string[] Colours = ["red", "green", "blue"];

    /// <summary>Every pin in use, in the order of the file.</summary>
    /// <exception cref="BoardFileException">The file is refused.</exception>
    public static IReadOnlyList<WiringRow> Of(byte[] file)
    {
        BoardReader reader = new(file);
        return
        [
            .. reader.Claims.Index()
                .Where(pin => pin.Item is not null)
                .OrderBy(pin => pin.Item.Line == 0 ? int.MaxValue : pin.Item.Line)
                .ThenBy(pin => pin.Item.Index)
                .Select(pin => new WiringRow(
                    pin.Index,
                    ConnectsTo(pin.Item, reader.Board),
                    Direction(pin.Item.Use),
                    $"[{pin.Item.Section}] {pin.Item.Key}",
                    Caution(reader.Board.Chip, pin.Index, pin.Item))),
        ];
    }

    /// <summary>What the pins alone do not say: grounds, voltages, and the panel's other wires.</summary>
    public static IEnumerable<string> Notes(Board board, Panel panel) =>
    [
        $"Join the grounds of the ESP32{(board.Host.IsUsb ? " and the panel" : ", the panel and the host")}.",
        $"No pin may see more than 3.3 V{(board.Host.IsUsb ? "" : ": a 5 V host's TX needs a divider")}.",
        .. FlowNotes(board.Host),
        .. panel.WiringNotes,
    ];

    private static IEnumerable<string> FlowNotes(HostWiring host)
    {
        if (host.HasXonXoff)
        {
            yield return "Have the host obey XON and XOFF. Its port then drops bytes 17 and 19 from replies too: if it reads numbers, use cts.";
        }

        if (host.Cts != Board.NoPin)
        {
            yield return "Pull cts up to 3.3 V with 10 kOhm, so that the host waits while the ESP32 starts.";
        }

        if (host.Ready != Board.NoPin)
        {
            yield return "Pull ready down to ground with 1 kOhm. A 5 V host's reset line needs a MOSFET between.";
        }
    }

    private static string ConnectsTo(PinClaim claim, Board board) => (claim.Section, claim.Key) switch
    {
        ("board", _) => "BOOT button, to ground",
        ("host", "rx") => "host's TX",
        ("host", "tx") => "host's RX",
        ("host", "cts") => "host's CTS, low is send",
        ("host", "ready") => "host's input or reset, high is ready",
        ("host", "i2c_sda") => "host's SDA",
        ("host", "i2c_scl") => "host's SCL",
        ("host", "strap_cs") => "CS strap, to ground or open",
        ("host", "strap_mosi") => "MOSI strap, to ground or open",
        ("display", "backlight") when board.Display.BacklightRgb.Length > 0 =>
            $"{Colours[claim.Index]} backlight switch, {Level(board.Display.IsBacklightActiveLow)} is on",
        ("display", "backlight") => $"backlight switch, {Level(board.Display.IsBacklightActiveLow)} is on",
        ("display", "contrast_pin") => "panel V0, through an RC filter",
        ("display", "enable") => board.Display is ParallelModule { SecondEnable: Board.NoPin } ? "panel E" : "panel E1",
        ("display", "enable2") => "panel E2",
        ("display", "data") => $"panel D{claim.Index + 4}",
        ("display", "dc") => "panel D/C",
        ("display", _) => $"panel {BusSignal(claim.Key)}",
        ("keys", "buttons") => $"button {claim.Index + 1}, to ground",
        ("keys", "rows") => $"keypad row {claim.Index + 1}",
        ("keys", "columns") => $"keypad column {claim.Index + 1}",
        ("outputs", "pins") => $"output {claim.Index + 1}, {Level(board.Outputs.IsActiveLow)} is on",
        ("outputs", "mpth_gpio") => $"MPTH GPIO {claim.Index + 1}",
        ("outputs", "buzzer") => $"passive buzzer or amplifier, {Level(!board.Outputs.IsBuzzerActiveLow)} is silent",
        ("touch", "pen") => "touch controller PENIRQ",
        ("touch", _) => $"touch controller {BusSignal(claim.Key)}",
        (_, "encoder_a") => "encoder A",
        (_, "encoder_b") => "encoder B",
        (_, "encoder_switch") => "encoder's push switch, to ground",
        (_, "nav_switch") => "navigation switch centre, to ground",
        (_, ['n', 'a', 'v', '_', .. string way]) => $"navigation switch {way}, to ground",
        (_, "light_sensor") => "light sensor's voltage divider",
        (_, ['a', 'd', 'c', char channel]) => $"analogue input {channel}",
        (_, "irq") => "host's interrupt input, or a load",
        _ => claim.Key,
    };

    private static string BusSignal(string key) => key == "clock" ? "SCK" : key.ToUpperInvariant();

    private static string Level(bool isActiveLow) => isActiveLow ? "low" : "high";

    private static string Direction(PinUse use) => use switch
    {
        PinUse.Output => "out",
        PinUse.InputAndOutput => "in/out",
        PinUse.AnalogueInput => "analogue in",
        _ => "in",
    };

    private static string Caution(Chip chip, int pin, PinClaim claim) => (chip, pin) switch
    {
        (_, 0) when claim.Section == "board" => "",
        (Chip.Esp32, 0 or 5 or (>= 14 and <= 17)) or (Chip.Esp32S3, 0 or (>= 18 and <= 20)) when claim.Key == "ready" =>
            "may go high before the firmware listens",
        (_, 0) => "strapping pin: must be high at reset",
        (Chip.Esp32, 2) => "strapping pin: high at reset blocks flashing",
        (Chip.Esp32, 12) => "strapping pin: must not be high at reset",
        (Chip.Esp32, 5 or 15) => "strapping pin: pulled up at reset",
        (Chip.Esp32, 16 or 17) => "not free on a WROVER module",
        (Chip.Esp32S3, 3) => "strapping pin",
        (Chip.Esp32S3, 45 or 46) => "strapping pin: must not be high at reset",
        (Chip.Esp32S3, 19 or 20) => "native USB, which the debugger may take",
        (Chip.Esp32S3, >= 33 and <= 37) => "not free on a module with octal memory",
        (Chip.Esp32S3, 38 or 48) => "may drive the board's RGB LED",
        _ when claim.Use == PinUse.PulledUpInput && ChipPins.IsInputOnly(chip, pin) => "needs a 10 kOhm pull-up to 3.3 V",
        _ => "",
    };
}
