using NanoBackpack.Tests.Boards;
using NanoBackpack.Tests.Pictures;
using NanoBackpack.Tests.Protocols;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Panels
{
    /// <summary>Text on the panels whose dots the firmware draws itself.</summary>
    [TestClass]
    public class TextPictureTests
    {
        private const string Host = "[host]|protocol = matrix-orbital|rx = 16|tx = 17|[display]|";

        public static PictureSample TallOledText() => Text("panel = ssd1306" + BoardText.I2cPins, 0x0426EA89E4A02B55);

        public static PictureSample SmallOledText() => Text("panel = ssd1306|height = 32" + BoardText.I2cPins, 0x7A65681DFE00630D);

        public static PictureSample SolidColourText() => Text("panel = ili9341" + BoardText.SpiPins, 0x43B0CCF323B8AE8A);

        public static PictureSample DottedColourText() =>
            Text("panel = ili9341|style = dots|size = 16x2" + BoardText.SpiPins, 0x4758DF388AAA4563);

        [TestMethod]
        public void DrawsTallOledText() => TallOledText().Check();

        [TestMethod]
        public void DrawsSmallOledText() => SmallOledText().Check();

        [TestMethod]
        public void DrawsSolidColourText() => SolidColourText().Check();

        [TestMethod]
        public void DrawsDottedColourText() => DottedColourText().Check();

        // Letters, a glyph, a full block, a code from the ROM's upper half and an underline, in a tinted light.
        private static PictureSample Text(string display, long checksum) => new PictureSample(
            Host + display,
            TextRig.Bytes(
                254, 130, 255, 160, 40, 254, 78, 1, 0x04, 0x0E, 0x15, 0x04, 0x1F, 0x11, 0x0A, 0x13,
                "Quick jigs ", 1, 255, 254, 71, 3, 2, "21.5", 0xDF, "C", 254, 74),
            checksum);
    }
}
