using System;
using NanoBackpack.Fonts;

namespace NanoBackpack.Raster
{
    /// <summary>A row of cells that is wholly on the screen. With paper it is one rectangle; without, a box for each stroke.</summary>
    internal sealed class TextLine : Drawing
    {
        private const int Side = TextStyle.CellSide;
        private const int BufferColumns = Canvas.BufferSize / BitExpander.BytesOut;

        private readonly Canvas _canvas;
        private readonly BitExpander _bits;
        private readonly byte[] _font = Cp850Font.Create();

        // The glyphs of the whole line, side by side.
        private readonly byte[] _columns;
        private TextStyle _style;
        private int _paper;
        private int _x;
        private int _y;
        private int _next;
        private int _end;

        // When a column of dots is sent in parts, this many pixels of its width remain.
        private int _widthLeft;

        public TextLine(Canvas canvas, BitExpander bits, int mostCells)
        {
            _columns = new byte[mostCells * Side];
            _canvas = canvas;
            _bits = bits;
        }

        public void Begin(byte[] characters, int count, int x, int y, TextStyle style, int paper)
        {
            byte[] font = _font;
            byte[] columns = _columns;
            for (int cell = 0; cell < count; cell++)
            {
                Array.Copy(font, (characters[cell] - Cp850Font.FirstCode) * Side, columns, cell * Side, Side);
            }

            _style = style;
            _paper = paper;
            _x = x;
            _y = y;
            _next = _widthLeft = 0;
            _end = count * Side;
            _canvas.SpentMicroseconds += count * Costs.CopyGlyphMicroseconds;
            if (paper == Rgb565.None)
            {
                _canvas.Use(style.Ink);
            }
            else
            {
                _canvas.Open(x, y, _end * style.Scale, Side * style.Scale);
            }
        }

        public override bool Step()
        {
            if (_paper == Rgb565.None)
            {
                DrawStrokes();
            }
            else if (_style.Scale == 1)
            {
                SendCells();
            }
            else
            {
                SendEnlarged();
            }

            return _next < _end;
        }

        private void SendCells()
        {
            Canvas canvas = _canvas;
            _bits.Use(_style.Ink, _paper);
            int count = Side * canvas.Affordable(
                Side * (Costs.TextColumnMicroseconds + (8 * BitExpander.BytesOut / canvas.BusMegahertz)));
            count = count < _end - _next ? count : _end - _next;
            count = count < BufferColumns ? count : BufferColumns;
            byte[] pixels = canvas.GetScratchBuffer();
            _bits.Print(_columns, _next, count, pixels);
            canvas.Write(pixels, 0, count * BitExpander.BytesOut);
            canvas.SpentMicroseconds += Costs.TextBufferMicroseconds + (count * Costs.TextColumnMicroseconds);
            _next += count;
        }

        private void SendEnlarged()
        {
            Canvas canvas = _canvas;
            int scale = _style.Scale;
            byte[] pixels = canvas.GetScratchBuffer();
            BitExpander.LayShortStrip(pixels, scale, _style.Ink, _paper);
            canvas.SpentMicroseconds += Costs.TextBufferMicroseconds;

            int line = BitExpander.BytesOut * scale;
            int size = line * scale;
            int room = (Canvas.BufferSize - (BitExpander.ShortStripDots * scale * Rgb565.Size)) / size;
            do
            {
                if (room == 0)
                {
                    SendPartOfColumn(pixels, scale);
                    continue;
                }

                int count = canvas.Affordable(Costs.EnlargedColumnMicroseconds + (8 * size / canvas.BusMegahertz));
                count = count < room ? count : room;
                count = count < _end - _next ? count : _end - _next;
                _bits.PrintEnlarged(_columns, _next, count, pixels, scale, scale);
                canvas.Write(pixels, 0, count * size);
                canvas.SpentMicroseconds += Costs.TextBufferMicroseconds + (count * Costs.EnlargedColumnMicroseconds);
                _next += count;
            }
            while (_next < _end && canvas.SpentMicroseconds < Canvas.SliceMicroseconds);
        }

        // A column of dots that is larger than the buffer goes as several narrower ones.
        private void SendPartOfColumn(byte[] pixels, int scale)
        {
            int line = BitExpander.BytesOut * scale;
            int width = (Canvas.BufferSize - (BitExpander.ShortStripDots * scale * Rgb565.Size)) / line;
            width = width < 8 ? width : 8;
            if (_widthLeft <= 0)
            {
                _widthLeft = scale;
                _bits.PrintEnlarged(_columns, _next, 1, pixels, scale, width);
                _canvas.SpentMicroseconds += 2 * Costs.TextBufferMicroseconds;
            }

            _canvas.Write(pixels, 0, (_widthLeft < width ? _widthLeft : width) * line);
            _widthLeft -= width;
            _next += _widthLeft > 0 ? 0 : 1;
        }

        // Columns that are alike share their boxes.
        private void DrawStrokes()
        {
            Canvas canvas = _canvas;
            byte[] columns = _columns;
            int scale = _style.Scale;
            int next = _next;
            int end = _end;
            do
            {
                int left = _x + (next * scale);
                int dots = columns[next];
                while (++next < end && columns[next] == dots)
                {
                }

                int right = _x + (next * scale) - 1;
                for (int y = _y; dots != 0;)
                {
                    for (; (dots & 1) == 0; dots >>= 1)
                    {
                        y += scale;
                    }

                    int top = y;
                    for (; (dots & 1) != 0; dots >>= 1)
                    {
                        y += scale;
                    }

                    canvas.Fill(left, top, right, y - 1);
                }
            }
            while ((canvas.SpentMicroseconds += Costs.TransparentColumnMicroseconds) < Canvas.SliceMicroseconds
                && next < end && !canvas.IsSending);

            _next = next;
        }
    }
}
