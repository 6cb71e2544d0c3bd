using System;
using NanoBackpack.Core;

namespace NanoBackpack.Raster
{
    /// <summary>
    /// Draws an image as its data arrives. In run-length data a marker, a count and a unit may stand wherever a unit would;
    /// a count of 0 has no unit, and ends the image.
    /// </summary>
    public sealed class ImageDecoder
    {
        /// <summary>True once the image needs no more data.</summary>
        public bool IsDone;

        private const byte Marker = 0xAA;
        private const int MaxRun = 255;

        // Array.IndexOf takes an object, and boxing allocates.
        private readonly object _boxedMarker = Marker;

        private readonly Painter _painter;
        private readonly Canvas _canvas;
        private readonly ImageWindow _window;
        private readonly BitExpander _bits;
        private readonly UnitConverter _converter;
        private PixelFormat _format;
        private bool _hasRuns;
        private int _one;
        private int _zero;

        // The buffer holds this many bytes of pixels.
        private int _filled;

        public ImageDecoder(Painter painter)
        {
            _painter = painter;
            _canvas = painter.Canvas;
            _bits = painter.Bits;
            _window = new ImageWindow(_canvas, painter.Log);
            _converter = new UnitConverter(_bits);
        }

        /// <inheritdoc cref="ImageWindow.Left"/>
        public long PixelsLeft => _window.Left;

        /// <summary>Sets the colours of a 1 and of a 0 in <see cref="PixelFormat.OneBit"/>.</summary>
        public void UseColours(int one, int zero)
        {
            _one = one;
            _zero = zero;
        }

        public void Begin(int x, int y, int width, int height, PixelFormat format, bool hasRuns)
        {
            _window.Begin(x, y, width, height);
            _canvas.SpentMicroseconds += _converter.Use(format);
            _format = format;
            _hasRuns = hasRuns;
            IsDone = _window.Left == 0;
        }

        /// <summary>Draws whole units and runs, up to about a slice of work. It may leave the painter busy.</summary>
        /// <returns>The bytes used. 0 means that more must arrive first.</returns>
        public int Take(byte[] data, int start, int count)
        {
            ImageWindow window = _window;
            int used;
            if (_format == PixelFormat.OneBit)
            {
                // Text may have been drawn since the last portion.
                _bits.Use(_one, _zero);
                used = _hasRuns ? Decode(data, start, count) : SendBits(data, start, count);
            }
            else if (_hasRuns)
            {
                used = Decode(data, start, count);
            }
            else if (_format == PixelFormat.Rgb565HighFirst)
            {
                used = window.Put(data, start, count / Rgb565.Size) * Rgb565.Size;
            }
            else
            {
                bool hasBlocks = _converter.Palette != null && count >= UnitConverter.BlockSize;
                used = hasBlocks ? SendBlocks(data, start, count) : Decode(data, start, count);
            }

            IsDone |= window.Left == 0;
            return used;
        }

        // SendBits and SendBlocks write straight into the open rectangle, and leave its edges to Decode.
        private int SendBits(byte[] data, int start, int count)
        {
            const int BufferUnits = Canvas.BufferSize / BitExpander.BytesOut;
            int room = _window.Open() / 8;
            if (room == 0)
            {
                return Decode(data, start, count);
            }

            Canvas canvas = _canvas;
            int microseconds = _converter.UnitMicroseconds;
            byte[] pixels = canvas.GetScratchBuffer();
            int end = start + (count < room ? count : room);
            int at = start;
            do
            {
                int units = canvas.Affordable(microseconds);
                units = units < end - at ? units : end - at;
                units = units < BufferUnits ? units : BufferUnits;
                _bits.Expand(data, at, units, pixels, 0);
                canvas.Write(pixels, 0, units * BitExpander.BytesOut);
                canvas.SpentMicroseconds += units * microseconds;
                at += units;
            }
            while (at < end && canvas.SpentMicroseconds < Canvas.SliceMicroseconds);

            _window.Advance(8 * (at - start));
            return at - start;
        }

        private int SendBlocks(byte[] data, int start, int count)
        {
            const int Size = UnitConverter.BlockSize;
            int room = _window.Open();
            if (room < Size)
            {
                return Decode(data, start, Size);
            }

            Canvas canvas = _canvas;
            PixelPanel panel = canvas.Panel;
            UnitConverter converter = _converter;
            int microseconds = Costs.PaletteBlockMicroseconds + (8 * Size * Rgb565.Size / canvas.BusMegahertz);
            int last = start + (count < room ? count : room) - Size;
            int at = start;
            do
            {
                panel.Write(converter.ConvertBlock(data, at));
                at += Size;
            }
            while ((canvas.SpentMicroseconds += microseconds) < Canvas.SliceMicroseconds && at <= last);

            _window.Advance(at - start);
            return at - start;
        }

        private int Decode(byte[] data, int start, int count)
        {
            // A batch ends when it has the wanted bytes of pixels. The buffer then still has room for one more run.
            Canvas canvas = _canvas;
            long left = _window.Left * Rgb565.Size;
            int wanted = Canvas.BufferSize - (_hasRuns ? MaxRun * _converter.SizeOut : 0);
            wanted = left < wanted ? (int)left : wanted;

            byte[] pixels = canvas.GetScratchBuffer();
            _filled = 0;
            int end = _hasRuns
                ? TakeRunsAndUnits(data, start, start + count, pixels, wanted)
                : TakeUnits(data, start, start + count, pixels, wanted);
            canvas.SpentMicroseconds += Costs.DecodeBatchMicroseconds;
            IsDone |= _filled >= left;

            // Each column of an image that crosses the top or the bottom edge is a rectangle, so this can take long.
            int decoded = _filled / Rgb565.Size;
            int sent = _window.Put(pixels, 0, decoded);
            if (sent < decoded && _window.Left > 0)
            {
                _window.PutLater(pixels, sent, decoded);
                _painter.Start(_window);
            }

            return end - start;
        }

        // Each of the private Take methods adds pixels to the buffer, and returns where its data ends.
        private int TakeRunsAndUnits(byte[] data, int at, int end, byte[] pixels, int wanted)
        {
            int sizeIn = _converter.SizeIn;
            int markerSize = sizeIn == 2 ? 2 : 1;
            int from;
            do
            {
                from = at;
                int countAt = at + markerSize;
                if (countAt > end || data[at] != Marker || data[countAt - 1] != Marker)
                {
                    at = TakeUnits(data, at, end, pixels, wanted);
                }
                else if (countAt < end && data[countAt] == 0)
                {
                    IsDone = true;
                    return countAt + 1;
                }
                else if (countAt + sizeIn < end)
                {
                    at = _format is PixelFormat.OneBit or PixelFormat.Rgb888
                        ? TakeRun(data, countAt, pixels)
                        : TakePixelRuns(data, at, end, pixels, wanted);
                }
            }
            while (at > from && at < end && _filled < wanted && _canvas.SpentMicroseconds < Canvas.SliceMicroseconds);

            return at;
        }

        private int TakeUnits(byte[] data, int at, int end, byte[] pixels, int wanted)
        {
            UnitConverter converter = _converter;
            int sizeIn = converter.SizeIn;
            int sizeOut = converter.SizeOut;
            int units = (end - at) / sizeIn;
            int most = (wanted - _filled + sizeOut - 1) / sizeOut;
            units = units < most ? units : most;
            most = _canvas.Affordable(converter.UnitMicroseconds);
            units = units < most ? units : most;
            if (units > 0)
            {
                units = _hasRuns ? UnitsBeforeMarker(data, at, units, sizeIn) : units;
                converter.Convert(data, at, units, pixels, _filled);
                _filled += units * sizeOut;
                _canvas.SpentMicroseconds += Costs.OtherRunMicroseconds + (units * converter.UnitMicroseconds);
            }

            return at + (units * sizeIn);
        }

        private int TakeRun(byte[] data, int countAt, byte[] pixels)
        {
            UnitConverter converter = _converter;
            int bytes = data[countAt] * converter.SizeOut;
            converter.Convert(data, countAt + 1, 1, pixels, _filled);
            ByteArrays.Repeat(pixels, _filled, converter.SizeOut, bytes);
            _filled += bytes;
            _canvas.SpentMicroseconds += Costs.OtherRunMicroseconds;
            return countAt + 1 + converter.SizeIn;
        }

        // Takes runs of RGB565 or of a palette's colours for as long as they follow each other. The first must be whole.
        private int TakePixelRuns(byte[] data, int start, int end, byte[] pixels, int wanted)
        {
            const int ShortRun = 48;
            ushort[] palette = _converter.Palette;
            int size = palette == null ? 5 : 3;
            int highAt = _format == PixelFormat.Rgb565HighFirst ? 3 : 4;
            int lowAt = 7 - highAt;
            int filled = _filled;

            // This many runs fit the batch if all are short, so the room is checked again only after a long run.
            int runs = (wanted - filled + ShortRun - 1) / ShortRun;
            int affordable = _canvas.Affordable(Costs.PixelRunMicroseconds);
            int last = start + ((runs < affordable ? runs : affordable) * size);
            last = (last < end ? last : end) - size;
            int at = start;
            do
            {
                int bytes;
                byte high;
                byte low;
                if (palette != null)
                {
                    int word = palette[data[at + 2]];
                    bytes = data[at + 1] << 1;
                    high = (byte)word;
                    low = (byte)(word >> 8);
                }
                else
                {
                    if (data[at + 1] != Marker)
                    {
                        break;
                    }

                    bytes = data[at + 2] << 1;
                    high = data[at + highAt];
                    low = data[at + lowAt];
                }

                // Storing three pixels is quicker than a copy. It is also quicker to write past a shorter run's end than to test
                // its length.
                pixels[filled] = high;
                pixels[filled + 1] = low;
                pixels[filled + 2] = high;
                pixels[filled + 3] = low;
                pixels[filled + 4] = high;
                pixels[filled + 5] = low;
                Array.Copy(pixels, filled, pixels, filled + 6, 6);
                Array.Copy(pixels, filled, pixels, filled + 12, 12);
                if (bytes > 24)
                {
                    Array.Copy(pixels, filled, pixels, filled + 24, 24);
                    if (bytes > ShortRun)
                    {
                        ByteArrays.Repeat(pixels, filled, ShortRun, bytes);

                        // A long run costs twice as much, so this slice takes one run fewer.
                        _canvas.SpentMicroseconds += Costs.PixelRunMicroseconds;
                        last -= size;
                        int lastWanted = at + ((wanted - filled - bytes + ShortRun - 1) / ShortRun * size);
                        last = lastWanted < last ? lastWanted : last;
                    }
                }
                else if (bytes == 0)
                {
                    break;
                }

                filled += bytes;
                at += size;
            }
            while (at <= last && data[at] == Marker);

            _filled = filled;
            _canvas.SpentMicroseconds += (at - start) / size * Costs.PixelRunMicroseconds;
            return at;
        }

        // The caller has checked the first unit. A later unit whose first byte equals the marker's also ends the count, which is
        // harmless.
        private int UnitsBeforeMarker(byte[] data, int start, int units, int size)
        {
            int end = start + (units * size);
            for (int at = start + size; at < end; at++)
            {
                at = Array.IndexOf(data, _boxedMarker, at, end - at);
                if (at < 0)
                {
                    break;
                }

                if ((at - start) % size == 0)
                {
                    return (at - start) / size;
                }
            }

            return units;
        }
    }
}
