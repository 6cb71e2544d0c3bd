using NanoBackpack.Core;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>The underline and the blinking block, as dots to light in every column of one cell.</summary>
    internal sealed class DotCursor
    {
        public const int Block = (1 << TextFrame.GlyphRows) - 1;

        public int Cell = TextFrame.NoCursor;
        public int Dots;
        public long BlinkAt = Time.Never;

        // An HD44780 at 250 kHz shows the block for this long, and then the character for as long.
        private const long BlinkTime = 409_600;

        private const int Underline = 1 << (TextFrame.GlyphRows - 1);

        private readonly StaleCells _stale;
        private int _steadyDots;
        private bool _blinks;

        public DotCursor(StaleCells stale) => _stale = stale;

        /// <summary>A cursor that has moved starts with its block lit, so that the eye finds it.</summary>
        public void Update(TextFrame frame, long now)
        {
            int cell = frame.IsVisible ? frame.Cursor : TextFrame.NoCursor;
            int steadyDots = frame.HasUnderline ? Underline : 0;
            if (cell == Cell && steadyDots == _steadyDots && frame.HasBlink == _blinks)
            {
                return;
            }

            Redraw();
            Cell = cell;
            _steadyDots = steadyDots;
            _blinks = frame.HasBlink;
            Dots = _blinks ? Block : steadyDots;
            BlinkAt = _blinks && cell != TextFrame.NoCursor ? now + BlinkTime : Time.Never;
            Redraw();
        }

        public void Blink(long now)
        {
            Dots = Dots == Block ? _steadyDots : Block;
            BlinkAt = now + BlinkTime;
            Redraw();
        }

        private void Redraw()
        {
            if (Cell != TextFrame.NoCursor)
            {
                _stale.Forget(Cell, 1);
            }
        }
    }
}
