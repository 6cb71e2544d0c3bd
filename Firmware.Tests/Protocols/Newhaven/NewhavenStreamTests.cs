using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Newhaven
{
    [TestClass]
    public class NewhavenStreamTests
    {
        public static TextSample Sample() => new TextSample(
            "newhaven",
            TextRig.Bytes(
                "old", 254, 0x51, "The first row runs on",
                254, 0x45, 0x40, "twox", 254, 0x4E,
                254, 0x54, 5, 1, 2, 3, 4, 5, 6, 7, 8, 254, 0x45, 0x54, 254, 0x4A, 5),
            "The first row runs o|" +
            "two                 |" +
            "n                   |" +
            " 5                  ",
            string.Empty);

        [TestMethod]
        public void TheSampleGivesItsScreenAndReplies() => Sample().Check();
    }
}
