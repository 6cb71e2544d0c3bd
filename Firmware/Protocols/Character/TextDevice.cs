using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Outputs;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>A character display module: a dialect, on any text panel.</summary>
    public sealed class TextDevice : IDevice
    {
        // While input fills every turn and no frame is under way, the presenter is polled after so many, to start one if it is due.
        private const int TurnsPerPoll = 10;

        private readonly Services _services;
        private readonly Terminal _terminal;
        private readonly TextPresenter _presenter;
        private readonly IDialect _dialect;
        private readonly Buzzer _buzzer;

        // This is null for a dialect with no text between its commands. Its frames carry a checksum, so it resynchronises itself.
        private readonly StepFinder _stepFinder;

        private readonly long _turnLength;

        // This is set for a screen of over four rows.
        private readonly bool _isTall;

        // This is the last link to have had a turn since the presenter was polled, if any.
        private HostLink _parsed;
        private int _fullTurns;

        public TextDevice(Terminal terminal, IDialect dialect)
        {
            _services = terminal.Services;
            _terminal = terminal;
            _presenter = terminal.Presenter;
            _dialect = dialect;
            _buzzer = terminal.Buzzer;

            // A grid scrolls without moving its cells, so its height matters little to its parser.
            _isTall = terminal.Screen.Memory.MostRows > TextFrame.LcdRows;
            long turnLength = _isTall && terminal.Screen.Grid == null ? Turn.TallScreenLength : Turn.UsualLength;
            _turnLength = InterpreterSpeed.Stretch(turnLength, _services.Clock);
            if (_services.Board.Host.IsUtf8 && dialect is PrefixDialect prefixed)
            {
                prefixed.UseUtf8(terminal);
            }

            CommandTable[] tables = dialect.Tables;
            if (tables.Length > 0 && tables[0].Text != null)
            {
                _stepFinder = new StepFinder(tables, _services.Board.Host.IsUtf8);
            }

            _dialect.PowerUp(_services.Clock.Now());
            _presenter.Start(_services.Clock.Now());
            terminal.Screen.Clearing = OnClearing;
        }

        /// <summary>True during a tune, whose notes must start on time.</summary>
        public bool IsPlaying => _buzzer != null && _buzzer.DueAt != Time.Never;

        /// <summary>The screen's columns and rows, like 20x4. A host may have changed them from the board file's.</summary>
        public string Size => _terminal.Screen.Size;

        public CommandTable[] Tables => _dialect.Tables;

        public ITextPanel Panel => _presenter.Panel;

        public bool IsCaughtUp => _presenter.IsCaughtUp;

        public Keypad Keypad => _terminal.Keypad;

        public TouchScreen Touch => _terminal.Keypad.Touch;

        public IHandControls Controls => null;

        public bool CanDim => _presenter.CanDim;

        public bool Receive(HostLink link, long now)
        {
            if (_terminal.IsHalted || _services.IsRestartRequested)
            {
                link.Start = link.End;
                return true;
            }

            if (_fullTurns >= TurnsPerPoll)
            {
                return false;
            }

            Turn.Begin(_parsed = link, now, _turnLength);
            if (_isTall)
            {
                link.CheckInterval = Turn.TallScreenCheckInterval;
            }

            if (link.IsOutOfStep)
            {
                if (_stepFinder != null && !_stepFinder.TryFind(link))
                {
                    return link.Holds == LinkHolds.None;
                }

                link.IsOutOfStep = false;
            }

            _terminal.Sender = link;
            _terminal.Now = now;
            _presenter.OnInput(link, link.ReadAt);
            return _dialect.Receive(link);
        }

        public void Abandon(HostLink link)
        {
            if (link.IsOutOfStep && _stepFinder != null)
            {
                DropAtGap(link);
            }
            else if (link.Start < link.End)
            {
                _terminal.Sender = link;
                Turn.Begin(_parsed = link, _services.Clock.Now(), _turnLength);
                _dialect.Abandon(link);

                // The dialect may have run the leftover bytes as a command, and changed the screen.
                _presenter.Invalidate();
            }
        }

        public bool Poll(long now)
        {
            if (now >= _terminal.PollAt)
            {
                _terminal.PollAt = now + _terminal.PollInterval;
                _dialect.Poll(now);
            }

            if (_buzzer != null && now >= _buzzer.DueAt)
            {
                _buzzer.Poll(now);
            }

            return (_parsed != null && MustSkipDrawing()) || _presenter.Poll(now);
        }

        public void ShowNotice(string[] lines) => _presenter.ShowNotice(lines);

        public void HideNotice() => _presenter.HideNotice();

        public void SetDimmed(bool isDimmed) => _presenter.SetDimmed(isDimmed);

        public void Describe(MenuView view) => _presenter.Describe(view);

        public void ShowMenu(MenuView view) => _presenter.ShowMenu(view);

        public void SetLevels(int brightness, int contrast)
        {
            _terminal.Screen.Brightness = brightness;
            _terminal.Screen.Contrast = contrast;
        }

        // A pass whose turn was used up has no time to draw. To make up for that, a later pass does not parse.
        private bool MustSkipDrawing()
        {
            // A slice of a tall screen can outlast a parser's overrun, so it needs a third of the turn as well.
            if (_services.Clock.Now() + (_isTall ? _turnLength / 3 : 0) < _parsed.TurnEndsAt)
            {
                _parsed = null;
                _fullTurns = 0;
                return false;
            }

            _parsed.TurnEndsAt = Time.Never;
            _fullTurns = _presenter.IsDrawing ? TurnsPerPoll : _fullTurns + 1;
            return true;
        }

        // After silence, a dialect may run the bytes that it has as a whole command. At a gap it must not, because the rest may
        // have been lost.
        private void DropAtGap(HostLink link)
        {
            _stepFinder.StartAtGap();
            int start = link.Start;
            link.Start = link.End;
            if (start < link.End)
            {
                Reason.Is("the rest may be among the bytes that were lost");
                _dialect.Tables[0].Abandon(link.Input, start, link.End - start);
            }
        }

        private void OnClearing() => _presenter.OnClearing(_terminal.Links.Baud);
    }
}
