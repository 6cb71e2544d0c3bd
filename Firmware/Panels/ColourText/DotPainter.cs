using System;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Draws columns of eight dots at one height, and at any width, into a buffer of columns.</summary>
    /// <remarks>It keeps the pixels of all sixteen patterns of four dots, so that a column is two copies.</remarks>
    internal sealed class DotPainter
    {
        /// <summary>The time that <see cref="SendRun"/> takes to draw a letter, in copies.</summary>
        public const int LetterCost = 24;

        private const int HalfDots = TextFrame.GlyphRows / 2;
        private const int AllLit = (1 << HalfDots) - 1;

        private readonly ushort[] _patterns;
        private readonly ushort[] _target;
        private readonly int _stride;
        private readonly int _height;
        private readonly int _half;
        private readonly int _gapX;
        private readonly int _gapY;

        /// <param name="layout">Gives the gaps between dots.</param>
        /// <param name="target">The buffer, which is as wide as a cell.</param>
        /// <param name="height">The height of eight dots.</param>
        public DotPainter(TextLayout layout, ushort[] target, int height)
        {
            _target = target;
            _stride = target.Length / layout.CellWidth;
            _height = height;
            _half = (height + 1) / 2;
            _gapX = layout.GapX;
            _gapY = layout.GapY;
            _patterns = new ushort[(AllLit + 1) * _half];
        }

        /// <summary>Paints the patterns in three 0xRRGGBB colours.</summary>
        public void UseColours(int lit, int unlit, int gap)
        {
            ushort[] patterns = _patterns;
            int half = _half;
            int allLit = AllLit * half;
            Words.Fill(patterns, 0, half, unlit);
            Words.Fill(patterns, allLit, half, lit);
            for (int dot = 1; dot <= HalfDots && _gapY != 0; dot++)
            {
                int last = (dot * half / HalfDots) - 1;
                Words.Fill(patterns, last, 1, gap);
                patterns[allLit + last] = patterns[last];
            }

            // Each dot doubles the number of patterns: those so far, and the same again with that dot lit.
            for (int dot = 0, done = half; dot < HalfDots; dot++, done += done)
            {
                int top = ((dot * half) + (HalfDots / 2)) / HalfDots;
                int length = ((((dot + 1) * half) + (HalfDots / 2)) / HalfDots) - top;
                int end = done + done < allLit ? done + done : allLit;
                Array.Copy(patterns, 0, patterns, done, end - done);
                for (int at = done + top; at < end; at += half)
                {
                    Array.Copy(patterns, allLit + top, patterns, at, length);
                }
            }
        }

        /// <summary>Spreads columns of dots, the leftmost in the low byte, evenly over a box.</summary>
        /// <remarks>It copies whole columns of the buffer, so those that it crosses must be alike above and below the box.</remarks>
        public void Paint(long columns, int count, int left, int top, int width)
        {
            ushort[] patterns = _patterns;
            ushort[] target = _target;
            int stride = _stride;
            int half = _half;
            int lowerHalf = _height - half;
            int gap = _gapX;
            int start = left * stride;
            for (int done = 1; done <= count; done++)
            {
                // Columns that are alike, as those of a bar are, are drawn as one.
                int dots = (byte)columns;
                columns >>= 8;
                if (dots == (byte)columns && done < count && gap == 0)
                {
                    continue;
                }

                int end = (left + (((done * width) + (count / 2)) / count) - gap) * stride;
                Array.Copy(patterns, (dots & AllLit) * half, target, start + top, half);
                Array.Copy(patterns, (dots >> HalfDots) * half, target, start + top + half, lowerHalf);
                for (int length = stride; start + length < end; length += length)
                {
                    Array.Copy(target, start, target, start + length, start + length + length < end ? length : end - start - length);
                }

                start = end + (gap * stride);
            }
        }

        /// <summary>
        /// Does for letters of dots what <see cref="LetterPainter.SendRun"/> does for those of a face. The buffer must start as a
        /// blank band. Each letter covers all the dots of the one before.
        /// </summary>
        public int SendRun(CellPainter shapes, TextLayout layout, StaleCells stale, int end, PixelPanel panel, int budget, int bandCost)
        {
            byte[] wanted = stale.Wanted;
            short[] shown = stale.Shown;
            ushort[] patterns = _patterns;
            ushort[] band = _target;
            int stride = _stride;
            int half = _half;
            int first = layout.DotsLeft * stride;
            int pitch = layout.DotsWidth / TextFrame.GlyphColumns * stride;
            int last = first + (TextFrame.GlyphColumns * pitch);
            int inked = pitch - (_gapX * stride);
            int cell = stale.Next;
            int held = 0;
            do
            {
                int code = wanted[cell];
                int before = shown[cell];
                if (code is < GlyphShapes.Codes or TextFrame.FullBlock || before < StaleCells.InBand || before == (code | StaleCells.InBand))
                {
                    break;
                }

                // The first cell is always sent, and another only if there is time for all of it.
                budget -= code == held ? bandCost : bandCost + LetterCost;
                if (budget < 0 && held != 0)
                {
                    break;
                }

                shown[cell] = (short)(code | StaleCells.InBand);
                if (code != held)
                {
                    long columns = shapes.ColumnsOf(held = code);
                    for (int start = first; start < last; start += pitch, columns >>= 8)
                    {
                        Array.Copy(patterns, ((int)columns & AllLit) * half, band, start, half);
                        Array.Copy(patterns, (((int)columns >> HalfDots) & AllLit) * half, band, start + half, half);
                        for (int done = stride; done < inked; done += stride)
                        {
                            Array.Copy(band, start, band, start + done, stride);
                        }
                    }
                }

                panel.Write(band);
            }
            while (++cell < end);

            stale.Next = cell;
            return budget;
        }

        /// <summary>Lights a box that is at most four dots high.</summary>
        public void Light(int left, int top, int width, int height)
        {
            for (int x = left; x < left + width; x++)
            {
                Array.Copy(_patterns, AllLit * _half, _target, (x * _stride) + top, height);
            }
        }
    }
}
