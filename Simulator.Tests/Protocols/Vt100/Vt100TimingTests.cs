using System.Text;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tests.Protocols.Vt100;

/// <summary>All times are those of the virtual clock at --cpu 25.</summary>
[TestClass]
public class Vt100TimingTests
{
    private const string Plain = "empty,raw empty,yes,raw yes,seq,raw seq,short,raw short,gaps,prose,full,table,wide table,source,tildes,"
        + "accents,french words,russian,russian words,chinese,tree";

    private const string Coloured = "bold,green,green seq,boot,log,git log,git diff";

    public static IEnumerable<(string, string, string)> LongFiles =>
    [
        .. Each("cyd", "53x30", $"{Plain},{Coloured}"),
        .. Each("devkitc-st7796", "80x40", Plain),
        .. Each("cyd", "26x12", "seq,prose"),
        .. Each("devkitc-mi0283qt", "53x30", "yes,full,bold"),
        .. Each("devkitc-ssd1306", "21x8", "raw empty,seq,prose,table,russian,log"),
        .. Each("devkitc-hd44780-i2c", "20x4", "empty,raw yes,seq,table,tree,git log"),
        .. Each("devkitc-st7032", "16x2", "short,full,boot"),
    ];

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(LongFiles))]
    public void ALongFileLosesNothingAndItsLastScreenShowsWithinASecond(string board, string size, string kind)
    {
        (long milliseconds, int mostUnread) = Cat(board, size, kind, 60_000);

        // Drawing gives way at about 500 bytes. A backlog well beyond that is growing, and a longer file would overflow.
        Assert.IsLessThan(1000, mostUnread);
        Assert.IsLessThan(1000, milliseconds);
    }

    [TestMethod]
    [DataRow("bold")]
    [DataRow("log")]
    [DataRow("git log")]
    public void TheLargestScreenInColourTakesALittleLonger(string kind)
    {
        (long milliseconds, int mostUnread) = Cat("devkitc-st7796", "80x40", kind, 60_000);

        Assert.IsLessThan(1000, mostUnread);
        Assert.IsLessThan(1400, milliseconds);
    }

    [TestMethod]
    [DataRow("ls")]
    [DataRow("ls -1")]
    [DataRow("grep")]
    public void WithAColourForEachWordTheBufferOutlasts80Kilobytes(string kind)
    {
        foreach ((string board, string size) in new[] { ("cyd", "53x30"), ("devkitc-st7796", "80x40"), ("devkitc-hd44780-i2c", "20x4") })
        {
            Assert.IsLessThan(2000, Cat(board, size, kind, 80_000).Milliseconds);
        }
    }

    [TestMethod]
    [DataRow("cyd", "53x30", "")]
    [DataRow("cyd", "53x30", "\n")]
    [DataRow("cyd", "20x4", "")]
    [DataRow("devkitc-mi0283qt", "53x30", "")]
    [DataRow("devkitc-st7796", "80x40", "")]
    [DataRow("devkitc-st7796", "80x40", "\n")]
    [DataRow("devkitc-ssd1306", "21x8", "")]
    [DataRow("devkitc-hd44780-i2c", "20x4", "")]
    public void ATypedCharacterShowsWithin30Milliseconds(string board, string size, string before)
    {
        Bench bench = Vt100Bench.Open(size, board);
        bench.Print("x\e[32766b\r\n$");

        // With a line feed before it, the whole screen is still being drawn as the key is typed.
        foreach (char key in "abcdefghijklmnop")
        {
            bench.Board.Send(Bench.Bytes(before));
            bench.Wait(137);
            bench.Board.Send(Bench.Bytes(key));
            string rows = null;
            bench.After(30, () => rows = bench.Rows());
            bench.Wait(31);
            Assert.EndsWith($"{key}", rows);
        }
    }

    [TestMethod]
    [DataRow("x\e[32766b")]
    [DataRow("\e[4h\e[1;44m█\e[32766b")]
    [DataRow("\e[44m\e[99S")]
    [DataRow("\e[44m\e[2H\e[J")]
    [DataRow("\ec")]
    [DataRow("\n")]
    [DataRow("\e[44m\e[\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\nm")]
    [DataRow("\e[3g\r\t")]
    [DataRow("\e[6n")]
    [DataRow("╬")]
    [DataRow("~")]
    [DataRow("a\n")]
    [DataRow("\e[4h\e[44ma\n")]
    [DataRow("\e[1mA bold screen is being drawn\e[32766b\e[44m\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\e[99T")]
    [DataRow("αаϙљ")]
    [DataRow("😀")]
    [DataRow("\e[42m\e[99Ha\na\na\na\na\na\na\na\na\na\na\na\na\na\né\né\né\né\né\né\né\né\né\né\né\né\né\né\né\né\né\n")]
    [DataRow("\e[44mé\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n")]
    [DataRow("\e(0lqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmj")]
    [DataRow("\e[1;4;7;31mW\e[32mM")]
    public void NoPassTakesOver25Milliseconds(string repeated)
    {
        foreach ((string board, string size) in new[] { ("devkitc-st7796", "80x40"), ("cyd", "8x1"), ("cyd", "26x12"), ("devkitc-ssd1306", "21x8") })
        {
            Bench bench = Vt100Bench.Open(size, board);
            bench.Board.Send(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(repeated, 800 / repeated.Length))));
            long longest = 0;
            for (int pass = 0; pass < 300; pass++)
            {
                // A wait ends only with a pass.
                long start = bench.Board.Now;
                bench.Wait(0.001);
                longest = Math.Max(longest, bench.Board.Now - start);
            }

            TestContext.WriteLine($"{board} {size}: longest pass {longest} µs");
            Assert.IsLessThanOrEqualTo(25 * VirtualClock.Millisecond, longest, $"{board} {size}");
        }
    }

    private static IEnumerable<(string, string, string)> Each(string board, string size, string kinds) =>
        kinds.Split(',').Select(kind => (board, size, kind));

    /// <summary>Sends a file without a pause, and fails if any is lost or a pass is too long.</summary>
    /// <returns>The time from the last byte to the last screen, and the most bytes that waited.</returns>
    private (long Milliseconds, int MostUnread) Cat(string board, string size, string kind, int length)
    {
        // The file follows a coloured prompt, as it would in a shell.
        Bench bench = Vt100Bench.Open(size, board);
        bench.Print("\e[1;32m$\e[m cat\r\n");
        bench.Board.Send(Vt100Files.Make(kind, bench.Board.Wiring.Display.Columns, length));
        (int mostUnread, long longestPass) = (0, 0);
        while (bench.Machine.Serial.Backlog > 0)
        {
            long start = bench.Board.Now;
            bench.Wait(0.001);
            (mostUnread, longestPass) = (Math.Max(mostUnread, bench.Machine.Serial.Unread), Math.Max(longestPass, bench.Board.Now - start));
        }

        long sentAt = bench.Board.Now;
        bench.Send();
        long milliseconds = (bench.Board.Now - sentAt) / VirtualClock.Millisecond;
        TestContext.WriteLine($"{board} {size} {kind}: last screen after {milliseconds} ms; at most {mostUnread} bytes waited");
        Assert.AreEqual(0, bench.Board.LostBytes);
        Assert.EndsWith($"|{Vt100Files.LastLine}", "|" + bench.Rows());
        Assert.IsLessThanOrEqualTo(25 * VirtualClock.Millisecond, longestPass);
        return (milliseconds, mostUnread);
    }
}
