using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Mpth
{
    [TestClass]
    public class MpthStreamTests
    {
        public static TextSample Sample() => new TextSample(
            "mpth",
            TextRig.Bytes(
                "old", 128, 5, 1, "Volts", 128, 8, 27, "12.5 U",
                128, 5, 0x48, 1, 2, 3, 4, 5, 6, 7, 8, 128, 5, 0xC0, 1,
                128, 19, 1, "ok", 128, 13, 0, 128, 15, 5, 128, 16, 0),
            "Uolts           |" +
            "1ok        12.5 ",
            "6F6B05");

        [TestMethod]
        public void TheSampleGivesItsScreenAndReplies() => Sample().Check();
    }
}
