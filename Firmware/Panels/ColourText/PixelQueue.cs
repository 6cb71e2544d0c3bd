using System;
using NanoBackpack.Core;
using NanoBackpack.Raster;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Holds one rectangle, column after column, and sends it in slices that are short at any SPI clock.</summary>
    internal sealed class PixelQueue : PixelSlicer
    {
        /// <summary>The most pixels that the bus takes in a slice.</summary>
        public readonly int SlicePixels;

        // A slice may stall for 4 ms, of which 1 ms is left for the window's commands.
        private const long SliceTime = 3 * Time.Millisecond;
        private const int BitsPerPixel = 8 * Rgb565.Size;
        private const int NoWindow = -1;

        // More calls would make too long a slice for the interpreter.
        private const int MostParts = 24;

        private readonly Palette _palette;
        private readonly int _sliceBytes;
        private object _lastUser;

        // A window is still to be opened with its left edge here.
        private int _windowX = NoWindow;

        // The panel will put the next column here.
        private int _x = NoWindow;
        private int _y;
        private int _height;

        // Words that are too many for one slice go in parts, since an array of words can only be sent whole.
        private ushort[] _words;
        private ushort[] _part;

        public PixelQueue(PixelPanel display, Palette palette, int pixels)
            : base(display, new byte[pixels * Rgb565.Size])
        {
            _palette = palette;
            SlicePixels = (int)(display.BusHertz * SliceTime / Time.Second / BitsPerPixel);
            _sliceBytes = (SlicePixels < MostParts * pixels / 2 ? SlicePixels : MostParts * pixels / 2) * Rgb565.Size;
        }

        /// <summary>Lends the buffer. It is as this user left it, or is filled with background if another has used it since.</summary>
        /// <returns>True if it was filled.</returns>
        public bool LendTo(object user)
        {
            if (user == _lastUser)
            {
                return false;
            }

            _lastUser = user;
            Rgb565.Fill(Buffer, 0, Buffer.Length / Rgb565.Size, Rgb565.FromRgb(_palette.Background));
            return true;
        }

        /// <summary>Notes that what the buffer holds is out of date for every user.</summary>
        public void Invalidate() => _lastUser = null;

        /// <summary>Queues a rectangle from the start of the buffer, which is repeated if it is too short.</summary>
        public void Put(int x, int y, int width, int height)
        {
            // A window reaches the right edge, so a rectangle that adjoins the last one needs no commands.
            _windowX = x != _x || y != _y || height != _height ? x : NoWindow;
            _x = x + width;
            _y = y;
            _height = height;
            Pending = width * height * Rgb565.Size;
        }

        public void PutBackground(int x, int y, int width, int height)
        {
            if (width > 0 && height > 0)
            {
                LendTo(this);
                Put(x, y, width, height);
            }
        }

        /// <summary>Makes the panel put the next column at a place, at once.</summary>
        /// <returns>True if that took a new window.</returns>
        public bool MoveTo(int x, int y, int height)
        {
            if (x == _x && y == _y && height == _height)
            {
                return false;
            }

            _x = x;
            _y = y;
            _height = height;
            Panel.OpenColumns(x, y, Panel.Width - x, height);
            return true;
        }

        /// <summary>Notes that so many columns have been written straight to the panel since <see cref="MoveTo"/>.</summary>
        public void Advance(int width) => _x += width;

        /// <summary>Sends so many columns after <see cref="MoveTo"/>, or queues them if they are too many for one slice.</summary>
        public void Continue(ushort[] words, int width)
        {
            _x += width;
            if (words.Length <= SlicePixels)
            {
                Panel.Write(words);
                return;
            }

            _words = words;
            _part = _part != null && _part.Length == width ? _part : new ushort[width];
            Pending = words.Length * Rgb565.Size;
        }

        public void SendSlice()
        {
            if (_words != null)
            {
                SendParts();
                return;
            }

            if (_windowX != NoWindow)
            {
                Panel.OpenColumns(_windowX, _y, Panel.Width - _windowX, _height);
                _windowX = NoWindow;
            }

            Send(_sliceBytes);
        }

        /// <summary>Makes the next rectangle open a window of its own.</summary>
        public void CloseWindow() => _x = NoWindow;

        private void SendParts()
        {
            ushort[] part = _part;
            int parts = SlicePixels / part.Length;
            for (parts = parts < MostParts ? parts : MostParts; parts > 0 && Pending != 0; parts--)
            {
                Array.Copy(_words, _words.Length - (Pending / Rgb565.Size), part, 0, part.Length);
                Panel.Write(part);
                Pending -= part.Length * Rgb565.Size;
            }

            _words = Pending == 0 ? null : _words;
        }
    }
}
