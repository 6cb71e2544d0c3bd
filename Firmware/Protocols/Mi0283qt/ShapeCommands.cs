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

        public void Clear(byte[] data, int at) => _painter.Clear(Colour(data, at, 0));

        public void Pixel(byte[] data, int at) =>
            _painter.Box(_session.Coordinate(data, at), _session.Coordinate(data, at + 2), 1, 1, Colour(data, at, 4));

        public void Line(byte[] data, int at) => _painter.Line(
            _session.Coordinate(data, at), _session.Coordinate(data, at + 2),
            _session.Coordinate(data, at + 4), _session.Coordinate(data, at + 6), Colour(data, at, 8));

        public void Lines(byte[] data, int at)
        {
            _chainColour = Colour(data, at, 0);
            _pointsLeft = data[Forms.Of(data, at) == Forms.Plain ? at + 2 : at] + 1;
            _hasPoint = false;
            _session.Activity = this;
        }

        public void Rectangle(byte[] data, int at) => _painter.Rectangle(
            _session.Coordinate(data, at), _session.Coordinate(data, at + 2),
            _session.Word(data, at + 4), _session.Word(data, at + 6), Colour(data, at, 8));

        public void FillRectangle(byte[] data, int at) => _painter.Box(
            _session.Coordinate(data, at), _session.Coordinate(data, at + 2),
            _session.Word(data, at + 4), _session.Word(data, at + 6), Colour(data, at, 8));

        public void RoundRectangle(byte[] data, int at) => RoundRectangle(data, at, false);

        public void FillRoundRectangle(byte[] data, int at) => RoundRectangle(data, at, true);

        public void Circle(byte[] data, int at) => Circle(data, at, false);

        public void FillCircle(byte[] data, int at) => Circle(data, at, true);

        public void Ellipse(byte[] data, int at) => Ellipse(data, at, false);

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
