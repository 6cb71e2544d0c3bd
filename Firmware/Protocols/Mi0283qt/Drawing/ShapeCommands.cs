using NanoBackpack.Core;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The commands that draw shapes. As an activity, it takes the points of a chain of lines.</summary>
    internal sealed class ShapeCommands : Activity
    {
        private const int PointSize = 4;

        private readonly Session _session;
        private readonly Painter _painter;
        private int _chainColour;
        private int _pointsLeft;
        private bool _hasPoint;
        private int _x;
        private int _y;

        public ShapeCommands(Session session, Painter painter)
        {
            _session = session;
            _painter = painter;
            TimesOut = true;
        }

        [Command(0x28, "clear", 2)]
        [Command(0x29, "clear-fg", 0)]
        [Command(0x2A, "clear-bg", 0)]
        public void Clear(byte[] data, int at) => _painter.Clear(Colour(data, at, 0));

        [Command(0x2B, "pixel", 6)]
        [Command(0x2C, "pixel-fg", 4)]
        [Command(0x2D, "pixel-bg", 4)]
        public void Pixel(byte[] data, int at) =>
            _painter.Box(_session.Coordinate(data, at), _session.Coordinate(data, at + 2), 1, 1, Colour(data, at, 4));

        [Command(0x2E, "line", 10)]
        [Command(0x2F, "line-fg", 8)]
        [Command(0x30, "line-bg", 8)]
        public void Line(byte[] data, int at)
        {
            // Graphs are made of many short lines, so the words are read here, without a call for each.
            int high = at + _session.HighByte;
            int low = at + 1 - _session.HighByte;
            _painter.Line(
                (short)((data[high] << 8) | data[low]), (short)((data[high + 2] << 8) | data[low + 2]),
                (short)((data[high + 4] << 8) | data[low + 4]), (short)((data[high + 6] << 8) | data[low + 6]), Colour(data, at, 8));
        }

        [Command(0x31, "lines", 3)]
        [Command(0x32, "lines-fg", 1)]
        [Command(0x33, "lines-bg", 1)]
        public void Lines(byte[] data, int at)
        {
            _chainColour = Colour(data, at, 0);
            _pointsLeft = data[Forms.Of(data, at) == Forms.Plain ? at + 2 : at] + 1;
            _hasPoint = false;
            _session.Activity = this;
        }

        [Command(0x34, "rect", 10)]
        [Command(0x35, "rect-fg", 8)]
        [Command(0x36, "rect-bg", 8)]
        public void Rectangle(byte[] data, int at) => _painter.Rectangle(
            _session.Coordinate(data, at), _session.Coordinate(data, at + 2),
            _session.Word(data, at + 4), _session.Word(data, at + 6), Colour(data, at, 8));

        [Command(0x37, "fill-rect", 10)]
        [Command(0x38, "fill-rect-fg", 8)]
        [Command(0x39, "fill-rect-bg", 8)]
        public void FillRectangle(byte[] data, int at) => _painter.Box(
            _session.Coordinate(data, at), _session.Coordinate(data, at + 2),
            _session.Word(data, at + 4), _session.Word(data, at + 6), Colour(data, at, 8));

        [Command(0x3A, "round-rect", 12)]
        [Command(0x3B, "round-rect-fg", 10)]
        [Command(0x3C, "round-rect-bg", 10)]
        public void RoundRectangle(byte[] data, int at) => RoundRectangle(data, at, false);

        [Command(0x3D, "fill-round-rect", 12)]
        [Command(0x3E, "fill-round-rect-fg", 10)]
        [Command(0x3F, "fill-round-rect-bg", 10)]
        public void FillRoundRectangle(byte[] data, int at) => RoundRectangle(data, at, true);

        [Command(0x40, "circle", 8)]
        [Command(0x41, "circle-fg", 6)]
        [Command(0x42, "circle-bg", 6)]
        public void Circle(byte[] data, int at) => Circle(data, at, false);

        [Command(0x43, "fill-circle", 8)]
        [Command(0x44, "fill-circle-fg", 6)]
        [Command(0x45, "fill-circle-bg", 6)]
        public void FillCircle(byte[] data, int at) => Circle(data, at, true);

        [Command(0x46, "ellipse", 10)]
        [Command(0x47, "ellipse-fg", 8)]
        [Command(0x48, "ellipse-bg", 8)]
        public void Ellipse(byte[] data, int at) => Ellipse(data, at, false);

        [Command(0x49, "fill-ellipse", 10)]
        [Command(0x4A, "fill-ellipse-fg", 8)]
        [Command(0x4B, "fill-ellipse-bg", 8)]
        public void FillEllipse(byte[] data, int at) => Ellipse(data, at, true);

        public override int Take(byte[] data, int start, int count)
        {
            if (count < PointSize)
            {
                return 0;
            }

            if (--_pointsLeft == 0)
            {
                _session.End();
            }

            int x = _session.Coordinate(data, start);
            int y = _session.Coordinate(data, start + 2);
            if (_hasPoint)
            {
                _painter.Line(_x, _y, x, y, _chainColour);
            }

            _hasPoint = true;
            _x = x;
            _y = y;
            return PointSize;
        }

        public override void OnTimeOut() => Reason.Is("{3} stopped with {0} of its points still due", _pointsLeft);

        private void RoundRectangle(byte[] data, int at, bool isFilled) => _painter.RoundRectangle(
            _session.Coordinate(data, at), _session.Coordinate(data, at + 2),
            _session.Word(data, at + 4), _session.Word(data, at + 6), _session.Word(data, at + 8),
            Colour(data, at, 10), isFilled);

        private void Circle(byte[] data, int at, bool isFilled) => _painter.Circle(
            _session.Coordinate(data, at), _session.Coordinate(data, at + 2), _session.Word(data, at + 4),
            Colour(data, at, 6), isFilled);

        private void Ellipse(byte[] data, int at, bool isFilled) => _painter.Ellipse(
            _session.Coordinate(data, at), _session.Coordinate(data, at + 2),
            _session.Word(data, at + 4), _session.Word(data, at + 6), Colour(data, at, 8), isFilled);

        private int Colour(byte[] data, int at, int offset) => Forms.Of(data, at) switch
        {
            Forms.Plain => _session.Word(data, at + offset),
            Forms.Foreground => _session.Foreground,
            _ => _session.Background,
        };
    }
}
