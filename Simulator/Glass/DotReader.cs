namespace NanoBackpack.Simulator.Glass;

/// <summary>
/// Reads text from a matrix of dots, as a viewer would. It knows only how the manual says that text is laid out on an
/// OLED: in cells six dots wide, twice as high where there is room, and within two dots of the centre.
/// </summary>
public sealed class DotReader
{
    private const int Pitch = Dots.Width + 1;
    private const int Reach = 2;
    private const int ColumnBits = Dots.Height;

    // A cell's pattern has a byte for each column. A cursor shows in the sixth, which is otherwise dark.
    private const int GapShift = Dots.Width * ColumnBits;
    private const ulong AllDots = (1UL << GapShift) - 1;
    private const ulong BottomRow = 0x80_80_80_80_80;
    private const ulong UnderlineGap = 0x80;
    private const ulong NegativeGap = 0xFF;
    private const ulong WideBlock = (NegativeGap << GapShift) | AllDots;

    // No character is worse than dots between the characters.
    private const int StrayCost = 1000;

    private static readonly Font A00 = new(CharacterRom.A00);
    private static readonly Font Latin = new(CharacterRom.Latin);

    private readonly Font _font;
    private readonly bool _hasWideGlyphs;
    private readonly int _columns;
    private readonly int _rows;
    private readonly int _scale;
    private readonly int _top;
    private readonly int _centredLeft;
    private int _shift;

    /// <param name="width">Of the glass, in dots.</param>
    /// <param name="height">Likewise.</param>
    /// <param name="columns">Of the text.</param>
    /// <param name="rows">Likewise.</param>
    /// <param name="isUtf8">The characters are those of the Latin page.</param>
    /// <param name="hasWideGlyphs">The host's glyphs may fill all six columns of a cell.</param>
    public DotReader(int width, int height, int columns, int rows, bool isUtf8 = false, bool hasWideGlyphs = false)
    {
        (_font, _hasWideGlyphs) = (isUtf8 ? Latin : A00, hasWideGlyphs);
        (_columns, _rows, _scale) = (columns, rows, 2 * rows * Dots.Height <= height ? 2 : 1);
        _top = (height - (rows * _scale * Dots.Height)) / 2 / Dots.Height * Dots.Height;
        _centredLeft = (width - (columns * Pitch)) / 2;
    }

    /// <summary>The row of text whose last line of dots is just above <paramref name="y"/>, if there is one.</summary>
    public int? RowEndingAt(int y) =>
        Math.DivRem(y - _top, _scale * Dots.Height) is (int rows, 0) && rows > 0 && rows <= _rows ? rows - 1 : null;

    /// <summary>Every cell, row after row. Each entry of <paramref name="dots"/> is a column, with its top in bit 0.</summary>
    public Cell[] Read(ulong[] dots)
    {
        byte[][] strips = [.. Enumerable.Range(0, _rows).Select(row => StripOf(dots, row))];
        int shift = BestShift(strips);
        return [.. strips.SelectMany(strip => Enumerable.Range(0, _columns).Select(column => CellAt(strip, shift, column)))];
    }

    /// <summary>A value for each cell of one row, which changes when its character does.</summary>
    public ulong[] PatternsOf(ulong[] dots, int row)
    {
        byte[] strip = StripOf(dots, row);
        _shift = BestShift([strip]);
        ulong[] patterns = new ulong[_columns];
        for (int column = 0; column < _columns; column++)
        {
            patterns[column] = WithoutCursor(PatternAt(strip, _shift, column));
        }

        return patterns;
    }

    private static ulong PatternOf(IReadOnlyList<byte> rows) => Enumerable.Range(0, GapShift)
        .Aggregate(0UL, (pattern, bit) => pattern | (Dots.IsLit(rows[bit % ColumnBits], bit / ColumnBits) ? 1UL << bit : 0));

    private static byte[] RowsOf(ulong pattern) =>
    [
        .. Enumerable.Range(0, Dots.Height).Select(y => (byte)Enumerable.Range(0, Dots.Width)
            .Aggregate(0, (row, x) => (row << 1) | (int)((pattern >> ((x * ColumnBits) + y)) & 1))),
    ];

    // A negative whose bottom row is all lit may be underlined too, and so hide what that row held.
    private ulong WithoutCursor(ulong pattern)
    {
        ulong gap = pattern >> GapShift;
        ulong dots = (gap == NegativeGap ? ~pattern : pattern) & AllDots;
        if (gap is not (UnderlineGap or NegativeGap) || (pattern & BottomRow) != BottomRow)
        {
            return dots;
        }

        dots &= ~BottomRow;
        return _font.CodesAboveUnderline.TryGetValue(dots, out int code) ? PatternOf(_font.Symbols[code].Pattern) : dots;
    }

    private bool IsWideGlyph(ulong pattern) => _hasWideGlyphs && pattern >> GapShift != 0
        && !(pattern >> GapShift is UnderlineGap or NegativeGap && _font.Codes.ContainsKey(WithoutCursor(pattern)));

    // A cell that is lit from edge to edge is the blinking cursor on a blank, unless a neighbour shows it to be part of a bar.
    private Cell CellAt(byte[] strip, int shift, int column)
    {
        bool IsPiece(int at) => at >= 0 && at < _columns && PatternAt(strip, shift, at) is ulong other and not 0
            && (other == WideBlock || !_font.Codes.ContainsKey(WithoutCursor(other)));

        // In a low row, the full block of a level bar leaves the last line dark.
        ulong pattern = PatternAt(strip, shift, column);
        bool isLowBlock = _scale == 1 && (pattern | BottomRow | (UnderlineGap << GapShift)) is WideBlock or (AllDots | (UnderlineGap << GapShift));
        if (isLowBlock && (pattern & BottomRow) == 0)
        {
            return new Cell(byte.MaxValue, '█', RowsOf(pattern));
        }

        if (IsWideGlyph(pattern) || (_hasWideGlyphs && pattern == WideBlock && (IsPiece(column - 1) || IsPiece(column + 1))))
        {
            Symbol wide = Symbol.OfGlyph(RowsOf(pattern >> ColumnBits));
            return new Cell(0, wide.Character, wide.Pattern);
        }

        ulong gap = pattern >> GapShift;
        ulong dots = WithoutCursor(pattern);
        Symbol glyph = Symbol.OfGlyph(RowsOf(dots));
        Symbol symbol = gap is not (0 or UnderlineGap or NegativeGap) ? glyph with { Character = Symbol.OtherGlyph }
            : _font.Codes.TryGetValue(dots, out int known) ? _font.Symbols[known]
            : glyph;
        return new Cell((byte)_font.Codes.GetValueOrDefault(dots), symbol.Character, symbol.Pattern)
        {
            HasUnderline = gap == UnderlineGap,
            HasBlink = gap == NegativeGap,
            IsBlinkLit = gap == NegativeGap,
        };
    }

    /// <summary>The columns of one row of text, at the font's own height.</summary>
    private byte[] StripOf(ulong[] dots, int row)
    {
        byte[] strip = new byte[dots.Length];
        for (int x = 0; x < dots.Length; x++)
        {
            int column = (ushort)(dots[x] >> (_top + (row * _scale * Dots.Height)));
            if (_scale == 2)
            {
                // Packs every second bit. A dot counts as lit only if both its halves are; the last has only one.
                column &= ((column >> 1) | 0x4000) & 0x5555;
                column = (column | (column >> 1)) & 0x3333;
                column = (column | (column >> 2)) & 0x0F0F;
                column |= column >> 4;
            }

            strip[x] = (byte)column;
        }

        return strip;
    }

    private ulong PatternAt(byte[] strip, int shift, int column)
    {
        int left = _centredLeft + shift + (column * Pitch);
        return BitConverter.ToUInt32(strip, left) | ((ulong)BitConverter.ToUInt16(strip, left + sizeof(uint)) << 32);
    }

    // Where the dots leave it open, the text is taken not to have moved.
    private int BestShift(byte[][] strips)
    {
        (int best, int least) = (_shift, CostOf(strips, _shift));
        int reach = Math.Min(Reach, _centredLeft);
        for (int shift = -reach; shift <= reach && least > 0; shift++)
        {
            int cost = CostOf(strips, shift);
            (best, least) = cost < least ? (shift, cost) : (best, least);
        }

        return best;
    }

    private int CostOf(byte[][] strips, int shift)
    {
        int cost = 0;
        foreach (byte[] strip in strips)
        {
            int left = _centredLeft + shift;
            bool spills = strip.AsSpan(0, left).ContainsAnyExcept((byte)0) || strip.AsSpan(left + (_columns * Pitch)).ContainsAnyExcept((byte)0);
            cost += spills ? StrayCost : 0;
            for (int column = 0; column < _columns; column++)
            {
                ulong pattern = PatternAt(strip, shift, column);
                ulong gap = pattern >> GapShift;
                bool isCursor = gap == NegativeGap || (gap == UnderlineGap && (pattern & BottomRow) == BottomRow);
                cost += IsWideGlyph(pattern) ? 1
                    : gap != 0 && !isCursor ? StrayCost
                    : (gap != 0 ? 2 : 0) + (_font.Codes.ContainsKey(WithoutCursor(pattern)) ? 0 : 1);
            }
        }

        return cost;
    }

    private sealed record Font(IReadOnlyList<Symbol> Symbols)
    {
        public Dictionary<ulong, int> Codes { get; } = CodesBy(Symbols, AllDots);

        public Dictionary<ulong, int> CodesAboveUnderline { get; } = CodesBy(Symbols, AllDots & ~BottomRow);

        // Where two codes look alike, the lower one is taken.
        private static Dictionary<ulong, int> CodesBy(IReadOnlyList<Symbol> symbols, ulong mask) => symbols.Index().Skip(' ')
            .Select(code => (Pattern: PatternOf(code.Item.Pattern) & mask, Code: code.Index))
            .DistinctBy(entry => entry.Pattern)
            .ToDictionary();
    }
}
