using System.Collections.Concurrent;
using NanoBackpack.Fonts;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Raster;

namespace NanoBackpack.Simulator.Glass;

/// <summary>
/// Reads text from a colour panel's pixels. It is told where the cells lie and what the colours are, since a host can
/// change both. What each cell shows is found only by looking, so a letter with a wrong pixel is not that letter.
/// </summary>
public sealed class ColourTextReader(Picture picture, TextLayout layout, Palette palette, bool isUtf8)
{
    // Stands for a colour that no letter has.
    private const char Foreign = '?';
    private const char Ink = (char)(FaceShades.Paper + Face.Shades - 1);

    private static readonly ConcurrentDictionary<(Type Face, bool IsUtf8), (char Character, string Shades)[]> Faces = [];

    private readonly IReadOnlyList<Symbol> _symbols = isUtf8 ? CharacterRom.Latin : CharacterRom.A00;
    private readonly int[] _shades = [.. Enumerable.Range(0, Face.Shades).Select(shade => Rgb565.FromRgb(palette.ShadeOf(shade)))];
    private readonly int _background = Rgb565.FromRgb(palette.Background);

    public string[] Read() =>
    [
        .. Enumerable.Range(0, layout.Rows).Select(row => string.Concat(Enumerable.Range(0, layout.Columns)
            .Select(column => CharacterAt(layout.Left + (column * layout.CellWidth), layout.Top + (row * layout.RowPitch))))),
    ];

    private char CharacterAt(int left, int top)
    {
        Box cell = new(left, top, layout.CellWidth, layout.CellHeight);
        Box letter = new(left + layout.Inset, top + layout.BandTop, layout.LetterWidth, layout.BandHeight);
        Box dots = new(left + layout.DotsLeft, letter.Top + layout.DotsTop, layout.DotsWidth, layout.DotsHeight);
        Box bar = new(left, letter.Top + layout.BarTop, layout.CellWidth, layout.DotsHeight);
        (int X, int Y)[] inked = [.. cell.Pixels.Where(pixel => ShadeAt(pixel.X, pixel.Y) != FaceShades.Paper)];
        if (inked.Length == 0)
        {
            return ' ';
        }

        if (layout.Face != null && inked.All(letter.Contains) && LetterIn(letter) is char known)
        {
            return known;
        }

        if (!layout.IsSolid || inked.All(dots.Contains))
        {
            // Among solid letters a full block is wider than this, so this is the blinking cursor, which hides its cell.
            byte[] rows = Sample(dots);
            if (layout.IsSolid && rows.All(row => row == Dots.FullRow))
            {
                return ' ';
            }

            return SymbolLike(rows, Dots.Height)?.Character
                ?? (rows[^1] == Dots.FullRow && rows.Any(row => row is not (0 or Dots.FullRow)) ? SymbolLike(rows, Dots.Height - 1)?.Character : null)
                ?? Symbol.OfGlyph(rows).Character;
        }

        if (!inked.All(bar.Contains))
        {
            return Symbol.OfGlyph(Sample(cell)).Character;
        }

        // A level bar in a low cell leaves out its last row.
        byte[] barRows = Sample(bar);
        barRows[^1] = barRows[^1] == 0 && layout.DotsHeight >= layout.CellHeight ? barRows[^2] : barRows[^1];
        return Symbol.OfGlyph(barRows).Character;
    }

    private char ShadeAt(int x, int y)
    {
        int colour = Rgb565.FromRgb(picture[x, y]);
        int shade = colour == _background ? 0 : Array.IndexOf(_shades, colour);
        return shade < 0 ? Foreign : (char)(FaceShades.Paper + shade);
    }

    // An underline hides the lowest pixels of a letter.
    private char? LetterIn(Box box)
    {
        string seen = string.Concat(box.Pixels.Select(pixel => ShadeAt(pixel.X, pixel.Y)));
        int underlineTop = box.Height - (layout.DotsHeight / Dots.Height);
        bool isUnderlined = seen.Where((_, at) => at % box.Height >= underlineTop).All(shade => shade == Ink);
        foreach ((char character, string shades) in Faces.GetOrAdd((layout.Face.GetType(), isUtf8), _ => LettersOf(layout.Face)))
        {
            if (seen == shades || (isUnderlined && seen.Index().All(pixel => pixel.Index % box.Height >= underlineTop || pixel.Item == shades[pixel.Index])))
            {
                return character;
            }
        }

        return null;
    }

    // LCDd's icons are the host's glyphs, and read as those do on any panel.
    private (char Character, string Shades)[] LettersOf(Face face)
    {
        FaceShades shades = new(face);
        int page = isUtf8 ? CodePage.Latin : CodePage.A00;
        var letters = Enumerable.Range(' ', byte.MaxValue - ' ').Select(code => (_symbols[code].Character, Drawn: CodePage.CharacterOf(code, page)));
        return
        [
            .. from letter in letters.Concat("♥♡↑↓☐☑☒".Select(icon => (Character: Symbol.OtherGlyph, Drawn: icon)))
               let drawn = shades.Of(letter.Drawn)
               where drawn != null
               select (letter.Character, drawn),
        ];
    }

    private Symbol? SymbolLike(byte[] rows, int height) =>
        _symbols.Skip(' ').FirstOrDefault(symbol => symbol.Pattern.Take(height).SequenceEqual(rows.Take(height)));

    // Each dot is looked at a little above and to the left of its centre, since a dot matrix has its gaps on the other sides.
    private byte[] Sample(Box box) =>
    [
        .. from row in Enumerable.Range(0, Dots.Height)
           let y = box.Top + (((((2 * row) + 1) * box.Height) - 1) / (2 * Dots.Height))
           select (byte)Enumerable.Range(0, Dots.Width).Aggregate(0, (dots, column) =>
               (dots << 1) | (ShadeAt(box.Left + (((((2 * column) + 1) * box.Width) - 1) / (2 * Dots.Width)), y) == FaceShades.Paper ? 0 : 1)),
    ];

    private sealed record Box(int Left, int Top, int Width, int Height)
    {
        /// <summary>Column after column.</summary>
        public IEnumerable<(int X, int Y)> Pixels => from x in Enumerable.Range(Left, Width) from y in Enumerable.Range(Top, Height) select (x, y);

        public bool Contains((int X, int Y) pixel) => pixel.X >= Left && pixel.X < Left + Width && pixel.Y >= Top && pixel.Y < Top + Height;
    }
}
