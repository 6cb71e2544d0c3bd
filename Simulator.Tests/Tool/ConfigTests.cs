namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>What <c>config</c> prints. The tests in Hosts give it to the real programs.</summary>
[TestClass]
public sealed class ConfigTests : ToolTest
{
    [TestMethod]
    [DataRow("lcdd", "", "--protocol matrix-orbital --baud 19200")]
    [DataRow("lcdd --board cyd", "", "--protocol matrix-orbital --baud 19200")]
    [DataRow("lcdd --protocol auto --baud 9600", "", "--protocol auto --baud 9600")]
    [DataRow("lcdd --board -", "host.baud=2400", "--protocol auto --baud 2400")]
    [DataRow("lcdd --board -", "host.baud=115200", "--protocol matrix-orbital --baud 19200")]
    [DataRow("lcdd --protocol crystalfontz --board - --usb", "", "--protocol crystalfontz --baud 115200 --usb")]
    [DataRow("lcd-smartie", "", "--protocol matrix-orbital --baud 115200")]
    [DataRow("lcd-smartie --board -", "host.protocol=usb2lcd", "--protocol usb2lcd --baud 19200")]
    public void ItIsForTheBoardThatForMakesUnlessTheFileHasDecided(string words, string edit, string assumed) =>
        Assert.EndsWith(assumed, Configure(words, edit).Split('\n')[0]);

    [TestMethod]
    [DataRow("", "")]
    [DataRow("keys.buttons=4", "KeyMap_A=Enter")]
    [DataRow("keys.buttons=4,13,14", "KeyMap_A=Down KeyMap_B=Enter KeyMap_C=Escape DownKey=Down EnterKey=Enter MenuKey=Escape")]
    [DataRow(
        "keys.rows=4,13 keys.columns=14,18",
        "KeyMap_A=Up KeyMap_B=Down KeyMap_F=Enter KeyMap_G=Escape UpKey=Up DownKey=Down EnterKey=Enter MenuKey=Escape")]
    public void LcddIsGivenTheKeysThatAreWired(string edits, string lines) =>
        Assert.AreEqual(lines, string.Join(' ', Configure("lcdd --board -", edits).Split('\n').Where(line => line.Contains("Key"))));

    [TestMethod]
    [DataRow("16x2", "Size=6\n")]
    [DataRow("20x4", "Size=11\n")]
    [DataRow("8x2", "Size=13\nCustomWidth=8\nCustomHeight=2\n")]
    public void LcdSmartieIsGivenItsNumberForTheSize(string size, string lines)
    {
        string text = Configure("lcd-smartie --board -", $"display.size={size}");
        Assert.Contains(lines, text);
        Assert.Contains("DisplayDLLName=matrix.dll\nDisplayDLLParameters=COM7,115200\n", text);
    }

    [TestMethod]
    [DataRow("config lcdd", "--port is needed")]
    [DataRow("config emacs --port p", "use lcdd, lcd4linux, lcd-smartie")]
    [DataRow("config lcdd --port p\nDriver=x", "control characters")]
    [DataRow("config lcdd --port p --protocol mpth", "lcdd does not speak mpth")]
    [DataRow("config lcdd --port p --baud 115200", "only 1200, 2400, 9600, 19200; flash the board with --for lcdd")]
    public void WhatCannotWorkIsNotPrinted(string commandLine, string cause)
    {
        ChildProcess tool = Start(commandLine);
        tool.FailsWith(cause);
        Assert.AreEqual("", tool.Output);
    }

    [TestMethod]
    [DataRow("lcdd --protocol serlcd", "16x4", "in serlcd, lcdd can use only the top left 16x2 of this 16x4 screen")]
    [DataRow("lcd4linux --protocol crystalfontz-634", "40x2", "only the top left 20x2 of this 40x2")]
    [DataRow("lcd-smartie --protocol crystalfontz", "24x2", "only the top left 20x2 of this 24x2")]
    [DataRow("lcd4linux --protocol matrix-orbital", "24x2", "")]
    public void AScreenThatTheHostCannotFillGetsAWarning(string words, string size, string warning)
    {
        ChildProcess tool = Start($"config {words} --board - --port COM7", Bench.BoardFile("devkitc-hd44780", Lists.Sized(size)));
        tool.Succeeds();
        Assert.Contains(warning, tool.Errors);
        Assert.AreEqual(warning.Length > 0, tool.Errors.Contains("top left"));
    }

    [TestMethod]
    [DataRow("lcdd", "host.module_type=CFA635", "Model=635")]
    [DataRow("lcdd", "host.module_type=CFA533", "Model=533")]
    [DataRow("lcd4linux", "host.module_type=CFA631", "Model '631'")]
    [DataRow("lcd4linux", "host.module_type=CFA533", "Model '633'")]
    public void TheModelIsTheOneThatTheBoardAnswersAs(string host, string edit, string line) =>
        Assert.Contains(line, Configure($"{host} --board -", $"host.protocol=crystalfontz display.size=16x2 {edit}"));

    private string Configure(string words, string edits) => Start(
        $"config {words} --port COM7",
        Bench.BoardFile("devkitc-hd44780-i2c", edits.Split(' ', StringSplitOptions.RemoveEmptyEntries))).Succeeds();
}
