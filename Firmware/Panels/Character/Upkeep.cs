using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Refresh;

namespace NanoBackpack.Panels.Character
{
    /// <summary>
    /// Every few seconds, tells the chip again all that it should know. A panel cannot be read, so nothing else would
    /// undo interference or an unnoticed loss of power. Writing what is already there cannot be seen.
    /// </summary>
    internal sealed class Upkeep : RefreshTimer
    {
        /// <summary>The next step must follow as soon as the chip is ready, with nothing in between.</summary>
        public bool IsMidStep;

        // The cursor is off during a step, so steps are short and spread out. A step's bytes divide a glyph evenly, and leave
        // time in the slice to hide and show the cursor.
        private const long StepInterval = 20 * Time.Millisecond;
        private const int BytesPerStep = 4;

        private readonly CharacterLcd _lcd;
        private readonly FrameWriter _writer;
        private Task _task;
        private int _progress;
        private long _roundStart;

        public Upkeep(CharacterLcd lcd, FrameWriter writer)
        {
            _lcd = lcd;
            _writer = writer;
        }

        // The display is switched on last, because an ST7032 that has lost power needs 200 ms after its modes are set.
        private enum Task
        {
            Modes,
            Home,
            Cursor,
            Memory,
            Display,
        }

        /// <summary>Schedules the next round. A start-up counts as a round.</summary>
        public void Restart(long lastRoundStart)
        {
            Begin(Task.Modes);
            IsMidStep = false;
            ScheduleRound(lastRoundStart);
        }

        /// <returns>The microseconds to wait, or one of the constants of <see cref="CharacterLcd"/>.</returns>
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
            return _writer.PauseCursor() ? _lcd.Home() : CharacterLcd.NoAnswer;
        }

        private int ResumeCursor()
        {
            Begin(Task.Memory);
            return WaitFor(_writer.ResumeCursor());
        }

        private int RewriteMemory()
        {
            bool hasAnswered =
                _writer.PauseCursor() && _writer.Rewrite(ref _progress, BytesPerStep) && _writer.ResumeCursor();
            if (_progress >= _writer.MemoryLength)
            {
                Begin(Task.Display);
            }

            return WaitFor(hasAnswered);
        }

        private int EndRound()
        {
            Restart(_roundStart);
            return WaitFor(_writer.RestateDisplay());
        }

        private void Begin(Task task)
        {
            _task = task;
            _progress = 0;
        }
    }
}
