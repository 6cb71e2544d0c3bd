using NanoBackpack.Fonts;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>
/// Reads a dot matrix back from a colour panel's pixels. It finds the dots by looking, knowing nothing of the
/// firmware's layout, and fails on any pixel that is not part of an even grid.
/// </summary>
internal sealed class ColourTextGlass
{
    public const int ButtonsTop = 196;

    /// <summary>The colours that the board must be given.</summary>
    public static readonly (int Lit, int Unlit, int Background) Colours = (0xFFFF00, 0x0000FF, 0x840000);

    // The same in RGB565.
    private const int Lit = 0xFFE0;
    private const int Unlit = 0x001F;
    private const int Background = 0x8000;
    private const int CellColumns = 5;
    private const int CellRows = 8;

    private static readonly byte[][] Font = [.. A00Font.Create().Chunk(CellColumns)];

    private readonly ColourPanel _panel;
    private readonly int[][] _dotXs;
    private readonly int[][] _dotYs;

    public ColourTextGlass(ColourPanel panel, int columns, int rows, int height = ButtonsTop)
    {
        _panel = panel;
        int[] xs = [.. Enumerable.Range(0, ColourPanel.Width)];
        int[] ys = [.. Enumerable.Range(0, height)];
        _dotXs = Dots([.. xs.Where(x => ys.Any(y => panel.Pixel(x, y) != Background))], columns * CellColumns);
        _dotYs = Dots([.. ys.Where(y => xs.Any(x => panel.Pixel(x, y) != Background))], rows * CellRows);
    }

    public int Left => _dotXs[0][0];

    public int Right => _dotXs[^1][^1];

    /// <summary>The pixels between two cells' dots, less those between two dots of a cell.</summary>
    public int LetterSpacing => (_dotXs[CellColumns][0] - _dotXs[CellColumns - 1][^1]) - (_dotXs[1][0] - _dotXs[0][^1]);

    /// <summary>Each cell as the first code with its shape; a blank one is a space, and an unknown one "\0".</summary>
    public string[] Text =>
    [
        .. Enumerable.Range(0, _dotYs.Length / CellRows).Select(row => string.Concat(
            Enumerable.Range(0, _dotXs.Length / CellColumns).Select(column => CharacterOf(Cell(column, row))))),
    ];

    public static byte[] Shape(int code) => Font[code];

    /// <summary>A byte for each column of dots, with the top one in bit 0.</summary>
    public byte[] Cell(int column, int row) =>
    [
        .. _dotXs.Skip(column * CellColumns).Take(CellColumns).Select(xs =>
            (byte)_dotYs.Skip(row * CellRows).Take(CellRows).Select((ys, bit) => IsLit(xs, ys) ? 1 << bit : 0).Sum()),
    ];

    private static char CharacterOf(byte[] shape) =>
        (char)Math.Max(0, Array.FindIndex(Font, ' ', glyph => glyph.SequenceEqual(shape)));

    private static int[][] Dots(int[] lines, int count)
    {
        Assert.IsTrue(lines.Length > 0 && lines.Length % count == 0, $"{lines.Length} lines of pixels for {count} dots");
        int[][] dots = [.. lines.Chunk(lines.Length / count)];
        Assert.IsTrue(dots.All(dot => dot[^1] - dot[0] == dot.Length - 1), "A dot is split.");
        return dots;
    }

    private bool IsLit(int[] xs, int[] ys)
    {
        int colour = _panel.Pixel(xs[0], ys[0]);
        if (colour is not (Lit or Unlit) || xs.Any(x => ys.Any(y => _panel.Pixel(x, y) != colour)))
        {
            Assert.Fail($"The dot at {xs[0]}, {ys[0]} is neither wholly lit nor wholly unlit.");
        }

        return colour == Lit;
    }
}
