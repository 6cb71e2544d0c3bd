using System.Device.Gpio;
using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Inputs;
using NanoBackpack.Pwm;
using NanoBackpack.Refresh;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Oled
{
    /// <summary>
    /// An OLED as a character display. It cannot be read, so every few seconds a round tells it again its modes and all
    /// its dots. That undoes interference and an unnoticed loss of power, and is when the picture moves against burn-in.
    /// </summary>
    internal sealed class OledPanel : ITextPanel
    {
        private const long BlinkHalfPeriod = 400 * Time.Millisecond;

        // The datasheets ask for a pulse of microseconds. A module's own RC circuit needs far longer to let go.
        private const long ResetTime = Time.Millisecond;
        private const long PowerUpTime = 50 * Time.Millisecond;

        // Against burn-in, the picture moves by a dot a minute, up to this many dots each way.
        private const int Reach = 2;

        private const int Unknown = -1;

        private readonly Services _services;
        private readonly OledController _oled;
        private readonly OledWriter _writer;
        private readonly RefreshTimer _round = new RefreshTimer();
        private readonly GpioPin _reset;

        private Stage _stage;
        private bool _isMissing;
        private bool _isDrawing;
        private int _nextPage;
        private bool _isLoading;
        private int _wantedLight;
        private int _light;

        private long _wakeAt;
        private long _blinkAt;

        public OledPanel(Services services, OledModule module, OledController oled)
        {
            _services = services;
            _oled = oled;
            _writer = new OledWriter(oled, module);
            _reset = PanelWires.OpenOutput(services, module.Reset);
        }

        private enum Stage
        {
            ResetLow,
            ResetHigh,
            Pump,
            Running,
        }

        public IKeySource Keys => null;

        public bool IsCaughtUp => _isMissing || !_isDrawing;

        public void Show(TextFrame frame)
        {
            _writer.Frame = frame;
            _writer.Wanted = frame.Cells;
            _writer.NextCell = 0;
            _isLoading = true;
            _wantedLight = frame.IsVisible ? Light.Brightest(Light.Dimmed(frame.LightColour, frame.Backlight)) : 0;
            _blinkAt = 0;
            _isDrawing = true;

            // Before the first round, the charge pump is still starting.
            if (_stage == Stage.Running && _round.Deadline != 0)
            {
                _wakeAt = 0;
            }
        }

        public bool Poll(long now)
        {
            if (now < _wakeAt)
            {
                return false;
            }

            if (!(_stage == Stage.Running ? Draw(now) : Start(now)))
            {
                _isMissing = true;
                _stage = Stage.ResetLow;
                _wakeAt = PanelWires.RetryAt(_services, now);
            }

            return true;
        }

        private bool Start(long now)
        {
            if (_stage++ != Stage.Pump)
            {
                _reset?.Write(_stage == Stage.Pump);
                _wakeAt = _services.Clock.Now() + (_stage == Stage.Pump ? PowerUpTime : ResetTime);
                return true;
            }

            _round.Schedule(0, 0);
            bool hasAnswered = _oled.StartPump();
            _wakeAt = _services.Clock.Now() + OledController.PumpMicroseconds;
            return hasAnswered;
        }

        /// <returns>False for no answer.</returns>
        private bool Draw(long now)
        {
            OledWriter writer = _writer;
            _isDrawing = true;
            if (writer.HalfDrawnCells != 0)
            {
                return writer.WriteLowerPage();
            }

            if (now >= _round.DueAt)
            {
                return BeginRound(now);
            }

            // The display goes off before the cells change, and on only after.
            if (_wantedLight == 0 && _light != 0)
            {
                return _oled.SetLight(_light = 0);
            }

            TextFrame frame = writer.Frame;
            if (_isLoading && (_isLoading = writer.LoadShapes()))
            {
                return true;
            }

            // A blink waits for a round to end, or the halves of its cell could differ.
            if (now >= _blinkAt && (_nextPage == 0 || _nextPage == writer.PageCount))
            {
                long half = now / BlinkHalfPeriod;
                _blinkAt = frame.HasBlink && frame.Cursor != TextFrame.NoCursor ? (half + 1) * BlinkHalfPeriod : Time.Never;
                writer.LoadCursor(half % 2 == 0);
            }

            if (_nextPage < writer.PageCount)
            {
                return writer.WritePage(_nextPage++);
            }

            if (writer.FindChange())
            {
                _round.Postpone(now);
                return writer.WriteChange();
            }

            if (_light != _wantedLight)
            {
                return _oled.SetLight(_light = _wantedLight);
            }

            _isDrawing = false;
            _wakeAt = _blinkAt < _round.DueAt ? _blinkAt : _round.DueAt;
            return true;
        }

        private bool BeginRound(long now)
        {
            _round.ScheduleRound(now);
            int step = (int)(((now / Time.Minute) + Reach) % (4 * Reach));
            _writer.Shift = step <= 2 * Reach ? step - Reach : (3 * Reach) - step;
            _nextPage = 0;
            _light = Unknown;
            _isMissing = false;
            return _oled.Configure();
        }
    }
}
