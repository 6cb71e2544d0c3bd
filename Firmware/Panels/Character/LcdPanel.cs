using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Inputs;
using NanoBackpack.Pwm;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>Shares a character LCD's bus between start-up, drawing and upkeep, and starts over when it fails.</summary>
    internal sealed class LcdPanel : ITextPanel
    {
        private const int Started = -1;

        private readonly IClock _clock;
        private readonly Services _services;
        private readonly CharacterLcd _lcd;
        private readonly RomTranslator _translator;
        private readonly PwmBank _pwm;
        private readonly ContrastVoltage _contrast;
        private readonly FrameWriter _writer;
        private readonly Upkeep _upkeep;

        private int _light;
        private int _startStep;
        private bool _isMissing;
        private bool _isDrawing;
        private bool _hasChanged;
        private bool _wasUpkeepLast;

        // The chip can take its next command at this time.
        private long _readyAt;

        // There is nothing to do until this time.
        private long _wakeAt;

        /// <summary>The translator is null for a chip whose ROM is the A00.</summary>
        public LcdPanel(Services services, CharacterLcd lcd, CellLayout layout, RomTranslator translator)
        {
            _clock = services.Clock;
            _services = services;
            _lcd = lcd;
            _translator = translator;
            _pwm = services.Pwm;
            _contrast = _pwm.PanelVoltage == null ? null : new ContrastVoltage(_pwm.PanelVoltage);
            _writer = new FrameWriter(lcd, layout);
            _upkeep = new Upkeep(lcd, _writer);
        }

        public IKeySource Keys => null;

        public bool IsCaughtUp => _isMissing || !(_isDrawing || _upkeep.IsMidStep);

        public void Show(TextFrame frame)
        {
            int light = Light.Dimmed(frame.LightColour, frame.Backlight);
            if (light != _light)
            {
                _light = light;
                _pwm.SetLight(light);
            }

            _contrast?.SetLevel(frame.Contrast);
            _writer.Begin(_translator == null ? frame : _translator.Translate(frame));
            _isDrawing = true;
            _wakeAt = _readyAt;
        }

        public bool Poll(long now)
        {
            if (now < _wakeAt)
            {
                return false;
            }

            int wait;
            if (_startStep != Started)
            {
                wait = Start(now);
            }
            else if (_isDrawing && !_upkeep.IsMidStep && (now < _upkeep.Deadline || now < _upkeep.DueAt || _wasUpkeepLast))
            {
                _wasUpkeepLast = false;
                PaintResult result = _writer.Paint();
                if (result == PaintResult.Wrote)
                {
                    _hasChanged = true;
                    return true;
                }

                wait = result == PaintResult.NoAnswer ? CharacterLcd.NoAnswer : EndPicture(now);
            }
            else
            {
                _wasUpkeepLast = true;
                wait = _upkeep.Step(now);
            }

            Schedule(wait, now);
            return true;
        }

        private int Start(long now)
        {
            int wait = _lcd.Start(_startStep++);
            if (wait == CharacterLcd.Finished)
            {
                _startStep = Started;
                _isMissing = false;
                _isDrawing = true;
                _writer.StartAfresh();
                _upkeep.Restart(now);
            }

            return wait;
        }

        private int EndPicture(long now)
        {
            TextFrame next = _translator?.NextPicture();
            _isDrawing = next != null;
            if (_isDrawing)
            {
                _writer.Begin(next);
            }
            else if (_hasChanged)
            {
                _hasChanged = false;
                _upkeep.Postpone(now);
            }

            return _lcd.SetLight(_light) ? CharacterLcd.Finished : CharacterLcd.NoAnswer;
        }

        private void Schedule(int wait, long sliceStart)
        {
            if (wait == CharacterLcd.NoAnswer)
            {
                _isMissing = true;
                _startStep = 0;
                _readyAt = PanelWires.RetryAt(_services, sliceStart);
            }
            else if (wait != CharacterLcd.Finished)
            {
                _readyAt = _clock.Now() + wait;
            }

            _wakeAt = _startStep != Started || _isDrawing || _upkeep.IsMidStep ? _readyAt : _upkeep.DueAt;
        }
    }
}
