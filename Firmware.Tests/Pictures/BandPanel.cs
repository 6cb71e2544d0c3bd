using System;
using NanoBackpack.Raster;

namespace NanoBackpack.Tests.Pictures
{
    /// <summary>A colour panel in orientation 0 that keeps one upright band of its picture, column by column.</summary>
    internal sealed class BandPanel : PixelPanel
    {
        public const int ScreenWidth = 320;
        public const int BandWidth = 32;
        public const int BandBytes = BandWidth * ScreenHeight * Rgb565.Size;

        private const int ScreenHeight = 240;

        private readonly byte[] _band;
        private readonly int _left;

        // The open rectangle. Its pixels are counted in the order in which they come, and those from _first up to _end are kept.
        private int _x;
        private int _y;
        private int _height;
        private int _first;
        private int _end;
        private int _next;

        public BandPanel(byte[] band, int left)
        {
            _band = band;
            _left = left;
            Width = ScreenWidth;
            Height = ScreenHeight;
            BusHertz = 40_000_000;
            IsReady = IsPictureLost = true;
        }

        public override void OpenColumns(int x, int y, int width, int height)
        {
            int columnsToBandEnd = _left + BandWidth - x;
            _x = x;
            _y = y;
            _height = height;
            _first = (_left - x) * height;
            _end = (width < columnsToBandEnd ? width : columnsToBandEnd) * height;
            _next = 0;
        }

        public override void Write(byte[] pixels, int start, int count)
        {
            int from = _next;
            _next += count / Rgb565.Size;
            int end = _next < _end ? _next : _end;
            for (int pixel = from > _first ? from : _first; pixel < end;)
            {
                int restOfColumn = _height - (pixel % _height);
                int length = restOfColumn < end - pixel ? restOfColumn : end - pixel;
                Array.Copy(pixels, start + ((pixel - from) * Rgb565.Size), _band, PlaceOf(pixel), length * Rgb565.Size);
                pixel += length;
            }
        }

        // A word is sent low byte first.
        public override void Write(ushort[] words)
        {
            int from = _next;
            _next += words.Length;
            int end = _next < _end ? _next : _end;
            for (int pixel = from > _first ? from : _first; pixel < end; pixel++)
            {
                int at = PlaceOf(pixel);
                _band[at] = (byte)words[pixel - from];
                _band[at + 1] = (byte)(words[pixel - from] >> 8);
            }
        }

        public override bool Poll(long now) => false;

        public override void SetOrientation(int quarterTurns) => throw new NotSupportedException();

        private int PlaceOf(int pixel) => (((_x - _left + (pixel / _height)) * ScreenHeight) + _y + (pixel % _height)) * Rgb565.Size;
    }
}
