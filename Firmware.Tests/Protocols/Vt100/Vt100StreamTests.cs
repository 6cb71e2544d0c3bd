using NanoBackpack.Tests.Boards;
using NanoBackpack.Tests.Pictures;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Vt100
{
    [TestClass]
    public class Vt100StreamTests
    {
        private const string Csi = "\u001B[";
        private const string Host = "[host]|protocol = terminal|rx = 16|tx = 17|[display]|";

        public static TextSample Sample() => new TextSample(
            "terminal",
            TextRig.Bytes(
                "gone\r\nold\tx\r\n", 27, "]0;title", 7, Csi + "1;31mabc" + Csi + "2b\r\n", 27, "(0lqk", 27, "(B ", 0xE2, 0x94, 0x82,
                Csi + "6n\r\n0123456789abcdef" + Csi + "3;2H" + Csi + "2@" + Csi + "2;2H" + Csi + "P" + Csi + "H", 27, "M" + Csi + "S"),
            "old     x       |" +
            "accc            |" +
            "+  -+ |         |" +
            "                ",
            "1B5B343B3652");

        public static PictureSample SmallColourCells() => Picture("panel = ili9341|size = 53x30" + BoardText.SpiPins, 0x630003279F5CA2BE);

        public static PictureSample LargeColourCells() => Picture("panel = ili9341|size = 24x12" + BoardText.SpiPins, 0x2D500873FC65DC16);

        public static PictureSample OledCells() => Picture("panel = ssd1306|size = 21x8" + BoardText.I2cPins, 0x5E9B0E7887DC11A8);

        [TestMethod]
        public void TheSampleGivesItsScreenAndReplies() => Sample().Check();

        [TestMethod]
        public void DrawsSmallColourCells() => SmallColourCells().Check();

        [TestMethod]
        public void DrawsLargeColourCells() => LargeColourCells().Check();

        [TestMethod]
        public void DrawsOledCells() => OledCells().Check();

        // Every attribute, lines, UTF-8, the two characters that have other codes, and a scroll each way.
        private static PictureSample Picture(string display, long checksum) => new PictureSample(
            Host + display,
            TextRig.Bytes(
                "gone\r\n~\\ " + Csi + "1;33mbold" + Csi + "0;4mline" + Csi + "0;7mrev" + Csi + "0;44m" + Csi + "K\r\n",
                27, "(0lqwk\r\nx ax", 27, "(B", 0xC3, 0x84, 0xE2, 0x96, 0x88, Csi + "S" + Csi + "2T"),
            checksum);
    }
}
