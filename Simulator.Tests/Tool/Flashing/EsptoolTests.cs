using System.Diagnostics;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

/// <summary><c>flash</c>, with esptool on PATH and the usual runtime at hand.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux | OperatingSystems.OSX)]
public sealed class EsptoolTests : ToolTest
{
    private const int TableAddress = 0x8000;
    private const byte Setting = 0x5A;

    private FakeEsptool _esptool;

    private CarriedText TextOnBoard => Images.TextIn(_esptool.Flash.AsSpan(Runtimes.DeploymentAddress(Runtimes.Esp32)));

    [TestInitialize]
    public void PlugIn()
    {
        File.WriteAllText(PathOf("usb"), "");
        File.WriteAllBytes(PathOf("Firmware.bin"), Images.Firmware);
        Runtimes.Write(PathOf("ESP32_REV0-1.16.0.677.zip"), Runtimes.Files());
        _esptool = Own(new FakeEsptool(PathOf("")));
    }

    [TestMethod]
    [DataRow(5, "", 460800)]
    [DataRow(4, "--flash-baud 921600", 921600)]
    public void ABareChipGetsTheFileThatImageWritesWithBootHeldOnce(int version, string option, int baud)
    {
        FakeNanoff nanoff = Own(new FakeNanoff(PathOf("")));
        _esptool.MajorVersion = version;
        Start($"flash --port usb --board cyd --usb --for lcdd {option}").Succeeds();
        Start("image --output out.bin --board cyd --usb --for lcdd").Succeeds();

        Assert.IsTrue(_esptool.Flash.AsSpan().StartsWith(File.ReadAllBytes(PathOf("out.bin"))));
        Assert.AreEqual((1, false), (_esptool.TimesBootWasHeld, _esptool.IsInLoader));
        Assert.Contains($"--baud {baud}", _esptool.Calls[^1]);
        Assert.IsEmpty(nanoff.Calls);
    }

    [TestMethod]
    [DataRow(4)]
    [DataRow(8)]
    [DataRow(16)]
    public void ABoardThatNanoffSetUpKeepsItsLayoutAndItsSettings(int megabytes)
    {
        byte[] table = Runtimes.Files()[$"partitions_{megabytes}mb.bin"];
        table.CopyTo(_esptool.Flash, TableAddress);
        _esptool.Flash.AsSpan(Runtimes.FilesAddress(megabytes)).Fill(Setting);
        ChildProcess tool = Start("flash --port usb");
        tool.Succeeds();

        Assert.AreEqual("", tool.Errors);
        Assert.IsTrue(_esptool.Flash.AsSpan(TableAddress).StartsWith(table));
        Assert.IsFalse(_esptool.Flash.AsSpan(Runtimes.FilesAddress(megabytes)).ContainsAnyExcept(Setting));
    }

    [TestMethod]
    public void SettingsThatNoLayoutKeepsAreLostOnlyWhenAskedAndWithAWarning()
    {
        Runtimes.Table(Runtimes.Esp32, 0x2D0000, 0x40000).CopyTo(_esptool.Flash, TableAddress);
        AssertRefused("", "add --flash-size 4MB");
        Assert.IsFalse(_esptool.IsInLoader, "The board was left stopped.");

        ChildProcess tool = Start("flash --port usb --flash-size 4MB");
        tool.Succeeds();
        Assert.Contains("its saved settings are lost", tool.Errors);
    }

    [TestMethod]
    public void AnotherChipIsNamed()
    {
        _esptool.Chip = "ESP32-S3";
        AssertRefused("", "is for an ESP32, but the chip on usb is an ESP32-S3");
    }

    [TestMethod]
    public void ASlowCrystalNeedsARuntimeOfItsOwn()
    {
        _esptool.CrystalMegahertz = 26;
        AssertRefused("", "ESP32_PSRAM_XTAL26_REV0");
        Runtimes.Write(PathOf("xtal26"), Runtimes.Files());
        Start("flash --port usb --runtime xtal26").Succeeds();
    }

    [TestMethod]
    [DataRow("--runtime absent.zip", "no such file")]
    [DataRow("--runtime s3", "runtime for the ESP32-S3")]
    [DataRow("--runtime s3 --target ESP32_REV3", "leave out --target")]
    [DataRow("--flash-size 32MB", "has no partitions_32mb.bin")]
    [DataRow("--flash-baud 0", "--flash-baud must be from")]
    [DataRow("--board-only --flash-size 8MB", "leave out --flash-size")]
    public void TheBoardIsNotStoppedUnlessEverythingIsReady(string options, string cause)
    {
        Runtimes.Write(PathOf("s3"), Runtimes.Files(Runtimes.Esp32S3));
        AssertRefused(options, cause);
        Assert.IsEmpty(_esptool.Calls);
    }

    [TestMethod]
    public void AnEsptoolThatIsTooOldIsRefused()
    {
        _esptool.MajorVersion = 3;
        AssertRefused("", "older than version 4");
    }

    [TestMethod]
    public void AChipThatDoesNotAnswerGetsAdvice()
    {
        _esptool.Mishap = call => call == "version" ? null : (2, "Failed to connect");
        AssertRefused("", "hold BOOT");
    }

    [TestMethod]
    public void AWriteThatFailsIsTriedOnceMoreTheSlowWay()
    {
        _esptool.Mishap = call => call.Contains("460800") ? (2, "The chip stopped responding.") : null;
        Start("flash --port usb --board cyd").Succeeds();
        Assert.AreEqual(CarriedText.Of(ShippedBoards.Read("cyd")), TextOnBoard);

        _esptool.Mishap = call => call.Contains("write-flash") ? (2, "The chip stopped responding.") : null;
        Start("flash --port usb").FailsWith("The board keeps its settings");
    }

    [TestMethod]
    public void BoardOnlyWritesATextThatCountsAsNewAndLeavesTheRuntime()
    {
        Start("flash --port usb --board cyd").Succeeds();
        CarriedText update = TextOnBoard;
        Start("flash --port usb --board cyd --board-only").Succeeds();

        Assert.AreEqual(update.Body, TextOnBoard.Body);
        Assert.AreNotEqual(ImageText.NoStamp, TextOnBoard.Header[0]);
        Assert.Contains("write-flash 0x1E0000", _esptool.Calls[^1]);
    }

    [TestMethod]
    public void BoardOnlyOnAnotherRuntimeIsLeftToNanoff()
    {
        AssertRefused("--board-only", "leave out --board-only");

        FakeNanoff nanoff = Own(new FakeNanoff(PathOf("")) { Runtime = "ESP32_REV3 1.16.0.1" });
        Start("flash --port usb --board cyd --board-only").Succeeds();
        Assert.IsFalse(_esptool.IsInLoader, "The debugger cannot answer.");
        CollectionAssert.AreEqual(ShippedBoards.Read("cyd"), nanoff.Storage[FakeNanoff.BoardFilePath]);
    }

    [TestMethod]
    [DataRow("--runtime latest")]
    [DataRow("--runtime 1.17.0.257")]
    [DataRow("--runtime 1.18.0-preview.1")]
    [DataRow("--target ESP32_REV3")]
    [DataRow("--image released.bin")]
    public void WhatOnlyNanoffCanDoGoesThroughNanoff(string option)
    {
        FakeNanoff nanoff = Own(new FakeNanoff(PathOf("")) { Releases = ["1.16.0.677", "1.17.0.257", "1.18.0-preview.1"] });
        File.WriteAllBytes(PathOf("released.bin"), Images.FirmwareWithNoRoom);
        Start($"flash --port usb {option}").Succeeds();

        Assert.IsNotNull(nanoff.Runtime);
        Assert.IsEmpty(_esptool.Calls);
    }

    [TestMethod]
    [DataRow("", "neither esptool nor nanoff")]
    [DataRow("--runtime ESP32_REV0-1.16.0.677.zip", "esptool is not on PATH")]
    public void WithoutEsptoolItSaysHowToInstallIt(string option, string cause)
    {
        File.Delete(PathOf("esptool"));
        AssertRefused(option, cause);
    }

    [TestMethod]
    public void ADryRunPrintsTheCalls()
    {
        string output = Start("flash --port usb --dry-run").Succeeds();
        Assert.Contains("esptool --chip esp32 --port usb --baud 460800 --before no-reset write-flash 0x0", output);
        Assert.IsEmpty(_esptool.Calls);
    }

    // It judges its arguments before it opens the port, which here is missing.
    [TestMethod]
    public void TheRealEsptoolAcceptsEveryCall()
    {
        string esptool = Installed.Esptool();
        Start("flash --port usb --board-only").FailsWith("another runtime");
        _esptool.Mishap = call => call.Contains("460800") ? (2, "") : null;
        Start("flash --port usb").Succeeds();

        Assert.HasCount(5, _esptool.Calls);
        foreach (string call in _esptool.Calls)
        {
            IEnumerable<string> words = call.Split(' ')
                .Select(word => word == "usb" ? PathOf("absent") : Path.IsPathRooted(word) ? PathOf("usb") : word);
            using ChildProcess real = new(new ProcessStartInfo(esptool, words));
            real.WaitForExit();
            Assert.Contains("Could not open", real.Output + real.Errors, call);
            Assert.DoesNotContain("Deprecated", real.Output + real.Errors, call);
        }
    }

    private void AssertRefused(string options, string cause)
    {
        Start($"flash --port usb {options}").FailsWith(cause);
        Assert.IsEmpty(_esptool.Calls.Where(call => call.Contains("write")));
    }
}
