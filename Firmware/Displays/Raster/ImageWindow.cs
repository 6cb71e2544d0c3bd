namespace NanoBackpack.Raster
{
    /// <summary>
    /// Takes an image's pixels column by column, in any portions, and passes on those that are on the screen. Something else
    /// may be drawn between two portions. As a drawing, it sends the rest of a portion that the slice had no time for.
    /// </summary>
    internal sealed class ImageWindow : Drawing
    {
        /// <summary>Pixels still to come.</summary>
        public long Left;

        // Any longer stretch is cut to this, which fits an int.
        private const int LongestStretch = 1 << 30;

        private readonly Canvas _canvas;
        private readonly PaintLog _log;
        private int _x;
        private int _y;
        private int _width;
        private int _height;

        // This many of the next pixels all go into the open rectangle, or all lie off the screen.
        private int _stretch;
        private bool _isVisible;

        // Step sends this range of the pixels.
        private int _next;
        private int _end;
        private byte[] _pixels;

        public ImageWindow(Canvas canvas, PaintLog log)
        {
            _log = log;
            _canvas = canvas;
        }

        public void Begin(int x, int y, int width, int height)
        {
            _x = x;
            _y = y;
            _width = width;
            _height = height;
            _stretch = 0;
            Left = (long)width * height;
        }

        /// <summary>Takes up to <paramref name="count"/> pixels, until the image or the slice ends.</summary>
        /// <returns>How many it took: at least one, if any is wanted.</returns>
        public int Put(byte[] pixels, int start, int count)
        {
            Canvas canvas = _canvas;

            // Most portions fit the open rectangle.
            if (count > 0 && count <= _stretch && _isVisible && canvas.IsImageOpen)
            {
                canvas.Write(pixels, start, count * Rgb565.Size);
                _stretch -= count;
                Left -= count;
                return count;
            }

            int taken = 0;
            while (taken < count && Left > 0)
            {
                if (_stretch == 0 || !canvas.IsImageOpen)
                {
                    Aim();
                }

                int part = count - taken < _stretch ? count - taken : _stretch;
                if (_isVisible)
                {
                    canvas.Write(pixels, start + (taken * Rgb565.Size), part * Rgb565.Size);
                }

                _stretch -= part;
                Left -= part;
                taken += part;
                if (canvas.SpentMicroseconds >= Canvas.SliceMicroseconds)
                {
                    break;
                }
            }

            return taken;
        }

        /// <summary>Leaves a range of pixels to <see cref="Step"/>.</summary>
        public void PutLater(byte[] pixels, int first, int end)
        {
            _pixels = pixels;
            _next = first;
            _end = end;
        }

        public override bool Step()
        {
            _next += Put(_pixels, _next * Rgb565.Size, _end - _next);
            return _next < _end && Left > 0;
        }

        /// <summary>Opens a rectangle for the next pixels, if need be, for a caller that sends them itself.</summary>
        /// <returns>How many fit into it; 0 if the next is off the screen.</returns>
        public int Open()
        {
            if (_stretch == 0 || !_canvas.IsImageOpen)
            {
                Aim();
            }

            return _isVisible ? _stretch : 0;
        }

        /// <summary>Notes that pixels have been sent, after <see cref="Open"/>.</summary>
        public void Advance(int count)
        {
            _stretch -= count;
            Left -= count;
        }

        private void Aim()
        {
            Canvas canvas = _canvas;
            canvas.SpentMicroseconds += Costs.PlaceImageMicroseconds;
            long done = ((long)_width * _height) - Left;
            int row = (int)(done % _height);
            int x = _x + (int)(done / _height);
            int y = _y + row;
            int rows = _height - row;
            long stretch;
            _isVisible = x >= 0 && x < canvas.Width && y >= 0 && y < canvas.Height;
            if (_isVisible)
            {
                int columns = 1;
                if (y + rows > canvas.Height)
                {
                    rows = canvas.Height - y;
                }
                else if (row == 0)
                {
                    columns = (_x + _width < canvas.Width ? _x + _width : canvas.Width) - x;
                }

                _log.Add(x, y, x + columns - 1, y + rows - 1);
                canvas.Open(x, y, columns, rows);
                stretch = columns * rows;
            }
            else if (x >= canvas.Width || _y >= canvas.Height || _y + _height <= 0)
            {
                stretch = Left;
            }
            else if (x < 0)
            {
                stretch = ((long)-x * _height) - row;
            }
            else
            {
                stretch = y < 0 ? -y : rows;
            }

            stretch = stretch < Left ? stretch : Left;
            _stretch = stretch < LongestStretch ? (int)stretch : LongestStretch;
            canvas.IsImageOpen = true;
        }
    }
}
