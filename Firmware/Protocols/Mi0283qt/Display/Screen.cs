using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Pwm;
using NanoBackpack.Raster;
using NanoBackpack.Refresh;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The panel, shared between the host's drawing, the splash, notices and its own upkeep.</summary>
    internal sealed class Screen
    {
        public readonly PixelPanel Display;
        public readonly Painter Painter;
        public readonly Caption Caption;
        public readonly Backlight Backlight;

        /// <summary>How many quarter turns the picture has made, clockwise from orientation 0.</summary>
        public int QuarterTurns;

        /// <summary>The splash's lines, or null once the host has spoken.</summary>
        public string[] Splash;

        /// <summary>When the host was last heard.</summary>
        public long HeardAt;

        // The controller is checked this often while the host is silent, and less often while it is not.
        private const long CheckInterval = 3 * Time.Second;
        private const long BusyCheckInterval = 33 * Time.Second;

        // The I2C slave's small queue must be looked at often. The UART's buffer can wait, and fewer passes cost less.
        private const int ShortSliceMicroseconds = 4000;

        private readonly Session _session;
        private readonly NoticeBox _noticeBox;
        private readonly RefreshTimer _check = new RefreshTimer { DueAt = CheckInterval, Deadline = BusyCheckInterval };
        private string[] _notice;
        private bool _isOn = true;
        private bool _isWantedOn = true;
        private bool _isResetByHost;

        public Screen(Session session, PixelPanel display, Board board)
        {
            int slice = I2cSlaveWiring.Of(board) == null ? Canvas.SliceMicroseconds : ShortSliceMicroseconds;
            _session = session;
            Display = display;
            Painter = new Painter(new Canvas(display, slice));
            Caption = new Caption(Painter);
            Backlight = new Backlight(display);
            _noticeBox = new NoticeBox(session, Painter, Caption);
        }

        public bool HasNotice => _notice != null;

        public void ShowSplash(string[] lines)
        {
            Splash = lines;
            if (_notice == null)
            {
                ShowNotice(null);
            }
        }

        /// <param name="isCovered">The whole screen is about to be drawn, so the splash need not be wiped.</param>
        public void EndSplash(bool isCovered)
        {
            ShowSplash(null);
            if (isCovered)
            {
                _noticeBox.Forget();
            }

            _noticeBox.Wipe();
        }

        /// <param name="lines">The text, or null to take the notice down.</param>
        /// <param name="brightness">The light while it shows, from 1 to 255.</param>
        /// <param name="isLarge">It looks like the splash.</param>
        public void ShowNotice(string[] lines, int brightness = PwmOutput.FullLevel, bool isLarge = false)
        {
            _notice = lines;
            _noticeBox.Show(lines ?? Splash, isLarge || lines == null);
            Backlight.Force(lines != null || Splash != null ? brightness : 0);
        }

        public void Turn(int quarterTurns)
        {
            // A notice is wiped first, while its coordinates still hold. This blocks the loop, but briefly and rarely.
            _noticeBox.Wipe();
            while (Painter.Canvas.IsSending)
            {
                Painter.Canvas.SendSome();
            }

            Display.SetOrientation(quarterTurns);
            UseOrientation(quarterTurns);
        }

        public void SetPower(bool isOn)
        {
            _isWantedOn = isOn;
            UsePower();
        }

        public void Reset()
        {
            _isResetByHost = _isOn = _isWantedOn = true;
            Display.Reset();
            UseOrientation(0);
        }

        /// <summary>Does a slice of whatever the panel needs.</summary>
        /// <returns>True if it did work.</returns>
        public bool Poll(long now)
        {
            if (!Display.IsReady)
            {
                bool hasStepped = Display.Poll(now);
                if (Display.IsPictureLost)
                {
                    Repaint();
                }

                return hasStepped;
            }

            if (Painter.IsBusy)
            {
                Painter.Resume();
                if (Painter.IsBusy)
                {
                    return true;
                }
            }

            if (_noticeBox.IsActive)
            {
                if (_isOn != (_isWantedOn || _notice != null))
                {
                    UsePower();
                    return true;
                }

                if (_noticeBox.Poll(now))
                {
                    return true;
                }
            }

            return now >= _check.DueAt && Check(now);
        }

        private bool Check(long now)
        {
            _check.Postpone(HeardAt);

            // A check takes milliseconds, so under a talking host it goes just after a command, and not just before the next.
            bool isBetweenCommands = now != HeardAt && now < _check.QuietAt && _session.Activity == null;
            if (now < _check.DueAt + (isBetweenCommands ? Time.Second : 0))
            {
                return false;
            }

            _check.Schedule(now + CheckInterval, now + BusyCheckInterval);
            Painter.Canvas.IsImageOpen = false;
            Display.Check();
            return true;
        }

        private void Repaint()
        {
            int colour = _isResetByHost ? Rgb565.Black : _session.Background;
            Display.IsPictureLost = _isResetByHost = false;
            _session.IsPictureSpoilt = true;
            _noticeBox.Forget();
            Painter.Clear(colour);
        }

        private void UsePower()
        {
            _isOn = _isWantedOn || _notice != null;
            Painter.Canvas.IsImageOpen = false;
            Display.SetPower(_isOn);
        }

        private void UseOrientation(int quarterTurns)
        {
            QuarterTurns = quarterTurns;
            bool isSideways = (quarterTurns & 1) != 0;
            Painter.Canvas.Width = isSideways ? Display.Height : Display.Width;
            Painter.Canvas.Height = isSideways ? Display.Width : Display.Height;
        }
    }
}
