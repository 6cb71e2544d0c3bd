using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>
/// A Sino Wealth SH1106 on I2C, whose glass has no supply but the chip's converter. A scramble spares the converter: it
/// may be set only with the display off, so no upkeep could mend it unseen.
/// </summary>
public sealed class Sh1106 : OledChip
{
    private const int Width = 132;
    private const long PumpSettling = 100 * VirtualClock.Millisecond;

    private long _pumpOnAt;

    public Sh1106(Esp32Machine machine, int address, Pin? reset, Flicker flicker)
        : base("SH1106", Width, machine, address, reset, flicker) => PowerOn();

    protected override ulong ColumnOn(int segment) => Memory[IsRemapped ? Width - 1 - segment : segment];

    protected override int ArgumentsOf(byte command) => command == 0xAD ? 1 : base.ArgumentsOf(command);

    protected override void Reset()
    {
        base.Reset();
        (IsPumpOn, _pumpOnAt, ContrastSetting) = (true, Now, 0x80);
    }

    protected override void WriteData(byte value)
    {
        if (Column >= Width)
        {
            Forbid($"data written to column {Column}, which it lacks");
            return;
        }

        Store(Column++, value);
    }

    protected override void Execute(byte command, IReadOnlyList<byte> arguments)
    {
        int value = arguments.Count > 0 ? arguments[0] : 0;
        switch (command)
        {
            case (>= 0x30 and <= 0x33) or 0xE0 or 0xEE:
                break;
            case 0xAD when value is not (0x8A or 0x8B):
            case 0xDA when Bit(value, 5):
                ForbidValue(command, value);
                break;
            case 0xAD when IsDisplayOn:
                Complain("converter set while the display is on");
                break;
            case 0xAD:
                (IsPumpOn, _pumpOnAt) = (Bit(value, 0), Now);
                break;
            case 0xAF when !IsDisplayOn && Now - _pumpOnAt < PumpSettling:
                Complain("display switched on less than 100 ms after the converter");
                goto default;
            case >= 0xC0 and <= 0xCF:
                base.Execute((byte)(command & 0xF8), arguments);
                break;
            default:
                base.Execute(command, arguments);
                break;
        }
    }
}
