using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

[TestClass]
public sealed class ImageCommandTests : ToolTest
{
    private const string S3Board = "s3-devkitc-hd44780-i2c";

    private byte[] Written => File.ReadAllBytes(PathOf("out.bin"));

    [TestInitialize]
    public void Download()
    {
        File.WriteAllBytes(PathOf("Firmware.bin"), Images.Firmware);
        Runtimes.Write(PathOf("esp32.zip"), Runtimes.Files());
        Runtimes.Write(PathOf("s3"), Runtimes.Files(Runtimes.Esp32S3));
    }

    [TestMethod]
    [DataRow("cyd", "esp32.zip", Runtimes.Esp32, 4)]
    [DataRow("cyd", "esp32.zip", Runtimes.Esp32, 16)]
    [DataRow(S3Board, "s3", Runtimes.Esp32S3, 4)]
    [DataRow(S3Board, "s3", Runtimes.Esp32S3, 8)]
    public void EachPartIsInItsPlaceAndTheFileEndsBeforeTheSettings(string board, string runtime, int chip, int megabytes)
    {
        string size = megabytes == 4 ? "" : $"--flash-size {megabytes}MB";
        string output = Start($"image --output out.bin --board {board} --runtime {runtime} {size}").Succeeds();
        Assert.Contains($"settings of a board whose flash is laid out for {megabytes} MB, and of no other", output);

        byte[] flash = Written;
        Dictionary<string, byte[]> files = Runtimes.Files(chip);
        int deployment = Runtimes.DeploymentAddress(chip);
        Assert.AreEqual(0xE9, flash[chip == Runtimes.Esp32 ? 0x1000 : 0]);
        Assert.IsTrue(flash.AsSpan(0x8000).StartsWith(files[$"partitions_{megabytes}mb.bin"]));
        Assert.IsTrue(flash.AsSpan(Runtimes.ClrAddress).StartsWith(files["nanoCLR.bin"]));
        Assert.AreEqual(CarriedText.Of(ShippedBoards.Read(board)), Images.TextIn(flash.AsSpan(deployment)));
        Assert.IsFalse(flash.AsSpan(deployment + Images.Firmware.Length).ContainsAnyExcept(byte.MaxValue), "Old firmware would be left.");
        Assert.HasCount(megabytes == 4 ? 0x3A0000 : Runtimes.FilesAddress(megabytes), flash);
    }

    [TestMethod]
    public void TheFirmwareTakesTheTextWithItsOverridesAndAnswersAHost()
    {
        File.WriteAllText(PathOf("own.ini"), $"# Grüße, 你好\n{File.ReadAllText(Repository.PathOf("boards/devkitc-hd44780-i2c.ini"))}");
        Start("image --output out.bin --board own.ini --for lcdd --runtime esp32.zip").Succeeds();

        VirtualBoard board = new(ShippedBoards.Read("devkitc-hd44780-i2c"), "serlcd");
        board.Reflash(Images.TextIn(Written.AsSpan(Runtimes.DeploymentAddress(Runtimes.Esp32))));
        board.PowerUp();
        board.Send([254, 55]);
        board.Settle();

        Assert.AreEqual((19200, "09"), (board.Baud, Convert.ToHexString(board.TakeReply())));
        Assert.IsTrue(board.Machine.Flash.Get("board.ini").AsSpan().StartsWith("# Grüße, 你好\n"u8));
    }

    [TestMethod]
    public void TheUsualRuntimeIsFoundByItsNameAndGivesTheSameFileAsItsFolder()
    {
        Start("image --output out.bin --runtime esp32.zip.files").Succeeds();
        byte[] first = Written;
        File.Move(PathOf("esp32.zip"), PathOf("ESP32_REV0-1.16.0.677.zip"));
        Start("image --output out.bin").Succeeds();
        Assert.IsTrue(first.SequenceEqual(Written));
    }

    [TestMethod]
    [DataRow("", "ESP32_REV0-1.16.0.677.zip into this folder")]
    [DataRow("--runtime absent.zip", "no such file")]
    [DataRow("--runtime Firmware.bin", "neither a folder nor a whole zip")]
    [DataRow("--runtime .", "has no bootloader.bin")]
    [DataRow("--runtime s3", "runtime for the ESP32-S3, but the board has an ESP32")]
    [DataRow($"--runtime esp32.zip --board {S3Board}", "runtime for the ESP32, but the board has an ESP32-S3")]
    [DataRow("--runtime esp32.zip --flash-size 32", "has no partitions_32mb.bin")]
    [DataRow("--runtime esp32.zip --flash-size 2MB", "is not one of 4MB, 8MB")]
    [DataRow("--runtime esp32.zip --image absent.bin", "there is no firmware image")]
    [DataRow("--runtime esp32.zip --image esp32.zip", "does not look like")]
    [DataRow("--runtime esp32.zip --image other.bin", "is not nanoBackpack's firmware")]
    [DataRow("--runtime esp32.zip --image released.bin", "has no room for a board's text")]
    public void NoFileIsWrittenFromTheWrongParts(string options, string cause)
    {
        File.WriteAllBytes(PathOf("other.bin"), [.. Images.Assembly("mscorlib", 0x1549C856), .. Images.Assembly("Blinky", 0, "mscorlib")]);
        File.WriteAllBytes(PathOf("released.bin"), Images.FirmwareWithNoRoom);
        AssertRefused(options, cause);
    }

    [TestMethod]
    [DataRow("own.ini")]
    [DataRow("Firmware.bin")]
    [DataRow("esp32.zip")]
    [DataRow("dump.bin")]
    public void NoOtherFileIsOverwritten(string name)
    {
        File.WriteAllBytes(PathOf("own.ini"), ShippedBoards.Read("cyd"));
        byte[] dump = new byte[4 << 20];
        Runtimes.Files()["partitions_4mb.bin"].CopyTo(dump, 0x8000);
        File.WriteAllBytes(PathOf("dump.bin"), dump);
        byte[] before = File.ReadAllBytes(PathOf(name));

        Start($"image --output {name} --board own.ini --runtime esp32.zip").FailsWith("was left alone");
        Assert.IsTrue(before.SequenceEqual(File.ReadAllBytes(PathOf(name))));
    }

    [TestMethod]
    public void AnEarlierFileIsReplacedWhateverItsChipAndLayout()
    {
        Start($"image --output out.bin --board {S3Board} --runtime s3 --flash-size 8").Succeeds();
        Start("image --output out.bin --runtime esp32.zip").Succeeds();
        Assert.HasCount(0x3A0000, Written);
    }

    [TestMethod]
    public void ADashIsNotTakenForAFilesName() => Start("image --output - --runtime esp32.zip").FailsWith("takes the path of a file");

    [TestMethod]
    [DataRow(0xBEEFu, "its System.Device.Gpio v100.2.0.0 has checksum 0x0000BEEF, and the firmware needs 0x097E7BC5")]
    [DataRow(0u, "it lacks System.Device.Gpio")]
    public void ARuntimeWithOtherNativeAssembliesIsRefused(uint checksum, string cause)
    {
        Dictionary<string, uint> assemblies = Runtimes.SuitableAssemblies;
        assemblies.Remove("System.Device.Gpio");
        assemblies[checksum == 0 ? "System.Math" : "System.Device.Gpio"] = checksum;
        Runtimes.Write(PathOf("other"), Runtimes.Files(assemblies: assemblies));
        AssertRefused("--runtime other", cause);
    }

    [TestMethod]
    [DataRow("nanoCLR.bin", 0, "nanoCLR.bin in broken is damaged")]
    [DataRow("nanoCLR.bin", 30, "nanoCLR.bin in broken is damaged")]
    [DataRow("bootloader.bin", 40, "bootloader.bin in broken is damaged")]
    [DataRow("partitions_4mb.bin", 0, "partitions_4mb.bin in broken is damaged")]
    [DataRow("partitions_4mb.bin", 75, "the firmware does not fit")]
    public void ADamagedRuntimeIsRefused(string file, int at, string cause)
    {
        Dictionary<string, byte[]> files = Runtimes.Files();
        files[file][at] ^= 0x40;
        Runtimes.Write(PathOf("broken"), files);
        AssertRefused("--runtime broken", cause);
    }

    [TestMethod]
    [DataRow("cyd", "esp32.zip", "esp32", 4)]
    [DataRow(S3Board, "s3", "esp32s3", 16)]
    public void TheRealEsptoolReadsTheFileAndMergesTheSameBytes(string board, string runtime, string chip, int megabytes)
    {
        string esptool = Installed.Esptool();
        Start($"image --output out.bin --board {board} --runtime {runtime} --flash-size {megabytes}").Succeeds();
        byte[] flash = Written;
        bool isS3 = chip == "esp32s3";
        int bootloader = isS3 ? 0 : 0x1000;
        int deployment = Runtimes.DeploymentAddress(isS3 ? Runtimes.Esp32S3 : Runtimes.Esp32);
        File.WriteAllBytes(PathOf("start.bin"), flash[bootloader..]);
        File.WriteAllBytes(PathOf("deployment.bin"), flash[deployment..]);

        string info = ChildProcess.Run(esptool, "image-info", PathOf("start.bin"));
        Assert.Contains($"Flash size: {megabytes}MB", info);
        Assert.MatchesRegex(@"Checksum: \w+ \(valid\)\s+Validation hash: \w+ \(valid\)", info);

        string folder = PathOf(isS3 ? "s3" : "esp32.zip.files");
        ChildProcess.Run(
            esptool,
            "--chip", chip, "merge-bin", "--output", PathOf("merged.bin"),
            "--flash-mode", "dio", "--flash-freq", "40m", "--flash-size", $"{megabytes}MB",
            $"{bootloader}", $"{folder}/bootloader.bin", "0x8000", $"{folder}/partitions_{megabytes}mb.bin",
            "0x10000", $"{folder}/nanoCLR.bin", $"{deployment}", PathOf("deployment.bin"));
        Assert.IsTrue(flash.SequenceEqual(File.ReadAllBytes(PathOf("merged.bin"))));
    }

    private void AssertRefused(string options, string cause)
    {
        Start($"image --output out.bin {options}").FailsWith(cause);
        Assert.IsFalse(File.Exists(PathOf("out.bin")));
    }
}
