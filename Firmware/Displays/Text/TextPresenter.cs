using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Pwm;

namespace NanoBackpack.Text
{
    /// <summary>Chooses what the panel shows, the host's screen or a message over it, and when it gets a new frame.</summary>
    /// <remarks>
    /// A panel that is free gets a frame when the host pauses, or soon after a change if it never does. A frame is put off
    /// while input waits, and between a clear and the end of its redraw, which would show as flicker.
    /// </remarks>
    public sealed class TextPresenter
    {
        // This much silence ends a host's update. Between a clear and its redraw, hosts rest for longer.
        private const long PauseTime = 5 * Time.Millisecond;
        private const long PauseInRedraw = 15 * Time.Millisecond;

        // If the host does not pause, a change is shown after the usual delay, or after a longer one while input waits.
        private const long UsualDelay = 25 * Time.Millisecond;
        private const long BacklogDelay = 400 * Time.Millisecond;

        // Once this many bytes wait, a frame's delay grows with the backlog, because fewer frames are better than lost bytes.
        private const int DeepBacklog = 2000;

        // A grid can take a second to draw, which is too long to share with a parser that is this far behind.
        private const int GridBacklog = 480;

        // A host that has all but filled the buffer will lose bytes anyway, and may as well have its frames.
        private const int HopelessBacklog = 11_000;

        // The redraw after a clear may take this long, beyond the time that the link holds it back.
        private const long RedrawTime = 100 * Time.Millisecond;

        // The UART hides a redraw until all of it has come. So a blank screen waits for a screenful, with its commands.
        private const long RedrawBits = 1200;
        private const int SlowestWaitedBaud = 9600;

        // A notice needs one of red, green and blue at half strength to be read. A splash needs only an eighth.
        private const int NoticeLightBits = 0x808080;
        private const int SplashLightBits = 0xE0E0E0;

        // On a panel that scales its text, the menu has this many columns where 320 pixels leave room for 51. A wider panel gets
        // more columns of the same letters, because larger letters would take heap just when the menu needs it.
        private const int MenuColumns = 20;
        private const int UsualRoom = 51;

        // A screen of many rows has smaller letters itself, and its cells leave less heap for the menu's.
        private const int SmallerMenuColumns = 26;

        private readonly TextScreen _screen;
        private readonly ITextPanel _panel;
        private readonly DisplayWiring _display;
        private readonly bool _isScaled;
        private readonly TextFrame _frame;

        // Each of these covers those before it: the splash, a command's message, and the board's notice to its owner.
        private Notice _splash;
        private Notice _message;
        private Notice _notice;

        // This is set while the notice is the owner's menu.
        private MenuView _menu;

        private long _turnPageAt = Time.Never;
        private bool _isDimmed;

        // These times belong to the oldest change that is not yet in a frame.
        private long _changedAt;
        private long _dueAt;
        private long _showAt;

        // The last input came from this link, at this time, and left so many bytes waiting.
        private HostLink _link;
        private long _inputAt;
        private int _waiting;

        // After a clear, the screen counts as half drawn until _redrawUntil. A blank screen is held back until _blankUntil.
        private long _redrawUntil;
        private long _blankUntil;
        private long _clearedAt;

        public TextPresenter(TextScreen screen, ITextPanel panel, DisplayWiring display)
        {
            _screen = screen;
            _frame = new TextFrame(screen.Memory.MostRows);
            _panel = panel;
            _display = display;
            _isScaled = display.Has(PanelAbilities.ScaledText);
        }

        public ITextPanel Panel => _panel;

        public bool IsCaughtUp => _showAt == Time.Never && _panel.IsCaughtUp;

        /// <summary>True while a frame is being drawn, unless it is a grid's and must give way to a backlog.</summary>
        public bool IsDrawing => !_panel.IsCaughtUp && (_waiting < GridBacklog || _frame.Grid == null);

        /// <summary>True if the light is on, and not for a notice.</summary>
        public bool CanDim => _notice == null
            && (_splash != null || _message != null
                || (_screen.IsLit && _screen.LightColour != 0 && _screen.Brightness != 0
                    && (_screen.IsVisible || !_display.Has(PanelAbilities.SelfLit))));

        // At this time a change is shown even though the host has not paused. It is 0 until there has been input.
        private long Latest => _dueAt > _redrawUntil ? _dueAt : _redrawUntil;

        private int Columns => !_isScaled ? _display.Columns
            : _screen.Memory.Columns < _display.RoomColumns ? _screen.Memory.Columns : _display.RoomColumns;

        private int Rows => !_isScaled ? _display.Rows
            : _screen.Memory.Rows < _display.RoomRows ? _screen.Memory.Rows : _display.RoomRows;

        /// <summary>Notes that the host has spoken, which may change the screen and ends the splash.</summary>
        public void OnInput(HostLink link, long now)
        {
            _splash = null;

            // The parser may take several passes over one read. What has arrived meanwhile does not mean that it is behind.
            int waiting = _waiting = now == _inputAt && link == _link ? _waiting : link.Waiting;
            if (_showAt == Time.Never)
            {
                _changedAt = now;
            }

            _dueAt = _changedAt + waiting switch
            {
                0 => UsualDelay,
                < DeepBacklog or > HopelessBacklog => BacklogDelay,
                _ => BacklogDelay * waiting / DeepBacklog,
            };
            _inputAt = now;
            _link = link;
            Schedule();
        }

        /// <summary>
        /// Notes that the host's input is about to clear the screen. If a host clears and redraws without a pause, this is
        /// the only moment at which its picture is whole.
        /// </summary>
        public void OnClearing(int baud)
        {
            // Further clears in the same pass change none of these times.
            long now = _inputAt;
            if (_link == null || (now == _clearedAt && _redrawUntil != 0))
            {
                return;
            }

            _clearedAt = now;
            if (now >= _dueAt && _panel.IsCaughtUp && HasTimeForFrame())
            {
                ShowFrame(now);
                _link.CheckTime();
                _changedAt = now;
                _dueAt = now + UsualDelay;
            }

            _blankUntil = now + PauseInRedraw + (RedrawBits * Time.Second / (baud > SlowestWaitedBaud ? baud : SlowestWaitedBaud));
            _redrawUntil = _blankUntil + RedrawTime + (2 * _link.ExpectedGap);
            Schedule();
        }

        /// <summary>Notes that the screen has changed without input from the host, and has it shown at once.</summary>
        public void Invalidate()
        {
            _changedAt = -BacklogDelay;
            _showAt = _dueAt = _redrawUntil = _blankUntil = 0;
        }

        /// <summary>Shows the built-in splash, less what does not fit: first the word "baud", then the name, then the version.</summary>
        public void ShowBuiltInSplash(string connection)
        {
            string terse = connection.Substring(0, connection.LastIndexOf(' ')) + " v" + Product.Version;
            ShowSplash(
                IfItFits(new string[] { Product.Name + " " + Product.Version, connection })
                ?? IfItFits(new string[] { Product.Name, terse })
                ?? IfItFits(new string[] { terse })
                ?? new Notice(new string[] { connection }, Columns));
        }

        public void ShowSplash(string[] lines) => ShowSplash(new Notice(lines, Columns));

        public void ShowSplash(Notice splash)
        {
            _splash = splash;
            ShowBehindNotice();
        }

        /// <summary>Covers the text with a command's message, which the host's further input does not take down.</summary>
        public void ShowMessage(string[] lines)
        {
            _message = new Notice(lines, Columns);
            ShowBehindNotice();
        }

        public void HideMessage()
        {
            _message = null;
            ShowBehindNotice();
        }

        public void ShowNotice(string[] lines)
        {
            _menu = null;
            _notice = new Notice(lines, Columns);
            ShowAtOnce();
        }

        /// <summary>Fills in the screen's part of the menu's view.</summary>
        public void Describe(MenuView view)
        {
            int room = _display.RoomColumns;
            int columns = _screen.Memory.MostRows > TextFrame.LcdRows && _screen.Grid == null ? SmallerMenuColumns : MenuColumns;
            view.Columns = !_isScaled ? _display.Columns
                : room >= UsualRoom ? columns * room / UsualRoom
                : room < MenuColumns ? room : MenuColumns;
            view.Rows = _isScaled ? MenuView.ScaledRows : _display.Rows;
            view.HostBrightness = _screen.Brightness;
            view.HostContrast = _screen.Contrast;
        }

        public void ShowMenu(MenuView view)
        {
            _menu = view;
            _notice = new Notice(view.Lines, view.Columns);
            ShowAtOnce();
        }

        public void HideNotice()
        {
            _menu = null;
            _notice = null;
            ShowAtOnce();
        }

        public void SetDimmed(bool isDimmed)
        {
            _isDimmed = isDimmed;
            Invalidate();
        }

        /// <summary>Gives the panel its first frame, without which it cannot be polled. This never waits for a pause.</summary>
        public void Start(long now) => ShowFrame(now);

        /// <returns>True if it did work.</returns>
        public bool Poll(long now)
        {
            if ((now >= _showAt || now >= _turnPageAt) && _panel.IsCaughtUp)
            {
                if (now < _blankUntil && _screen.Memory.IsBlank)
                {
                    _showAt = _blankUntil;
                }
                else if (now >= Latest || (_link.Waiting == 0 && !_link.HasBacklog))
                {
                    ShowFrame(now);
                    return true;
                }
            }

            return _panel.Poll(now);
        }

        // Starting a frame can take as long as a parser may overrun its turn. Without the time, the next clear has to do.
        private bool HasTimeForFrame()
        {
            _link.CheckTime();
            return (_link.Holds & LinkHolds.RestOfPass) == 0;
        }

        private Notice IfItFits(string[] lines)
        {
            Notice notice = new Notice(lines, Columns);
            return notice.RowCount <= Rows ? notice : null;
        }

        private void Schedule()
        {
            long pausedAt = _inputAt + _link.ExpectedGap + (_inputAt < _redrawUntil ? PauseInRedraw : PauseTime);
            long latest = Latest;
            _showAt = pausedAt < latest ? pausedAt : latest;
        }

        private void ShowFrame(long now)
        {
            Compose(now);
            if (_isDimmed)
            {
                _frame.Backlight = 0;
            }

            _panel.Show(_frame);
            _showAt = Time.Never;
            _redrawUntil = _blankUntil = 0;
        }

        private void ShowAtOnce()
        {
            Invalidate();
            _turnPageAt = Time.Never;
        }

        // Nothing that a host does may keep a notice from turning its pages.
        private void ShowBehindNotice()
        {
            if (_notice == null)
            {
                ShowAtOnce();
            }
        }

        private void Compose(long now)
        {
            // A frame that has the screen's size is right already, which spares most frames two calls.
            if (_frame.Columns != _screen.Memory.Columns || _frame.Rows != _screen.Memory.Rows)
            {
                _frame.Columns = Columns;
                _frame.Rows = Rows;
            }

            _screen.CopyTo(_frame);

            Notice message = _notice ?? _message ?? _splash;
            if (message == null)
            {
                _turnPageAt = Time.Never;
                return;
            }

            if (_menu != null)
            {
                _frame.Columns = _menu.Columns;
                _frame.Rows = _menu.Rows;
            }

            if (now >= _turnPageAt)
            {
                message.TurnPage(_frame.Rows);
                _turnPageAt = Time.Never;
            }

            long pageTime = message.PageTime(_frame.Rows);
            if (_turnPageAt == Time.Never && pageTime != Time.Never)
            {
                _turnPageAt = now + pageTime;
            }

            message.CopyTo(_frame);

            // The owner must be able to read a message whatever the host has set.
            bool isNotice = message != _splash;
            _frame.Backlight = _screen.Brightness == 0 ? PwmOutput.FullLevel : _screen.Brightness;
            if ((_frame.LightColour & (isNotice ? NoticeLightBits : SplashLightBits)) == 0)
            {
                _frame.LightColour = TextFrame.White;
            }

            if (isNotice)
            {
                _frame.Contrast = _menu == null ? _display.Contrast : _menu.Contrast;
                _frame.Backlight = _menu == null ? PwmOutput.FullLevel : _menu.Brightness;
            }
        }
    }
}
