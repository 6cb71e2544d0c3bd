using NanoBackpack.Core;

namespace NanoBackpack.Refresh
{
    /// <summary>
    /// Decides when to tell a panel again what it should already know, in case interference or a loss of power has undone
    /// it. A refresh waits for a pause in the host's drawing, but not past a deadline, since some hosts never pause.
    /// </summary>
    public class RefreshTimer
    {
        /// <summary>The host has paused once it has changed nothing for this long.</summary>
        public const long QuietTime = 3 * Time.Second;

        public long DueAt;

        /// <summary>The host cannot postpone the refresh beyond this time.</summary>
        public long Deadline;

        /// <summary>When the host will have paused, unless it changes something first.</summary>
        public long QuietAt;

        // These run from the start of one round to the start of the next.
        private const long UsualRoundInterval = 5 * Time.Second;
        private const long LongestRoundInterval = 9 * Time.Second;

        public void Schedule(long dueAt, long deadline)
        {
            DueAt = dueAt;
            Deadline = deadline;
            Postpone(QuietAt - QuietTime);
        }

        /// <summary>Schedules the next round for a panel that cannot be read, and so is rewritten whole each time.</summary>
        public void ScheduleRound(long lastRoundStart) =>
            Schedule(lastRoundStart + UsualRoundInterval, lastRoundStart + LongestRoundInterval);

        /// <summary>Notes when the host last changed something.</summary>
        public void Postpone(long changedAt)
        {
            long dueAt = QuietAt = changedAt + QuietTime;
            if (dueAt > DueAt && Deadline > DueAt)
            {
                DueAt = dueAt < Deadline ? dueAt : Deadline;
            }
        }
    }
}
