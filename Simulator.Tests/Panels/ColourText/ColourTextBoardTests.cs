using NanoBackpack.Simulator.Tests.Protocols;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>Text protocols on a whole Cheap Yellow Display.</summary>
[TestClass]
public sealed class ColourTextBoardTests
{
    private const byte MatrixOrbital = 254;
    private const byte Mpth = 0x80;
    private const int ButtonWidth = 53;
    private const int ButtonY = 218;

    [TestMethod]
    [DataRow("auto")]
    [DataRow("mpth")]
    [DataRow("matrix-orbital")]
    [DataRow("matrix-orbital-v7")]
    [DataRow("usb2lcd")]
    public void EveryTextProtocolShowsTheSamePictureOnBothControllers(string protocol)
    {
        string[] pictures = [.. new[] { "cyd", "cyd-st7789" }.Select(board =>
        {
            Bench bench = Start(protocol, board);
            bench.Send(protocol is "auto" or "mpth" ? [] : Bench.Bytes(MatrixOrbital, 'X'), "Hello");
            Assert.AreEqual("Hello", string.Concat(Read(bench).Text).TrimEnd(' '));
            return bench.Colour.FrameSha256;
        })];

        Assert.AreEqual(pictures[0], pictures[1]);
    }

    [TestMethod]
    public void TheHostCanChangeTheSizeAndShiftTheDisplay()
    {
        const int SetSize = 7, SixteenByTwo = 3, Instruction = 5, ShiftLeft = 0x18;
        Bench bench = Start("mpth");
        bench.Send("old");
        bench.Send(Mpth, SetSize, SixteenByTwo, Mpth, Instruction, 0x01, "0123456789ABCDEFsecond");
        CollectionAssert.AreEqual(new[] { "0123456789ABCDEF", "second          " }, Read(bench, 16, 2).Text);

        bench.Send(Mpth, Instruction, ShiftLeft);
        CollectionAssert.AreEqual(new[] { "123456789ABCDEF ", "econd           " }, Read(bench, 16, 2).Text);
    }

    [TestMethod]
    public void TouchButtonsSendAToF()
    {
        Bench bench = Start();
        for (int button = 0; button < 6; button++)
        {
            Tap(bench, (button * ButtonWidth) + 6, ButtonY);
            Tap(bench, ((button + 1) * ButtonWidth) - 6, UsualScreen.Height - 1);
        }

        bench.AssertReply("AABBCCDDEEFF");
    }

    [TestMethod]
    public void ATouchOnTheTextIsNoKey()
    {
        Bench bench = Start();
        Tap(bench, 160, ColourTextGlass.ButtonsTop - 5);

        bench.AssertReply();
    }

    [TestMethod]
    public void AButtonLightsUpWhileItIsPressed()
    {
        Bench bench = Start();
        bench.Send("x");
        string released = bench.Colour.FrameSha256;
        int[] before = Faces();

        bench.Inputs.Touch((2 * ButtonWidth) + 20, ButtonY);
        bench.Wait(50);
        CollectionAssert.AreEqual(new[] { 2 }, Enumerable.Range(0, 6).Where(at => Faces()[at] != before[at]).ToArray());

        bench.Inputs.ReleaseTouch();
        bench.Wait(50);
        Assert.AreEqual(released, bench.Colour.FrameSha256);

        int[] Faces() => [.. Enumerable.Range(0, 6).Select(at => bench.Colour.Pixel((at * ButtonWidth) + 8, ButtonY))];
    }

    [TestMethod]
    public void WithoutButtonsATouchIsNoKey()
    {
        Bench bench = new("cyd", "matrix-orbital", edits: ["keys.touch_buttons = no"]);
        Tap(bench, 20, ButtonY);

        bench.AssertReply();
    }

    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void ButtonsAreDrawnOnlyUnderAProtocolThatReportsKeys(string protocol)
    {
        Bench wired = new("devkitc-hd44780-i2c", protocol, edits: ["keys.buttons = 4"]);
        wired.Send(TestHost.Of(protocol).Clear);
        wired.TakeReply();
        wired.PressKey(0);
        bool reportsKeys = wired.TakeReply().Length > 0;

        Bench with = new("cyd", protocol);
        Bench without = new("cyd", protocol, edits: ["keys.touch_buttons = no"]);

        Assert.AreEqual(reportsKeys, with.Colour.FrameSha256 != without.Colour.FrameSha256);
    }

    [TestMethod]
    [DataRow(19_200)]
    [DataRow(115_200)]
    public void LcddsStreamEndsOnItsLastScreenDrawnAfresh(int baud)
    {
        byte[] stream = File.ReadAllBytes(Repository.Recording("lcdd-20x4.bin"));
        string[] rows =
            ["Rack 4 load         ", "CPU  94%  up 00:03:5", new string('\u00FF', 18) + "\u0004 ", " Sunday *           "];
        byte[] defineGlyph = Bench.Bytes(MatrixOrbital, 'N', 4);
        Bench streamed = Start(baud: baud);
        Bench afresh = Start();

        streamed.Send(stream);
        afresh.Send(MatrixOrbital, 'X', stream.Skip(stream.AsSpan().LastIndexOf(defineGlyph)).Take(defineGlyph.Length + 8));
        afresh.Send(rows.Select((row, index) => Bench.Bytes(MatrixOrbital, 'G', 1, index + 1, row)));

        Assert.AreEqual(0, streamed.Board.LostBytes);
        Assert.AreEqual(rows[1], Read(streamed).Text[1]);
        Assert.AreEqual(afresh.Colour.FrameSha256, streamed.Colour.FrameSha256);
    }

    private static Bench Start(string protocol = "matrix-orbital", string board = "cyd", int? baud = null) =>
        new(board, protocol, baud,
        [
            "display.style = dots",
            $"display.foreground = #{ColourTextGlass.Colours.Lit:X6}",
            $"display.unlit = #{ColourTextGlass.Colours.Unlit:X6}",
            $"display.background = #{ColourTextGlass.Colours.Background:X6}",
        ]);

    private static ColourTextGlass Read(Bench bench, int columns = 20, int rows = 4) =>
        new(bench.Colour, columns, rows, bench.Board.Wiring.Keys.HasTouchButtons ? ColourTextGlass.ButtonsTop : UsualScreen.Height);

    private static void Tap(Bench bench, int x, int y)
    {
        bench.Inputs.Touch(x, y);
        bench.Wait(100);
        bench.Inputs.ReleaseTouch();
        bench.Wait(100);
    }
}
