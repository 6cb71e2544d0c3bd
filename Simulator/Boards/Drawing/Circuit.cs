using NanoBackpack.Boards;
using NanoBackpack.Protocols.Mi0283qt;
using NanoBackpack.Simulator.Hardware;

namespace NanoBackpack.Simulator.Boards.Drawing;

/// <summary>A board file's wiring, sorted into the parts that the owner connects.</summary>
internal sealed class Circuit
{
    private readonly Board _board;
    private readonly PinPool _pins;

    /// <exception cref="BoardFileException">The file is refused.</exception>
    public Circuit(byte[] file)
    {
        IReadOnlyList<WiringRow> rows = WiringTable.Of(file);
        _board = BoardFile.Parse(file);
        _pins = new PinPool(rows);
        IsCheapYellowDisplay = CheapYellowDisplay.Matches(_board, rows);
        BuiltIn = IsCheapYellowDisplay ? CheapYellowDisplay.TakeBuiltIn(_pins) : [];

        // Every development board has a BOOT button on GPIO0.
        _pins.Remove(row => row is { Key: "[board] boot_button", Gpio: 0 });
        Part[] display = IsCheapYellowDisplay
            ? [CheapYellowDisplay.Speaker(_pins)]
            : new PanelParts(_board.Display, new VirtualBoard(file).Panel, _pins).Take();
        Part[] parts = [.. Hosts(), .. display, .. Inputs(), .. Outputs(), new("Other pins", _pins.TakeRest())];
        Parts = [.. parts.Where(part => part.Wires.Count > 0).OrderBy(part => part.IsOptional)];
    }

    public bool IsCheapYellowDisplay { get; }

    public string BoardName => IsCheapYellowDisplay ? "Cheap Yellow Display" : _board.Chip == Chip.Esp32 ? "ESP32" : "ESP32-S3";

    public IReadOnlyList<Part> Parts { get; }

    /// <summary>A line for each part that the board's maker has wired.</summary>
    public IReadOnlyList<string> BuiltIn { get; }

    private static Wire[] Grounded(string name, params Wire[] wires) => wires.Length == 0 ? [] : [.. wires, new(Wire.Ground, name)];

    private static string Level(bool isLow) => isLow ? "low" : "high";

    private IEnumerable<Part> Hosts()
    {
        Wire[] uart = [.. _pins.Take("[host] rx", "TX", Fitting.Divider), .. _pins.Take("[host] tx", "RX")];
        Wire[] cts = _pins.Take("[host] cts", "CTS", Fitting.PullUp, "10 kΩ");
        Wire[] ready = _pins.Take("[host] ready", "Input or reset", Fitting.PullDown, "1 kΩ");
        Wire[] wires = Grounded("GND", [.. uart, .. cts, .. ready]);
        string[] readyNotes = ready.Length > 0 ? ["A 5 V host's reset line needs a MOSFET between."] : [];
        yield return _board.Host.IsUsb
            ? new Part(
                "Host",
                [new(_board.Chip == Chip.Esp32 ? "USB" : "UART USB", "USB", Fitting.UsbCable), .. wires],
                ["The cable carries both power and data.", .. readyNotes])
            : new Part(
                "Host",
                wires,
                [
                    "The 1 kΩ and 2 kΩ divider is for a 5 V host. Wire a 3.3 V host's TX directly. An RS-232 port needs a MAX3232.",
                    .. readyNotes,
                    "Power the board from USB or from its 5 V pin, never from both.",
                ]);
        yield return new Part(
            "I2C host",
            Grounded("GND", [.. _pins.Take("[host] i2c_sda", "SDA"), .. _pins.Take("[host] i2c_scl", "SCL")]),
            "Both lines need a pull-up to 3.3 V. A 5 V host needs a two-way level shifter in both.");
        yield return new Part(
            "Straps",
            Grounded("Other side of each", [.. _pins.Take("[host] strap_cs", "CS jumper"), .. _pins.Take("[host] strap_mosi", "MOSI jumper")]));
    }

    private IEnumerable<Part> Inputs()
    {
        yield return new Part(
            "Touch screen",
            [
                .. _pins.Take("[touch] clock", "T_CLK"), .. _pins.Take("[touch] cs", "T_CS"), .. _pins.Take("[touch] mosi", "T_DIN"),
                .. _pins.Take("[touch] miso", "T_DO"), .. _pins.Take("[touch] pen", "T_IRQ"),
            ],
            "It takes its power from the display.");
        yield return new Part("Keypad", [.. _pins.Take("[keys] columns", "Column #"), .. _pins.Take("[keys] rows", "Row #")]);
        yield return new Part(
            "Buttons",
            Grounded("Other side of each", [.. _pins.Take("[keys] buttons", "Button #"), .. _pins.Take("[board] boot_button", "BOOT")]));
        yield return new Part("Encoder", Grounded("Common", Controls(("encoder_a", "A"), ("encoder_b", "B"), ("encoder_switch", "Switch"))));
        yield return new Part(
            "Navigation switch",
            Grounded(
                "Common",
                Controls(("nav_up", "Up"), ("nav_down", "Down"), ("nav_left", "Left"), ("nav_right", "Right"), ("nav_switch", "Centre"))));
        yield return LightSensor();
        yield return new Part(
            "Analogue inputs",
            Grounded("GND", Controls(("adc4", "Input 4"), ("adc5", "Input 5"), ("adc7", "Input 7"))),
            "Each takes 0 to 3.3 V.");
    }

    private Wire[] Controls(params (string Key, string Name)[] pins) =>
        [.. pins.SelectMany(pin => _pins.Take($"[controls] {pin.Key}", pin.Name))];

    private Part LightSensor()
    {
        bool isInverted = ControlWiring.Of(_board) is { IsLightSensorInverted: true };
        Wire[] sensed = _pins.Take("[controls] light_sensor", "One leg", isInverted ? Fitting.PullUp : Fitting.PullDown, "10 kΩ");
        return new Part("Photoresistor", sensed.Length == 0 ? [] : [.. sensed, new(isInverted ? Wire.Ground : Wire.ThreeVolts, "Other leg")]);
    }

    private IEnumerable<Part> Outputs()
    {
        const string Loads = "Switch a relay, fan or lamp with a transistor, never from the pin itself.";
        yield return new Part(
            "Outputs",
            Grounded("GND", _pins.Take("[outputs] pins", "Output #")),
            $"An output is {Level(_board.Outputs.IsActiveLow)} when on. {Loads}");
        yield return new Part("MPTH GPIO", Grounded("GND", _pins.Take("[outputs] mpth_gpio", "GPIO #")), Loads) { IsOptional = true };
        yield return new Part(
            "Buzzer",
            Grounded("GND", _pins.Take("[outputs] buzzer", "Signal")),
            $"Use a passive buzzer or an amplifier. The pin is {Level(!_board.Outputs.IsBuzzerActiveLow)} when silent.");
        yield return new Part("Interrupt", _pins.Take("[controls] irq", "Host's input")) { IsOptional = true };
    }
}
