using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Parallax
{
    [TestClass]
    public class ParallaxStreamTests
    {
        public static TextSample Sample() => new TextSample(
            "parallax",
            TextRig.Bytes(
                "old", 12, 22, "abc", 8, 8, 10, "d", 13, 9, "X",
                254, 1, 2, 3, 4, 5, 6, 7, 8, 210, 220, 128 + 20 + 15, 6),
            "aXc             |" +
            " d             6",
            string.Empty);

        [TestMethod]
        public void TheSampleGivesItsScreenAndReplies() => Sample().Check();
    }
}
