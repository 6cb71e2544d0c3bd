using System;
using NanoBackpack.Fonts;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Turns one cell's code into pixels, in one layout.</summary>
    internal sealed class CellPainter
    {
        /// <summary>Null in a layout without a face.</summary>
        public readonly LetterPainter Letters;

        // These hold a cell's band, and the whole of a cell, column after column. They may be one array.
        public readonly ushort[] Band;
        public readonly ushort[] Cell;

        private const long AllColumns = -1;
        private const long EachColumn = 0x0101010101010101;
        private const int LastOfFiveColumns = 8 * (TextFrame.GlyphColumns - 1);
        private const int DescenderOffset = 0x80;

        private readonly TextLayout _layout;
        private readonly Palette _palette;
        private readonly GlyphShapes _shapes;
        private readonly ushort[] _blankBand;
        private readonly DotPainter _bandDots;
        private readonly DotPainter _cellDots;

        private int _page;
        private Step _step;
        private bool _isCellBlank;

        public CellPainter(TextLayout layout, Palette palette, GlyphShapes shapes)
        {
            _layout = layout;
            _palette = palette;
            _shapes = shapes;
            Band = new ushort[layout.CellWidth * layout.BandHeight];
            Cell = layout.CellHeight == layout.BandHeight ? Band : new ushort[layout.CellWidth * layout.CellHeight];

            // The whole cell's buffer can hold the blank band meanwhile, which spares the heap. Large dots on an unlit colour
            // would take more than a slice that way, but with no face they have heap to spare.
            bool isShared = Cell != Band && (layout.Face != null || palette.Unlit == palette.Background);
            _blankBand = isShared ? Cell : new ushort[Band.Length];
            _bandDots = new DotPainter(layout, Band, layout.DotsHeight);
            _cellDots = layout.IsSolid ? new DotPainter(layout, Cell, layout.CellHeight) : null;
            Letters = layout.Face == null ? null : new LetterPainter(layout.Face, Band, _blankBand);
        }

        private enum Step
        {
            BandDots,
            BlankBand,
            CellDots,
            Shades,
            Atlas,
            Done,
        }

        /// <summary>Starts again, after a change of the palette. <see cref="Prepare"/> does the work.</summary>
        public void Restart() => _step = Step.BandDots;

        /// <summary>Does a slice of the colouring of what cells are copied from.</summary>
        /// <returns>False if that was already complete.</returns>
        public bool Prepare()
        {
            Palette palette = _palette;
            switch (_step)
            {
                case Step.BandDots:
                    _bandDots.UseColours(palette.Foreground, palette.Unlit, palette.Background);
                    break;
                case Step.BlankBand when _blankBand != Cell:
                    PaintBlankBand();
                    break;
                case Step.CellDots:
                    _cellDots?.UseColours(palette.Foreground, palette.Background, palette.Background);
                    _isCellBlank = false;
                    break;
                case Step.Shades:
                    Letters?.UseColours(palette);
                    break;
                case Step.Atlas when Letters != null && Letters.PaintAtlas():
                    return true;
                case Step.Done:
                    return false;
            }

            _step++;
            return true;
        }

        /// <returns>True if that is another <see cref="CodePage"/> than before.</returns>
        public bool UsePage(int page)
        {
            if (page == _page)
            {
                return false;
            }

            _page = page;
            Letters?.Unload();
            return true;
        }

        /// <summary>Notes that the host's glyphs in these slots, a bit for each, have changed.</summary>
        public void Redefine(int slots)
        {
            for (int slot = 0; slot < TextFrame.GlyphSlots && Letters != null; slot++)
            {
                if (((slots >> slot) & 1) != 0)
                {
                    Letters.Starts[slot] = Letters.Starts[slot + TextFrame.GlyphSlots] = 0;
                }
            }
        }

        /// <summary>What <see cref="Letters"/> has to load before it can draw a code, or null if it cannot draw it.</summary>
        public string CopiesOf(int code)
        {
            if (code >= GlyphShapes.Codes)
            {
                return code == TextFrame.FullBlock ? null : _layout.Face.CopiesOf(CodePage.CharacterOf(code, _page));
            }

            int slot = code % TextFrame.GlyphSlots;
            char symbol = _shapes.Kinds[slot] == (byte)GlyphKind.Icon ? _shapes.SymbolOf(slot) : GlyphShapes.NoSymbol;
            return symbol == GlyphShapes.NoSymbol ? null : _layout.Face.CopiesOf(symbol);
        }

        /// <summary>Repaints the blank band if necessary. <see cref="Letters"/> copies it before each letter.</summary>
        /// <returns>True if it had to be painted.</returns>
        public bool RestoreBlankBand()
        {
            if (_isCellBlank || _blankBand != Cell)
            {
                return false;
            }

            _isCellBlank = true;
            _cellDots.Paint(0, 1, 0, 0, _layout.CellWidth);
            if (_palette.Unlit != _palette.Background)
            {
                Words.Fill(Cell, _layout.Inset * _layout.BandHeight, _layout.LetterWidth * _layout.BandHeight, _palette.Unlit);
            }

            return true;
        }

        /// <summary>What a code is drawn as. A dot matrix draws everything as it draws letters.</summary>
        public GlyphKind KindOf(int code, bool doBlocksJoin) => !_layout.IsSolid ? GlyphKind.Icon
            : code < GlyphShapes.Codes ? (GlyphKind)_shapes.Kinds[code % TextFrame.GlyphSlots]
            : code != TextFrame.FullBlock ? GlyphKind.Icon
            : doBlocksJoin ? GlyphKind.Tile : GlyphKind.LevelBar;

        /// <summary>Draws a code into <see cref="Cell"/>, or only into <see cref="Band"/> if it needs no more.</summary>
        /// <param name="code">The code.</param>
        /// <param name="kind">From <see cref="KindOf"/>.</param>
        /// <param name="cursorDots">The cursor's dots in each column, or 0.</param>
        /// <param name="isWhole">The whole cell is to be sent, even for a code that fits the band.</param>
        public void Paint(int code, GlyphKind kind, int cursorDots, bool isWhole)
        {
            if (kind > GlyphKind.LevelBar)
            {
                PaintCell(code, kind, cursorDots);
                return;
            }

            PaintBand(code, kind, cursorDots);
            if (isWhole && Band != Cell)
            {
                AddMargins();
            }
        }

        /// <summary>Draws and sends neighbouring letters in a layout without a face. See <see cref="LetterPainter.SendRun"/>.</summary>
        public int SendDotLetters(StaleCells stale, int end, PixelPanel panel, int budget, int bandCost)
        {
            Array.Copy(_blankBand, 0, Band, 0, Band.Length);
            return _bandDots.SendRun(this, _layout, stale, end, panel, budget, bandCost);
        }

        /// <summary>A code's columns of dots, with the leftmost in the low byte. The bytes above its own columns mean nothing.</summary>
        /// <remarks>Among solid letters, five have A00's forms with true descenders.</remarks>
        public long ColumnsOf(int code) => code switch
        {
            >= ClockDigits.FirstCode and < GlyphShapes.Codes when ClockDigits.AreIn(_shapes, _layout.Rows) =>
                ClockDigits.ColumnsOf(code) << (8 * (_shapes.Width - TextFrame.GlyphColumns)),
            < GlyphShapes.Codes => _shapes.Columns[code % TextFrame.GlyphSlots],
            TextFrame.FullBlock => AllColumns,
            'g' or 'p' or 'q' or 'y' or 'j' when _layout.IsSolid => A00Font.ColumnsOf(code + DescenderOffset),
            _ => CodePage.ColumnsOf(code, _page),
        };

        private void PaintBand(int code, GlyphKind kind, int cursorDots)
        {
            TextLayout layout = _layout;
            RestoreBlankBand();
            if (Letters != null && Letters.Starts[code] != 0 && cursorDots != DotCursor.Block)
            {
                Letters.Paint(Letters.Starts[code]);
                if (cursorDots != 0)
                {
                    int thickness = layout.DotsHeight / TextFrame.GlyphRows;
                    _bandDots.Light(layout.Inset, layout.BandHeight - thickness, layout.LetterWidth, thickness);
                }

                return;
            }

            Array.Copy(_blankBand, 0, Band, 0, Band.Length);
            long columns = ColumnsOf(code) | (cursorDots * EachColumn);
            if (kind == GlyphKind.LevelBar)
            {
                PaintLevelBar(columns);
            }
            else if (code >= GlyphShapes.Codes || _shapes.Width == TextFrame.GlyphColumns)
            {
                _bandDots.Paint(columns, TextFrame.GlyphColumns, layout.DotsLeft, layout.DotsTop, layout.DotsWidth);
            }
            else if (layout.IsSolid || (byte)ColumnsOf(code) == 0)
            {
                _bandDots.Paint(columns >> 8, TextFrame.GlyphColumns, layout.DotsLeft, layout.DotsTop, layout.DotsWidth);
            }
            else
            {
                // In a dot matrix, a sixth column takes the space between the cells.
                int width = layout.DotsWidth / TextFrame.GlyphColumns * _shapes.Width;
                _bandDots.Paint(columns, _shapes.Width, (layout.CellWidth - width) / 2, layout.DotsTop, width);
            }
        }

        private void PaintCell(int code, GlyphKind kind, int cursorDots)
        {
            TextLayout layout = _layout;
            int count = _shapes.Width;
            long columns = ColumnsOf(code) | (cursorDots * EachColumn);
            _isCellBlank = false;
            if (kind == GlyphKind.Halves && code >= ClockDigits.FirstCode && ClockDigits.AreIn(_shapes, layout.Rows))
            {
                _cellDots.Paint(columns >> (8 * (count - TextFrame.GlyphColumns)), TextFrame.GlyphColumns, 0, 0, layout.CellWidth);
            }
            else if (kind == GlyphKind.Halves)
            {
                columns >>= 8 * (count - TextFrame.GlyphColumns);
                _cellDots.Paint((byte)columns | (columns >> LastOfFiveColumns << 8), 2, 0, 0, layout.CellWidth);
            }
            else if (kind == GlyphKind.Stem && count == TextFrame.GlyphColumns)
            {
                _cellDots.Paint(0, 1, 0, 0, layout.CellWidth);
                _cellDots.Paint(columns, count, layout.DotsLeft, 0, layout.DotsWidth);
            }
            else
            {
                _cellDots.Paint(columns, count, 0, 0, layout.CellWidth);
            }
        }

        // Puts the band into the whole cell, with background above and below it.
        private void AddMargins()
        {
            ushort[] band = Band;
            ushort[] cell = Cell;
            if (!_isCellBlank || _palette.Unlit != _palette.Background)
            {
                _cellDots.Paint(0, 1, 0, 0, _layout.CellWidth);
            }

            _isCellBlank = false;
            int bandHeight = _layout.BandHeight;
            int cellHeight = _layout.CellHeight;
            for (int from = 0, to = _layout.BandTop, end = band.Length; from < end; from += bandHeight, to += cellHeight)
            {
                Array.Copy(band, from, cell, to, bandHeight);
            }
        }

        // A bar's pieces must be of one height, and some hosts leave out the last row. One that would fill the cell
        // does so too, or bars on neighbouring rows would touch.
        private void PaintLevelBar(long columns)
        {
            TextLayout layout = _layout;
            int dots = layout.DotsHeight < layout.CellHeight ? byte.MaxValue : byte.MaxValue >> 1;
            _bandDots.Paint((columns & EachColumn) * dots, _shapes.Width, 0, layout.BarTop, layout.CellWidth);
        }

        private void PaintBlankBand()
        {
            TextLayout layout = _layout;
            Words.Fill(Band, 0, Band.Length, _palette.Background);
            if (layout.Face == null)
            {
                _bandDots.Paint(0, TextFrame.GlyphColumns, layout.DotsLeft, 0, layout.DotsWidth);
            }
            else
            {
                Words.Fill(Band, layout.Inset * layout.BandHeight, layout.LetterWidth * layout.BandHeight, _palette.Unlit);
            }

            Array.Copy(Band, 0, _blankBand, 0, Band.Length);
        }
    }
}
