using NanoBackpack.Simulator.Esp32;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

/// <summary>No drawing may keep the loop from the links, the touch screen and the BOOT button.</summary>
[TestClass]
public class SliceTests
{
    private const string Words40 = "The quick brown fox jumps over lazy dogs";

    // Each is long enough to need several slices.
    private static readonly Dictionary<string, byte[]> Drawings = new()
    {
        ["clears"] = Times(3, Clear + Fg),
        ["pixels"] = Times(300, Pixel + Fg, Words(5, 5), Pixel + Bg, Words(6, 6)),
        ["commands that draw nothing"] = Times(2000, 0),
        ["rectangles"] = Times(40, Rect + Fg, Words(0, 0, 320, 240)),
        ["diagonal"] = Bench.Bytes(Line + Fg, Words(0, 0, 319, 239)),
        ["shallow lines"] = Times(8, Line + Fg, Words(0, 0, 319, 20)),
        ["circle"] = Bench.Bytes(Circle + Fg, Words(160, 120, 100)),
        ["clipped circle"] = Bench.Bytes(Circle + Fg, Words(160, 120, 150)),
        ["huge circle"] = Bench.Bytes(Circle + Fg, Words(160, -2900, 3000)),
        ["huge ellipse"] = Bench.Bytes(Ellipse + Fg, Words(160, -1900, 3000, 2000)),
        ["huge disc"] = Bench.Bytes(FillCircle + Fg, Words(160, 120, 2000)),
        ["disc"] = Bench.Bytes(FillCircle + Fg, Words(160, 120, 150)),
        ["round rectangle"] = Bench.Bytes(FillRoundRect + Fg, Words(0, 0, 320, 240, 30)),
        ["text in changing colours"] = Times(3, Text(Fg, 1), Text(Bg, 1)),
        ["text of size 2"] = Times(3, Text(Fg, 2)),
        ["text of size 8"] = Times(3, Text(Fg, 8)),
        ["text of size 30"] = Times(2, Text(Fg, 30)),
        ["transparent text"] = Text(Fg, 0x81),
        ["transparent text of size 30"] = Bench.Bytes(CountedText + Fg, Words(0, 0), 0x80 + 30, 1, 0xDB),
        ["terminal"] = Bench.Bytes(Terminal, Times(8, Words40)),
        ["1-bit image"] = Picture(1, 0, Times(2000, 0x5A)),
        ["8-bit image"] = Picture(9, 0, Times(4000, 0x5A)),
        ["clipped 8-bit image"] = Picture(9, 235, Times(4000, 0x5A)),
        ["RGB565 image"] = Picture(16, 0, Times(8000, 0x5A)),
        ["clipped RGB565 image"] = Bench.Bytes(Image, Words(0, 239, 320, 2), 16, Times(1280, 0x5A)),
        ["RGB888 image"] = Picture(24, 0, Times(6000, 0x5A)),
        ["short runs"] = Picture(0x80 + 16, 0, Times(500, 0xAA, 0xAA, 5, 1, 2, 3, 4)),
        ["long runs"] = Picture(0x80 + 9, 0, Times(250, 0xAA, 255, 7)),
        ["long runs of bits"] = Picture(0x80 + 1, 0, Times(30, 0xAA, 255, 7)),
        ["clipped runs"] = Bench.Bytes(Image, Words(0, 239, 320, 2), 0x80 + 9, Times(3, 0xAA, 255, 7)),
    };

    [TestMethod]
    [DataRow("cyd", 24)]
    [DataRow("devkitc-mi0283qt", 24)]
    public void NoPassTakesLongerThan(string board, int milliseconds)
    {
        IEnumerable<string> slow =
            from drawing in Drawings
            let longest = LongestPass(Blank(board), drawing.Value)
            where longest > milliseconds * VirtualClock.Millisecond
            select $"{drawing.Key}: {longest} µs";

        Assert.AreEqual("", string.Join('\n', slow));
    }

    private static long LongestPass(Bench bench, byte[] stream)
    {
        // All of it waits, as it does behind a slow command.
        bench.Board.Send(stream);
        bench.Machine.Clock.Advance(VirtualClock.Millisecond * (2 + (stream.Length / 100)));
        long longest = 0;
        do
        {
            long start = bench.Board.Now;
            bench.Board.RunFor(1);
            longest = Math.Max(longest, bench.Board.Now - start);
        }
        while (!bench.Board.IsCaughtUp);

        return longest;
    }

    private static byte[] Times(int count, params object[] parts) => Bench.Bytes(Enumerable.Repeat(Bench.Bytes(parts), count));

    private static byte[] Text(int form, int size) => Bench.Bytes(CountedText + form, Words(0, 0), size, 40, Words40);

    private static byte[] Picture(int mode, int y, byte[] data) => Bench.Bytes(Image, Words(0, y, 320, 240), mode, data);
}
