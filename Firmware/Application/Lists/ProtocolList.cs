using NanoBackpack.Boards;
using NanoBackpack.Protocols;
using NanoBackpack.Protocols.Adafruit;
using NanoBackpack.Protocols.Auto;
using NanoBackpack.Protocols.Crystalfontz;
using NanoBackpack.Protocols.Crystalfontz634;
using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Protocols.Mi0283qt;
using NanoBackpack.Protocols.Mpth;
using NanoBackpack.Protocols.Newhaven;
using NanoBackpack.Protocols.Parallax;
using NanoBackpack.Protocols.SerLcd;
using NanoBackpack.Protocols.Usb2Lcd;

namespace NanoBackpack
{
    /// <summary>Every protocol. The board file, the tool and the tests read this list; there is no other.</summary>
    public static class ProtocolList
    {
        /// <summary>Made on each call, so that the rows take no heap once the board has started.</summary>
        public static ProtocolRow[] All() => new ProtocolRow[]
        {
            // The name, the default baud rate and I2C address, and how to make it.
            new ProtocolRow("auto", 9600, 0x20, AutoDialect.Create)
            {
                HasKeys = true,
                Utf8Clash = "takes byte 128 as the MPTH's prefix",
            },
            new ProtocolRow("mpth", 9600, 0x20, MpthDialect.Create) { Utf8Clash = "takes byte 128 as its prefix" },
            new ProtocolRow("matrix-orbital", 19200, 0x28, MatrixOrbitalDialect.CreateLegacy) { HasKeys = true },
            new ProtocolRow("matrix-orbital-v7", 19200, 0x28, MatrixOrbitalDialect.CreateCurrent) { HasKeys = true },
            new ProtocolRow("usb2lcd", 19200, 0x28, Usb2LcdDialect.Create) { HasKeys = true },
            new ProtocolRow("mi0283qt", 9600, 0x20, GraphicDevice.Create)
            {
                DrawsPixels = true,
                StartsDark = true,
                Utf8Clash = "counts its text in bytes",
            },
            new ProtocolRow("serlcd", 9600, 0x72, SerLcdDialect.Create),
            new ProtocolRow("crystalfontz", 115200, 0x20, CrystalfontzDialect.Create)
            {
                HasKeys = true,
                BaudBySize = CrystalfontzDialect.BaudFor,
                Utf8Clash = "takes text only in packets",
            },
            new ProtocolRow("adafruit", 9600, 0x28, AdafruitDialect.Create),
            new ProtocolRow("newhaven", 9600, 0x28, NewhavenDialect.Create),
            new ProtocolRow("crystalfontz-634", 9600, 0x20, Crystalfontz634Dialect.Create)
            {
                Utf8Clash = "takes bytes 128 to 135 as glyphs",
            },
            new ProtocolRow("parallax", 9600, 0x20, ParallaxDialect.Create) { Utf8Clash = "takes bytes from 128 as commands" },
        };

        public static ProtocolRow Named(string name) => (ProtocolRow)Row.Find(All(), name);

        /// <summary>The protocol of a board file that names none.</summary>
        public static ProtocolRow DefaultFor(DisplayWiring display) =>
            Named(display.Has(PanelAbilities.Pixels) ? "mi0283qt" : "auto");
    }
}
