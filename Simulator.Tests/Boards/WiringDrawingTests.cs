using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Boards.Drawing;

namespace NanoBackpack.Simulator.Tests.Boards;

[TestClass]
public sealed class WiringDrawingTests
{
    public static IEnumerable<string> SeparatePanels => ShippedBoards.Names.Where(name => !name.StartsWith("cyd", StringComparison.Ordinal));

    /// <summary>The drawings that the manual shows. Each is named after its board, with -usb for a host on the socket.</summary>
    public static IEnumerable<string> InTheManual =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories).Append(Repository.PathOf("README.md"))
            .SelectMany(page => Regex.Matches(File.ReadAllText(page), @"images/wiring/([\w-]+)\.svg"))
            .Select(link => link.Groups[1].Value)
            .Distinct();

    [TestMethod]
    [DynamicData(nameof(SeparatePanels))]
    public void EveryPinButBootIsDrawnOnceAndBelongsToAPart(string board) => AssertEveryPinIsDrawn(ShippedBoards.Read(board));

    [TestMethod]
    [DataRow("devkitc-st7796", "host.i2c_sda=13 host.i2c_scl=14 host.strap_cs=4 host.strap_mosi=15 display.reset=2 board.boot_button=12")]
    [DataRow("devkitc-st7796", "controls.light_sensor=34 controls.adc4=35 controls.adc5=32 controls.adc7=33 controls.irq=4 outputs.buzzer=13")]
    [DataRow("devkitc-hd44780-i2c", "host.port=usb display.backlight=4,13,14 keys.rows=18,19 keys.columns=34,23")]
    [DataRow("devkitc-hd44780", "display.size=40x4 display.enable2=2 display.backlight=none display.contrast_pin=none")]
    public void SoIsEveryPinThatNoShippedBoardHas(string board, string edits) => AssertEveryPinIsDrawn(Edited(board, edits));

    [TestMethod]
    public void APinThatAnOwnerAddsToACheapYellowDisplayNamesItsConnector()
    {
        string[] labels = Labels(Edited("cyd", "keys.buttons=35"));

        CollectionAssert.IsSubsetOf("GPIO35|on P3|Button 1|10 kΩ|Light sensor: GPIO 34".Split('|'), labels);
        Assert.DoesNotContain("GPIO14", labels);
    }

    [TestMethod]
    [DataRow("devkitc-hd44780-i2c", "", "GPIO16 TX; GPIO17 RX; GND GND; 5V VCC; 3V3 LV HV; GPIO21 LV1 HV1 SDA; GPIO22 LV2 HV2 SCL; GND GND GND GND")]
    [DataRow("devkitc-ssd1309", "host.port=usb", "USB USB; 3V3 VCC; GND GND; GPIO21 SDA; GPIO22 SCL; GPIO4 RES")]
    [DataRow("cyd", "", "GPIO27 TX; GPIO22 RX; GND GND; P4 Both wires; GPIO23 Host's input")]
    [DataRow("cyd-st7789", "host.port=usb", "USB USB; P4 Both wires; GPIO23 Host's input")]
    public void EachWireJoinsTheRightPins(string board, string edit, string expected) => Assert.AreEqual(expected, Wires(board, edit));

    [TestMethod]
    [DataRow("devkitc-hd44780", "", "GND R/W; GPIO18 E; GPIO19 D4; GPIO21 D5; GPIO22 D6; GPIO23 D7; 5V A (+); GPIO13 K (−)")]
    [DataRow("devkitc-st7032", "", "3V3 RST; GPIO25 A (+); GND K (−)")]
    [DataRow("devkitc-st7032", "display.supply=5", "5V VDD; 3V3 LV HV; GPIO21 LV1 HV1 SDA")]
    [DataRow("devkitc-st7032", "display.backlight=4,13,14", "GPIO4 Red A (+); GPIO13 Green A (+); GPIO14 Blue A (+)")]
    [DataRow("devkitc-mi0283qt", "", "GPIO5 CS; EN RESET; GPIO21 DC; GPIO23 SDI (MOSI); GPIO18 SCK; GPIO22 LED")]
    [DataRow("devkitc-ssd1306", "host.cts=18 host.ready=19", "GPIO18 CTS; GPIO19 Input or reset; GND GND")]
    [DataRow("devkitc-lk204", "", "GPIO5 Column 5; GPIO4 Row 1")]
    public void APartHasItsOwnPinNamesAndItsSupply(string board, string edit, string part) => Assert.Contains(part, Wires(board, edit));

    [TestMethod]
    [DataRow("devkitc-hd44780", "", "2 kΩ|10 µF|NPN|10 kΩ")]
    [DataRow("devkitc-hd44780", "display.contrast_pin=none", "trimmer")]
    [DataRow("devkitc-st7032", "", "PNP|4.7 kΩ")]
    [DataRow("s3-devkitc-hd44780-i2c", "", "ESP32-S3|Level shifter")]
    public void WhatCheckAsksForIsDrawn(string board, string edit, string labels) =>
        CollectionAssert.IsSubsetOf(labels.Split('|'), Labels(Edited(board, edit)));

    [TestMethod]
    [DynamicData(nameof(InTheManual))]
    public void TheManualsDrawingIsCurrent(string name)
    {
        bool isUsb = name.EndsWith("-usb", StringComparison.Ordinal);
        byte[] drawing = WiringDrawing.Of(isUsb ? Edited(name[..^"-usb".Length], "host.port=usb") : ShippedBoards.Read(name));
        string path = Repository.PathOf($"docs/images/wiring/{name}.svg");
        if (Environment.GetEnvironmentVariable("UPDATE_DRAWINGS") == "1")
        {
            File.WriteAllBytes(path, drawing);
        }

        Assert.IsTrue(File.Exists(path) && drawing.SequenceEqual(File.ReadAllBytes(path)), "Run this test with UPDATE_DRAWINGS=1.");
    }

    private static void AssertEveryPinIsDrawn(byte[] file)
    {
        string[] expected = [.. WiringTable.Of(file).Where(row => row.Gpio != 0).Select(row => $"GPIO{row.Gpio}")];

        CollectionAssert.AreEquivalent(expected, Labels(file).Where(label => Regex.IsMatch(label, @"^GPIO\d+$")).ToArray());
        Assert.DoesNotContain("Other pins", Labels(file));
    }

    private static byte[] Edited(string board, string edit) => Bench.BoardFile(board, edit.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static XElement[] Texts(byte[] file) =>
        [.. XElement.Parse(Encoding.UTF8.GetString(WiringDrawing.Of(file))).Elements().Where(shape => shape.Name.LocalName == "text")];

    private static string[] Labels(byte[] file) => [.. Texts(file).Select(text => text.Value)];

    /// <summary>Reads the drawing as an owner does: from each pin of the board, along its line to the right.</summary>
    private static string Wires(string board, string edit)
    {
        XElement[] texts = Texts(Edited(board, edit));
        IEnumerable<string> wires =
            from pin in texts
            where pin.Attribute("class")?.Value is "end" or "end note"
            let level = texts.Where(text => Math.Abs((int)text.Attribute("y") - (int)pin.Attribute("y")) <= 1)
            select string.Join(' ', level.OrderBy(text => (int)text.Attribute("x")).Select(text => text.Value));
        return string.Join("; ", wires);
    }
}
