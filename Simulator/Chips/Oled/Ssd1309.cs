using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An SSD1309 on I2C. It has no charge pump, for its module supplies the glass, and it can be locked.</summary>
public sealed class Ssd1309 : SolomonChip
{
    private const byte CommandLock = 0xFD;

    private bool _isLocked;

    public Ssd1309(Esp32Machine machine, int address, Pin? reset, Flicker flicker)
        : base("SSD1309", machine, address, reset, flicker) => PowerOn();

    protected override bool HasSupply => true;

    protected override int ArgumentsOf(byte command) => command switch
    {
        0xDC or CommandLock => 1,
        0x26 or 0x27 or 0x29 or 0x2A or 0x2C or 0x2D => 7,
        _ => base.ArgumentsOf(command),
    };

    protected override void Reset()
    {
        base.Reset();
        _isLocked = false;
    }

    protected override void Randomise(Random random)
    {
        base.Randomise(random);
        _isLocked = Toss(random);
    }

    protected override void WriteData(byte value)
    {
        if (_isLocked)
        {
            Complain("data written while it is locked");
            return;
        }

        base.WriteData(value);
    }

    protected override void Execute(byte command, IReadOnlyList<byte> arguments)
    {
        int value = arguments.Count > 0 ? arguments[0] : 0;
        switch (command)
        {
            case not CommandLock when _isLocked:
                Complain($"command 0x{command:X2} sent while it is locked");
                break;
            case CommandLock when value is not (0x12 or 0x16):
            case 0xDB when (value & ~0x3C) != 0:
            case 0xDC when value > 3:
                ForbidValue(command, value);
                break;
            case CommandLock:
                _isLocked = Bit(value, 2);
                break;
            case 0x2C or 0x2D or 0xDC:
                break;
            default:
                base.Execute(command, arguments);
                break;
        }
    }
}
