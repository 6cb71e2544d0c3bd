using System.Text;
using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Imaging;
using NanoBackpack.Simulator.Service;

namespace NanoBackpack.Simulator.Tests.Service;

[TestClass]
public class BackupTests
{
    /// <summary>A devkitc-st7032 as matrix-orbital, whose host has saved a start screen and 115,200 baud.</summary>
    internal static string Sample => File.ReadAllText(Repository.PathOf("Simulator.Tests/Service/Samples/v1-matrix-orbital.json"));

    internal static Backup Parse(string text) => Backup.Parse("shop.json", Encoding.UTF8.GetBytes(text));

    [TestMethod]
    public void TheSampleOfVersion1Restores()
    {
        Bench bench = new();
        ServiceBench service = new(bench);

        Assert.Contains("matrix-orbital at 115200 baud", service.Tool.Restore(Parse(Sample), asDefaults: false, ignoresWiring: false));
        Assert.Contains("from 9600 to 115200 baud", service.Told.Single());
        bench.AssertScreen("Acme Scales", "Ready");
    }

    [TestMethod]
    public void ACopyHasEveryProtocolsSettingsAndNoneOfItsOwn()
    {
        Bench original = new(protocol: "matrix-orbital");
        original.Send(254, 64, "Original".PadRight(32));
        new ServiceBench(original).Set("host.protocol=serlcd");
        byte[] file = new ServiceBench(original).Tool.Backup().ToFile();
        Bench copy = new(protocol: "mpth");
        ServiceBench service = new(copy);
        for (int debounce = 1; debounce < 4; debounce++)
        {
            copy.Send(128, 18, debounce);
            copy.Settle();
        }

        service.Tool.Restore(Backup.Parse("file", file), asDefaults: false, ignoresWiring: false);
        copy.PowerCycle();

        Assert.AreEqual(Encoding.UTF8.GetString(file), Encoding.UTF8.GetString(service.Tool.Backup().ToFile()));
        service.Set("host.protocol=matrix-orbital");
        copy.AssertScreen("Original");
    }

    [TestMethod]
    [DataRow(true, "Acme Scales", "matrix-orbital at 115200 baud")]
    [DataRow(false, "matrix-orbital-", "matrix-orbital-v7 at 19200 baud")]
    public void TheRescueReturnsToTheDefaults(bool asDefaults, string firstRow, string link)
    {
        Bench bench = new();
        ServiceBench service = new(bench);
        service.Tool.Restore(Parse(Sample), asDefaults, ignoresWiring: false);
        for (int round = 0; round < 2; round++)
        {
            service.Set("host.protocol=matrix-orbital-v7");
            bench.Send(254, 64, "Vandal".PadRight(32), 254, 203, 245, 160, 0xD8);
            bench.PressBoot(3500);
            bench.Wait(2000);

            Assert.StartsWith(firstRow, bench.Text[0]);
            Assert.AreEqual((link, false), (service.Tool.Info().Link, service.Tool.Info().IsLocked));
        }
    }

    [TestMethod]
    public void TheRescueLiftsALockInTheDefaultsAndKeepsTheRest()
    {
        Bench bench = new(protocol: "matrix-orbital");
        ServiceBench service = new(bench) { AtPrompt = () => bench.PressBoot() };
        bench.Send(254, 64, "Acme Scales".PadRight(32));
        byte[] unlocked = service.Tool.Backup().ToFile();
        bench.Send(254, 203, 245, 160, 0xD8);
        service.Tool.Restore(service.Tool.Backup(), asDefaults: true, ignoresWiring: false);
        Assert.IsTrue(service.Tool.Info().IsLocked);

        bench.PressBoot(3500);
        bench.Wait(2000);
        bench.PowerCycle();

        Assert.IsFalse(service.Tool.Info().IsLocked);
        bench.AssertScreen("Acme Scales");
        CollectionAssert.AreEqual(unlocked, service.Tool.Backup().ToFile());
    }

    [TestMethod]
    public void TheRescueDoesNotUndoAWiringThatWasFlashedLater()
    {
        Bench bench = new();
        ServiceBench service = new(bench);
        service.Tool.Restore(Parse(Sample), asDefaults: true, ignoresWiring: false);
        byte[] flashed = Bench.BoardFile("devkitc-st7032", ["host.protocol = matrix-orbital-v7"]);
        bench.Board.Reflash(CarriedText.Of(flashed));
        bench.PowerCycle();
        bench.PressBoot(3500);
        bench.Wait(2000);

        bench.AssertScreen("Acme Scales", "Ready");
        CollectionAssert.AreEqual(flashed, service.BoardFile);
    }

    [TestMethod]
    [DataRow("cyd", null, "its panel is st7032, and the board's ili9341")]
    [DataRow("s3-devkitc-hd44780-i2c", null, "its chip is an ESP32, and the board's an ESP32-S3")]
    [DataRow("devkitc-st7032", "display.sda = 18", "it has display.sda on GPIO21, and the board has display.sda on GPIO18")]
    public void ABackupOfAnotherWiringIsRefused(string board, string edit, string cause)
    {
        Bench bench = new(board, edits: edit == null ? [] : [edit]);

        Assert.Contains(cause, ServiceBench.Fails(() => new ServiceBench(bench).Tool.Restore(Parse(Sample), false, ignoresWiring: false)));
        Assert.AreEqual(0, bench.Board.FlashWrites);
    }

    [TestMethod]
    public void ForceUndoesAWrongPin()
    {
        Bench bench = new();
        ServiceBench service = new(bench);
        service.Set("display.backlight=4");
        service.Tool.Restore(Parse(Sample), asDefaults: false, ignoresWiring: true);

        CollectionAssert.AreEqual(Parse(Sample).BoardFile, service.BoardFile);
    }

    [TestMethod]
    public void HowTheFileWasSavedDoesNotMatter()
    {
        string windows = Sample.ReplaceLineEndings("\r\n");
        byte[][] variants =
        [
            Encoding.UTF8.GetBytes(windows),
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(windows)],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(windows)],
            Encoding.UTF8.GetBytes(JsonNode.Parse(Sample).ToJsonString()),
            Encoding.UTF8.GetBytes($"\n{Sample}\n\n"),
        ];
        foreach (byte[] variant in variants)
        {
            CollectionAssert.AreEqual(Parse(Sample).ToFile(), Backup.Parse("file", variant).ToFile());
        }
    }

    [TestMethod]
    public void AnyBytesOfABoardFileComeBack()
    {
        byte[][] files = [[.. "\uFEFF# 20 °C\r\n[host]\r\n"u8], [(byte)'#', 0xB0, 0xFF, 13], Encoding.Unicode.GetBytes("\uFEFF[host]\n")];
        foreach (byte[] file in files)
        {
            CollectionAssert.AreEqual(file, Backup.Parse("file", (Parse(Sample) with { BoardFile = file }).ToFile()).BoardFile);
        }
    }

    [TestMethod]
    [DataRow("\"format_version\": 1", "\"format_version\": 2, \"novel\": 1", "format version 2")]
    [DataRow("sda = 21", "sda = 18", "checksum is wrong")]
    [DataRow("41636d65", "41636d66", "checksum is wrong")]
    [DataRow("41636d65", "41636d6", "damaged")]
    [DataRow("\"sha256\"", "\"sha\"", "damaged")]
    [DataRow("\"utf-8\"", "\"klingon\"", "damaged")]
    [DataRow("\"settings\": {", "\"settings\": {\"x\": null,", "damaged")]
    [DataRow("\"settings\": {", "\"settings\": [", "damaged at line")]
    [DataRow("nanobackpack-backup", "other", "not a backup")]
    public void ABadFileIsExplained(string from, string to, string cause)
    {
        Assert.Contains(from, Sample);
        string message = ServiceBench.Fails(() => Parse(Sample.Replace(from, to)));

        Assert.StartsWith("shop.json ", message);
        Assert.Contains(cause, message);
    }

    [TestMethod]
    public void AFileThatIsCutShortAnywhereIsRefused()
    {
        string whole = Sample.TrimEnd();
        for (int length = 0; length < whole.Length; length += 7)
        {
            Assert.StartsWith("shop.json ", ServiceBench.Fails(() => Parse(whole[..length])));
        }
    }
}
