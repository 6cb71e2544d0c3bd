using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>
/// An SSD1315 on I2C, on the module that asks most: the glass has no supply but the charge pump, and there is no resistor for
/// an external reference current. A picture that fades or blinks is taken to be dark.
/// </summary>
public sealed class Ssd1315 : SolomonChip
{
    private bool _hasInternalReference;
    private bool _isFading;
    private bool _isZoomed;

    public Ssd1315(Esp32Machine machine, int address, Pin? reset, Flicker flicker)
        : base("SSD1315", machine, address, reset, flicker) => PowerOn();

    protected override bool HasSupply => IsPumpOn && _hasInternalReference && !_isFading;

    // Zoom shows each line of the upper half twice.
    protected override ulong ColumnOn(int segment) => _isZoomed
        ? Enumerable.Range(0, Commons).Aggregate(0UL, (lines, line) => lines | (((base.ColumnOn(segment) >> (line / 2)) & 1) << line))
        : base.ColumnOn(segment);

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
        _hasInternalReference = _isFading = _isZoomed = false;
    }

    protected override void Randomise(Random random)
    {
        base.Randomise(random);
        (_hasInternalReference, _isFading, _isZoomed) = (Toss(random), Toss(random), Toss(random));
    }

    protected override void Execute(byte command, IReadOnlyList<byte> arguments)
    {
        int value = arguments.Count > 0 ? arguments[0] : 0;
        switch (command)
        {
            case >= 0x18 and <= 0x1F:
                Forbid($"0x{command:X2} is not one of its commands");
                break;
            case 0x20 when value > 2:
            case 0x23 when (value & 0x30) == 0x10:
            case 0x81 when value == 0:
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
            case 0x23:
                _isFading = Bit(value, 5);
                break;
            case 0xD6:
                _isZoomed = Bit(value, 0);
                break;
            case 0x2C or 0x2D:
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
