using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.MatrixOrbital
{
    [TestClass]
    public class MatrixOrbitalStreamTests
    {
        public static TextSample LegacySample() => new TextSample(
            "matrix-orbital",
            TextRig.Bytes(
                "old", 254, 88, "Load\r\nx", 8, "CPU",
                254, 104, 254, 124, 6, 2, 0, 15,
                254, 71, 18, 4, "endl", 254, 54, 254, 55,
                254, 52, 0x12, 0x34),
            "load                |" +
            "CPU  ###            |" +
            "                    |" +
            "                 end",
            "50091234");

        public static TextSample CurrentSample() => new TextSample(
            "matrix-orbital-v7",
            TextRig.Bytes(
                "scrolls away    kept            last",
                254, 78, 2, 1, 2, 3, 4, 5, 6, 7, 8, 2,
                254, 52, "0123456789:;<=>?", 254, 53, 254, 54),
            "kept            |" +
            "last2           ",
            "303132333435363738393A3B3C3D3E3F72");

        [TestMethod]
        public void TheLegacySampleGivesItsScreenAndReplies() => LegacySample().Check();

        [TestMethod]
        public void TheCurrentSampleGivesItsScreenAndReplies() => CurrentSample().Check();
    }
}
