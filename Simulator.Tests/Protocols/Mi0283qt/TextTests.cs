using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

[TestClass]
public class TextTests
{
    private const int Centre = 0x8000;

    private readonly Bench _bench = Blank();
    private readonly ExpectedFrame _expected = new();

    [TestMethod]
    [DataRow(1, false)]
    [DataRow(1, true)]
    [DataRow(2, false)]
    [DataRow(2, true)]
    public void EveryCharacterIsDrawnAsInTheFont(int scale, bool isTransparent)
    {
        foreach ((int row, char[] codes) in Enumerable.Range(' ', 224).Select(code => (char)code).Chunk(20).Index())
        {
            _bench.Send(CountedText, Words(Red, Blue, 0, row * 8 * scale), isTransparent ? scale | Transparent : scale, codes.Length, codes);
            _expected.Text(new string(codes), 0, row * 8 * scale, scale, Red, isTransparent ? null : Blue);
        }

        _expected.AssertShownBy(_bench);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void EverySizeIsDrawnAsInTheFont(bool isTransparent)
    {
        for (int scale = 1; scale <= 30; scale++)
        {
            string text = "\u00B1g\u00DB&Wide text, 0123456789 in any size..."[(scale % 3)..][..Math.Min(37, 40 / scale)];
            (int ink, int paper) = (scale * 0x0841, scale * 0x0123);
            _bench.Send(CountedText, Words(ink, paper, 0, 0), isTransparent ? scale | Transparent : scale, text.Length, text);
            _expected.Text(text, 0, 0, scale, ink, isTransparent ? null : paper);
            _expected.AssertShownBy(_bench, $"Size {scale}");
        }
    }

    [TestMethod]
    [DataRow(10, 20, 0, "Hi", "Hi", 10, 20, 1, DisplayName = "Size 0 is 1")]
    [DataRow(10, 20, 31, "Hi", "Hi", 10, 20, 1, DisplayName = "Size 31 is 1")]
    [DataRow(0, 0, 30, "Hi", "H", 0, 0, 30, DisplayName = "The largest size")]
    [DataRow(0, 0, 19, "Hi", "Hi", 0, 0, 19, DisplayName = "A column larger than the buffer")]
    [DataRow(304, 232, 1, "abc", "ab", 304, 232, 1, DisplayName = "The last cell fits")]
    [DataRow(305, 0, 1, "abc", "a", 305, 0, 1, DisplayName = "No part of a cell")]
    [DataRow(0, 233, 1, "abc", "", 0, 0, 1, DisplayName = "Too low")]
    [DataRow(0xFFF8, 0, 1, "abc", "", 0, 0, 1, DisplayName = "Negative")]
    [DataRow(0, 0, 1, "a\r\n\tb", "ab", 0, 0, 1, DisplayName = "Control codes take no room")]
    [DataRow(Centre, Centre, 3, "abc", "abc", 124, 108, 3, DisplayName = "Centred")]
    [DataRow(Centre, 0, 1, "a\nb", "ab", 148, 0, 1, DisplayName = "Centring counts control codes")]
    [DataRow(Centre, 0, 10, "abcde", "abcd", 0, 0, 10, DisplayName = "Too wide to centre")]
    public void BothCommandsLayTextOutAlike(int x, int y, int size, string sent, string shown, int left, int top, int scale)
    {
        _expected.Text(shown, left, top, scale, Black, White);
        _bench.Send(CountedText + Fg, Words(x, y), size, sent.Length, sent, Sync);
        _expected.AssertShownBy(_bench);

        _bench.Send(Clear + Bg, ZeroEndedText + Fg, Words(x, y), size);
        foreach (char character in sent + "\0")
        {
            _bench.Send(character);
        }

        _expected.AssertShownBy(_bench);
        _bench.Send(Sync);
        _bench.AssertReply(Sync, Sync);
    }

    [TestMethod]
    public void TheBackgroundFormSwapsTheColoursAndTextFollowsTheOrientation()
    {
        _expected.QuarterTurns = 1;
        _expected.Text("up", 104, 300, 2, White, Black);

        _bench.Send(Orientation, 90, CountedText + Bg, Words(Centre, 300), 2, 2, "up");
        _expected.AssertShownBy(_bench);
    }

    [TimingTest]
    public void SilenceEndsAStringAndDrawsWhatHasCome()
    {
        _expected.Text("ab", 152, 0);

        _bench.Send(ZeroEndedText + Fg, Words(Centre, 0), 1, "ab");
        _bench.Wait(2100);
        _bench.Send(Sync);
        _expected.AssertShownBy(_bench);
        _bench.AssertReply(Sync);
    }

    [TestMethod]
    public void TheTerminalBreaksLinesAtEachReturnAndFeedAndLosesNothingAtAWrap()
    {
        string full = new('x', 39);
        _expected.Text("a b", 2, 2);
        _expected.Text(full, 2, 18);
        _expected.Text("yz", 2, 26);

        _bench.Send(Terminal, "a\t\ab\r\n", full, "y");
        _bench.Wait(5000);
        _bench.Send("z");
        _expected.AssertShownBy(_bench);
    }

    [TestMethod]
    [DataRow(0, 29)]
    [DataRow(1, 39)]
    public void AFullTerminalStartsAfreshAndAZeroLeavesIt(int quarterTurns, int rows)
    {
        ExpectedFrame afresh = new() { QuarterTurns = _expected.QuarterTurns = quarterTurns };
        _expected.Text("last", 2, 2 + (8 * (rows - 1)));
        afresh.Text("first", 2, 2);

        _bench.Send(Orientation, 9 * quarterTurns, Terminal, new string('\n', rows - 1), "last");
        _expected.AssertShownBy(_bench);
        _bench.Send("\nfirst");
        afresh.AssertShownBy(_bench);
        _bench.Send(0, Sync);
        new ExpectedFrame().AssertShownBy(_bench);
        _bench.AssertReply(Terminal, Sync);
    }
}
