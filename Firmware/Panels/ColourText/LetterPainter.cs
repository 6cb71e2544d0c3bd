using System;
using NanoBackpack.Fonts;
using NanoBackpack.Raster;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Draws the letters of a <see cref="Face"/> into a cell's band.</summary>
    internal sealed class LetterPainter
    {
        /// <summary>For each code, where its copies start, or 0 if it has not been loaded.</summary>
        public readonly ushort[] Starts;

        private const int GroupsPerSlice = 6;
        private const int MostLoaded = 16;

        // A start of 0 means no letter, so the table's first place is not used.
        private const int FirstCopy = 1;
        private const int MostCopies = 84;

        private readonly int[] _copies = new int[FirstCopy + MostCopies];
        private readonly ushort[] _atlas;
        private readonly ushort[] _band;
        private readonly ushort[] _blankBand;
        private readonly Face _face;

        // These codes have been loaded into the table, as far as this one.
        private readonly byte[] _loaded = new byte[MostLoaded];
        private int _loadedCount;
        private int _nextCopy;

        // The painting of the atlas goes on from here.
        private int _nextGroup;
        private int _nextPixel;

        public LetterPainter(Face face, ushort[] band, ushort[] blankBand)
        {
            _face = face;
            Starts = face.CreateStarts();
            _atlas = new ushort[face.AtlasLength];
            _band = band;
            _blankBand = blankBand;
            Unload();
        }

        /// <summary>Starts painting the atlas. <see cref="PaintAtlas"/> does the work, and until it ends the band holds the shades.</summary>
        public void UseColours(Palette palette)
        {
            _nextGroup = _nextPixel = 0;
            for (int shade = 0; shade < Face.Shades; shade++)
            {
                Words.Fill(_band, shade * Face.LongestRun, Face.LongestRun, palette.ShadeOf(shade));
            }
        }

        /// <returns>False when the atlas is complete.</returns>
        public bool PaintAtlas()
        {
            ushort[] shades = _band;
            ushort[] atlas = _atlas;
            int pixel = _nextPixel;
            for (int groups = 0; groups < GroupsPerSlice; groups++)
            {
                long runs = _face.RunsOf(_nextGroup++);
                for (int left = Face.RunsPerGroup; left > 0 && pixel < atlas.Length; left--, runs >>= Face.RunBits)
                {
                    int run = (int)runs & ((1 << Face.RunBits) - 1);
                    int length = (run / Face.Shades) + 1;
                    Array.Copy(shades, run % Face.Shades * Face.LongestRun, atlas, pixel, length);
                    pixel += length;
                }
            }

            _nextPixel = pixel;
            return pixel < atlas.Length;
        }

        /// <summary>Forgets all but the usual characters.</summary>
        public void Unload()
        {
            while (_loadedCount > 0)
            {
                Starts[_loaded[--_loadedCount]] = 0;
            }

            _nextCopy = FirstCopy;
        }

        /// <summary>Makes a code stand for the copies in a string from <see cref="Face.CopiesOf"/>.</summary>
        public void Load(int code, string text)
        {
            int length = text.Length;
            if (_loadedCount == MostLoaded || _nextCopy + (length / 2) >= _copies.Length)
            {
                Unload();
            }

            int[] copies = _copies;
            int next = _nextCopy;
            int firstOwn = next + text[0] - Face.Zero;
            Starts[code] = (ushort)(next | (((length + 1) / 4) << Face.PairsShift));
            _loaded[_loadedCount++] = (byte)code;
            for (int at = 1; at < length; at += 2, next++)
            {
                int copy = ((text[at] - Face.Zero) << Face.HalfBits) + text[at + 1] - Face.Zero;
                copies[next] = next < firstOwn ? copy : ~copy;
            }

            copies[next] = 0;
            _nextCopy = next + 1;
        }

        /// <summary>Draws the letter that starts at a place from <see cref="Starts"/>.</summary>
        public void Paint(int start)
        {
            Array.Copy(_blankBand, 0, _band, 0, _band.Length);
            if ((start & Face.CompiledLarge) != 0)
            {
                CompiledLetters.DrawLarge(start & Face.PlaceMask, _atlas, _band);
            }
            else if ((start & Face.CompiledSmall) != 0)
            {
                CompiledLetters.DrawSmall(start & Face.PlaceMask, _atlas, _band);
            }
            else
            {
                DrawFromTable(_copies, start, _atlas, _band);
            }
        }

        /// <summary>
        /// Draws and sends the bands of neighbouring cells, while they are stale letters that have been loaded and need no
        /// more than their band. This is the hot loop, and a local costs the interpreter less than a field.
        /// </summary>
        /// <param name="stale">Gives the cells, and is moved on past those that are sent.</param>
        /// <param name="end">The cell before which to stop.</param>
        /// <param name="panel">Has its window open at the first cell.</param>
        /// <param name="budget">The time that is left in the slice, in copies.</param>
        /// <param name="bandCost">What sending a band takes of that.</param>
        /// <returns>The budget that is left.</returns>
        public int SendRun(StaleCells stale, int end, PixelPanel panel, int budget, int bandCost)
        {
            byte[] wanted = stale.Wanted;
            short[] shown = stale.Shown;
            ushort[] starts = Starts;
            ushort[] atlas = _atlas;
            ushort[] band = _band;
            ushort[] blankBand = _blankBand;
            int bandLength = band.Length;
            int cell = stale.Next;
            int held = 0;
            do
            {
                int entry = wanted[cell];
                int start = starts[entry];
                int before = shown[cell];
                if (start == 0 || before < StaleCells.InBand || before == (entry |= StaleCells.InBand))
                {
                    break;
                }

                // The first cell is always sent, and another only if there is time for all of it.
                budget -= start == held ? bandCost : bandCost + (2 * (start >> Face.PairsShift));
                if (budget < 0 && held != 0)
                {
                    break;
                }

                shown[cell] = (short)entry;
                if (start != held)
                {
                    Array.Copy(blankBand, 0, band, 0, bandLength);
                    held = start;
                    if ((start & Face.CompiledLarge) != 0)
                    {
                        CompiledLetters.DrawLarge(start & Face.PlaceMask, atlas, band);
                    }
                    else if ((start & Face.CompiledSmall) != 0)
                    {
                        CompiledLetters.DrawSmall(start & Face.PlaceMask, atlas, band);
                    }
                    else
                    {
                        DrawFromTable(_copies, start, atlas, band);
                    }
                }

                panel.Write(band);
            }
            while (++cell < end);

            stale.Next = cell;
            return budget;
        }

        private static void DrawFromTable(int[] copies, int start, ushort[] atlas, ushort[] band)
        {
            int at = start & Face.PlaceMask;
            int copy;
            while ((copy = copies[at++]) > 0)
            {
                Array.Copy(atlas, copy & Face.SourceMask, band, (copy >> Face.TargetShift) & Face.TargetMask, copy >> Face.LengthShift);
            }

            for (; copy != 0; copy = copies[at++])
            {
                Array.Copy(band, (copy = ~copy) & Face.SourceMask, band, (copy >> Face.TargetShift) & Face.TargetMask, copy >> Face.LengthShift);
            }
        }
    }
}
