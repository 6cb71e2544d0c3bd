using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

/// <summary>The screens that the adapter draws by itself, and what becomes of input round its modes.</summary>
[TestClass]
public class OwnScreenTests
{
    [TestMethod]
    public void TheTestScreenKeepsItsReadOutsUpToDate()
    {
        Bench bench = Blank();
        bench.Send(Test);
        bench.Wait(1000);
        AssertSomewhere(bench, "Z 0000");

        bench.Inputs.Touch(200, 200);
        bench.Wait(1000);
        Assert.IsFalse(Shows(bench, "Z 0000", 1));
    }

    [TestMethod]
    public void TheCalibrationScreenSaysWhatItIs()
    {
        Bench bench = Blank();
        bench.Send(Calibrate);
        bench.Wait(1000);
        AssertSomewhere(bench, "Calibration", 2);
    }

    [TestMethod]
    [DataRow(Test)]
    [DataRow(Terminal)]
    public void AModeCanBeEnteredAgain(int mode)
    {
        Bench bench = Blank();
        for (int visit = 0; visit < 2; visit++)
        {
            bench.Send(mode);
            bench.Wait(300);
            bench.AssertReply();
            bench.Send(0);
            bench.AssertReply(mode);
        }
    }

    [TestMethod]
    public void TheTerminalWritesOnTheBackgroundColour()
    {
        Bench bench = Blank();
        bench.Send(Background, Words(Blue), Terminal, "Hi");
        Glass.Picture shown = bench.Colour.Frame();
        Assert.HasCount(2, Enumerable.Range(0, 40 * 40).Select(pixel => shown[pixel % 40, pixel / 40]).Distinct().ToArray());
        Assert.AreEqual(Blue, bench.Colour.Pixel(39, 39));
    }

    [TestMethod]
    public void ChoosingTheLinkInUseLosesNothingThatFollows()
    {
        Bench bench = Blank();
        bench.Send(Control, Interface, 1, Sync);
        bench.AssertReply(Sync);
    }

    private static void AssertSomewhere(Bench bench, string text, int scale = 1) =>
        Assert.IsTrue(Shows(bench, text, scale), $"No \"{text}\".");

    // Has another board draw the text, and looks for those pixels.
    private static bool Shows(Bench bench, string text, int scale)
    {
        Bench model = Blank();
        model.Send(ZeroEndedText + Fg, Words(0, 0), scale | 0x80, text, 0);
        (int width, int height) = (8 * scale * text.Length, 8 * scale);
        Glass.Picture wanted = model.Colour.Frame();
        Glass.Picture shown = bench.Colour.Frame();
        (int X, int Y)[] pixels =
            [.. from y in Enumerable.Range(0, height) from x in Enumerable.Range(0, width) orderby wanted[x, y] select (x, y)];
        Assert.AreNotEqual(wanted[pixels[0].X, pixels[0].Y], wanted[pixels[^1].X, pixels[^1].Y], "The model is blank.");
        return Enumerable.Range(0, shown.Height - height).Any(top => Enumerable.Range(0, shown.Width - width).Any(
            left => pixels.All(at => shown[left + at.X, top + at.Y] == wanted[at.X, at.Y])));
    }
}
