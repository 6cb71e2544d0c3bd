using NanoBackpack.Boards;
using NanoBackpack.Protocols;

namespace NanoBackpack
{
    /// <summary>Every protocol. The board file, the tool and the tests read this list; there is no other.</summary>
    public static class ProtocolList
    {
        /// <summary>The rows are made on each call, so that they take no heap once the board has started.</summary>
        public static ProtocolRow[] All() => new ProtocolRow[]
        {
            Protocols.Auto.AutoProtocol.Row,
            Protocols.Mpth.MpthProtocol.Row,
            Protocols.MatrixOrbital.MatrixOrbitalProtocol.LegacyRow,
            Protocols.MatrixOrbital.MatrixOrbitalProtocol.CurrentRow,
            Protocols.Usb2Lcd.Usb2LcdProtocol.Row,
            Protocols.Mi0283qt.Mi0283qtProtocol.Row,
            Protocols.SerLcd.SerLcdProtocol.Row,
            Protocols.Crystalfontz.CrystalfontzProtocol.Row,
            Protocols.Adafruit.AdafruitProtocol.Row,
            Protocols.Newhaven.NewhavenProtocol.Row,
            Protocols.Crystalfontz634.Crystalfontz634Protocol.Row,
            Protocols.Parallax.ParallaxProtocol.Row,
            Protocols.Vt100.Vt100Protocol.Row,
        };

        public static ProtocolRow Named(string name) => (ProtocolRow)Row.Find(All(), name);

        /// <summary>The protocol of a board file that names none.</summary>
        public static ProtocolRow DefaultFor(DisplayWiring display) =>
            display.Has(PanelAbilities.Pixels) ? Protocols.Mi0283qt.Mi0283qtProtocol.Row : Protocols.Auto.AutoProtocol.Row;
    }
}
