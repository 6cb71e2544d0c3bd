using System.Device.I2c;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Simulator.Tests.Chips;

/// <summary>Drives the models with start-ups that work on real modules, and with what the datasheets forbid.</summary>
[TestClass]
public sealed class OledChipTests
{
    private readonly Esp32Machine _machine = new();
    private OledPanel _panel;

    [TestMethod]
    [DataRow("ssd1306", 64, "AE D5 80 A8 3F D3 00 40 8D 14 20 00 A1 C8 DA 12 81 CF D9 F1 A4 A6 2E AF", "21 00 7F 22 00 07")]
    [DataRow("ssd1306", 32, "AE D5 80 A8 1F D3 00 40 8D 14 A1 C8 DA 02 81 8F D9 F1 A4 A6 2E AF", "B0 00 10")]
    [DataRow("ssd1309", 64, "AE D5 A0 40 20 02 A1 C8 DA 12 81 6F D9 D3 DB 20 2E A4 A6 AF", "10 00 B0")]
    [DataRow("ssd1315", 64, "AE D5 90 A8 3F D3 00 40 A1 C8 DA 12 81 7F D9 22 DB 30 A4 A6 AD 10 8D 14 AF", "10 00 B0")]
    [DataRow("sh1106", 64, "AE D5 80 A8 3F D3 00 40 A1 C8 DA 12 81 FF D9 1F DB 40 33 A6 A4 AF", "B0 02 10")]
    public void TheUsualStartUpPutsTheFirstByteAtTheTopLeft(string chip, int height, string startUp, string home)
    {
        Attach(chip, height);
        Send("00 " + startUp);
        Send("00 " + home);
        Send("40 05 80");

        Assert.AreEqual((0x05, 0x80), ((byte)_panel.Dots()[0], (byte)_panel.Dots()[1]));
        Assert.IsEmpty(_machine.Violations);
    }

    [TestMethod]
    [DataRow("ssd1306", "00 8D 14 AF B0 00 10")]
    [DataRow("sh1106", "00 AF B0 02 10")]
    public void FromResetThePictureIsUpsideDown(string chip, string commands)
    {
        Attach(chip, 64);
        Send(commands);
        Send("40 01");

        Assert.AreEqual(0x80UL, _panel.Dots()[^1] >> 56);
    }

    [TestMethod]
    [DataRow("ssd1306", "00 AF", "before the charge pump")]
    [DataRow("ssd1306", "00 A8 0E", "not a value of command 0xA8")]
    [DataRow("ssd1306", "00 D9 F0", "0 clocks")]
    [DataRow("ssd1306", "00 AD", "0xAD is not one of its commands")]
    [DataRow("ssd1306", "00 21 00 7F", "not for page addressing")]
    [DataRow("ssd1306", "00 20 00 B1", "for page addressing only")]
    [DataRow("ssd1306", "80 2F 40 00", "while it scrolls")]
    [DataRow("ssd1306", "80 81 40 00", "in the middle of command 0x81")]
    [DataRow("ssd1306", "AE", "not a control byte")]
    [DataRow("ssd1309", "00 8D", "0x8D is not one of its commands")]
    [DataRow("ssd1309", "00 FD 16 AF", "0xAF sent while it is locked")]
    [DataRow("ssd1309", "80 FD 80 16 40 00", "data written while it is locked")]
    [DataRow("ssd1309", "00 FD 00", "not a value of command 0xFD")]
    [DataRow("ssd1309", "00 DB 40", "not a value of command 0xDB")]
    [DataRow("ssd1309", "00 DC 04", "not a value of command 0xDC")]
    [DataRow("ssd1315", "00 18", "0x18 is not one of its commands")]
    [DataRow("ssd1315", "00 20 06", "not a value of command 0x20")]
    [DataRow("ssd1315", "00 23 10", "not a value of command 0x23")]
    [DataRow("ssd1315", "00 81 00", "not a value of command 0x81")]
    [DataRow("ssd1315", "00 AD 10 AF", "before the charge pump")]
    [DataRow("ssd1315", "00 AD 8B", "not a value of command 0xAD")]
    [DataRow("ssd1315", "00 8D 15", "not a value of command 0x8D")]
    [DataRow("sh1106", "00 8D", "0x8D is not one of its commands")]
    [DataRow("sh1106", "00 2E", "0x2E is not one of its commands")]
    [DataRow("sh1106", "80 03 80 18 40 00 00", "column 132")]
    [DataRow("sh1106", "00 AF AD 8B", "while the display is on")]
    [DataRow("sh1106", "00 AD 8B AF", "less than 100 ms")]
    public void ItObjects(string chip, string transfer, string objection)
    {
        Attach(chip, 64);
        Send(transfer);

        Assert.Contains(objection, _machine.Violations.Single());
    }

    [TestMethod]
    public void AnSsd1315WithoutItsReferenceCurrentStaysDark()
    {
        Attach("ssd1315", 64);
        Send("00 8D 14 AF");
        Assert.IsFalse(_panel.Chip.IsShowing);
        Send("00 AD 30");
        Assert.IsTrue(_panel.Chip.IsShowing);
    }

    [TestMethod]
    public void AnSsd1315ZoomsAndFades()
    {
        Attach("ssd1315", 64);
        Send("00 A1 C8 AD 10 8D 14 AF D6 01");
        Send("40 05");
        Assert.AreEqual(0x33, (byte)_panel.Dots()[0]);
        Send("00 23 20");
        Assert.IsFalse(_panel.Chip.IsShowing);
    }

    private void Attach(string chip, int height)
    {
        string[] edits = height == 32 ? ["display.simulate = 128x32"] : chip == "ssd1309" ? ["display.reset ="] : [];
        _panel = (OledPanel)Panel.Attach(BoardFile.Parse(Bench.BoardFile("devkitc-" + chip, edits)), _machine);
        _machine.Boot();
        _machine.Clock.Advance(VirtualClock.Second);
        Configuration.SetPinFunction(21, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(22, DeviceFunction.I2C1_CLOCK);
    }

    private static void Send(string hex)
    {
        using I2cDevice device = I2cDevice.Create(new I2cConnectionSettings(1, 0x3C));
        device.Write(Bench.Hex(hex));
    }
}
