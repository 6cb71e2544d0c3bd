using System;
using NanoBackpack.Fonts;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Turns runs of codes into pixels.</summary>
    internal sealed class CellPainter
    {
        // More cells, or more pixels across, would make too long a slice for the interpreter.
        private const int LongestRun = 5;
        private const int WidestRun = 60;

        // An entry of _held has a code in its low byte, the cursor's dots in the next, and these flags.
        private const int CursorShift = 8;
        private const int IsPainted = 1 << 16;
        private const int IsStretched = 1 << 17;

        private readonly PixelQueue _queue;
        private readonly TextLayout _layout;
        private readonly DotStrip _strip;
        private readonly GlyphTable _glyphs;
        private readonly DotCursor _cursor;

        // This records what the last run left in each place of the buffer, since blanks and bars are often there already.
        private readonly int[] _held = new int[LongestRun];

        public CellPainter(PixelQueue queue, TextLayout layout, DotStrip strip, GlyphTable glyphs, DotCursor cursor)
        {
            _queue = queue;
            _layout = layout;
            _strip = strip;
            _glyphs = glyphs;
            _cursor = cursor;
        }

        /// <summary>The most cells that <see cref="Paint"/> takes in the present layout.</summary>
        public int MostCells()
        {
            TextLayout layout = _layout;
            int fitting = _queue.Buffer.Length / (layout.CellWidth * layout.CellHeight * Rgb565.Size);
            int affordable = WidestRun / layout.CellWidth;
            affordable = affordable < LongestRun ? affordable : LongestRun;
            return fitting < affordable ? fitting : affordable;
        }

        /// <summary>Queues neighbouring cells of one row.</summary>
        /// <returns>True if that was quick enough to leave time in the slice for sending them.</returns>
        public bool Paint(byte[] codes, int first, int count)
        {
            bool isQuick = !_queue.LendTo(this);
            if (!isQuick)
            {
                Array.Clear(_held, 0, LongestRun);
            }

            // This is the hot loop, and a local costs the interpreter less than a field or a call.
            TextLayout layout = _layout;
            byte[] pixels = _queue.Buffer;
            byte[] font = _glyphs.Columns;
            byte[] strip = _strip.Bytes;
            byte[] starts = _strip.Starts;
            int[] held = _held;
            int dotBytes = _strip.DotBytes;
            int line = layout.CellHeight * Rgb565.Size;
            int cellBytes = layout.CellWidth * line;
            int inset = layout.Inset * line;
            int pitch = layout.DotPitchX * line;
            bool isCompact = layout.DotPitchX == 2 && layout.DotWidth == 3;
            int cursorPlace = _cursor.Cell - first;
            for (int place = 0; place < count; place++)
            {
                int code = codes[first + place];
                int cursorDots = place == cursorPlace ? _cursor.Dots : 0;
                int before = held[place];
                int wanted = code | (cursorDots << CursorShift) | IsPainted;
                if ((before & ~IsStretched) == wanted)
                {
                    continue;
                }

                // A letter's dots are all that is copied: the space round them has kept the background.
                int column = code * A00Font.GlyphBytes;
                int left = place * cellBytes;
                if (before >= IsStretched)
                {
                    PaintSpace(left);
                    isQuick = false;
                }

                if ((code < GlyphTable.CustomCodes || code == TextFrame.FullBlock) && layout.IsSolid)
                {
                    held[place] = wanted | IsStretched;
                    PaintStretched(code, cursorDots, left);
                    isQuick = false;
                    continue;
                }

                held[place] = wanted;
                left += inset;
                if (isCompact)
                {
                    // This loop draws the usual 20 columns in a quarter less time than the general one.
                    int end = column + A00Font.GlyphBytes;
                    int dots = 0;
                    do
                    {
                        Array.Copy(strip, starts[dots | (dots = font[column] | cursorDots)] * dotBytes, pixels, left, line);
                        Array.Copy(strip, starts[dots] * dotBytes, pixels, left + line, line);
                        left += pitch;
                    }
                    while (++column < end);

                    Array.Copy(strip, starts[dots] * dotBytes, pixels, left, line);
                }
                else
                {
                    PaintLetter(column, cursorDots, left);
                }
            }

            int x = layout.Left + (first % layout.Columns * layout.CellWidth);
            int y = layout.Top + (first / layout.Columns * layout.RowPitch);
            _queue.Put(x, y, count * layout.CellWidth, layout.CellHeight);
            return isQuick && isCompact;
        }

        private void PaintLetter(int column, int cursorDots, int left)
        {
            TextLayout layout = _layout;
            byte[] pixels = _queue.Buffer;
            byte[] font = _glyphs.Columns;
            byte[] strip = _strip.Bytes;
            byte[] starts = _strip.Starts;
            int dotBytes = _strip.DotBytes;
            int line = layout.CellHeight * Rgb565.Size;
            int pitch = layout.DotPitchX * line;
            int width = layout.DotWidth * line;
            int spreadDots = width > pitch ? byte.MaxValue : 0;
            width = width > pitch ? pitch : width;

            int dots = 0;
            for (int end = column + A00Font.GlyphBytes; column < end; column++, left += pitch)
            {
                Array.Copy(strip, starts[(dots & spreadDots) | (dots = font[column] | cursorDots)] * dotBytes, pixels, left, line);
                for (int across = line; across < width; across += line)
                {
                    Array.Copy(strip, starts[dots] * dotBytes, pixels, left + across, line);
                }
            }

            if (spreadDots != 0)
            {
                Array.Copy(strip, starts[dots] * dotBytes, pixels, left, line);
            }
        }

        // Dots that spread would close the gaps in the host's shapes, so these are simply made wide enough.
        private void PaintStretched(int code, int cursorDots, int left)
        {
            bool isHalves = code == TextFrame.FullBlock || ((_glyphs.Halves >> code) & 1) != 0;
            int width = isHalves || ((_glyphs.Tiles >> code) & 1) != 0 ? _layout.CellWidth : _layout.IconWidth;
            int parts = isHalves ? 2 : A00Font.GlyphBytes;
            int step = isHalves ? A00Font.GlyphBytes - 1 : 1;
            byte[] pixels = _queue.Buffer;
            byte[] font = _glyphs.Columns;
            byte[] strip = _strip.Bytes;
            byte[] starts = _strip.Starts;
            int dotBytes = _strip.DotBytes;
            int line = _layout.CellHeight * Rgb565.Size;
            left += (_layout.CellWidth - width) / 2 * line;
            int to = left;
            for (int done = 1, column = code * A00Font.GlyphBytes; done <= parts; done++, column += step)
            {
                int from = starts[font[column] | cursorDots] * dotBytes;
                int end = left + (((done * width) + (parts / 2)) / parts * line);
                do
                {
                    Array.Copy(strip, from, pixels, to, line);
                }
                while ((to += line) < end);
            }
        }

        /// <summary>Restores the background on both sides of a letter's dots.</summary>
        private void PaintSpace(int left)
        {
            TextLayout layout = _layout;
            byte[] pixels = _queue.Buffer;
            byte[] space = _strip.Space;
            int line = layout.CellHeight * Rgb565.Size;
            int right = left + ((layout.CellWidth - 1) * line);

            // The right side may be a pixel wider. A column too many on the left is painted over.
            for (int count = (layout.CellWidth - layout.LetterWidth + 1) / 2; count > 0; count--, left += line, right -= line)
            {
                Array.Copy(space, 0, pixels, left, line);
                Array.Copy(space, 0, pixels, right, line);
            }
        }
    }
}
