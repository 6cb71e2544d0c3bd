using NanoBackpack.Protocols.SerLcd;
using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.SerLcd;

/// <summary>SparkFun's SerLCD, which LCDd drives as a bare HD44780.</summary>
[ProfileOf("serlcd")]
internal sealed class SerLcdProfile : ProtocolProfile
{
    // Two rows share a line's addresses.
    private const int AddressesPerLine = 64;

    public override ProbeScript[] ProbeScripts => [new SerLcdScript()];

    internal override HostDriver[] HostDrivers =>
    [
        new LcddDriver("hd44780", ForLcdd) { UsualBaud = 9600, Bauds = [300, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400] },
    ];

    private static LcddSettings ForLcdd(TargetBoard board)
    {
        // The driver starts the third row at the width that it is given, so it has more than two rows at only one width.
        int width = SerLcdProtocol.ThirdRowAddress(board.Wiring, board.Screen.Columns);
        ScreenArea reach = board.Screen.Rows > 2 && width <= Math.Min(board.Screen.Columns, AddressesPerLine / 2)
            ? new ScreenArea(width, 4)
            : board.Screen with { Rows = 2 };
        return new LcddSettings(reach, ["ConnectionType=lcdserializer", "Backlight=no", "Keypad=no"]);
    }
}
