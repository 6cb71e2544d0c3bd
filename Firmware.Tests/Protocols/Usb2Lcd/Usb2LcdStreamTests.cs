using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Usb2Lcd
{
    [TestClass]
    public class Usb2LcdStreamTests
    {
        public static TextSample Sample() => new TextSample(
            "usb2lcd",
            TextRig.Bytes(
                254, 71, 19, 1, "1>3", 254, 71, 1, 4, "row 4",
                254, 78, 3, 1, 2, 3, 4, 5, 6, 7, 8, 3, 254, 7, 3,
                254, 87, 2, 254, 9, 2, 254, 55),
            "                  1>|" +
            "                    |" +
            "3                   |" +
            "row 43              ",
            "0102030405060708015B");

        [TestMethod]
        public void TheSampleGivesItsScreenAndReplies() => Sample().Check();
    }
}
