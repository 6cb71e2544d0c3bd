using NanoBackpack.Panels.Character;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Panels
{
    [TestClass]
    public class CellLayoutTests
    {
        [TestMethod]
        [DataRow(8, 2, 8, 0x40)]
        [DataRow(16, 1, 15, 0x0F)]
        [DataRow(16, 4, 32, 0x10)]
        [DataRow(16, 4, 48, 0x50)]
        [DataRow(20, 4, 40, 0x14)]
        [DataRow(20, 4, 79, 0x67)]
        [DataRow(40, 2, 79, 0x67)]
        [DataRow(40, 4, 80, 0x100)]
        [DataRow(40, 4, 159, 0x167)]
        public void ACellHasItsDatasheetAddress(int columns, int rows, int cell, int address) =>
            Assert.AreEqual(address, new CellLayout(columns, rows, false).AddressOf(cell));

        [TestMethod]
        public void ASplitRowIsTwoLinesOfEight()
        {
            CellLayout layout = new CellLayout(16, 1, true);
            Assert.IsTrue(layout.HasTwoLines);
            Assert.AreEqual(0x07, layout.AddressOf(7));
            Assert.AreEqual(0x40, layout.AddressOf(8));
        }
    }
}
