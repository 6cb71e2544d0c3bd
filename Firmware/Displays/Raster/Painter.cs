namespace NanoBackpack.Raster
{
    /// <summary>
    /// Draws shapes, lighting the same pixels as the MI0283QT-Adapter. Each call draws for what is left of the canvas's slice.
    /// While <see cref="IsBusy"/>, only <see cref="Resume"/> may be called.
    /// </summary>
    public sealed class Painter
    {
        public readonly Canvas Canvas;

        /// <summary>The most cells that fit across the screen, in any orientation.</summary>
        public readonly int LongestText;

        public bool IsBusy;

        /// <summary>Counts the boxes that have covered the whole screen.</summary>
        public int Clears;

        /// <summary>The colour of the most recent full-screen fill.</summary>
        public int ClearColour;

        internal readonly BitExpander Bits;

        /// <summary>Every drawing must be noted here before it starts.</summary>
        internal readonly PaintLog Log;

        private readonly Line _line;
        private readonly RoundShape _round;
        private readonly TextLine _text;
        private readonly CircleArc _circle = new CircleArc();
        private readonly EllipseArc _ellipse = new EllipseArc();
        private Drawing _drawing;

        public Painter(Canvas canvas)
        {
            Canvas = canvas;
            LongestText = (canvas.Width > canvas.Height ? canvas.Width : canvas.Height) / TextStyle.CellSide;
            Bits = new BitExpander(canvas);
            Log = new PaintLog(canvas.Panel);
            _line = new Line(canvas);
            _round = new RoundShape(canvas);
            _text = new TextLine(canvas, Bits, LongestText);
        }

        public void Clear(int colour) => Box(0, 0, Canvas.Width, Canvas.Height, colour);

        public void Box(int x, int y, int width, int height, int colour)
        {
            Log.AddSolid(x, y, x + width - 1, y + height - 1, colour);
            Canvas.Use(colour);
            Canvas.Fill(x, y, x + width - 1, y + height - 1);
            if (!Canvas.IsSending)
            {
                return;
            }

            if (x <= 0 && y <= 0 && x + width >= Canvas.Width && y + height >= Canvas.Height)
            {
                Clears++;
                ClearColour = colour;
            }

            Resume();
        }

        /// <summary>A side beyond the right or bottom edge is drawn along that edge.</summary>
        public void Rectangle(int x, int y, int width, int height, int colour)
        {
            if (width > 0 && height > 0)
            {
                Canvas.Use(colour);
                DrawSides(x, y, x + width - 1, y + height - 1, 0);
            }
        }

        /// <summary>Draws nothing unless the corners leave a gap between them.</summary>
        public void RoundRectangle(int x, int y, int width, int height, int radius, int colour, bool isFilled)
        {
            if (width <= (2 * radius) + 1 || height <= (2 * radius) + 1)
            {
                return;
            }

            int right = x + width - 1;
            int bottom = y + height - 1;
            Canvas.Use(colour);
            Log.Add(x, y, right, bottom);
            if (isFilled)
            {
                Log.AddSolid(x + radius, y, right - radius, bottom, colour);
            }
            else
            {
                DrawSides(x, y, right, bottom, radius);
            }

            _circle.Begin(radius);
            if (_round.Begin(_circle, radius, x + radius, y + radius, right - radius, bottom - radius, isFilled))
            {
                Start(_round);
            }
        }

        /// <summary>An end beyond the right or bottom edge is moved onto that edge, unless both ends are beyond it.</summary>
        public void Line(int x0, int y0, int x1, int y1, int colour)
        {
            Canvas canvas = Canvas;
            int lastX = canvas.Width - 1;
            int lastY = canvas.Height - 1;
            int left = x0 < x1 ? x0 : x1;
            int top = y0 < y1 ? y0 : y1;
            int right = x0 + x1 - left;
            int bottom = y0 + y1 - top;
            if (right > lastX || bottom > lastY)
            {
                if (left <= lastX && top <= lastY)
                {
                    Line(Least(x0, lastX), Least(y0, lastY), Least(x1, lastX), Least(y1, lastY), colour);
                }

                return;
            }

            Log.Add(left, top, right, bottom);
            canvas.Use(colour);
            if (x0 == x1 || y0 == y1)
            {
                canvas.Fill(left, top, right, bottom);
            }
            else if (bottom - top > right - left ? _line.Begin(true, y0, x0, y1, x1) : _line.Begin(false, x0, y0, x1, y1))
            {
                Start(_line);
            }
        }

        public void Circle(int x, int y, int radius, int colour, bool isFilled)
        {
            _circle.Begin(radius);
            StartAround(_circle, x, y, radius, radius, colour, isFilled);
        }

        public void Ellipse(int x, int y, int radiusX, int radiusY, int colour, bool isFilled)
        {
            _ellipse.Begin(radiusX, radiusY);
            StartAround(_ellipse, x, y, radiusX, radiusY, colour, isFilled);
        }

        /// <summary>
        /// Draws codes from 0x20 up, as far as their cells wholly fit. The style must stay as it is until that is done.
        /// </summary>
        public void Text(byte[] characters, int count, int x, int y, TextStyle style)
        {
            int side = TextStyle.CellSide * style.Scale;
            count = Least(count, (Canvas.Width - x) / side);
            if (count > 0 && y + side <= Canvas.Height)
            {
                // Large transparent text is drawn stroke by stroke, because sending its background would take longer.
                int right = x + (count * side) - 1;
                bool wantsPaper = style.Paper == Rgb565.None && (x | y) >= 0
                    && (style.Scale == 1 || 2 * style.Scale * style.Scale <= Canvas.BusMegahertz);
                int paper = wantsPaper ? Log.ColourOf(x, y, right, y + side - 1) : style.Paper;
                Log.AddText(x, y, right, y + side - 1);
                _text.Begin(characters, count, x, y, style, paper);
                Start(_text);
            }
        }

        /// <summary>Goes on until the drawing or the slice ends.</summary>
        public void Resume()
        {
            Canvas canvas = Canvas;
            Drawing drawing = _drawing;

            // The field is cleared while the drawing runs, so that one which throws is not tried again for ever.
            _drawing = null;
            while (canvas.SpentMicroseconds < Canvas.SliceMicroseconds)
            {
                if (canvas.IsSending)
                {
                    canvas.SendSome();
                }
                else if (drawing == null)
                {
                    break;
                }
                else if (!drawing.Step())
                {
                    drawing = null;
                }
            }

            _drawing = drawing;
            IsBusy = drawing != null || canvas.IsSending;
        }

        internal void Start(Drawing drawing)
        {
            _drawing = drawing;
            Resume();
        }

        private static int Least(int first, int second) => first < second ? first : second;

        private void StartAround(Arc arc, int x, int y, int radiusX, int radiusY, int colour, bool isFilled)
        {
            if (_round.Begin(arc, radiusY, x, y, x, y, isFilled))
            {
                Log.Add(x - radiusX, y - radiusY, x + radiusX, y + radiusY);
                Canvas.Use(colour);
                Start(_round);
            }
        }

        // The sides stop short of the corners by the inset. A right or bottom side beyond the screen is drawn along the screen's
        // edge, but only if the top and left sides start on the screen.
        private void DrawSides(int left, int top, int right, int bottom, int inset)
        {
            Canvas canvas = Canvas;
            bool isPulledIn = left + inset < canvas.Width && top + inset < canvas.Height;
            int column = isPulledIn ? Least(right, canvas.Width - 1) : right;
            int row = isPulledIn ? Least(bottom, canvas.Height - 1) : bottom;
            DrawSide(left + inset, top, right - inset, top);
            DrawSide(left + inset, row, right - inset, row);
            DrawSide(left, top + inset, left, bottom - inset);
            DrawSide(column, top + inset, column, bottom - inset);
        }

        private void DrawSide(int left, int top, int right, int bottom)
        {
            Log.Add(left, top, right, bottom);
            Canvas.Fill(left, top, right, bottom);
        }
    }
}
