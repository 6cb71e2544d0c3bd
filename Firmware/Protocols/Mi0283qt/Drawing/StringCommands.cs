using System;
using NanoBackpack.Core;
using NanoBackpack.Fonts;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The commands that draw a line of text, counted or ended by a zero. As an activity, it takes the characters.</summary>
    internal sealed class StringCommands : Activity
    {
        private const int Centred = 0x8000;
        private const int TransparentBit = 0x80;
        private const int LargestScale = 30;
        private const int UpToZero = -1;

        // A string is taken in pieces no longer than a counted text, so that none takes long.
        private const int LongestPiece = byte.MaxValue;

        // Array.IndexOf takes an object, and boxing allocates.
        private readonly object _boxedZero = (byte)0;

        private readonly Session _session;
        private readonly Painter _painter;
        private readonly TextStyle _style = new TextStyle();
        private readonly byte[] _held;
        private int _heldCount;
        private int _x;
        private int _y;
        private int _left;

        // This counts the characters known so far. Centring counts those that are not drawn too.
        private int _length;

        public StringCommands(Session session, Painter painter)
        {
            _session = session;
            _painter = painter;
            _held = new byte[painter.LongestText];
            TimesOut = true;
        }

        private int CellSide => TextStyle.CellSide * _style.Scale;

        [Command(0x4C, "text", 10)]
        [Command(0x4D, "text-fg", 6)]
        [Command(0x4E, "text-bg", 6)]
        public void Text(byte[] data, int at)
        {
            _left = _length = data[Begin(data, at)];
            _session.Activity = _left > 0 ? this : null;
        }

        [Command(0x4F, "string", 9)]
        [Command(0x50, "string-fg", 5)]
        [Command(0x51, "string-bg", 5)]
        public void String(byte[] data, int at)
        {
            Begin(data, at);
            _left = UpToZero;
            _length = 0;
            _session.Activity = this;
        }

        public override int Take(byte[] data, int start, int count)
        {
            int used;
            bool isLast;
            if (_left == UpToZero)
            {
                count = count < LongestPiece ? count : LongestPiece;
                int zero = Array.IndexOf(data, _boxedZero, start, count);
                isLast = zero >= 0;
                count = isLast ? zero - start : count;
                used = isLast ? count + 1 : count;
                _length = _length > _held.Length ? _length : _length + count;
            }
            else
            {
                used = count = count < _left ? count : _left;
                _left -= count;
                isLast = _left == 0;
            }

            Hold(data, start, start + count);
            if (isLast)
            {
                _session.End();
            }

            // Only the end of a string tells where its middle is.
            if (isLast || _left != UpToZero || _x != Centred)
            {
                DrawHeld();
            }

            return used;
        }

        // The part of a centred string that has arrived is still to be drawn, and that must wait for the painter.
        public override void OnTimeOut()
        {
            Reason.Is(_left == UpToZero ? "{3} stopped before its closing 0" : "{3} stopped with {0} of its characters still due", _left);
            if (_heldCount > 0)
            {
                HoldsInput = IsPolled = true;
                _session.Activity = this;
            }
        }

        public override bool Poll(long now)
        {
            HoldsInput = IsPolled = false;
            _session.End();
            DrawHeld();
            return true;
        }

        private static int Centre(int side, int size) => size < side ? (side - size) / 2 : 0;

        // Returns where the arguments that both commands have end.
        private int Begin(byte[] data, int at)
        {
            Session session = _session;
            int form = Forms.Of(data, at);
            int ink = form == Forms.Background ? session.Background : session.Foreground;
            int paper = form == Forms.Background ? session.Foreground : session.Background;
            if (form == Forms.Plain)
            {
                ink = session.Word(data, at);
                paper = session.Word(data, at + 2);
                at += 4;
            }

            int size = data[at + 4];
            int scale = size & ~TransparentBit;
            _style.Scale = scale is > 0 and <= LargestScale ? scale : 1;
            _style.Ink = ink;
            _style.Paper = (size & TransparentBit) == 0 ? paper : Rgb565.None;
            _x = session.Word(data, at);
            _y = session.Word(data, at + 2);
            _y = _y == Centred ? Centre(_painter.Canvas.Height, CellSide) : _y;
            _heldCount = 0;
            return at + 5;
        }

        // Codes below the font's are left out. They are rare, so what lies between them is copied whole.
        private void Hold(byte[] data, int start, int end)
        {
            for (int at = start; at < end && _heldCount < _held.Length; start = at)
            {
                int limit = at + _held.Length - _heldCount;
                limit = limit < end ? limit : end;
                if (limit - at >= TextScan.WordLength)
                {
                    at = TextScan.Find(data, at, limit, Cp850Font.FirstCode * TextScan.EachByte, 0);
                }

                while (at < limit && data[at] >= Cp850Font.FirstCode)
                {
                    at++;
                }

                Array.Copy(data, start, _held, _heldCount, at - start);
                _heldCount += at - start;
                start = at;
                while (at < end && data[at] < Cp850Font.FirstCode)
                {
                    at++;
                }

                if (at > start)
                {
                    _painter.Canvas.SpentMicroseconds += Costs.ParseCommandMicroseconds + ((at - start) * Costs.SkipCodeMicroseconds);
                }
            }
        }

        private void DrawHeld()
        {
            int count = _heldCount;
            int x = _x == Centred ? Centre(_painter.Canvas.Width, _length * CellSide) : _x;
            _heldCount = 0;
            _x = x < _painter.Canvas.Width ? x + (count * CellSide) : x;
            _painter.Text(_held, count, x, _y, _style);
        }
    }
}
