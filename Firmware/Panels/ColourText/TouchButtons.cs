using System;
using NanoBackpack.Inputs;
using NanoBackpack.Raster;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Keys 0 to 5, drawn along the bottom of the screen: Left, Right, Up, Down, Enter and Escape.</summary>
    internal sealed class TouchButtons : ITouchKeys
    {
        public const int Count = 6;
        public const int All = (1 << Count) - 1;
        public const int Height = 42;

        /// <summary>A bit for each button that needs drawing, and one more while a button is half drawn.</summary>
        public int Stale;

        private const int HalfDrawn = 1 << Count;
        private const int MostColumnsPerSlice = 12;

        private const int FaceTop = 1;
        private const int FaceHeight = 37;
        private const int FaceMargin = 2;
        private const int FaceShare = Palette.Full / 7;

        // Each hex digit says how much the round corner cuts from one column of a button. The lowest digit is the outermost
        // column.
        private const int Corner = 0x1124;

        // An icon is one or two strokes at 45 degrees. A stroke crosses a column in so many pixels, of which the outer two are half lit.
        private const int IconReach = 7;
        private const int IconCentre = FaceTop + (FaceHeight / 2);
        private const int StrokeHeight = 5;

        // These are the places in _parts of a column of background, a column of face, and a stroke.
        private const int FacePart = Height;
        private const int StrokePart = FacePart + FaceHeight;

        private readonly ushort[] _parts = new ushort[StrokePart + StrokeHeight];
        private readonly ushort[] _column = new ushort[Height];
        private readonly TouchScreen _touch;
        private readonly PixelQueue _queue;
        private readonly Palette _colours;
        private int _pressed;

        // The half drawn button goes on at this column of the screen.
        private int _button;
        private int _x;

        public TouchButtons(TouchScreen touch, PixelQueue queue, Palette colours)
        {
            _touch = touch;
            _queue = queue;
            _colours = colours;
        }

        public TouchScreen Touch => _touch;

        public int Scan()
        {
            PixelPanel panel = _queue.Panel;
            int pressed = _touch.Sample() && _touch.Y >= panel.Height - Height ? 1 << (_touch.X * Count / panel.Width) : 0;
            Stale |= pressed ^ _pressed;
            _pressed = pressed;
            return pressed;
        }

        /// <summary>Sends a slice of a stale button, with the background round it.</summary>
        public void PaintNext()
        {
            if ((Stale & HalfDrawn) == 0)
            {
                BeginButton();
                return;
            }

            int left = LeftOf(_button);
            int right = LeftOf(_button + 1);
            int most = _queue.SlicePixels / Height;
            int end = _x + (most < MostColumnsPerSlice ? most : MostColumnsPerSlice);
            _queue.MoveTo(_x, _queue.Panel.Height - Height, Height);
            for (; _x < end && _x < right; _x++)
            {
                int fromLeft = _x - left;
                int fromRight = right - 1 - _x;
                PaintFace((fromLeft < fromRight ? fromLeft : fromRight) - FaceMargin);
                PaintIcon(_x - ((left + right) / 2));
                _queue.Continue(_column, 1);
            }

            Stale = _x == right ? Stale & ~HalfDrawn : Stale;
        }

        private int LeftOf(int button) => ((button * _queue.Panel.Width) + Count - 1) / Count;

        private void BeginButton()
        {
            _button = 0;
            while ((Stale & (1 << _button)) == 0)
            {
                _button++;
            }

            Stale = (Stale & ~(1 << _button)) | HalfDrawn;
            _x = LeftOf(_button);

            bool isPressed = (_pressed & (1 << _button)) != 0;
            int face = isPressed ? _colours.Foreground : Palette.Mix(_colours.Background, _colours.Foreground, FaceShare);
            int ink = isPressed ? _colours.Background : _colours.Foreground;
            Words.Fill(_parts, 0, Height, _colours.Background);
            Words.Fill(_parts, FacePart, FaceHeight, face);
            Words.Fill(_parts, StrokePart, StrokeHeight, Palette.Mix(face, ink, Palette.Full / 2));
            Words.Fill(_parts, StrokePart + 1, StrokeHeight - 2, ink);
        }

        private void PaintFace(int fromSide)
        {
            Array.Copy(_parts, 0, _column, 0, Height);
            if (fromSide >= 0)
            {
                int corner = fromSide < 4 ? (Corner >> (4 * fromSide)) & 0xF : 0;
                Array.Copy(_parts, FacePart, _column, FaceTop + corner, FaceHeight - (2 * corner));
            }
        }

        // The icons are four chevrons, a tick and a cross. x is measured from the button's centre.
        private void PaintIcon(int x)
        {
            const int Half = IconReach / 2;
            int distance = x < 0 ? -x : x;
            if (distance > IconReach || (_button < 2 && distance > Half + 1))
            {
                return;
            }

            int y = _button switch
            {
                0 => Half + x,
                1 => Half - x,
                2 => distance - Half,
                3 => Half - distance,
                4 => x < -2 ? IconReach + x : Half - x,
                _ => distance,
            };
            bool hasTwoStrokes = _button is 0 or 1 or 5;
            int top = IconCentre - (StrokeHeight / 2);
            if (hasTwoStrokes && y < 0)
            {
                // This is the tip of a chevron.
                Array.Copy(_parts, StrokePart + 1, _column, top + 1, StrokeHeight - 2);
                return;
            }

            Array.Copy(_parts, StrokePart, _column, top + y, StrokeHeight);
            if (hasTwoStrokes)
            {
                // Where the strokes meet, the soft edge of the second would lie on the first.
                Array.Copy(_parts, StrokePart, _column, top - y, StrokeHeight);
                Array.Copy(_parts, StrokePart + 1, _column, top + y + 1, StrokeHeight - 2);
            }
        }
    }
}
