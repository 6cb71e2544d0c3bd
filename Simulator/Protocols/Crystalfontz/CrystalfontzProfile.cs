using System.Text;
using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Crystalfontz;

/// <summary>The Crystalfontz packet modules.</summary>
[ProfileOf("crystalfontz")]
internal sealed class CrystalfontzProfile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new CrystalfontzScript()];

    public override bool TakesPlainText => false;

    public override byte[] Hello => Packet.Of(31, [0, 0, .. "Hello"u8]);

    internal override HostDriver[] HostDrivers =>
    [
        new LcddDriver("CFontzPacket", ForLcdd) { Bauds = [19200, 115200] },
        CrystalfontzDrivers.Lcd4linux(ModelForLcd4linux),
        CrystalfontzDrivers.LcdSmartie(board => ScreenOf(ModelOf(board))),
    ];

    private static LcddSettings ForLcdd(TargetBoard board)
    {
        string model = ModelOf(board);
        LcddKeys keys = new(board.Wiring.Keys, canRename: false);
        return new LcddSettings(ScreenOf(model), [$"Model={model}", .. Lcdd.Brightness(board), "", keys.Menu]);
    }

    // lcd4linux does not know the 533. It logs that, and goes on with the model that it was given.
    private static (string Model, ScreenArea Screen) ModelForLcd4linux(TargetBoard board)
    {
        string model = ModelOf(board);
        return (model == "533" ? "633" : model, ScreenOf(model));
    }

    // After the packet's type and length, the version reads like "CFA635:h1.0,v1.4".
    private static string ModelOf(TargetBoard board) => Encoding.ASCII.GetString(board.Ask(Packet.Of(1, []))[5..8]);

    private static ScreenArea ScreenOf(string model) => model switch
    {
        "635" => new(20, 4),
        "631" => new(20, 2),
        _ => new(16, 2),
    };
}
