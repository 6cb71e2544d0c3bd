using NanoBackpack.Text;
using static NanoBackpack.Simulator.Tests.Panels.ColourTextRig;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>The colour that a host gives the light.</summary>
[TestClass]
public sealed class ColourTextTintTests
{
    private static readonly int[] Levels = [0, 40, 170, 255];

    [TestMethod]
    [DataRow(0xF0F8FF, 0x1030B8)]
    [DataRow(0xFFB000, 0x000000)]
    [DataRow(0x102010, 0xA0D020)]
    public void TextIsReadableUnderEveryColour(int foreground, int background)
    {
        ColourTextRig rig = Started(foreground, background);
        foreach (int colour in from red in Levels from green in Levels from blue in Levels select (red << 16) | (green << 8) | blue)
        {
            rig.Frame.LightColour = colour;
            rig.Show();
            double[] luminances = [Luminance(Text(rig)), Luminance(Ground(rig))];

            // The ratio that WCAG 2 asks of ordinary text.
            Assert.IsGreaterThanOrEqualTo(4.5, (luminances.Max() + 0.05) / (luminances.Min() + 0.05), $"{colour:X6}");
            Assert.IsGreaterThan(0.24, rig.Model.Backlight, $"{colour:X6}");
        }
    }

    [TestMethod]
    [DataRow(0xFF0000, 0xF800)]
    [DataRow(0x00FF00, 0x07E0)]
    [DataRow(0x000030, 0x001F)]
    [DataRow(0xFF00FF, 0xF81F)]
    public void TheBackgroundTakesTheHueAndWhiteRestoresTheBoardsOwn(int colour, int channels)
    {
        ColourTextRig rig = Started(0xF0F8FF, 0x1030B8);
        string own = rig.Model.FrameSha256;
        Assert.AreEqual((0xF7DF, 0x1197), (Text(rig), Ground(rig)));

        rig.Frame.LightColour = colour;
        Assert.AreEqual(UsualScreen.Width * UsualScreen.Height, rig.Show(), "Each pixel is painted once.");
        Assert.AreEqual(channels, new[] { 0xF800, 0x07E0, 0x001F }.Where(channel => (Ground(rig) & channel) != 0).Sum());

        rig.Frame.LightColour = TextFrame.White;
        rig.Show();
        Assert.AreEqual(own, rig.Model.FrameSha256);
    }

    [TestMethod]
    public void ADimmerShadeOfOneHueOnlyDimsTheLight()
    {
        ColourTextRig rig = Started(0xF0F8FF, 0x1030B8);
        rig.Frame.LightColour = 0x00FF00;
        rig.Show();
        rig.Frame.LightColour = 0x008000;

        Assert.AreEqual(0, rig.Show());
        rig.Wait(5);
        Assert.AreEqual(0.5, rig.Model.Backlight, 0.01);
    }

    [TimingTest]
    public void AHostThatChangesColourWithEveryFrameLosesNeitherInputNorFrames()
    {
        TextHost host = new("cyd", "adafruit", 115_200);
        byte[] Frame(int frame) => [254, 208, (byte)(frame * 7), (byte)(frame * 13), 255, .. host.Changing(frame)];

        // A new colour repaints the background too, which is two thirds as much again as the cells.
        double framesPerSecond = host.Flood(3, Frame) * 0.6;
        Console.WriteLine($"{framesPerSecond:F1} frames a second");
        Assert.IsGreaterThan(1, framesPerSecond);
        host.Bench.Send(Frame(1));

        Assert.AreEqual(0, host.Bench.Board.LostBytes);
        string picture = host.Bench.Colour.FrameSha256;
        TextHost calm = new("cyd", "adafruit", 115_200);
        calm.Bench.Send(Frame(1));
        Assert.AreEqual(calm.Bench.Colour.FrameSha256, picture);
    }

    [TestMethod]
    [DataRow("cyd", 0)]
    [DataRow("cyd", 60)]
    [DataRow("devkitc-st7032", 0)]
    [DataRow("devkitc-st7032", 60)]
    public void TheOwnersNoticeIsShownInWhiteLightIfTheHostsIsTooDark(string board, int red)
    {
        Bench bench = new(board, "adafruit");
        bench.Send(254, 208, red, 0, 0);
        double dim = bench.Board.Backlight;
        Assert.IsLessThan(0.3, dim);

        bench.Board.Backpack.Device.ShowNotice(["Notice"]);
        bench.Wait(500);
        Assert.AreEqual(1, bench.Board.Backlight);

        bench.Board.Backpack.Device.HideNotice();
        bench.Wait(500);
        Assert.AreEqual(dim, bench.Board.Backlight);
    }

    [TestMethod]
    public void SoIsTheSplash()
    {
        Bench bench = new("devkitc-st7032", "serlcd");
        bench.Send(124, 43, 0, 0, 20);
        bench.Restart();
        Assert.AreEqual(1, bench.Board.Backlight);

        bench.Send("x");
        Assert.IsLessThan(0.1, bench.Board.Backlight);
    }

    private static ColourTextRig Started(int foreground, int background)
    {
        ColourTextRig rig = new("cyd", board =>
            (LookOf(board).IsDotMatrix, LookOf(board).Foreground, LookOf(board).Unlit, LookOf(board).Background) =
            (false, foreground, background, background));
        rig.Put(0, "\u00FF");
        rig.Show();
        return rig;
    }

    private static int Text(ColourTextRig rig) => rig.Model.Pixel(15, 25);

    private static int Ground(ColourTextRig rig) => rig.Model.Pixel(100, 25);

    private static double Luminance(int rgb565) =>
        (0.2126 * Linear((rgb565 >> 11) / 31.0)) + (0.7152 * Linear(((rgb565 >> 5) & 63) / 63.0))
        + (0.0722 * Linear((rgb565 & 31) / 31.0));

    private static double Linear(double level) => level <= 0.04045 ? level / 12.92 : Math.Pow((level + 0.055) / 1.055, 2.4);
}
