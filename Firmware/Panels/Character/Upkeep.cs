using NanoBackpack.Core;
using NanoBackpack.Drivers;

namespace NanoBackpack.Panels.Character
{
    /// <summary>
    /// Every few seconds, tells the chip again all that it should know. A panel cannot be read, so nothing else would
    /// undo interference or an unnoticed loss of power. Writing what is already there moves no dot.
    /// </summary>
    internal sealed class Upkeep
    {
        /// <summary>When the next step should run.</summary>
        public long DueAt;

        /// <summary>From this time on the round no longer gives way to drawing.</summary>
        public long Deadline;

        /// <summary>The next step must follow as soon as the chip is ready, with nothing in between.</summary>
        public bool IsMidStep;

        // The intervals run from the start of one round to the start of the next.
        private const long UsualInterval = 5 * Time.Second;
        private const long LongestInterval = 9 * Time.Second;
        private const long QuietAfterChange = 3 * Time.Second;

        // The cursor is off during a step, so steps are short and spread out. Their length divides a glyph's,
        // and leaves room in the slice to hide and show the cursor.
        private const long StepInterval = 20 * Time.Millisecond;
        private const int BytesPerStep = 4;

        private readonly CharacterLcd _lcd;
        private readonly Painter _painter;
        private Task _task;
        private int _progress;
        private long _roundStart;
        private long _quietUntil;

        public Upkeep(CharacterLcd lcd, Painter painter)
        {
            _lcd = lcd;
            _painter = painter;
        }

        // The display comes last: an ST7032 that has lost power needs 200 ms between its modes and that.
        private enum Task
        {
            Modes,
            Home,
            Cursor,
            Memory,
            Display,
        }

        /// <summary>Schedules the round after one, or after a start-up, at the given time.</summary>
        public void Restart(long lastRoundStart)
        {
            Begin(Task.Modes);
            IsMidStep = false;
            Deadline = lastRoundStart + LongestInterval;
            ScheduleAt(lastRoundStart + UsualInterval);
        }

        /// <summary>Holds off after a change, as far as the deadline allows.</summary>
        public void KeepQuiet(long now)
        {
            _quietUntil = now + QuietAfterChange;
            ScheduleAt(DueAt);
        }

        /// <returns>A wait, as from <see cref="CharacterLcd"/>.</returns>
        public int Step(long now)
        {
            DueAt = now + StepInterval;
            int wait = _task switch
            {
                Task.Modes => RefreshModes(now),
                Task.Home => UndoShift(),
                Task.Cursor => ResumeCursor(),
                Task.Memory => RewriteMemory(),
                _ => EndRound(),
            };
            IsMidStep = wait > 0;
            return wait;
        }

        private static int WaitFor(bool hasAnswered) => hasAnswered ? CharacterLcd.Finished : CharacterLcd.NoAnswer;

        private int RefreshModes(long now)
        {
            _roundStart = now;
            int wait = _lcd.Refresh(_progress++);
            if (wait == CharacterLcd.Finished)
            {
                Begin(Task.Home);
            }

            return wait;
        }

        private int UndoShift()
        {
            Begin(Task.Cursor);
            return _painter.PauseCursor() ? _lcd.Home() : CharacterLcd.NoAnswer;
        }

        private int ResumeCursor()
        {
            Begin(Task.Memory);
            return WaitFor(_painter.ResumeCursor());
        }

        private int RewriteMemory()
        {
            bool hasAnswered =
                _painter.PauseCursor() && _painter.Rewrite(ref _progress, BytesPerStep) && _painter.ResumeCursor();
            if (_progress >= _painter.MemoryLength)
            {
                Begin(Task.Display);
            }

            return WaitFor(hasAnswered);
        }

        private int EndRound()
        {
            Restart(_roundStart);
            return WaitFor(_painter.RestateDisplay());
        }

        private void Begin(Task task)
        {
            _task = task;
            _progress = 0;
        }

        private void ScheduleAt(long earliest)
        {
            long quietUntil = _quietUntil < Deadline ? _quietUntil : Deadline;
            DueAt = earliest > quietUntil ? earliest : quietUntil;
        }
    }
}
