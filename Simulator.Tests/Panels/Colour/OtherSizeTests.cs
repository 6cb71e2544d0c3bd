using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Raster;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;
using NanoBackpack.Text;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>The rasteriser and the text panel take the screen's size from the panel, and need none of its short cuts.</summary>
[TestClass]
public sealed class OtherSizeTests
{
    public static IEnumerable<(int, int)> Sizes => [(480, 320), (240, 240), (240, 135)];

    [TestMethod]
    [DynamicData(nameof(Sizes))]
    public void ShapesAndTextOfEverySizeReachTheEdges(int width, int height)
    {
        MemoryPanel panel = new(width, height);
        Painter painter = new(new Canvas(panel, Canvas.SliceMicroseconds));
        ExpectedFrame expected = new(width, height);
        void Check(string drawing)
        {
            while (painter.IsBusy)
            {
                painter.Canvas.SpentMicroseconds = 0;
                painter.Resume();
            }

            painter.Canvas.SpentMicroseconds = 0;
            Assert.IsTrue(expected.Pixels.SequenceEqual(panel.Pixels), drawing);
        }

        painter.Clear(Wire.White);
        Check("clear");
        painter.Line(0, 0, 999, 999, Wire.Red);
        expected.Line(0, 0, 999, 999, Wire.Red);
        Check("line");
        painter.Circle(width - 60, height - 60, 70, Wire.Blue, isFilled: false);
        expected.Circle(width - 60, height - 60, 70, Wire.Blue, isFilled: false);
        Check("circle");

        string text = string.Concat(Enumerable.Range('A', painter.LongestText).Select(code => (char)code));
        for (int scale = 1; scale * TextStyle.CellSide <= height; scale++)
        {
            painter.Text(Encoding.ASCII.GetBytes(text), text.Length, 0, 0, new TextStyle { Scale = scale, Paper = Wire.White });
            expected.Text(text[..(width / TextStyle.CellSide / scale)], 0, 0, scale);
            Check($"text of size {scale}");
        }
    }

    [TestMethod]
    [DynamicData(nameof(Sizes))]
    public void ACharacterDisplayIsCentredAndItsButtonsSpanTheScreen(int width, int height)
    {
        const int ButtonsHeight = 42;
        Board board = BoardFile.Parse(Bench.BoardFile("cyd", ["host.protocol = auto"]));
        Esp32Machine machine = new();
        Panel.Attach(board, machine);
        machine.Boot();
        MemoryPanel panel = new(width, height);
        ColourTextPanel text = new(new Services(board, new Esp32Clock()), panel, new TextLook { Foreground = TextFrame.White });
        TextFrame frame = new() { Columns = 20, Rows = 4, IsVisible = true };
        Array.Fill(frame.Cells, TextFrame.FullBlock);

        text.Show(frame);
        for (int slice = 0; slice < 1000 && !text.IsCaughtUp; slice++)
        {
            text.Poll(machine.Clock.Now);
        }

        (int X, int Y)[] drawn = [.. panel.Pixels.Index().Where(pixel => pixel.Item != 0).Select(pixel => (pixel.Index % width, pixel.Index / width))];
        (int X, int Y)[] cells = [.. drawn.Where(pixel => pixel.Y < height - ButtonsHeight)];
        Assert.DoesNotContain(Rgb565.None, panel.Pixels);
        Assert.AreEqual(cells.Min(pixel => pixel.X), width - 1 - cells.Max(pixel => pixel.X), 1);
        Assert.AreEqual(cells.Min(pixel => pixel.Y), height - ButtonsHeight - 1 - cells.Max(pixel => pixel.Y), 1);
        Assert.IsLessThan(width / 8, cells.Min(pixel => pixel.X));

        // A button starts one pixel down. At each side of its top edge, the margin takes 2 pixels and the round corner 4.
        Assert.AreEqual(6 * ((width / 6) - 12), drawn.Count(pixel => pixel.Y == height - ButtonsHeight + 1), "The buttons' top edges.");
    }
}
