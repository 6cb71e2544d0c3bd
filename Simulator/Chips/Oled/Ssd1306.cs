using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An SSD1306 on I2C, whose glass has no supply but the charge pump.</summary>
public sealed class Ssd1306 : SolomonChip
{
    public Ssd1306(Esp32Machine machine, int address, Pin? reset, Flicker flicker)
        : base("SSD1306", machine, address, reset, flicker) => PowerOn();

    protected override int ArgumentsOf(byte command) => command switch
    {
        0x8D => 1,
        0x29 or 0x2A => 5,
        0x26 or 0x27 => 6,
        _ => base.ArgumentsOf(command),
    };

    protected override void Execute(byte command, IReadOnlyList<byte> arguments)
    {
        int value = arguments.Count > 0 ? arguments[0] : 0;
        switch (command)
        {
            case 0x8D when (value & 0x3B) != 0x10:
            case 0xDB when value is not (0x00 or 0x20 or 0x30):
                ForbidValue(command, value);
                break;
            case 0x8D:
                IsPumpOn = Bit(value, 2);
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
