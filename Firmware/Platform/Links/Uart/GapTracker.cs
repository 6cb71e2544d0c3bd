using NanoBackpack.Core;

namespace NanoBackpack.Links
{
    /// <summary>
    /// Marks where the stream in a UART's buffer is broken: by lost bytes, by a long silence, or by the first pause after a
    /// loss. It holds one break. A later one takes its place, and the bytes between the two are skipped.
    /// </summary>
    internal sealed class GapTracker
    {
        public const int NoBreak = int.MaxValue;

        /// <summary>A host that is quiet for this long is taken to be between two commands.</summary>
        public const long Pause = 50 * Time.Millisecond;

        /// <summary>The unread bytes that come before the break.</summary>
        public int BytesBeforeBreak = NoBreak;

        /// <summary>The unread bytes between the break and the place where the stream resumes.</summary>
        public int BytesToSkip;

        /// <summary>Whether the stream may resume in the middle of a command.</summary>
        public bool ResumesOutOfStep;

        /// <summary>When the UART last handed over bytes, or lost some.</summary>
        public long HeardAt;

        // The pause that is needed halves each second, down to 6 ms, so that a host's longest pauses are found first. A host
        // that polls the touch screen never waits more than 10 ms.
        private const int MostHalvings = 3;

        private long _lostAt;

        /// <summary>Notes that bytes were lost after those now unread.</summary>
        public void MarkLoss(int unread, long now)
        {
            Mark(unread, resumesOutOfStep: true);
            _lostAt = HeardAt = now;
        }

        /// <summary>Notes that the first bytes now unread are garbage.</summary>
        public void MarkGarbage(int count)
        {
            BytesBeforeBreak = 0;
            Mark(count, resumesOutOfStep: true);
        }

        /// <summary>Notes that a command starts after the bytes now unread.</summary>
        public void MarkPause(int unread) => Mark(unread, resumesOutOfStep: false);

        public long NeededPause(bool mayBeShort, long now)
        {
            long halvings = mayBeShort ? (now - _lostAt) / Time.Second : 0;
            return Pause >> (halvings < MostHalvings ? (int)halvings : MostHalvings);
        }

        public void Clear()
        {
            BytesBeforeBreak = NoBreak;
            ResumesOutOfStep = false;
        }

        private void Mark(int unread, bool resumesOutOfStep)
        {
            if (BytesBeforeBreak == NoBreak)
            {
                BytesBeforeBreak = unread;
            }

            BytesToSkip = unread - BytesBeforeBreak;
            ResumesOutOfStep = resumesOutOfStep;
        }
    }
}
