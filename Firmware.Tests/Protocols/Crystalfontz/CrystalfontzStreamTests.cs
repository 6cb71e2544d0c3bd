using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Crystalfontz
{
    [TestClass]
    public class CrystalfontzStreamTests
    {
        // The packets: a clear, text, text with a wrong CRC, text below the last row, and a ping.
        public static TextSample Sample() => new TextSample(
            "crystalfontz",
            TextRig.Bytes(
                6, 0, 0x97, 0x5B,
                31, 5, 2, 1, "a", 160, "b", 0x83, 0x8E,
                31, 3, 0, 0, "?", 0xBA, 0xD0,
                31, 3, 0, 4, "x", 0xA9, 0xAC,
                0, 2, "hi", 0x34, 0x1C),
            "                    |" +
            "  a@b               |" +
            "                    |" +
            "                    ",
            "4600F11D" + "5F00785F" + "DF00B4D3" + "40026869830A");

        [TestMethod]
        public void TheSampleGivesItsScreenAndReplies() => Sample().Check();
    }
}
