using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Outputs;

namespace NanoBackpack.Text
{
    /// <summary>Chooses what the panel shows, the host's screen or a message over it, and when it gets a new frame.</summary>
    public sealed class TextPresenter
    {
        // Waiting for a pause hides a host's "clear, then redraw". It is longer than a lump takes at 115,200 baud.
        private const long PauseTime = 15 * Time.Millisecond;

        // Ten frames a second is as fast as the glass can follow, and leaves the interpreter time for the wire.
        private const long LongestWait = 100 * Time.Millisecond;

        private readonly TextScreen _screen;
        private readonly ITextPanel _panel;
        private readonly DisplayWiring _display;
        private readonly TextFrame _frame = new TextFrame();
        private Notice _splash;
        private Notice _notice;
        private long _showAt;
        private long _showBy;
        private long _turnPageAt = Time.Never;
        private bool _hasStarted;

        public TextPresenter(TextScreen screen, ITextPanel panel, DisplayWiring display)
        {
            _screen = screen;
            _panel = panel;
            _display = display;
        }

        public bool IsCaughtUp => _showAt == Time.Never && _panel.IsCaughtUp;

        // A colour panel scales to the screen; a character panel shows its top left part.
        private int Columns => _display.IsColour ? _screen.Memory.Columns : _display.Columns;

        private int Rows => _display.IsColour ? _screen.Memory.Rows : _display.Rows;

        /// <summary>Notes that the screen may have changed.</summary>
        public void Invalidate(long now)
        {
            if (_showAt == Time.Never)
            {
                _showBy = now + LongestWait;
            }

            _showAt = now + PauseTime < _showBy ? now + PauseTime : _showBy;
        }

        /// <summary>Notes that the host has spoken, which also ends the splash.</summary>
        public void OnInput(long now)
        {
            _splash = null;
            Invalidate(now);
        }

        /// <summary>Shows the built-in splash, with the product's name if there is room.</summary>
        public void ShowBuiltInSplash(string connection)
        {
            Notice named = new Notice(new string[] { StatusReport.ProductName, connection }, Columns);
            ShowSplash(named.RowCount <= Rows ? named : new Notice(new string[] { connection }, Columns));
        }

        public void ShowSplash(string[] lines) => ShowSplash(new Notice(lines, Columns));

        public void ShowSplash(Notice splash)
        {
            _splash = splash;
            ShowAtOnce();
        }

        public void ShowNotice(string[] lines)
        {
            _notice = new Notice(lines, Columns);
            ShowAtOnce();
        }

        public void HideNotice()
        {
            _notice = null;
            ShowAtOnce();
        }

        /// <returns>True if it did work.</returns>
        public bool Poll(long now)
        {
            if ((now >= _showAt || now >= _turnPageAt) && (!_hasStarted || _panel.IsCaughtUp))
            {
                Compose(now);
                _panel.Show(_frame);
                _hasStarted = true;
                _showAt = Time.Never;
                return true;
            }

            return _panel.Poll(now);
        }

        private void ShowAtOnce()
        {
            _showAt = 0;
            _showBy = 0;
            _turnPageAt = Time.Never;
        }

        private void Compose(long now)
        {
            _frame.Columns = Columns;
            _frame.Rows = Rows;
            _screen.CopyTo(_frame);

            Notice message = _notice ?? _splash;
            if (message == null)
            {
                _turnPageAt = Time.Never;
                return;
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

            // The owner must be able to read a notice whatever the host has set.
            bool isNotice = message == _notice;
            _frame.Backlight = isNotice || _screen.Brightness == 0 ? PwmOutput.FullLevel : _screen.Brightness;
            if (isNotice)
            {
                _frame.Contrast = _display.Contrast;
            }
        }
    }
}
