namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

/// <summary>Every Matrix Orbital setting that Remember saves, both ways, by what a host can see of it.</summary>
[TestClass]
public class RememberTests
{
    private const int Cmd = 254;

    [TestMethod]
    [DataRow(new[] { 74 }, new[] { 75 })]
    [DataRow(new[] { 83 }, new[] { 84 })]
    [DataRow(new[] { 68 }, new[] { 67 })]
    [DataRow(new[] { 81 }, new[] { 82 })]
    [DataRow(new[] { 70 }, new[] { 66, 0 })]
    [DataRow(new[] { 80, 60 }, new[] { 80, 128 })]
    [DataRow(new[] { 153, 51 }, new[] { 153, 255 })]
    [DataRow(new[] { 89, 3 }, new[] { 89, 0 })]
    [DataRow(new[] { 79 }, new[] { 65 })]
    [DataRow(new[] { 126, 0 }, new[] { 96 })]
    [DataRow(new[] { 126, 1 }, new[] { 96 })]
    [DataRow(new[] { 85, 200 }, new[] { 85, 8 })]
    [DataRow(new[] { 160, 0 }, new[] { 160, 1 })]
    [DataRow(new[] { 90, 0, 0 }, new[] { 90, 0, 3 })]
    public void ASettingAndItsUndoingOutlastARestartOnlyWithRemember(int[] change, int[] undo)
    {
        Bench bench = new("devkitc-hd44780", "matrix-orbital");
        string usual = Behaviour(bench);
        bench.Send(Cmd, change);
        string changed = Behaviour(bench);
        Assert.AreNotEqual(usual, changed);

        string AfterRestart(params object[] commands)
        {
            bench.Send(commands);
            bench.Restart();
            return Behaviour(bench);
        }

        Assert.AreEqual(usual, AfterRestart());
        Assert.AreEqual(changed, AfterRestart(Cmd, 147, 1, Cmd, change));
        Assert.AreEqual(changed, AfterRestart(Cmd, undo));
        Assert.AreEqual(usual, AfterRestart(Cmd, 147, 1, Cmd, undo));
    }

    [TestMethod]
    [DataRow("matrix-orbital-v7", 195)]
    [DataRow("matrix-orbital", 195)]
    [DataRow("usb2lcd", 196)]
    public void AnOutputThatWasSavedOnCanBeSavedOff(string protocol, int code)
    {
        Bench bench = new("devkitc-hd44780", protocol);
        int on = protocol == "matrix-orbital" ? 255 : 1;
        bench.Send(Cmd, code, 2, on, Cmd, code, 3, on, Cmd, code, 2, 0);
        bench.Restart();
        Assert.AreEqual("0 0 1 0 0", MatrixOrbitalSystemTests.Outputs(bench));
    }

    private static string Behaviour(Bench bench)
    {
        bench.Send(Cmd, 88, Enumerable.Range(0, 85).Select(cell => 'A' + (cell % 26)), Cmd, 72);
        bench.TakeReply();
        bench.PressKey(0, 800);
        return string.Join(
            ' ',
            string.Join('|', bench.Text),
            bench.Characters.Cell(0, 0).HasUnderline,
            bench.Characters.Cell(0, 0).HasBlink,
            bench.Board.Backlight,
            bench.Characters.Contrast,
            MatrixOrbitalSystemTests.Outputs(bench),
            Convert.ToHexString(bench.TakeReply()));
    }
}
