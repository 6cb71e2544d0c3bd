using System;
using NanoBackpack.Core;
using NanoBackpack.Grid;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Raster;

namespace NanoBackpack.Panels.ColourGrid
{
    /// <summary>Turns neighbouring cells into pixels.</summary>
    /// <remarks>
    /// Half a column of dots is one copy from a short <see cref="DeBruijn"/> strip, which is quick to paint in new colours. A whole
    /// column is one copy from a long strip, which is slow to paint, and so keeps the colours that are used most.
    /// </remarks>
    internal sealed class GridPainter
    {
        // A slice takes no further run that would bring its work over this many copies, which take 6 ms at the usual speed.
        private const int CopiesPerSlice = 180;
        private const int CopiesPerRun = 12;

        // Drawing this many cells from the short strip wastes as much time as painting the long one takes.
        private const int CellsPerLongStrip = 14;

        private const int Dots = GridFont.Height;
        private const int HalfDots = Dots / 2;
        private const int AllLit = (1 << HalfDots) - 1;
        private const long Underline = 0x80_80_80_80_80_80_80;

        // The glyphs of ASCII, from the space on, are kept in a table.
        private const int TabledCodes = 95;

        private readonly PixelQueue _queue;
        private readonly GridLayout _layout;
        private readonly Palette _palette;
        private readonly long[] _glyphs = new long[TabledCodes];
        private readonly byte[] _shortStarts = DeBruijn.Starts(HalfDots);
        private readonly byte[] _longSequence;

        // These offsets are in bytes, not dots, which saves a multiplication for each column.
        private readonly ushort[] _longStarts = new ushort[1 << Dots];
        private readonly byte[] _longStrip;
        private readonly int _longDotHeight;
        private byte[] _shortStrip;

        // A pair of colours has the ink in its high half, and the paper in its low half. A new strip is black on black, which is 0.
        private int _shortColours;
        private int _longColours;

        // This counts the cells drawn from the short strip since it changed colour, or since the long strip was last used.
        private int _slowCells;

        /// <summary>The layout must be the grid's own, since only dots of that height get a long strip.</summary>
        public GridPainter(PixelQueue queue, GridLayout layout, Palette palette)
        {
            _queue = queue;
            _layout = layout;
            _palette = palette;
            _longDotHeight = layout.DotHeight;
            int dot = _longDotHeight * Rgb565.Size;
            byte[] starts = DeBruijn.Starts(Dots);
            _longSequence = DeBruijn.Sequence(starts);
            _longStrip = new byte[_longSequence.Length * Dots * dot];
            for (int dots = 0; dots < starts.Length; dots++)
            {
                _longStarts[dots] = (ushort)(starts[dots] * dot);
            }

            for (int code = 0; code < TabledCodes; code++)
            {
                _glyphs[code] = GlyphOf(' ' + code);
            }
        }

        /// <summary>Makes a new short strip. Call it after the layout has changed.</summary>
        public void Restart()
        {
            _shortStrip = new byte[BitExpander.ShortStripDots * _layout.DotHeight * Rgb565.Size];
            _shortColours = 0;
        }

        /// <summary>Fills the queue's buffer with as many of a range of cells as suit one slice.</summary>
        /// <param name="codes">The cells' codes.</param>
        /// <param name="styles">Their styles, or null if all are plain.</param>
        /// <param name="first">The range's first cell.</param>
        /// <param name="end">The cell after its last.</param>
        /// <param name="cursor">The cell that is drawn reversed. It need not be in the range.</param>
        /// <returns>How many cells it took.</returns>
        public int Paint(byte[] codes, ushort[] styles, int first, int end, int cursor)
        {
            byte[] pixels = _queue.Buffer;
            int cellPixels = _layout.CellWidth * _layout.CellHeight;
            int room = pixels.Length / Rgb565.Size / cellPixels;
            end = end - first < room ? end : first + room;
            _queue.Invalidate();
            int cell = first;
            for (int copies = 0, paper = Rgb565.None; cell < end;)
            {
                // A run has one style, and the cursor has a run of its own.
                int style = styles == null ? CellStyle.Plain : styles[cell];
                int limit = cell == cursor ? cell + 1 : cursor > cell && cursor < end ? cursor : end;
                int next = styles == null ? limit : cell + 1;
                while (next < limit && styles[next] == style)
                {
                    next++;
                }

                // Spaces need nothing but paper, unless they are underlined.
                int inked = next;
                while (inked > cell && codes[inked - 1] == ' ' && (style & CellStyle.Underline) == 0)
                {
                    inked--;
                }

                int colours = ColoursOf(cell == cursor ? style ^ CellStyle.Reverse : style);
                bool isLong = colours == _longColours && _layout.DotHeight == _longDotHeight;
                int copiesPerCell = _layout.DotWidth * GridFont.Width * (isLong ? 1 : 2);
                if ((inked - cell) * copiesPerCell > CopiesPerSlice)
                {
                    inked = next = cell + (CopiesPerSlice / copiesPerCell);
                }

                copies += CopiesPerRun + ((inked - cell) * copiesPerCell);
                if (copies > CopiesPerSlice && cell > first)
                {
                    break;
                }

                // Paper is laid as far as the slice may go, so only lit columns remain to be drawn.
                int at = (cell - first) * cellPixels * Rgb565.Size;
                if (paper != (ushort)colours)
                {
                    paper = (ushort)colours;
                    copies += CopiesPerRun;
                    if (isLong)
                    {
                        // Each copy doubles what is done, so starting from the strip's blank column saves several.
                        int column = Dots * _longDotHeight * Rgb565.Size;
                        Array.Copy(_longStrip, _longStarts[0], pixels, at, column);
                        ByteArrays.Repeat(pixels, at, column, (end - cell) * cellPixels * Rgb565.Size);
                    }
                    else
                    {
                        Rgb565.Fill(pixels, at, (end - cell) * cellPixels, paper);
                    }
                }

                if (inked > cell)
                {
                    _slowCells = isLong ? 0 : _slowCells;
                    PaintRun(codes, cell, inked, at, style, colours, isLong || PrepareStrip(colours, inked - cell));
                }

                cell = next;
            }

            return cell - first;
        }

        // A cell may be a dot wider than the font, and lines and blocks run on through that.
        private static long GlyphOf(int code)
        {
            long dots = GridFont.ColumnsOf(code);
            return dots | (dots >> ((GridFont.Width - 1) * Dots) << (GridFont.Width * Dots));
        }

        // They are black, red, green, yellow, blue, magenta, cyan and white, and then the same again, bright.
        private static int RgbOf(int colour) => colour switch
        {
            0 => 0x000000,
            1 => 0xE03838,
            2 => 0x28B848,
            3 => 0xD0A010,
            4 => 0x2858D8,
            5 => 0xB848C0,
            6 => 0x18A8C0,
            7 => 0xC0C0C0,
            8 => 0x505860,
            9 => 0xFF6860,
            10 => 0x60F070,
            11 => 0xFFE050,
            12 => 0x4880FF,
            13 => 0xF878F8,
            14 => 0x60E8F8,
            _ => 0xFFFFFF,
        };

        private int ColoursOf(int style)
        {
            // As on the Linux console, bold also brightens. Programs such as dialog draw their frames' light with that.
            int ink = (style & CellStyle.Ink) - 1;
            int paper = ((style & CellStyle.Paper) >> CellStyle.PaperShift) - 1;
            ink = Rgb565.FromRgb(ink < 0 ? _palette.Foreground : RgbOf((style & CellStyle.Bold) == 0 ? ink : ink | CellStyle.Bright));
            paper = Rgb565.FromRgb(paper < 0 ? _palette.Background : RgbOf(paper));
            return (style & CellStyle.Reverse) == 0 ? (ink << 16) | paper : (paper << 16) | ink;
        }

        /// <summary>Gives one of the strips the colours for so many cells.</summary>
        /// <returns>True if it is the long one.</returns>
        private bool PrepareStrip(int colours, int cells)
        {
            int dotHeight = _layout.DotHeight;
            if (colours != _shortColours)
            {
                BitExpander.LayShortStrip(_shortStrip, dotHeight, (ushort)(colours >> 16), (ushort)colours);
                _shortColours = colours;
                _slowCells = 0;
            }

            if (dotHeight != _longDotHeight || (_slowCells += cells) < CellsPerLongStrip)
            {
                return false;
            }

            DeBruijn.PaintLongStrip(_longSequence, _longStrip, _shortStarts, _shortStrip, dotHeight * Rgb565.Size);
            _longColours = colours;
            return true;
        }

        private void PaintRun(byte[] codes, int first, int end, int start, int style, int colours, bool isLong)
        {
            GridLayout layout = _layout;
            byte[] pixels = _queue.Buffer;
            byte[] strip = _longStrip;
            ushort[] starts = _longStarts;
            long[] glyphs = _glyphs;
            long underline = (style & CellStyle.Underline) == 0 ? 0 : Underline;
            bool isBold = (style & CellStyle.Bold) != 0;
            int whole = Dots * layout.DotHeight * Rgb565.Size;
            int line = layout.CellHeight * Rgb565.Size;
            int cellBytes = layout.CellWidth * line;
            int pitch = layout.DotWidth * line;
            int twice = 2 * pitch;
            int thrice = 3 * pitch;
            int lastJoined = line > whole ? GridFont.LastLine : -1;

            // The dots are centred in the cell's height. Each time round draws one pixel of every dot's width.
            start += (line - whole) / (2 * Rgb565.Size) * Rgb565.Size;
            for (int across = 0; across < pitch; across += line, isBold = false)
            {
                for (int cell = first, at = start + across; cell < end; cell++, at += cellBytes)
                {
                    int code = codes[cell];
                    long dots = ((uint)(code - ' ') < TabledCodes ? glyphs[code - ' '] : GlyphOf(code)) | underline;
                    if (dots == 0)
                    {
                        continue;
                    }

                    // A bold stroke grows by a pixel to the right, unless that would close a gap of one pixel.
                    if (isBold && code >= GridFont.ShapeCount)
                    {
                        dots |= pitch > line ? dots << Dots : (dots << Dots) & ~(dots >> Dots);
                    }

                    if (code <= lastJoined && code >= GridFont.FirstLine)
                    {
                        JoinRows(code, at + (GridFont.LineColumn * pitch), (ushort)(colours >> 16));
                    }

                    if (!isLong)
                    {
                        PaintInHalves(dots, at, at + cellBytes - across, pitch);
                        continue;
                    }

                    // This draws nearly all of most screens. A plain letter has five columns.
                    Array.Copy(strip, starts[(byte)dots], pixels, at, whole);
                    Array.Copy(strip, starts[(byte)(dots >> Dots)], pixels, at + pitch, whole);
                    Array.Copy(strip, starts[(byte)(dots >> (2 * Dots))], pixels, at + twice, whole);
                    Array.Copy(strip, starts[(byte)(dots >> (3 * Dots))], pixels, at + thrice, whole);
                    int to = at + pitch + thrice;
                    Array.Copy(strip, starts[(byte)(dots >> (4 * Dots))], pixels, to, whole);
                    for (dots >>= 5 * Dots; dots != 0 && (to += pitch) < at + cellBytes - across; dots >>= Dots)
                    {
                        Array.Copy(strip, starts[(byte)dots], pixels, to, whole);
                    }
                }
            }
        }

        private void PaintInHalves(long dots, int at, int end, int pitch)
        {
            byte[] pixels = _queue.Buffer;
            byte[] strip = _shortStrip;
            byte[] starts = _shortStarts;
            int dot = _layout.DotHeight * Rgb565.Size;
            int half = HalfDots * dot;
            for (; dots != 0 && at < end; dots >>= Dots, at += pitch)
            {
                Array.Copy(strip, starts[(int)dots & AllLit] * dot, pixels, at, half);
                Array.Copy(strip, starts[(byte)dots >> HalfDots] * dot, pixels, at + half, half);
            }
        }

        /// <summary>Carries a line's upright stroke, whose top dot is at an index, through the space above and below the dots.</summary>
        private void JoinRows(int code, int at, int ink)
        {
            int stroke = (byte)(GridFont.ColumnsOf(code) >> (GridFont.LineColumn * Dots));
            int height = Dots * _layout.DotHeight;
            int above = (_layout.CellHeight - height) / 2;
            if ((stroke & 1) != 0 && above > 0)
            {
                Rgb565.Fill(_queue.Buffer, at - (above * Rgb565.Size), above, ink);
            }

            if (stroke >> (Dots - 1) != 0)
            {
                Rgb565.Fill(_queue.Buffer, at + (height * Rgb565.Size), _layout.CellHeight - height - above, ink);
            }
        }
    }
}
