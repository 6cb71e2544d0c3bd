using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Auto
{
    [TestClass]
    public class AutoStreamTests
    {
        // One command chooses the MPTH, and two Matrix Orbital commands in a row change that.
        public static TextSample Sample() => new TextSample(
            "auto",
            TextRig.Bytes(
                128, 5, 1, "an MPTH?", 128, 16, 0,
                254, 71, 3, 2, "Matrix", 254, 55, " Orbital"),
            "                |" +
            "  Matrix Orbital",
            "0F34");

        [TestMethod]
        public void TheSampleGivesItsScreenAndReplies() => Sample().Check();
    }
}
