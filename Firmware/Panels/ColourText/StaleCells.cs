using System;
using NanoBackpack.Core;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Remembers what each cell on the glass shows, and finds the cells that need drawing.</summary>
    internal sealed class StaleCells
    {
        /// <summary>Marks an entry of <see cref="Shown"/> whose cell has been drawn, so that a cleared entry differs from every code.</summary>
        public const int Known = 0x100;

        /// <summary>Marks an entry whose cell has been drawn, and has only background above and below its band.</summary>
        /// <remarks>Every entry with this mark is larger than every entry without it.</remarks>
        public const int InBand = Known | 0x400;

        /// <summary>The codes that should be on the glass.</summary>
        public byte[] Wanted;

        /// <summary>Each cell's code on the glass, with its mark. Whoever draws a cell sets it.</summary>
        public short[] Shown = new short[0];

        // This range of cells is still to be searched.
        public int Next;
        public int End;

        // No code equals this, so a cell can be made stale and keep its mark.
        private const int Outdated = 0x200;
        private const int Compared = Outdated | Known | byte.MaxValue;

        private byte[] _blanks;
        private int _columns;

        public bool IsDone => Next == End;

        /// <summary>Starts comparing the glass with a frame.</summary>
        public void Begin(TextFrame frame)
        {
            _columns = frame.Columns;
            Next = 0;
            End = frame.Columns * frame.Rows;
            if (Shown.Length != End)
            {
                Shown = new short[End];
                _blanks = End > TextFrame.LcdCells ? ByteArrays.Filled(End, TextFrame.Blank) : TextFrame.Blanks;
            }

            Wanted = frame.IsVisible ? frame.Cells : _blanks;
        }

        /// <summary>Makes stale the cells of a range that show the host's glyphs in these slots, a bit for each.</summary>
        public void Redefine(int slots, int first, int end)
        {
            short[] shown = Shown;
            for (int cell = first; cell < end; cell++)
            {
                if ((byte)shown[cell] < GlyphShapes.Codes && ((slots >> (shown[cell] % TextFrame.GlyphSlots)) & 1) != 0)
                {
                    shown[cell] |= Outdated;
                }
            }
        }

        /// <summary>Makes stale the full blocks of a row.</summary>
        public void RedefineBlocks(int row)
        {
            short[] shown = Shown;
            for (int cell = row * _columns, end = cell + _columns; cell < end; cell++)
            {
                if ((byte)shown[cell] == TextFrame.FullBlock)
                {
                    shown[cell] |= Outdated;
                }
            }
        }

        /// <summary>Makes cells stale whatever they show. Any that are past the last one are ignored.</summary>
        public void Forget(int first, int count)
        {
            int end = first + count < Shown.Length ? first + count : Shown.Length;
            if (first >= end)
            {
                return;
            }

            Array.Clear(Shown, first, end - first);
            bool wasDone = IsDone;
            Next = wasDone || first < Next ? first : Next;
            End = wasDone || end > End ? end : End;
        }

        /// <summary>Makes every cell stale, and notes that all above and below the bands is about to be background.</summary>
        public void ForgetBands()
        {
            short[] shown = Shown;
            shown[0] = InBand | Outdated | TextFrame.Blank;
            for (int done = 1; done < shown.Length; done += done)
            {
                Array.Copy(shown, 0, shown, done, done < shown.Length - done ? done : shown.Length - done);
            }

            Next = 0;
            End = shown.Length;
        }

        /// <summary>Moves <see cref="Next"/> to a stale cell, looking at so many at most.</summary>
        /// <returns>False if it found none.</returns>
        public bool FindNext(int most)
        {
            byte[] wanted = Wanted;
            short[] shown = Shown;
            int cell = Next;
            int end = cell + most < End ? cell + most : End;
            while (cell < end && (wanted[cell] | Known) == (shown[cell] & Compared))
            {
                cell++;
            }

            Next = cell;
            return cell < end;
        }
    }
}
