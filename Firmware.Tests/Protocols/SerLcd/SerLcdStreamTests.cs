using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.SerLcd
{
    [TestClass]
    public class SerLcdStreamTests
    {
        public static TextSample Sample() => new TextSample(
            "serlcd",
            TextRig.Bytes(
                "old", 124, 45, "Onex\b\rTwo", 124, 124,
                254, 0x80 + 20, "Three", 124, 29, 1, 2, 3, 4, 5, 6, 7, 8, 124, 37,
                124, 43, 10, 20, 30, 254, 0x80 + 84 + 16, "Fouro"),
            "one                 |" +
            "Two|                |" +
            "Three2              |" +
            "                Four",
            string.Empty);

        [TestMethod]
        public void TheSampleGivesItsScreenAndReplies() => Sample().Check();
    }
}
