using System;
using NanoBackpack.Core;
using NanoBackpack.Grid;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Raster;

namespace NanoBackpack.Panels.ColourGrid
{
    /// <summary>Turns runs of cells that share a style into pixels.</summary>
    /// <remarks>
    /// Half a column of dots is one copy from a short <see cref="DeBruijn"/> strip, which is quick to paint in new colours. Plain
    /// text and long runs use a long strip, from which a whole column is one copy.
    /// </remarks>
    internal sealed class GridPainter
    {
        // A slice stops at about this many copies, which take 4 ms at the usual speed.
        private const int CopiesPerSlice = 100;

        // A run of this many cells repays painting the long strip in its colours.
        private const int LongRun = 24;

        private const int HalfDots = GridFont.Height / 2;
        private const int AllLit = (1 << HalfDots) - 1;
        private const int BottomDot = 0x80;
        private const int NoStyle = -1;

        private readonly PixelQueue _queue;
        private readonly GridLayout _layout;
        private readonly Palette _palette;
        private readonly byte[] _font = GridFont.Create();
        private readonly byte[] _starts = DeBruijn.Starts(HalfDots);
        private readonly byte[] _longStarts = DeBruijn.Starts(GridFont.Height);
        private readonly byte[] _longStrip;
        private readonly int _longDotHeight;

        // These are the long strip's 263 dots, four to a byte.
        private readonly byte[] _sequence = new byte[66];

        private byte[] _strip;
        private int _stripStyle;
        private int _longStripStyle = NoStyle;

        /// <summary>The layout must be the terminal's own, since only dots of that height get a long strip.</summary>
        public GridPainter(PixelQueue queue, GridLayout layout, Palette palette)
        {
            _queue = queue;
            _layout = layout;
            _palette = palette;
            _longDotHeight = layout.DotHeight;
            _longStrip = new byte[_sequence.Length * HalfDots * _longDotHeight * Rgb565.Size];
            for (int dots = 0; dots <= byte.MaxValue; dots++)
            {
                if (_longStarts[dots] % HalfDots == 0)
                {
                    _sequence[_longStarts[dots] / HalfDots] = (byte)(dots & AllLit);
                }
            }
        }

        /// <summary>Makes a new short strip. Call it after the layout has changed.</summary>
        public void Restart()
        {
            _strip = new byte[BitExpander.ShortStripDots * _layout.DotHeight * Rgb565.Size];
            _stripStyle = NoStyle;
        }

        /// <summary>Fills the queue's buffer with as many of some neighbouring cells as suit one slice.</summary>
        /// <returns>How many that was.</returns>
        public int Paint(byte[] codes, int first, int count, int style)
        {
            if (style != _stripStyle)
            {
                UseStyle(style);
            }

            GridLayout layout = _layout;
            byte[] pixels = _queue.Buffer;
            byte[] font = _font;
            byte[] strip = _longStrip;
            byte[] starts = _longStarts;
            int line = layout.CellHeight * Rgb565.Size;
            int cellBytes = layout.CellWidth * line;
            int dot = layout.DotHeight * Rgb565.Size;
            int whole = GridFont.Height * dot;
            int pitch = layout.DotWidth * line;
            int top = (layout.CellHeight - (GridFont.Height * layout.DotHeight)) / 2 * Rgb565.Size;
            bool usesLongStrip = layout.DotHeight == _longDotHeight && (style & (CellStyle.Bold | CellStyle.Underline)) == 0
                && (style == _longStripStyle || style == CellStyle.Plain || count >= LongRun);
            count = count * cellBytes < pixels.Length ? count : pixels.Length / cellBytes;

            // The short strip starts with unlit dots, so only the lit ones remain to be drawn.
            _queue.Invalidate();
            Array.Copy(_strip, 0, pixels, 0, HalfDots * dot);
            ByteArrays.Repeat(pixels, 0, HalfDots * dot, count * cellBytes);

            int blank = (style & CellStyle.Underline) == 0 ? ' ' : -1;
            int place = 0;
            for (int spent = 0; place < count && spent < CopiesPerSlice; place++)
            {
                int code = codes[first + place];
                if (code == blank)
                {
                    continue;
                }

                if (!usesLongStrip || code < GridFont.ShapeCount)
                {
                    PaintCell(code, style, place * cellBytes, top);
                    spent += 3 * layout.CellWidth;
                    continue;
                }

                if (style != _longStripStyle)
                {
                    PaintLongStrip();
                    spent += _sequence.Length;
                }

                // This draws nearly all of most screens.
                int column = code * GridFont.Width;
                for (int at = (place * cellBytes) + top, end = at + pitch; at < end; at += line, spent += GridFont.Width)
                {
                    Array.Copy(strip, starts[font[column]] * dot, pixels, at, whole);
                    Array.Copy(strip, starts[font[column + 1]] * dot, pixels, at + pitch, whole);
                    Array.Copy(strip, starts[font[column + 2]] * dot, pixels, at + (2 * pitch), whole);
                    Array.Copy(strip, starts[font[column + 3]] * dot, pixels, at + (3 * pitch), whole);
                    Array.Copy(strip, starts[font[column + 4]] * dot, pixels, at + (4 * pitch), whole);
                }
            }

            return place;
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

        private void UseStyle(int style)
        {
            // As on the Linux console, bold also brightens. Programs such as dialog draw their frames' light with that.
            int ink = (style & CellStyle.Ink) - 1;
            int paper = ((style & CellStyle.Paper) >> CellStyle.PaperShift) - 1;
            ink = Rgb565.FromRgb(ink < 0 ? _palette.Foreground : RgbOf((style & CellStyle.Bold) == 0 ? ink : ink | CellStyle.Bright));
            paper = Rgb565.FromRgb(paper < 0 ? _palette.Background : RgbOf(paper));
            bool isReversed = (style & CellStyle.Reverse) != 0;
            BitExpander.LayShortStrip(_strip, _layout.DotHeight, isReversed ? paper : ink, isReversed ? ink : paper);
            _stripStyle = style;
        }

        private void PaintLongStrip()
        {
            int dot = _longDotHeight * Rgb565.Size;
            int half = HalfDots * dot;
            int at = -half;
            foreach (byte dots in _sequence)
            {
                Array.Copy(_strip, _starts[dots] * dot, _longStrip, at += half, half);
            }

            _longStripStyle = _stripStyle;
        }

        private void PaintCell(int code, int style, int at, int top)
        {
            byte[] pixels = _queue.Buffer;
            byte[] font = _font;
            byte[] strip = _strip;
            byte[] starts = _starts;
            int dotWidth = _layout.DotWidth;
            int line = _layout.CellHeight * Rgb565.Size;
            int dot = _layout.DotHeight * Rgb565.Size;
            int half = HalfDots * dot;
            int below = line - top - (2 * half);
            int underline = (style & CellStyle.Underline) == 0 ? 0 : BottomDot;
            bool isBold = (style & CellStyle.Bold) != 0 && code >= GridFont.ShapeCount;
            bool joinsRows = below > 0 && code is >= GridFont.FirstLine and <= GridFont.LastLine;
            int column = code * GridFont.Width;
            int last = column + GridFont.Width - 1;
            int drawn = 0;
            for (int end = at + (_layout.CellWidth * line), before = 0, across = 0; at < end; at += line)
            {
                int dots = font[column];
                if (isBold && across == 0)
                {
                    // A stroke grows by a pixel to the right, unless that would close a gap of one pixel.
                    int grown = dotWidth > 1 || column == last ? before : before & ~font[column + 1];
                    before = dots;
                    dots |= grown;
                }

                // The font's last column fills what is left of the cell.
                if (++across >= dotWidth && column < last)
                {
                    across = 0;
                    column++;
                }

                dots |= underline;
                if (dots != 0 && dots == drawn)
                {
                    Array.Copy(pixels, at - line, pixels, at, line);
                }
                else if ((drawn = dots) != 0)
                {
                    Array.Copy(strip, starts[dots & AllLit] * dot, pixels, at + top, half);
                    Array.Copy(strip, starts[dots >> HalfDots] * dot, pixels, at + top + half, half);
                    if (joinsRows)
                    {
                        // The strip's second four dots are lit.
                        Array.Copy(strip, (dots & 1) * half, pixels, at, top);
                        Array.Copy(strip, dots / BottomDot * half, pixels, at + line - below, below);
                    }
                }
            }
        }
    }
}
