using NanoBackpack.Core;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols
{
    /// <summary>The parsers look for control codes with 64-bit arithmetic, which nanoCLR must do as .NET does.</summary>
    [TestClass]
    public class TextScanTests
    {
        private const int Columns = 20;

        // A full block has its top bit set, which must neither hide a control code nor be taken for one.
        [TestMethod]
        public void ACarriageReturnIsFoundAtEveryPlaceInARun() => AssertFound("matrix-orbital", 255, '#', 13);

        [TestMethod]
        public void ACodeBelow32IsFoundAtEveryPlaceInARun() => AssertFound("crystalfontz-634", 'a', 'a', 13);

        [TestMethod]
        public void ACodeFrom128UpIsFoundAtEveryPlaceInARun() => AssertFound("parallax", 'a', 'a', 128);

        private static void AssertFound(string protocol, int filler, char shown, int toFirstCell)
        {
            for (int place = 0; place < Columns - 1; place++)
            {
                byte[] run = ByteArrays.Filled(Columns, (byte)filler);
                run[place] = (byte)toFirstCell;
                TextRig rig = new TextRig(protocol, Columns);
                rig.FeedSplit(run, 0);

                int after = Columns - 1 - place;
                int filled = place > after ? place : after;
                Assert.AreEqual(new string(shown, filled) + new string(' ', Columns - filled), rig.Screen.Substring(0, Columns));
            }
        }
    }
}
