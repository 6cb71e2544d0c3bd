using NanoBackpack.Raster;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>A panel of any size with only the members that it must have. It fails on a pixel outside the screen.</summary>
internal sealed class MemoryPanel : PixelPanel
{
    private (int X, int Y, int Width, int Height) _window;
    private int _written;

    public MemoryPanel(int width, int height)
    {
        (Width, Height, BusHertz, IsReady) = (width, height, 40_000_000, true);
        Pixels = [.. Enumerable.Repeat(Rgb565.None, width * height)];
    }

    /// <summary>The colours, row after row. One that has never been written is <see cref="Rgb565.None"/>.</summary>
    public int[] Pixels { get; }

    public override bool Poll(long now) => IsReady = true;

    public override void SetOrientation(int quarterTurns) => Assert.AreEqual(0, quarterTurns);

    public override void OpenColumns(int x, int y, int width, int height)
    {
        (_window, _written) = ((x, y, width, height), 0);
        Assert.IsTrue(x >= 0 && y >= 0 && x + width <= Width && y + height <= Height, $"{_window} is off the screen.");
    }

    public override void Write(byte[] pixels, int start, int count)
    {
        for (int at = start; at < start + count; at += Rgb565.Size)
        {
            Put((pixels[at] << 8) | pixels[at + 1]);
        }
    }

    public override void Write(ushort[] words) => Array.ForEach(words, word => Put(Rgb565.ToWord(word)));

    private void Put(int colour)
    {
        (int column, int row) = Math.DivRem(_written++, _window.Height);
        Assert.IsLessThan(_window.Width, column, "The window is full.");
        Pixels[((_window.Y + row) * Width) + _window.X + column] = colour;
    }
}
