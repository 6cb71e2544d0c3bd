using BigGustave;

namespace NanoBackpack.Simulator.Glass;

/// <summary>An image in 24-bit colour.</summary>
public sealed class Picture(int width, int height)
{
    private const int Channels = 3;

    public int Width => width;

    public int Height => height;

    /// <summary>Red, green and blue of each pixel, row by row from the top left.</summary>
    public byte[] Rgb { get; } = new byte[width * height * Channels];

    /// <summary>A pixel, as 0xRRGGBB.</summary>
    public int this[int x, int y]
    {
        get
        {
            int at = Offset(x, y);
            return (Rgb[at] << 16) | (Rgb[at + 1] << 8) | Rgb[at + 2];
        }

        set
        {
            int at = Offset(x, y);
            (Rgb[at], Rgb[at + 1], Rgb[at + 2]) = ((byte)(value >> 16), (byte)(value >> 8), (byte)value);
        }
    }

    /// <summary>The colour that lies a share of the way from one to another.</summary>
    public static int Mix(int from, int to, double share)
    {
        int Channel(int shift) =>
            (int)Math.Round(double.Lerp((from >> shift) & 0xFF, (to >> shift) & 0xFF, share)) << shift;
        return Channel(16) | Channel(8) | Channel(0);
    }

    public void Fill(int left, int top, int columns, int rows, int colour)
    {
        for (int y = top; y < top + rows; y++)
        {
            for (int x = left; x < left + columns; x++)
            {
                this[x, y] = colour;
            }
        }
    }

    /// <summary>The picture after that many quarter turns. With none it is this one, not a copy.</summary>
    public Picture TurnedAnticlockwise(int quarterTurns)
    {
        if (quarterTurns == 0)
        {
            return this;
        }

        Picture turned = new(height, width);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                turned[y, width - 1 - x] = this[x, y];
            }
        }

        return turned.TurnedAnticlockwise(quarterTurns - 1);
    }

    public byte[] ToPng()
    {
        // Without an alpha channel the encoder uses a palette, which it gets wrong for some numbers of colours.
        PngBuilder png = PngBuilder.Create(width, height, hasAlphaChannel: true);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                int at = Offset(x, y);
                png.SetPixel(Rgb[at], Rgb[at + 1], Rgb[at + 2], x, y);
            }
        }

        return png.Save();
    }

    private int Offset(int x, int y) => ((y * width) + x) * Channels;
}
