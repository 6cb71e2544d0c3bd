using NanoBackpack.Simulator.Boards;

namespace NanoBackpack.Simulator.Tests.Boards;

[TestClass]
public sealed class WiringTableTests
{
    [TestMethod]
    public void RowsFollowTheFileAndEndWithTheBootButton()
    {
        WiringRow[] expected =
        [
            new(16, "host's TX", "in", "[host] rx", "not free on a WROVER module"),
            new(17, "host's RX", "out", "[host] tx", "not free on a WROVER module"),
            new(21, "panel SDA", "in/out", "[display] sda", ""),
            new(22, "panel SCL", "out", "[display] scl", ""),
            new(0, "BOOT button, to ground", "in", "[board] boot_button", ""),
        ];

        CollectionAssert.AreEqual(expected, WiringTable.Of(ShippedBoards.Read("devkitc-hd44780-i2c")).ToArray());
    }

    [TestMethod]
    [DataRow("devkitc-hd44780", 23, "panel D7", "")]
    [DataRow("devkitc-hd44780", 39, "button 2, to ground", "needs a 10 kOhm pull-up to 3.3 V")]
    [DataRow("devkitc-st7032", 25, "backlight switch, low is on", "")]
    [DataRow("devkitc-mi0283qt", 14, "navigation switch left, to ground", "")]
    [DataRow("cyd", 12, "panel MISO", "strapping pin: must not be high at reset")]
    [DataRow("cyd", 34, "light sensor's voltage divider", "")]
    public void AWireIsDescribedInWords(string board, int gpio, string connectsTo, string caution)
    {
        WiringRow row = WiringTable.Of(ShippedBoards.Read(board)).Single(row => row.Gpio == gpio);

        Assert.AreEqual((connectsTo, caution), (row.ConnectsTo, row.Caution));
    }
}
