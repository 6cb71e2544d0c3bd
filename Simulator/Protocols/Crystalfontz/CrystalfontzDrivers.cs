using NanoBackpack.Simulator.Hosts;

namespace NanoBackpack.Simulator.Protocols.Crystalfontz;

/// <summary>The host drivers that serve both the packet modules and the older 632 and 634.</summary>
internal static class CrystalfontzDrivers
{
    // crystal.dll scales its contrast to the module's range.
    private const int MiddleContrast = 135;
    private const string RomVersion = ",2";

    public static Lcd4linuxDriver Lcd4linux(Func<TargetBoard, (string Model, ScreenArea Screen)> chooseModel) => new("Crystalfontz", board =>
    {
        (string model, ScreenArea screen) = chooseModel(board);
        return new Lcd4linuxSettings(model, screen, $"Backlight {board.Wiring.Display.Brightness * 100 / byte.MaxValue}");
    });

    public static LcdSmartieDriver LcdSmartie(Func<TargetBoard, ScreenArea> reach) =>
        new("crystal.dll", board => new LcdSmartieSettings(reach(board), MiddleContrast, RomVersion)) { UsualBaud = 9600 };
}
