using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Raster;
using NanoBackpack.Refresh;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>What every way of painting text on a colour panel shares: the touch buttons, the light, and the pace of upkeep.</summary>
    public abstract class PaintedPanel : ITextPanel
    {
        /// <summary>The simulator reads this to know in which colours to look for text.</summary>
        public readonly Palette Palette;

        private protected const int NoPart = -1;

        private protected readonly PixelPanel Display;
        private protected readonly PixelQueue Queue;
        private protected readonly RefreshTimer Upkeep = new RefreshTimer();

        /// <summary>Null where the board has none.</summary>
        private protected readonly TouchButtons Buttons;

        private protected TextFrame Frame;
        private protected bool HasFrameOnGlass;

        /// <summary>Until this time there is nothing to draw, unless a button is pressed.</summary>
        private protected long IdleUntil;

        // Upkeep repaints a little of the picture at each step. LCDd never pauses, so it can hold that up only for so long.
        private const long UpkeepInterval = 250 * Time.Millisecond;
        private const long LongestUpkeepDelay = 13 * Time.Second;

        // Every so many steps of upkeep look at the controller's state, and the others repaint.
        private const int StepsPerCheck = 8;

        // The light stays off until the noise in a new controller's memory has been painted over.
        private const int NoPictureYet = -1;

        private readonly IClock _clock;
        private int _stepsSinceCheck;
        private int _nextPart;
        private int _backlight = NoPictureYet;

        private protected PaintedPanel(Services services, PixelPanel display, TextLook look, int queuePixels)
        {
            _clock = services.Clock;
            Display = display;
            Palette = new Palette(look);
            Queue = new PixelQueue(display, Palette, queuePixels);
            if (services.Board.Keys.HasTouchButtons)
            {
                Buttons = new TouchButtons(new TouchScreen(services, display.Width, display.Height), Queue, Palette);
            }
        }

        public IKeySource Keys => Buttons;

        public bool IsCaughtUp => HasFrameOnGlass;

        public abstract void Show(TextFrame frame);

        public abstract bool Poll(long now);

        /// <summary>Takes a new frame, whose light is in the <see cref="Palette"/>, and puts upkeep off.</summary>
        /// <returns>The time.</returns>
        private protected long Begin(TextFrame frame)
        {
            long now = _clock.Now();
            Frame = frame;
            if (now >= Upkeep.QuietAt)
            {
                Upkeep.Deadline = now + LongestUpkeepDelay;
            }

            Upkeep.Postpone(now);
            HasFrameOnGlass = false;
            IdleUntil = 0;
            if (_backlight != NoPictureYet)
            {
                UpdateBacklight();
            }

            return now;
        }

        /// <summary>Notes that the picture is complete.</summary>
        private protected void Finish()
        {
            Queue.CloseWindow();
            HasFrameOnGlass = true;
            UpdateBacklight();
        }

        /// <summary>Takes a step of upkeep. The panel's memory cannot be trusted to read back, so every part is painted again in turn.</summary>
        /// <returns>The part that the caller is to paint, from 0, or <see cref="NoPart"/>.</returns>
        private protected int StepUpkeep(long now, int parts)
        {
            Upkeep.DueAt = now + UpkeepInterval;
            bool isCheck = _stepsSinceCheck == 0;
            _stepsSinceCheck = (_stepsSinceCheck + 1) % StepsPerCheck;
            if (isCheck)
            {
                Display.Check();
                return NoPart;
            }

            int part = _nextPart < parts ? _nextPart : 0;
            _nextPart = part + 1;
            return part;
        }

        private protected void ForgetButtons(int buttons)
        {
            if (Buttons != null)
            {
                Buttons.Stale |= buttons;
            }
        }

        private void UpdateBacklight()
        {
            // The level is rounded up, so that a dim light stays on.
            int level = ((Frame.Backlight * Palette.Strength) + Palette.Full - 1) / Palette.Full;
            if (_backlight != level)
            {
                Display.SetBacklight(_backlight = level);
            }
        }
    }
}
