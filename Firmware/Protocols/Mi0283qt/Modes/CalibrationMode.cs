using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>Asks for three targets to be touched, and calibrates the touch screen by them. It starts again if they cannot be told apart.</summary>
    internal sealed class CalibrationMode : Mode
    {
        private const int Targets = 3;
        private const int TargetRadius = 15;
        private const int CrossReach = 10;
        private const int MarkRadius = 4;
        private const int LeastPressure = 301;
        private const int TargetMargin = 20;
        private const int TitleBelowCentre = 10;
        private const long MarkTime = 400 * Time.Millisecond;

        private readonly int[] _targetX;
        private readonly int[] _targetY;
        private readonly int[] _rawX = new int[Targets];
        private readonly int[] _rawY = new int[Targets];
        private readonly Screen _screen;
        private readonly Sensors _sensors;
        private Step _step;
        private int _target;
        private long _wipeAt;

        public CalibrationMode(Session session, Screen screen, Sensors sensors)
            : base(session, screen.Painter)
        {
            _screen = screen;
            _sensors = sensors;
            PixelPanel panel = screen.Display;
            _targetX = new int[] { TargetMargin, panel.Width - TargetMargin, panel.Width / 2 };
            _targetY = new int[] { TargetMargin, panel.Height / 2, panel.Height - TargetMargin };
        }

        private enum Step
        {
            Clear,
            Title,
            AwaitRelease,
            Ring,
            CrossAcross,
            CrossDown,
            AwaitPress,
            Wipe,
        }

        protected override void Enter()
        {
            if (_sensors.Touch == null)
            {
                Session.End();
                Reason.Is("this board has no touch screen");
                Session.Reject();
                return;
            }

            _step = Step.Clear;
            _screen.Backlight.SetInMode(true);
            _screen.Turn(0);
            _sensors.SampleForCommand(Feature.Touch);
            _sensors.Touch.Sample();
        }

        protected override bool Run(long now)
        {
            if (Session.IsPictureSpoilt)
            {
                Session.IsPictureSpoilt = false;
                _step = Step.Clear;
            }

            TouchScreen touch = _sensors.Touch;
            int x = _targetX[_target % Targets];
            int y = _targetY[_target % Targets];
            int ink = Session.Foreground == Session.Background ? Session.Background ^ Rgb565.White : Session.Foreground;
            switch (_step)
            {
                case Step.Clear:
                    _target = 0;
                    Painter.Clear(Session.Background);
                    break;
                case Step.Title:
                    _screen.Caption.Begin(2, ink, Session.Background).Add("Calibration")
                        .DrawCentred((Painter.Canvas.Height / 2) + TitleBelowCentre);
                    break;
                case Step.AwaitRelease when touch.Pressure == 0:
                    if (_target == Targets)
                    {
                        Fit(touch);
                        return true;
                    }

                    break;
                case Step.Ring:
                    Painter.Circle(x, y, TargetRadius, ink, false);
                    break;
                case Step.CrossAcross:
                    Painter.Line(x - CrossReach, y, x + CrossReach, y, ink);
                    break;
                case Step.CrossDown:
                    Painter.Line(x, y - CrossReach, x, y + CrossReach, ink);
                    break;
                case Step.AwaitPress when touch.Pressure >= LeastPressure:
                    _rawX[_target] = touch.RawX;
                    _rawY[_target] = touch.RawY;
                    _wipeAt = now + MarkTime;
                    Painter.Circle(x, y, MarkRadius, Rgb565.Red, true);
                    break;
                case Step.Wipe when now >= _wipeAt:
                    Painter.Circle(x, y, TargetRadius, Session.Background, true);
                    _target++;
                    _step = Step.AwaitRelease;
                    return true;
                default:
                    return false;
            }

            _step++;
            return true;
        }

        protected override void Leave()
        {
            _screen.Backlight.SetInMode(false);
            _sensors.SampleForCommand(0);
            _sensors.Restart(Feature.Touch);
            _sensors.ClearStatus(Feature.Touch);
            base.Leave();
        }

        private void Fit(TouchScreen touch)
        {
            _step = Step.Clear;
            if (touch.Calibration.TryFit(_rawX, _rawY, _targetX, _targetY))
            {
                Leave();
            }
        }
    }
}
