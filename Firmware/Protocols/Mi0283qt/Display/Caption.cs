using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>Composes and draws a line of the board's own words, in ASCII, without allocating.</summary>
    internal sealed class Caption
    {
        private const int LongestCaption = 40;

        private readonly TextStyle _style = new TextStyle();
        private readonly Painter _painter;
        private readonly byte[] _text = new byte[LongestCaption];
        private int _count;

        public Caption(Painter painter)
        {
            _painter = painter;
        }

        /// <summary>Starts a new line.</summary>
        public Caption Begin(int scale, int ink, int paper)
        {
            _count = 0;
            _style.Scale = scale;
            _style.Ink = ink;
            _style.Paper = paper;
            return this;
        }

        public Caption Add(string words)
        {
            for (int i = 0; i < words.Length && _count < _text.Length; i++)
            {
                _text[_count++] = (byte)words[i];
            }

            return this;
        }

        /// <summary>Adds a label, then a sign or a space and the last four digits of a number.</summary>
        public Caption Add(string label, int number)
        {
            Add(label).Add(number < 0 ? "-" : " ");
            number = number < 0 ? -number : number;
            for (int unit = 1000; unit > 0; unit /= 10)
            {
                _text[_count++] = (byte)('0' + (number / unit % 10));
            }

            return Add(" ");
        }

        public void DrawAt(int x, int y) => _painter.Text(_text, _count, x, y, _style);

        public void DrawCentred(int y)
        {
            int spare = _painter.Canvas.Width - (_count * TextStyle.CellSide * _style.Scale);
            DrawAt(spare > 0 ? spare / 2 : 0, y);
        }
    }
}
