using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Adafruit
{
    [TestClass]
    public class AdafruitStreamTests
    {
        public static TextSample Sample() => new TextSample(
            "adafruit",
            TextRig.Bytes(
                "scrolls away\r\n0123456789ABCDEF\nsecondx\b",
                254, 208, 1, 2, 3, 254, 78, 4, 1, 2, 3, 4, 5, 6, 7, 8,
                254, 71, 25, 1, 4, 254, 210),
            "0123456789ABCDEF|" +
            "second  4       ",
            "39363030");

        [TestMethod]
        public void TheSampleGivesItsScreenAndReplies() => Sample().Check();
    }
}
