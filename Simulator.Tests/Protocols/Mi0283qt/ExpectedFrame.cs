using NanoBackpack.Fonts;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

/// <summary>
/// The rules of docs/protocols/mi0283qt.md, and the formulas in the comments of Line, CircleArc and EllipseArc, a pixel at a
/// time and with no thought for speed.
/// </summary>
internal sealed class ExpectedFrame(int screenWidth = UsualScreen.Width, int screenHeight = UsualScreen.Height)
{
    private static readonly byte[] Font = Cp850Font.Create();

    private readonly int[] _pixels = [.. Enumerable.Repeat(Wire.White, screenWidth * screenHeight)];

    /// <summary>The colours in orientation 0, row after row.</summary>
    public IReadOnlyList<int> Pixels => _pixels;

    public int QuarterTurns { get; set; }

    public int Width => QuarterTurns % 2 == 0 ? screenWidth : screenHeight;

    public int Height => QuarterTurns % 2 == 0 ? screenHeight : screenWidth;

    public void Pixel(int x, int y, int colour)
    {
        if (x >= 0 && x < Width && y >= 0 && y < Height)
        {
            (x, y) = QuarterTurns switch { 0 => (x, y), 1 => (Height - 1 - y, x), 2 => (Width - 1 - x, Height - 1 - y), _ => (y, Width - 1 - x) };
            _pixels[(y * screenWidth) + x] = colour;
        }
    }

    public void Box(int left, int top, int right, int bottom, int colour)
    {
        for (int y = Math.Max(top, 0); y <= Math.Min(bottom, Height - 1); y++)
        {
            for (int x = Math.Max(left, 0); x <= Math.Min(right, Width - 1); x++)
            {
                Pixel(x, y, colour);
            }
        }
    }

    public void Line(int x0, int y0, int x1, int y1, int colour)
    {
        if (Math.Min(x0, x1) >= Width || Math.Min(y0, y1) >= Height)
        {
            return;
        }

        (x0, x1, y0, y1) = (Math.Min(x0, Width - 1), Math.Min(x1, Width - 1), Math.Min(y0, Height - 1), Math.Min(y1, Height - 1));
        long steps = Math.Max(Math.Abs(x1 - x0), Math.Abs(y1 - y0));
        for (long step = 0; step <= steps; step++)
        {
            Pixel(x0 + Along(x1 - x0), y0 + Along(y1 - y0), colour);

            int Along(int span) => span == 0 ? 0 : Math.Sign(span) * (int)(((2 * step * Math.Abs(span)) + steps) / (2 * steps));
        }
    }

    public void Rectangle(int x, int y, int width, int height, int colour)
    {
        if (width > 0 && height > 0)
        {
            Sides(x, y, x + width - 1, y + height - 1, 0, colour);
        }
    }

    public void RoundRectangle(int x, int y, int width, int height, int radius, int colour, bool isFilled)
    {
        if (Math.Min(width, height) <= (2 * radius) + 1)
        {
            return;
        }

        (int right, int bottom) = (x + width - 1, y + height - 1);
        Mirror(CircleArc(radius), x + radius, y + radius, right - radius, bottom - radius, colour, isFilled);
        if (isFilled)
        {
            Box(x, y + radius, right, bottom - radius, colour);
        }
        else
        {
            Sides(x, y, right, bottom, radius, colour);
        }
    }

    public void Circle(int x, int y, int radius, int colour, bool isFilled) =>
        Mirror(CircleArc(radius), x, y, x, y, colour, isFilled);

    public void Ellipse(int x, int y, int radiusX, int radiusY, int colour, bool isFilled) =>
        Mirror(EllipseArc(radiusX, radiusY), x, y, x, y, colour, isFilled);

    /// <summary>Draws every character; the caller leaves out those that should not show.</summary>
    public void Text(string text, int x, int y, int scale = 1, int ink = Wire.Black, int? paper = Wire.White)
    {
        for (int column = 0; column < 8 * text.Length; column++)
        {
            for (int row = 0; row < 8; row++)
            {
                bool isInked = ((Font[((text[column / 8] - ' ') * 8) + (column % 8)] >> row) & 1) != 0;
                if ((isInked ? ink : paper) is int colour)
                {
                    (int left, int top) = (x + (column * scale), y + (row * scale));
                    Box(left, top, left + scale - 1, top + scale - 1, colour);
                }
            }
        }
    }

    public void AssertShownBy(Bench bench, string context = "")
    {
        Assert.AreEqual(0, bench.Colour.Controller.DoubtfulPixels, $"The picture depends on what the chip does past a window's end. {context}");
        for (int index = 0; index < _pixels.Length; index++)
        {
            (int y, int x) = Math.DivRem(index, screenWidth);
            if (bench.Colour.Pixel(x, y) != _pixels[index])
            {
                Assert.Fail($"Pixel {x}, {y} is {bench.Colour.Pixel(x, y):X4} and not {_pixels[index]:X4}. {context}");
            }
        }
    }

    private static IEnumerable<(int U, int V)> CircleArc(long radius)
    {
        yield return ((int)radius, 0);
        for (long a = radius, b = 0; ; b++)
        {
            while (a >= b && (a * (a - 1)) + (b * b) >= radius * radius)
            {
                a--;
            }

            if (a < b)
            {
                yield break;
            }

            yield return ((int)a, (int)b);
            yield return ((int)b, (int)a);
        }
    }

    private static IEnumerable<(int U, int V)> EllipseArc(int radiusX, int radiusY)
    {
        (Int128 xx, Int128 yy) = ((long)radiusX * radiusX, (long)radiusY * radiusY);
        Int128 Excess(long u, long v) => (yy * u * u) + (xx * v * v) - (xx * yy);

        int lastV = 0;
        for ((int u, int v) = (radiusX, 0); u >= 0;)
        {
            yield return (u, lastV = v);
            Int128 diagonal = Excess(u - 1, v + 1);
            (u, v) = (diagonal + Excess(u, v + 1) >= 0 ? u - 1 : u, diagonal + Excess(u - 1, v) <= 0 ? v + 1 : v);
        }

        while (++lastV <= radiusY)
        {
            yield return (0, lastV);
        }
    }

    // Walks round the outline, pixel by pixel. The original moves each pixel that is beyond the right or bottom edge onto
    // it. We do so only if the top and the left side have both begun on this side of those edges.
    private void Sides(int left, int top, int right, int bottom, int inset, int colour)
    {
        int[] columns = [.. Enumerable.Range(left + inset, right - left + 1 - (2 * inset)).TakeWhile(x => x < Width)];
        int[] rows = [.. Enumerable.Range(top + inset, bottom - top + 1 - (2 * inset)).TakeWhile(y => y < Height)];
        IEnumerable<(int X, int Y)> outline =
        [
            .. columns.SelectMany(x => new[] { (x, top), (x, bottom) }),
            .. rows.SelectMany(y => new[] { (left, y), (right, y) }),
        ];
        foreach ((int x, int y) in outline)
        {
            if (columns.Length > 0 && rows.Length > 0)
            {
                Pixel(Math.Min(x, Width - 1), Math.Min(y, Height - 1), colour);
            }
            else
            {
                Pixel(x, y, colour);
            }
        }
    }

    private void Mirror(IEnumerable<(int U, int V)> arc, int left, int top, int right, int bottom, int colour, bool isFilled)
    {
        foreach ((int u, int v) in arc)
        {
            foreach (int y in (ReadOnlySpan<int>)[top - v, bottom + v])
            {
                Box(left - u, y, isFilled ? right + u : left - u, y, colour);
                Pixel(right + u, y, colour);
            }
        }
    }
}
