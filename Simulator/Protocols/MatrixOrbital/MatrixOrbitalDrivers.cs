using NanoBackpack.Simulator.Hosts;

namespace NanoBackpack.Simulator.Protocols.MatrixOrbital;

/// <summary>Each host's Matrix Orbital driver. The properties tell how a related backpack differs from a real module.</summary>
internal sealed class MatrixOrbitalDrivers
{
    /// <summary>The argument of the contrast command that leaves the panel as its board file has it, if not the file's own value.</summary>
    public int? Contrast { get; init; }

    public bool HasKeys { get; init; } = true;

    /// <summary>Without it, LCDd's only way to put the light out would also hide the text.</summary>
    public bool HasBrightnessCommand { get; init; } = true;

    /// <summary>lcd4linux clears its oldest models with a form feed.</summary>
    public bool ClearsOnFormFeed { get; init; } = true;

    public HostDriver[] All =>
    [
        new LcddDriver("MtxOrb", ForLcdd) { UsualBaud = 19200, Bauds = [1200, 2400, 9600, 19200], CanSwitchLight = HasBrightnessCommand },
        new Lcd4linuxDriver("MatrixOrbital", ForLcd4linux) { UsualBaud = 19200 },
        new LcdSmartieDriver("matrix.dll", board => new LcdSmartieSettings(board.Screen, ContrastOf(board))) { UsualBaud = 115200 },
    ];

    private int ContrastOf(TargetBoard board) => Contrast ?? board.Wiring.Display.Contrast;

    private LcddSettings ForLcdd(TargetBoard board)
    {
        LcddKeys keys = new(board.Wiring.Keys, canRename: true);
        string[] light = HasBrightnessCommand ? ["hasAdjustableBacklight=yes", .. Lcdd.Brightness(board)] : ["hasAdjustableBacklight=no"];
        string[] menu = HasKeys ? [keys.Map, "", keys.Menu] : [];
        return new LcddSettings(board.Screen, ["Type=lkd", $"Contrast={Lcdd.PerMille(ContrastOf(board))}", .. light, .. menu]);
    }

    private Lcd4linuxSettings ForLcd4linux(TargetBoard board)
    {
        Lcd4linuxModel model = Lcd4linuxModel.For(board, ClearsOnFormFeed);

        // No Backlight is given, because the driver would send it as a number of minutes.
        return new Lcd4linuxSettings(model.Name, model.Screen, $"Contrast {ContrastOf(board)}");
    }
}
