namespace NanoBackpack.Raster
{
    /// <summary>
    /// Draws shapes with the MI0283QT-Adapter's pixels. Each call draws for what is left of the canvas's slice; while
    /// <see cref="IsBusy"/>, only <see cref="Resume"/> may be called.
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
            _line = new Line(canvas);
            _round = new RoundShape(canvas);
            _text = new TextLine(canvas, Bits, LongestText);
        }

        public void Clear(int colour) => Box(0, 0, Canvas.Width, Canvas.Height, colour);

        public void Box(int x, int y, int width, int height, int colour)
        {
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
            if (!isFilled)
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
            int lastX = Canvas.Width - 1;
            int lastY = Canvas.Height - 1;
            if ((x0 > lastX && x1 > lastX) || (y0 > lastY && y1 > lastY))
            {
                return;
            }

            x0 = x0 < lastX ? x0 : lastX;
            x1 = x1 < lastX ? x1 : lastX;
            y0 = y0 < lastY ? y0 : lastY;
            y1 = y1 < lastY ? y1 : lastY;
            Canvas.Use(colour);
            if (x0 == x1 || y0 == y1)
            {
                Canvas.Fill(x0 < x1 ? x0 : x1, y0 < y1 ? y0 : y1, x0 < x1 ? x1 : x0, y0 < y1 ? y1 : y0);
            }
            else if (_line.Begin(x0, y0, x1, y1))
            {
                Start(_line);
            }
        }

        public void Circle(int x, int y, int radius, int colour, bool isFilled)
        {
            _circle.Begin(radius);
            StartAround(_circle, x, y, radius, colour, isFilled);
        }

        public void Ellipse(int x, int y, int radiusX, int radiusY, int colour, bool isFilled)
        {
            _ellipse.Begin(radiusX, radiusY);
            StartAround(_ellipse, x, y, radiusY, colour, isFilled);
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
                _text.Begin(characters, count, x, y, style);
                Start(_text);
            }
        }

        /// <summary>Goes on until the drawing or the slice ends.</summary>
        public void Resume()
        {
            Canvas canvas = Canvas;
            Drawing drawing = _drawing;

            // Cleared while it runs, so that a drawing which throws is not tried again for ever.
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

        private void StartAround(Arc arc, int x, int y, int height, int colour, bool isFilled)
        {
            if (_round.Begin(arc, height, x, y, x, y, isFilled))
            {
                Canvas.Use(colour);
                Start(_round);
            }
        }

        // The sides stop short of the corners by an inset. Those beyond the screen are pulled onto its edge only if the
        // ones that they join are on it.
        private void DrawSides(int left, int top, int right, int bottom, int inset)
        {
            Canvas canvas = Canvas;
            bool isPulledIn = left + inset < canvas.Width && top + inset < canvas.Height;
            int column = isPulledIn ? Least(right, canvas.Width - 1) : right;
            int row = isPulledIn ? Least(bottom, canvas.Height - 1) : bottom;
            canvas.Fill(left + inset, top, right - inset, top);
            canvas.Fill(left + inset, row, right - inset, row);
            canvas.Fill(left, top + inset, left, bottom - inset);
            canvas.Fill(column, top + inset, column, bottom - inset);
        }
    }
}
