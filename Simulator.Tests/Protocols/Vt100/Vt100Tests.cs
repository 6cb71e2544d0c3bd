using System.Text;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Tests.Protocols.Vt100;

[TestClass]
public class Vt100Tests
{
    [TestMethod]
    [DataRow("a\e]Rb\e]P1ff8000c", "abc")]
    [DataRow("a\eXsos\e\\b\e^pm\e\\c\e_apc\ad\e\\e", "abce")]
    [DataRow("a\e[4:3mb\e[?1049;25$pc\e#8d\e%Ge", "abcde")]
    [DataRow("a\e[1é", "aé")]
    [DataRow("a\nb\e[20h\nc", "a| b|c")]
    [DataRow("old\e[?1049hnew", "   new")]
    [DataRow("\e[2;3H\e[s\e[Ha\e[ub", "a|  b")]
    [DataRow("\e[3;3H\e8a", "a")]
    [DataRow("a\r\nb\r\nc\e[1;2r\e[3H\e[L\e[M\n\n\nd", "a|b|c|d")]
    [DataRow("abcdef\e[3G\e[99P", "ab")]
    [DataRow("abcdef\e[3G\e[99@", "ab")]
    [DataRow("a\r\nb\e[99T", "")]
    [DataRow("\e[99999999999999;99999999999999Hx\e[Hy", "y|||                   x")]
    [DataRow("x\e[32766b!", "xxxxxxxxxxxxxxxxxxxx|xxxxxxxxxxxxxxxxxxxx|xxxxxxxxxxxxxxxxxxxx|xxxxxxx!")]
    [DataRow("\e[?7lx\e[32766b!", "xxxxxxxxxxxxxxxxxxx!")]
    [DataRow("\e[9G\e[g\r\ta", "                a")]
    [DataRow("C:\\ ~ 5€ Ärger ¥→", "C:\\ ~ 5€ Ärger ¥→")]
    [DataRow("漢|😀|…|e\u0301|č|☃", "? |? |.|e|c|?")]
    [DataRow("╭━╗ █▌░ ▂▄▆ ✓●↑↓", "┌─┐ █▌░ ▂▄▆ ✓●↑↓")]
    [DataRow("\e(0afg~ é_A\\\e(Bq", "▒°±· é_A\\q")]
    [DataRow("\e(0+,-./01\e(B+", "→←↑↓/█1+")]
    [DataRow("✅|⚡|✓", "? |? |✓")]
    [DataRow("\e[3g\e[4G\eH\e[7G\eH\e[4G\e[g\e[12G\eH\r\ta\tb\tc", "      a    b       c")]
    [DataRow("\e[3ba\r\n\e[3bé\e[2b", "a|ééé")]
    [DataRow("\e[?7l\e[20Ga\e[?7hb", "                   b")]
    [DataRow("a\r\nb\r\nc\r\nd\e[2;3r\e[2H\e[J", "a")]
    [DataRow("a\r\nb\r\nc\r\nd\e[2;3r\e[3H\e[1J", "|||d")]
    public void AStreamGivesItsScreen(string stream, string rows)
    {
        Bench bench = Vt100Bench.Open();
        bench.Print(stream);

        Assert.AreEqual(rows, bench.Rows());
    }

    [TestMethod]
    [DataRow("\e]0;", 't', "\a")]
    [DataRow("\eP", '\a', "\e\\")]
    [DataRow("\e[", '1', "J")]
    [DataRow("\e", ' ', "c")]
    public void ASequenceOfAnyLengthIsSkippedWhole(string start, char filling, string end)
    {
        Bench bench = Vt100Bench.Open("16x2", "devkitc-st7032");
        foreach (int length in Enumerable.Range(58, 12).Append(5000))
        {
            bench.Print($"\r{length}{start}{new string(filling, length)}{end}!");

            Assert.AreEqual($"{length}!", bench.Rows());
        }
    }

    [TestMethod]
    public void AStrayByteCostsOneCellAndAnUnfinishedSequenceTimesOut()
    {
        Bench bench = Vt100Bench.Open();
        bench.Send("a\u00BDb\u00E2\u0094\r\n\e[3");
        bench.Settle();
        bench.Send("Cd\u00C3");
        bench.Settle();

        Assert.AreEqual(("a?b?|Cd?", 1, 3), (bench.Rows(), bench.Counters.Abandoned, bench.Counters.Rejected));
    }

    [TestMethod]
    [DataRow("38;5;196", "91")]
    [DataRow("38;5;28", "32")]
    [DataRow("38;5;240", "90")]
    [DataRow("38;2;200;180;20", "33")]
    [DataRow("31;58;5;4", "31")]
    [DataRow("31;38;5", "31")]
    [DataRow("1;34", "1;94")]
    public void OtherColoursBecomeTheNearestOfSixteen(string asked, string shown)
    {
        Bench bench = Vt100Bench.Open();
        bench.Print($"\e[{asked}mx\e[0;{shown}mx");

        Assert.AreEqual(bench.Cells()[0][1], bench.Cells()[0][0]);
    }

    [TestMethod]
    public void ALinesUnderlineIsAsThickAsAnyOther()
    {
        Bench bench = Vt100Bench.Open("9x3");
        int LitPixels(string text)
        {
            bench.Print($"\ec\e[?25l{text}");
            return (from x in Enumerable.Range(0, 320) from y in Enumerable.Range(0, 190) select bench.Colour.Pixel(x, y))
                .Count(colour => colour != bench.Colour.Pixel(0, 0));
        }

        Assert.AreEqual(LitPixels("─\e[4m "), LitPixels("\e[4m─"));
    }

    [TestMethod]
    public void AnLcdDrawsTheBackslashAndTildeThatItsRomLacks()
    {
        Bench bench = Vt100Bench.Open("16x2", "devkitc-st7032");
        bench.Print("\\~█ä┌│─→");

        CollectionAssert.AreEqual(new byte[] { 0, 16, 8, 4, 2, 1, 0, 0 }, bench.Characters.Cell(0, 0).Pattern.ToArray());
        CollectionAssert.AreEqual(new byte[] { 0, 0, 8, 21, 2, 0, 0, 0 }, bench.Characters.Cell(1, 0).Pattern.ToArray());
        Assert.AreEqual("█ä+|-→", bench.Rows()[2..]);
    }

    [TestMethod]
    public void RepliesAreFixedAndAHostThatEchoesThemGetsNoMore()
    {
        Bench bench = Vt100Bench.Open("53x30");
        byte[] replies = bench.Ask("\e[c\e[5n\e[12;3H\e[6n\e[18t\u0005\eZ\e[>c\e]2;rm -rf\a\e[21t\e]10;?\a\eP$qm\e\\");

        Assert.AreEqual("\e[?1;2c\e[0n\e[12;3R\e[8;30;53t", Encoding.ASCII.GetString(replies));
        Assert.IsEmpty(bench.Ask(replies));
        Assert.AreEqual("", bench.Rows());
    }

    [TestMethod]
    public void NoiseSavesNothingAndLeavesTheLinkAlone()
    {
        Bench bench = Vt100Bench.Open("53x30");
        bench.Settle();
        long writes = bench.Board.FlashWrites;
        bench.Send(Vt100Noise.Make(new Random(1), 8000));
        bench.Settle();

        Assert.AreEqual((writes, 115200), (bench.Board.FlashWrites, bench.Board.Baud));
        Assert.MatchesRegex(@"\A(\e\[(\?1;2c|0n|\d+;\d+R|8;30;53t))*\z", Encoding.ASCII.GetString(bench.TakeReply()));
    }

    // This is what shows that every change is marked for drawing, and that the parser keeps nothing between pieces.
    [TestMethod]
    [DataRow("cyd", "53x30")]
    [DataRow("cyd", "26x10")]
    [DataRow("devkitc-ssd1306", "21x8")]
    [DataRow("devkitc-sh1106", "20x4")]
    public void APictureDrawnPieceByPieceIsTheOneDrawnAtOnce(string board, string size)
    {
        Random random = new(2);
        (Bench whole, Bench split) = (Vt100Bench.Open(size, board), Vt100Bench.Open(size, board));
        for (int round = 0; round < 6; round++)
        {
            byte[] stream = Vt100Noise.Make(random, 300);
            whole.Send(stream);
            foreach (byte[] piece in stream.Chunk(round + 1))
            {
                split.Board.Send(piece);
                split.Wait(random.Next(40));
            }

            split.Send();
            CollectionAssert.AreEqual(whole.Cells().SelectMany(row => row).ToArray(), split.Cells().SelectMany(row => row).ToArray());
            split.AssertReply(whole.TakeReply());
        }
    }

    [TestMethod]
    [DataRow("53x24")]
    [DataRow("53x30")]
    public void TouchButtonsSendTheArrowsEnterAndEscape(string size)
    {
        Bench bench = Vt100Bench.Open(size);
        bench.Print("\e[99Hlast row");
        for (int button = 0; button < 6; button++)
        {
            bench.Hold(isDown => Touch(bench, isDown, 26 + (53 * button)), 100);
        }

        bench.AssertReply("\e[D\e[C\e[A\e[B\r\e");
        Assert.EndsWith("|last row", bench.Rows());
    }

    [TestMethod]
    public void OnlyAnArrowRepeatsWhileItIsHeld()
    {
        Bench bench = Vt100Bench.Open("20x4", "devkitc-hd44780");
        bench.PressKey(3, 780);
        bench.PressKey(4, 780);

        bench.AssertReply("\e[B\e[B\e[B\e[B\r");
    }

    [TestMethod]
    [DataRow("\e[?1h", "\eOB\r")]
    [DataRow("\e[?1h\e[?1l", "\e[B\r")]
    [DataRow("\e[?1h\ec", "\e[B\r")]
    public void AHostMayAskForApplicationArrows(string modes, string keys)
    {
        Bench bench = Vt100Bench.Open("20x4", "devkitc-hd44780");
        bench.Print(modes);
        bench.PressKey(3);
        bench.PressKey(4);

        bench.AssertReply(keys);
    }

    [TestMethod]
    public void BellsThatComeTogetherRingOnce()
    {
        Bench bench = Vt100Bench.Open();
        bench.Board.Send(Bench.Bytes(new string('\a', 100)));
        bench.Wait(60);
        Assert.AreEqual(2000, bench.Pin(26).Pwm?.Frequency);
        Assert.IsInRange(0.4, 0.6, bench.Pin(26).Duty);

        bench.Wait(100);
        Assert.AreEqual((0.0, 0), (bench.Pin(26).Duty, bench.Counters.Rejected));
    }

    [TestMethod]
    [DataRow("cyd", "53x30")]
    [DataRow("cyd", "20x4")]
    [DataRow("devkitc-ssd1306", "21x8")]
    public void ANoticeCoversTheScreenAndGivesItBackWithWhatCameMeanwhile(string board, string size)
    {
        Bench bench = Vt100Bench.Open(size, board);
        Assert.Contains("terminal", bench.Rows());
        bench.Print("\e[7;31mbefore\e[m");
        GridCell first = bench.Cells()[0][0];
        bench.Board.Backpack.Device.ShowNotice(["Notice"]);
        bench.Print(" during");
        Assert.AreEqual("Notice", bench.Rows());

        bench.Board.Backpack.Device.HideNotice();
        bench.Send();
        Assert.AreEqual(("before during", first), (bench.Rows(), bench.Cells()[0][0]));
    }

    [TestMethod]
    [DataRow("cyd", "53x24")]
    [DataRow("devkitc-ssd1306", "21x8")]
    public void APanelThatWasUnpluggedGetsItsPictureBack(string board, string size)
    {
        Bench bench = Vt100Bench.Open(size, board);
        bench.Print("\e[44;7mkept\e[K\e[99;99Hx");
        byte[] before = bench.Board.Panel.Render().Rgb;
        bench.Board.Panel.Unplug();
        bench.Wait(1000);
        bench.Board.Panel.Plug();
        bench.Wait(15_000);

        Assert.IsTrue(before.AsSpan().SequenceEqual(bench.Board.Panel.Render().Rgb));
    }

    [TestMethod]
    public void UpkeepRepairsAScrambledPictureWithoutChangingAWellOne()
    {
        Bench bench = Vt100Bench.Open("50x20");
        bench.Print("\e[44;7mkept\e[K\e[99;99Hx");
        string before = bench.Colour.FrameSha256;
        for (int step = 0; step < 10; step++)
        {
            bench.Wait(1010);
            Assert.AreEqual(before, bench.Colour.FrameSha256);
        }

        bench.Board.Panel.Scramble(1);
        bench.Wait(15_000);
        Assert.AreEqual(before, bench.Colour.FrameSha256);
    }

    [TestMethod]
    public void ATouchFollowsTheRotationAndTheThemeGivesTheDefaultColours()
    {
        Bench bench = Vt100Bench.Open("26x10", "cyd", "display.rotation=180", "display.theme=paper");
        bench.Print("a");
        bench.Inputs.Touch(319 - 26, 239 - 220);
        bench.Wait(100);

        bench.AssertReply("\e[D");
        Assert.IsGreaterThan(bench.Cells()[0][0].Ink, bench.Cells()[0][0].Paper);
    }

    [TestMethod]
    [DataRow("cyd", "40x40", "display.rotation=90")]
    [DataRow("cyd", "53x30", "display.rotation=180")]
    [DataRow("cyd", "8x1", "display.theme=paper")]
    [DataRow("devkitc-st7796", "80x40", "keys.touch_buttons=no")]
    [DataRow("devkitc-st7796", "80x40", "keys.touch_buttons=yes")]
    [DataRow("devkitc-ssd1306", "21x8", "display.rotation=180")]
    public void TheLargestScreenIsWholeAndLeavesRoomInTheHeap(string board, string size, string edit)
    {
        // The menu or the service channel may take this much more.
        const int Reserve = 6000;
        Bench bench = Vt100Bench.Open(size, board, edit);
        bench.Print("first\e[99;99Hz");

        Assert.MatchesRegex(@"\Afirst\|* +z\z", bench.Rows());
        Assert.IsGreaterThanOrEqualTo(Heap.HeapCount.Floor + Reserve, bench.Heap.Free, bench.Heap.Largest());
    }

    [TestMethod]
    [DataRow("cyd", "53x30")]
    [DataRow("devkitc-st7796", "80x40")]
    public void TheMenuCoversTheLargestScreenAndGivesItBack(string board, string size)
    {
        Bench bench = Vt100Bench.Open(size, board, "keys.touch_buttons=yes");
        bench.Print("\e[44mfirst\e[99;99Hz");
        string before = bench.Colour.FrameSha256;
        foreach (bool isDown in new[] { true, false, true, false })
        {
            bench.Inputs.SetBoot(isDown);
            bench.Wait(100);
        }

        bench.Send();
        Assert.Contains("Find my host", bench.Rows());
        bench.AssertHeapFloor("with the menu open");

        bench.Wait(120_000);
        Assert.AreEqual(before, bench.Colour.FrameSha256);
    }

    [TestMethod]
    [DataRow("cyd", "terminal", "54x30", "53x30")]
    [DataRow("cyd", "terminal", "4x4", "from 8x1 up")]
    [DataRow("cyd", "terminal", "53x31", "53x30")]
    [DataRow("devkitc-ssd1306", "terminal", "22x8", "21x8")]
    [DataRow("devkitc-hd44780", "terminal", "53x1", "40x")]
    [DataRow("cyd", "matrix-orbital", "53x30", "40x")]
    public void ASizeThatDoesNotFitIsRefusedWithTheLargestThatDoes(string board, string protocol, string size, string largest) =>
        Assert.Contains(largest, Assert.Throws<NanoBackpack.Boards.BoardFileException>(
            () => BoardFile.Parse(Bench.BoardFile(board, [$"host.protocol={protocol}", $"display.size={size}"]))).Message);

    private static void Touch(Bench bench, bool isDown, int x)
    {
        if (isDown)
        {
            bench.Inputs.Touch(x, 220);
        }
        else
        {
            bench.Inputs.ReleaseTouch();
        }
    }
}
