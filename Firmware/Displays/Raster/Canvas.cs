using System;

namespace NanoBackpack.Raster
{
    /// <summary>
    /// The screen as shapes see it: boxes of one colour, clipped. It adds up the <see cref="Costs"/> of what is drawn, so
    /// that a long drawing can be cut into slices.
    /// </summary>
    public sealed class Canvas
    {
        /// <summary>The buffer holds 40 characters of the smallest text, or the longest run of an image.</summary>
        public const int BufferSize = 5120;

        /// <summary>A pass of the main loop stops drawing once <see cref="SpentMicroseconds"/> has reached this.</summary>
        public const int SliceMicroseconds = 16_000;

        public readonly PixelPanel Panel;

        /// <summary>The bus's clock, rounded down. A byte takes 8 microseconds divided by this.</summary>
        public readonly int BusMegahertz;

        /// <summary>Where <see cref="SpentMicroseconds"/> starts in each slice. It is above 0 if slices are to be short.</summary>
        public readonly int SliceStartMicroseconds;

        // The size is in pixels, in the present orientation.
        public int Width;
        public int Height;

        /// <summary>The estimated time of this slice so far. Every step of a drawing adds its cost.</summary>
        public int SpentMicroseconds;

        /// <summary>Counts the drawings, so that a caller can tell whether anything has been drawn.</summary>
        public int Drawings;

        /// <summary>Set while the panel expects an image's next pixel. Whoever else talks to the panel clears it.</summary>
        public bool IsImageOpen;

        /// <summary>Set while a large box waits for <see cref="SendSome"/>. The colour and the buffer must be left alone.</summary>
        public bool IsSending;

        /// <summary>The most pixels that <see cref="Solid"/> is good for.</summary>
        internal const int LongestSolid = 32;

        private const int LargestSmallBox = BufferSize / 2;

        // A column of a glyph has at most four strokes, and no other step of a drawing has more boxes.
        private const int MostLargeBoxes = 4;
        private const int BoxNumbers = 4;

        private readonly byte[] _buffer = new byte[BufferSize];
        private readonly PixelSlicer _slicer;

        // For each number of pixels, this has the shortest array that covers it. Their lengths are the powers of two.
        private readonly ushort[][] _solids = new ushort[LongestSolid + 1][];
        private readonly short[] _largeBoxes = new short[MostLargeBoxes * BoxNumbers];
        private int _largeBoxesEnd;
        private int _colour;
        private ushort _word;

        // This much of the buffer already holds the colour.
        private int _solidBytes;

        /// <param name="panel">Where the pixels go.</param>
        /// <param name="sliceMicroseconds">The length of a slice, at most <see cref="SliceMicroseconds"/>.</param>
        public Canvas(PixelPanel panel, int sliceMicroseconds)
        {
            Panel = panel;
            _slicer = new PixelSlicer(panel, _buffer);
            BusMegahertz = panel.BusHertz / 1_000_000;
            SpentMicroseconds = SliceStartMicroseconds = SliceMicroseconds - sliceMicroseconds;
            Width = panel.Width;
            Height = panel.Height;
            ushort[] solid = new ushort[1];
            for (int pixels = 1; pixels <= LongestSolid; pixels++)
            {
                _solids[pixels] = solid = pixels > solid.Length ? new ushort[2 * solid.Length] : solid;
            }
        }

        /// <summary>Starts a drawing of boxes in one colour.</summary>
        public void Use(int colour)
        {
            Drawings++;
            IsImageOpen = false;
            SpentMicroseconds += Costs.BeginDrawingMicroseconds;
            if (colour != _colour)
            {
                _colour = colour;
                _word = Rgb565.ToWord(colour);
                _solidBytes = 0;
            }
        }

        /// <summary>Gives the buffer for composing pixels. The next box overwrites it.</summary>
        public byte[] GetScratchBuffer()
        {
            _solidBytes = 0;
            return _buffer;
        }

        /// <summary>Opens a rectangle that is wholly on the screen.</summary>
        public void Open(int x, int y, int width, int height)
        {
            Drawings++;
            IsImageOpen = false;
            SpentMicroseconds += Costs.OpenWindowMicroseconds;
            Panel.OpenColumns(x, y, width, height);
        }

        /// <summary>Continues the open rectangle.</summary>
        public void Write(byte[] pixels, int start, int count)
        {
            SpentMicroseconds += Costs.WriteBytesMicroseconds + (8 * count / BusMegahertz);
            Panel.Write(pixels, start, count);
        }

        /// <summary>Fills what is visible of a box, edges included. A large one is left for <see cref="SendSome"/>.</summary>
        public void Fill(int left, int top, int right, int bottom)
        {
            if ((left | top) < 0 || right >= Width || bottom >= Height)
            {
                left = left < 0 ? 0 : left;
                top = top < 0 ? 0 : top;
                right = right < Width ? right : Width - 1;
                bottom = bottom < Height ? bottom : Height - 1;
            }

            int width = right - left + 1;
            int height = bottom - top + 1;
            if (width <= 0 || height <= 0)
            {
                SpentMicroseconds += Costs.UnseenBoxMicroseconds;
                return;
            }

            int pixels = width * height;
            if (pixels <= LongestSolid && Panel.TryFill(left, top, right, bottom, Solid(pixels)))
            {
                SpentMicroseconds += Costs.OpenWindowMicroseconds;
            }
            else if (pixels <= LargestSmallBox / Rgb565.Size)
            {
                int bytes = pixels * Rgb565.Size;
                if (_solidBytes < bytes)
                {
                    Spread(bytes);
                }

                SpentMicroseconds += Costs.OpenWindowMicroseconds + Costs.WriteBytesMicroseconds + (8 * bytes / BusMegahertz);
                Panel.OpenColumns(left, top, width, height);
                Panel.Write(_buffer, 0, bytes);
            }
            else
            {
                short[] boxes = _largeBoxes;
                int at = _largeBoxesEnd;
                boxes[at] = (short)left;
                boxes[at + 1] = (short)top;
                boxes[at + 2] = (short)width;
                boxes[at + 3] = (short)height;
                _largeBoxesEnd = at + BoxNumbers;
                IsSending = true;
            }
        }

        /// <summary>Sends as much of a large box as the slice allows.</summary>
        public void SendSome()
        {
            PixelSlicer slicer = _slicer;
            if (slicer.Pending == 0)
            {
                StartLargeBox();
            }

            int bytes = slicer.Pending;
            slicer.Send(Affordable(8 * BufferSize / BusMegahertz) * BufferSize);
            bytes -= slicer.Pending;
            SpentMicroseconds += ((bytes + BufferSize - 1) / BufferSize * Costs.WriteBytesMicroseconds) + (8 * bytes / BusMegahertz);
            IsSending = slicer.Pending > 0 || _largeBoxesEnd > 0;
        }

        /// <summary>Fills what is visible of a box at each corner of a rectangle.</summary>
        internal void FillCorners(int left, int top, int right, int bottom, int width, int height)
        {
            int pixels = width * height;
            if (pixels <= LongestSolid && (left | top) >= 0 && right < Width && bottom < Height
                && Panel.TryFillCorners(left, top, right, bottom, width, height, Solid(pixels)))
            {
                SpentMicroseconds += Costs.FillCornersMicroseconds;
                return;
            }

            // The corners are drawn in order round the rectangle, so only the row range or the column range changes each time.
            SpentMicroseconds += Costs.ClipCornersMicroseconds;
            width--;
            height--;
            Fill(left, top, left + width, top + height);
            Fill(right - width, top, right, top + height);
            Fill(right - width, bottom - height, right, bottom);
            Fill(left, bottom - height, left + width, bottom);
        }

        /// <summary>How many steps of this cost it takes to end the slice. The answer is at least one.</summary>
        internal int Affordable(int microseconds) =>
            SpentMicroseconds < SliceMicroseconds ? 1 + ((SliceMicroseconds - SpentMicroseconds) / microseconds) : 1;

        /// <summary>
        /// Gives an array of at least this many pixels in the current colour. It can be sent whole, without making a span.
        /// </summary>
        internal ushort[] Solid(int pixels)
        {
            ushort[] solid = _solids[pixels];
            if (solid[0] != _word)
            {
                solid[0] = _word;
                for (int done = 1; done < pixels; done += done)
                {
                    Array.Copy(solid, 0, solid, done, done);
                }
            }

            return solid;
        }

        private void StartLargeBox()
        {
            short[] boxes = _largeBoxes;
            int at = _largeBoxesEnd -= BoxNumbers;
            int bytes = _slicer.Pending = boxes[at + 2] * boxes[at + 3] * Rgb565.Size;
            Spread(bytes < BufferSize ? bytes : BufferSize);
            Open(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
        }

        private void Spread(int bytes)
        {
            byte[] buffer = _buffer;
            int done = _solidBytes;
            if (done == 0)
            {
                buffer[0] = (byte)(_colour >> 8);
                buffer[1] = (byte)_colour;
                done = Rgb565.Size;
            }

            while (done < bytes)
            {
                int count = done < BufferSize - done ? done : BufferSize - done;
                Array.Copy(buffer, 0, buffer, done, count);
                done += count;
            }

            _solidBytes = done;
        }
    }
}
