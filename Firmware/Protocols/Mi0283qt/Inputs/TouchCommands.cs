using NanoBackpack.Inputs;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The commands that read the touch screen, or wait for it.</summary>
    internal sealed class TouchCommands : InputCommands
    {
        private const int ShortestMove = 20;

        private readonly Screen _screen;
        private readonly TouchScreen _touch;
        private bool _hasLanded;
        private int _landingX;
        private int _landingY;

        public TouchCommands(Session session, Sensors sensors, Screen screen)
            : base(session, sensors, Feature.Touch)
        {
            _screen = screen;
            _touch = sensors.Touch;
        }

        private enum Question
        {
            Position,
            X,
            Y,
            Pressure,
            WaitPress,
            WaitRelease,
            WaitMove,
        }

        // These give the last touch in the present orientation.
        public int X => _screen.QuarterTurns switch { 0 => _touch.X, 1 => _touch.Y, 2 => LastX - _touch.X, _ => LastY - _touch.Y };

        public int Y => _screen.QuarterTurns switch { 0 => _touch.Y, 1 => LastX - _touch.X, 2 => LastY - _touch.Y, _ => _touch.X };

        private int LastX => _screen.Display.Width - 1;

        private int LastY => _screen.Display.Height - 1;

        protected override void Prepare(int question)
        {
            if ((Question)question >= Question.WaitPress)
            {
                _hasLanded = false;
                _touch.Sample();
            }
        }

        protected override bool TryAnswer(int question)
        {
            bool isPressed = _touch.Pressure != 0;
            switch ((Question)question)
            {
                case Question.Position:
                    ReplyPoint();
                    Session.ReplyWord(_touch.Pressure);
                    return true;
                case Question.X:
                    Session.ReplyWord(X);
                    return true;
                case Question.Y:
                    Session.ReplyWord(Y);
                    return true;
                case Question.Pressure:
                    Session.ReplyWord(_touch.Pressure);
                    return true;
                case Question.WaitPress when isPressed:
                case Question.WaitRelease when !isPressed:
                    ReplyPoint();
                    return true;
                case Question.WaitMove when isPressed && !_hasLanded:
                    _hasLanded = true;
                    _landingX = X;
                    _landingY = Y;
                    return false;
                case Question.WaitMove when !isPressed && _hasLanded:
                    Session.Reply(Direction(X - _landingX) | (Direction(Y - _landingY) << 2));
                    return true;
                default:
                    return false;
            }
        }

        private static int Direction(int move) => move <= -ShortestMove ? 1 : move >= ShortestMove ? 2 : 0;

        private void ReplyPoint()
        {
            Session.ReplyWord(X);
            Session.ReplyWord(Y);
        }
    }
}
