using NanoBackpack.Fonts;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>
/// Reads a dot matrix back from a colour panel's pixels. It finds the dots by looking, knowing nothing of the
/// firmware's layout, and fails on any pixel that is not part of an even grid.
/// </summary>
internal sealed class ColourTextGlass
{
    public const int ButtonsTop = 198;

    /// <summary>The colours that the board must be given.</summary>
    public static readonly (int Lit, int Unlit, int Background) Colours = (0xFFFF00, 0x0000FF, 0x840000);

    // The same in RGB565.
    public const int Lit = 0xFFE0;
    public const int Unlit = 0x001F;
    public const int Background = 0x8000;
    private const int CellColumns = 5;
    private const int CellRows = 8;

    private static readonly byte[][] Font = [.. A00Font.Create().Chunk(CellColumns)];

    private readonly ColourPanel _panel;
    private readonly int[][] _dotXs;
    private readonly int[][] _dotYs;

    public ColourTextGlass(ColourPanel panel, int columns, int rows, int height = ButtonsTop)
    {
        _panel = panel;
        int[] xs = [.. Enumerable.Range(0, UsualScreen.Width)];
        int[] ys = [.. Enumerable.Range(0, height)];
        int[] usedXs = [.. xs.Where(x => ys.Any(y => panel.Pixel(x, y) != Background))];
        int[] usedYs = [.. ys.Where(y => usedXs.Any(x => panel.Pixel(x, y) != Background))];
        _dotXs = Dots(usedXs, columns * CellColumns);
        _dotYs = Dots(usedYs, rows * CellRows);
        (Left, Right, Top, Bottom) = (usedXs[0], usedXs[^1], usedYs[0], usedYs[^1]);
        LetterSpacing = usedXs[usedXs.Length / columns] - usedXs[(usedXs.Length / columns) - 1] - 1;
    }

    public int Left { get; }

    public int Right { get; }

    public int Top { get; }

    public int Bottom { get; }

    /// <summary>The pixels between two cells' dots.</summary>
    public int LetterSpacing { get; }

    /// <summary>Each cell as the first code with its shape; a blank one is a space, and an unknown one "\0".</summary>
    public string[] Text =>
    [
        .. Enumerable.Range(0, _dotYs.Length / CellRows).Select(row => string.Concat(
            Enumerable.Range(0, _dotXs.Length / CellColumns).Select(column => CharacterOf(Cell(column, row))))),
    ];

    public static byte[] Shape(int code) => Font[code];

    /// <summary>The groups of inked pixels above the buttons that touch along an edge, from the left.</summary>
    public static List<List<(int X, int Y)>> Shapes(ColourPanel panel, params int[] papers)
    {
        HashSet<(int X, int Y)> inked =
        [
            .. from x in Enumerable.Range(0, UsualScreen.Width)
               from y in Enumerable.Range(0, ButtonsTop)
               where !papers.Contains(panel.Pixel(x, y))
               select (x, y),
        ];
        List<List<(int X, int Y)>> shapes = [];
        while (inked.Count > 0)
        {
            List<(int X, int Y)> shape = [inked.Min()];
            inked.Remove(shape[0]);
            for (int at = 0; at < shape.Count; at++)
            {
                (int x, int y) = shape[at];
                shape.AddRange(new[] { (x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1) }.Where(inked.Remove));
            }

            shapes.Add(shape);
        }

        return shapes;
    }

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
