using NanoBackpack.Boards;
using NanoBackpack.Simulator.Glass;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Protocols;
using NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>Every size of glass, at every rotation.</summary>
[TestClass]
public sealed class GlassTests
{
    private static readonly int[] Rotations = [0, 90, 180, 270];

    public static IEnumerable<string> Glasses => ["320x240", "480x320", "240x240", "240x135", "320x170", "320x172", "280x240"];

    public static IEnumerable<(string, int)> TurnedGlasses => from glass in Glasses from rotation in Rotations select (glass, rotation);

    [TestMethod]
    [DynamicData(nameof(TurnedGlasses))]
    public void TheHostsOrientationAddsToTheRotationAndTouchFollows(string glass, int rotation)
    {
        Bench bench = Start(glass, rotation, "mi0283qt");
        bench.Inputs.Touch(30, 20);
        for (int turns = 0; turns < 4; turns++)
        {
            ExpectedFrame expected = new(bench.Colour.Width, bench.Colour.Height) { QuarterTurns = (turns + (rotation / 90)) % 4 };
            (int width, int height) = (expected.Width, expected.Height);
            CollectionAssert.AreEqual(Words(width, height), bench.Ask(Orientation, 9 * turns, Clear + Bg, Width, Height));
            int[] touched = WordsIn(bench.Ask(WaitPress));

            bench.Send(Rect, Words(0, 0, width, height, Red), Circle, Words(70, 60, 50, Green), Pixel, Words(touched[0], touched[1], Blue));
            bench.Send(Line, Words(3, 90, 130, 120, Blue), Line, Words(120, 3, 100, 130, Red), ZeroEndedText + Fg, Words(9, 99), 1, "Up\0");
            expected.Rectangle(0, 0, width, height, Red);
            expected.Circle(70, 60, 50, Green, isFilled: false);
            expected.Pixel(touched[0], touched[1], Blue);
            expected.Line(3, 90, 130, 120, Blue);
            expected.Line(120, 3, 100, 130, Red);
            expected.Text("Up", 9, 99);

            expected.AssertShownBy(bench, $"Orientation {turns}.");
            Assert.AreEqual(Blue, bench.Colour.Pixel(30, 20), "The pixel under the finger.");
        }
    }

    [TestMethod]
    [DynamicData(nameof(TurnedGlasses))]
    public void TextIsTheSameWhenTheGlassIsTurnedToSuitAndTheButtonsFollow(string glass, int rotation)
    {
        Bench bench = Start(glass, rotation, "matrix-orbital");
        Bench opposite = Start(glass, (rotation + 180) % 360, "matrix-orbital");
        bench.Send("This way up");
        opposite.Send("This way up");

        CollectionAssert.AreEqual(opposite.Colour.Upright().Rgb, bench.Colour.Upright().Rgb);
        Assert.AreNotEqual(opposite.Colour.FrameSha256, bench.Colour.FrameSha256);

        // The first button is at the picture's bottom left.
        (int right, int bottom) = (bench.Colour.Width - 9, bench.Colour.Height - 9);
        (int x, int y) = rotation switch { 0 => (8, bottom), 90 => (8, 8), 180 => (right, 8), _ => (right, bottom) };
        bench.Hold(isDown => (isDown ? () => bench.Inputs.Touch(x, y) : (Action)bench.Inputs.ReleaseTouch)(), 100);
        bench.AssertReply("A");
    }

    [TestMethod]
    [DataRow("480x320", 0)]
    [DataRow("480x320", 90)]
    [DataRow("240x240", 180)]
    [DataRow("240x135", 270)]
    [DataRow("320x170", 0)]
    public void TextComesBackAfterAReplugAndAfterInterference(string glass, int rotation)
    {
        Bench bench = Start(glass, rotation, "matrix-orbital");
        bench.Send("Still here");
        string picture = bench.Colour.FrameSha256;

        bench.Colour.Unplug();
        bench.Wait(3000);
        bench.Colour.Plug();
        bench.Wait(20_000);
        Assert.AreEqual(picture, bench.Colour.FrameSha256);

        bench.Colour.Scramble(rotation);
        bench.Wait(20_000);
        Assert.AreEqual(picture, bench.Colour.FrameSha256);
    }

    [TestMethod]
    [DataRow("480x320")]
    [DataRow("240x135")]
    public void AHostCanDrawAgainAfterAReplug(string glass)
    {
        Bench bench = Start(glass, 90, "mi0283qt");
        bench.Colour.Unplug();
        bench.Wait(4000);
        bench.Colour.Plug();
        bench.Wait(4000);
        bench.Send(Clear + Bg, Pixel + Fg, Words(3, 200));

        ExpectedFrame expected = new(bench.Colour.Width, bench.Colour.Height) { QuarterTurns = 1 };
        expected.Pixel(3, 200, Black);
        expected.AssertShownBy(bench);
    }

    [TestMethod]
    public void AResolutionThatIsWrongForTheModuleLeavesPartOfItUndrawn()
    {
        Bench bench = Blank("cyd-st7789", "display.simulate = ips-320x170", "display.resolution = 240x240");

        Assert.AreEqual(320, bench.Colour.Width);
        Assert.AreEqual(80, Enumerable.Range(0, 320).Count(x => bench.Colour.Pixel(x, 0) != White));
    }

    [TestMethod]
    [DataRow("135x240", 240, 135)]
    [DataRow("170 X 320", 320, 170)]
    [DataRow("240*240", 240, 240)]
    public void AResolutionMayBeWrittenAsSellersDo(string resolution, int width, int height) =>
        CollectionAssert.AreEqual(Words(width, height), Blank("cyd-st7789", $"display.resolution = {resolution}").Ask(Width, Height));

    [TestMethod]
    [DataRow("cyd", "resolution = 240x240", "for an ili9341, use 320x240")]
    [DataRow("cyd-st7789", "resolution = 240", "use 320x240, 280x240, 240x240, 320x172, 320x170 or 240x135")]
    [DataRow("cyd", "rotation = 1", "use 0, 90, 180 or 270")]
    [DataRow("cyd", "rotation = -90", "use 0, 90, 180 or 270")]
    [DataRow("cyd", "rotation = 360", "use 0, 90, 180 or 270")]
    [DataRow("cyd", "colour_order = yes", "use rgb or bgr")]
    [DataRow("cyd", "rotation = 90|size = 40x4", "size cannot be '40x4'; 240x320 pixels have room for 38 columns")]
    [DataRow("cyd-st7789", "resolution = 240x135|rotation = 270|size = 24x2", "135x240 pixels have room for 20 columns")]
    public void WhatCannotBeIsRefused(string board, string edits, string cause)
    {
        byte[] file = Bench.BoardFile(board, [.. edits.Split('|').Select(edit => "display." + edit)]);

        Assert.Contains(cause, Assert.ThrowsExactly<BoardFileException>(() => BoardFile.Parse(file)).Message);
    }

    [TestMethod]
    public void OfAHostsScreenThatIsTooWideTheLeftPartShows()
    {
        const string Row = "Twenty letters wide.";
        Bench wide = Start("240x135", 90, "adafruit");
        Bench fitting = Start("240x135", 90, "adafruit");
        wide.Send(254, 209, 40, 2, 254, 88, Row, " More");
        fitting.Send(254, 209, 20, 2, 254, 88, Row);

        Assert.AreEqual(fitting.Colour.FrameSha256, wide.Colour.FrameSha256);
    }

    [TestMethod]
    [DataRow("480x320", 0, "wider than high")]
    [DataRow("240x240", 180, "square")]
    [DataRow("240x135", 90, "higher than wide")]
    public void TheProbesPictureFitsTheGlass(string glass, int rotation, string shape)
    {
        Bench bench = Start(glass, rotation, "mi0283qt");
        ProbeScript script = ProtocolProfile.Of("mi0283qt").ProbeScripts[0];
        (byte[] bytes, string[] promised) = script.Picture(bench.Board.Wiring);
        bench.Send(script.Prelude, bytes);

        Picture seen = bench.Colour.Upright();
        int[] across = [.. Enumerable.Range(0, seen.Width).Select(x => seen[x, seen.Height - 11])];
        int[] bands = [.. across.Where((colour, x) => x == 0 || colour != across[x - 1])];
        CollectionAssert.AreEqual(new[] { 0xFFFFFF, 0, 0xFF0000, 0x00FF00, 0x0000FF, 0, 0xFFFFFF }, bands);
        Assert.Contains(shape, promised[0]);
    }

    private static Bench Start(string glass, int rotation, string protocol)
    {
        (string board, string module) = glass switch
        {
            "320x240" => ("cyd", "cyd"),
            "480x320" => ("devkitc-st7796", "msp4021"),
            "320x172" or "280x240" => ("cyd-st7789", ""),
            _ => ("cyd-st7789", "ips-" + glass),
        };
        string[] edits = [$"display.resolution = {glass}", $"display.rotation = {rotation}", $"display.simulate = {module}", "keys.touch_buttons = yes"];
        return new Bench(board, protocol, edits: edits);
    }
}
