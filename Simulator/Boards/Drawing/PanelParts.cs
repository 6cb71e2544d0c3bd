using NanoBackpack.Boards;
using NanoBackpack.Panels.Character;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Boards.Drawing;

/// <summary>A separate panel and its light, with the pin names that modules print.</summary>
internal sealed class PanelParts(DisplayWiring display, Panel panel, PinPool pins)
{
    private const string LightKey = "[display] backlight";

    private static readonly string[] Colours = ["Red", "Green", "Blue"];

    private bool IsOnFiveVolts =>
        display is ParallelModule or ExpanderModule or Aip31068Module || display.Has(PanelAbilities.FiveVoltSupply);

    private string Supply => IsOnFiveVolts ? Wire.FiveVolts : Wire.ThreeVolts;

    public Part[] Take()
    {
        // A colour module has its light's transistor on board.
        Part[] light = display is TftModule ? [] : [Light()];
        (Wire[] wires, string[] notes) = display switch
        {
            TftModule => (Colour(), ["Leave out MISO if the module has no such pin."]),
            ParallelModule parallel => (Parallel(parallel), []),
            _ => (OnBus(), Array.Empty<string>()),
        };

        // The rest keep the names that the table gives them, as do the data lines of an HD44780.
        Wire[] rest = pins.TakeRest("[display]");
        return [new Part("Display", [.. wires, .. rest], [$"{panel.Description}.", .. panel.WiringNotes, .. notes]), .. light];
    }

    private static Wire[] OrElse(Wire[] wires, Wire fallback) => wires.Length > 0 ? wires : [fallback];

    private Wire[] Colour() =>
    [
        new(Supply, "VCC"),
        new(Wire.Ground, "GND"),
        .. pins.Take("[display] cs", "CS"),
        .. OrElse(pins.Take("[display] reset", "RESET"), new Wire("EN", "RESET")),
        .. pins.Take("[display] dc", "DC"),
        .. pins.Take("[display] mosi", "SDI (MOSI)"),
        .. pins.Take("[display] clock", "SCK"),
        .. OrElse(pins.Take(LightKey, "LED"), new Wire(Supply, "LED")),
        .. pins.Take("[display] miso", "SDO (MISO)"),
    ];

    private Wire[] Parallel(ParallelModule module) =>
    [
        new(Wire.Ground, "VSS"),
        new(Supply, "VDD"),
        .. OrElse(pins.Take("[display] contrast_pin", "V0", Fitting.Filter), new Wire("", "V0", Fitting.Trimmer)),
        .. pins.Take("[display] rs", "RS"),
        new(Wire.Ground, "R/W"),
        .. pins.Take("[display] enable", module.SecondEnable == Board.NoPin ? "E" : "E1"),
        .. pins.Take("[display] enable2", "E2"),
    ];

    private Wire[] OnBus()
    {
        bool isBare = display is St7032Module;
        (Fitting fitting, string value) =
            IsOnFiveVolts ? (Fitting.ShifterChannel, "") : isBare ? (Fitting.PullUp, "4.7 kΩ") : (Fitting.None, "");
        Wire[] bus = [.. pins.Take("[display] sda", "SDA", fitting, value), .. pins.Take("[display] scl", "SCL", fitting, value)];
        Wire[] rest = IsOnFiveVolts && bus.Length > 0
            ? [new(Wire.ThreeVolts, "", Fitting.ShifterSupply), .. bus, new(Wire.Ground, "GND", Fitting.ShifterGround)]
            : [new(Wire.Ground, "GND"), .. bus];
        Wire[] reset = isBare ? OrElse(pins.Take("[display] reset", "RST"), new Wire(Supply, "RST")) : pins.Take("[display] reset", "RES");
        return [new(Supply, isBare ? "VDD" : "VCC"), .. rest, .. reset];
    }

    /// <summary>A PNP transistor takes 3.3 V whatever the panel's supply, since a pin could not turn it off at 5 V.</summary>
    private Part Light()
    {
        const string Name = "Backlight";
        const string Limit = "R limits the current. Take its value from the panel's datasheet, or leave it out if the module has its own.";
        Wire anode = new(Supply, "A (+)");
        Wire cathode = new(Wire.Ground, "K (−)");
        bool isLow = display.IsBacklightActiveLow;
        Wire[] switched = pins.Take(LightKey, isLow ? anode.To : cathode.To, isLow ? Fitting.Pnp : Fitting.Npn);
        if (switched.Length == 0)
        {
            return new Part(Name, display is ParallelModule ? [anode with { Fitting = Fitting.Resistor, Value = "R" }, cathode] : [], Limit);
        }

        if (switched.Length == Colours.Length)
        {
            switched = [.. switched.Zip(Colours, (wire, colour) => wire with { To = $"{colour} {wire.To}" })];
        }

        string[] notes = display is ExpanderModule or Aip31068Module ? [Limit, "Disconnect the light from the module's own switch."] : [Limit];
        return new Part(Name, isLow ? [.. switched, cathode] : [anode, .. switched], notes);
    }
}
