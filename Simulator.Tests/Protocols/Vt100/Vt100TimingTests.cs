using System.Text;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tests.Protocols.Vt100;

/// <summary>All times are those of the virtual clock at --cpu 25.</summary>
[TestClass]
public class Vt100TimingTests
{
    public TestContext TestContext { get; set; }

    [TestMethod]
    [DataRow("cyd", "53x30", "prose")]
    [DataRow("cyd", "53x30", "full")]
    [DataRow("cyd", "53x30", "green")]
    [DataRow("cyd", "53x30", "numbers")]
    [DataRow("cyd", "53x30", "log")]
    [DataRow("cyd", "26x12", "prose")]
    [DataRow("devkitc-mi0283qt", "53x30", "full")]
    [DataRow("devkitc-st7796", "80x40", "prose")]
    [DataRow("devkitc-ssd1306", "21x8", "prose")]
    [DataRow("devkitc-hd44780-i2c", "20x4", "numbers")]
    [DataRow("devkitc-st7032", "16x2", "log")]
    public void ALongFileLosesNothingAndItsLastScreenShowsWithinASecond(string board, string size, string kind)
    {
        Bench bench = Vt100Bench.Open(size, board);
        Random random = new(3);
        StringBuilder file = new();
        for (int line = 0; file.Length < 150_000; line++)
        {
            string Words(int length) => new(random.GetItems<char>("etaoin shrdlu cmfwyp", length));
            file.Append(kind switch
            {
                "prose" => Words(random.Next(4) == 0 ? 0 : random.Next(80)),
                "full" => new string(random.GetItems<char>("MWBgq#@", 53)),
                "green" => "\e[32m" + new string(random.GetItems<char>("MWBgq#@", 53)),
                "numbers" => $"{10_000 + line}",
                _ => $"[\e[0;32m  OK  \e[0m] Started {Words(30)} - Küche.",
            }).Append("\r\n");
        }

        bench.Board.Send(Encoding.UTF8.GetBytes(file + "The end"));
        int mostUnread = 0;
        while (bench.Machine.Serial.Backlog > 0)
        {
            bench.Wait(1);
            mostUnread = Math.Max(mostUnread, bench.Machine.Serial.Unread);
        }

        long sentAt = bench.Board.Now;
        bench.Send();
        long milliseconds = (bench.Board.Now - sentAt) / VirtualClock.Millisecond;
        TestContext.WriteLine($"{board} {size} {kind}: last screen after {milliseconds} ms; at most {mostUnread} bytes waited");
        Assert.AreEqual(0, bench.Board.LostBytes);
        Assert.EndsWith("|The end", bench.Rows());
        Assert.IsLessThan(1000, milliseconds);

        // The backlog must not be growing, or a longer file would overflow.
        Assert.IsLessThan(2000, mostUnread);
    }

    [TestMethod]
    [DataRow("cyd", "53x30", "")]
    [DataRow("cyd", "53x30", "\n")]
    [DataRow("cyd", "20x4", "")]
    [DataRow("devkitc-mi0283qt", "53x30", "")]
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
    [DataRow("\e(0lqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmjlqkxmj")]
    [DataRow("\e[1;4;7;31mW\e[32mM")]
    public void NoPassTakesOver25Milliseconds(string repeated)
    {
        foreach ((string board, string size) in new[] { ("devkitc-st7796", "80x40"), ("cyd", "8x1"), ("devkitc-ssd1306", "21x8") })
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
}
