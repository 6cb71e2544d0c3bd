using NanoBackpack.Fonts;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>Prints what arrives, line after line. There is no scrolling: a full screen is cleared.</summary>
    internal sealed class TerminalMode : Mode
    {
        private const int Margin = 2;
        private const int Pitch = TextStyle.CellSide;

        private readonly TextStyle _style = new TextStyle();
        private readonly byte[] _run;
        private int _x;
        private int _y;

        // A character has wrapped. It is printed in a later step, because the screen may have to be cleared first.
        private bool _isCarrying;

        public TerminalMode(Session session, Painter painter)
            : base(session, painter)
        {
            _run = new byte[painter.LongestText];
        }

        public override int Take(byte[] data, int start, int count)
        {
            int room = (Painter.Canvas.Width - _x) / Pitch;
            int limit = room == 0 ? 1 : room < count ? room : count;
            int length = 0;
            for (; length < limit; length++)
            {
                int code = data[start + length];
                if (code < Cp850Font.FirstCode && code != '\t')
                {
                    break;
                }

                _run[length] = (byte)(code == '\t' ? ' ' : code);
            }

            if (length == 0)
            {
                Obey(data[start]);
                return 1;
            }

            if (room == 0)
            {
                NewLine();
                _isCarrying = HoldsInput = true;
            }
            else
            {
                Print(length);
            }

            return length;
        }

        protected override void Enter()
        {
            _style.Ink = Session.Foreground;
            _style.Paper = Session.Background;
            NewScreen();
        }

        protected override bool Run(long now)
        {
            if (!_isCarrying)
            {
                return false;
            }

            _isCarrying = HoldsInput = false;
            Print(1);
            return true;
        }

        private void Obey(int code)
        {
            if (code == 0)
            {
                Leave();
            }
            else if (code is '\r' or '\n')
            {
                NewLine();
            }
        }

        private void Print(int length)
        {
            int x = _x;
            _x += length * Pitch;
            Painter.Text(_run, length, x, _y, _style);
        }

        private void NewLine()
        {
            _x = Margin;
            _y += Pitch;
            if (_y + Pitch >= Painter.Canvas.Height)
            {
                NewScreen();
            }
        }

        private void NewScreen()
        {
            _x = _y = Margin;
            Painter.Clear(Session.Background);
        }
    }
}
