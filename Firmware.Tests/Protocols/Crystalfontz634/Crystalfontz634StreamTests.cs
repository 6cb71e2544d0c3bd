using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Crystalfontz634
{
    [TestClass]
    public class Crystalfontz634StreamTests
    {
        public static TextSample Sample() => new TextSample(
            "crystalfontz-634",
            TextRig.Bytes(
                "old", 12, 4, "mail", 160, "host", 10, 13, "bar",
                18, 0, 0xFF, 4, 9, 15, 1,
                17, 2, 3, "x", 27, "[A", "y", 30, 1, 31),
            "mail@host           |" +
            "bar 001             |" +
            "   y#               |" +
            "  x                 ",
            string.Empty);

        [TestMethod]
        public void TheSampleGivesItsScreenAndReplies() => Sample().Check();
    }
}
