using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>
/// An SSD1315 on I2C, on the module that asks most: the glass has no supply but the charge pump, and there is no resistor for
/// an external reference current. Fading and zooming change nothing here.
/// </summary>
public sealed class Ssd1315 : SolomonChip
{
    private bool _hasInternalReference;

    public Ssd1315(Esp32Machine machine, int address, Pin? reset, Flicker flicker)
        : base("SSD1315", machine, address, reset, flicker) => PowerOn();

    protected override bool HasSupply => IsPumpOn && _hasInternalReference;

    protected override int ArgumentsOf(byte command) => command switch
    {
        0x23 or 0x8D or 0xAD or 0xD6 => 1,
        0x26 or 0x27 or 0x2C or 0x2D => 6,
        0x29 or 0x2A => 7,
        _ => base.ArgumentsOf(command),
    };

    protected override void Reset()
    {
        base.Reset();
        _hasInternalReference = false;
    }

    protected override void Randomise(Random random)
    {
        base.Randomise(random);
        _hasInternalReference = Toss(random);
    }

    protected override void Execute(byte command, IReadOnlyList<byte> arguments)
    {
        int value = arguments.Count > 0 ? arguments[0] : 0;
        switch (command)
        {
            case 0x8D when value is not (0x10 or 0x14 or 0x94 or 0x95):
            case 0xAD or 0xDB when (value & ~0x30) != 0:
                ForbidValue(command, value);
                break;
            case 0x8D:
                IsPumpOn = Bit(value, 2);
                break;
            case 0xAD:
                _hasInternalReference = Bit(value, 4);
                break;
            case 0x23 or 0x2C or 0x2D or 0xD6:
                break;
            case 0xAF when !IsPumpOn:
                Complain("display switched on before the charge pump");
                goto default;
            default:
                base.Execute(command, arguments);
                break;
        }
    }
}
