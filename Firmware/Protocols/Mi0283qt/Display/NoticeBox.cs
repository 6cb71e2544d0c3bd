using NanoBackpack.Core;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>
    /// The splash or a notice, in a box over the host's picture. There is no copy of the picture, so taking the box down
    /// leaves a patch of the colour that last covered the whole screen.
    /// </summary>
    /// <remarks>
    /// The covered pixels cannot be saved. The counters hide about 28 KB of them, which the heap cannot spare. The picture
    /// fills the controller's memory, and many modules cannot be read at all.
    /// </remarks>
    internal sealed class NoticeBox
    {
        public const int LargeScale = 2;

        /// <summary>While this is false, <see cref="Poll"/> need not be called.</summary>
        public bool IsActive;

        private const long RedrawInterval = Time.Second;
        private const int Border = 2;
        private const int LargePitch = 30;

        private readonly Session _session;
        private readonly Painter _painter;
        private readonly Caption _caption;
        private string[] _wanted;
        private bool _isLarge;
        private string[] _shown;
        private int _y;
        private int _width;
        private int _height;
        private int _nextLine;
        private int _drawings;
        private int _clears;
        private long _redrawAt;

        public NoticeBox(Session session, Painter painter, Caption caption)
        {
            _session = session;
            _painter = painter;
            _caption = caption;
        }

        private int Scale => _isLarge ? LargeScale : 1;

        private int Pitch => _isLarge ? LargePitch : TextStyle.CellSide + Border;

        /// <param name="lines">The text, or null to take the box down.</param>
        /// <param name="isLarge">The splash and the menu are large and centred. A notice is small and in a corner, so that it covers little.</param>
        public void Show(string[] lines, bool isLarge)
        {
            _wanted = lines;
            _isLarge = isLarge;
            IsActive = true;
        }

        /// <summary>Notes that the whole screen is about to be covered.</summary>
        public void Forget() => _shown = null;

        /// <summary>Takes the box off the screen. If it is still wanted, it comes back.</summary>
        public void Wipe()
        {
            // After a clear nothing is left of the box, and what has been drawn since must not be spoilt.
            if (_shown != null && _clears == _painter.Clears)
            {
                _session.IsPictureSpoilt |= _wanted == null;
                _painter.Box(0, _y, _width, _height, _painter.ClearColour);
            }

            _shown = null;
        }

        /// <summary>Starts at most one drawing.</summary>
        /// <returns>True if it did work.</returns>
        public bool Poll(long now)
        {
            if (_shown != null && _shown != _wanted)
            {
                // One page of the menu covers the last exactly, and a wipe between them would flash.
                if (_isLarge && _wanted != null && _height == (_wanted.Length * Pitch) + Border)
                {
                    Forget();
                }

                Wipe();
            }
            else if (_wanted == null)
            {
                return IsActive = false;
            }
            else if (_shown == null)
            {
                PutUp(now);
            }
            else if (_nextLine < _shown.Length && _clears == _painter.Clears)
            {
                DrawLine(_nextLine++);
                _drawings = _painter.Canvas.Drawings;
            }
            else if (now >= _redrawAt && _drawings != _painter.Canvas.Drawings)
            {
                // The host has drawn meanwhile, perhaps over the box.
                PutUp(now);
            }
            else
            {
                return false;
            }

            return true;
        }

        private void PutUp(long now)
        {
            int longest = 0;
            foreach (string line in _wanted)
            {
                longest = line.Length > longest ? line.Length : longest;
            }

            Canvas canvas = _painter.Canvas;
            _width = _isLarge ? canvas.Width : (longest * TextStyle.CellSide) + (2 * Border);
            _height = (_wanted.Length * Pitch) + Border;
            _y = _isLarge ? (canvas.Height - _height) / 2 : 0;
            _shown = _wanted;
            _nextLine = 0;
            _clears = _painter.Clears;
            _redrawAt = now + RedrawInterval;
            _painter.Box(0, _y, _width, _height, Rgb565.White);
        }

        private void DrawLine(int index)
        {
            string line = _shown[index];
            int y = _y + ((Border + Pitch - (TextStyle.CellSide * Scale)) / 2) + (index * Pitch);
            bool fits = line.Length * TextStyle.CellSide * Scale <= _width;
            _caption.Begin(fits ? Scale : 1, Rgb565.Black, Rgb565.White).Add(line);
            if (_isLarge)
            {
                _caption.DrawCentred(y);
            }
            else
            {
                _caption.DrawAt(Border, y);
            }
        }
    }
}
