using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

[TestClass]
public class MatrixOrbitalLightTests
{
    private const int Cmd = 254;

    [TestMethod]
    [DataRow("", "FE9909 FE5900", 1.0)]
    [DataRow("", "FE5903", 0.25)]
    [DataRow("", "FE5900 FE9800", 1.0)]
    [DataRow("", "FE5900 FE9802", 0.5)]
    [DataRow("", "FE5903 FE9101", 0.75)]
    [DataRow("", "FE9800", 0.0)]
    [DataRow("", "FE9933 FE9100", 0.2)]
    [DataRow("", "FE5904 FE9800", 0.0)]
    [DataRow("", "FE5900 FE9804 FE9800", 0.0)]
    [DataRow("", "FE5900 FEFD4D4F756E FE9800", 0.0)]
    [DataRow("", "FE5900 FE9900", 0.0)]
    [DataRow("0x7E", "FE5900 FE9800", 1.0)]
    [DataRow("VFD2041", "FE9933 FE9100", 1.0)]
    [DataRow("0x0C", "FE9833 FE9800", 1.0)]
    [DataRow("VFD2041", "FE9833", 0.2)]
    [DataRow("VK204-25", "FE5903", 0.25)]
    [DataRow("VK202-25", "FE9909 FE5903", 1.0)]
    [DataRow("VK202-25", "FE5900", 0.25)]
    [DataRow("VK202-25", "FE9802", 0.75)]
    [DataRow("LK204-25", "FE5900 FE9800", 0.0)]
    [DataRow("LK162B-7T", "FE9800", 0.0)]
    public void TheModelOrElseTheHostSaysWhetherItIsAVfd(string model, string commands, double light)
    {
        Bench bench = new(protocol: "matrix-orbital", edits: [$"host.module_type = {model}"]);
        bench.Send(Bench.Hex(commands), "x");
        Assert.AreEqual(light, bench.Board.Backlight, 0.01);
    }

    [TestMethod]
    public void AVfdsCode145SavesItsBrightnessAndLeavesTheContrast()
    {
        Bench bench = new(protocol: "matrix-orbital", edits: ["host.module_type = VFD2041"]);
        double contrast = bench.Characters.Contrast;
        bench.Send(Cmd, 145, 2);
        bench.Restart();
        Assert.AreEqual((0.5, contrast), (Math.Round(bench.Board.Backlight, 2), bench.Characters.Contrast));
    }

    [TestMethod]
    [DataRow("LK204-24-USB", 0x38)]
    [DataRow("lk204-25", 0x09)]
    [DataRow("LK204-25PC", 0x35)]
    [DataRow("LCD0821", 0x01)]
    [DataRow("LK404-55", 0x0A)]
    [DataRow("LK404-25", 0x73)]
    [DataRow("200", 200)]
    public void TheModuleTypeIsAModelsNameOrANumber(string value, int type) =>
        Assert.AreEqual(type, new Bench(protocol: "matrix-orbital", edits: [$"host.module_type = {value}"]).Ask(Cmd, 55).Single());

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void AMatrixOrbitalModelLoadsUnderEveryProtocol(string protocol)
    {
        foreach (string model in new[] { "LK204-25", "25", "255" })
        {
            Board board = BoardFile.Parse(Bench.BoardFile("cyd", [$"host.protocol = {protocol}", $"host.module_type = {model}"]));
            bool isOfTheFamily = protocol is "auto" or "usb2lcd" || protocol.StartsWith("matrix-orbital", StringComparison.Ordinal);
            Assert.AreEqual(isOfTheFamily, board.Host.ModuleType != 0, model);
        }
    }

    [TestMethod]
    [DataRow("LK204")]
    [DataRow("0")]
    [DataRow("lcd0821=01 lcd2021")]
    public void AnyOtherModuleTypeIsRefused(string value) => Assert.Contains(
        "use a model's name",
        Assert.ThrowsExactly<BoardFileException>(() => new Bench(edits: [$"host.module_type = {value}"])).Message);

    [TestMethod]
    [DataRow("matrix-orbital")]
    [DataRow("auto")]
    public void AdafruitsSizeIsSkipped(string protocol)
    {
        Bench bench = new("devkitc-hd44780", protocol);
        bench.Send(Cmd, 209, 16, 2, "0123456789abcdefgh");
        bench.AssertScreen("0123456789abcdefgh");
        Assert.AreEqual((0, 0), (bench.Counters.Unknown, bench.Counters.Rejected));
    }
}
