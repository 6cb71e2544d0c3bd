using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The test program: bars of red, green and blue to paint on, and a read-out of each input that the board has.</summary>
    internal sealed class TestMode : Mode
    {
        private const int Inputs = Feature.Touch | Feature.Encoder | Feature.Navigation;
        private const int Bars = 3;
        private const int BrushRadius = 4;
        private const int Margin = 5;
        private const int Pitch = 10;
        private const long ReadOutInterval = 100 * Time.Millisecond;

        private readonly Screen _screen;
        private readonly Sensors _sensors;
        private readonly TouchCommands _touch;

        // These total the encoder's steps, and the navigation switch's horizontal and vertical ones.
        private readonly int[] _moves = new int[3];
        private Step _step;
        private long _readOutAt;
        private int _paintedX;
        private int _paintedY;

        public TestMode(Session session, Screen screen, Sensors sensors, TouchCommands touch)
            : base(session, screen.Painter)
        {
            _screen = screen;
            _sensors = sensors;
            _touch = touch;
        }

        private enum Step
        {
            RedBar,
            GreenBar,
            BlueBar,
            Name,
            Version,
            Touch,
            Light,
            Encoder,
            Navigation,
            Paint,
        }

        protected override void Enter()
        {
            _step = Step.RedBar;
            _moves[0] = _moves[1] = _moves[2] = 0;
            _paintedX = _paintedY = -1;
            _screen.Backlight.SetInMode(true);
            _sensors.Restart(Inputs);
            _sensors.SampleForCommand(Inputs);
        }

        protected override bool Run(long now)
        {
            if (Session.IsPictureSpoilt)
            {
                Session.IsPictureSpoilt = false;
                _step = Step.RedBar;
            }

            if (_step == Step.Paint)
            {
                if (now < _readOutAt)
                {
                    return Paint();
                }

                _step = Step.Touch;
            }

            _readOutAt = now + ReadOutInterval;
            Draw(_step++);
            return true;
        }

        protected override void Leave()
        {
            _screen.Backlight.SetInMode(false);
            _sensors.SampleForCommand(0);
            _sensors.Restart(Inputs);
            _sensors.ClearStatus(Inputs);
            base.Leave();
        }

        private void Draw(Step step)
        {
            Canvas canvas = Painter.Canvas;
            Caption caption = _screen.Caption.Begin(1, Rgb565.Black, Rgb565.White);
            int readOutY = Margin + ((step - Step.Touch) * Pitch);
            switch (step)
            {
                case <= Step.BlueBar:
                    int width = (canvas.Width - 1) / Bars;
                    int colour = step == Step.RedBar ? Rgb565.Red : step == Step.GreenBar ? Rgb565.Green : Rgb565.Blue;
                    Painter.Box((int)step * width, 0, step == Step.BlueBar ? canvas.Width : width, canvas.Height, colour);
                    break;
                case Step.Name:
                    caption.Add(Product.Name).DrawCentred((canvas.Height / 2) - Pitch);
                    break;
                case Step.Version:
                    caption.Add("v").Add(SystemCommands.VersionText).DrawCentred(canvas.Height / 2);
                    break;
                case Step.Touch when _sensors.Touch != null:
                    caption.Add("X", _touch.X).Add("Y", _touch.Y).Add("Z", _sensors.Touch.Pressure).DrawAt(Margin, readOutY);
                    break;
                case Step.Light when (_sensors.Available & Feature.LightSensor) != 0:
                    caption.Add("LDR", _sensors.Analogue.Read(AnalogueInputs.LightChannel)).DrawAt(Margin, readOutY);
                    break;
                case Step.Encoder when _sensors.Encoder != null:
                    caption.Add("ENC", _moves[0] += _sensors.Encoder.TakeMoves(0));
                    AddState(caption, _sensors.Encoder).DrawAt(Margin, readOutY);
                    break;
                case Step.Navigation when _sensors.Navigation != null:
                    caption.Add("NAV", _moves[1] += _sensors.Navigation.TakeMoves(0));
                    caption.Add(string.Empty, _moves[2] += _sensors.Navigation.TakeMoves(1));
                    AddState(caption, _sensors.Navigation).DrawAt(Margin, readOutY);
                    break;
            }
        }

        private static Caption AddState(Caption caption, HandControl control)
        {
            int state = control.State;
            control.State = 0;
            return caption.Add((state & PushSwitch.LongPressed) != 0 ? "long " : (state & PushSwitch.Pressed) != 0 ? "press" : "     ");
        }

        private bool Paint()
        {
            if (_sensors.Touch == null || _sensors.Touch.Pressure == 0 || (_touch.X == _paintedX && _touch.Y == _paintedY))
            {
                return false;
            }

            _paintedX = _touch.X;
            _paintedY = _touch.Y;
            Painter.Circle(_paintedX, _paintedY, BrushRadius, Session.Foreground, true);
            return true;
        }
    }
}
